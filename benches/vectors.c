/* The vector and data-driven laws beside GSL on its taus2 engine, in ns of CPU time per variate:
 * the best of many interleaved batches. */
#include <gsl/gsl_randist.h>
#include <math.h>
#include <randist.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { BATCH = 4096, ROUNDS = 40, MOST = 10, TABLE = 1000 };

static randist_rng *rng;
static gsl_rng *gsl;
static double out[BATCH * MOST];

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return 1e9 * time.tv_sec + time.tv_nsec;
}

static void must(randist_status status) {
    if (status == RANDIST_OK) return;
    fprintf(stderr, "%s\n", randist_last_error());
    exit(1);
}

#define TIME(best, work)                                                                           \
    do {                                                                                           \
        double start = now();                                                                      \
        work;                                                                                      \
        best = fmin(best, (now() - start) / BATCH);                                                \
    } while (0)

#define ROW(label, ours, theirs)                                                                   \
    do {                                                                                           \
        double our_time = INFINITY, their_time = INFINITY;                                         \
        for (int round = 0; round < ROUNDS; round++) {                                             \
            TIME(our_time, must(ours));                                                            \
            TIME(their_time, theirs);                                                              \
        }                                                                                          \
        printf("| %s | %.1f | %.1f | %.1f |\n", label, our_time, their_time,                       \
               their_time / our_time);                                                             \
    } while (0)

/* Our fill against a loop of `call`, which puts one variate at `x`. */
#define LAW(label, law, call)                                                                      \
    do {                                                                                           \
        randist_dist *dist = law;                                                                  \
        size_t dimension = randist_dist_dimension(dist), count = BATCH * dimension;                \
        ROW(label, randist_fill(rng, dist, out, count),                                            \
            for (double *x = out; x < out + count; x += dimension) call);                          \
        randist_dist_free(dist);                                                                   \
    } while (0)

#define NAMED(name, parameters)                                                                    \
    randist_dist_new(name, parameters, sizeof parameters / sizeof *parameters)

static void normal(double *x, const double *mean, const double *factor) {
    gsl_vector_const_view centre = gsl_vector_const_view_array(mean, MOST);
    gsl_matrix_const_view lower = gsl_matrix_const_view_array(factor, MOST, MOST);
    gsl_vector_view point = gsl_vector_view_array(x, MOST);
    gsl_ran_multivariate_gaussian(gsl, &centre.vector, &lower.matrix, &point.vector);
}

int main(void) {
    const double pair[] = {0.5, 0, 1, 0, 1}, three[] = {3}, alpha[] = {0.5, 1.5, 2.5, 4};
    const double few[] = {20, 0.1, 0.2, 0.3, 0.4}, many[] = {1e4, 0.1, 0.2, 0.3, 0.4};
    const double choice[] = {TABLE, MOST};
    double table[TABLE], mean[MOST] = {0}, factor[MOST * MOST];
    unsigned counts[4];
    for (int i = 0; i < TABLE; i++) table[i] = 1.0 / (i + 1);
    for (int i = 0; i < MOST * MOST; i++) factor[i] = i % MOST <= i / MOST;
    gsl_ran_discrete_t *aliases = gsl_ran_discrete_preproc(TABLE, table);
    rng = randist_new(NULL, 1);
    gsl = gsl_rng_alloc(gsl_rng_taus2);

    printf("| law | randist (%s), ns | GSL, ns | ratio |\n|---|---|---|---|\n", randist_simd());
    LAW("`corr_normal`", NAMED("corr_normal", pair),
        gsl_ran_bivariate_gaussian(gsl, 1, 1, 0.5, x, x + 1));
    LAW("`spherical_nd(3)`", NAMED("spherical_nd", three), gsl_ran_dir_3d(gsl, x, x + 1, x + 2));
    LAW("`dirichlet`, 4 shapes", NAMED("dirichlet", alpha), gsl_ran_dirichlet(gsl, 4, alpha, x));
    LAW("`multinomial`, 20 trials, 4 outcomes", NAMED("multinomial", few),
        gsl_ran_multinomial(gsl, 4, 20, few + 1, counts));
    LAW("`multinomial`, 10^4 trials, 4 outcomes", NAMED("multinomial", many),
        gsl_ran_multinomial(gsl, 4, 10000, many + 1, counts));
    LAW("`multivariate_normal_cholesky`, 10 coordinates",
        randist_dist_multivariate_normal_cholesky(mean, MOST, factor), normal(x, mean, factor));
    LAW("`categorical`, 1,000 weights", NAMED("categorical", table),
        *x = gsl_ran_discrete(gsl, aliases));
    LAW("`sample`, 1,000 values", randist_dist_sample(table, TABLE, 1),
        *x = table[gsl_rng_uniform_int(gsl, TABLE)]);
    LAW("`choose`, 10 of 1,000", NAMED("choose", choice),
        gsl_ran_choose(gsl, x, MOST, table, TABLE, sizeof *table));
    ROW("`shuffle`, per item", randist_shuffle(rng, out, BATCH, sizeof *out),
        gsl_ran_shuffle(gsl, out, BATCH, sizeof *out));

    gsl_ran_discrete_free(aliases);
    gsl_rng_free(gsl);
    randist_free(rng);
    return 0;
}
