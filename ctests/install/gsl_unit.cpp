// A second source, in the other language, must see the same gsl_rng_type.
#include <randist_gsl.h>

extern "C" gsl_rng *made_elsewhere() { return gsl_rng_alloc(randist_gsl_type); }
