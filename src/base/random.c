#include "base/random.h"

#include "base/hash.h"

#include <gsl/gsl_randist.h>

static uint64_t rotate(uint64_t bits, int by)
{
    return (bits << by) | (bits >> (64 - by));
}

/* SplitMix64, which spreads one word over the four of the state. */
static uint64_t split_mix(uint64_t *counter)
{
    *counter += UINT64_C(0x9e3779b97f4a7c15);
    uint64_t bits = *counter;
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94d049bb133111eb);
    return bits ^ (bits >> 31);
}

zz_random zz_random_stream(uint64_t seed, const char *purpose)
{
    uint64_t counter = split_mix(&seed) ^ zz_hash_text(ZZ_HASH_START, purpose);
    zz_random random;
    for (int k = 0; k < 4; k++) {
        random.state[k] = split_mix(&counter);
    }
    return random;
}

uint64_t zz_random_bits(zz_random *random)
{
    uint64_t *s = random->state;
    const uint64_t bits = rotate(s[0] + s[3], 23) + s[0];
    const uint64_t shifted = s[1] << 17;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = rotate(s[3], 45);
    return bits;
}

/* Lemire's method: the high half of a product, redrawn in the few cases that would be uneven. */
int32_t zz_random_below(zz_random *random, int32_t count)
{
    const uint32_t range = (uint32_t)count;
    for (;;) {
        const uint64_t product = (zz_random_bits(random) >> 32) * range;
        const uint32_t low = (uint32_t)product;
        if (low >= range || low >= (0U - range) % range) {
            return (int32_t)(product >> 32);
        }
    }
}

void zz_random_shuffle(zz_random *random, int32_t count, int32_t *items)
{
    for (int32_t last = count - 1; last > 0; last--) {
        const int32_t other = zz_random_below(random, last + 1);
        const int32_t item = items[other];
        items[other] = items[last];
        items[last] = item;
    }
}

double zz_random_uniform(zz_random *random)
{
    return (double)(zz_random_bits(random) >> 11) * 0x1p-53;
}

static unsigned long word_for_gsl(void *random)
{
    return (unsigned long)(zz_random_bits(random) >> 32);
}

static double uniform_for_gsl(void *random)
{
    return zz_random_uniform(random);
}

double zz_random_normal(zz_random *random)
{
    static const gsl_rng_type type = {.name = "xoshiro256++",
                                      .max = UINT32_MAX,
                                      .size = sizeof(zz_random),
                                      .get = word_for_gsl,
                                      .get_double = uniform_for_gsl};
    const gsl_rng generator = {.type = &type, .state = random};
    return gsl_ran_gaussian_ziggurat(&generator, 1);
}
