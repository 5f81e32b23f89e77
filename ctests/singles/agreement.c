/* Single calls and short fills give the values of one long fill, whose vector code uses no cache,
 * and refuse the same parameters: whether those are fixed, take turns or keep changing. */
#include "cases.h"

#include <randist/internal.h>
#include <stdlib.h>

/* LONG variates make a fill long for every law, and REPEATS bring parameters into the cache. */
enum { LONG = 320, REPEATS = 40, ROOM = 9 * LONG };
static randist_rng *g;
static int faults, cases;

static void expect(int holds, const Case *each, const char *what) {
    if (holds || ++faults > 20) return;
    printf("FAILED: %s of ", what);
    print_case(each);
    printf(" on %s [%s]\n", randist_simd(), randist_last_error());
}

static void object_fill(randist_rng *rng, const randist_dist *dist, void *out, size_t n) {
    if (randist_dist_is_discrete(dist))
        randist_fill_i64(rng, dist, out, n);
    else
        randist_fill(rng, dist, out, n);
}

static void check_refusal(const Case *each) {
    double out[9];
    randist_clear_error();
    each->law->single(g, each->a, each->law->d, out);
    expect(randist_last_status() == RANDIST_ERROR_ARGUMENT, each, "the single call's refusal");
    for (size_t n = 0; n <= 6; n += 6) {
        randist_clear_error();
        each->law->fill(g, each->a, each->law->d, out, n);
        expect(randist_last_status() == RANDIST_ERROR_ARGUMENT, each, "the fill's refusal");
    }
}

enum { SINGLE, FILL, OBJECT, DRAW, DOUBLES, FLOATS, FLOATS_BY_CODE, WAYS };
static const char *const NAMES[WAYS] = {
    "single calls",       "short fills",  "an object's short fills",
    "randist_draw",       "double fills", "an object's float fills",
    "float fills by code"};

/* Draws `n` values of `size` bytes in one way, and returns that size. */
static size_t draw(int way, const Case *each, const randist_dist *dist, void *out, size_t n) {
    const Law *law = each->law;
    const size_t step = randist_dist_dimension(dist);
    double *values = out;
    for (size_t i = 0; i < n && way == SINGLE; i += step)
        law->single(g, each->a, law->d, values + i);
    for (size_t i = 0; i < n && way == DRAW; i++) values[i] = randist_draw(g, dist);
    if (way == FILL) law->fill(g, each->a, law->d, out, n);
    if (way == OBJECT) object_fill(g, dist, out, n);
    if (way == DOUBLES) randist_fill(g, dist, out, n);
    if (way == FLOATS) randist_fill_f32(g, dist, out, n);
    if (way == FLOATS_BY_CODE)
        randist_fortran_fill_f32(g, code_of(law), each->a, each->count, out, n);
    return way >= FLOATS ? sizeof(float) : sizeof(double);
}

/* One way, in pieces of one variate and more, against the long fill from the same state. */
static void compare(int way, const Case *each, const randist_dist *dist, size_t variates) {
    static double whole[ROOM], pieces[ROOM];
    const size_t dimension = randist_dist_dimension(dist);
    randist_rng *const start = randist_clone(g), *const end = randist_clone(g);
    size_t size = 0;
    randist_clear_error();
    if (way >= FLOATS)
        randist_fill_f32(start, dist, (float *)whole, LONG * dimension);
    else if (way >= DRAW)
        randist_fill(start, dist, whole, LONG * dimension);
    else
        object_fill(start, dist, whole, LONG * dimension);
    const randist_status status = randist_last_status();
    randist_clear_error();
    for (size_t done = 0, piece; done < variates; done += piece) {
        piece = chance(2) ? 1 : 1 + chance(variates - done);
        size = draw(way, each, dist, (char *)pieces + done * dimension * size, piece * dimension);
    }
    expect(randist_last_status() == status, each, NAMES[way]);
    if (status == RANDIST_OK) {
        expect(memcmp(whole, pieces, variates * dimension * size) == 0, each, NAMES[way]);
        randist_skip(end, dist, variates);
    }
    expect(randist_u64(end) == randist_u64(g), each, "the state after");
    randist_free(start);
    randist_free(end);
}

static void check(const Case *each, int first_way, int last_way, size_t variates) {
    randist_dist *const dist = randist_dist_new(each->law->name, each->a, each->count);
    cases++;
    if (!dist) check_refusal(each);
    for (int way = first_way; dist && way <= last_way; way++) {
        if (way == DRAW && randist_dist_dimension(dist) > 1) continue;
        if (way != FLOATS_BY_CODE || code_of(each->law)) compare(way, each, dist, variates);
    }
    randist_dist_free(dist);
}

static void check_fixed(const Case *each) {
    const int way = FILL + (int)chance(WAYS - 1);
    check(each, SINGLE, SINGLE, REPEATS);
    check(each, way, way, REPEATS);
}

/* `sets` variations of the example take turns, one variate at a time. */
static void check_turns(const Law *law, int sets, int calls) {
    for (int call = 0; call < calls; call++) {
        Case each = example_of(law);
        const double turn = call % sets, factor = 1 + turn / sets / 4;
        for (size_t i = 0; i < each.count; i++) {
            const char form = law->forms[i];
            if (form == 'i') each.a[i] += turn;
            if (form == 'r' || form == 'm' || (form == 'v' && law->forms[0] != 'i'))
                each.a[i] *= factor;
        }
        check(&each, SINGLE, SINGLE, 1);
    }
}

int main(void) {
    g = randist_new(NULL, 1);
    each_case(check_fixed, 100);
    /* A 32-bit engine, stopped in the middle of a word; and one that is never read ahead. */
    const char *const engines[] = {NULL, "mt19937", "drand48"};
    for (size_t i = 0; i < COUNT(engines); i++) {
        randist_free(g);
        if (!(g = randist_new(engines[i], 2))) return puts(randist_last_error()), EXIT_FAILURE;
        randist_u32(g);
        for (const Law *law = LAWS; law < LAWS + COUNT(LAWS); law++) {
            const Case example = example_of(law);
            check(&example, SINGLE, WAYS - 1, LONG);
            if (i > 0) continue;
            check_turns(law, 3, 100);
            check_turns(law, 20, 400);
            check_turns(law, 100, 100);
        }
    }
    randist_free(g);
    printf("%s: %d faults in %d cases on %s\n", faults ? "FAILED" : "ok", faults, cases,
           randist_simd());
    return faults != 0;
}
