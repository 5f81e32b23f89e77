// Sobol's sequence.
#ifndef RANDIST_SOBOL_HPP
#define RANDIST_SOBOL_HPP

#include "rng.hpp"

namespace randist {

/// Sobol's sequence in 1 to 21201 dimensions. It never changes, copies are cheap, and threads can
/// share it.
class sobol {
public:
    /// The plain sequence, which starts at the origin.
    explicit sobol(std::size_t dimension)
        : handle_(detail::made(randist_sobol_new(dimension, nullptr)), randist_sobol_free),
          dimension_(dimension) {}
    /// A random scrambling, in which no coordinate is 0 or 1.
    sobol(std::size_t dimension, rng &g) : dimension_(dimension) {
        // To C, no generator would mean no scrambling.
        detail::require(g.get() != nullptr, "the generator has been moved from");
        handle_.reset(detail::made(randist_sobol_new(dimension, g.get())), randist_sobol_free);
    }

    const randist_sobol *get() const noexcept { return handle_.get(); }
    std::size_t dimension() const noexcept { return dimension_; }

    /// Fills a range of `double` with point after point, from number `first` on, counting from 0.
    template <class Range> void fill(std::uint64_t first, Range &&out) const {
        detail::check(randist_sobol_fill(get(), first, std::data(out), std::size(out)));
    }

private:
    std::shared_ptr<randist_sobol> handle_;
    std::size_t dimension_;
};

} // namespace randist

#endif
