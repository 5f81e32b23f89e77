/* Prints the bits of every distribution, on the engine named or the default. The other programs in
 * this folder must print the same. */
#include <inttypes.h>
#include <randist.h>
#include <stdio.h>
#include <string.h>

enum { COUNT = 144 };
static randist_rng *g;
static double x[COUNT];

static void show(const char *name, const void *values) {
    uint64_t bits[COUNT];
    memcpy(bits, values, sizeof bits);
    puts(name);
    for (int i = 0; i < COUNT; i++) printf("%016" PRIX64 "\n", bits[i]);
}

static void show_dist(const char *name, randist_dist *dist) {
    randist_fill(g, dist, x, COUNT);
    randist_dist_free(dist);
    show(name, x);
}

static double ramp(double at, void *context) {
    (void)context;
    return at;
}

int main(int argc, char **argv) {
    const double points[] = {0, 1, 2, 0.5, 3, 4, 1, 1.5, 5, 2, 4, 4.5}, shares[] = {1, 3, 2};
    randist_dist *parts[2];
    int64_t whole[COUNT];
    g = randist_new_stream(argc > 1 ? argv[1] : NULL, 2024, 3);
#include "laws_c.inc"

    show_dist("empirical", randist_dist_empirical((double[]){0, 1, 4}, (double[]){0, 0.75, 1}, 3));
    show_dist("empirical_discrete",
              randist_dist_empirical_discrete((int64_t[]){7, -2, 9}, shares, 3));
    show_dist("piecewise_linear", randist_dist_piecewise_linear((double[]){0, 1, 4}, shares, 3));
    show_dist("sample", randist_dist_sample(points, 12, 2));
    show_dist("stochastic_interpolation", randist_dist_stochastic_interpolation(points, 12, 2));
    show_dist("user_density", randist_dist_user_density(ramp, NULL, 0, 2, 0, 2));
    parts[0] = randist_dist_new("gamma", (double[]){0, 1, 2.5}, 3);
    parts[1] = randist_dist_truncated(parts[0], 1, 2);
    show_dist("mixture", randist_dist_mixture((const randist_dist *const *)parts, shares, 2));
    show_dist("truncated", parts[1]);
    randist_dist_free(parts[0]);
    randist_avoidance_fill(g, 3, x, COUNT);
    show("avoidance", x);
    randist_choose_weighted(g, x, COUNT, whole, COUNT);
    whole[0] = randist_pick(g, x, COUNT);
    show("weighted", whole);
    randist_choose(g, 1000, whole, COUNT);
    show("choose", whole);
    randist_shuffle(g, whole, COUNT, sizeof *whole);
    show("shuffle", whole);
    randist_corr_dist(g, 0.5, x, x + COUNT / 2, COUNT / 2);
    show("corr_dist", x);

    randist_free(g);
    fputs(randist_last_error(), stderr);
    return randist_last_status();
}
