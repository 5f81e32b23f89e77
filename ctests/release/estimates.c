/* Prints estimates.txt: for the integrators and the bootstrap, a hash of every argument that the
 * callback was given, the estimate, and the generator's next word. */
#include "hash.h"
#include "randist.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { WIDEST = 1110 };

static uint64_t seen;
static double low[WIDEST], high[WIDEST];

/* Arithmetic alone, so that the platform's maths library plays no part. */
static double recorded(const double *x, size_t n, void *context) {
    (void)context;
    seen = hash_words(seen, x, n);
    double sum = 0;
    for (size_t i = 0; i < n; i++) sum += (double)(i % 7 + 1) / (1 + x[i] * x[i]);
    return sum / (1 + x[0] * x[0]);
}

static randist_rng *start(const char *engine) {
    seen = HASH_START;
    return randist_new(engine, 2017);
}

static void report(const char *what, randist_rng *g, size_t dimension, uint64_t samples,
                   randist_status status, const randist_estimate *found) {
    if (status != RANDIST_OK) {
        fprintf(stderr, "%s\n", randist_last_error());
        exit(1);
    }
    printf("%s %s %zu %" PRIu64 " %016" PRIx64 " %.17g %.17g %.17g", what, randist_get_engine(g),
           dimension, samples, seen, found->value, found->standard_error, found->bias);
    printf(" %016" PRIx64 "\n", randist_u64(g));
    randist_free(g);
}

static void over_a_box(const char *engine, size_t dimension, uint64_t samples) {
    static const struct {
        const char *name;
        randist_status (*run)(randist_rng *, randist_sample_fn, void *, const double *,
                              const double *, size_t, uint64_t, randist_estimate *);
    } integrators[] = {{"plain", randist_integrate},
                       {"stratified", randist_integrate_stratified},
                       {"quasi", randist_integrate_quasi}};
    for (size_t i = 0; i < sizeof integrators / sizeof *integrators; i++) {
        randist_estimate found;
        randist_rng *g = start(engine);
        const randist_status status =
            integrators[i].run(g, recorded, NULL, low, high, dimension, samples, &found);
        report(integrators[i].name, g, dimension, samples, status, &found);
    }
}

/* The sides are drawn directly, by rejection, and under a staircase. */
static void by_importance(const char *engine, size_t dimension, uint64_t samples) {
    const double min[] = {-INFINITY, 0.5, 6}, max[] = {INFINITY, 4, INFINITY};
    randist_dist *proposals[] = {randist_dist_new("cauchy", (double[]){0, 1}, 2),
                                 randist_dist_new("gamma", (double[]){0, 1, 2.5}, 3),
                                 randist_dist_new("exponential", (double[]){0, 2}, 2)};
    randist_estimate found;
    randist_rng *g = start(engine);
    const randist_status status =
        randist_integrate_importance(g, (const randist_dist *const *)proposals, recorded, NULL, min,
                                     max, dimension, samples, &found);
    report("importance", g, dimension, samples, status, &found);
    for (size_t i = 0; i < 3; i++) randist_dist_free(proposals[i]);
}

static void by_bootstrap(const char *engine, size_t columns, uint64_t resamples) {
    enum { N = 222 };
    double data[N];
    for (size_t i = 0; i < N; i++) data[i] = (double)(i * i % 101) / 16;
    randist_estimate found;
    randist_rng *g = start(engine);
    const randist_status status =
        randist_bootstrap(g, recorded, NULL, data, N, columns, resamples, &found);
    report("bootstrap", g, columns, resamples, status, &found);
}

int main(void) {
    const char *const engines[] = {"ars7", "mt19937", "ran1v3"};
    for (size_t i = 0; i < WIDEST; i++) {
        low[i] = -0.25 * (double)(i % 3);
        high[i] = low[i] + (i < 3 ? 1.5 : 1);
    }
    for (size_t i = 0; i < sizeof engines / sizeof *engines; i++) {
        over_a_box(engines[i], 1, 4096);
        over_a_box(engines[i], 3, 10007);
        over_a_box(engines[i], 12, 1000);
        over_a_box(engines[i], WIDEST, 150);
        by_importance(engines[i], 1, 64);
        by_importance(engines[i], 3, 1001);
        by_bootstrap(engines[i], 1, 100);
        by_bootstrap(engines[i], 3, 37);
    }
    return 0;
}
