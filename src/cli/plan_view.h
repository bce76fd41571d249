/* What zigzag run has to do, and has done, for people. */
#ifndef ZZ_CLI_PLAN_VIEW_H
#define ZZ_CLI_PLAN_VIEW_H

#include "lab/plan.h"
#include "lab/spec/library.h"

/* A lab's `notify`, for a dry run. */
void zz_show_due(void *context, const zz_lab_event *event);

void zz_print_counts(const zz_lab *lab, const zz_spec *spec, const zz_lab_counts *counts);

/* The counts, and then the downloads, memory and time. */
void zz_print_plan(const zz_lab *lab, const zz_found_spec *found, const zz_plan *plan);

#endif
