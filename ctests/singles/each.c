/* randist_fill_each gives the values of single calls through any strides, and over its own
 * parameters, and raises no floating-point exception. tests/samplers/each.rs tries the lanes. */
#define _GNU_SOURCE
#include "../safety/watch.h"
#include "cases.h"

#include <randist/internal.h>

enum { MOST = 600, WIDTH = 4 };
static randist_rng *g, *single;
static const Case *current;
static int fills;

static void describe(void) {
    print_case(current);
    printf(" on %s", randist_simd());
}

static void require(int holds, const char *fault) {
    if (holds) return;
    printf("FAILED: ");
    describe();
    printf(" %s\n", fault);
    exit(EXIT_FAILURE);
}

#define WATCHED(call)                                                                              \
    do {                                                                                           \
        start_watch();                                                                             \
        call;                                                                                      \
        const char *const fault = end_watch();                                                     \
        require(!fault, fault), fills++;                                                           \
    } while (0)

/* The case alternates with the law's example, in an array of structures. */
static void mix(const Case *each, size_t n, int as_floats) {
    static double rows[MOST][WIDTH], doubles[MOST];
    static float floats[MOST];
    const char *const name = each->law->name;
    const double *params[WIDTH];
    size_t strides[WIDTH];
    for (size_t j = 0; j < each->count; j++) {
        for (size_t i = 0; i < n; i++) rows[i][j] = i % 2 ? each->law->example[j] : each->a[j];
        params[j] = &rows[0][j];
        strides[j] = memcmp(&each->a[j], &each->law->example[j], sizeof(double)) ? WIDTH : 0;
    }
    randist_dist *const dists[2] = {randist_dist_new(name, each->a, each->count),
                                    randist_dist_new(name, each->law->example, each->count)};
    randist_status status;
    WATCHED(status = as_floats
                         ? randist_fortran_fill_each_f32(g, name, params, strides, each->count,
                                                         floats, n)
                         : randist_fill_each(g, name, params, strides, each->count, doubles, n));
    if (!dists[0]) require(status == RANDIST_ERROR_ARGUMENT, "was not refused");
    for (size_t i = 0; dists[0] && i < n; i++) {
        if (as_floats) {
            float expected;
            require(randist_fill_f32(single, dists[i % 2], &expected, 1) == status,
                    "has another status");
            if (status != RANDIST_OK) break;
            require(!memcmp(&expected, &floats[i], sizeof expected), "gave another float");
        } else {
            const double expected = randist_draw(single, dists[i % 2]);
            require(!memcmp(&expected, &doubles[i], sizeof expected), "gave another value");
        }
    }
    require(randist_u64(g) == randist_u64(single), "left the generator elsewhere");
    randist_dist_free(dists[0]), randist_dist_free(dists[1]);
}

static void visit(const Case *each) {
    static const double *const none[WIDTH];
    static const size_t zeros[WIDTH];
    /* An empty fill checks only the name and the count. */
    if (randist_fill_each(g, each->law->name, none, zeros, each->count, NULL, 0)) return;
    current = each;
    mix(each, 3, 0);
    mix(each, chance(100) ? 19 : MOST, chance(3) == 0);
}

/* A random walk whose means lie in the output, from `offset` on, with a deviation that does too. */
static void overlap(size_t n, size_t offset, size_t stride) {
    static double values[2 * MOST + 8], expected[MOST];
    double *const out = values + 2;
    for (size_t i = 0; i < COUNT(values); i++) values[i] = 1.0 + (double)i;
    const double *const params[] = {values + offset, out};
    for (size_t i = 0; i < n; i++)
        expected[i] = randist_normal(single, params[0][i * stride], *out);
    WATCHED(randist_fill_each(g, "normal", params, (size_t[]){stride, 0}, 2, out, n));
    require(!memcmp(expected, out, n * sizeof *out), "read what it had written");
}

int main(void) {
    g = randist_new(NULL, 1), single = randist_clone(g);
    describe_call = describe;
    for (int wanted = 0; wanted < STANCES; wanted++)
        if (wanted != FLAGGED && take_stance(wanted)) each_case(visit, 30);
    Case walk;
    for (const Law *law = LAWS; strcmp((walk = example_of(law++)).law->name, "normal");) {
    }
    current = &walk;
    for (size_t offset = 0; offset < 5; offset++)
        for (size_t stride = 0; stride < 3; stride++)
            overlap(4, offset, stride), overlap(MOST, offset, stride);
    const double mu = 1, *const params[] = {&mu};
    double out[3];
    require(randist_fill_each(g, "poisson", params, (size_t[]){SIZE_MAX}, 1, out, 3),
            "took a stride of -1");
    require(fills > 10000, "was one of too few cases");
    randist_free(g), randist_free(single);
    printf("ok: %d fills with parameters for each element, on %s\n", fills, randist_simd());
    return 0;
}
