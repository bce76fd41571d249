#ifndef ZZ_LAB_PAGES_PROFILE_PLOT_H
#define ZZ_LAB_PAGES_PROFILE_PLOT_H

#include "lab/judging/profile.h"
#include "lab/pages/page.h"

/* Draws it, and puts it on the page. `tag` is for zz_show_chart. */
zz_status zz_plot_profile(const zz_page *page, const zz_results *results, const zz_profile *profile,
                          const char *tag);

#endif
