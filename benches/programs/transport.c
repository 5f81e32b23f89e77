/* Neutrons from a point source in an endless medium that scatters them evenly or absorbs them.
 * The result is the mean square distance to absorption, which is 2 / (total * absorption). */
#include "draws.h"

#include <stdio.h>
#include <stdlib.h>

static const double total_section = 1.2, absorption_section = 0.15;

static double square_distance(generator *g) {
    double r[3] = {0, 0, 0}, u[3];
    do {
        const double flight = EXPONENTIAL(g, 1 / total_section);
        DIRECTION(g, u);
        for (int k = 0; k < 3; k++) r[k] += flight * u[k];
    } while (UNIFORM(g) >= absorption_section / total_section);
    return r[0] * r[0] + r[1] * r[1] + r[2] * r[2];
}

int main(int argc, char **argv) {
    const long histories = argc > 1 ? atol(argv[1]) : 1;
    generator *g = NEW_GENERATOR();
    printf("%.9g\n", 2 / (total_section * absorption_section));
    for (int batch = 0; batch < 20; batch++) {
        double total = 0;
        for (long i = 0; i < histories; i++) total += square_distance(g);
        printf("%.9g\n", total / histories);
    }
    FREE_GENERATOR(g);
    return 0;
}
