/* The generator of the C programs: ours, or GSL's default with its quickest samplers. */
#ifdef RANDIST
#include <randist.h>
typedef randist_rng generator;
#define NEW_GENERATOR() randist_new(NULL, 1)
#define FREE_GENERATOR(g) randist_free(g)
#define UNIFORM(g) randist_uniform(g, 0, 1)
#define NORMAL(g, mean, sigma) randist_normal(g, mean, sigma)
#define EXPONENTIAL(g, mean) randist_exponential(g, 0, mean)
#define GAMMA(g, shape, scale) randist_gamma(g, 0, scale, shape)
#define DIRECTION(g, u) randist_spherical_nd(g, 3, u)
#else
#define HAVE_INLINE
#include <gsl/gsl_randist.h>
typedef gsl_rng generator;
#define NEW_GENERATOR() gsl_rng_alloc(gsl_rng_default)
#define FREE_GENERATOR(g) gsl_rng_free(g)
#define UNIFORM(g) gsl_rng_uniform(g)
#define NORMAL(g, mean, sigma) ((mean) + gsl_ran_gaussian_ziggurat(g, sigma))
#define EXPONENTIAL(g, mean) gsl_ran_exponential(g, mean)
#define GAMMA(g, shape, scale) gsl_ran_gamma(g, shape, scale)
#define DIRECTION(g, u) gsl_ran_dir_3d(g, &(u)[0], &(u)[1], &(u)[2])
#endif
