/* The model behind the OpenMP and MPI examples: a particle scatters through a slab until it is
 * absorbed or leaves. Lengths are in mean free paths. */
#ifndef PARTICLE_H
#define PARTICLE_H

#include <inttypes.h>
#include <randist.h>
#include <stdio.h>

enum fate { IN_FLIGHT, ABSORBED, REFLECTED, TRANSMITTED, FATES };

static const uint64_t SEED = 2017;
static const double THICKNESS = 8, ABSORPTION = 0.02;

struct particle {
    double depth, direction, path;
    int fate;
};

static const struct particle NEW_PARTICLE = {0, 1, 0, IN_FLIGHT};

/* One flight and what ends it. Every draw comes from the particle's own generator. */
static inline void fly(struct particle *particle, randist_rng *rng) {
    const double flight = randist_exponential(rng, 0, 1);
    particle->depth += flight * particle->direction;
    particle->path += flight;
    if (particle->depth < 0)
        particle->fate = REFLECTED;
    else if (particle->depth > THICKNESS)
        particle->fate = TRANSMITTED;
    else if (randist_bernoulli(rng, ABSORPTION))
        particle->fate = ABSORBED;
    else
        particle->direction = randist_uniform(rng, -1, 1);
}

/* Adds in the particles' order: a sum of doubles depends on the order of its terms. */
static inline void report(const struct particle *particles, int count) {
    int fates[FATES] = {0};
    double path = 0;
    for (int i = 0; i < count; i++) {
        fates[particles[i].fate]++;
        path += particles[i].path;
    }
    printf("seed %" PRIu64 ", %d particles\n", SEED, count);
    printf("absorbed %d, reflected %d, transmitted %d\n", fates[ABSORBED], fates[REFLECTED],
           fates[TRANSMITTED]);
    printf("total path %.17g\n", path);
}

#endif
