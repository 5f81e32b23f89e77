/* Single calls in a loop, for quantile.py. */
#include <gsl/gsl_cdf.h>
#include <randist.h>

void loop_gsl(const double *p, double *out, size_t n) {
    for (size_t i = 0; i < n; i++) out[i] = gsl_cdf_ugaussian_Pinv(p[i]);
}

void loop_randist(const randist_dist *dist, const double *p, double *out, size_t n) {
    for (size_t i = 0; i < n; i++) out[i] = randist_quantile(dist, p[i]);
}
