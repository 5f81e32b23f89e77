/* Drives randist's distributions with one of GSL's engines. Link with -lgsl -lgslcblas. */
#include <gsl/gsl_rng.h>
#include <math.h>
#include <randist.h>
#include <stdio.h>

/* Each word needs 64 uniform bits, so this suits the GSL engines that give a full 32. */
static int fill_from_gsl(uint64_t *words, size_t n, void *context) {
    const gsl_rng *engine = context;
    if (gsl_rng_min(engine) != 0 || gsl_rng_max(engine) != UINT32_MAX) return 1;
    for (size_t i = 0; i < n; i++) {
        const uint64_t low = gsl_rng_get(engine);
        words[i] = low | (uint64_t)gsl_rng_get(engine) << 32;
    }
    return 0;
}

int main(void) {
    enum { N = 100000 };
    static double values[N];
    const uint64_t seed = 2017;
    const double shape = 2.5;

    gsl_rng *engine = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(engine, seed);
    randist_rng *rng = randist_from_callback(fill_from_gsl, engine);
    if (randist_gamma_fill(rng, 0, 1, shape, values, N) != RANDIST_OK) {
        fprintf(stderr, "%s\n", randist_last_error());
        return 1;
    }
    randist_free(rng);
    gsl_rng_free(engine);

    /* randist has this engine too, which gives a check of every value. */
    randist_rng *twin = randist_from_state("mt19937", &seed, 1);
    double mean = 0;
    int same = 0;
    for (int i = 0; i < N; i++) {
        mean += values[i] / N;
        same += values[i] == randist_gamma(twin, 0, 1, shape);
    }
    randist_free(twin);
    printf("gamma(%g) on GSL's mt19937: mean %.4f; %d of %d values match\n", shape, mean, same, N);
    return same == N && fabs(mean - shape) < 5 * sqrt(shape / N) ? 0 : 1;
}
