/* A particle simulation that prints the same bytes on any number of OpenMP threads. Each particle
 * has its own stream, so it does not matter which thread takes it, or when. */
#include "particle.h"

enum { PARTICLES = 20000 };

int main(void) {
    static struct particle particles[PARTICLES];
    int failures = 0;

#pragma omp parallel for schedule(dynamic, 16) reduction(+ : failures)
    for (int i = 0; i < PARTICLES; i++) {
        randist_rng *rng = randist_new_stream(NULL, SEED, (uint64_t)i);
        if (!rng) {
            fprintf(stderr, "%s\n", randist_last_error());
            failures++;
            continue;
        }
        particles[i] = NEW_PARTICLE;
        while (particles[i].fate == IN_FLIGHT) fly(&particles[i], rng);
        randist_free(rng);
    }

    if (failures) return 1;
    report(particles, PARTICLES);
    return 0;
}
