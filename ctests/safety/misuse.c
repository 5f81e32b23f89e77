/* Gives every exported function bad arguments, one at a time. Each call must fail as the header
 * says: with its failure value and a message, and with the generator and the output untouched.
 * With a method as its argument, it checks instead that no call, good or bad, raises a
 * floating-point exception or disturbs the caller's flags and traps. */
#define _GNU_SOURCE
#include "watch.h"

#include <math.h>
#include <randist.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DATA = 4000, WATCHED = 16 };
static randist_rng *g, *start;
static randist_dist *continuous, *discrete, *sample, *joint;
static double data[DATA], data_with_nan[DATA], other[DATA], spare[2];
static double out[DATA] __attribute__((aligned(16)));
static uint64_t engine[19], memory[6], *stored_rng, stored_dist[64];
static size_t stored_rng_count, stored_dist_count;
static randist_sobol *sobol;
static uint64_t *stored_sobol;
static size_t stored_sobol_count;
static char checkpoint[1000];
static int calls, faults;
static const char *method, *current_call;

static int some_bits(uint64_t *words, size_t n, void *context) {
    (void)context;
    return randist_u64_fill(g, words, n);
}
static double level(double x, void *context) { return (void)x, (void)context, 1; }
static double first(const double *x, size_t n, void *context) {
    return (void)n, (void)context, x[0];
}
static int half(void *context, double *parts) {
    return (void)context, parts[0] = 0.5, parts[1] = 0, 0;
}

static int is_last_status(randist_status status) { return status == randist_last_status(); }

static void describe(void) { printf("%s", current_call); }

static void prepare(const char *call) {
    randist_free(g);
    g = randist_clone(start);
    randist_dropin_seed(engine, 2, 1, NULL);
    memcpy(out, data, WATCHED * sizeof *out);
    memcpy(other, data, WATCHED * sizeof *other);
    randist_clear_error();
    calls++, current_call = call;
    if (method) randist_set_method(g, method), start_watch();
}

static void expect(int holds, const char *call, const char *otherwise) {
    if (holds) return;
    printf("FAILED: %s %s [%s]\n", call, otherwise, randist_last_error());
    faults++;
}

/* Whether the environment is what is being checked. */
static int check_environment(void) {
    const char *const fault = method ? end_watch() : NULL;
    expect(!fault, current_call, fault);
    return method != NULL;
}

static void check_success(void) {
    if (!check_environment()) expect(randist_last_status() == RANDIST_OK, current_call, "failed");
}

static void check_refusal(const char *function, int gave_failure_value) {
    const char *const call = current_call;
    const randist_status status = randist_last_status();
    /* Those that serve Random.h name its functions instead. */
    const char *name = strstr(function, "_dropin_") ? "" : function;
    char now[sizeof checkpoint];
    if (check_environment()) return;
    expect(status != RANDIST_OK, call, "set no error");
    if (status == RANDIST_OK) return;
    expect(status != RANDIST_ERROR_INTERNAL, call, "panicked");
    expect(gave_failure_value, call, "did not return its failure value");
    expect(strncmp(randist_last_error(), name, strlen(name)) == 0, call, "is not named");
    expect(memcmp(out, data, WATCHED * sizeof *out) == 0, call, "wrote to its output");
    expect(memcmp(other, data, WATCHED * sizeof *other) == 0, call, "wrote to its second output");
    randist_save(g, now, sizeof now);
    expect(strcmp(now, checkpoint) == 0, call, "moved the generator");
}

#define ACCEPTS(...) prepare(#__VA_ARGS__), __VA_ARGS__, check_success()
#define SURVIVES(...)                                                                              \
    if (!method)                                                                                   \
    prepare(#__VA_ARGS__), __VA_ARGS__,                                                            \
        expect(randist_last_status() != RANDIST_ERROR_INTERNAL, #__VA_ARGS__, "panicked")
#define REFUSES(function, ...) prepare(#__VA_ARGS__), check_refusal(#function, __VA_ARGS__)

static void call_everything(void) {
#include "misuse_calls.inc"
}

int main(int count, char **arguments) {
    FILE *file = fopen("misuse.data", "w");
    if (!file || fputs("x y\n1 2\n3 4\n", file) < 0 || fclose(file)) return 1;
    start = randist_new(NULL, 1);
    randist_unit_open_fill(start, data, DATA);
    memcpy(data_with_nan, data, sizeof data);
    data_with_nan[1] = NAN;
    continuous = randist_dist_new("normal", (double[]){0.5, 1}, 2);
    discrete = randist_dist_new("poisson", (double[]){4}, 1);
    joint = randist_dist_new("multivariate_normal", (double[]){0, 0, 2, 1, 1, 2}, 6);
    sample = randist_dist_sample(data, DATA, 1);
    randist_save(start, checkpoint, sizeof checkpoint);
    randist_save_file(start, "misuse.checkpoint");
    stored_rng_count = randist_fortran_store(start, NULL, 0);
    stored_rng = malloc(stored_rng_count * sizeof *stored_rng);
    randist_fortran_store(start, stored_rng, stored_rng_count);
    stored_dist_count = randist_fortran_store_dist(continuous, stored_dist, 64);
    sobol = randist_sobol_new(3, NULL);
    stored_sobol_count = randist_fortran_store_sobol(sobol, NULL, 0);
    stored_sobol = malloc(stored_sobol_count * sizeof *stored_sobol);
    randist_fortran_store_sobol(sobol, stored_sobol, stored_sobol_count);

    describe_call = describe;
    method = count > 1 ? arguments[1] : NULL;
    call_everything();
    for (int wanted = FLAGGED; method && wanted < STANCES && take_stance(wanted); wanted++)
        call_everything();

    free(stored_sobol);
    randist_sobol_free(sobol);
    free(stored_rng);
    randist_dist_free(continuous);
    randist_dist_free(discrete);
    randist_dist_free(sample);
    randist_dist_free(joint);
    randist_free(start);
    randist_free(g);
    printf("%s: %d faults in %d calls\n", faults ? "FAILED" : "ok", faults, calls);
    return faults != 0;
}
