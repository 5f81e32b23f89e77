/* draws WORK ENGINE COUNT: makes COUNT values between two marks, for estimate.py to trace. */
#include <randist.h>
#include <stdlib.h>
#include <string.h>

enum { MOST = 4096 };
static uint64_t words[MOST];
static double values[MOST];

/* No compiler emits this hint, and it does nothing. */
#define MARK() __asm__ __volatile__("sevl" ::: "memory")
#define WORK(name, ...)                                                                            \
    if (strcmp(work, name) == 0) {                                                                 \
        MARK();                                                                                    \
        __VA_ARGS__;                                                                               \
        MARK();                                                                                    \
        return randist_last_status() == RANDIST_OK;                                                \
    }
#define ONE_BY_ONE(draw)                                                                           \
    for (size_t i = 0; i < n; i++) values[i] = draw

static int draw(const char *work, randist_rng *g, size_t n) {
    WORK("words", randist_u64_fill(g, words, n))
    WORK("uniform", randist_uniform_fill(g, 0, 1, values, n))
    WORK("normal", randist_normal_fill(g, 1, 2, values, n))
    WORK("lognormal", randist_lognormal_fill(g, 0, 1, 2, values, n))
    WORK("gamma", randist_gamma_fill(g, 0, 1, 2.5, values, n))
    WORK("single uniform", ONE_BY_ONE(randist_uniform(g, 0, 1)))
    WORK("single normal", ONE_BY_ONE(randist_normal(g, 1, 2)))
    WORK("single gamma", ONE_BY_ONE(randist_gamma(g, 0, 1, 2.5)))
    return 0;
}

int main(int argc, char **argv) {
    const size_t count = argc == 4 ? strtoul(argv[3], NULL, 10) : 0;
    randist_rng *g = count > 0 && count <= MOST ? randist_new(argv[2], 1) : NULL;
    /* The first pass takes what a program does only once. */
    const int is_done = g && draw(argv[1], g, count) && draw(argv[1], g, count);
    randist_free(g);
    return is_done ? EXIT_SUCCESS : EXIT_FAILURE;
}
