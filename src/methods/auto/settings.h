/* `auto`'s settings. */
#ifndef ZZ_METHODS_AUTO_SETTINGS_H
#define ZZ_METHODS_AUTO_SETTINGS_H

#include "solve/method.h"

enum {
    ZZ_AUTO_WORKING_SET,
    ZZ_AUTO_WITHOUT
};

/* The steps that only make it faster. */
typedef enum zz_accelerator {
    ZZ_NO_ACCELERATOR,
    ZZ_HESSIAN,
    ZZ_PIVOTS,
    ZZ_CONJUGATE_GRADIENTS,
    ZZ_WIDE_STEPS,
    ZZ_LEAPS,
    ZZ_SAMPLING
} zz_accelerator;

static inline bool zz_auto_uses(const zz_run *run, zz_accelerator accelerator)
{
    return run->settings[ZZ_AUTO_WITHOUT] != (double)accelerator;
}

#endif
