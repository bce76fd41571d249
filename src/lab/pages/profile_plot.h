#ifndef ZZ_LAB_PAGES_PROFILE_PLOT_H
#define ZZ_LAB_PAGES_PROFILE_PLOT_H

#include "lab/pages/page.h"
#include "lab/profile.h"

/* Writes figures/NAME.gnuplot, which holds its data, and from it figures/NAME.svg. */
zz_status zz_plot_profile(const zz_page *page, const zz_spec *spec, const zz_profile *profile,
                          const char *name);

#endif
