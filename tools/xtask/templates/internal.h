/* What randist's own Random.h and Fortran module call. randist.h includes this file. Nothing here
 * is for programs to use. C99 and C++98.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Generated from src/ffi by `make header`. */

#ifndef RANDIST_INTERNAL_H
#define RANDIST_INTERNAL_H

#ifdef __cplusplus
extern "C" {
#endif

$DECLARATIONS

#ifdef __cplusplus
}
#endif

#endif
