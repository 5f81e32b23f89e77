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
 *   Errors, and facts about the library
 *   Generators
 *   Raw bits
 *   Jumps and checkpoints
 *   Many streams from one generator
 *   The list of engines
 *   Distributions of one value
 *   Distributions of vectors, and of weights
 *   Distributions from data or a density
 *   Shuffles and subsets
 *   Distribution objects
 *   Densities, quantiles and moments
 *   Sobol points and Latin hypercubes
 *   Number-theoretic sequences
 *   Truncation, mixtures, fitting, tests and integration
 */

#ifndef RANDIST_H
#define RANDIST_H

#include <stddef.h>
#include <stdint.h>

/* The version of this header. randist_version() gives that of the library that is running. */
#define RANDIST_VERSION_MAJOR 1
#define RANDIST_VERSION_MINOR 1
#define RANDIST_VERSION_PATCH 0
#define RANDIST_VERSION_STRING "1.1.0"

#ifdef __cplusplus
extern "C" {
#endif

/* A generator: an engine, a method and a position. */
typedef struct randist_rng randist_rng;

/* A distribution with its parameters. It never changes. */
typedef struct randist_dist randist_dist;

/* Sobol's sequence in some dimension, plain or scrambled. It never changes. */
typedef struct randist_sobol randist_sobol;

/* == Errors, and facts about the library ======================================================= */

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
 * The instruction set in use: "scalar", "neon", "avx2" or "avx512". The environment variable
 * `RANDIST_SIMD`, read once, caps it. All of them give the same values.
 */
const char *randist_simd(void);

/**
 * The version of the library that is running, as "major.minor.patch".
 */
const char *randist_version(void);

/* == Generators ================================================================================ */

/**
 * The caller's own engine. It stores 64 uniform bits in each of `words[0]` to `words[n - 1]` and
 * returns 0, or returns anything else to fail the draw with `RANDIST_ERROR_SOURCE`. So does a
 * draw from its own generator, or from a clone of that.
 */
typedef int (*randist_engine_fn)(uint64_t *words, size_t n, void *context);

/**
 * A generator on the named engine, or on "ars7" if `engine` is NULL. Any seed will do: it is
 * hashed to a good state. Returns NULL on failure. Release it with `randist_free`.
 */
randist_rng *randist_new(const char *engine, uint64_t seed);

/**
 * Stream `index` of a seed. Streams of one seed do not overlap, and stream 0 is `randist_new`.
 * The index goes up to `randist_engine_last_stream`: on the default engine, any index works.
 */
randist_rng *randist_new_stream(const char *engine, uint64_t seed, uint64_t index);

/**
 * A generator with a seed from the operating system. `randist_get_seed` reports it, so that the
 * run can be repeated with `randist_new`.
 */
randist_rng *randist_from_entropy(const char *engine);

/**
 * A generator from the engine's published state words, one to an element and unhashed, or from
 * the words of `randist_get_state`. A state in which the engine would be stuck is an error.
 */
randist_rng *randist_from_state(const char *engine, const uint64_t *words, size_t count);

/**
 * A generator on the caller's own engine. `fill` runs on the thread that draws, and is asked for
 * no more words than are used. Clones share `context`, which must outlive them all, and
 * nothing locks it. Such a generator cannot jump or be saved.
 */
randist_rng *randist_from_callback(randist_engine_fn fill, void *context);

/**
 * An independent copy that will draw the same values, or NULL on failure.
 */
randist_rng *randist_clone(const randist_rng *rng);

/**
 * Releases a generator. NULL is ignored.
 */
void randist_free(randist_rng *rng);

/**
 * Chooses how later variates are made: "fast1" (the default), "classic2017" or "classic2000".
 */
randist_status randist_set_method(randist_rng *rng, const char *method);

/**
 * The name of the generator's engine, valid until the generator is freed. NULL on failure.
 */
const char *randist_get_engine(const randist_rng *rng);

/**
 * The name of the generator's method, a constant string. NULL on failure.
 */
const char *randist_get_method(const randist_rng *rng);

/**
 * Stores the seed that the generator started from. An error if it was made from state words, or
 * if its engine has no state.
 */
randist_status randist_get_seed(const randist_rng *rng, uint64_t *seed);

/**
 * Returns how many words describe the engine's position, or 0 on failure, and stores them if
 * `capacity` is at least that. `randist_from_state` carries on from them. They leave out the
 * method and any spare value; `randist_save` holds everything.
 */
size_t randist_get_state(const randist_rng *rng, uint64_t *words, size_t capacity);

/* == Raw bits ================================================================================== */

/**
 * 32 uniform bits: on a 32-bit engine, its next output. On failure it returns 0 and sets the
 * last status.
 */
uint32_t randist_u32(randist_rng *rng);

/**
 * 64 uniform bits: a 64-bit engine's next output, or a 32-bit engine's next two, low then high.
 * The small congruential engines, "mwc" and "mrg32k3a" give a hash of outputs. On failure it returns
 * 0 and sets the last status.
 */
uint64_t randist_u64(randist_rng *rng);

/**
 * The engine's next output as its authors define it, of `randist_engine_output_bits` bits: the
 * unit that jumps count. On failure it returns 0 and sets the last status.
 */
uint64_t randist_native(randist_rng *rng);

/**
 * The same values as `n` calls of `randist_u32`.
 */
randist_status randist_u32_fill(randist_rng *rng, uint32_t *out, size_t n);

/**
 * The same values as `n` calls of `randist_u64`.
 */
randist_status randist_u64_fill(randist_rng *rng, uint64_t *out, size_t n);

/**
 * The same values as `n` calls of `randist_native`.
 */
randist_status randist_native_fill(randist_rng *rng, uint64_t *out, size_t n);

/* == Jumps and checkpoints ===================================================================== */

/**
 * Writes a checkpoint: one line of ASCII, with no spaces or newline, that holds the whole
 * generator. As `snprintf` does, it stores at most `capacity` bytes, the terminator included, and
 * returns the length of the whole line; so NULL and 0 ask for the length. Returns 0 on failure:
 * an engine with no state has no checkpoint.
 */
size_t randist_save(const randist_rng *rng, char *text, size_t capacity);

/**
 * The generator that `randist_save` described. White space around the text is ignored. Text that
 * is cut short, altered or of a newer version gives NULL and `RANDIST_ERROR_DATA`.
 */
randist_rng *randist_load(const char *text);

/**
 * Writes a checkpoint to a file. Whenever the program is stopped, the file holds either what it
 * held before or the whole new line.
 */
randist_status randist_save_file(const randist_rng *rng, const char *path);

/**
 * Loads the checkpoint in a file. Returns NULL with `RANDIST_ERROR_IO` if the file cannot be read,
 * and with `RANDIST_ERROR_DATA` if it holds no sound checkpoint.
 */
randist_rng *randist_load_file(const char *path);

/**
 * Moves ahead by `n` native outputs (see `randist_native`), in logarithmic time. The shuffled
 * engines step instead, up to 2^30 outputs. No jump touches a spare value.
 */
randist_status randist_jump_ahead(randist_rng *rng, uint64_t n);

/**
 * Undoes `randist_jump_ahead`. The shuffled engines cannot.
 */
randist_status randist_jump_back(randist_rng *rng, uint64_t n);

/**
 * Moves ahead by 2^e + c native outputs, for any `e`.
 */
randist_status randist_jump_ahead_pow2(randist_rng *rng, uint64_t e, uint64_t c);

/**
 * Undoes `randist_jump_ahead_pow2`.
 */
randist_status randist_jump_back_pow2(randist_rng *rng, uint64_t e, uint64_t c);

/**
 * Moves ahead by a whole period, after which the same outputs follow. An error where the period
 * is not known.
 */
randist_status randist_jump_cycle(randist_rng *rng);

/* == Many streams from one generator =========================================================== */

/**
 * Makes the generator equal to `randist_new_stream` of its engine and seed, jumped ahead by
 * `position` native outputs. It keeps its method, and allocates nothing. Only a counter engine can
 * seek. One that was made from state words keeps their key.
 */
randist_status randist_seek(randist_rng *rng, uint64_t stream, uint64_t position);

/**
 * Stores the stream and the position from which `randist_seek` carries on. They leave out a
 * classic method's spare value, and the places in the avoidance and Tausworthe sequences.
 */
randist_status randist_tell(const randist_rng *rng, uint64_t *stream, uint64_t *position);

/**
 * For each of `count` stream indices in turn, writes that stream's variates number `first` to
 * `first + each - 1`: those of `randist_new_stream`, `randist_skip` and `randist_fill`. So `out`
 * takes `count * each * randist_dist_dimension(dist)` values. It needs a counter engine and
 * `fast1`. It does not change the generator, so threads can share one.
 */
randist_status randist_fill_keyed(const randist_rng *rng,
                                  const randist_dist *dist,
                                  const uint64_t *streams,
                                  size_t count,
                                  uint64_t first,
                                  size_t each,
                                  double *out);

/* == The list of engines ======================================================================= */

/**
 * How many engines `randist_engine_name` lists. Later releases may add more.
 */
size_t randist_engine_count(void);

/**
 * The name of engine `index`, a constant string, or NULL past the last. Engine 0 is the default.
 * Besides these, a name such as "lcg(16807,0,2^31-1)" selects any linear congruential generator.
 */
const char *randist_engine_name(size_t index);

/**
 * One line on an engine, a constant string. NULL for an unknown name. Here and below, a NULL
 * `engine` is the default.
 */
const char *randist_engine_description(const char *engine);

/**
 * The width of one native output, the unit that jumps count. -1 for an unknown name.
 */
int randist_engine_output_bits(const char *engine);

/**
 * The base-2 logarithm of the period, in native outputs. NaN if the period or the name is unknown.
 */
double randist_engine_period_log2(const char *engine);

/**
 * How many words its published state or seed has, for `randist_from_state`: 0 for an engine that
 * has no state, and so cannot be seeded or saved. -1 for an unknown name.
 */
int randist_engine_state_words(const char *engine);

/**
 * 1 if the engine jumps ahead in logarithmic time, otherwise 0. -1 for an unknown name.
 */
int randist_engine_jumps_ahead(const char *engine);

/**
 * 1 if the engine jumps back, otherwise 0. -1 for an unknown name.
 */
int randist_engine_jumps_back(const char *engine);

/**
 * The largest index that `randist_new_stream` takes. For an unknown name it returns 0 and sets
 * the last status.
 */
uint64_t randist_engine_last_stream(const char *engine);

/**
 * 1 if the engine is fit for new work; 0 if it is here to replay old results, or to teach. -1 for
 * an unknown name.
 */
int randist_engine_is_recommended(const char *engine);

/* == Distributions of one value ================================================================ */

/**
 * The arcsine distribution, which piles up at both ends of an interval.
 *
 * - `min`: lower end
 * - `max`: upper end; `max >= min`
 */
double randist_arcsine(randist_rng *rng, double min, double max);

/**
 * The same values as `count` calls of `randist_arcsine`.
 */
randist_status randist_arcsine_fill(randist_rng *rng,
                                    double min,
                                    double max,
                                    double *out,
                                    size_t count);

/**
 * The beta distribution, stretched to an interval.
 *
 * - `v`: first shape; `v > 0`
 * - `w`: second shape; `w > 0`
 * - `min`: lower end
 * - `max`: upper end; `max >= min`
 */
double randist_beta(randist_rng *rng, double v, double w, double min, double max);

/**
 * The same values as `count` calls of `randist_beta`.
 */
randist_status randist_beta_fill(randist_rng *rng,
                                 double v,
                                 double w,
                                 double min,
                                 double max,
                                 double *out,
                                 size_t count);

/**
 * The Cauchy (Lorentz) distribution.
 *
 * - `a`: location
 * - `b`: half width at half height; `b >= 0`
 */
double randist_cauchy(randist_rng *rng, double a, double b);

/**
 * The same values as `count` calls of `randist_cauchy`.
 */
randist_status randist_cauchy_fill(randist_rng *rng, double a, double b, double *out, size_t count);

/**
 * The chi-square distribution.
 *
 * - `df`: degrees of freedom; `df > 0`
 */
double randist_chi_square(randist_rng *rng, double df);

/**
 * The same values as `count` calls of `randist_chi_square`.
 */
randist_status randist_chi_square_fill(randist_rng *rng, double df, double *out, size_t count);

/**
 * The distribution whose density is one arch of a cosine.
 *
 * - `min`: lower end
 * - `max`: upper end; `max >= min`
 */
double randist_cosine(randist_rng *rng, double min, double max);

/**
 * The same values as `count` calls of `randist_cosine`.
 */
randist_status randist_cosine_fill(randist_rng *rng,
                                   double min,
                                   double max,
                                   double *out,
                                   size_t count);

/**
 * The distribution whose density falls logarithmically from the centre of an interval.
 *
 * - `min`: lower end
 * - `max`: upper end; `max >= min`
 */
double randist_double_log(randist_rng *rng, double min, double max);

/**
 * The same values as `count` calls of `randist_double_log`.
 */
randist_status randist_double_log_fill(randist_rng *rng,
                                       double min,
                                       double max,
                                       double *out,
                                       size_t count);

/**
 * The Erlang distribution: a sum of exponential variates.
 *
 * - `b`: mean of each term; `b >= 0`
 * - `c`: number of terms; `c >= 1`
 */
double randist_erlang(randist_rng *rng, double b, int64_t c);

/**
 * The same values as `count` calls of `randist_erlang`.
 */
randist_status randist_erlang_fill(randist_rng *rng,
                                   double b,
                                   int64_t c,
                                   double *out,
                                   size_t count);

/**
 * The exponential distribution.
 *
 * - `a`: location
 * - `b`: scale (not rate); `b >= 0`
 */
double randist_exponential(randist_rng *rng, double a, double b);

/**
 * The same values as `count` calls of `randist_exponential`.
 */
randist_status randist_exponential_fill(randist_rng *rng,
                                        double a,
                                        double b,
                                        double *out,
                                        size_t count);

/**
 * The distribution of the smallest extreme value.
 *
 * - `a`: location
 * - `b`: scale; `b >= 0`
 */
double randist_extreme_value(randist_rng *rng, double a, double b);

/**
 * The same values as `count` calls of `randist_extreme_value`.
 */
randist_status randist_extreme_value_fill(randist_rng *rng,
                                          double a,
                                          double b,
                                          double *out,
                                          size_t count);

/**
 * The F distribution.
 *
 * - `v`: degrees of freedom of the numerator; `v > 0`
 * - `w`: degrees of freedom of the denominator; `w > 0`
 */
double randist_f_ratio(randist_rng *rng, double v, double w);

/**
 * The same values as `count` calls of `randist_f_ratio`.
 */
randist_status randist_f_ratio_fill(randist_rng *rng,
                                    double v,
                                    double w,
                                    double *out,
                                    size_t count);

/**
 * The gamma distribution.
 *
 * - `a`: location
 * - `b`: scale; `b >= 0`
 * - `c`: shape; `c > 0`
 */
double randist_gamma(randist_rng *rng, double a, double b, double c);

/**
 * The same values as `count` calls of `randist_gamma`.
 */
randist_status randist_gamma_fill(randist_rng *rng,
                                  double a,
                                  double b,
                                  double c,
                                  double *out,
                                  size_t count);

/**
 * The Gumbel distribution, of the largest extreme value.
 *
 * - `a`: location
 * - `b`: scale; `b >= 0`
 */
double randist_gumbel(randist_rng *rng, double a, double b);

/**
 * The same values as `count` calls of `randist_gumbel`.
 */
randist_status randist_gumbel_fill(randist_rng *rng, double a, double b, double *out, size_t count);

/**
 * The inverse Gaussian (Wald) distribution: the time that a Brownian motion with drift
 * takes to reach a level.
 *
 * - `mu`: mean; `mu > 0`
 * - `lambda`: shape, with which the variance is mu^3 / lambda; `lambda > 0`
 */
double randist_inverse_gaussian(randist_rng *rng, double mu, double lambda);

/**
 * The same values as `count` calls of `randist_inverse_gaussian`.
 */
randist_status randist_inverse_gaussian_fill(randist_rng *rng,
                                             double mu,
                                             double lambda,
                                             double *out,
                                             size_t count);

/**
 * The Laplace (double exponential) distribution.
 *
 * - `a`: location
 * - `b`: scale; `b >= 0`
 */
double randist_laplace(randist_rng *rng, double a, double b);

/**
 * The same values as `count` calls of `randist_laplace`.
 */
randist_status randist_laplace_fill(randist_rng *rng,
                                    double a,
                                    double b,
                                    double *out,
                                    size_t count);

/**
 * The Levy distribution.
 *
 * - `a`: location
 * - `b`: scale; `b >= 0`
 */
double randist_levy(randist_rng *rng, double a, double b);

/**
 * The same values as `count` calls of `randist_levy`.
 */
randist_status randist_levy_fill(randist_rng *rng, double a, double b, double *out, size_t count);

/**
 * The logarithm of a gamma variate of scale 1. It stays right for shapes so small that
 * the gamma variate would be 0.
 *
 * - `c`: shape; `c > 0`
 */
double randist_log_gamma(randist_rng *rng, double c);

/**
 * The same values as `count` calls of `randist_log_gamma`.
 */
randist_status randist_log_gamma_fill(randist_rng *rng, double c, double *out, size_t count);

/**
 * The distribution whose density falls logarithmically from the lower end of an
 * interval.
 *
 * - `min`: lower end
 * - `max`: upper end; `max >= min`
 */
double randist_logarithmic(randist_rng *rng, double min, double max);

/**
 * The same values as `count` calls of `randist_logarithmic`.
 */
randist_status randist_logarithmic_fill(randist_rng *rng,
                                        double min,
                                        double max,
                                        double *out,
                                        size_t count);

/**
 * The logistic distribution.
 *
 * - `a`: location
 * - `b`: scale; `b >= 0`
 */
double randist_logistic(randist_rng *rng, double a, double b);

/**
 * The same values as `count` calls of `randist_logistic`.
 */
randist_status randist_logistic_fill(randist_rng *rng,
                                     double a,
                                     double b,
                                     double *out,
                                     size_t count);

/**
 * The lognormal distribution: `a + exp(X)`, for a normal X.
 *
 * - `a`: location
 * - `mu`: mean of X
 * - `sigma`: standard deviation of X; `sigma >= 0`
 */
double randist_lognormal(randist_rng *rng, double a, double mu, double sigma);

/**
 * The same values as `count` calls of `randist_lognormal`.
 */
randist_status randist_lognormal_fill(randist_rng *rng,
                                      double a,
                                      double mu,
                                      double sigma,
                                      double *out,
                                      size_t count);

/**
 * The Maxwell distribution: the speed of a particle whose velocity has three normal
 * components.
 *
 * - `a`: location
 * - `b`: standard deviation of each component, which is sqrt(kT / m) in a gas; `b >= 0`
 */
double randist_maxwell(randist_rng *rng, double a, double b);

/**
 * The same values as `count` calls of `randist_maxwell`.
 */
randist_status randist_maxwell_fill(randist_rng *rng,
                                    double a,
                                    double b,
                                    double *out,
                                    size_t count);

/**
 * The noncentral chi-square distribution: a sum of squares of normal variates whose
 * means are not 0.
 *
 * - `df`: degrees of freedom; `df > 0`
 * - `lambda`: noncentrality: the sum of the squared means; `lambda >= 0`
 */
double randist_noncentral_chi_square(randist_rng *rng, double df, double lambda);

/**
 * The same values as `count` calls of `randist_noncentral_chi_square`.
 */
randist_status randist_noncentral_chi_square_fill(randist_rng *rng,
                                                  double df,
                                                  double lambda,
                                                  double *out,
                                                  size_t count);

/**
 * The noncentral F distribution, whose numerator is a noncentral chi-square.
 *
 * - `v`: degrees of freedom of the numerator; `v > 0`
 * - `w`: degrees of freedom of the denominator; `w > 0`
 * - `lambda`: noncentrality of the numerator; `lambda >= 0`
 */
double randist_noncentral_f(randist_rng *rng, double v, double w, double lambda);

/**
 * The same values as `count` calls of `randist_noncentral_f`.
 */
randist_status randist_noncentral_f_fill(randist_rng *rng,
                                         double v,
                                         double w,
                                         double lambda,
                                         double *out,
                                         size_t count);

/**
 * The normal (Gaussian) distribution.
 *
 * - `mu`: mean
 * - `sigma`: standard deviation; `sigma >= 0`
 */
double randist_normal(randist_rng *rng, double mu, double sigma);

/**
 * The same values as `count` calls of `randist_normal`.
 */
randist_status randist_normal_fill(randist_rng *rng,
                                   double mu,
                                   double sigma,
                                   double *out,
                                   size_t count);

/**
 * The distribution whose density is a parabola that vanishes at both ends of an
 * interval.
 *
 * - `min`: lower end
 * - `max`: upper end; `max >= min`
 */
double randist_parabolic(randist_rng *rng, double min, double max);

/**
 * The same values as `count` calls of `randist_parabolic`.
 */
randist_status randist_parabolic_fill(randist_rng *rng,
                                      double min,
                                      double max,
                                      double *out,
                                      size_t count);

/**
 * The Pareto distribution on `x >= 1`.
 *
 * - `c`: shape; `c > 0`
 */
double randist_pareto(randist_rng *rng, double c);

/**
 * The same values as `count` calls of `randist_pareto`.
 */
randist_status randist_pareto_fill(randist_rng *rng, double c, double *out, size_t count);

/**
 * Pearson's type 5 (inverse gamma) distribution.
 *
 * - `b`: scale; `b >= 0`
 * - `c`: shape; `c > 0`
 */
double randist_pearson5(randist_rng *rng, double b, double c);

/**
 * The same values as `count` calls of `randist_pearson5`.
 */
randist_status randist_pearson5_fill(randist_rng *rng,
                                     double b,
                                     double c,
                                     double *out,
                                     size_t count);

/**
 * Pearson's type 6 (beta prime) distribution.
 *
 * - `b`: scale; `b >= 0`
 * - `v`: first shape; `v > 0`
 * - `w`: second shape; `w > 0`
 */
double randist_pearson6(randist_rng *rng, double b, double v, double w);

/**
 * The same values as `count` calls of `randist_pearson6`.
 */
randist_status randist_pearson6_fill(randist_rng *rng,
                                     double b,
                                     double v,
                                     double w,
                                     double *out,
                                     size_t count);

/**
 * The power distribution, whose distribution function is `x^c` from 0 to 1.
 *
 * - `c`: shape; `c > 0`
 */
double randist_power(randist_rng *rng, double c);

/**
 * The same values as `count` calls of `randist_power`.
 */
randist_status randist_power_fill(randist_rng *rng, double c, double *out, size_t count);

/**
 * The Raab-Green (raised cosine) distribution.
 *
 * - `min`: lower end
 * - `max`: upper end; `max >= min`
 */
double randist_raab_green(randist_rng *rng, double min, double max);

/**
 * The same values as `count` calls of `randist_raab_green`.
 */
randist_status randist_raab_green_fill(randist_rng *rng,
                                       double min,
                                       double max,
                                       double *out,
                                       size_t count);

/**
 * The Rayleigh distribution.
 *
 * - `a`: location
 * - `b`: scale, which is sqrt(2) sigma; `b >= 0`
 */
double randist_rayleigh(randist_rng *rng, double a, double b);

/**
 * The same values as `count` calls of `randist_rayleigh`.
 */
randist_status randist_rayleigh_fill(randist_rng *rng,
                                     double a,
                                     double b,
                                     double *out,
                                     size_t count);

/**
 * The stable distribution, in the S1 form.
 *
 * - `alpha`: index; `0 < alpha <= 2`
 * - `beta`: skewness; `-1 <= beta <= 1`
 * - `a`: location
 * - `b`: scale; `b >= 0`
 */
double randist_stable(randist_rng *rng, double alpha, double beta, double a, double b);

/**
 * The same values as `count` calls of `randist_stable`.
 */
randist_status randist_stable_fill(randist_rng *rng,
                                   double alpha,
                                   double beta,
                                   double a,
                                   double b,
                                   double *out,
                                   size_t count);

/**
 * Student's t distribution. Infinite `df` gives the normal.
 *
 * - `df`: degrees of freedom; `0 < df <= inf`
 */
double randist_student_t(randist_rng *rng, double df);

/**
 * The same values as `count` calls of `randist_student_t`.
 */
randist_status randist_student_t_fill(randist_rng *rng, double df, double *out, size_t count);

/**
 * The triangular distribution.
 *
 * - `min`: lower end
 * - `max`: upper end; `max >= min`
 * - `mode`: peak; `min <= mode <= max`
 */
double randist_triangular(randist_rng *rng, double min, double max, double mode);

/**
 * The same values as `count` calls of `randist_triangular`.
 */
randist_status randist_triangular_fill(randist_rng *rng,
                                       double min,
                                       double max,
                                       double mode,
                                       double *out,
                                       size_t count);

/**
 * The normal distribution, kept within an interval.
 *
 * - `mu`: mean before truncation
 * - `sigma`: standard deviation before truncation; `sigma >= 0`
 * - `min`: lower end; `min >= -inf`
 * - `max`: upper end; `min <= max <= inf`
 */
double randist_truncated_normal(randist_rng *rng, double mu, double sigma, double min, double max);

/**
 * The same values as `count` calls of `randist_truncated_normal`.
 */
randist_status randist_truncated_normal_fill(randist_rng *rng,
                                             double mu,
                                             double sigma,
                                             double min,
                                             double max,
                                             double *out,
                                             size_t count);

/**
 * The uniform distribution on `[min, max)`.
 *
 * - `min`: lower end
 * - `max`: upper end; `max >= min`
 */
double randist_uniform(randist_rng *rng, double min, double max);

/**
 * The same values as `count` calls of `randist_uniform`.
 */
randist_status randist_uniform_fill(randist_rng *rng,
                                    double min,
                                    double max,
                                    double *out,
                                    size_t count);

/**
 * Uniform on `[0, 1]`, in steps of `2^-53`.
 */
double randist_unit_closed(randist_rng *rng);

/**
 * The same values as `count` calls of `randist_unit_closed`.
 */
randist_status randist_unit_closed_fill(randist_rng *rng, double *out, size_t count);

/**
 * Uniform on `[0, 1)`: from 0 to `1 - 2^-53`.
 */
double randist_unit_closed_open(randist_rng *rng);

/**
 * The same values as `count` calls of `randist_unit_closed_open`.
 */
randist_status randist_unit_closed_open_fill(randist_rng *rng, double *out, size_t count);

/**
 * Uniform on `(0, 1)`: from `2^-53` to `1 - 2^-53`.
 */
double randist_unit_open(randist_rng *rng);

/**
 * The same values as `count` calls of `randist_unit_open`.
 */
randist_status randist_unit_open_fill(randist_rng *rng, double *out, size_t count);

/**
 * Uniform on `(0, 1]`: from `2^-53` to 1.
 */
double randist_unit_open_closed(randist_rng *rng);

/**
 * The same values as `count` calls of `randist_unit_open_closed`.
 */
randist_status randist_unit_open_closed_fill(randist_rng *rng, double *out, size_t count);

/**
 * The von Mises distribution of an angle in radians, from `mu - pi` to `mu + pi`.
 *
 * - `mu`: mean direction
 * - `kappa`: concentration, where 0 gives a uniform angle; `kappa >= 0`
 */
double randist_von_mises(randist_rng *rng, double mu, double kappa);

/**
 * The same values as `count` calls of `randist_von_mises`.
 */
randist_status randist_von_mises_fill(randist_rng *rng,
                                      double mu,
                                      double kappa,
                                      double *out,
                                      size_t count);

/**
 * The Weibull distribution.
 *
 * - `a`: location
 * - `b`: scale; `b >= 0`
 * - `c`: shape; `c > 0`
 */
double randist_weibull(randist_rng *rng, double a, double b, double c);

/**
 * The same values as `count` calls of `randist_weibull`.
 */
randist_status randist_weibull_fill(randist_rng *rng,
                                    double a,
                                    double b,
                                    double c,
                                    double *out,
                                    size_t count);

/**
 * One trial: 1 for a success, else 0.
 *
 * - `p`: probability of success; `0 <= p <= 1`
 */
int64_t randist_bernoulli(randist_rng *rng, double p);

/**
 * The same values as `count` calls of `randist_bernoulli`.
 */
randist_status randist_bernoulli_fill(randist_rng *rng, double p, int64_t *out, size_t count);

/**
 * The number of successes in `n` trials.
 *
 * - `n`: number of trials; `0 <= n <= 2^53`
 * - `p`: probability of success; `0 <= p <= 1`
 */
int64_t randist_binomial(randist_rng *rng, int64_t n, double p);

/**
 * The same values as `count` calls of `randist_binomial`.
 */
randist_status randist_binomial_fill(randist_rng *rng,
                                     int64_t n,
                                     double p,
                                     int64_t *out,
                                     size_t count);

/**
 * The number of failures before the first success.
 *
 * - `p`: probability of success; `2^-57 <= p <= 1`
 */
int64_t randist_geometric(randist_rng *rng, double p);

/**
 * The same values as `count` calls of `randist_geometric`.
 */
randist_status randist_geometric_fill(randist_rng *rng, double p, int64_t *out, size_t count);

/**
 * The number of marked items among `n` that are drawn without replacement.
 *
 * - `n`: items drawn; `0 <= n <= total`
 * - `total`: all items; `0 <= total <= 2^53`
 * - `marked`: marked items; `0 <= marked <= total`
 */
int64_t randist_hypergeometric(randist_rng *rng, int64_t n, int64_t total, int64_t marked);

/**
 * The same values as `count` calls of `randist_hypergeometric`.
 */
randist_status randist_hypergeometric_fill(randist_rng *rng,
                                           int64_t n,
                                           int64_t total,
                                           int64_t marked,
                                           int64_t *out,
                                           size_t count);

/**
 * The logarithmic series distribution, on 1, 2, 3 and so on.
 *
 * - `p`: shape; `0 <= p < 1`
 */
int64_t randist_log_series(randist_rng *rng, double p);

/**
 * The same values as `count` calls of `randist_log_series`.
 */
randist_status randist_log_series_fill(randist_rng *rng, double p, int64_t *out, size_t count);

/**
 * The number of failures before success number `s`. C and C++ silently cut a size such
 * as 0.16 down to a whole number: for that, use `randist_negative_binomial_real`.
 *
 * - `s`: number of successes; `0 <= s <= 2^51`
 * - `p`: probability of success; `0 < p <= 1`
 */
int64_t randist_negative_binomial(randist_rng *rng, int64_t s, double p);

/**
 * The same values as `count` calls of `randist_negative_binomial`.
 */
randist_status randist_negative_binomial_fill(randist_rng *rng,
                                              int64_t s,
                                              double p,
                                              int64_t *out,
                                              size_t count);

/**
 * The negative binomial distribution of any size `s`, whole or not. For a mean m and a
 * dispersion k, `s` is k and `p` is k / (k + m). A whole size gives the values of
 * `negative_binomial`.
 *
 * - `s`: size; `0 <= s <= 2^51`
 * - `p`: probability of success; `0 < p <= 1`
 */
int64_t randist_negative_binomial_real(randist_rng *rng, double s, double p);

/**
 * The same values as `count` calls of `randist_negative_binomial_real`.
 */
randist_status randist_negative_binomial_real_fill(randist_rng *rng,
                                                   double s,
                                                   double p,
                                                   int64_t *out,
                                                   size_t count);

/**
 * The number of trials up to and including success number `s`.
 *
 * - `s`: number of successes; `0 <= s <= 2^51`
 * - `p`: probability of success; `0 < p <= 1`
 */
int64_t randist_pascal(randist_rng *rng, int64_t s, double p);

/**
 * The same values as `count` calls of `randist_pascal`.
 */
randist_status randist_pascal_fill(randist_rng *rng,
                                   int64_t s,
                                   double p,
                                   int64_t *out,
                                   size_t count);

/**
 * The Poisson distribution.
 *
 * - `mu`: mean; `0 <= mu <= 2^52`
 */
int64_t randist_poisson(randist_rng *rng, double mu);

/**
 * The same values as `count` calls of `randist_poisson`.
 */
randist_status randist_poisson_fill(randist_rng *rng, double mu, int64_t *out, size_t count);

/**
 * The integers from `i` to `j`, both included, equally likely.
 *
 * - `i`: lowest value
 * - `j`: highest value; `j >= i`
 */
int64_t randist_uniform_discrete(randist_rng *rng, int64_t i, int64_t j);

/**
 * The same values as `count` calls of `randist_uniform_discrete`.
 */
randist_status randist_uniform_discrete_fill(randist_rng *rng,
                                             int64_t i,
                                             int64_t j,
                                             int64_t *out,
                                             size_t count);

/**
 * Zipf's distribution, or the zeta distribution: a power law on 1, 2, 3 and so on. A
 * variate beyond 2^63 - 1 is given as that number.
 *
 * - `c`: exponent; `c > 1`
 */
int64_t randist_zipf(randist_rng *rng, double c);

/**
 * The same values as `count` calls of `randist_zipf`.
 */
randist_status randist_zipf_fill(randist_rng *rng, double c, int64_t *out, size_t count);

/* == Distributions of vectors, and of weights ================================================== */

/**
 * A point `(x, y)` of two independent normal variates.
 *
 * - `mu_x`: mean of x
 * - `sigma_x`: standard deviation of x; `sigma_x >= 0`
 * - `mu_y`: mean of y
 * - `sigma_y`: standard deviation of y; `sigma_y >= 0`
 * It goes to `out[0]` and `out[1]`.
 */
randist_status randist_bivariate_normal(randist_rng *rng,
                                        double mu_x,
                                        double sigma_x,
                                        double mu_y,
                                        double sigma_y,
                                        double *out);

/**
 * The same values as `count / 2` calls of `randist_bivariate_normal`.
 */
randist_status randist_bivariate_normal_fill(randist_rng *rng,
                                             double mu_x,
                                             double sigma_x,
                                             double mu_y,
                                             double sigma_y,
                                             double *out,
                                             size_t count);

/**
 * A point `(x, y)`, uniform inside the ellipse that touches the four sides of a box.
 *
 * - `x_min`: lower end of x
 * - `x_max`: upper end of x; `x_max >= x_min`
 * - `y_min`: lower end of y
 * - `y_max`: upper end of y; `y_max >= y_min`
 * It goes to `out[0]` and `out[1]`.
 */
randist_status randist_bivariate_uniform(randist_rng *rng,
                                         double x_min,
                                         double x_max,
                                         double y_min,
                                         double y_max,
                                         double *out);

/**
 * The same values as `count / 2` calls of `randist_bivariate_uniform`.
 */
randist_status randist_bivariate_uniform_fill(randist_rng *rng,
                                              double x_min,
                                              double x_max,
                                              double y_min,
                                              double y_max,
                                              double *out,
                                              size_t count);

/**
 * A point `(r, theta)` in polar coordinates, uniform by area over a sector of a ring.
 *
 * - `r_min`: inner radius; `r_min >= 0`
 * - `r_max`: outer radius; `r_max >= r_min`
 * - `theta_min`: lower end of the angle
 * - `theta_max`: upper end of the angle; `theta_max >= theta_min`
 * It goes to `out[0]` and `out[1]`.
 */
randist_status randist_circular_uniform(randist_rng *rng,
                                        double r_min,
                                        double r_max,
                                        double theta_min,
                                        double theta_max,
                                        double *out);

/**
 * The same values as `count / 2` calls of `randist_circular_uniform`.
 */
randist_status randist_circular_uniform_fill(randist_rng *rng,
                                             double r_min,
                                             double r_max,
                                             double theta_min,
                                             double theta_max,
                                             double *out,
                                             size_t count);

/**
 * A point `(x, y)` of two correlated normal variates.
 *
 * - `r`: correlation; `-1 <= r <= 1`
 * - `mu_x`: mean of x
 * - `sigma_x`: standard deviation of x; `sigma_x >= 0`
 * - `mu_y`: mean of y
 * - `sigma_y`: standard deviation of y; `sigma_y >= 0`
 * It goes to `out[0]` and `out[1]`.
 */
randist_status randist_corr_normal(randist_rng *rng,
                                   double r,
                                   double mu_x,
                                   double sigma_x,
                                   double mu_y,
                                   double sigma_y,
                                   double *out);

/**
 * The same values as `count / 2` calls of `randist_corr_normal`.
 */
randist_status randist_corr_normal_fill(randist_rng *rng,
                                        double r,
                                        double mu_x,
                                        double sigma_x,
                                        double mu_y,
                                        double sigma_y,
                                        double *out,
                                        size_t count);

/**
 * A point `(x, y)`, uniform inside the ellipse that touches the four sides of a box
 * and is tilted to give a correlation. Each coordinate alone is semicircular, not
 * uniform.
 *
 * - `r`: correlation; `-1 <= r <= 1`
 * - `x_min`: lower end of x
 * - `x_max`: upper end of x; `x_max >= x_min`
 * - `y_min`: lower end of y
 * - `y_max`: upper end of y; `y_max >= y_min`
 * It goes to `out[0]` and `out[1]`.
 */
randist_status randist_corr_uniform(randist_rng *rng,
                                    double r,
                                    double x_min,
                                    double x_max,
                                    double y_min,
                                    double y_max,
                                    double *out);

/**
 * The same values as `count / 2` calls of `randist_corr_uniform`.
 */
randist_status randist_corr_uniform_fill(randist_rng *rng,
                                         double r,
                                         double x_min,
                                         double x_max,
                                         double y_min,
                                         double y_max,
                                         double *out,
                                         size_t count);

/**
 * A direction `(theta, phi)`, uniform by area over a patch of the sphere.
 *
 * - `theta_min`: lower end of the polar angle; `0 <= theta_min <= pi`
 * - `theta_max`: upper end of the polar angle; `theta_min <= theta_max <= pi`
 * - `phi_min`: lower end of the azimuth
 * - `phi_max`: upper end of the azimuth; `phi_max >= phi_min`
 * It goes to `out[0]` and `out[1]`.
 */
randist_status randist_spherical(randist_rng *rng,
                                 double theta_min,
                                 double theta_max,
                                 double phi_min,
                                 double phi_max,
                                 double *out);

/**
 * The same values as `count / 2` calls of `randist_spherical`.
 */
randist_status randist_spherical_fill(randist_rng *rng,
                                      double theta_min,
                                      double theta_max,
                                      double phi_min,
                                      double phi_max,
                                      double *out,
                                      size_t count);

/**
 * An index from 0 to `categories - 1`, with a chance in proportion to its weight. The weights are
 * not negative, and need not add up to 1. Each call reads them all: for many draws from many
 * weights use the fill, or `randist_dist_new("categorical", weights, categories)`.
 */
int64_t randist_categorical(randist_rng *rng, const double *weights, size_t categories);

/**
 * The same values as `count` calls of `randist_categorical`.
 */
randist_status randist_categorical_fill(randist_rng *rng,
                                        const double *weights,
                                        size_t categories,
                                        int64_t *out,
                                        size_t count);

/**
 * The Dirichlet distribution: shares that add up to 1, for `dimension` shapes `alpha >= 0`.
 * `out` gets `dimension` values.
 */
randist_status randist_dirichlet(randist_rng *rng,
                                 const double *alpha,
                                 size_t dimension,
                                 double *out);

/**
 * The same values as `count / dimension` calls of `randist_dirichlet`.
 */
randist_status randist_dirichlet_fill(randist_rng *rng,
                                      const double *alpha,
                                      size_t dimension,
                                      double *out,
                                      size_t count);

/**
 * How often each of `dimension` outcomes comes up in `n <= 2^53` trials. The probabilities `p`
 * add up to 1, to within 1e-7.
 * `out` gets `dimension` values.
 */
randist_status randist_multinomial(randist_rng *rng,
                                   int64_t n,
                                   const double *p,
                                   size_t dimension,
                                   int64_t *out);

/**
 * The same values as `count / dimension` calls of `randist_multinomial`.
 */
randist_status randist_multinomial_fill(randist_rng *rng,
                                        int64_t n,
                                        const double *p,
                                        size_t dimension,
                                        int64_t *out,
                                        size_t count);

/**
 * How many items of each of `dimension` kinds are among `n` that are drawn without
 * replacement. There are `counts` items of each kind, and at most 2^53 in all.
 * `out` gets `dimension` values.
 */
randist_status randist_multivariate_hypergeometric(randist_rng *rng,
                                                   int64_t n,
                                                   const int64_t *counts,
                                                   size_t dimension,
                                                   int64_t *out);

/**
 * The same values as `count / dimension` calls of `randist_multivariate_hypergeometric`.
 */
randist_status randist_multivariate_hypergeometric_fill(randist_rng *rng,
                                                        int64_t n,
                                                        const int64_t *counts,
                                                        size_t dimension,
                                                        int64_t *out,
                                                        size_t count);

/**
 * The normal distribution of a mean and a `dimension` by `dimension` covariance matrix, which
 * can be singular. Each call reads the whole matrix, and factors it unless it has come up
 * lately.
 * `out` gets `dimension` values.
 */
randist_status randist_multivariate_normal(randist_rng *rng,
                                           const double *mean,
                                           size_t dimension,
                                           const double *covariance,
                                           double *out);

/**
 * The same values as `count / dimension` calls of `randist_multivariate_normal`.
 */
randist_status randist_multivariate_normal_fill(randist_rng *rng,
                                                const double *mean,
                                                size_t dimension,
                                                const double *covariance,
                                                double *out,
                                                size_t count);

/**
 * The distribution of `mean + L z` for standard normals z. `factor` is the lower triangular
 * `dimension` by `dimension` matrix L, row after row, with its zeros.
 * `out` gets `dimension` values.
 */
randist_status randist_multivariate_normal_cholesky(randist_rng *rng,
                                                    const double *mean,
                                                    size_t dimension,
                                                    const double *factor,
                                                    double *out);

/**
 * The same values as `count / dimension` calls of `randist_multivariate_normal_cholesky`.
 */
randist_status randist_multivariate_normal_cholesky_fill(randist_rng *rng,
                                                         const double *mean,
                                                         size_t dimension,
                                                         const double *factor,
                                                         double *out,
                                                         size_t count);

/**
 * A point that is uniform on the surface of the unit sphere.
 * `out` gets `dimension` values.
 */
randist_status randist_spherical_nd(randist_rng *rng, size_t dimension, double *out);

/**
 * The same values as `count / dimension` calls of `randist_spherical_nd`.
 */
randist_status randist_spherical_nd_fill(randist_rng *rng,
                                         size_t dimension,
                                         double *out,
                                         size_t count);

/**
 * A rotation of space, uniform over all rotations. `out` gets the 4 values of a unit quaternion,
 * `(w, x, y, z)`: the scalar part comes first.
 */
randist_status randist_uniform_rotation(randist_rng *rng, double *out);

/**
 * The same values as `count / 4` calls of `randist_uniform_rotation`.
 */
randist_status randist_uniform_rotation_fill(randist_rng *rng, double *out, size_t count);

/**
 * A symmetric matrix from the Wishart distribution, whose mean is `df` times `covariance`. Both
 * matrices are `order` by `order`, and the covariance can be singular. `df` is greater than
 * `order - 1`, or is any whole number from 0.
 */
randist_status randist_wishart(randist_rng *rng,
                               double df,
                               const double *covariance,
                               size_t order,
                               double *out);

/**
 * The same values as `count / (order * order)` calls of `randist_wishart`.
 */
randist_status randist_wishart_fill(randist_rng *rng,
                                    double df,
                                    const double *covariance,
                                    size_t order,
                                    double *out,
                                    size_t count);

/**
 * The distribution of `randist_multivariate_normal`.
 */
randist_dist *randist_dist_multivariate_normal(const double *mean,
                                               size_t dimension,
                                               const double *covariance);

/**
 * The distribution of `randist_multivariate_normal_cholesky`.
 */
randist_dist *randist_dist_multivariate_normal_cholesky(const double *mean,
                                                        size_t dimension,
                                                        const double *factor);

/**
 * The log density of a multivariate normal distribution, from either of its constructors, at the
 * point `x`. A singular covariance has no density, and gives `RANDIST_ERROR_UNSUPPORTED`.
 */
double randist_joint_log_pdf(const randist_dist *dist, const double *x);

/**
 * `randist_joint_log_pdf` at `count` points, which follow one another in `x`. `out` gets `count`
 * values.
 */
randist_status randist_joint_log_pdf_fill(const randist_dist *dist,
                                          const double *x,
                                          double *out,
                                          size_t count);

/* == Distributions from data or a density ====================================================== */

/**
 * The caller's density at `x`, up to a constant factor. NaN fails the draw with
 * `RANDIST_ERROR_SOURCE`. It can draw from the generator that is drawing, but must not free it.
 */
typedef double (*randist_density_fn)(double x, void *context);

/**
 * The distribution on `[x_min, x_max]` whose density is in proportion to the height of `density`
 * above `y_min`, which is usually 0. It fails if `density` returns NaN or exceeds `y_max`, and if
 * 10^7 points of the box in a row miss it. A classic method cuts the density off at `y_max`
 * instead.
 */
double randist_user_density(randist_rng *rng,
                            randist_density_fn density,
                            void *context,
                            double x_min,
                            double x_max,
                            double y_min,
                            double y_max);

/**
 * The same values as `count` calls of `randist_user_density`.
 */
randist_status randist_user_density_fill(randist_rng *rng,
                                         randist_density_fn density,
                                         void *context,
                                         double x_min,
                                         double x_max,
                                         double y_min,
                                         double y_max,
                                         double *out,
                                         size_t count);

/**
 * The distribution of `randist_user_density`. `density` runs on each thread that draws from it,
 * and `context` must outlive the distribution and its clones. It has no distribution functions.
 */
randist_dist *randist_dist_user_density(randist_density_fn density,
                                        void *context,
                                        double x_min,
                                        double x_max,
                                        double y_min,
                                        double y_max);

/**
 * The distribution whose distribution function joins `count` points `(x, cdf)` by straight lines.
 * Neither array falls, and `cdf` runs from 0 to 1.
 */
randist_dist *randist_dist_empirical(const double *x, const double *cdf, size_t count);

/**
 * The distribution whose density joins `count` points `(x, density)` by straight lines. `x` does
 * not fall, and a repeated value makes a step. The area need not be 1.
 */
randist_dist *randist_dist_piecewise_linear(const double *x, const double *density, size_t count);

/**
 * One of `count` integers, with a chance in proportion to its weight. They can come in any order,
 * and the weights of a repeated value add up.
 */
randist_dist *randist_dist_empirical_discrete(const int64_t *values,
                                              const double *weights,
                                              size_t count);

/**
 * One row of a data set, with replacement. The `count` values are rows of `columns`, one after
 * another. `randist_fill_without_replacement` takes it too.
 */
randist_dist *randist_dist_sample(const double *values, size_t count, size_t columns);

/**
 * New points that follow a cloud of data without repeating it: each blends a random point's
 * nearest neighbours. The `count` values are points of `columns` coordinates, one after another.
 */
randist_dist *randist_dist_stochastic_interpolation(const double *points,
                                                    size_t count,
                                                    size_t columns);

/**
 * The distribution called `name`, from a text file. Its rows are: for "categorical" a weight; for
 * "empirical" x and the distribution function there; for "empirical_discrete" an integer and its
 * weight; for "piecewise_linear" x and the density there; for "sample" and
 * "stochastic_interpolation" a point of `columns` values. With `columns` 0, a point is a line of
 * the file. An error names file, line and cause.
 */
randist_dist *randist_dist_from_file(const char *name, const char *path, size_t columns);

/* == Shuffles and subsets ====================================================================== */

/**
 * Puts `count` items of `size` bytes each in random order. The order does not depend on `size`.
 */
randist_status randist_shuffle(randist_rng *rng, void *items, size_t count, size_t size);

/**
 * `m` different integers from 0 to `n - 1`, in random order. Time and memory depend on `m` alone.
 */
randist_status randist_choose(randist_rng *rng, int64_t n, int64_t *out, size_t m);

/**
 * An index from 0 to `n - 1`, with a chance in proportion to its weight, for weights that change
 * at every call. They are not negative, and need not add up to 1; a weight of 0 is never picked.
 * For many draws from the same weights, use the "categorical" distribution, whose values differ.
 */
int64_t randist_pick(randist_rng *rng, const double *weights, size_t n);

/**
 * `m` different indices from 0 to `n - 1`. Each in turn is one of those left, with a chance in
 * proportion to its weight, so at least `m` of the `n` weights must be above 0.
 */
randist_status randist_choose_weighted(randist_rng *rng,
                                       const double *weights,
                                       size_t n,
                                       int64_t *out,
                                       size_t m);

/**
 * As `randist_fill` for a "sample" distribution, but no row comes twice. Every call starts from
 * the whole data set; to ask for more rows than it has is `RANDIST_ERROR_RANGE`.
 */
randist_status randist_fill_without_replacement(randist_rng *rng,
                                                const randist_dist *dist,
                                                double *out,
                                                size_t count);

/**
 * Reorders two samples of `count` values so that their Spearman rank correlation is
 * `-1 <= rank_corr <= 1`, to within sampling error. Each keeps its values.
 */
randist_status randist_corr_dist(randist_rng *rng,
                                 double rank_corr,
                                 double *x,
                                 double *y,
                                 size_t count);

/* == Distribution objects ====================================================================== */

/**
 * The distribution called `name`, such as "gamma", with the `count` parameters that its own
 * function takes, in that order.
 */
randist_dist *randist_dist_new(const char *name, const double *params, size_t count);

/**
 * A second handle to the same distribution, to be freed on its own. No table is copied.
 */
randist_dist *randist_dist_clone(const randist_dist *dist);

/**
 * Frees a distribution. NULL is allowed.
 */
void randist_dist_free(randist_dist *dist);

/**
 * The name of the distribution. The string lives as long as the handle.
 */
const char *randist_dist_name(const randist_dist *dist);

/**
 * Writes up to `capacity` parameters, as `randist_dist_new` takes them, and returns how many the
 * distribution has. A truncation gives its interval, a mixture its weights and a user's density
 * its box. On failure it returns 0 and sets the last status.
 */
size_t randist_dist_parameters(const randist_dist *dist, double *out, size_t capacity);

/**
 * The number of values in one variate; 0 on failure.
 */
size_t randist_dist_dimension(const randist_dist *dist);

/**
 * 1 if the values are integers, 0 if not, -1 on failure.
 */
int randist_dist_is_discrete(const randist_dist *dist);

/**
 * The number of 64-bit engine words that one `fast1` variate takes; 0 on failure.
 */
size_t randist_dist_words(const randist_dist *dist);

/**
 * One variate of a univariate distribution.
 */
double randist_draw(randist_rng *rng, const randist_dist *dist);

/**
 * Writes `n` values from any distribution. Each variate of a vector distribution takes
 * `randist_dist_dimension` consecutive values, and `n` must be a multiple of that. Integers beyond
 * 2^53 are rounded.
 */
randist_status randist_fill(randist_rng *rng, const randist_dist *dist, double *out, size_t n);

/**
 * The values of `randist_fill`, rounded and kept finite and inside the support.
 */
randist_status randist_fill_f32(randist_rng *rng, const randist_dist *dist, float *out, size_t n);

/**
 * The values of `randist_fill` for a discrete distribution, exactly.
 */
randist_status randist_fill_i64(randist_rng *rng, const randist_dist *dist, int64_t *out, size_t n);

/**
 * The array and the final state of `randist_fill`, from up to `threads` threads; 0 means one for
 * each core. All of them have ended when it returns. The caller's thread does it all under a
 * classic method, with a callback, or on an engine that does not jump quickly.
 */
randist_status randist_fill_parallel(randist_rng *rng,
                                     const randist_dist *dist,
                                     double *out,
                                     size_t n,
                                     size_t threads);

/**
 * Moves past `n` `fast1` variates (whole vectors, for a vector distribution), in logarithmic time
 * on an engine that jumps.
 */
randist_status randist_skip(randist_rng *rng, const randist_dist *dist, uint64_t n);

/**
 * The values of `n` single calls of the distribution called `name`, each with its own parameters.
 * Of the `count` parameters that its function takes, number `j` is `params[j][i * strides[j]]` for
 * element `i`, so a stride of 0 repeats one value. An element whose parameters are not valid is an
 * error that gives its index, and nothing is drawn. `out` may overlap a parameter, which is then
 * copied first. Integer variates beyond 2^53 are rounded.
 */
randist_status randist_fill_each(randist_rng *rng,
                                 const char *name,
                                 const double *const *params,
                                 const size_t *strides,
                                 size_t count,
                                 double *out,
                                 size_t n);

/**
 * The values of `randist_fill_each` for a discrete distribution, exactly.
 */
randist_status randist_fill_each_i64(randist_rng *rng,
                                     const char *name,
                                     const double *const *params,
                                     const size_t *strides,
                                     size_t count,
                                     int64_t *out,
                                     size_t n);

/* == Densities, quantiles and moments ========================================================== */

/**
 * The density at `x`, or for a discrete distribution the probability of `x`. This and the
 * functions below fail for a vector distribution, and for a stable distribution that has no
 * closed form.
 */
double randist_pdf(const randist_dist *dist, double x);

/**
 * The logarithm of `randist_pdf`, finite where that underflows.
 */
double randist_log_pdf(const randist_dist *dist, double x);

/**
 * P(X <= x).
 */
double randist_cdf(const randist_dist *dist, double x);

/**
 * P(X > x), precise where `randist_cdf` rounds to 1.
 */
double randist_sf(const randist_dist *dist, double x);

/**
 * The logarithm of `randist_cdf`, precise where that underflows or rounds to 1.
 */
double randist_log_cdf(const randist_dist *dist, double x);

/**
 * The logarithm of `randist_sf`, precise where that underflows or rounds to 1.
 */
double randist_log_sf(const randist_dist *dist, double x);

/**
 * The least x with P(X <= x) >= p. At 0 and 1 it gives the ends of the support.
 */
double randist_quantile(const randist_dist *dist, double p);

/**
 * The least x with P(X > x) <= q: the quantile of 1 - q, precise where that rounds to 1.
 */
double randist_isf(const randist_dist *dist, double q);

/**
 * The mean. Where there is none it is NaN or infinite, and no error is set.
 */
double randist_mean(const randist_dist *dist);

/**
 * The variance. Where there is none it is NaN or infinite, and no error is set.
 */
double randist_variance(const randist_dist *dist);

/**
 * The quantile of 1/2.
 */
double randist_median(const randist_dist *dist);

/**
 * The lowest point at which the density is highest; NaN, with no error, if it is flat.
 */
double randist_mode(const randist_dist *dist);

/**
 * `randist_pdf` of `n` values, with the same bits. `out` may be the very array of the values.
 * If any of them is refused, nothing is written.
 */
randist_status randist_pdf_fill(const randist_dist *dist, const double *x, double *out, size_t n);

/**
 * `randist_log_pdf` of `n` values, on the terms of `randist_pdf_fill`.
 */
randist_status randist_log_pdf_fill(const randist_dist *dist,
                                    const double *x,
                                    double *out,
                                    size_t n);

/**
 * `randist_cdf` of `n` values, on the terms of `randist_pdf_fill`.
 */
randist_status randist_cdf_fill(const randist_dist *dist, const double *x, double *out, size_t n);

/**
 * `randist_sf` of `n` values, on the terms of `randist_pdf_fill`.
 */
randist_status randist_sf_fill(const randist_dist *dist, const double *x, double *out, size_t n);

/**
 * `randist_log_cdf` of `n` values, on the terms of `randist_pdf_fill`.
 */
randist_status randist_log_cdf_fill(const randist_dist *dist,
                                    const double *x,
                                    double *out,
                                    size_t n);

/**
 * `randist_log_sf` of `n` values, on the terms of `randist_pdf_fill`.
 */
randist_status randist_log_sf_fill(const randist_dist *dist,
                                   const double *x,
                                   double *out,
                                   size_t n);

/**
 * `randist_quantile` of `n` values, on the terms of `randist_pdf_fill`. It turns uniform
 * points into variates, and for the normal distribution uses vector instructions.
 */
randist_status randist_quantile_fill(const randist_dist *dist,
                                     const double *p,
                                     double *out,
                                     size_t n);

/**
 * `randist_isf` of `n` values, on the terms of `randist_pdf_fill`.
 */
randist_status randist_isf_fill(const randist_dist *dist, const double *q, double *out, size_t n);

/**
 * Writes the lowest and the highest possible value.
 */
randist_status randist_support(const randist_dist *dist, double *min, double *max);

/* == Sobol points and Latin hypercubes ========================================================= */

/**
 * Sobol's sequence in 1 to 21201 dimensions, with Joe and Kuo's direction numbers, or NULL on
 * failure. Release it with `randist_sobol_free`.
 *
 * With a NULL `rng` the points are those of SciPy's `qmc.Sobol(dimension, scramble=False)`, and
 * the first is the origin. Otherwise they are scrambled with 52 words of `rng` for each dimension:
 * each point is then uniform, and no coordinate is 0 or 1.
 */
randist_sobol *randist_sobol_new(size_t dimension, randist_rng *rng);

/**
 * Point after point, from number `first` on, counting from 0. `count` is the number of doubles, a
 * multiple of the dimension. Any `first` is reached at once, and `sobol` does not change. There
 * are 2^52 points; to pass the last is `RANDIST_ERROR_RANGE`.
 */
randist_status randist_sobol_fill(const randist_sobol *sobol,
                                  uint64_t first,
                                  double *out,
                                  size_t count);

/**
 * Releases a sequence. NULL is allowed.
 */
void randist_sobol_free(randist_sobol *sobol);

/**
 * A Latin hypercube sample of n = `count / dimension` points, one after another: one lies in each
 * n-th of every axis. Each point is uniform in the unit cube, and no coordinate is 0 or 1. It
 * takes two words for each value.
 */
randist_status randist_latin_hypercube(randist_rng *rng,
                                       size_t dimension,
                                       double *out,
                                       size_t count);

/* == Number-theoretic sequences ================================================================ */

/**
 * The next point of maximal avoidance (Sobol's sequence) in one dimension: 0.5, 0.25, 0.75...
 * It takes nothing from the engine, and depends on neither the seed nor the method.
 */
double randist_avoidance(randist_rng *rng);

/**
 * Point after point of maximal avoidance, inside the unit cube of 1 to 6 dimensions; `count` is a
 * multiple of `dimension`. The sequence ends after 2^30 - 1 points. Keep to one dimension with a
 * generator: as in Random.h, a coordinate that a draw leaves out falls out of step.
 */
randist_status randist_avoidance_fill(randist_rng *rng,
                                      size_t dimension,
                                      double *out,
                                      size_t count);

/**
 * The next bit, 0 or 1, of Tausworthe's shift register of `1 <= n <= 32` bits. It has period
 * 2^n - 1. The seed starts it, and it takes nothing from the engine.
 */
int64_t randist_tausworthe(randist_rng *rng, int64_t n);

/**
 * The same values as `count` calls of `randist_tausworthe`.
 */
randist_status randist_tausworthe_fill(randist_rng *rng, int64_t n, int64_t *out, size_t count);

/**
 * Steps the register of `randist_tausworthe`, and gives all its `n` bits. Each value from 1 to
 * 2^n - 1 comes once in a period.
 */
int64_t randist_tausworthe_word(randist_rng *rng, int64_t n);

/**
 * The same values as `count` calls of `randist_tausworthe_word`.
 */
randist_status randist_tausworthe_word_fill(randist_rng *rng,
                                            int64_t n,
                                            int64_t *out,
                                            size_t count);

/* == Truncation, mixtures, fitting, tests and integration ====================================== */

/**
 * An integrand at the point `x[0]` to `x[n - 1]`, or a statistic of those values. A result that is
 * not finite stops the call with `RANDIST_ERROR_SOURCE`. It runs on the caller's thread, and can
 * draw from the generator that the call was given, but must not free it.
 */
typedef double (*randist_sample_fn)(const double *x, size_t n, void *context);

/**
 * A value computed from random points or from a sample, with its uncertainty.
 */
typedef struct randist_estimate {
  /**
   * The integral, or the statistic of the whole sample.
   */
  double value;
  /**
   * The standard deviation of `value`, as estimated.
   */
  double standard_error;
  /**
   * The estimated bias: `value - bias` is the corrected value. It is 0 for an integral.
   */
  double bias;
} randist_estimate;

/**
 * The outcome of a test of a sample.
 */
typedef struct randist_test {
  /**
   * The test's measure of the departure.
   */
  double statistic;
  /**
   * The chance of a statistic at least this large if the hypothesis holds.
   */
  double p_value;
} randist_test;

/**
 * Reads column `index`, counted from 0, of a text file into `out`, and returns the number of rows,
 * or 0 on failure. Only that column must be numbers. With a `capacity` of 0 it only counts the
 * rows; any other that is too small is an error. `columns` is the number that each row must have,
 * or 0 if it is not known.
 */
size_t randist_read_column(const char *path,
                           size_t columns,
                           size_t index,
                           double *out,
                           size_t capacity);

/**
 * As `randist_read_column`, for the column whose header is `name`, in any letter case.
 */
size_t randist_read_named_column(const char *path, const char *name, double *out, size_t capacity);

/**
 * A univariate distribution kept within `[min, max]`, both ends included. Either end can be
 * infinite. An interval without probability is an error. The result does not need `dist` to live
 * on; release it with `randist_dist_free`.
 */
randist_dist *randist_dist_truncated(const randist_dist *dist, double min, double max);

/**
 * The distribution that draws from one of `count` univariate `components`, chosen in proportion
 * to `weights`. It is discrete if they all are. The result does not need the components to live
 * on; release it with `randist_dist_free`.
 */
randist_dist *randist_dist_mixture(const randist_dist *const *components,
                                   const double *weights,
                                   size_t count);

/**
 * The integral of `f` over the box from `min` to `max`, each of `dimension` values, from `samples`
 * uniform points.
 */
randist_status randist_integrate(randist_rng *rng,
                                 randist_sample_fn f,
                                 void *context,
                                 const double *min,
                                 const double *max,
                                 size_t dimension,
                                 uint64_t samples,
                                 struct randist_estimate *result);

/**
 * As `randist_integrate`, with the points shared among the cells of a grid.
 */
randist_status randist_integrate_stratified(randist_rng *rng,
                                            randist_sample_fn f,
                                            void *context,
                                            const double *min,
                                            const double *max,
                                            size_t dimension,
                                            uint64_t samples,
                                            struct randist_estimate *result);

/**
 * As `randist_integrate`, on 32 independent scramblings of Sobol's sequence, in up to 1110
 * dimensions. `samples` is at least 32, and a power of two does best. Past six dimensions its
 * direction numbers are arbitrary; `randist_sobol_new` has Joe and Kuo's.
 */
randist_status randist_integrate_quasi(randist_rng *rng,
                                       randist_sample_fn f,
                                       void *context,
                                       const double *min,
                                       const double *max,
                                       size_t dimension,
                                       uint64_t samples,
                                       struct randist_estimate *result);

/**
 * As `randist_integrate`, with each coordinate drawn from its own of the `dimension` proposals,
 * truncated to that side of the box. A proposal has a density that is positive all along its side.
 * The sides can be infinite.
 */
randist_status randist_integrate_importance(randist_rng *rng,
                                            const randist_dist *const *proposals,
                                            randist_sample_fn f,
                                            void *context,
                                            const double *min,
                                            const double *max,
                                            size_t dimension,
                                            uint64_t samples,
                                            struct randist_estimate *result);

/**
 * `statistic` of the data, with its standard error and bias over `resamples` samples drawn from
 * them with replacement. The `n` values are rows of `columns` values, and a row stays together.
 */
randist_status randist_bootstrap(randist_rng *rng,
                                 randist_sample_fn statistic,
                                 void *context,
                                 const double *data,
                                 size_t n,
                                 size_t columns,
                                 uint64_t resamples,
                                 struct randist_estimate *result);

/**
 * `statistic` of the data, with its standard error and bias from leaving out each row in turn. The
 * `n` values are rows of `columns` values. For a median or another quantile use the bootstrap.
 */
randist_status randist_jackknife(randist_sample_fn statistic,
                                 void *context,
                                 const double *data,
                                 size_t n,
                                 size_t columns,
                                 struct randist_estimate *result);

/**
 * The distribution called `name` under which the data are most likely, or NULL on failure. Read
 * it with `randist_dist_parameters` and `randist_log_likelihood`, and release it with
 * `randist_dist_free`.
 *
 * `held` names the parameters to keep fixed, such as "a" or "min,max", and `values` gives their
 * `count` values. With a `count` of 0, both can be NULL. Data outside the support, constant data
 * and a likelihood without a maximum are errors.
 */
randist_dist *randist_fit(const char *name,
                          const double *data,
                          size_t n,
                          const char *held,
                          const double *values,
                          size_t count);

/**
 * As `randist_fit`, by least squares on the distribution function made straight, with the sorted
 * data at F = i / n. A free end of the support may come out inside the data.
 */
randist_dist *randist_fit_regression(const char *name,
                                     const double *data,
                                     size_t n,
                                     const char *held,
                                     const double *values,
                                     size_t count);

/**
 * As `randist_fit`, for right-censored lifetimes: `data` are the `n` that ended, and `censored`
 * the ages of `m` units that were still working when last seen. `n` is at least 1. `name` is
 * "exponential", "gamma", "lognormal", "normal" or "weibull".
 */
randist_dist *randist_fit_censored(const char *name,
                                   const double *data,
                                   size_t n,
                                   const double *censored,
                                   size_t m,
                                   const char *held,
                                   const double *values,
                                   size_t count);

/**
 * The sum of `randist_log_pdf` over the data: minus infinity if `dist` cannot give one of them.
 */
double randist_log_likelihood(const randist_dist *dist, const double *data, size_t n);

/**
 * The Kolmogorov-Smirnov test of the data against a univariate distribution. The statistic is the
 * greatest distance between their distribution functions. The p-value is too large if `dist` is
 * discrete, or was fitted to these data.
 */
randist_status randist_test_ks(const randist_dist *dist,
                               const double *data,
                               size_t n,
                               struct randist_test *result);

/**
 * The Kolmogorov-Smirnov test of whether two samples come from one distribution. The p-value is
 * exact, with or without ties, while `n * m` is at most 10^10. Above that it is right to about
 * 0.001, but too large if many values are equal.
 */
randist_status randist_test_ks_two_sample(const double *data,
                                          size_t n,
                                          const double *other,
                                          size_t m,
                                          struct randist_test *result);

/**
 * Pearson's chi-square test of the data against a univariate distribution, in `bins` bins that are
 * as equally likely as it allows: from 2 to n / 5, or 0 for about 2 n^0.4. `fitted` is the number
 * of parameters that were estimated from these data.
 */
randist_status randist_test_chi_square(const randist_dist *dist,
                                       const double *data,
                                       size_t n,
                                       size_t bins,
                                       size_t fitted,
                                       struct randist_test *result);

/**
 * The serial test of uniforms on [0, 1]: successive tuples of `dimension` values are counted on a
 * grid with `bins` along each axis. Each cell must expect 2 tuples; 0 bins chooses the finest
 * grid in which it expects 5.
 */
randist_status randist_test_serial(const double *data,
                                   size_t n,
                                   size_t dimension,
                                   size_t bins,
                                   struct randist_test *result);

/**
 * The runs-up test of at least 4000 values: whether the lengths of the rising stretches are those
 * of independent values from a continuous distribution.
 */
randist_status randist_test_runs_up(const double *data, size_t n, struct randist_test *result);

#ifdef __cplusplus
}
#endif

#include "randist/inline.h"
#include "randist/internal.h"

#endif
