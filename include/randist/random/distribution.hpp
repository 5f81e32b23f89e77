// What all the distributions in the style of <random> share.
#ifndef RANDIST_RANDOM_DISTRIBUTION_HPP
#define RANDIST_RANDOM_DISTRIBUTION_HPP

#include "../exact.hpp"
#include "../text.hpp"
#include "source.hpp"

#include <tuple>

namespace randist::detail {

/// The base of a distribution whose variates are not negative. A distribution adds its constructors
/// and parameters, and two protected members: `draw(g)`, and `values()`, a tuple from which it can
/// be made again.
template <class Result> class law {
public:
    using result_type = Result;
    Result min() const { return 0; }
    Result max() const { return std::numeric_limits<Result>::max(); }
};

template <class Real> class real_law : public law<Real> {
    static_assert(std::is_floating_point_v<Real>, "the result must be a floating-point type");
};

template <class Real> class whole_line_law : public real_law<Real> {
public:
    Real min() const { return std::numeric_limits<Real>::lowest(); }
};

template <class Integer> class integer_law : public law<Integer> {
    static_assert(std::is_integral_v<Integer> && sizeof(Integer) <= 8,
                  "the result must be an integer type of at most 64 bits");
};

template <class Number> void append_value(std::string &text, Number value) {
    text += (text.empty() ? "" : " ") + number_text(value);
}
template <class Number> void append_value(std::string &text, const std::vector<Number> &values) {
    append_value(text, values.size());
    for (Number value : values) append_value(text, value);
}

template <class Stream, class Number> void read_value(Stream &in, Number &value) {
    read_number(in, value);
}
template <class Stream, class Number> void read_value(Stream &in, std::vector<Number> &values) {
    std::size_t count = 0;
    read_number(in, count);
    values.clear();
    while (in && values.size() < count) read_number(in, values.emplace_back());
}

/// Makes a RandomNumberDistribution of a distribution. It has no state but its parameters.
template <class Derived, class Law> class distribution : public Law {
public:
    class param_type : public Law {
    public:
        using distribution_type = Derived;
        param_type() {}
        using Law::Law;

        friend bool operator==(const param_type &a, const param_type &b) {
            return a.values() == b.values();
        }
        friend bool operator!=(const param_type &a, const param_type &b) { return !(a == b); }

    private:
        friend distribution;
        param_type(const distribution *whole, std::in_place_t) : Law(*whole) {}
    };

    distribution() {}
    using Law::Law;
    explicit distribution(const param_type &parameters) : Law(parameters) {}

    void reset() {}
    param_type param() const { return param_type(this, std::in_place); }
    void param(const param_type &parameters) { static_cast<Law &>(*this) = parameters; }

    template <class Generator> typename Law::result_type operator()(Generator &g) const {
        return this->draw(g);
    }
    template <class Generator>
    typename Law::result_type operator()(Generator &g, const param_type &parameters) const {
        return parameters.draw(g);
    }

    friend bool operator==(const Derived &a, const Derived &b) { return a.values() == b.values(); }
    friend bool operator!=(const Derived &a, const Derived &b) { return !(a == b); }

    template <class Char, class Traits>
    friend std::basic_ostream<Char, Traits> &operator<<(std::basic_ostream<Char, Traits> &out,
                                                        const Derived &d) {
        return write_text(out, static_cast<const distribution &>(d).text());
    }
    /// Bad text sets `failbit`, and leaves the distribution as it was.
    template <class Char, class Traits>
    friend std::basic_istream<Char, Traits> &operator>>(std::basic_istream<Char, Traits> &in,
                                                        Derived &d) {
        static_cast<distribution &>(d).read(in);
        return in;
    }

private:
    std::string text() const {
        std::string all;
        std::apply([&](const auto &...value) { (append_value(all, value), ...); }, this->values());
        return all;
    }

    template <class Stream> void read(Stream &in) {
        auto found = this->values();
        std::apply([&](auto &...value) { (read_value(in, value), ...); }, found);
        if (!in) return;
        try {
            static_cast<Law &>(*this) = std::make_from_tuple<Law>(std::move(found));
        } catch (const error &) {
            in.setstate(std::ios::failbit);
        }
    }
};

} // namespace randist::detail

#endif
