// The C++ half of ../fortran/mixed.f90.
#include <randist.hpp>

extern "C" double fortran_normal(randist_rng *handle);

extern "C" double cpp_normal(randist_rng *handle) { return randist_normal(handle, 0, 1); }

extern "C" void cpp_takes_turns(double *x) {
    randist::rng g(1);
    x[0] = g.normal();
    x[1] = fortran_normal(g.get());
    x[2] = g.normal();
}
