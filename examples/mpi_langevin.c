/* Langevin dynamics that prints the same bytes on any number of MPI ranks:
 *
 *     mpirun -n RANKS mpi_langevin
 *
 * Each rank owns a slab of a periodic box, and hands on the particles that drift out of it. A
 * particle carries no generator: its kicks in a step follow from the seed, its identity and the
 * step's number, wherever it is and whatever its place in the array. */
#include <inttypes.h>
#include <math.h>
#include <mpi.h>
#include <randist.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PARTICLES = 10000, STEPS = 200, SEED = 2017 };
static const double BOX = 12, TIME_STEP = 0.05, FRICTION = 1, TEMPERATURE = 1.5, PULL = 0.5;

struct particle {
    uint64_t id;
    double x[3], v[3];
};

static struct particle mine[PARTICLES], moving[PARTICLES];
static int count, rank, ranks;
static MPI_Datatype particle_type;

static void fail(const char *cause) {
    fprintf(stderr, "mpi_langevin: %s\n", cause);
    MPI_Abort(MPI_COMM_WORLD, 1);
}

static int owner(const struct particle *p) { return (int)(p->x[0] / BOX * ranks) % ranks; }

/* On a line along the box, at rest. */
static void start(void) {
    for (int i = 0; i < PARTICLES; i++) {
        const struct particle p = {(uint64_t)i, {BOX * i / PARTICLES, 0, 0}, {0, 0, 0}};
        if (owner(&p) == rank) mine[count++] = p;
    }
}

/* A steady pull along the box and a harmonic trap across it, then friction and a thermal kick. */
static void advance(const randist_rng *rng, const randist_dist *normal, uint64_t step) {
    static uint64_t ids[PARTICLES];
    static double kicks[PARTICLES][3];
    for (int i = 0; i < count; i++) ids[i] = mine[i].id;
    if (randist_fill_keyed(rng, normal, ids, (size_t)count, 3 * step, 3, kicks[0]) != RANDIST_OK)
        fail(randist_last_error());

    const double kept = exp(-FRICTION * TIME_STEP), noise = sqrt(TEMPERATURE * (1 - kept * kept));
    for (int i = 0; i < count; i++) {
        struct particle *p = &mine[i];
        for (int k = 0; k < 3; k++) {
            const double force = k == 0 ? PULL : -p->x[k];
            p->v[k] = kept * (p->v[k] + force * TIME_STEP) + noise * kicks[i][k];
            p->x[k] += p->v[k] * TIME_STEP;
        }
        p->x[0] -= BOX * floor(p->x[0] / BOX);
    }
}

/* Sends each particle to the rank that owns its place, and returns how many left this one. */
static int migrate(void) {
    int left = 0;
    for (int shift = 1; shift < ranks; shift++) {
        const int to = (rank + shift) % ranks, from = (rank + ranks - shift) % ranks;
        int leaving = 0, arrived;
        for (int i = count - 1; i >= 0; i--) {
            if (owner(&mine[i]) != to) continue;
            moving[leaving++] = mine[i];
            mine[i] = mine[--count];
        }
        MPI_Status status;
        MPI_Sendrecv(moving, leaving, particle_type, to, 0, mine + count, PARTICLES - count,
                     particle_type, from, 0, MPI_COMM_WORLD, &status);
        MPI_Get_count(&status, particle_type, &arrived);
        count += arrived;
        left += leaving;
    }
    return left;
}

/* Puts all particles on rank 0. */
static void collect(void) {
    if (rank != 0) MPI_Send(mine, count, particle_type, 0, 1, MPI_COMM_WORLD);
    for (int from = 1; rank == 0 && from < ranks; from++) {
        MPI_Status status;
        int arrived;
        MPI_Recv(mine + count, PARTICLES - count, particle_type, from, 1, MPI_COMM_WORLD, &status);
        MPI_Get_count(&status, particle_type, &arrived);
        count += arrived;
    }
}

static int by_id(const void *a, const void *b) {
    const uint64_t i = ((const struct particle *)a)->id, j = ((const struct particle *)b)->id;
    return (i > j) - (i < j);
}

/* In the order of the identities: a sum of doubles depends on the order of its terms. */
static void report(void) {
    double drift = 0, heat = 0;
    uint64_t checksum = 0;
    qsort(mine, (size_t)count, sizeof *mine, by_id);
    for (int i = 0; i < count; i++) {
        uint64_t words[sizeof *mine / sizeof(uint64_t)];
        memcpy(words, &mine[i], sizeof words);
        for (size_t k = 0; k < sizeof words / sizeof *words; k++)
            checksum = (checksum ^ checksum >> 32 ^ words[k]) * UINT64_C(0x9e3779b97f4a7c15);
        drift += mine[i].v[0];
        heat += (mine[i].v[1] * mine[i].v[1] + mine[i].v[2] * mine[i].v[2]) / 2;
    }
    printf("seed %d, %d particles, %d steps\n", SEED, count, STEPS);
    printf("drift %.17g (about %g)\n", drift / count, PULL / FRICTION);
    printf("temperature %.17g (about %g)\n", heat / count, TEMPERATURE);
    printf("checksum of all places and velocities %016" PRIx64 "\n", checksum);
}

int main(int argc, char **argv) {
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    MPI_Type_contiguous(sizeof(struct particle), MPI_BYTE, &particle_type);
    MPI_Type_commit(&particle_type);
    randist_rng *rng = randist_new(NULL, SEED); /* the same on every rank */
    randist_dist *normal = randist_dist_new("normal", (double[]){0, 1}, 2);

    int left = 0, migrations;
    start();
    for (uint64_t step = 0; step < STEPS; step++) {
        advance(rng, normal, step);
        left += migrate();
    }
    MPI_Reduce(&left, &migrations, 1, MPI_INT, MPI_SUM, 0, MPI_COMM_WORLD);
    collect();
    if (rank == 0) {
        report();
        fprintf(stderr, "%d migrations between ranks\n", migrations);
    }

    randist_dist_free(normal);
    randist_free(rng);
    MPI_Type_free(&particle_type);
    MPI_Finalize();
    return 0;
}
