/* No draw and no function of any law raises invalid, divide-by-zero or overflow, or disturbs the
 * caller's flags and traps; and callbacks run in the caller's environment. misuse.c watches the
 * remaining functions. */
#define _GNU_SOURCE
#include "../safety/watch.h"
#include "cases.h"

#include <randist/internal.h>

enum { LONG = 100, ROOM = 9 * LONG, PARALLEL = 1 << 17 };
static randist_rng *fast, *tails, *classics[2];
static double out[PARALLEL];
static float floats[ROOM];
static const Case *current;
static const char *current_calls;
static int faults, watches;

static void describe(void) {
    printf("%s of ", current_calls);
    print_case(current);
    printf(" on %s", randist_simd());
}

static void complain(const char *fault) {
    if (!fault || ++faults > 60) return;
    printf("FAILED: ");
    describe();
    printf(" %s\n", fault);
}

#define WATCH(label, ...)                                                                          \
    do {                                                                                           \
        current_calls = label, watches++;                                                          \
        start_watch();                                                                             \
        __VA_ARGS__;                                                                               \
        complain(end_watch());                                                                     \
    } while (0)

/* An engine whose words are mostly those that reach farthest into the tails. */
static int extreme_words(uint64_t *words, size_t n, void *context) {
    static const uint64_t HIGH[] = {0, UINT64_MAX, UINT64_C(1) << 63, UINT64_MAX >> 1};
    static const uint64_t LOW[] = {0, 1, 2040, 2043, 2047, 4095};
    (void)context;
    if (controls() != watched_controls) complain("ran the engine under other traps");
    for (size_t i = 0; i < n; i++)
        words[i] = chance(4) ? (HIGH[chance(4)] & ~UINT64_C(4095)) | LOW[chance(6)] : chance_state;
    return 0;
}

static void single_calls(randist_rng *g, const Case *each, int calls) {
    for (int i = 0; i < calls; i++) each->law->single(g, each->a, each->law->d, out);
}

static void fills(randist_rng *g, const Case *each, const randist_dist *dist, size_t variates) {
    const size_t n = variates * randist_dist_dimension(dist);
    each->law->fill(g, each->a, each->law->d, out, n);
    randist_fill(g, dist, out, n);
    randist_fill_f32(g, dist, floats, n);
    if (randist_dist_is_discrete(dist)) randist_fill_i64(g, dist, (int64_t *)out, n);
    if (n == 1) randist_draw(g, dist);
    if (code_of(each->law))
        randist_fortran_fill_f32(g, code_of(each->law), each->a, each->count, floats, n);
}

static void functions(const randist_dist *dist) {
    static const double POINTS[] = {0, 1, -1e300, DBL_MIN, INFINITY}, LEVELS[] = {0, 0.5, 1};
    for (size_t i = 0; i < COUNT(POINTS); i++) {
        randist_pdf(dist, POINTS[i]), randist_log_pdf(dist, POINTS[i]);
        randist_cdf(dist, POINTS[i]), randist_sf(dist, POINTS[i]);
        randist_log_cdf(dist, POINTS[i]), randist_log_sf(dist, POINTS[i]);
    }
    for (size_t i = 0; i < COUNT(LEVELS); i++) randist_quantile(dist, LEVELS[i]);
    randist_isf(dist, DBL_MIN);
    randist_cdf_fill(dist, POINTS, out, COUNT(POINTS));
    randist_isf_fill(dist, LEVELS, out, COUNT(LEVELS));
    randist_mean(dist), randist_variance(dist), randist_mode(dist);
    randist_support(dist, out, out + 1);
}

/* The normal's do not mask traps, if its parameters are tame. */
static void inverses(const randist_dist *dist) {
    static const double LEVELS[] = {NAN, -1, 0, 5e-324, DBL_MIN, 1e-20, 0.01, 0.5, 0.99, 1, 2};
    for (size_t i = 0; i < COUNT(LEVELS); i++)
        randist_quantile(dist, LEVELS[i]), randist_isf(dist, LEVELS[i]);
}

static int is_example(const Case *each) {
    return memcmp(each->a, each->law->example, sizeof each->a) == 0;
}

/* Some classic algorithms take time in proportion to a count. */
static int is_prompt(const Case *each, const randist_dist *dist) {
    for (size_t i = 0; i < each->count; i++)
        if (each->a[i] > 5000 && (each->law->forms[i] == 'i' || randist_dist_is_discrete(dist)))
            return 0;
    return 1;
}

static void visit(const Case *each) {
    randist_dist *dist;
    current = each;
    WATCH("the object", dist = randist_dist_new(each->law->name, each->a, each->count));
    WATCH("single calls", single_calls(fast, each, dist ? 20 : 1));
    if (!dist) return;
    WATCH("short fills", fills(fast, each, dist, 1), fills(fast, each, dist, 5));
    WATCH("draws in the tails", single_calls(tails, each, 30), fills(tails, each, dist, 1));
    WATCH("long fills", fills(fast, each, dist, LONG), fills(tails, each, dist, LONG));
    for (int i = 0; i < 2 && is_prompt(each, dist); i++)
        WATCH("classic draws", single_calls(classics[i], each, 2),
              fills(classics[i], each, dist, 1));
    if (strcmp(each->law->name, "normal") == 0) WATCH("inverses", inverses(dist));
    /* These mask traps whatever the parameters are, so a share of the cases will do. */
    if (is_example(each) || chance(8) == 0) WATCH("functions", functions(dist));
    randist_dist_free(dist);
}

/* A density that divides by zero, unless that would trap. */
static double careless(double x, void *context) {
    volatile double zero = 0;
    if (controls() != watched_controls) complain("ran a callback under other traps");
    if (context && stance == CLEAN) zero = 1 / zero;
    return x;
}

static double integrand(const double *x, size_t n, void *context) {
    return careless(x[n - 1], context);
}

/* Threads, derived laws and callbacks, over a law whose vector code raises invalid. */
static void visit_others(void) {
    static Case heavy;
    const double zero = 0, one = 1;
    randist_estimate estimate;
    for (const Law *law = LAWS; strcmp((heavy = example_of(law++)).law->name, "student_t");) {
    }
    heavy.a[0] = 1, current = &heavy;
    randist_dist *const base = randist_dist_new("student_t", heavy.a, 1), *derived[2];
    WATCH("threads", randist_fill_parallel(fast, base, out, PARALLEL, 3));
    WATCH("derived laws", derived[0] = randist_dist_truncated(base, 0, INFINITY),
          derived[1] = randist_dist_mixture((const randist_dist *[]){base, derived[0]},
                                            (double[]){0, 1}, 2));
    for (int i = 0; i < 2; i++) {
        WATCH("derived laws", randist_draw(fast, derived[i]), functions(derived[i]),
              randist_fill_f32(fast, derived[i], floats, LONG));
        WATCH("a density", randist_user_density(classics[i], careless, NULL, 0, 1, 0, 1));
        randist_dist_free(derived[i]);
    }
    randist_dist_free(base);
    for (int way = 0; way < 2; way++) {
        current_calls = "a callback";
        start_watch();
        if (way)
            randist_user_density(fast, careless, out, 0, 1, 0, 1);
        else
            randist_integrate(fast, integrand, out, &zero, &one, 1, 100, &estimate);
        const char *const fault = end_watch();
        if (stance != CLEAN)
            complain(fault);
        else if (!fault || !strstr(fault, "zero"))
            complain("lost the callback's own flag");
    }
}

int main(void) {
    describe_call = describe;
    fast = randist_new(NULL, 1);
    tails = randist_from_callback(extreme_words, NULL);
    for (int i = 0; i < 2; i++)
        randist_set_method(classics[i] = randist_new(NULL, 1), i ? "classic2017" : "classic2000");
    for (int wanted = CLEAN; wanted < STANCES && !faults && take_stance(wanted); wanted++) {
        each_case(visit, wanted == CLEAN ? 300 : 0);
        visit_others();
    }
    printf("%s: %d faults in %d watches on %s\n", faults ? "FAILED" : "ok", faults, watches,
           randist_simd());
    return faults != 0;
}
