/* The expressions that the 2017 edition evaluates in long double, which Rust lacks.
 * A uniform arrives as two doubles whose sum is exact. Each function backs the method of the
 * same name in extended.rs. */

/* Declared here, so that a check for another system needs none of its headers. Microsoft's library
 * has them only in its header. */
#ifdef _MSC_VER
#include <math.h>
#else
long double logl(long double), powl(long double, long double);
long double sinl(long double), sqrtl(long double);
#endif

typedef struct {
    double head, tail;
} unit;

static long double whole(unit u) { return (long double)u.head + u.tail; }

double classic_affine(unit u, double offset, double scale) { return offset + scale * whole(u); }

double classic_times(unit u, double factor) { return factor * whole(u); }

double classic_product(unit u, unit v, double offset, double scale) {
    return offset + scale * whole(u) * whole(v);
}

double classic_sine(unit u, double angle) { return sinl(angle * whole(u)); }

double classic_log(unit u, double offset, double scale) { return offset + scale * logl(whole(u)); }

double classic_log_log(unit u, double offset, double scale) {
    return offset + scale * logl(-logl(whole(u)));
}

double classic_log_odds(unit u, double offset, double scale) {
    return offset + scale * logl(1. / whole(u) - 1.);
}

double classic_root_log(unit u, double offset, double scale) {
    return offset + scale * sqrtl(-logl(whole(u)));
}

double classic_power(unit u, double exponent) { return powl(whole(u), exponent); }

double classic_power_log(unit u, double offset, double scale, double exponent) {
    return offset + scale * powl(-logl(whole(u)), exponent);
}

/* The callers keep these two within the range of the result. */
long long classic_index(unit u, double count) { return (long long)(count * whole(u)); }

long long classic_log_ratio(unit u, double divisor) {
    return (long long)(logl(whole(u)) / divisor);
}
