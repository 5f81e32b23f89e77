/* Callbacks that draw from the generator of the call that runs them. */
#include "check.h"

static double noisy_line(const double *x, size_t n, void *rng) {
    return x[n - 1] * randist_uniform(rng, 0, 1);
}

static int near(randist_estimate got, double want) {
    return fabs(got.value - want) < 4 * got.standard_error && got.standard_error < 0.002;
}

/* The mean of x u is 1/4 for independent uniforms, and 1/3 if u repeats x. */
static void integrals(randist_rng *rng) {
    const double min = 0, max = 1;
    randist_dist *flat = randist_dist_new("uniform", (const double[]){0, 1}, 2);
    const randist_dist *proposal = flat;
    randist_estimate e;
    CHECK(!randist_integrate(rng, noisy_line, rng, &min, &max, 1, 20000, &e) && near(e, 0.25));
    CHECK(!randist_integrate_stratified(rng, noisy_line, rng, &min, &max, 1, 20000, &e));
    CHECK(near(e, 0.25));
    CHECK(!randist_integrate_quasi(rng, noisy_line, rng, &min, &max, 1, 20000, &e));
    CHECK(near(e, 0.25));
    CHECK(!randist_integrate_importance(rng, &proposal, noisy_line, rng, &min, &max, 1, 20000, &e));
    CHECK(near(e, 0.25));
    randist_dist_free(flat);
}

static double draws_a_word(const double *x, size_t n, void *rng) {
    randist_u64(rng);
    return x[n - 1];
}

static double draws_and_fails(const double *x, size_t n, void *rng) {
    return draws_a_word(x, n, rng) * NAN;
}

static void no_word_is_used_twice(randist_rng *rng) {
    const double data[] = {1, 2, 6};
    randist_estimate e;
    randist_rng *twin = randist_clone(rng);
    CHECK(!randist_bootstrap(rng, draws_a_word, rng, data, 3, 1, 100, &e));
    /* Three for each resample, and one for each call of the statistic. */
    for (int i = 0; i < 3 * 100 + 101; i++) randist_u64(twin);
    CHECK(randist_u64(rng) == randist_u64(twin));
    CHECK(randist_bootstrap(rng, draws_and_fails, rng, data, 3, 1, 9, &e) == RANDIST_ERROR_SOURCE);
    CHECK(randist_u64(rng) == randist_u64(twin));
    randist_free(twin);
}

static double noisy_density(double x, void *rng) { return noisy_line(&x, 1, rng); }

enum { N = 20000 };

/* The mean density is in proportion to x, for which the mean is 2/3 and the variance 1/18. */
static int is_ramp(const double *x) {
    double sum = 0;
    for (int i = 0; i < N; i++) sum += x[i];
    return fabs(sum / N - 2.0 / 3) < 4 * sqrt(1.0 / 18 / N);
}

static void densities(randist_rng *rng) {
    static double x[N];
    static float narrow[N];
    randist_dist *ramp = randist_dist_user_density(noisy_density, rng, 0, 1, 0, 1);
    const randist_dist *parts[] = {ramp, ramp};
    randist_dist *mixed = randist_dist_mixture(parts, (const double[]){1, 2}, 2);
    for (int i = 0; i < N; i++) x[i] = randist_user_density(rng, noisy_density, rng, 0, 1, 0, 1);
    CHECK(is_ramp(x));
    for (int i = 0; i < N; i++) x[i] = randist_draw(rng, ramp);
    CHECK(is_ramp(x));
    CHECK(!randist_user_density_fill(rng, noisy_density, rng, 0, 1, 0, 1, x, N) && is_ramp(x));
    CHECK(!randist_fill(rng, mixed, x, N) && is_ramp(x));
    CHECK(!randist_fill_parallel(rng, ramp, x, N, 2) && is_ramp(x));
    CHECK(!randist_fill_f32(rng, ramp, narrow, N));
    for (int i = 0; i < N; i++) x[i] = narrow[i];
    CHECK(is_ramp(x));
    randist_dist_free(mixed);
    randist_dist_free(ramp);
}

/* Takes no notice of a failure. */
static int words_of(uint64_t *words, size_t n, void *context) {
    for (size_t i = 0; i < n; i++) words[i] = randist_u64(*(randist_rng **)context);
    return 0;
}

static void an_engine_can_draw_from_any_generator_but_its_own(randist_rng *rng) {
    randist_rng *twin = randist_clone(rng), *source = rng;
    randist_rng *inner = randist_from_callback(words_of, &source);
    randist_rng *outer = randist_from_callback(words_of, &inner);
    CHECK(randist_u64(outer) == randist_u64(twin));
    source = inner;
    REFUSED(isnan(randist_normal(inner, 0, 1)), RANDIST_ERROR_SOURCE, "its own generator");
    source = outer;
    REFUSED(isnan(randist_normal(outer, 0, 1)), RANDIST_ERROR_SOURCE, "its own generator");
    source = rng;
    CHECK(randist_u64(outer) == randist_u64(twin));
    integrals(outer);
    randist_free(outer);
    randist_free(inner);
    randist_free(twin);
}

int main(void) {
    const char *methods[] = {"fast1", "classic2017", "classic2000"};
    randist_rng *rng = randist_new(NULL, 1);
    integrals(rng);
    no_word_is_used_twice(rng);
    an_engine_can_draw_from_any_generator_but_its_own(rng);
    for (int i = 0; i < 3; i++) {
        CHECK(!randist_set_method(rng, methods[i]));
        densities(rng);
    }
    randist_free(rng);
    return failures != 0;
}
