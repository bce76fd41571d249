/* The samples near an SVM's margin, during one proximal step; see hinge.h. The others stay in their
 * corners, and need not be looked at in each Newton step. */
#ifndef ZZ_METHODS_AUTO_BAND_H
#define ZZ_METHODS_AUTO_BAND_H

#include "solve/method.h"

typedef struct zz_band {
    zz_run *run;
    double curvature; /* c */
    double *centre;   /* of the step, for the members; the other samples' y */
    double *gradient; /* of the rounded primal, in the weights and then the bias */

    zz_index count;
    zz_index *members; /* increasing; the next three follow them */
    double *aims;      /* y before it is clipped */
    double *costs;     /* the upper bounds */
    double *turns;     /* how much the aims fall along the latest direction */
    zz_index *listed;  /* scratch */
} zz_band;

/* `aims` holds every sample's s. Takes those that are free or would move if their s changed by
 * `reach`. */
void zz_band_open(zz_band *band, double reach);

/* Sets the turns, for a direction in the weights and the bias. Returns the root of the mean square
 * of the changes in s along it. */
double zz_band_turn(zz_band *band, const double *direction);

/* About the length that is best along that direction, on which the primal falls at first. */
double zz_band_search(const zz_band *band, const double *direction);

/* Goes that far. */
void zz_band_move(zz_band *band, const double *direction, double length);

/* Lets go of the members that are further than `reach`, in s, from being free. */
void zz_band_narrow(zz_band *band, double reach);

/* Lists the free members, and returns their number. `*gap` gets the members' terms of the duality
 * gap, as they would be if the gradient were 0. */
zz_index zz_band_list_free(const zz_band *band, zz_index *list, double *gap);

/* The members' y become the centre. */
void zz_band_close(zz_band *band);

#endif
