# An answer to ../primer.c.
/MEND THIS/s|- lambda,|- lambda / curvature,|
