/* The generator's C functions: what they add to the Rust API, which tests/engines covers. */
#include <math.h>
#include <randist.h>
#include <stdio.h>
#include <string.h>

static int failures;

static void expect(int holds, const char *text, int line) {
    if (!holds) {
        fprintf(stderr, "FAILED at line %d: %s (%s)\n", line, text, randist_last_error());
        failures++;
    }
    randist_clear_error();
}

static int last_error_is(randist_status status, const char *words) {
    return randist_last_status() == status && strstr(randist_last_error(), words);
}

#define EXPECT(condition) expect(condition, #condition, __LINE__)
#define REFUSED(failed, kind, words) EXPECT((failed) && last_error_is(RANDIST_ERROR_##kind, words))

/* Whether `copy`, which this frees, draws what `rng` does. */
static int carries_on(randist_rng *rng, randist_rng *copy) {
    int same = copy != NULL;
    for (int i = 0; same && i < 100; i++) same = randist_u32(rng) == randist_u32(copy);
    randist_free(copy);
    return same;
}

static void listing(void) {
    const size_t count = randist_engine_count();
    EXPECT(count >= 40 && !strcmp(randist_engine_name(0), "ars7"));
    REFUSED(!randist_engine_name(count), ARGUMENT, "index");
    for (size_t i = 0; i < count; i++) EXPECT(*randist_engine_description(randist_engine_name(i)));
    EXPECT(randist_engine_output_bits(NULL) == 32 && randist_engine_output_bits("ansi_rand") == 15);
    EXPECT(randist_engine_state_words("lfsr258") == 5);
    EXPECT(randist_engine_state_words("entropy") == 0);
    EXPECT(randist_engine_period_log2("randu") == 29);
    EXPECT(isnan(randist_engine_period_log2("entropy")));
    EXPECT(randist_engine_jumps_ahead("kiss") == 1 && randist_engine_jumps_back("ran1") == 0);
    EXPECT(randist_engine_is_recommended(NULL) == 1 && randist_engine_is_recommended("randu") == 0);
    EXPECT(randist_engine_last_stream(NULL) == UINT64_MAX);
    REFUSED(randist_engine_output_bits("mt") == -1, ARGUMENT, "mt19937");
    REFUSED(!randist_new("", 1), ARGUMENT, "randist_new: engine");
}

static void seeds_and_states(void) {
    uint64_t seed = 0, words[9] = {0};
    randist_rng *rng = randist_from_entropy(NULL);
    EXPECT(randist_get_seed(rng, &seed) == RANDIST_OK);
    EXPECT(carries_on(rng, randist_new("ars7", seed)));
    EXPECT(randist_get_state(rng, NULL, 0) == 9);
    EXPECT(randist_get_state(rng, words, 8) == 9 && !(words[0] | words[1] | words[2]));
    EXPECT(carries_on(rng, randist_from_state(NULL, words, randist_get_state(rng, words, 9))));
    EXPECT(carries_on(rng, randist_clone(rng)));
    REFUSED(randist_set_method(rng, "fast2"), ARGUMENT, "fast1");
    EXPECT(!strcmp(randist_get_method(rng), "fast1") && !strcmp(randist_get_engine(rng), "ars7"));
    REFUSED(!randist_from_state("jkiss", (uint64_t[]){1, 0, 3, 4}, 4), ARGUMENT, "words[1] = 0");
    REFUSED(!randist_new_stream("lfsr88", 1, UINT64_MAX), ARGUMENT, "index");
    randist_free(rng);
}

static void checkpoints(void) {
    char text[512], cut[512];
    const char *path = "generator.checkpoint";
    randist_rng *rng = randist_new_stream("philox4x32", 1, 2);
    const size_t length = randist_save(rng, NULL, 0);
    EXPECT(randist_save(rng, text, sizeof text) == length && strlen(text) == length);
    for (size_t capacity = 1; capacity <= length; capacity++) {
        memset(cut, '#', sizeof cut);
        EXPECT(randist_save(rng, cut, capacity) == length && cut[capacity] == '#');
        EXPECT(strlen(cut) == capacity - 1 && !strncmp(cut, text, capacity - 1));
        REFUSED(!randist_load(cut), DATA, capacity == 1 ? "empty" : "truncated");
    }
    EXPECT(carries_on(rng, randist_load(text)));
    text[20] = '\xff';
    REFUSED(!randist_load(text), DATA, "altered");
    EXPECT(randist_save_file(rng, path) == RANDIST_OK && carries_on(rng, randist_load_file(path)));
    EXPECT(remove(path) == 0);
    REFUSED(!randist_load_file(path), IO, path);
    randist_free(rng);
}

/* Counts up from 1, and fails rather than pass 4. */
static int count_to_four(uint64_t *words, size_t n, void *context) {
    uint64_t *last = context;
    for (size_t i = 0; i < n; i++) words[i] = ++*last;
    return *last > 4 ? 7 : 0;
}

static void callbacks(void) {
    uint64_t last = 0, words[3];
    randist_rng *rng = randist_from_callback(count_to_four, &last);
    EXPECT(randist_u64_fill(rng, words, 3) == RANDIST_OK && words[2] == 3 && last == 3);
    REFUSED(randist_u64_fill(rng, words, 3), SOURCE, "returned 7");
    EXPECT(words[0] == 1 && words[1] == 2 && words[2] == 3);
    REFUSED(isnan(randist_normal(rng, 0, 1)), SOURCE, "randist_normal");
    REFUSED(randist_jump_ahead(rng, 1), UNSUPPORTED, "cannot jump");
    REFUSED(!randist_save(rng, NULL, 0), UNSUPPORTED, "no state");
    REFUSED(!randist_from_callback(NULL, &last), ARGUMENT, "NULL");
    randist_free(rng);
}

int main(void) {
    listing();
    seeds_and_states();
    checkpoints();
    callbacks();
    if (!failures) puts("the generator's C functions are right");
    return failures != 0;
}
