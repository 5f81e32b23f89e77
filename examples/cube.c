/* The area that a randomly oriented unit cube presents: section 3.7 of Saucier's 2017 report.
 * It runs from 1 to sqrt(3), and its mean is a quarter of the surface, 1.5. */
#include <math.h>
#include <randist.h>
#include <stdio.h>

enum { CUBES = 20000, BINS = 15 };

static double mean(const double *x, size_t n, void *context) {
    double sum = 0;
    (void)context;
    for (size_t i = 0; i < n; i++) sum += x[i];
    return sum / (double)n;
}

static int fail(void) {
    fprintf(stderr, "%s\n", randist_last_error());
    return 1;
}

int main(void) {
    static double areas[CUBES];
    const double quarter_turn = acos(0), width = 0.05;
    int counts[BINS] = {0};
    randist_rng *rng = randist_new(NULL, 37);

    for (int i = 0; i < CUBES; i++) {
        double angles[2];
        if (randist_spherical(rng, 0, quarter_turn, 0, quarter_turn, angles)) return fail();
        const double theta = angles[0], phi = angles[1];
        areas[i] = sin(theta) * (cos(phi) + sin(phi)) + cos(theta);
        counts[(int)((areas[i] - 1) / width)]++;
    }
    for (int bin = 0; bin < BINS; bin++) {
        printf("%.2f ", 1 + bin * width);
        for (int mark = 0; mark < counts[bin] / 50; mark++) putchar('#');
        putchar('\n');
    }

    randist_estimate area;
    if (randist_bootstrap(rng, mean, NULL, areas, CUBES, 1, 200, &area)) return fail();
    printf("mean %.4f +- %.4f\n", area.value, area.standard_error);
    randist_free(rng);
    return 0;
}
