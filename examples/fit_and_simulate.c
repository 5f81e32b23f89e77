/* Fits three distributions to a column of a data file, and simulates from the likeliest:
 * how long might ten repairs take in all?
 *
 *     fit_and_simulate examples/repair_hours.csv 1
 */
#include <randist.h>
#include <stdio.h>
#include <stdlib.h>

static void require(int holds) {
    if (!holds) {
        fprintf(stderr, "%s\n", randist_last_error());
        exit(1);
    }
}

static randist_dist *likeliest(const double *data, size_t n) {
    const char *names[] = {"gamma", "lognormal", "weibull"};
    const double origin = 0;
    randist_dist *best = NULL;
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        randist_dist *model = randist_fit(names[i], data, n, "a", &origin, 1);
        require(model != NULL);

        double p[3], likelihood = randist_log_likelihood(model, data, n);
        randist_test test;
        randist_dist_parameters(model, p, 3);
        require(randist_test_chi_square(model, data, n, 0, 2, &test) == RANDIST_OK);
        printf("%s(%g, %.3f, %.3f): log-likelihood %.2f, chi-square p-value %.3f\n", names[i], p[0],
               p[1], p[2], likelihood, test.p_value);

        if (best == NULL || likelihood > randist_log_likelihood(best, data, n)) {
            randist_dist_free(best);
            best = model;
        } else {
            randist_dist_free(model);
        }
    }
    return best;
}

int main(int argc, char **argv) {
    enum { JOBS = 10, RUNS = 100000, DEADLINE = 72 };
    if (argc != 3) {
        fprintf(stderr, "usage: %s FILE COLUMN (counted from 0)\n", argv[0]);
        return 2;
    }
    size_t column = strtoul(argv[2], NULL, 10);
    size_t n = randist_read_column(argv[1], 0, column, NULL, 0);
    require(n > 0);
    double *data = malloc(n * sizeof *data);
    require(randist_read_column(argv[1], 0, column, data, n) == n);

    randist_dist *model = likeliest(data, n);
    randist_rng *rng = randist_new(NULL, 2024);
    int late = 0;
    for (int run = 0; run < RUNS; run++) {
        double hours[JOBS], total = 0;
        require(randist_fill(rng, model, hours, JOBS) == RANDIST_OK);
        for (int job = 0; job < JOBS; job++) total += hours[job];
        late += total > DEADLINE;
    }
    printf("by %s, %d jobs take over %d hours in %.1f%% of runs\n", randist_dist_name(model), JOBS,
           DEADLINE, 100.0 * late / RUNS);

    randist_free(rng);
    randist_dist_free(model);
    free(data);
    return 0;
}
