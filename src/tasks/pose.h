/* From a recipe and its data to a problem. */
#ifndef ZZ_TASKS_POSE_H
#define ZZ_TASKS_POSE_H

#include "model/recipe.h"

zz_status zz_follow_recipe(const zz_recipe *recipe, const zz_matrix *data, const double *targets,
                           zz_problem **problem, zz_error *error);

#endif
