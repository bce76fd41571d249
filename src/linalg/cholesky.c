/* LAPACK rather than GSL, whose factorisation aborts the process on a singular matrix. */
#include "linalg/cholesky.h"

#include <omp.h>

void dposv_(const char *triangle, const int *size, const int *sides, double *matrix,
            const int *matrix_stride, double *vectors, const int *vector_stride, int *info,
            size_t triangle_length);

bool zz_cholesky_solve(zz_index size, double *matrix, double *vector)
{
    const int order = size;
    const int sides = 1;
    int info = 0;
    if (size < 1) {
        return true; /* LAPACK would print a complaint */
    }
    /* OpenBLAS takes the calling thread's OpenMP limit, and its bits depend on it. */
    const int host_threads = omp_get_max_threads();
    omp_set_num_threads(1);
    dposv_("L", &order, &sides, matrix, &order, vector, &order, &info, 1);
    omp_set_num_threads(host_threads);
    return info == 0;
}
