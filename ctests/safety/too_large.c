/* Requests that need more memory than there is must fail with RANDIST_ERROR_MEMORY, not abort.
 * Each is repeated with more and more room, so that each of its allocations is refused in turn. */
#include <malloc.h>
#include <randist.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

enum { SIDE = 256, N = SIDE * SIDE, STEP = N * sizeof(double) / 2 };
static double values[N], rising[N], identity[N], x[N], y[N];
static int64_t whole[N];
static const randist_dist *parts[N];
static int faults;

/* From here on, the process can map `room` more bytes than it has. */
static void allow(size_t room) {
    struct rlimit limit;
    unsigned long pages;
    getrlimit(RLIMIT_AS, &limit);
    limit.rlim_cur = limit.rlim_max;
    setrlimit(RLIMIT_AS, &limit);
    FILE *file = fopen("/proc/self/statm", "r");
    if (!file || fscanf(file, "%lu", &pages) != 1 || fclose(file)) exit(1);
    limit.rlim_cur = pages * (rlim_t)sysconf(_SC_PAGESIZE) + room;
    if (setrlimit(RLIMIT_AS, &limit)) exit(1);
    randist_clear_error();
}

static void expect(int holds, const char *call) {
    if (holds) return;
    printf("FAILED: %s [%s]\n", call, randist_last_error());
    faults++;
}

static int is_refused(void) { return randist_last_status() == RANDIST_ERROR_MEMORY; }

#define SQUEEZE(call)                                                                              \
    do {                                                                                           \
        size_t room = 0;                                                                           \
        do allow(room += STEP), call;                                                              \
        while (is_refused() && room < 400 * STEP);                                                 \
        expect(randist_last_status() == RANDIST_OK, #call " never succeeded");                     \
        refusals += room / STEP - 1;                                                               \
    } while (0)
#define SQUEEZE_DIST(call) SQUEEZE(randist_dist_free(call))

static double first(const double *sample, size_t n, void *context) {
    return (void)n, (void)context, sample[0];
}

int main(void) {
    randist_rng *g = randist_new(NULL, 1);
    randist_dist *normal = randist_dist_new("normal", (double[]){0, 1}, 2), *sample;
    randist_estimate estimate;
    randist_test test;
    size_t refusals = 0;
    FILE *file = fopen("too_large.data", "w");
    /* Large blocks then always come from the system, and go back to it. */
    if (!file || !mallopt(M_MMAP_THRESHOLD, STEP / 4)) return 1;
    randist_unit_open_fill(g, values, N);
    fputs("row value\n", file);
    for (int i = 0; i < N; i++) {
        rising[i] = i / (N - 1.0), identity[i] = i % (SIDE + 1) == 0, whole[i] = i,
        parts[i] = normal;
        x[i] = y[i] = values[i];
        fprintf(file, "%d %f\n", i, values[i]);
    }
    fclose(file);
    sample = randist_dist_sample(values, N, 1);

    SQUEEZE_DIST(randist_dist_new("categorical", values, N));
    SQUEEZE_DIST(randist_dist_new("dirichlet", values, N));
    SQUEEZE_DIST(randist_dist_empirical(rising, rising, N));
    SQUEEZE_DIST(randist_dist_empirical_discrete(whole, values, N));
    SQUEEZE_DIST(randist_dist_piecewise_linear(rising, values, N));
    SQUEEZE_DIST(randist_dist_sample(values, N, 2));
    SQUEEZE_DIST(randist_dist_stochastic_interpolation(values, N, 2));
    SQUEEZE_DIST(randist_dist_multivariate_normal(values, SIDE, identity));
    SQUEEZE_DIST(randist_dist_multivariate_normal_cholesky(values, SIDE, identity));
    SQUEEZE_DIST(randist_dist_mixture(parts, values, N));
    SQUEEZE_DIST(randist_dist_from_file("empirical_discrete", "too_large.data", 0));
    SQUEEZE_DIST(randist_fit("weibull", values, N, "a", (double[]){0}, 1));
    SQUEEZE_DIST(randist_fit_regression("exponential", values, N, NULL, NULL, 0));
    SQUEEZE(randist_read_column("too_large.data", 2, 1, x, N));
    SQUEEZE(randist_read_named_column("too_large.data", "value", x, N));
    SQUEEZE(randist_spherical_nd(g, N, x));
    SQUEEZE(randist_dirichlet(g, values, N, x));
    SQUEEZE(randist_choose(g, INT64_MAX, whole, N));
    SQUEEZE(randist_fill_without_replacement(g, sample, x, N));
    SQUEEZE(randist_corr_dist(g, 0.5, x, y, N));
    SQUEEZE(randist_test_ks(normal, values, N, &test));
    SQUEEZE(randist_test_chi_square(normal, values, N, 0, 0, &test));
    SQUEEZE(randist_test_serial(values, N, 1, 0, &test));
    SQUEEZE(randist_bootstrap(g, first, NULL, values, N, 1, 2, &estimate));
    SQUEEZE(randist_jackknife(first, NULL, values, N, N / 4, &estimate));
    SQUEEZE(randist_fill_parallel(g, normal, x, N, 4));
    expect(refusals > 20, "the limit on memory has no effect");

    printf("%s: %zu refusals for want of memory\n", faults ? "FAILED" : "ok", refusals);
    return faults != 0;
}
