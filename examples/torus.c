/* The mass of a piece of a torus whose density is exp(5 z), by each method of integration.
 * The torus has radii 3 and 1, and the piece has x >= 1 and y >= -3. */
#include <math.h>
#include <randist.h>
#include <stdio.h>
#include <stdlib.h>

static double density(const double *point, size_t n, void *context) {
    const double x = point[0], y = point[1], z = point[2], growth = *(const double *)context;
    const double from_ring = sqrt(x * x + y * y) - 3;
    (void)n;
    return from_ring * from_ring + z * z < 1 ? exp(growth * z) : 0;
}

static void report(const char *method, randist_status status, const randist_estimate *mass) {
    if (status != RANDIST_OK) {
        fprintf(stderr, "%s\n", randist_last_error());
        exit(1);
    }
    printf("%-10s %8.3f +- %.3f\n", method, mass->value, mass->standard_error);
}

int main(void) {
    const double min[] = {1, -3, -1}, max[] = {4, 4, 1};
    const uint64_t n = 1 << 18;
    double growth = 5;
    randist_rng *rng = randist_new(NULL, 7);
    randist_estimate mass;

    report("plain", randist_integrate(rng, density, &growth, min, max, 3, n, &mass), &mass);
    report("stratified", randist_integrate_stratified(rng, density, &growth, min, max, 3, n, &mass),
           &mass);
    report("quasi", randist_integrate_quasi(rng, density, &growth, min, max, 3, n, &mass), &mass);

    /* Each proposal is cut to its side of the box. Below its location, the density of a Laplace
     * law rises as exp(z / b). */
    randist_dist *flat = randist_dist_new("uniform", (const double[]){-4, 4}, 2);
    randist_dist *rising = randist_dist_new("laplace", (const double[]){1, 1 / growth}, 2);
    const randist_dist *proposals[] = {flat, flat, rising};
    report("importance",
           randist_integrate_importance(rng, proposals, density, &growth, min, max, 3, n, &mass),
           &mass);

    randist_dist_free(rising);
    randist_dist_free(flat);
    randist_free(rng);
    return 0;
}
