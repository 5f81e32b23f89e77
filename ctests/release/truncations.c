/* Copies truncations.txt from standard input to standard output, with each hash computed afresh.
 *
 * A line is a hash, a number of draws, then steps that end in semicolons. A step makes a
 * distribution by name, truncates the last one made, or mixes the last few by its weights. */
#include "hash.h"
#include "randist.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { MOST_DRAWS = 1000, MOST = 32 };

static randist_dist *made[MOST];
static size_t count;

static void require(int holds, const char *steps) {
    if (holds) return;
    fprintf(stderr, "%s%s\n", steps, randist_last_error());
    exit(1);
}

static double parabola(double x, void *context) {
    (void)context;
    return 1 - x * x;
}

static randist_dist *step(const char *name, const double *numbers, size_t n) {
    if (!strcmp(name, "truncated")) {
        randist_dist *whole = made[--count];
        randist_dist *part = randist_dist_truncated(whole, numbers[0], numbers[1]);
        randist_dist_free(whole);
        return part;
    }
    if (!strcmp(name, "mixture")) {
        count -= n;
        randist_dist *mixed =
            randist_dist_mixture((const randist_dist *const *)made + count, numbers, n);
        for (size_t i = 0; i < n; i++) randist_dist_free(made[count + i]);
        return mixed;
    }
    if (!strcmp(name, "user_density"))
        return randist_dist_user_density(parabola, NULL, -1, 1, 0, 1);
    return randist_dist_new(name, numbers, n);
}

static randist_dist *build(char *steps) {
    char name[64];
    int used;
    for (char *at = steps; sscanf(at, " %63[a-z0-9_]%n", name, &used) == 1; at++) {
        double numbers[MOST];
        size_t n = 0;
        for (at += used; *at != ';' && n < MOST;) numbers[n++] = strtod(at, &at);
        randist_dist *dist = step(name, numbers, n);
        require(dist != NULL, steps);
        made[count++] = dist;
    }
    require(count == 1, steps);
    return made[--count];
}

/* The values, and the word that follows them. */
static uint64_t hash_of(char *steps) {
    const size_t draws = strtoul(steps, &steps, 10);
    require(draws <= MOST_DRAWS, steps);
    randist_dist *dist = build(steps);
    randist_rng *g = randist_new("ars7", 2017);
    double reals[MOST_DRAWS];
    int64_t integers[MOST_DRAWS];
    const int is_discrete = randist_dist_is_discrete(dist);
    const randist_status status = is_discrete ? randist_fill_i64(g, dist, integers, draws)
                                              : randist_fill(g, dist, reals, draws);
    require(status == RANDIST_OK, steps);
    const uint64_t next = randist_u64(g);
    randist_free(g);
    randist_dist_free(dist);
    const uint64_t hash = hash_words(HASH_START, is_discrete ? (void *)integers : reals, draws);
    return hash_words(hash, &next, 1);
}

int main(void) {
    char line[1024];
    while (fgets(line, sizeof line, stdin)) {
        char *steps = strchr(line, ' ');
        if (line[0] == '#' || !steps)
            fputs(line, stdout);
        else
            printf("%016" PRIx64 "%s", hash_of(steps), steps);
    }
    return 0;
}
