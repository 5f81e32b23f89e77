/* Drives randist's distributions with streams of Intel's MKL. Link with -lmkl_rt. */
#include <math.h>
#include <mkl_vsl.h>
#include <randist.h>
#include <stdio.h>
#include <stdlib.h>

enum { N = 100000, WORKERS = 4 };
static const double SHAPE = 2.5;
static double values[WORKERS][N];

/* Each word needs 64 uniform bits. MKL gives those from MT2203, MT19937, SFMT19937, MCG59, ARS5
   and Philox. From MCG31, R250, MRG32K3A and WH it refuses, which fails the draw. */
static int fill_from_mkl(uint64_t *words, size_t n, void *stream) {
    while (n > 0) {
        const MKL_INT part = n < 1048576 ? (MKL_INT)n : 1048576; /* MKL_INT may have 32 bits */
        const int status = viRngUniformBits64(VSL_RNG_METHOD_UNIFORMBITS64_STD, stream, part,
                                              (unsigned MKL_INT64 *)words);
        if (status != VSL_STATUS_OK) return status;
        words += part, n -= (size_t)part;
    }
    return 0;
}

static void draw_gammas(MKL_INT engine, MKL_UINT seed, double *out) {
    VSLStreamStatePtr stream;
    if (vslNewStream(&stream, engine, seed) != VSL_STATUS_OK) {
        fputs("MKL has no such stream\n", stderr);
        exit(1);
    }
    randist_rng *rng = randist_from_callback(fill_from_mkl, stream);
    if (randist_gamma_fill(rng, 0, 1, SHAPE, out, N) != RANDIST_OK) {
        fprintf(stderr, "%s\n", randist_last_error());
        exit(1);
    }
    randist_free(rng);
    vslDeleteStream(&stream);
}

/* MT2203 is a family of 6,024 engines, so that each worker can have its own. */
static int workers_are_sound(void) {
    int sound = 1;
    for (int w = 0; w < WORKERS; w++) draw_gammas(VSL_BRNG_MT2203 + w, 2017, values[w]);
    for (int w = 0; w < WORKERS; w++) {
        const double *own = values[w], *next = values[(w + 1) % WORKERS];
        double mean = 0, correlation = 0;
        for (int i = 0; i < N; i++) {
            mean += own[i] / N;
            correlation += (own[i] - SHAPE) * (next[i] - SHAPE) / (SHAPE * N);
        }
        printf("gamma(%g) on MT2203 + %d: mean %.4f, correlation with the next %+.4f\n", SHAPE, w,
               mean, correlation);
        sound &= fabs(mean - SHAPE) < 5 * sqrt(SHAPE / N) && fabs(correlation) < 5 / sqrt(N);
    }
    return sound;
}

/* randist has SFMT19937 too, and seeds it as MKL does, which gives a check of every value. */
static int twin_agrees(void) {
    int same = 0;
    randist_rng *twin = randist_new("sfmt19937", 2017);
    draw_gammas(VSL_BRNG_SFMT19937, 2017, values[0]);
    for (int i = 0; i < N; i++) same += values[0][i] == randist_gamma(twin, 0, 1, SHAPE);
    randist_free(twin);
    printf("gamma(%g) on SFMT19937: %d of %d values match\n", SHAPE, same, N);
    return same == N;
}

int main(void) { return workers_are_sound() && twin_agrees() ? 0 : 1; }
