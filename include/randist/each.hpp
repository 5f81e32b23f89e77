// Parameters that differ from one element of a fill to the next.
#ifndef RANDIST_EACH_HPP
#define RANDIST_EACH_HPP

#include "exact.hpp"
#include "input.hpp"

namespace randist::detail {

/// The arguments of `randist_fill_each`, from `Count` numbers or contiguous ranges of numbers.
template <std::size_t Count> class columns {
public:
    template <class... Given>
    explicit columns(std::size_t size, const Given &...given) : size_(size) {
        (add(given), ...);
    }
    columns(const columns &) = delete;
    columns &operator=(const columns &) = delete;

    randist_status fill(randist_rng *g, const char *name, double *out) const {
        return randist_fill_each(g, name, firsts_, strides_, Count, out, size_);
    }
    randist_status fill(randist_rng *g, const char *name, float *out) const {
        return randist_fortran_fill_each_f32(g, name, firsts_, strides_, Count, out, size_);
    }
    randist_status fill(randist_rng *g, const char *name, std::int64_t *out) const {
        return randist_fill_each_i64(g, name, firsts_, strides_, Count, out, size_);
    }

private:
    template <class Number> static double converted(Number value) {
        if constexpr (std::is_integral_v<Number>)
            return exact(as_count(value));
        else
            return as_double(value);
    }

    template <class Given> void add(const Given &given) {
        if constexpr (std::is_arithmetic_v<Given>) {
            numbers_[added_] = converted(given);
            firsts_[added_] = &numbers_[added_];
        } else {
            require(std::size(given) == size_, "a range of parameters must have the size of out");
            strides_[added_] = 1;
            if constexpr (std::is_same_v<std::remove_const_t<element<const Given>>, double>) {
                firsts_[added_] = std::data(given);
            } else {
                std::vector<double> &copy = copies_[added_];
                copy.resize(size_);
                for (std::size_t i = 0; i < size_; i++) copy[i] = converted(std::data(given)[i]);
                firsts_[added_] = copy.data();
            }
        }
        added_++;
    }

    /// No array may be empty.
    static constexpr std::size_t room = Count > 0 ? Count : 1;

    std::size_t size_, added_ = 0;
    const double *firsts_[room] = {};
    std::size_t strides_[room] = {};
    double numbers_[room] = {};
    std::vector<double> copies_[room];
};

} // namespace randist::detail

#endif
