/* Every law of the catalogue, with ordinary, degenerate, extreme and invalid parameters. */
#ifndef CASES_H
#define CASES_H

#include <float.h>
#include <math.h>
#include <randist.h>
#include <stdio.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
enum { MOST_PARAMETERS = 16 };

typedef struct {
    const char *name;
    /* For each number: real, integer, dimension, or part of a vector, of counts or of a matrix. */
    const char *forms;
    double example[MOST_PARAMETERS];
    /* The length of its vectors. */
    size_t d;
    void (*single)(randist_rng *, const double *a, size_t d, void *out);
    void (*fill)(randist_rng *, const double *a, size_t d, void *out, size_t n);
} Law;

#include "laws.inc"

typedef struct {
    const Law *law;
    size_t count;
    double a[MOST_PARAMETERS];
} Case;

/* Many are where the library changes its way of drawing, and their neighbours. */
static const double REALS[] = {0,       1,           0x1p-1074,   DBL_MIN, 1e-300,
                               1e-100,  0x1p-201,    0x1p-200,    1e-30,   1e-12,
                               1e-9,    1e-7,        1e-3,        0.015,   0x1p-6,
                               0.06,    0.125,       0.2,         0.25,    0.5,
                               0.9,     1 - 0x1p-53, 1 + 0x1p-52, 2,       3.141592653589793,
                               7,       15.9,        16,          32,      128,
                               700,     1e6,         1e15,        1e30,    1e39,
                               0x1p200, 0x1p201,     1e100,       1e200,   1e305,
                               DBL_MAX, INFINITY,    NAN};
static const double INTEGERS[] = {0,    1,   2,          5,      31,     64,     65,     129, 300,
                                  5000, 1e6, 0x1p28 - 1, 0x1p28, 0x1p52, 0x1p53, 0x1p54, 9e18};
static const double DIMENSIONS[] = {1, 2, 3, 4, 7};

static uint64_t chance_state = 1;

/* From 0 to `count - 1`, by a congruential generator, so that the cases owe nothing to the library.
 */
static inline size_t chance(size_t count) {
    chance_state = chance_state * 6364136223846793005u + 1442695040888963407u;
    return (size_t)(chance_state >> 33) % count;
}

static inline size_t choices(char form, const double **values) {
    if (form == 'c') form = 'i';
    *values = form == 'i' ? INTEGERS : form == 'd' ? DIMENSIONS : REALS;
    return form == 'i' ? COUNT(INTEGERS) : form == 'd' ? COUNT(DIMENSIONS) : COUNT(REALS);
}

static inline Case example_of(const Law *law) {
    Case each = {law, strlen(law->forms), {0}};
    memcpy(each.a, law->example, sizeof each.a);
    return each;
}

/* Several numbers changed at once. A matrix is scaled whole, and a vector may be made to add up to
 * 1, since few would be valid otherwise. */
static inline Case random_case(const Law *law) {
    Case each = example_of(law);
    const double *values, unit = REALS[chance(COUNT(REALS))];
    double sum = 0;
    for (size_t i = 0; i < each.count; i++) {
        const char form = law->forms[i];
        const size_t count = choices(form, &values);
        if (form == 'm')
            each.a[i] *= unit;
        else if (chance(4))
            each.a[i] = values[chance(count)] * (form == 'd' || chance(5) ? 1 : -1);
        if (form == 'v') sum += each.a[i];
    }
    if (chance(2))
        for (size_t i = 0; i < each.count; i++) each.a[i] /= law->forms[i] == 'v' ? sum : 1;
    return each;
}

/* Visits each law's example; that with each number in turn made each value of its kind, of either
 * sign; and `random` cases more. */
static inline void each_case(void (*visit)(const Case *), int random) {
    for (const Law *law = LAWS; law < LAWS + COUNT(LAWS); law++) {
        Case each = example_of(law);
        visit(&each);
        for (size_t i = 0; i < each.count; i++) {
            const double *values;
            const size_t count = choices(law->forms[i], &values);
            for (size_t k = 0; k < (law->forms[i] == 'd' ? 1 : 2) * count; k++) {
                each.a[i] = k < count ? values[k] : -values[k - count];
                visit(&each);
            }
            each.a[i] = law->example[i];
        }
        for (int k = 0; k < random && each.count > 1; k++) {
            each = random_case(law);
            visit(&each);
        }
    }
}

static inline void print_case(const Case *each) {
    printf("%s(", each->law->name);
    for (size_t i = 0; i < each->count; i++) printf("%s%.17g", i ? ", " : "", each->a[i]);
    printf(")");
}

/* How `randist_fortran_fill_f32` knows the law; 0 for the vector kind, which it does not know. */
static inline uint32_t code_of(const Law *law) {
    const int is_rotation = strcmp(law->name, "uniform_rotation") == 0;
    uint32_t hash = 2166136261u;
    for (const char *c = law->name; *c; c++) hash = (hash ^ (unsigned char)*c) * 16777619u;
    return strpbrk(law->forms, "dvcm") || is_rotation ? 0 : hash;
}

#endif
