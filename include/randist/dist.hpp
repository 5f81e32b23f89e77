// Distribution objects.
#ifndef RANDIST_DIST_HPP
#define RANDIST_DIST_HPP

#include "input.hpp"

#include <memory>

namespace randist {

/// A distribution with its parameters. It never changes, copies are cheap, and threads can share
/// it.
class dist {
public:
    /// The distribution called `family`, with the parameters that its own function takes.
    explicit dist(const std::string &family, input<double> values = {})
        : dist(randist_dist_new(family.c_str(), values.data(), values.size()), nullptr) {}

    /// Takes over a handle from the C API.
    static dist adopt(randist_dist *handle) { return dist(handle, nullptr); }
    const randist_dist *get() const noexcept { return handle_.get(); }

#include "dist_laws.inc"

    static dist empirical(input<double> x, input<double> cdf) {
        detail::require(x.size() == cdf.size(), "x and cdf must have the same size");
        return adopt(randist_dist_empirical(x.data(), cdf.data(), x.size()));
    }
    static dist empirical_discrete(input<std::int64_t> values, input<double> weights) {
        detail::require(values.size() == weights.size(), "each value needs one weight");
        return adopt(randist_dist_empirical_discrete(values.data(), weights.data(), values.size()));
    }
    static dist piecewise_linear(input<double> x, input<double> density) {
        detail::require(x.size() == density.size(), "x and density must have the same size");
        return adopt(randist_dist_piecewise_linear(x.data(), density.data(), x.size()));
    }
    static dist sample(input<double> values, std::size_t columns = 1) {
        return adopt(randist_dist_sample(values.data(), values.size(), columns));
    }
    static dist stochastic_interpolation(input<double> points, std::size_t columns) {
        return adopt(randist_dist_stochastic_interpolation(points.data(), points.size(), columns));
    }
    static dist from_file(const std::string &family, const std::string &path,
                          std::size_t columns = 0) {
        return adopt(randist_dist_from_file(family.c_str(), path.c_str(), columns));
    }

    /// In proportion to the height of `density(x)` above `y_min`. The object keeps `density`.
    template <class Density>
    static dist user_density(Density density, double x_min, double x_max, double y_min,
                             double y_max) {
        const auto kept = std::make_shared<Density>(std::move(density));
        const randist_density_fn call = [](double x, void *context) {
            return detail::contained(detail::not_a_number, [&]() -> double {
                return (*static_cast<Density *>(context))(x);
            });
        };
        return dist(randist_dist_user_density(call, kept.get(), x_min, x_max, y_min, y_max), kept);
    }

    static dist mixture(input<dist> components, input<double> weights) {
        detail::require(components.size() == weights.size(), "each component needs one weight");
        const auto kept = std::make_shared<std::vector<dist>>(components.begin(), components.end());
        std::vector<const randist_dist *> handles;
        for (const dist &component : components) handles.push_back(component.get());
        return dist(randist_dist_mixture(handles.data(), weights.data(), weights.size()), kept);
    }

    dist truncated(double min, double max) const {
        return dist(randist_dist_truncated(get(), min, max), handle_);
    }

    /// One variate of a univariate distribution, from a `randist::rng`.
    template <class Rng> double operator()(Rng &generator) const { return generator.draw(*this); }

    std::string name() const { return detail::made(randist_dist_name(get())); }
    std::vector<double> parameters() const {
        std::vector<double> values(randist_dist_parameters(get(), nullptr, 0));
        detail::checked(randist_dist_parameters, get(), values.data(), values.size());
        return values;
    }
    std::size_t dimension() const { return detail::made(randist_dist_dimension(get())); }
    bool is_discrete() const { return detail::checked(randist_dist_is_discrete, get()) == 1; }

    double pdf(double x) const { return detail::checked(randist_pdf, get(), x); }
    double log_pdf(double x) const { return detail::checked(randist_log_pdf, get(), x); }
    double cdf(double x) const { return detail::checked(randist_cdf, get(), x); }
    double sf(double x) const { return detail::checked(randist_sf, get(), x); }
    double log_cdf(double x) const { return detail::checked(randist_log_cdf, get(), x); }
    double log_sf(double x) const { return detail::checked(randist_log_sf, get(), x); }
    double quantile(double p) const { return detail::checked(randist_quantile, get(), p); }
    double isf(double q) const { return detail::checked(randist_isf, get(), q); }
    double mean() const { return detail::checked(randist_mean, get()); }
    double variance() const { return detail::checked(randist_variance, get()); }
    double median() const { return detail::checked(randist_median, get()); }
    double mode() const { return detail::checked(randist_mode, get()); }
#if defined(__aarch64__) && defined(__GNUC__) && !defined(__clang__)
    // GCC prints a note on how this type is returned. A template keeps it to programs that call it.
    template <class = void>
#endif
    std::pair<double, double> support() const {
        std::pair<double, double> ends;
        detail::check(randist_support(get(), &ends.first, &ends.second));
        return ends;
    }
    double log_likelihood(input<double> data) const {
        return detail::checked(randist_log_likelihood, get(), data.data(), data.size());
    }
    /// The log density of a multivariate normal distribution at the point `x`.
    double joint_log_pdf(input<double> x) const {
        detail::require(x.size() == dimension(), "x must have the distribution's dimension");
        return detail::checked(randist_joint_log_pdf, get(), x.data());
    }
    /// The same at each of the points that follow one another in `x`.
    template <class Range> void joint_log_pdf_fill(Range &&out, input<double> x) const {
        detail::require(x.size() == std::size(out) * dimension(),
                        "x must hold one point for each value");
        detail::check(randist_joint_log_pdf_fill(get(), x.data(), std::data(out), std::size(out)));
    }

    /// A function of each value, into a contiguous range of `double` of the same size. That may be
    /// the range of the values itself.
    template <class Range> void pdf_fill(Range &&out, input<double> x) const {
        evaluate(randist_pdf_fill, out, x);
    }
    template <class Range> void log_pdf_fill(Range &&out, input<double> x) const {
        evaluate(randist_log_pdf_fill, out, x);
    }
    template <class Range> void cdf_fill(Range &&out, input<double> x) const {
        evaluate(randist_cdf_fill, out, x);
    }
    template <class Range> void sf_fill(Range &&out, input<double> x) const {
        evaluate(randist_sf_fill, out, x);
    }
    template <class Range> void log_cdf_fill(Range &&out, input<double> x) const {
        evaluate(randist_log_cdf_fill, out, x);
    }
    template <class Range> void log_sf_fill(Range &&out, input<double> x) const {
        evaluate(randist_log_sf_fill, out, x);
    }
    template <class Range> void quantile_fill(Range &&out, input<double> p) const {
        evaluate(randist_quantile_fill, out, p);
    }
    template <class Range> void isf_fill(Range &&out, input<double> q) const {
        evaluate(randist_isf_fill, out, q);
    }

private:
    template <class Fill, class Range>
    void evaluate(Fill fill, Range &out, input<double> values) const {
        static_assert(detail::holds<Range, double>, "a function's fill takes a range of double");
        detail::require(std::size(out) == values.size(), "out must have one place for each value");
        detail::check(fill(get(), values.data(), std::data(out), values.size()));
    }

    /// `kept` lives as long as the handle, which may call into it.
    dist(randist_dist *handle, std::shared_ptr<const void> kept)
        : handle_(detail::made(handle), [kept](randist_dist *last) { randist_dist_free(last); }) {}

    std::shared_ptr<const randist_dist> handle_;
};

} // namespace randist

#endif
