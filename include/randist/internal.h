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

/* == For Random.h ============================================================================== */

/**
 * Writes a uniform to `parts[0]`, and to `parts[1]` whatever a double cannot hold of it. Returns
 * 0, or anything else to fail.
 */
typedef int (*randist_dropin_uniform)(void *context, double *parts);

/**
 * For Random.h: the direction numbers of `avoidance`, 32 for each coordinate. Every object refers
 * to them, so that a program does not load with a library that is older than its header.
 */
extern const uint32_t randist_dropin_directions[192];

/**
 * For Random.h: the inverted bits of one variate of `law`, or 0 for a failure. The law takes as
 * many parameters as it has. `fast` holds the bits of `Code::options`.
 */
uint64_t randist_dropin_draw(uint64_t *engine,
                             int fast,
                             int law,
                             double *spare,
                             double p1,
                             double p2,
                             double p3,
                             double p4);

/**
 * For Random.h: as `randist_dropin_draw`, for a law of several values.
 */
randist_status randist_dropin_draw_vector(uint64_t *engine,
                                          int fast,
                                          int law,
                                          double *spare,
                                          double p1,
                                          double p2,
                                          double p3,
                                          double p4,
                                          double p5,
                                          double *out);

/**
 * For Random.h: `multinomial`, with `m` outcomes.
 */
randist_status randist_dropin_multinomial(uint64_t *engine,
                                          int fast,
                                          int n,
                                          const double *p,
                                          int *counts,
                                          int m);

/**
 * For Random.h: `corrDist`.
 */
randist_status randist_dropin_correlate(uint64_t *engine,
                                        int fast,
                                        double *spare,
                                        double rank_corr,
                                        double *x,
                                        size_t x_count,
                                        double *y,
                                        size_t y_count);

/**
 * For Random.h: one variate of avoidance, or of a law from a data file. One value comes back as
 * from `randist_dropin_draw`; several go to `out`.
 */
uint64_t randist_dropin_recall(uint64_t *engine,
                               int flags,
                               int law,
                               uint64_t *memory,
                               double *out,
                               int64_t count);

/**
 * For Random.h: makes one object's `memory` a copy of another's, or empty if `original` is NULL.
 */
randist_status randist_dropin_assign(uint64_t *memory, uint64_t *original);

/**
 * The `randist_dropin_` functions serve the two editions of Random.h, and are not for programs to
 * call. Their codes and the sizes of their arrays are in randist_dropin/support.h.
 *
 * Makes `engine` one of this `kind`, started from `seed`. `bits`, unless it is NULL, gets the
 * start of the Tausworthe register.
 */
randist_status randist_dropin_seed(uint64_t *engine, int kind, int64_t seed, uint32_t *bits);

/**
 * For Random.h: makes `engine` call a program's own generator.
 */
randist_status randist_dropin_attach(uint64_t *engine,
                                     randist_dropin_uniform uniform,
                                     void *context);

/**
 * For Random.h: `setState`. `stuck` says whether a part of the engine will never change.
 */
randist_status randist_dropin_set_state(uint64_t *engine,
                                        const uint64_t *words,
                                        size_t count,
                                        int *stuck);

/**
 * For Random.h: `getState`.
 */
randist_status randist_dropin_get_state(uint64_t *engine, uint64_t *words, size_t count);

/**
 * For Random.h: the next output, or if `bits` is 32, the engine's own 32-bit draw.
 */
uint64_t randist_dropin_step(uint64_t *engine, int bits);

/**
 * For Random.h: a jump of `c` or 2^e + c steps, or of a cycle.
 */
randist_status randist_dropin_jump(uint64_t *engine, int how, uint64_t e, uint64_t c);

/**
 * For Random.h: `min + (max - min) * (head + tail)`, in long double if `extended`.
 */
double randist_dropin_stretch(double min, double max, double head, double tail, int extended);

/**
 * For Random.h: steps a Tausworthe register of `n` bits, and returns them.
 */
int64_t randist_dropin_tausworthe(uint32_t *bits, uint32_t n);

/* == For the Fortran module ==================================================================== */

/**
 * For the Fortran module only: `randist_fortran_store` for a distribution without a callback.
 */
size_t randist_fortran_store_dist(const randist_dist *dist, uint64_t *words, size_t capacity);

/**
 * For the Fortran module only. The distribution in `words`; release it with `randist_dist_free`.
 */
randist_dist *randist_fortran_load_dist(const uint64_t *words, size_t count);

/**
 * For the Fortran module and the C++ headers only: the values of `randist_fill_each`, each rounded
 * and kept finite and inside its own support, as by `randist_fill_f32`.
 */
randist_status randist_fortran_fill_each_f32(randist_rng *rng,
                                             const char *name,
                                             const double *const *params,
                                             const size_t *strides,
                                             size_t count,
                                             float *out,
                                             size_t n);

/**
 * For the Fortran module and the C++ headers only: `randist_fill_f32` for a distribution whose
 * `count` parameters are numbers, as `randist_dist_new` takes them. `law` is the 32-bit FNV-1a
 * hash of its name. It allocates nothing.
 */
randist_status randist_fortran_fill_f32(randist_rng *rng,
                                        uint32_t law,
                                        const double *params,
                                        size_t count,
                                        float *out,
                                        size_t n);

/**
 * For the Fortran module only. Returns how many words hold a copy of the generator, or 0 on
 * failure, and stores them if `capacity` is at least that. They own no memory, can be copied
 * within this process, and must be aligned to 16 bytes.
 */
size_t randist_fortran_store(const randist_rng *rng, uint64_t *words, size_t capacity);

/**
 * For the Fortran module only. A handle to the generator in `words`, which must stay as they are
 * until `randist_fortran_close`. It is not for `randist_free`.
 */
randist_rng *randist_fortran_open(uint64_t *words, size_t count);

/**
 * For the Fortran module only. Ends the use of an open handle. Returns NULL if `words` now hold
 * the generator. Otherwise they are spent, and the result is an ordinary handle to store and free.
 */
randist_rng *randist_fortran_close(randist_rng *rng, uint64_t *words);

/**
 * For the Fortran module only. 1 if the handle of a generator that stayed in its words can draw
 * from the catalogue without being opened and closed, for as long as the words do not move.
 */
int randist_fortran_is_direct(const randist_rng *rng);

/**
 * For the Fortran module only. The last error's message, cut or padded with blanks to `length`.
 */
void randist_fortran_message(char *text, size_t length);

/**
 * For the Fortran module only. Replaces each value by a function of it, or by NaN where that
 * fails. The functions, from 0, are the pdf, log_pdf, cdf, sf, quantile, log_cdf, log_sf and isf.
 */
void randist_fortran_evaluate(const uint64_t *words,
                              size_t count,
                              int which,
                              double *values,
                              size_t n,
                              randist_status *status);

/**
 * For the Fortran module only: `randist_fill_keyed` of `n` doubles. The generator is in `words` if
 * there are any; or else is `rng`; or else has these `names` and this `seed`.
 */
void randist_fortran_fill_keyed(const uint64_t *words,
                                size_t count,
                                const randist_rng *rng,
                                const char *names,
                                uint64_t seed,
                                const uint64_t *dist_words,
                                size_t dist_count,
                                const uint64_t *streams,
                                size_t stream_count,
                                uint64_t first,
                                void *out,
                                size_t n,
                                randist_status *status);

/**
 * For the Fortran module only: `randist_fortran_store` for a Sobol sequence.
 */
size_t randist_fortran_store_sobol(const randist_sobol *sobol, uint64_t *words, size_t capacity);

/**
 * For the Fortran module only: `randist_sobol_fill` of `n` doubles, from the sequence in `words`.
 */
void randist_fortran_sobol_fill(const uint64_t *words,
                                size_t count,
                                uint64_t first,
                                void *out,
                                size_t n,
                                randist_status *status);

#ifdef __cplusplus
}
#endif

#endif
