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
static double out[BATCH * MOST * MOST], densities[BATCH];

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

static void wishart(double *x, size_t order, const double *factor) {
    static double room[MOST * MOST];
    gsl_matrix_const_view lower = gsl_matrix_const_view_array_with_tda(factor, order, order, MOST);
    gsl_matrix_view matrix = gsl_matrix_view_array(x, order, order);
    gsl_matrix_view work = gsl_matrix_view_array(room, order, order);
    gsl_ran_wishart(gsl, 12.5, &lower.matrix, &matrix.matrix, &work.matrix);
}

/* With the covariance whose factor is a triangle of ones. */
static randist_dist *our_wishart(size_t order) {
    double parameters[1 + MOST * MOST] = {12.5};
    for (size_t i = 0; i < order * order; i++) parameters[1 + i] = 1 + fmin(i / order, i % order);
    return randist_dist_new("wishart", parameters, 1 + order * order);
}

/* GSL has only the univariate one, so this is the loop that its users write. */
static void urn(double *x, const double *parameters) {
    unsigned left = parameters[0], later = parameters[2] + parameters[3] + parameters[4];
    for (int i = 0; i < 3; later -= parameters[2 + i++])
        left -= x[i] = gsl_ran_hypergeometric(gsl, parameters[1 + i], later, left);
    x[3] = left;
}

static void log_densities(const double *mean, const double *factor) {
    double room[MOST];
    gsl_vector_const_view centre = gsl_vector_const_view_array(mean, MOST);
    gsl_matrix_const_view lower = gsl_matrix_const_view_array(factor, MOST, MOST);
    gsl_vector_view work = gsl_vector_view_array(room, MOST);
    for (int i = 0; i < BATCH; i++) {
        gsl_vector_view point = gsl_vector_view_array(out + i * MOST, MOST);
        gsl_ran_multivariate_gaussian_log_pdf(&point.vector, &centre.vector, &lower.matrix,
                                              densities + i, &work.vector);
    }
}

int main(void) {
    const double pair[] = {0.5, 0, 1, 0, 1}, three[] = {3}, alpha[] = {0.5, 1.5, 2.5, 4};
    const double few[] = {20, 0.1, 0.2, 0.3, 0.4}, many[] = {1e4, 0.1, 0.2, 0.3, 0.4};
    const double choice[] = {TABLE, MOST}, small[] = {20, 10, 20, 30, 40};
    double table[TABLE], mean[MOST] = {0}, factor[MOST * MOST];
    unsigned counts[4];
    for (int i = 0; i < TABLE; i++) table[i] = 1.0 / (i + 1);
    for (int i = 0; i < MOST * MOST; i++) factor[i] = i % MOST <= i / MOST;
    gsl_ran_discrete_t *aliases = gsl_ran_discrete_preproc(TABLE, table);
    rng = randist_new(NULL, 1);
    gsl = gsl_rng_alloc(gsl_rng_taus2);

    printf("| distribution | randist (%s), ns | GSL, ns | ratio |\n|---|---|---|---|\n",
           randist_simd());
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
    randist_dist *joint = randist_dist_multivariate_normal_cholesky(mean, MOST, factor);
    ROW("`joint_log_pdf`, 10 coordinates", randist_joint_log_pdf_fill(joint, out, densities, BATCH),
        log_densities(mean, factor));
    randist_dist_free(joint);
    LAW("`multivariate_hypergeometric`, 20 of 100, 4 kinds",
        NAMED("multivariate_hypergeometric", small), urn(x, small));
    LAW("`uniform_rotation`", randist_dist_new("uniform_rotation", NULL, 0),
        gsl_ran_dir_nd(gsl, 4, x));
    LAW("`wishart`, 3 by 3", our_wishart(3), wishart(x, 3, factor));
    LAW("`wishart`, 10 by 10", our_wishart(MOST), wishart(x, MOST, factor));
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
