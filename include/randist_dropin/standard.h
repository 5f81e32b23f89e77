// The standard headers that the files of this folder use. A public header includes this before it
// hides the program's macros, so the standard library sees those as it does under the original.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_STANDARD_H
#define RANDIST_DROPIN_STANDARD_H

// The original leads to every one of these. Any other would take names from programs: <cstring>
// has `index`, and `using namespace std` exposes the rest.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <new>
#include <stddef.h>
#include <stdexcept>
#include <stdint.h>
#include <vector>
#if __cplusplus >= 201103L
#include <cstdint>
#endif

#ifdef __has_include
#if __has_include(<sys/single_threaded.h>)
#include <sys/single_threaded.h>
#define RANDIST_DROPIN_ONE_THREAD (__libc_single_threaded != 0)
#endif
#endif
#ifndef RANDIST_DROPIN_ONE_THREAD
#define RANDIST_DROPIN_ONE_THREAD false
#endif

#endif
