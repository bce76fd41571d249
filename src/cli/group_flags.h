/* The flags that only a group lasso takes. */
#ifndef ZZ_CLI_GROUP_FLAGS_H
#define ZZ_CLI_GROUP_FLAGS_H

#include "cli/command.h"
#include "model/recipe.h"

/* Adds them to a recipe whose kind and bounds are set. Labels are kept in the call's pool. */
zz_status zz_parse_group_flags(zz_call *call, zz_recipe *recipe);

#endif
