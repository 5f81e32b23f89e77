/* randist_gsl.h. Run it twice: the second run carries on from the state that the first wrote. */
#include <gsl/gsl_randist.h>
#include <math.h>
#include <randist_gsl.h>
#include <stdio.h>
#include <string.h>

#define CHECK(condition)                                                                           \
    if (!(condition)) printf("line %d: %s\n", __LINE__, #condition), exit(1)

/* In gsl_unit.cpp. */
gsl_rng *made_elsewhere(void);

static char complaint[200];

static void remember(const char *reason, const char *file, int line, int code) {
    snprintf(complaint, sizeof complaint, "%s (%s:%d, %d)", reason, file, line, code);
}

static int complained_of(const char *words) {
    int found = strstr(complaint, words) != NULL;
    complaint[0] = 0;
    return found;
}

static void follows(const gsl_rng *r, randist_rng *g) {
    for (int i = 0; i < 1500; i++) {
        CHECK(gsl_rng_get(r) == randist_u64(g) >> 32);
        CHECK(gsl_rng_uniform(r) == randist_uniform(g, 0, 1));
    }
}

static void an_ordinary_generator(void) {
    gsl_rng *r = gsl_rng_alloc(randist_gsl_type), *other = made_elsewhere(), *clone;
    randist_rng *g = randist_new(NULL, 42), *twins[2];
    double squares = 0;
    gsl_rng_set(r, 42);
    follows(r, g);

    clone = gsl_rng_clone(r);
    CHECK(gsl_rng_memcpy(other, r) == GSL_SUCCESS);
    twins[0] = randist_clone(g), twins[1] = randist_clone(g);
    follows(r, g), follows(clone, twins[0]), follows(other, twins[1]);

    for (int i = 0; i < 200000; i++) squares += pow(gsl_ran_gaussian_ziggurat(r, 2), 2);
    /* Four standard errors. */
    CHECK(fabs(squares / 200000 - 4) < 0.051);
    CHECK(!randist_gsl_unwrap(r) && complained_of("not a result"));
    gsl_rng_free(r), gsl_rng_free(clone), gsl_rng_free(other);
    randist_free(g), randist_free(twins[0]), randist_free(twins[1]);
}

static void a_wrapped_generator(void) {
    randist_rng *g = randist_new("mt19937", 7), *twin = randist_clone(g);
    gsl_rng *r = randist_gsl_wrap(g), *clone;
    FILE *file = tmpfile();
    follows(r, twin);
    CHECK(randist_gamma(randist_gsl_unwrap(r), 0, 1, 3) == randist_gamma(twin, 0, 1, 3));
    follows(r, twin);

    gsl_rng_set(r, 1);
    CHECK(complained_of("cannot seed"));
    clone = gsl_rng_clone(r);
    CHECK(isfinite(gsl_ran_gaussian(clone, 1)) && complained_of("cannot copy"));
    gsl_rng_fwrite(file, r);
    follows(r, twin);
    rewind(file);
    gsl_rng_fread(file, r);
    gsl_rng_get(r);
    CHECK(complained_of("cannot copy or restore"));
    CHECK(!randist_gsl_wrap(NULL) && complained_of("NULL"));
    fclose(file);
    gsl_rng_free(r), gsl_rng_free(clone), randist_free(g), randist_free(twin);
}

static void a_restart(const char *path) {
    gsl_rng *r = gsl_rng_alloc(randist_gsl_type);
    randist_rng *g = randist_new(NULL, 5);
    FILE *file = fopen(path, "rb");
    if (file) {
        /* The layout is permanent: the seed, a count of words, and 512 words. */
        const uint64_t head[] = {5, 3000};
        CHECK(gsl_rng_fread(file, r) == GSL_SUCCESS && gsl_rng_size(r) == 514 * 8);
        CHECK(memcmp(gsl_rng_state(r), head, sizeof head) == 0);
        for (int i = 0; i < 3000; i++) randist_u64(g);
        follows(r, g);
    } else {
        gsl_rng_set(r, 5);
        follows(r, g);
        CHECK((file = fopen(path, "wb")) && gsl_rng_fwrite(file, r) == GSL_SUCCESS);
    }
    fclose(file);
    gsl_rng_free(r), randist_free(g);
}

int main(void) {
    gsl_set_error_handler(remember);
    an_ordinary_generator();
    a_wrapped_generator();
    a_restart("gsl.state");
    CHECK(complaint[0] == 0);
    return puts("ok") < 0;
}
