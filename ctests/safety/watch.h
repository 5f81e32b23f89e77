/* Watches the floating-point environment around calls of the library. Needs _GNU_SOURCE. */
#ifndef WATCH_H
#define WATCH_H

#include <fenv.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define WATCHED_EXCEPTIONS (FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW)

/* How the caller stands: no flag raised, all raised, or with traps on. */
enum { CLEAN, FLAGGED, TRAPPING, STANCES };
static int stance;
static unsigned watched_controls;
/* Prints what is being called. */
static void (*describe_call)(void);

/* The control registers, without their flags. */
static inline unsigned controls(void) {
#ifdef __x86_64__
    unsigned short x87;
    __asm__ __volatile__("fnstcw %0" : "=m"(x87));
    return (__builtin_ia32_stmxcsr() & ~0x3fu) << 16 | x87;
#else
    return (unsigned)fegetexcept() << 16 | (unsigned)fegetround() >> 16;
#endif
}

static inline void on_trap(int signal_number) {
    (void)signal_number;
    printf("FAILED: a floating-point trap in ");
    describe_call();
    printf("\n");
    fflush(stdout);
    _Exit(EXIT_FAILURE);
}

/* False, loudly, if this processor cannot stand so. */
static inline int take_stance(int wanted) {
    signal(SIGFPE, on_trap);
    feclearexcept(FE_ALL_EXCEPT);
    stance = wanted;
    if (wanted == TRAPPING && feenableexcept(WATCHED_EXCEPTIONS) == -1)
        return puts("SKIPPED: this processor has no floating-point traps"), 0;
    fedisableexcept(WATCHED_EXCEPTIONS);
    return 1;
}

static inline void start_watch(void) {
    feclearexcept(WATCHED_EXCEPTIONS);
    if (stance == FLAGGED) feraiseexcept(WATCHED_EXCEPTIONS);
    if (stance == TRAPPING) feenableexcept(WATCHED_EXCEPTIONS);
    watched_controls = controls();
}

/* What the calls since `start_watch` did wrong, or NULL. */
static inline const char *end_watch(void) {
    const int flags = fetestexcept(WATCHED_EXCEPTIONS), is_same = controls() == watched_controls;
    if (stance == TRAPPING) fedisableexcept(WATCHED_EXCEPTIONS);
    if (!is_same) return "changed a control word";
    if (stance == FLAGGED) return flags == WATCHED_EXCEPTIONS ? NULL : "cleared the caller's flags";
    if (flags & FE_INVALID) return "raised invalid";
    return flags & FE_DIVBYZERO ? "raised divide-by-zero" : flags ? "raised overflow" : NULL;
}

#endif
