// Two functions of the standard library whose values differ between its makers.
//
// Each is a wider template than its namesake, so that an unqualified call that finds both through
// its arguments still goes to the standard's.
#ifndef RANDIST_RANDOM_ALGORITHMS_HPP
#define RANDIST_RANDOM_ALGORITHMS_HPP

#include "uniform.hpp"

namespace randist {

/// Uniform on [0, 1), from one word whatever `Bits` is.
template <class RealType, std::size_t Bits, class Generator>
RealType generate_canonical(Generator &&g) {
    return uniform_real_distribution<RealType>()(g);
}

/// For items of any type. The order is that of `randist_shuffle`.
template <class Iterator, class End, class Generator>
void shuffle(Iterator first, End last, Generator &&g) {
    using distance = typename std::iterator_traits<Iterator>::difference_type;
    for (distance top = last - first - 1; top > 0; top--) {
        const distance partner = uniform_int_distribution<distance>(0, top)(g);
        if (partner != top) std::iter_swap(first + top, first + partner);
    }
}

} // namespace randist

#endif
