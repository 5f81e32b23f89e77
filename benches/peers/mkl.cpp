// Intel MKL's vector statistics: every pseudorandom engine, with every method.
#include "contender.hpp"

#include <cstdio>
#include <cstdlib>
#include <memory>
#include <mkl_lapacke.h>
#include <mkl_vsl.h>
#include <utility>

namespace {

void check(const std::string &row, bool succeeded) {
    if (succeeded) return;
    std::fprintf(stderr, "MKL failed on %s\n", row.c_str());
    std::exit(1);
}

struct Engine {
    std::string name;
    VSLStreamStatePtr stream;

    template <class Fill, class Value, class... Parameters>
    void add(const std::string &row, const char *variant, Fill fill, int method, Value *out,
             Parameters... p) const {
        enter(row, "MKL", name + variant, [=, stream = stream] {
            check(row, fill(method, stream, block, out, p...) >= VSL_STATUS_OK);
        });
    }
};

// Where a law has one method, that method is 0.
void enter_engine(const Engine &e) {
    e.add("uniform", "", vdRngUniform, 0, reals, 0., 1.);
    e.add("normal", " BOXMULLER", vdRngGaussian, VSL_RNG_METHOD_GAUSSIAN_BOXMULLER, reals, 0., 1.);
    e.add("normal", " BOXMULLER2", vdRngGaussian, VSL_RNG_METHOD_GAUSSIAN_BOXMULLER2, reals, 0.,
          1.);
    e.add("normal", " ICDF", vdRngGaussian, VSL_RNG_METHOD_GAUSSIAN_ICDF, reals, 0., 1.);
    e.add("exponential", "", vdRngExponential, 0, reals, 0., 1.);
    e.add("lognormal", " BOXMULLER2", vdRngLognormal, VSL_RNG_METHOD_LOGNORMAL_BOXMULLER2, reals,
          0., 1., 0., 1.);
    e.add("lognormal", " ICDF", vdRngLognormal, VSL_RNG_METHOD_LOGNORMAL_ICDF, reals, 0., 1., 0.,
          1.);
    e.add("weibull(1.5)", "", vdRngWeibull, 0, reals, 1.5, 0., 1.);
    e.add("gamma(2.5)", "", vdRngGamma, 0, reals, 2.5, 0., 1.);
    e.add("gamma(0.5)", "", vdRngGamma, 0, reals, 0.5, 0., 1.);
    e.add("beta(2, 5)", "", vdRngBeta, 0, reals, 2., 5., 0., 1.);
    for (const auto &[row, mean] : {std::pair{"poisson(4)", 4.}, {"poisson(100)", 100.}}) {
        e.add(row, " PTPE", viRngPoisson, VSL_RNG_METHOD_POISSON_PTPE, ints, mean);
        // This method is a normal approximation, so it gets a row of its own.
        e.add(row + std::string(", approximate in MKL"), " POISNORM", viRngPoisson,
              VSL_RNG_METHOD_POISSON_POISNORM, ints, mean);
    }
    e.add("binomial(1000, 0.3)", "", viRngBinomial, 0, ints, 1000, 0.3);

    e.add("float uniform", "", vsRngUniform, 0, floats, 0.F, 1.F);
    e.add("float normal", " BOXMULLER2", vsRngGaussian, VSL_RNG_METHOD_GAUSSIAN_BOXMULLER2, floats,
          0.F, 1.F);
    e.add("float normal", " ICDF", vsRngGaussian, VSL_RNG_METHOD_GAUSSIAN_ICDF, floats, 0.F, 1.F);

    e.add("cauchy", "", vdRngCauchy, 0, reals, 0., 1.);
    e.add("chi_square(5)", "", vdRngChiSquare, 0, reals, 5);
    e.add("erlang(3)", "", vdRngGamma, 0, reals, 3., 0., 1.);
    e.add("extreme_value", "", vdRngGumbel, 0, reals, 0., 1.);
    e.add("laplace", "", vdRngLaplace, 0, reals, 0., 1.);
    e.add("rayleigh", "", vdRngRayleigh, 0, reals, 0., 1.);
    e.add("bernoulli(0.3)", "", viRngBernoulli, 0, ints, 0.3);
    e.add("binomial(20, 0.3)", "", viRngBinomial, 0, ints, 20, 0.3);
    e.add("geometric(0.2)", "", viRngGeometric, 0, ints, 0.2);
    e.add("hypergeometric(100, 1000, 300)", "", viRngHypergeometric, 0, ints, 1000, 100, 300);
    e.add("negative_binomial(5, 0.3)", "", viRngNegbinomial, 0, ints, 5., 0.3);
    e.add("negative_binomial_real(0.16, 0.06)", "", viRngNegbinomial, 0, ints, 0.16, 0.06);
    e.add("negative_binomial_real(2.5, 0.4)", "", viRngNegbinomial, 0, ints, 2.5, 0.4);
    e.add("negative_binomial_real(0.5, 0.01)", "", viRngNegbinomial, 0, ints, 0.5, 0.01);
    e.add("uniform_discrete(1, 1000)", "", viRngUniform, 0, ints, 1, 1001);
}

// In C's order the lower triangle then holds the factor.
void factor(std::vector<double> &matrix, int size) {
    check(factoring_row,
          LAPACKE_dpotrf_work(LAPACK_COL_MAJOR, 'U', size, matrix.data(), size) == 0);
}

void enter_points() {
    VSLStreamStatePtr stream;
    check("ARS5", vslNewStream(&stream, VSL_BRNG_ARS5, 1) == VSL_STATUS_OK);
    for (const int size : point_sizes) {
        const auto points = std::make_shared<Points>(size);
        factor(points->covariance, size);
        const auto fill = [=] {
            check(points->row,
                  vdRngGaussianMV(VSL_RNG_METHOD_GAUSSIANMV_ICDF, stream, points->out.size() / size,
                                  points->out.data(), size, VSL_MATRIX_STORAGE_FULL,
                                  points->mean.data(), points->covariance.data()) >= VSL_STATUS_OK);
        };
        enter(points->row, "MKL", "ARS5 ICDF", fill, points->out.size());
    }
    static const Points large(factoring_size);
    const auto factoring = [copy = large.covariance]() mutable {
        factor(copy = large.covariance, factoring_size);
    };
    enter(factoring_row, "MKL", "dpotrf", factoring, large.covariance.size());
}

} // namespace

void enter_mkl() {
    enter_points();
    const std::pair<const char *, int> engines[] = {
        {"MCG31", VSL_BRNG_MCG31},       {"MCG59", VSL_BRNG_MCG59},
        {"R250", VSL_BRNG_R250},         {"MT19937", VSL_BRNG_MT19937},
        {"MT2203", VSL_BRNG_MT2203},     {"SFMT19937", VSL_BRNG_SFMT19937},
        {"ARS5", VSL_BRNG_ARS5},         {"WH", VSL_BRNG_WH},
        {"MRG32K3A", VSL_BRNG_MRG32K3A}, {"PHILOX4X32X10", VSL_BRNG_PHILOX4X32X10}};
    for (const auto &[name, id] : engines) {
        Engine engine{name, nullptr};
        if (vslNewStream(&engine.stream, id, 1) == VSL_STATUS_OK)
            enter_engine(engine);
        else
            std::fprintf(stderr, "SKIPPED: MKL has no %s on this processor\n", name);
    }
}
