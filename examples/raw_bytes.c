/* Writes an engine's bits to standard output without end, for a battery of statistical tests:
 *
 *     raw_bytes ENGINE [SEED [MODE [COUNT]]] | dieharder -g 200 -a
 *
 * MODE is one of
 *     words    the 64-bit words that samplers use (the default)
 *     native   the engine's own outputs, packed end to end, with no hash to hide a weak engine
 *     streams  a word from each of COUNT neighbouring streams in turn
 *     seeds    a word from each of COUNT neighbouring seeds in turn
 */
#include <errno.h>
#include <randist.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_GENERATORS = 1024, RUN = 512 };

static void fail(const char *message) {
    fprintf(stderr, "raw_bytes: %s\n", message);
    exit(1);
}

static void check(randist_status status) {
    if (status != RANDIST_OK) fail(randist_last_error());
}

static uint64_t number(const char *text) {
    char *end;
    errno = 0;
    const uint64_t value = strtoull(text, &end, 10);
    if (errno || *end || *text < '0' || *text > '9') fail("SEED and COUNT are whole numbers");
    return value;
}

/* RUN words from `rng`, made of its native outputs with the first in the lowest bits. */
static void packed_outputs(randist_rng *rng, uint64_t *words) {
    static uint64_t outputs[64 * RUN], waiting;
    static int waiting_bits;
    const int bits = randist_engine_output_bits(randist_get_engine(rng));
    const size_t count = (size_t)(64 * RUN - waiting_bits + bits - 1) / (size_t)bits;
    check(randist_native_fill(rng, outputs, count));
    for (size_t i = 0; i < count; i++) {
        waiting |= outputs[i] << waiting_bits;
        waiting_bits += bits;
        if (waiting_bits >= 64) {
            *words++ = waiting;
            waiting_bits -= 64;
            waiting = waiting_bits ? outputs[i] >> (bits - waiting_bits) : 0;
        }
    }
}

int main(int argc, char **argv) {
    static randist_rng *rngs[MOST_GENERATORS];
    static uint64_t out[MOST_GENERATORS * RUN];
    if (argc < 2 || argc > 5)
        fail("usage: raw_bytes ENGINE [SEED [words|native|streams|seeds [COUNT]]]");
    const uint64_t seed = argc > 2 ? number(argv[2]) : 1;
    const char *mode = argc > 3 ? argv[3] : "words";
    const int native = !strcmp(mode, "native");
    const int streams = !strcmp(mode, "streams"), seeds = !strcmp(mode, "seeds");
    if (!native && !streams && !seeds && strcmp(mode, "words"))
        fail("MODE is words, native, streams or seeds");
    if (argc > 4 && !streams && !seeds) fail("COUNT goes with streams or seeds");
    const uint64_t count = argc > 4 ? number(argv[4]) : streams || seeds ? 16 : 1;
    if (count < 1 || count > MOST_GENERATORS) fail("COUNT is from 1 to 1024");

    for (uint64_t i = 0; i < count; i++) {
        rngs[i] = randist_new_stream(argv[1], seeds ? seed + i : seed, streams ? i : 0);
        if (!rngs[i]) fail(randist_last_error());
    }
    do {
        for (uint64_t i = 0; i < count; i++) {
            uint64_t run[RUN];
            if (native)
                packed_outputs(rngs[i], run);
            else
                check(randist_u64_fill(rngs[i], run, RUN));
            for (size_t j = 0; j < RUN; j++) out[j * count + i] = run[j];
        }
    } while (fwrite(out, RUN * sizeof *out, count, stdout) == count);

    /* A reader that has had enough closes the pipe. */
    if (errno != EPIPE) fail(strerror(errno));
    for (uint64_t i = 0; i < count; i++) randist_free(rngs[i]);
    return 0;
}
