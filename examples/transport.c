/* Particles cross a slab that absorbs and scatters them: what share gets through? */
#include <math.h>
#include <randist.h>
#include <stdio.h>

enum { PARTICLES = 1000000, BATCH = 4096 };

/* Follows the particles that are still inside, a whole batch for each call of the library. */
static long cross(randist_rng *rng, size_t alive, double thickness, double scatter_chance) {
    static double depth[BATCH], cosine[BATCH], flight[BATCH], turn[BATCH];
    static int64_t scatters[BATCH];
    long through = 0;
    for (size_t i = 0; i < alive; i++) depth[i] = 0, cosine[i] = 1;
    while (alive > 0) {
        size_t kept = 0;
        if (randist_exponential_fill(rng, 0, 1, flight, alive) != RANDIST_OK ||
            randist_uniform_fill(rng, -1, 1, turn, alive) != RANDIST_OK ||
            randist_bernoulli_fill(rng, scatter_chance, scatters, alive) != RANDIST_OK)
            return -1;
        for (size_t i = 0; i < alive; i++) {
            const double reached = depth[i] + cosine[i] * flight[i];
            if (reached > thickness)
                through++;
            else if (reached >= 0 && scatters[i])
                depth[kept] = reached, cosine[kept++] = turn[i];
        }
        alive = kept;
    }
    return through;
}

/* The share that gets through, or NaN. */
static double transmission(randist_rng *rng, double thickness, double scatter_chance) {
    long through = 0;
    for (size_t left = PARTICLES, batch; left > 0; left -= batch) {
        batch = left < BATCH ? left : BATCH;
        const long count = cross(rng, batch, thickness, scatter_chance);
        if (count < 0) return NAN;
        through += count;
    }
    return (double)through / PARTICLES;
}

int main(void) {
    randist_rng *rng = randist_new(NULL, 42);
    const double absorbing = transmission(rng, 2, 0), scattering = transmission(rng, 2, 0.9);
    const double exact = exp(-2), error = sqrt(exact * (1 - exact) / PARTICLES);
    randist_free(rng);
    if (randist_last_status() != RANDIST_OK) {
        fprintf(stderr, "%s\n", randist_last_error());
        return 1;
    }
    printf("randist %s on %s: %d particles, a slab two mean free paths thick\n", randist_version(),
           randist_simd(), PARTICLES);
    printf("  no scattering:  %.4f +- %.4f get through (exactly %.4f)\n", absorbing, error, exact);
    printf("  90%% scattering: %.4f get through\n", scattering);
    return fabs(absorbing - exact) < 5 * error ? 0 : 1;
}
