/* randist: random variates for Monte Carlo simulation. C99 and C++98.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Generated from src/ffi by `make header`.
 *
 * Pointers: each is NULL or valid for its stated length, and arrays do not overlap. NULL with
 * length 0 is an empty array. A handle comes from this library and is not yet freed.
 *
 * Failure: a call returns a status, NULL, NaN or INT64_MIN (0 where the result is unsigned), sets
 * randist_last_error() and randist_last_status(), and leaves its generator and output untouched.
 * NaN is never a valid parameter.
 *
 * Threads: a generator belongs to one thread at a time. Distributions can be shared. */

#ifndef RANDIST_H
#define RANDIST_H

#include <stddef.h>
#include <stdint.h>

/* A generator: an engine, a method and a position. */
typedef struct randist_rng randist_rng;

/* A distribution with its parameters. It never changes. */
typedef struct randist_dist randist_dist;

/**
 * `RANDIST_OK`, or one of the `RANDIST_ERROR_*` codes. Later releases may add codes.
 */
typedef int randist_status;

/**
 * Success.
 */
#define RANDIST_OK 0

/**
 * An argument breaks a rule.
 */
#define RANDIST_ERROR_ARGUMENT 1

/**
 * This engine, method or distribution cannot do what was asked.
 */
#define RANDIST_ERROR_UNSUPPORTED 2

/**
 * A result does not fit its type, or a finite sequence is used up.
 */
#define RANDIST_ERROR_RANGE 3

/**
 * The request is too large to allocate.
 */
#define RANDIST_ERROR_MEMORY 4

/**
 * A file cannot be read or written.
 */
#define RANDIST_ERROR_IO 5

/**
 * A data set or checkpoint is malformed.
 */
#define RANDIST_ERROR_DATA 6

/**
 * A callback, the hardware or the operating system failed to deliver.
 */
#define RANDIST_ERROR_SOURCE 7

/**
 * An iteration did not converge, or a sampler never accepted.
 */
#define RANDIST_ERROR_CONVERGENCE 8

/**
 * A fault in the library. Please report it.
 */
#define RANDIST_ERROR_INTERNAL 9

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The message of this thread's last failed call, or "". It names the function, the parameter, its
 * value and the rule. A call that succeeds leaves it alone; the next failure overwrites it.
 */
const char *randist_last_error(void);

/**
 * The status of this thread's last failed call, or `RANDIST_OK`.
 */
randist_status randist_last_status(void);

/**
 * Forgets this thread's last error, so that one check can follow many draws.
 */
void randist_clear_error(void);

/**
 * The instruction set in use: "scalar", "avx2" or "avx512". The environment variable
 * `RANDIST_SIMD`, read once, caps it. All of them give the same values.
 */
const char *randist_simd(void);

/**
 * The version of the library that is running, as "major.minor.patch".
 */
const char *randist_version(void);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* RANDIST_H */
