/* A Gibbs sampler for the means of three groups of measurements and their common precision, under
 * Jeffreys' prior. The result is the posterior mean of the precision, which has a closed form. */
#include "draws.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { GROUPS = 3, EACH = 4 };
static const double data[GROUPS][EACH] = {
    {4.1, 5.3, 4.8, 5.9}, {6.2, 7.4, 5.8, 6.9}, {3.3, 2.6, 4.0, 3.1}};

int main(int argc, char **argv) {
    const long iterations = argc > 1 ? atol(argv[1]) : 1;
    generator *g = NEW_GENERATOR();
    double average[GROUPS] = {0}, scatter = 0, precision = 1;
    for (int k = 0; k < GROUPS; k++) {
        for (int i = 0; i < EACH; i++) average[k] += data[k][i] / EACH;
        for (int i = 0; i < EACH; i++) scatter += pow(data[k][i] - average[k], 2);
    }
    printf("%.9g\n", GROUPS * (EACH - 1) / scatter);

    for (int batch = 0; batch < 20; batch++) {
        double total = 0;
        for (long i = 0; i < iterations; i++) {
            const double sigma = 1 / sqrt(EACH * precision);
            double squares = scatter;
            for (int k = 0; k < GROUPS; k++) {
                const double mean = NORMAL(g, average[k], sigma);
                squares += EACH * (mean - average[k]) * (mean - average[k]);
            }
            precision = GAMMA(g, GROUPS * EACH / 2.0, 2 / squares);
            total += precision;
        }
        printf("%.9g\n", total / iterations);
    }
    FREE_GENERATOR(g);
    return 0;
}
