/* A particle simulation that prints the same bytes on any number of MPI ranks, even when it is
 * killed and restarted on another number:
 *
 *     mpirun -n RANKS mpi_particles CHECKPOINT [ROUND]
 *
 * It carries on from the file CHECKPOINT if there is one. Given ROUND, it kills itself in that
 * round, to show a restart. Generators belong to particles and not to ranks, so the file says
 * nothing about who wrote it. */
#define _POSIX_C_SOURCE 200809L
#include "particle.h"

#include <errno.h>
#include <mpi.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { PARTICLES = 20000, FLIGHTS_PER_ROUND = 40, MOST_RANKS = 1024 };

/* A particle with its generator, as plain data. The default engine's text needs under 256 bytes. */
struct record {
    struct particle particle;
    char rng[256];
};

static struct record all[PARTICLES], mine[PARTICLES];
static int rounds_done;

static void fail(const char *what, const char *cause) {
    fprintf(stderr, "%s: %s\n", what, cause);
    MPI_Abort(MPI_COMM_WORLD, 1);
    exit(1);
}

static void store(struct record *record, randist_rng *rng) {
    const size_t length = randist_save(rng, record->rng, sizeof record->rng);
    if (length == 0) fail("cannot save a generator", randist_last_error());
    if (length >= sizeof record->rng) fail("cannot save a generator", "its text is too long");
    randist_free(rng);
}

static void start_afresh(void) {
    for (int i = 0; i < PARTICLES; i++) {
        all[i].particle = NEW_PARTICLE;
        store(&all[i], randist_new_stream(NULL, SEED, (uint64_t)i));
    }
}

static void start(const char *path) {
    FILE *file = fopen(path, "r");
    if (!file) {
        if (errno != ENOENT) fail(path, strerror(errno));
        start_afresh();
        return;
    }
    if (fscanf(file, "%d", &rounds_done) != 1) fail(path, "not a checkpoint");
    for (int i = 0; i < PARTICLES; i++) {
        struct particle *p = &all[i].particle;
        const int fields = fscanf(file, "%d %la %la %la %255s", &p->fate, &p->depth, &p->direction,
                                  &p->path, all[i].rng);
        if (fields != 5 || p->fate < 0 || p->fate >= FATES) fail(path, "a particle is damaged");
    }
    fclose(file);
    fprintf(stderr, "carrying on after round %d\n", rounds_done);
}

/* Writes beside the old file and renames, so that a kill leaves one or the other whole. */
static void write_checkpoint(const char *path) {
    char draft[4096];
    if (snprintf(draft, sizeof draft, "%s.new", path) >= (int)sizeof draft) fail(path, "too long");
    FILE *file = fopen(draft, "w");
    if (!file) fail(draft, strerror(errno));
    fprintf(file, "%d\n", rounds_done);
    for (int i = 0; i < PARTICLES; i++) {
        const struct particle *p = &all[i].particle;
        fprintf(file, "%d %a %a %a %s\n", p->fate, p->depth, p->direction, p->path, all[i].rng);
    }
    if (fflush(file) || ferror(file) || fsync(fileno(file)) || fclose(file) || rename(draft, path))
        fail(path, strerror(errno));
}

/* Returns whether the particle is still in flight. */
static int advance(struct record *record) {
    if (record->particle.fate != IN_FLIGHT) return 0;
    randist_rng *rng = randist_load(record->rng);
    if (!rng) fail("cannot load a generator", randist_last_error());
    for (int i = 0; i < FLIGHTS_PER_ROUND && record->particle.fate == IN_FLIGHT; i++)
        fly(&record->particle, rng);
    store(record, rng);
    return record->particle.fate == IN_FLIGHT;
}

int main(int argc, char **argv) {
    int rank, ranks, counts[MOST_RANKS], firsts[MOST_RANKS];
    MPI_Datatype record_type;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    if (argc < 2 || argc > 3) fail("usage", "mpi_particles CHECKPOINT [ROUND]");
    if (ranks > MOST_RANKS) fail("mpi_particles", "too many ranks");
    const int fatal_round = argc > 2 ? atoi(argv[2]) : 0;
    MPI_Type_contiguous(sizeof(struct record), MPI_BYTE, &record_type);
    MPI_Type_commit(&record_type);
    for (int r = 0; r < ranks; r++) {
        firsts[r] = PARTICLES * r / ranks;
        counts[r] = PARTICLES * (r + 1) / ranks - firsts[r];
    }

    if (rank == 0) start(argv[1]);
    MPI_Scatterv(all, counts, firsts, record_type, mine, counts[rank], record_type, 0,
                 MPI_COMM_WORLD);
    for (int in_flight = 1; in_flight;) {
        in_flight = 0;
        for (int i = 0; i < counts[rank]; i++) in_flight += advance(&mine[i]);
        MPI_Allreduce(MPI_IN_PLACE, &in_flight, 1, MPI_INT, MPI_SUM, MPI_COMM_WORLD);
        MPI_Gatherv(mine, counts[rank], record_type, all, counts, firsts, record_type, 0,
                    MPI_COMM_WORLD);
        if (rank == 0) {
            if (++rounds_done == fatal_round) raise(SIGKILL);
            write_checkpoint(argv[1]);
        }
    }

    if (rank == 0) {
        static struct particle particles[PARTICLES];
        for (int i = 0; i < PARTICLES; i++) particles[i] = all[i].particle;
        report(particles, PARTICLES);
    }
    MPI_Type_free(&record_type);
    MPI_Finalize();
    return 0;
}
