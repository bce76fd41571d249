/* Random streams. The source is xoshiro256++ (Blackman and Vigna), since GSL's own generators
 * keep only 32 bits of a seed; the distributions on top of it are GSL's. */
#ifndef ZZ_BASE_RANDOM_H
#define ZZ_BASE_RANDOM_H

#include <stdint.h>

typedef struct zz_random {
    uint64_t state[4];
} zz_random;

/* Streams with one seed and different purposes are unrelated, so that a method's draws never
 * echo those that made its instance. */
zz_random zz_random_stream(uint64_t seed, const char *purpose);

uint64_t zz_random_bits(zz_random *random);

/* Uniform on 0 to count - 1, without bias. `count` is positive. */
int32_t zz_random_below(zz_random *random, int32_t count);

/* Puts the items in a uniformly random order. */
void zz_random_shuffle(zz_random *random, int32_t count, int32_t *items);

/* Uniform on [0, 1), with 53 bits. */
double zz_random_uniform(zz_random *random);

double zz_random_normal(zz_random *random);

#endif
