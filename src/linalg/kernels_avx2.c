/* Only the functions marked AVX2 use those instructions, so one binary runs on any x86-64. */
#include "linalg/kernels.h"

#if defined(__x86_64__) && defined(__GNUC__)

#include "base/memory.h"

#include <immintrin.h>

#define AVX2 __attribute__((target("avx2,fma,popcnt")))

/* ln 2 in two parts; the first has so few bits that its product with an exponent is exact. */
#define LN2_HIGH 0x1.62e42feep-1
#define LN2_LOW 0x1.a39ef35793c76p-33

/* Adding this to a small whole number leaves that number in the low bits. */
#define SHIFTER 0x1.8p52

/* Selects the first `count` lanes. */
AVX2 static __m256i first_lanes(int64_t count)
{
    return _mm256_cmpgt_epi64(_mm256_set1_epi64x(count), _mm256_setr_epi64x(0, 1, 2, 3));
}

AVX2 static double add_lanes(__m256d v)
{
    const __m128d halves = _mm_add_pd(_mm256_castpd256_pd128(v), _mm256_extractf128_pd(v, 1));
    return _mm_cvtsd_f64(_mm_add_sd(halves, _mm_unpackhi_pd(halves, halves)));
}

AVX2 static inline __m256d add_four(const __m256d parts[4])
{
    return _mm256_add_pd(_mm256_add_pd(parts[0], parts[1]), _mm256_add_pd(parts[2], parts[3]));
}

AVX2 static double dot(int64_t count, const double *x, const double *y)
{
    __m256d sums[4] = {0};
    int64_t k = 0;
    for (; k + 16 <= count; k += 16) {
        for (int64_t part = 0; part < 4; part++) {
            sums[part] = _mm256_fmadd_pd(_mm256_loadu_pd(x + k + 4 * part),
                                         _mm256_loadu_pd(y + k + 4 * part), sums[part]);
        }
    }
    __m256d sum = add_four(sums);
    for (; k + 4 <= count; k += 4) {
        sum = _mm256_fmadd_pd(_mm256_loadu_pd(x + k), _mm256_loadu_pd(y + k), sum);
    }
    double total = add_lanes(sum);
    for (; k < count; k++) {
        total += x[k] * y[k];
    }
    return total;
}

AVX2 static zz_bundle dot_bundle(int64_t count, const double *const *x, const double *shifts,
                                 const double *y)
{
    const int64_t whole = count - count % 4;
    __m256d dots[ZZ_BUNDLE] = {0};
    __m256d squares[ZZ_BUNDLE] = {0};
    for (int64_t k = 0; k < whole; k += 4) {
        const __m256d other = _mm256_loadu_pd(y + k);
        for (int part = 0; part < ZZ_BUNDLE; part++) {
            const __m256d own =
                _mm256_sub_pd(_mm256_loadu_pd(x[part] + k), _mm256_set1_pd(shifts[part]));
            dots[part] = _mm256_fmadd_pd(own, other, dots[part]);
            squares[part] = _mm256_fmadd_pd(own, own, squares[part]);
        }
    }
    zz_bundle bundle;
    for (int part = 0; part < ZZ_BUNDLE; part++) {
        bundle.dots[part] = add_lanes(dots[part]);
        bundle.squares[part] = add_lanes(squares[part]);
    }
    for (int64_t k = whole; k < count; k++) {
        for (int part = 0; part < ZZ_BUNDLE; part++) {
            const double own = x[part][k] - shifts[part];
            bundle.dots[part] += own * y[k];
            bundle.squares[part] += own * own;
        }
    }
    return bundle;
}

/* sums += each of the vectors from k on, less its shift, times y; in those lanes. */
AVX2 static inline void add_products(__m256d *sums, const double *const *x, const double *shifts,
                                     const double *y, int64_t k, const __m256i *lanes)
{
    const __m256d other =
        lanes != NULL ? _mm256_maskload_pd(y + k, *lanes) : _mm256_loadu_pd(y + k);
    for (int part = 0; part < ZZ_BUNDLE; part++) {
        const __m256d own =
            lanes != NULL ? _mm256_maskload_pd(x[part] + k, *lanes) : _mm256_loadu_pd(x[part] + k);
        sums[part] =
            _mm256_fmadd_pd(_mm256_sub_pd(own, _mm256_set1_pd(shifts[part])), other, sums[part]);
    }
}

AVX2 static void dots(int64_t count, const double *const *x, const double *shifts, const double *y,
                      double *found)
{
    const __m256d zero = _mm256_setzero_pd();
    __m256d even[ZZ_BUNDLE] = {zero, zero, zero, zero};
    __m256d odd[ZZ_BUNDLE] = {zero, zero, zero, zero};
    int64_t k = 0;
    for (; k + 8 <= count; k += 8) {
        add_products(even, x, shifts, y, k, NULL);
        add_products(odd, x, shifts, y, k + 4, NULL);
    }
    if (k + 4 <= count) {
        add_products(even, x, shifts, y, k, NULL);
        k += 4;
    }
    if (k < count) {
        const __m256i lanes = first_lanes(count - k);
        add_products(odd, x, shifts, y, k, &lanes);
    }
    const __m256d low =
        _mm256_hadd_pd(_mm256_add_pd(even[0], odd[0]), _mm256_add_pd(even[1], odd[1]));
    const __m256d high =
        _mm256_hadd_pd(_mm256_add_pd(even[2], odd[2]), _mm256_add_pd(even[3], odd[3]));
    _mm256_storeu_pd(found, _mm256_add_pd(_mm256_permute2f128_pd(low, high, 0x20),
                                          _mm256_permute2f128_pd(low, high, 0x31)));
}

AVX2 static double largest(int64_t count, const double *x)
{
    const int64_t whole = count - count % 8;
    __m256d peaks[2] = {0};
    double lanes[9];
    for (int64_t k = 0; k < whole; k += 8) {
        for (int64_t part = 0; part < 2; part++) {
            peaks[part] =
                _mm256_max_pd(peaks[part], _mm256_andnot_pd(_mm256_set1_pd(-0.0),
                                                            _mm256_loadu_pd(x + k + 4 * part)));
        }
    }
    _mm256_storeu_pd(lanes, peaks[0]);
    _mm256_storeu_pd(lanes + 4, peaks[1]);
    lanes[8] = zz_portable_kernels()->largest(count - whole, x + whole);
    return zz_portable_kernels()->largest(9, lanes);
}

AVX2 static double round_to_bytes(int64_t count, double factor, const double *x, int8_t *bytes)
{
    const int64_t whole = count - count % 16;
    const __m256d scale = _mm256_set1_pd(factor);
    const __m256d shifter = _mm256_set1_pd(SHIFTER);
    const __m256i order =
        _mm256_setr_epi8(0, 8, -1, -1, 1, 9, -1, -1, 2, 10, -1, -1, 3, 11, -1, -1, -1, -1, 0, 8, -1,
                         -1, 1, 9, -1, -1, 2, 10, -1, -1, 3, 11);
    __m256d squares[4] = {0};
    for (int64_t k = 0; k < whole; k += 16) {
        __m256i packed = _mm256_setzero_si256();
        for (int64_t part = 0; part < 4; part++) {
            const __m256d own = _mm256_loadu_pd(x + k + 4 * part);
            const __m256d shifted = _mm256_fmadd_pd(own, scale, shifter);
            const __m256d error = _mm256_fmsub_pd(own, scale, _mm256_sub_pd(shifted, shifter));
            const __m256i low =
                _mm256_and_si256(_mm256_castpd_si256(shifted), _mm256_set1_epi64x(0xff));
            squares[part] = _mm256_fmadd_pd(error, error, squares[part]);
            packed = _mm256_or_si256(packed, _mm256_slli_epi64(low, (int)(8 * part)));
        }
        packed = _mm256_shuffle_epi8(packed, order);
        _mm_storeu_si128((__m128i *)(bytes + k), _mm_or_si128(_mm256_castsi256_si128(packed),
                                                              _mm256_extracti128_si256(packed, 1)));
    }
    return add_lanes(add_four(squares)) +
           zz_portable_kernels()->round_to_bytes(count - whole, factor, x + whole, bytes + whole);
}

/* A lane of 32 bits holds the sum of 512 products. */
AVX2 static int64_t dot_bytes(int64_t count, const int8_t *x, const int16_t *y)
{
    const int64_t whole = count - count % 16;
    int64_t sum = zz_portable_kernels()->dot_bytes(count - whole, x + whole, y + whole);
    for (int64_t first = 0; first < whole; first += 4096) {
        const int64_t end = first + 4096 < whole ? first + 4096 : whole;
        __m256i sums = _mm256_setzero_si256();
        int32_t lanes[8];
#pragma GCC unroll 4
        for (int64_t k = first; k < end; k += 16) {
            const __m256i wide = _mm256_cvtepi8_epi16(_mm_loadu_si128((const __m128i *)(x + k)));
            sums = _mm256_add_epi32(
                sums, _mm256_madd_epi16(wide, _mm256_loadu_si256((const __m256i *)(y + k))));
        }
        _mm256_storeu_si256((__m256i *)lanes, sums);
        for (int lane = 0; lane < 8; lane++) {
            sum += lanes[lane];
        }
    }
    return sum;
}

AVX2 static void axpy(int64_t count, double scale, const double *x, double *y)
{
    const __m256d factor = _mm256_set1_pd(scale);
    int64_t k = 0;
#pragma GCC unroll 4
    for (; k + 4 <= count; k += 4) {
        _mm256_storeu_pd(y + k,
                         _mm256_fmadd_pd(factor, _mm256_loadu_pd(x + k), _mm256_loadu_pd(y + k)));
    }
    for (; k < count; k++) {
        y[k] += scale * x[k];
    }
}

AVX2 static void axpy_bundle(int64_t count, const double *scales, const double *const *x,
                             const double *shifts, double *y)
{
    const int64_t whole = count - count % 4;
    const double *parts[ZZ_BUNDLE];
    __m256d centres[ZZ_BUNDLE];
    __m256d factors[ZZ_BUNDLE];
    for (int part = 0; part < ZZ_BUNDLE; part++) {
        parts[part] = x[part];
        centres[part] = _mm256_set1_pd(shifts[part]);
        factors[part] = _mm256_set1_pd(scales[part]);
    }
    for (int64_t k = 0; k < whole; k += 4) {
        __m256d sum = _mm256_loadu_pd(y + k);
        for (int part = 0; part < ZZ_BUNDLE; part++) {
            sum = _mm256_fmadd_pd(
                factors[part], _mm256_sub_pd(_mm256_loadu_pd(parts[part] + k), centres[part]), sum);
        }
        _mm256_storeu_pd(y + k, sum);
    }
    for (int64_t k = whole; k < count; k++) {
        double sum = y[k];
        for (int part = 0; part < ZZ_BUNDLE; part++) {
            sum += scales[part] * (parts[part][k] - shifts[part]);
        }
        y[k] = sum;
    }
}

AVX2 static double axpy_dot(int64_t count, double scale, const double *x, double *y,
                            const double *next)
{
    const int64_t whole = count - count % 16;
    const __m256d factor = _mm256_set1_pd(scale);
    __m256d sums[4] = {0};
    for (int64_t k = 0; k < whole; k += 16) {
        for (int64_t part = 0; part < 4; part++) {
            const int64_t at = k + 4 * part;
            const __m256d moved =
                _mm256_fmadd_pd(factor, _mm256_loadu_pd(x + at), _mm256_loadu_pd(y + at));
            _mm256_storeu_pd(y + at, moved);
            sums[part] = _mm256_fmadd_pd(_mm256_loadu_pd(next + at), moved, sums[part]);
        }
    }
    axpy(count - whole, scale, x + whole, y + whole);
    return add_lanes(add_four(sums)) + dot(count - whole, next + whole, y + whole);
}

AVX2 static int64_t common_bits(int64_t count, const uint64_t *x, const uint64_t *y)
{
    int64_t sum = 0;
#pragma GCC unroll 4
    for (int64_t k = 0; k < count; k++) {
        sum += __builtin_popcountll(x[k] & y[k]);
    }
    return sum;
}

/* Horner's rule; the highest power's coefficient comes first. */
AVX2 static inline __m256d polynomial(const double *coefficients, size_t count, __m256d x)
{
    __m256d sum = _mm256_set1_pd(coefficients[0]);
    for (size_t k = 1; k < count; k++) {
        sum = _mm256_fmadd_pd(sum, x, _mm256_set1_pd(coefficients[k]));
    }
    return sum;
}

AVX2 static inline __m256d power_of_two(__m256d exponent)
{
    const __m256d biased = _mm256_add_pd(exponent, _mm256_set1_pd(SHIFTER + 1023));
    return _mm256_castsi256_pd(_mm256_slli_epi64(_mm256_castpd_si256(biased), 52));
}

/* e^x = 2^k e^r with |r| <= (ln 2) / 2, where Taylor's series to r^13 is exact to 1e-17. */
AVX2 static inline __m256d exp_lanes(__m256d x)
{
    static const double taylor[] = {1.0 / 6227020800,
                                    1.0 / 479001600,
                                    1.0 / 39916800,
                                    1.0 / 3628800,
                                    1.0 / 362880,
                                    1.0 / 40320,
                                    1.0 / 5040,
                                    1.0 / 720,
                                    1.0 / 120,
                                    1.0 / 24,
                                    1.0 / 6,
                                    1.0 / 2,
                                    1.0,
                                    1.0};
    /* Beyond these the result is 0 or infinite. In this order of operands, NaN passes through. */
    x = _mm256_min_pd(_mm256_set1_pd(710), _mm256_max_pd(_mm256_set1_pd(-746), x));
    const __m256d k = _mm256_round_pd(_mm256_mul_pd(x, _mm256_set1_pd(1 / (LN2_HIGH + LN2_LOW))),
                                      _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
    const __m256d r = _mm256_fnmadd_pd(k, _mm256_set1_pd(LN2_LOW),
                                       _mm256_fnmadd_pd(k, _mm256_set1_pd(LN2_HIGH), x));

    /* 2^k in two factors, since near the ends of the range it is not itself a normal number. */
    const __m256d half = _mm256_floor_pd(_mm256_mul_pd(k, _mm256_set1_pd(0.5)));
    const __m256d part = _mm256_mul_pd(polynomial(taylor, ZZ_COUNT(taylor), r), power_of_two(half));
    return _mm256_mul_pd(part, power_of_two(_mm256_sub_pd(k, half)));
}

/* x = 2^k m with m within a factor sqrt 2 of 1; ln m = 2 atanh s, where s = (m - 1) / (m + 1). */
AVX2 static inline __m256d log_lanes(__m256d x)
{
    static const double series[] = {2.0 / 21, 2.0 / 19, 2.0 / 17, 2.0 / 15, 2.0 / 13, 2.0 / 11,
                                    2.0 / 9,  2.0 / 7,  2.0 / 5,  2.0 / 3,  2.0};
    const __m256d one = _mm256_set1_pd(1);
    const __m256i root_half = _mm256_castpd_si256(_mm256_set1_pd(0x1.6a09e667f3bcdp-1));
    const __m256i offset = _mm256_sub_epi64(_mm256_castpd_si256(one), root_half);
    const __m256i bits = _mm256_add_epi64(_mm256_castpd_si256(x), offset);

    const __m256i fraction = _mm256_and_si256(bits, _mm256_set1_epi64x((INT64_C(1) << 52) - 1));
    const __m256d m = _mm256_castsi256_pd(_mm256_add_epi64(fraction, root_half));
    const __m256d biased =
        _mm256_or_pd(_mm256_castsi256_pd(_mm256_srli_epi64(bits, 52)), _mm256_set1_pd(SHIFTER));
    const __m256d k = _mm256_sub_pd(biased, _mm256_set1_pd(SHIFTER + 1023));

    const __m256d s = _mm256_div_pd(_mm256_sub_pd(m, one), _mm256_add_pd(m, one));
    const __m256d small =
        _mm256_fmadd_pd(s, polynomial(series, ZZ_COUNT(series), _mm256_mul_pd(s, s)),
                        _mm256_mul_pd(k, _mm256_set1_pd(LN2_LOW)));
    return _mm256_fmadd_pd(k, _mm256_set1_pd(LN2_HIGH), small);
}

/* The last few go through the same lanes, so a result does not depend on its position. */
AVX2 static inline void map_lanes(__m256d (*function)(__m256d), int64_t count, double *x)
{
    int64_t k = 0;
#pragma GCC unroll 2
    for (; k + 4 <= count; k += 4) {
        _mm256_storeu_pd(x + k, function(_mm256_loadu_pd(x + k)));
    }
    if (k < count) {
        const __m256i lanes = first_lanes(count - k);
        _mm256_maskstore_pd(x + k, lanes, function(_mm256_maskload_pd(x + k, lanes)));
    }
}

AVX2 static void exp_each(int64_t count, double *x)
{
    map_lanes(exp_lanes, count, x);
}

AVX2 static void log_each(int64_t count, double *x)
{
    map_lanes(log_lanes, count, x);
}

const zz_kernels *zz_best_kernels(void)
{
    static const zz_kernels kernels = {.name = "avx2",
                                       .dot = dot,
                                       .dot_bundle = dot_bundle,
                                       .dots = dots,
                                       .largest = largest,
                                       .round_to_bytes = round_to_bytes,
                                       .dot_bytes = dot_bytes,
                                       .axpy = axpy,
                                       .axpy_bundle = axpy_bundle,
                                       .axpy_dot = axpy_dot,

                                       .common_bits = common_bits,
                                       .exp = exp_each,
                                       .log = log_each};
    const bool supported = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
    return supported ? &kernels : zz_portable_kernels();
}

#else

const zz_kernels *zz_best_kernels(void)
{
    return zz_portable_kernels();
}

#endif
