// The library's samplers on any uniform random bit generator.
#ifndef RANDIST_RANDOM_SOURCE_HPP
#define RANDIST_RANDOM_SOURCE_HPP

#include "../rng.hpp"

namespace randist::detail {

template <class Generator, class = void> inline constexpr bool is_congruential = false;
template <class Generator>
inline constexpr bool is_congruential<
    Generator, std::void_t<decltype(+Generator::multiplier), decltype(+Generator::modulus)>> = true;

/// How many outputs from 0 to `span` make a word. Unless their count is a power of two they hold
/// 90 bits, so that what remains modulo 2^64 is as good as uniform.
constexpr int outputs_per_word(std::uint64_t span) {
    int bits = 0;
    for (std::uint64_t rest = span; rest != 0; rest >>= 1) bits++;
    return (span & (span + 1)) == 0 ? (63 + bits) / bits : (88 + bits) / (bits - 1);
}

/// 64 uniform bits, from a fixed number of outputs.
template <class Generator> inline std::uint64_t word(Generator &g) {
    static_assert(Generator::min() < Generator::max(), "not a uniform random bit generator");
    static_assert(Generator::max() - Generator::min() <= UINT64_MAX, "outputs of over 64 bits");
    constexpr auto span = static_cast<std::uint64_t>(Generator::max() - Generator::min());
    const auto output = [&g] { return static_cast<std::uint64_t>(g() - Generator::min()); };
    if constexpr (span == UINT64_MAX && !is_congruential<Generator>) {
        return output();
    } else if constexpr (span == UINT32_MAX && !is_congruential<Generator>) {
        const std::uint64_t low = output();
        return low | output() << 32;
    } else {
        constexpr int outputs = outputs_per_word(span);
        std::uint64_t bits = 0;
        for (int digit = 0; digit < outputs; digit++) bits = bits * (span + 1) + output();
        // Samplers index tables by the low bits, which are such an engine's worst. This is
        // SplitMix64's permutation.
        bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
        return bits ^ bits >> 31;
    }
}

/// A generator of the library that passes on the words of whichever engine it is lent to. It is
/// never read ahead, so it holds nothing between draws.
class relay {
public:
    /// `call(handle)`, where the handle draws its words from `next()`.
    template <class Next, class Call> static auto draw(Next next, Call call) {
        const loan lent(spare_ ? std::exchange(spare_, nullptr) : make());
        lent->next_ = &next;
        lent->fill_ = [](std::uint64_t *words, std::size_t n, void *source) {
            return contained(1, [&] {
                for (std::size_t i = 0; i < n; i++) words[i] = (*static_cast<Next *>(source))();
                return 0;
            });
        };
        return call(lent->generator_.get());
    }

private:
    /// An engine may itself draw from a distribution, and a destructor may draw while its thread
    /// ends. Each then gets a relay of its own.
    struct give_back {
        void operator()(relay *used) const noexcept {
            if (spare_ || thread_is_ending_)
                delete used;
            else
                spare_ = used;
        }
    };
    using loan = std::unique_ptr<relay, give_back>;

    struct thread_end {
        ~thread_end() {
            thread_is_ending_ = true;
            delete std::exchange(spare_, nullptr);
        }
    };

    static relay *make() {
        if (!thread_is_ending_) static thread_local thread_end cleaner;
        return new relay;
    }

    static int forward(std::uint64_t *words, std::size_t n, void *self) {
        const relay &to = *static_cast<relay *>(self);
        return to.fill_(words, n, to.next_);
    }

    static inline thread_local relay *spare_ = nullptr;
    static inline thread_local bool thread_is_ending_ = false;

    randist_engine_fn fill_ = nullptr;
    void *next_ = nullptr;
    rng generator_ = rng::adopt(randist_from_callback(forward, this));
};

/// The variate that the C function `function(handle, arguments...)` draws from `g`.
template <class Generator, class Result, class... Parameters, class... Arguments>
inline Result draw_from(Generator &g, Result (*function)(randist_rng *, Parameters...),
                        Arguments... arguments) {
    const auto call = [=](randist_rng *handle) {
        return drawn(function(handle, static_cast<Parameters>(arguments)...));
    };
    if constexpr (std::is_same_v<Generator, rng>)
        return call(g.get());
    else
        return relay::draw([&g] { return word(g); }, call);
}

template <class Next, class Draw>
#ifdef __GNUC__
[[gnu::noinline]]
#endif
auto relayed_draw(Next next, Draw draw) {
    return relay::draw(next, [draw](randist_rng *handle) { return draw.whole(handle); });
}

#ifdef RANDIST_INLINE_DRAWS

inline bool can_fuse() {
#if defined(__x86_64__) && !defined(__FMA__)
    return __builtin_cpu_supports("fma");
#else
    return true;
#endif
}

// Whether the parameters are surely valid, and this processor can run the inline code.
inline bool is_plain(uniform_draw d) {
    return randist_inline_are_ends(d.min, d.max) && d.min <= d.max && can_fuse();
}
inline bool is_plain(normal_draw d) {
    return randist_inline_are_moderate(d.mu, d.sigma) && can_fuse();
}
inline bool is_plain(exponential_draw d) { return is_plain(normal_draw{d.a, d.b}); }
inline bool is_plain(bernoulli_draw d) { return randist_inline_is_chance(d.p); }
inline bool is_plain(uniform_discrete_draw d) { return d.i <= d.j; }

/// Shows the inline code one word as if it had been read ahead.
template <class Draw> inline auto draw_from_word(std::uint64_t bits, Draw draw) {
    constexpr std::size_t at = sizeof(randist_inline_cursor);
    struct {
        randist_inline_cursor cursor;
        std::uint64_t word;
    } ahead{{at, at + 1, at + 1, 0, 0}, bits};
    decltype(draw.whole(nullptr)) value;
    if (try_draw(&ahead.cursor, draw, &value)) return value;
    return relayed_draw([bits] { return bits; }, draw);
}

#endif

/// One of the draws of quick.hpp, from `g`.
template <class Generator, class Draw, class = decltype(&Draw::whole)>
inline auto draw_from(Generator &g, Draw draw) {
    if constexpr (std::is_same_v<Generator, rng>) {
        return quick_draw(g.get(), draw);
    } else {
#ifdef RANDIST_INLINE_DRAWS
        if (is_plain(draw)) return draw_from_word(word(g), draw);
#endif
        return relayed_draw([&g] { return word(g); }, draw);
    }
}

} // namespace randist::detail

#endif
