// Fitting, tests of a sample, integration and resampling. randist.h describes each.
#ifndef RANDIST_STATS_HPP
#define RANDIST_STATS_HPP

#include "rng.hpp"

namespace randist {

using estimate = randist_estimate;
using test = randist_test;
/// Parameters that a fit keeps fixed, as in `{{"a", 0.0}}`.
using held = std::vector<std::pair<std::string, double>>;

namespace detail {

/// `more` is what the C function takes after the data.
template <class Function, class... More>
dist fit_by(Function method, const std::string &family, input<double> data, const held &fixed,
            More... more) {
    std::string names;
    std::vector<double> values;
    for (const auto &[name, value] : fixed) {
        names += (values.empty() ? "" : ",") + name;
        values.push_back(value);
    }
    return dist::adopt(method(family.c_str(), data.data(), data.size(), more..., names.c_str(),
                              values.data(), values.size()));
}

/// For a function that stores its result through its last argument.
template <class Result, class Function, class... Arguments>
Result stored(Function call, Arguments... arguments) {
    Result result;
    check(call(arguments..., &result));
    return result;
}

template <class F> double call_sample(const double *x, std::size_t n, void *context) {
    return contained(not_a_number, [&]() -> double {
        return (*static_cast<F *>(context))(input<double>::of(x, n));
    });
}

/// `lead` is what the C function takes before the callback.
template <class Function, class F, class... Lead>
estimate integral(Function method, F &f, input<double> min, input<double> max,
                  std::uint64_t samples, Lead... lead) {
    require(min.size() == max.size(), "min and max must have the same size");
    return stored<estimate>(method, lead..., call_sample<F>, &f, min.data(), max.data(), min.size(),
                            samples);
}

/// `read(out, capacity)` is a C function that says how many values there are.
template <class Read> std::vector<double> column(Read read) {
    std::vector<double> values(made(read(nullptr, 0)));
    values.resize(made(read(values.data(), values.size())));
    return values;
}

} // namespace detail

inline std::vector<double> read_column(const std::string &path, std::size_t index = 0,
                                       std::size_t columns = 0) {
    return detail::column([&](double *out, std::size_t capacity) {
        return randist_read_column(path.c_str(), columns, index, out, capacity);
    });
}
/// The column under this header name, in any letter case.
inline std::vector<double> read_named_column(const std::string &path, const std::string &name) {
    return detail::column([&](double *out, std::size_t capacity) {
        return randist_read_named_column(path.c_str(), name.c_str(), out, capacity);
    });
}

inline dist fit(const std::string &family, input<double> data, const held &fixed = {}) {
    return detail::fit_by(randist_fit, family, data, fixed);
}
inline dist fit_regression(const std::string &family, input<double> data, const held &fixed = {}) {
    return detail::fit_by(randist_fit_regression, family, data, fixed);
}
inline dist fit_censored(const std::string &name, input<double> data, input<double> censored,
                         const held &fixed = {}) {
    return detail::fit_by(randist_fit_censored, name, data, fixed, censored.data(),
                          censored.size());
}

inline test test_ks(const dist &distribution, input<double> data) {
    return detail::stored<test>(randist_test_ks, distribution.get(), data.data(), data.size());
}
inline test test_ks_two_sample(input<double> data, input<double> other) {
    return detail::stored<test>(randist_test_ks_two_sample, data.data(), data.size(), other.data(),
                                other.size());
}
inline test test_chi_square(const dist &distribution, input<double> data, std::size_t bins = 0,
                            std::size_t fitted = 0) {
    return detail::stored<test>(randist_test_chi_square, distribution.get(), data.data(),
                                data.size(), bins, fitted);
}
inline test test_serial(input<double> data, std::size_t dimension, std::size_t bins = 0) {
    return detail::stored<test>(randist_test_serial, data.data(), data.size(), dimension, bins);
}
inline test test_runs_up(input<double> data) {
    return detail::stored<test>(randist_test_runs_up, data.data(), data.size());
}

// An integrand or a statistic takes an `input<double>` and returns a number.

template <class F>
estimate integrate(rng &g, F f, input<double> min, input<double> max, std::uint64_t samples) {
    return detail::integral(randist_integrate, f, min, max, samples, g.get());
}
template <class F>
estimate integrate_stratified(rng &g, F f, input<double> min, input<double> max,
                              std::uint64_t samples) {
    return detail::integral(randist_integrate_stratified, f, min, max, samples, g.get());
}
template <class F>
estimate integrate_quasi(rng &g, F f, input<double> min, input<double> max, std::uint64_t samples) {
    return detail::integral(randist_integrate_quasi, f, min, max, samples, g.get());
}
template <class F>
estimate integrate_importance(rng &g, input<dist> proposals, F f, input<double> min,
                              input<double> max, std::uint64_t samples) {
    detail::require(proposals.size() == min.size(), "each coordinate needs one proposal");
    std::vector<const randist_dist *> handles;
    for (const dist &proposal : proposals) handles.push_back(proposal.get());
    return detail::integral(randist_integrate_importance, f, min, max, samples, g.get(),
                            handles.data());
}

template <class F>
estimate bootstrap(rng &g, F statistic, input<double> data, std::uint64_t resamples,
                   std::size_t columns = 1) {
    return detail::stored<estimate>(randist_bootstrap, g.get(), detail::call_sample<F>, &statistic,
                                    data.data(), data.size(), columns, resamples);
}
template <class F> estimate jackknife(F statistic, input<double> data, std::size_t columns = 1) {
    return detail::stored<estimate>(randist_jackknife, detail::call_sample<F>, &statistic,
                                    data.data(), data.size(), columns);
}

} // namespace randist

#endif
