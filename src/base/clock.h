#ifndef ZZ_BASE_CLOCK_H
#define ZZ_BASE_CLOCK_H

/* Seconds from an arbitrary origin, on a clock that never goes back. */
double zz_now(void);

#endif
