#include "model/recipe.h"

const char *const zz_loss_names[] = {"squared", "logistic", NULL};
const char *const zz_group_norm_names[] = {"l2", "linf", NULL};
