// Instantiates all of a header, after globals that its parameters must not shadow.
extern double a, b, c, d, e, i, j, k, m, n, p, q, r, s, t, u, v, w, x, y, z;

#if EDITION == 2017
// Each of these can come first.
#include "lfsr258.h"
#include "mod_math.h"
#endif
#include "Random.h"

// The original leaves these names to the program.
int index, exchange, atomic;
int own_names() { return index + exchange + atomic; }

namespace randist_dropin {
#if EDITION == 2017
typedef rnd::Random<uint64_t> Wide;
template class DropinEngine<uint32_t>;
template class DropinEngine<uint64_t>;
template class Link<uint32_t>;
template class DropinUnivariate<Wide>;
template class DropinDistributions<Wide, rnd::point2d, rnd::point3d, rnd::point2d>;
#else
template class DropinUnivariate<Random>;
template class DropinDistributions<Random, cartesianCoord, sphericalCoord, cartesianCoord>;
#endif
} // namespace randist_dropin

#if EDITION == 2017
template class rnd::Random<uint32_t>;
template class Generator<uint32_t>;
template class Bitmatrix<uint32_t>;
template class Bitmatrix<uint64_t>;
#endif
