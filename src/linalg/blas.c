#include "linalg/blas.h"

#include <stddef.h>

#ifdef _OPENMP
#include <omp.h>
#endif

void dgemm_(const char *turns_left, const char *turns_right, const int *rows, const int *columns,
            const int *depth, const double *scale, const double *left, const int *left_stride,
            const double *right, const int *right_stride, const double *keep, double *sums,
            const int *stride, size_t first_length, size_t second_length);
void dsyrk_(const char *triangle, const char *turns, const int *size, const int *depth,
            const double *scale, const double *values, const int *values_stride, const double *keep,
            double *sums, const int *stride, size_t first_length, size_t second_length);

int zz_limit_blas(int threads)
{
#ifdef _OPENMP
    const int before = omp_get_max_threads();
    omp_set_num_threads(threads);
    return before;
#else
    return threads;
#endif
}

void zz_add_inner_products(zz_panel panel, zz_index first, double *sums, int64_t stride)
{
    const double one = 1;
    const int fresh = panel.count - first;
    const int apart = (int)stride;
    const double *later = panel.values + (int64_t)first * panel.stride;
    const int threads = zz_limit_blas(1);
    dgemm_("T", "N", &first, &fresh, &panel.length, &one, panel.values, &panel.stride, later,
           &panel.stride, &one, sums + first * stride, &apart, 1, 1);
    dsyrk_("U", "T", &fresh, &panel.length, &one, later, &panel.stride, &one,
           sums + first * stride + first, &apart, 1, 1);
    zz_limit_blas(threads);
}

void zz_add_outer_products(zz_panel panel, double scale, double *sums)
{
    const double one = 1;
    const int threads = zz_limit_blas(1);
    dsyrk_("L", "N", &panel.length, &panel.count, &scale, panel.values, &panel.stride, &one, sums,
           &panel.length, 1, 1);
    zz_limit_blas(threads);
}
