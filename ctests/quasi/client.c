/* Sobol points, Latin hypercubes, censored fits and the two-sample test, from C. */
#include "../stats/check.h"

/* The first points of SciPy's qmc.Sobol(3, scramble=False). */
static const double SCIPY[] = {0, 0, 0, .5, .5, .5, .75, .25, .25, .25, .75, .75, .375, .375, .625};

static void any_point_is_reached_at_once(void) {
    double out[15];
    randist_sobol *sobol = randist_sobol_new(3, NULL);
    CHECK(!randist_sobol_fill(sobol, 0, out, 15) && !memcmp(out, SCIPY, sizeof out));
    CHECK(!randist_sobol_fill(sobol, 3, out, 6) && !memcmp(out, SCIPY + 9, 6 * sizeof *out));
    CHECK(!randist_sobol_fill(sobol, ((uint64_t)1 << 52) - 1, out, 3) && out[0] == 0x1p-52);
    CHECK(!randist_sobol_fill(sobol, 0, NULL, 0));
    REFUSED(randist_sobol_fill(sobol, 0, out, 5), RANDIST_ERROR_ARGUMENT, "count = 5");
    REFUSED(randist_sobol_fill(sobol, (uint64_t)-1, out, 3), RANDIST_ERROR_RANGE, "2^52");
    REFUSED(!randist_sobol_new(0, NULL), RANDIST_ERROR_ARGUMENT, "dimension = 0");
    randist_sobol_free(sobol);
}

static int has_one_in_each_eighth(const double *pairs) {
    int seen = 0;
    for (int i = 0; i < 16; i++) seen |= (pairs[i] > 0) << ((int)(8 * pairs[i]) + i % 2 * 8);
    return seen == 0xffff;
}

static void random_points_are_stratified(void) {
    double out[16];
    randist_rng *rng = randist_new(NULL, 1);
    randist_sobol *sobol = randist_sobol_new(2, rng);
    CHECK(!randist_latin_hypercube(rng, 2, out, 16) && has_one_in_each_eighth(out));
    randist_free(rng);
    CHECK(!randist_sobol_fill(sobol, 0, out, 16) && has_one_in_each_eighth(out));
    randist_sobol_free(sobol);
}

static void two_arrays_keep_their_places(void) {
    const double failed[] = {2, 4}, working[] = {9, 5, 7}, origin = 0;
    randist_test test;
    randist_dist *model =
        randist_fit_censored("exponential", failed, 2, working, 3, "a", &origin, 1);
    CLOSE(randist_mean(model), 13.5);
    randist_dist_free(model);
    /* Two of the ten splits keep the samples apart. */
    CHECK(!randist_test_ks_two_sample(failed, 2, working, 3, &test) && test.statistic == 1);
    CLOSE(test.p_value, 0.2);
}

int main(void) {
    any_point_is_reached_at_once();
    random_points_are_stratified();
    two_arrays_keep_their_places();
    return failures != 0;
}
