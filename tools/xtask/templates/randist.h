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
 * Threads: a generator belongs to one thread at a time. Distributions can be shared.
 *
 * Inlining: an optimising GCC or Clang compiles the cheapest draws into the caller, with the same
 * values. Define RANDIST_NO_INLINE to call the library every time.
 *
 * Sections:
$CONTENTS
 */

#ifndef RANDIST_H
#define RANDIST_H

#include <stddef.h>
#include <stdint.h>

/* The version of this header. randist_version() gives that of the library that is running. */
$VERSION

#ifdef __cplusplus
extern "C" {
#endif

/* A generator: an engine, a method and a position. */
typedef struct randist_rng randist_rng;

/* A distribution with its parameters. It never changes. */
typedef struct randist_dist randist_dist;

/* Sobol's sequence in some dimension, plain or scrambled. It never changes. */
typedef struct randist_sobol randist_sobol;

$DECLARATIONS

#ifdef __cplusplus
}
#endif

#include "randist/inline.h"
#include "randist/internal.h"

#endif
