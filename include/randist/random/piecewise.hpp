// <random>'s densities of level or sloping pieces.
#ifndef RANDIST_RANDOM_PIECEWISE_HPP
#define RANDIST_RANDOM_PIECEWISE_HPP

#include "weights.hpp"

namespace randist {
namespace detail {

/// The intervals in which a density is not 0.
template <class Real> using runs = std::vector<std::pair<Real, Real>>;

/// The boundaries and the weights: one for each piece, or if `Sloping` for each boundary.
template <class Real, bool Sloping> class pieces : public real_law<Real> {
public:
    pieces()
        : pieces(std::vector<Real>{0, 1}, weights{std::vector<double>(1 + Sloping, 1.0), {}}) {}
    template <class Boundaries, class Weights>
    pieces(Boundaries first, Boundaries last, Weights first_weight)
        : pieces(weighed(converted<Real>(first, last), [&](const std::vector<Real> &ends) {
              return first_values(first_weight, ends.size() - 1 + Sloping);
          })) {}
    template <class Function>
    pieces(std::initializer_list<Real> boundaries, Function weight)
        : pieces(tabulated(boundaries, weight)) {}
    template <class Function>
    pieces(std::size_t count, Real xmin, Real xmax, Function weight)
        : pieces(tabulated(grid<Real>(count, as_double(xmin), as_double(xmax)), weight)) {}
    pieces(std::vector<Real> ends, weights w) : ends_(std::move(ends)), weights_(std::move(w)) {
        require(ends_.size() >= 2 && weights_.given.size() == ends_.size() - 1 + Sloping,
                "the weights do not match the boundaries");
        for (std::size_t k = 0; k + 1 < ends_.size(); k++) {
            require(is_finite_and_positive(width(ends_, k)),
                    "the boundaries must be finite, and each greater than the one before");
        }
        check_weights(weights_.given);
    }

    std::vector<Real> intervals() const { return ends_; }
    Real min() const { return ends_.front(); }
    Real max() const { return ends_.back(); }

protected:
    auto values() const { return std::tuple(ends_, weights_); }

    template <class Test> runs<Real> runs_where(Test is_filled) const {
        runs<Real> found;
        for (std::size_t k = 0; k + 1 < ends_.size(); k++) {
            if (!is_filled(k)) continue;
            if (k == 0 || !is_filled(k - 1)) found.emplace_back(ends_[k], ends_[k]);
            found.back().second = ends_[k + 1];
        }
        return found;
    }

    /// Rounding must not carry a value out of the run of pieces that it fell in.
    static Real rounded_in_run(double value, const runs<Real> &all) {
        const auto run =
            std::partition_point(all.begin(), all.end() - 1, [value](const auto &ends) {
                return as_double(ends.second) < value;
            });
        return rounded_within(value, run->first, run->second);
    }

    std::vector<Real> ends_;
    weights weights_;

private:
    template <class Weigh> static pieces weighed(std::vector<Real> ends, Weigh weigh) {
        if (ends.size() < 2) return pieces();
        weights w{weigh(ends), {}};
        return pieces(std::move(ends), std::move(w));
    }
    template <class Function> static pieces tabulated(std::vector<Real> boundaries, Function &f) {
        return weighed(std::move(boundaries), [&](const std::vector<Real> &ends) {
            return Sloping ? at_ends(ends, f) : at_midpoints(ends, f);
        });
    }
};

template <class Real> class piecewise_constant_law : public pieces<Real, false> {
public:
    using piecewise_constant_law::pieces::pieces;

    std::vector<Real> densities() const {
        const std::vector<double> &given = this->weights_.given;
        const std::vector<double> shares = divided(given, total_weight(given));
        std::vector<Real> heights;
        for (std::size_t k = 0; k < shares.size(); k++) {
            heights.push_back(rounded<Real>(quotient(shares[k], width(this->ends_, k))));
        }
        return heights;
    }

protected:
    template <class Generator> Real draw(Generator &g) const {
        return this->rounded_in_run(draw_from(g, randist_draw, table_.get()), runs_);
    }

private:
    /// The normalised weights are the distribution function at the boundaries.
    dist make_table() {
        std::vector<double> running{0};
        for (double weight : this->weights_.given) running.push_back(sum(running.back(), weight));
        require(is_finite_and_positive(running.back()),
                "the weights must have a finite sum greater than 0");
        this->weights_.normalised = divided(running, running.back());
        return dist::empirical(converted<double>(this->ends_.begin(), this->ends_.end()),
                               this->weights_.normalised);
    }

    dist table_ = make_table();
    runs<Real> runs_ = this->runs_where([this](std::size_t k) {
        return this->weights_.normalised[k] != this->weights_.normalised[k + 1];
    });
};

template <class Real> class piecewise_linear_law : public pieces<Real, true> {
public:
    using piecewise_linear_law::pieces::pieces;

    std::vector<Real> densities() const {
        std::vector<Real> heights;
        for (double height : this->weights_.normalised) heights.push_back(rounded<Real>(height));
        return heights;
    }

protected:
    template <class Generator> Real draw(Generator &g) const {
        return this->rounded_in_run(draw_from(g, randist_draw, table_.get()), runs_);
    }

private:
    /// Of the triangles that peak at each boundary and reach to its neighbours.
    std::vector<double> areas(std::vector<double> heights) const {
        const std::vector<Real> &ends = this->ends_;
        for (std::size_t k = 0; k < heights.size(); k++) {
            const Real low = ends[k == 0 ? k : k - 1],
                       high = ends[k + 1 == ends.size() ? k : k + 1];
            const double across = difference(as_double(high), as_double(low));
            heights[k] = product(heights[k], product(across, 0.5));
        }
        return heights;
    }

    /// The normalised weights are the densities at the boundaries.
    dist make_table() {
        weights &w = this->weights_;
        w.normalised = divided(w.given, total_weight(areas(w.given)));
        return dist::piecewise_linear(converted<double>(this->ends_.begin(), this->ends_.end()),
                                      w.normalised);
    }

    dist table_ = make_table();
    runs<Real> runs_ = this->runs_where([this](std::size_t k) {
        const std::vector<double> &heights = this->weights_.normalised;
        return is_finite_and_positive(heights[k]) || is_finite_and_positive(heights[k + 1]);
    });
};

} // namespace detail

/// Uniform within each interval, which is chosen by its weight: the library's `empirical`.
template <class RealType = double>
class piecewise_constant_distribution
    : public detail::distribution<piecewise_constant_distribution<RealType>,
                                  detail::piecewise_constant_law<RealType>> {
public:
    using piecewise_constant_distribution::distribution::distribution;
};
template <class B, class W>
piecewise_constant_distribution(B, B, W) -> piecewise_constant_distribution<>;
template <class T, class F>
piecewise_constant_distribution(std::initializer_list<T>, F) -> piecewise_constant_distribution<T>;
template <class T, class F>
piecewise_constant_distribution(std::size_t, T, T, F) -> piecewise_constant_distribution<T>;

/// The density runs straight from one boundary to the next, in proportion to their weights: the
/// library's `piecewise_linear`.
template <class RealType = double>
class piecewise_linear_distribution
    : public detail::distribution<piecewise_linear_distribution<RealType>,
                                  detail::piecewise_linear_law<RealType>> {
public:
    using piecewise_linear_distribution::distribution::distribution;
};
template <class B, class W>
piecewise_linear_distribution(B, B, W) -> piecewise_linear_distribution<>;
template <class T, class F>
piecewise_linear_distribution(std::initializer_list<T>, F) -> piecewise_linear_distribution<T>;
template <class T, class F>
piecewise_linear_distribution(std::size_t, T, T, F) -> piecewise_linear_distribution<T>;

} // namespace randist

#endif
