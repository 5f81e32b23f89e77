/* Checks that count their failures, for the C clients of the statistics functions. */
#include <math.h>
#include <randist.h>
#include <stdio.h>
#include <string.h>

static int failures;

static void check(int holds, const char *text, int line) {
    if (!holds) {
        fprintf(stderr, "line %d: %s (last error: %s)\n", line, text, randist_last_error());
        failures++;
    }
}

#define CHECK(condition) check(condition, #condition, __LINE__)
#define CLOSE(got, want) CHECK(fabs((got) - (want)) <= 1e-10 * fabs(want))
#define REFUSED(condition, status, words)                                                          \
    CHECK((condition) && randist_last_status() == (status) && strstr(randist_last_error(), words))
