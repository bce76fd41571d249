/* LIBSVM itself, of Chang and Lin, as a rival in experiments. We run its program on a copy of the
 * data, and certify the point that it returns. Its time includes reading that copy. */
#ifndef ZZ_LAB_CELLS_LIBSVM_H
#define ZZ_LAB_CELLS_LIBSVM_H

#include "solve/options.h"

#define ZZ_LIBSVM_PROGRAM "svm-train"

const zz_method *zz_libsvm_method(void);

#endif
