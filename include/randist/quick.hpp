// The draws whose common case is in inline.h. Only the other cases need a check for failure.
#ifndef RANDIST_QUICK_HPP
#define RANDIST_QUICK_HPP

#include "error.hpp"

namespace randist::detail {

// Each holds its parameters, and `whole` has the library make the draw.

struct bits_draw {
    std::uint64_t whole(randist_rng *handle) const {
        std::uint64_t bits;
        if (randist_last_status() == RANDIST_OK) {
            bits = randist_u64(handle);
            if (bits == 0) check(randist_last_status());
        } else {
            // After an earlier failure, only this slower call can tell a new one from a word of 0.
            check(randist_u64_fill(handle, &bits, 1));
        }
        return bits;
    }
};

struct uniform_draw {
    double min, max;
    double whole(randist_rng *handle) const { return drawn(randist_uniform(handle, min, max)); }
};

struct normal_draw {
    double mu, sigma;
    double whole(randist_rng *handle) const { return drawn(randist_normal(handle, mu, sigma)); }
};

struct exponential_draw {
    double a, b;
    double whole(randist_rng *handle) const { return drawn(randist_exponential(handle, a, b)); }
};

struct bernoulli_draw {
    double p;
    std::int64_t whole(randist_rng *handle) const { return drawn(randist_bernoulli(handle, p)); }
};

struct uniform_discrete_draw {
    std::int64_t i, j;
    std::int64_t whole(randist_rng *handle) const {
        if (i != INT64_MIN) return drawn(randist_uniform_discrete(handle, i, j));
        // The value that stands for failure can be drawn, so only a status tells.
        std::int64_t value;
        check(randist_uniform_discrete_fill(handle, i, j, &value, 1));
        return value;
    }
};

#ifdef RANDIST_INLINE_DRAWS

#define RANDIST_PART [[gnu::always_inline]] inline

RANDIST_PART bool try_draw(randist_inline_cursor *cursor, bits_draw, std::uint64_t *value) {
    return randist_inline_u64(cursor, value);
}
RANDIST_PART bool try_draw(randist_inline_cursor *cursor, uniform_draw d, double *value) {
    return randist_inline_uniform(cursor, d.min, d.max, value);
}
RANDIST_PART bool try_draw(randist_inline_cursor *cursor, normal_draw d, double *value) {
    return randist_inline_normal(cursor, d.mu, d.sigma, value);
}
RANDIST_PART bool try_draw(randist_inline_cursor *cursor, exponential_draw d, double *value) {
    return randist_inline_exponential(cursor, d.a, d.b, value);
}
RANDIST_PART bool try_draw(randist_inline_cursor *cursor, bernoulli_draw d, std::int64_t *value) {
    return randist_inline_bernoulli(cursor, d.p, value);
}
RANDIST_PART bool try_draw(randist_inline_cursor *cursor, uniform_discrete_draw d,
                           std::int64_t *value) {
    return randist_inline_uniform_discrete(cursor, d.i, d.j, value);
}

template <class Draw> [[gnu::noinline]] auto whole_draw(randist_rng *handle, Draw draw) {
    return draw.whole(handle);
}

template <class Draw> RANDIST_PART auto quick_draw(randist_rng *handle, Draw draw) {
    decltype(draw.whole(handle)) value;
    if (try_draw(randist_inline_of(handle), draw, &value)) return value;
    return whole_draw(handle, draw);
}

#undef RANDIST_PART

#else

template <class Draw> auto quick_draw(randist_rng *handle, Draw draw) { return draw.whole(handle); }

#endif

} // namespace randist::detail

#endif
