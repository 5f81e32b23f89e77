/* Single calls and short fills allocate nothing, from the first call on. */
#include "cases.h"

#include <randist/internal.h>
#include <stdlib.h>

#ifdef __GLIBC__
void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);
static volatile long allocations;

void *malloc(size_t size) { return allocations++, __libc_malloc(size); }
void *calloc(size_t count, size_t size) { return allocations++, __libc_calloc(count, size); }
void *realloc(void *old, size_t size) { return allocations++, __libc_realloc(old, size); }

enum { D = 16, WEIGHTS = 200 };
static randist_rng *g;
static double out[32 * D];
static float floats[32 * D];
static int faults;

static void expect_none_since(long before, const char *what) {
    if (allocations == before && randist_last_status() == RANDIST_OK) return;
    printf("FAILED: %ld allocations for %s [%s]\n", allocations - before, what,
           randist_last_error());
    faults++;
}

static void check_law(const Law *law) {
    const Case each = example_of(law);
    randist_dist *const dist = randist_dist_new(law->name, each.a, each.count);
    const size_t dimension = randist_dist_dimension(dist);
    const long before = allocations;
    for (size_t n = dimension; n <= 32; n += dimension) {
        law->single(g, each.a, law->d, out);
        law->fill(g, each.a, law->d, out, n);
        randist_fill(g, dist, out, n);
        randist_fill_f32(g, dist, floats, n);
        if (dimension == 1) randist_draw(g, dist);
        if (code_of(law)) randist_fortran_fill_f32(g, code_of(law), each.a, each.count, floats, n);
    }
    expect_none_since(before, law->name);
    randist_dist_free(dist);
}

/* Longer arrays than the examples', which stay for a while and then keep changing. */
static void check_arrays(void) {
    static double weights[WEIGHTS], p[D], matrix[D * D];
    const long before = allocations;
    for (int call = 0; call < 20; call++) {
        const double x = call < 10 ? 1 : call;
        for (int i = 0; i < WEIGHTS; i++) weights[i] = x + i;
        for (int i = 0; i < D; i++) p[i] = 1.0 / D, matrix[i * (D + 1)] = x + i;
        randist_multivariate_normal(g, weights, D, matrix, out);
        randist_multivariate_normal_cholesky(g, weights, D, matrix, out);
        randist_wishart(g, D + x, matrix, D, (double[D * D]){0});
        randist_dirichlet(g, weights, D, out);
        randist_multinomial(g, call, p, D, (int64_t *)out);
        randist_spherical_nd(g, D, out);
    }
    for (int call = 0; call < 20; call++) {
        weights[0] = call < 10 ? 1 : call;
        randist_categorical(g, weights, WEIGHTS);
    }
    expect_none_since(before, "longer arrays");
}

int main(void) {
    g = randist_new(NULL, 1);
    if (allocations == 0) return puts("FAILED: the library's allocations are not counted"), 1;
    for (const Law *law = LAWS; law < LAWS + COUNT(LAWS); law++) check_law(law);
    check_arrays();
    randist_free(g);
    printf("%s: %d laws allocate on %s\n", faults ? "FAILED" : "ok", faults, randist_simd());
    return faults != 0;
}
#else
int main(void) { return puts("SKIPPED: counting allocations needs the GNU C library"), 0; }
#endif
