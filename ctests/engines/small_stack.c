/* Every engine and every kind of call, in a thread with the stack that the manual asks for. The
 * tables that are built at first use are built there too. */
#define _POSIX_C_SOURCE 200809L
#include <pthread.h>
#include <randist.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { STACK = 64 * 1024, N = 20000, SHORT = 600, STREAMED = 1 << 22 };

static double x[STREAMED];
static int64_t whole[N];
static float narrow[N];
static char text[8192];

#define MUST(call) must((call), #call)

static void must(randist_status status, const char *call) {
    if (status == RANDIST_OK) return;
    fprintf(stderr, "%s: %s\n", call, randist_last_error());
    exit(1);
}

static double first(const double *point, size_t n, void *context) {
    (void)n, (void)context;
    return point[0];
}

static void use_engine(const char *engine, const randist_dist *nested) {
    randist_rng *g = randist_new(engine, 1);
    if (!g && !strcmp(engine, "rdrand")) return;
    /* Nested first: a table's first use then comes on top of the deepest frames. */
    MUST(randist_fill(g, nested, x, N));
    MUST(randist_unit_open_fill(g, x, N));
    MUST(randist_gamma_fill(g, 0, 1, 0.5, x, SHORT));
    MUST(randist_binomial_fill(g, 1000, 0.3, whole, SHORT));
    MUST(randist_fill_f32(g, nested, narrow, SHORT));
    MUST(randist_shuffle(g, x, SHORT, sizeof *x));
    if (randist_engine_jumps_back(engine)) MUST(randist_jump_back(g, 123456789));
    if (randist_engine_last_stream(engine) > 0) randist_free(randist_new_stream(engine, 1, 1));
    if (randist_save(g, text, sizeof text) > 0) randist_free(randist_load(text));
    MUST(randist_set_method(g, "classic2017"));
    MUST(randist_normal_fill(g, 0, 1, x, SHORT));
    randist_free(g);
}

static void use_the_rest(const randist_dist *nested) {
    const double zeros[] = {0, 0, 0}, ones[] = {1, 1, 1}, cov[] = {2, 1, 0, 1, 2, 1, 0, 1, 2};
    randist_rng *g = randist_new(NULL, 1);
    randist_estimate estimate;
    randist_test test;
    MUST(randist_gamma_fill(g, 0, 1, 0.5, x, STREAMED));
    MUST(randist_stable_fill(g, 1.5, 0.5, 0, 1, x, N));
    MUST(randist_hypergeometric_fill(g, 100, 1000, 300, whole, N));
    MUST(randist_negative_binomial_fill(g, 5, 0.3, whole, N));
    MUST(randist_multinomial_fill(g, 100, (double[]){0.25, 0.25, 0.5}, 3, whole, SHORT));
    MUST(randist_categorical_fill(g, ones, 3, whole, 2));
    MUST(randist_categorical_fill(g, ones, 3, whole, SHORT));
    MUST(randist_avoidance_fill(g, 3, x, SHORT));
    MUST(randist_dirichlet_fill(g, ones, 3, x, SHORT));
    MUST(randist_multivariate_normal_fill(g, zeros, 3, cov, x, SHORT));
    MUST(randist_wishart_fill(g, 4.5, cov, 3, x, 9 * 100));
    MUST(randist_multivariate_hypergeometric_fill(g, 50, (int64_t[]){40, 300, 9}, 3, whole, SHORT));
    MUST(randist_choose(g, 1000000, whole, SHORT));
    MUST(randist_corr_dist(g, 0.5, x, x + SHORT, SHORT));
    MUST(randist_fill_parallel(g, nested, x, N, 2));
    MUST(randist_fill_keyed(g, nested, (uint64_t[]){3, 1}, 2, 1, SHORT, x));
    MUST(randist_test_ks(nested, x, SHORT, &test));
    MUST(randist_integrate_quasi(g, first, NULL, zeros, ones, 3, 1024, &estimate));
    MUST(randist_integrate_importance(g, &nested, first, NULL, ones, (double[]){2}, 1, 100,
                                      &estimate));
    MUST(randist_save_file(g, "small_stack.rng"));
    randist_clear_error();
    randist_free(randist_load_file("small_stack.rng"));
    randist_quantile(nested, 0.3), randist_variance(nested);
    MUST(randist_gamma_fill(g, 0, 1, 3, x, SHORT));
    randist_dist_free(randist_fit("gamma", x, SHORT, NULL, NULL, 0));
    MUST(randist_last_status());
    randist_free(g);
}

/* The fills that take several passes, with their own room, under the deepest frames. */
static void use_in_stages(const char *name, const double *parameters, size_t count) {
    randist_rng *g = randist_new(NULL, 1);
    randist_dist *plain = randist_dist_new(name, parameters, count);
    randist_dist *cut = randist_dist_truncated(plain, 0.01, 30);
    randist_dist *nested =
        randist_dist_mixture((const randist_dist *[]){cut, plain}, (double[]){99, 1}, 2);
    MUST(randist_fill_f32(g, nested, narrow, N));
    MUST(randist_fill(g, nested, x, STREAMED));
    randist_dist_free(nested), randist_dist_free(cut), randist_dist_free(plain), randist_free(g);
}

static void *run(void *unused) {
    randist_dist *beta = randist_dist_new("beta", (double[]){0.5, 3, 0, 4}, 4);
    randist_dist *parts[] = {randist_dist_truncated(beta, 0.1, 3),
                             randist_dist_new("student_t", (double[]){5}, 1)};
    randist_dist *nested =
        randist_dist_mixture((const randist_dist *const *)parts, (double[]){1, 1}, 2);
    for (size_t i = 0; i < randist_engine_count(); i++) {
        const char *engine = randist_engine_name(i);
        if (strcmp(engine, "callback")) use_engine(engine, nested);
    }
    use_the_rest(nested);
    use_in_stages("gamma", (double[]){0, 1, 0.5}, 3);
    use_in_stages("beta", (double[]){2, 5, 0, 1}, 4);
    use_in_stages("poisson", (double[]){4}, 1);
    use_in_stages("negative_binomial", (double[]){5, 0.3}, 2);
    return unused;
}

int main(void) {
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    /* Some systems allow no stack this small, and then the default serves. */
    if (pthread_attr_setstacksize(&attributes, STACK))
        fputs("SKIPPED: this system has no threads with a 64 KiB stack\n", stderr);
    if (pthread_create(&thread, &attributes, run, NULL) || pthread_join(thread, NULL)) return 1;
    puts("ok: every engine runs on a small stack");
    return 0;
}
