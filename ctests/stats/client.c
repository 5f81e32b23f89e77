/* Each statistics function through the C ABI: a right answer, and a refusal that changes nothing.
 */
#include "check.h"

static randist_dist *uniform(double min, double max) {
    return randist_dist_new("uniform", (const double[]){min, max}, 2);
}

static void derived_laws_outlive_their_parts(randist_rng *rng) {
    randist_dist *low = uniform(0, 1), *high = uniform(1, 5);
    const randist_dist *parts[] = {low, high, NULL};
    const double weights[] = {1, 3, 1};
    randist_dist *mixture = randist_dist_mixture(parts, weights, 2);
    REFUSED(!randist_dist_mixture(parts, weights, 3), RANDIST_ERROR_ARGUMENT, "components[2]");
    REFUSED(!randist_dist_truncated(low, 2, 3), RANDIST_ERROR_ARGUMENT, "no probability");
    randist_dist_free(low);
    randist_dist_free(high);
    CLOSE(randist_cdf(mixture, 3), 0.625);

    randist_dist *top = randist_dist_truncated(mixture, 4, INFINITY);
    randist_dist_free(mixture);
    CLOSE(randist_mean(top), 4.5);
    CHECK(fabs(randist_draw(rng, top) - 4.5) <= 0.5);
    randist_dist_free(top);
}

static void functions_take_arrays(void) {
    randist_dist *life = randist_dist_new("exponential", (double[]){0, 2}, 2);
    double x[] = {2, 4000, 6}, out[3];
    CLOSE(randist_log_sf(life, 4000), -2000.0);
    CLOSE(randist_log_cdf(life, 200), -exp(-100));
    CLOSE(randist_isf(life, exp(-100)), 200.0);
    randist_status (*const fills[])(const randist_dist *, const double *, double *, size_t) = {
        randist_pdf_fill,     randist_log_pdf_fill, randist_cdf_fill,      randist_sf_fill,
        randist_log_cdf_fill, randist_log_sf_fill,  randist_quantile_fill, randist_isf_fill};
    const double half = 0.5, sf = exp(-0.25);
    const double want[] = {sf / 2, log(sf / 2), 1 - sf, sf, log(1 - sf), -0.25, log(4), log(4)};
    for (int i = 0; i < 8; i++) {
        CHECK(fills[i](life, &half, out, 1) == RANDIST_OK);
        CLOSE(out[0], want[i]);
    }
    REFUSED(randist_sf_fill(life, x, x + 1, 2), RANDIST_ERROR_ARGUMENT, "overlap");
    REFUSED(randist_isf_fill(life, x, x, 3), RANDIST_ERROR_ARGUMENT, "q[0] = 2");
    CHECK(randist_log_sf_fill(life, x, x, 3) == RANDIST_OK);
    CLOSE(x[1], -2000.0);
    CLOSE(x[2], -3.0);
    randist_dist_free(life);
}

static void fits_hold_what_is_named(void) {
    const double data[] = {1, 2, 3, 4}, held[] = {0, 8};
    double p[4];
    randist_dist *model = randist_fit("normal", data, 4, NULL, NULL, 0);
    CHECK(randist_dist_parameters(model, p, 4) == 2 && p[0] == 2.5);
    CLOSE(p[1], sqrt(1.25));
    CLOSE(randist_log_likelihood(model, data, 4), -2 * log(2.5 * acos(-1)) - 2);
    randist_dist_free(model);

    model = randist_fit("beta", data, 4, "min, max", held, 2);
    CHECK(randist_dist_parameters(model, p, 4) == 4 && p[2] == 0 && p[3] == 8);
    randist_dist_free(model);

    model = randist_fit_regression("uniform", data, 4, "", NULL, 0);
    CHECK(randist_dist_parameters(model, p, 4) == 2 && fabs(p[0]) < 1e-14);
    CLOSE(p[1], 4.0);
    randist_dist_free(model);

    REFUSED(!randist_fit("beta", data, 4, "min", held, 2), RANDIST_ERROR_ARGUMENT, "count = 2");
    REFUSED(!randist_fit("power", data, 4, NULL, NULL, 0), RANDIST_ERROR_DATA, "data[1] = 2");
}

static void a_ramp_is_uniform_but_not_independent(void) {
    enum { N = 4000 };
    static double ramp[N];
    for (int i = 0; i < N; i++) ramp[i] = (i + 0.5) / N;
    randist_dist *unit = uniform(0, 1);
    randist_test test;
    CHECK(!randist_test_ks(unit, ramp, N, &test) && test.p_value > 0.999);
    CLOSE(test.statistic, 0.5 / N);
    CHECK(!randist_test_chi_square(unit, ramp, N, 10, 0, &test) && test.statistic == 0);
    CHECK(!randist_test_runs_up(ramp, N, &test) && test.p_value < 1e-100);
    CHECK(!randist_test_serial(ramp, N, 2, 2, &test) && test.statistic == N / 2);
    REFUSED(randist_test_runs_up(ramp, 9, &test), RANDIST_ERROR_ARGUMENT, "randist_test_runs_up");
    CHECK(test.statistic == N / 2);
    randist_dist_free(unit);
}

/* Fails once the calls that the context counts down are used up. */
static double sum(const double *x, size_t n, void *context) {
    double total = 0;
    for (size_t i = 0; i < n; i++) total += x[i];
    return --*(int *)context < 0 ? NAN : total;
}

static void callbacks_get_their_context_and_can_stop(randist_rng *rng) {
    const double min[] = {0, 1}, max[] = {2, 4}, data[] = {1, 2, 6};
    randist_estimate result;
    int calls = 1000;
    CHECK(!randist_integrate(rng, sum, &calls, min, max, 2, 1000, &result) && calls == 0);
    CHECK(fabs(result.value - 21) < 4 * result.standard_error && result.standard_error < 0.25);

    calls = 4;
    CHECK(!randist_jackknife(sum, &calls, data, 3, 1, &result) && result.value == 9);
    CLOSE(result.standard_error, sqrt(28.0 / 3));

    randist_rng *before = randist_clone(rng);
    calls = 5;
    REFUSED(randist_bootstrap(rng, sum, &calls, data, 3, 1, 99, &result), RANDIST_ERROR_SOURCE,
            "NaN");
    CHECK(calls == -1 && result.value == 9 && randist_u64(rng) == randist_u64(before));
    REFUSED(randist_jackknife(NULL, NULL, data, 3, 1, &result), RANDIST_ERROR_ARGUMENT,
            "statistic");
    randist_free(before);
}

static void a_column_is_read_whole_or_not_at_all(void) {
    const char *path = "column.csv";
    FILE *file = fopen(path, "w");
    fputs("k;mass\r\n1;2,5\r\n2;1,5D+02\r\n", file);
    fclose(file);
    double out[3] = {0};
    CHECK(randist_read_column(path, 0, 1, NULL, 0) == 2);
    REFUSED(!randist_read_column(path, 0, 1, out, 1), RANDIST_ERROR_ARGUMENT, "capacity = 1");
    REFUSED(!randist_read_column(path, 0, 2, out, 3), RANDIST_ERROR_ARGUMENT, "index = 2");
    REFUSED(!randist_read_column(path, 3, 1, out, 3), RANDIST_ERROR_DATA, "column.csv, line 2");
    CHECK(out[0] == 0);
    CHECK(randist_read_column(path, 2, 1, out, 3) == 2 && out[0] == 2.5 && out[1] == 150);
    remove(path);
    REFUSED(!randist_read_column(path, 0, 0, out, 3), RANDIST_ERROR_IO, "cannot be read");
}

int main(void) {
    randist_rng *rng = randist_new(NULL, 1);
    derived_laws_outlive_their_parts(rng);
    functions_take_arrays();
    fits_hold_what_is_named();
    a_ramp_is_uniform_but_not_independent();
    callbacks_get_their_context_and_can_stop(rng);
    a_column_is_read_whole_or_not_at_all();
    randist_free(rng);
    return failures != 0;
}
