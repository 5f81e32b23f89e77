// The generator.
#ifndef RANDIST_RNG_HPP
#define RANDIST_RNG_HPP

#include "dist.hpp"
#include "each.hpp"
#include "exact.hpp"
#include "quick.hpp"
#include "text.hpp"

#include <algorithm>
#include <array>

namespace randist {
namespace detail {

template <class Sequence> std::uint64_t seed_from(Sequence &sequence) {
    std::uint32_t halves[2] = {};
    sequence.generate(halves, halves + 2);
    return halves[0] | std::uint64_t{halves[1]} << 32;
}

/// A checkpoint starts with a letter, or an editor's byte-order mark, and ends in its checksum.
inline bool is_within_checkpoint(const std::string &so_far, char mark) {
    if (so_far.empty()) return mark == '\xef';
    return so_far.find(":crc32=", so_far.size() - std::min<std::size_t>(so_far.size(), 15)) ==
           std::string::npos;
}

} // namespace detail

/// An owning generator, and a UniformRandomBitGenerator. A copy draws the same values on its own.
/// One that has been moved from throws until it is assigned to.
class rng {
public:
    rng() : rng(0) {}
    explicit rng(std::uint64_t value, std::uint64_t stream = 0)
        : rng(adopt(randist_new_stream(nullptr, value, stream))) {}
    rng(const std::string &name, std::uint64_t value, std::uint64_t stream = 0)
        : rng(adopt(randist_new_stream(name.c_str(), value, stream))) {}
    /// With a seed from a `std::seed_seq`.
    template <class Sequence, class Half = std::uint32_t *,
              class = decltype(std::declval<Sequence &>().generate(Half(), Half()))>
    explicit rng(Sequence &sequence) : rng(detail::seed_from(sequence)) {}

    rng(const rng &other) : rng(owning{}, randist_clone(other.get()), other.callback_) {}
    rng(rng &&) noexcept = default;
    rng &operator=(const rng &other) { return *this = rng(other); }
    rng &operator=(rng &&) noexcept = default;

    /// With a seed from the operating system, which `seed()` reports.
    static rng from_entropy(const std::string &name = randist_engine_name(0)) {
        return adopt(randist_from_entropy(name.c_str()));
    }
    static rng from_state(const std::string &name, input<std::uint64_t> words) {
        return adopt(randist_from_state(name.c_str(), words.data(), words.size()));
    }
    /// On the caller's engine: `source(words, n)` gives each of `n` words 64 uniform bits. The
    /// generator keeps `source`, and shares it with its copies.
    template <class Source> static rng from_callback(Source source) {
        const auto kept = std::make_shared<Source>(std::move(source));
        const randist_engine_fn call = [](std::uint64_t *words, std::size_t n, void *context) {
            static_assert(
                std::is_void_v<std::invoke_result_t<Source &, std::uint64_t *, std::size_t>>,
                "a source returns nothing, and throws to fail");
            return detail::contained(
                1, [&] { return (*static_cast<Source *>(context))(words, n), 0; });
        };
        return rng(owning{}, randist_from_callback(call, kept.get()), kept);
    }

    /// Takes over a handle from the C API.
    static rng adopt(randist_rng *handle) { return rng(owning{}, handle, nullptr); }
    randist_rng *get() noexcept { return handle_.get(); }
    const randist_rng *get() const noexcept { return handle_.get(); }

    std::string engine() const { return detail::made(randist_get_engine(get())); }
    std::string method() const { return detail::made(randist_get_method(get())); }
    void set_method(const std::string &name) {
        detail::check(randist_set_method(get(), name.c_str()));
    }
    std::uint64_t seed() const {
        std::uint64_t value;
        detail::check(randist_get_seed(get(), &value));
        return value;
    }
    std::vector<std::uint64_t> state() const {
        std::vector<std::uint64_t> words(detail::made(randist_get_state(get(), nullptr, 0)));
        detail::made(randist_get_state(get(), words.data(), words.size()));
        return words;
    }

    /// A checkpoint: one word of text that holds the whole generator.
    std::string save() const {
        std::string text(detail::made(randist_save(get(), nullptr, 0)), ' ');
        detail::made(randist_save(get(), text.data(), text.size() + 1));
        return text;
    }
    void save_file(const std::string &path) const {
        detail::check(randist_save_file(get(), path.c_str()));
    }
    static rng load(const std::string &text) { return adopt(randist_load(text.c_str())); }
    static rng load_file(const std::string &path) { return adopt(randist_load_file(path.c_str())); }

    friend bool operator==(const rng &a, const rng &b) { return a.save() == b.save(); }
    friend bool operator!=(const rng &a, const rng &b) { return !(a == b); }
    template <class Char, class Traits>
    friend std::basic_ostream<Char, Traits> &operator<<(std::basic_ostream<Char, Traits> &out,
                                                        const rng &g) {
        return detail::write_text(out, g.save());
    }
    /// Text that is no checkpoint sets `failbit`, and leaves the generator as it was.
    template <class Char, class Traits>
    friend std::basic_istream<Char, Traits> &operator>>(std::basic_istream<Char, Traits> &in,
                                                        rng &g) {
        const std::string text = detail::read_word(in, detail::is_within_checkpoint);
        if (!in) return in;
        if (randist_rng *loaded = randist_load(text.c_str()))
            g = adopt(loaded);
        else
            in.setstate(std::ios::failbit);
        return in;
    }

    void jump_ahead(std::uint64_t n) { detail::check(randist_jump_ahead(get(), n)); }
    void jump_back(std::uint64_t n) { detail::check(randist_jump_back(get(), n)); }
    void jump_ahead_pow2(std::uint64_t e, std::uint64_t c = 0) {
        detail::check(randist_jump_ahead_pow2(get(), e, c));
    }
    void jump_back_pow2(std::uint64_t e, std::uint64_t c = 0) {
        detail::check(randist_jump_back_pow2(get(), e, c));
    }
    void jump_cycle() { detail::check(randist_jump_cycle(get())); }
    void skip(const dist &distribution, std::uint64_t n) {
        detail::check(randist_skip(get(), distribution.get(), n));
    }

    /// Becomes that stream of its seed, `position` native outputs on. Counter engines only.
    void seek(std::uint64_t stream, std::uint64_t position = 0) {
        detail::check(randist_seek(get(), stream, position));
    }
    /// The stream and the position from which `seek` carries on.
    std::pair<std::uint64_t, std::uint64_t> tell() const {
        std::pair<std::uint64_t, std::uint64_t> place;
        detail::check(randist_tell(get(), &place.first, &place.second));
        return place;
    }
    /// Fills a range of `double` with variates number `first` to `first + each - 1` of each stream
    /// in turn. Threads can share the generator.
    template <class Range>
    void fill_keyed(Range &&out, const dist &distribution, input<std::uint64_t> streams,
                    std::uint64_t first, std::size_t each) const {
        static_assert(detail::holds<Range, double>, "fill_keyed takes a range of double");
        const std::size_t size = std::size(out), row = streams.size() * distribution.dimension();
        detail::require(row == 0 ? size == 0 : size % row == 0 && size / row == each,
                        "out must hold `each` variates for every stream");
        detail::check(randist_fill_keyed(get(), distribution.get(), streams.data(), streams.size(),
                                         first, each, std::data(out)));
    }

    using result_type = std::uint64_t;
    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return std::numeric_limits<result_type>::max(); }
    result_type operator()() { return detail::quick_draw(get(), detail::bits_draw{}); }
    /// As `n` calls of `operator()`, and by a jump where the engine and the method allow.
    void discard(unsigned long long n) {
        if (n > 256 && randist_skip(get(), dist::unit_closed_open().get(), n) == RANDIST_OK) return;
        for (; n > 0; n--) (*this)();
    }
    /// Uniform bits for a range of any unsigned type of 32 or 64 bits.
    template <class Range> void bits_fill(Range &&out) {
        const std::size_t size = std::size(out);
        if constexpr (detail::holds<Range, std::uint32_t>) {
            detail::check(randist_u32_fill(get(), detail::data_as<std::uint32_t>(out), size));
        } else {
            static_assert(detail::holds<Range, std::uint64_t>,
                          "bits_fill takes unsigned integers of 32 or 64 bits");
            detail::check(randist_u64_fill(get(), detail::data_as<std::uint64_t>(out), size));
        }
    }

    double draw(const dist &distribution) {
        return detail::drawn(randist_draw(get(), distribution.get()));
    }

    /// Fills a contiguous range of `double` or `float`, or of integers if the distribution is
    /// discrete.
    template <class Range> void fill(Range &&out, const dist &distribution) {
        if constexpr (detail::holds<Range, double>) {
            detail::check(randist_fill(get(), distribution.get(), std::data(out), std::size(out)));
        } else if constexpr (detail::holds<Range, float>) {
            detail::check(
                randist_fill_f32(get(), distribution.get(), std::data(out), std::size(out)));
        } else {
            fill_integers(out, [&](std::int64_t *values, std::size_t size) {
                return randist_fill_i64(get(), distribution.get(), values, size);
            });
        }
    }
    /// The values and final state of `fill`, from up to `threads` threads; 0 means one a core.
    template <class Range>
    void fill_parallel(Range &&out, const dist &distribution, std::size_t threads = 0) {
        detail::check(randist_fill_parallel(get(), distribution.get(), std::data(out),
                                            std::size(out), threads));
    }
    /// The values of one single call for each element. Each parameter of the distribution called
    /// `name` is a number, or a contiguous range with the size of `out`.
    template <class Range, class... Given>
    void fill_each(Range &&out, const std::string &name, const Given &...parameters) {
        const detail::columns<sizeof...(Given)> given(std::size(out), parameters...);
        if constexpr (std::is_floating_point_v<detail::element<Range>>) {
            detail::check(given.fill(get(), name.c_str(), std::data(out)));
        } else {
            fill_integers(out, [&](std::int64_t *values, std::size_t) {
                return given.fill(get(), name.c_str(), values);
            });
        }
    }
    template <class Range> void fill_without_replacement(Range &&out, const dist &distribution) {
        detail::check(randist_fill_without_replacement(get(), distribution.get(), std::data(out),
                                                       std::size(out)));
    }
    /// One variate of any distribution, with all its coordinates.
    template <class T = double> std::vector<T> variate(const dist &distribution) {
        std::vector<T> values(distribution.dimension());
        fill(values, distribution);
        return values;
    }

    /// Unlike `std::shuffle`, this gives the same order with every standard library.
    template <class Range> void shuffle(Range &&items) {
        static_assert(std::is_trivially_copyable_v<detail::element<Range>>, "use std::shuffle");
        const std::size_t size = sizeof(detail::element<Range>);
        detail::check(randist_shuffle(get(), std::data(items), std::size(items), size));
    }
    /// `m` different integers from 0 to `n - 1`, in random order.
    std::vector<std::int64_t> choose(std::int64_t n, std::size_t m) {
        std::vector<std::int64_t> chosen(m);
        detail::check(randist_choose(get(), n, chosen.data(), m));
        return chosen;
    }
    /// An index by weight, for weights that change at every call.
    std::int64_t pick(input<double> weights) {
        return detail::drawn(randist_pick(get(), weights.data(), weights.size()));
    }
    /// `m` different indices. Each is one of those left, with a chance in proportion to its weight.
    std::vector<std::int64_t> choose_weighted(input<double> weights, std::size_t m) {
        std::vector<std::int64_t> chosen(m);
        detail::check(
            randist_choose_weighted(get(), weights.data(), weights.size(), chosen.data(), m));
        return chosen;
    }
    /// Reorders two samples so that they have this rank correlation.
    template <class X, class Y> void corr_dist(X &&x, Y &&y, double rank_corr) {
        detail::require(std::size(x) == std::size(y), "x and y must have the same size");
        detail::check(
            randist_corr_dist(get(), rank_corr, std::data(x), std::data(y), std::size(x)));
    }

    /// Fills a range of `double` with a Latin hypercube sample, point after point.
    template <class Range> void latin_hypercube(Range &&out, std::size_t dimension) {
        detail::check(randist_latin_hypercube(get(), dimension, std::data(out), std::size(out)));
    }

    /// Maximal avoidance (Sobol's sequence), point after point.
    double avoidance() { return detail::drawn(randist_avoidance(get())); }
    template <class Range> void avoidance_fill(Range &&out, std::size_t dimension = 1) {
        detail::check(randist_avoidance_fill(get(), dimension, std::data(out), std::size(out)));
    }

#include "rng_laws.inc"

private:
    /// Up to this many values are converted on the stack.
    static constexpr std::size_t short_fill = 256;

    struct owning {};
    struct release {
        void operator()(randist_rng *handle) const noexcept { randist_free(handle); }
    };

    rng(owning, randist_rng *handle, std::shared_ptr<void> callback)
        : callback_(std::move(callback)), handle_(detail::made(handle)) {}

    /// `fill(values, size)` is a C function's fill. Nothing is stored unless every value fits.
    template <class Range, class Fill> static void fill_integers(Range &out, Fill fill) {
        using T = detail::element<Range>;
        static_assert(std::is_integral_v<T>, "a fill takes double, float or integers");
        const std::size_t size = std::size(out);
        if constexpr (detail::holds<Range, std::int64_t>) {
            detail::check(fill(detail::data_as<std::int64_t>(out), size));
        } else {
            std::int64_t few[short_fill];
            std::vector<std::int64_t> many(size > short_fill ? size : 0);
            std::int64_t *const wide = many.empty() ? few : many.data();
            detail::check(fill(wide, size));
            std::for_each(wide, wide + size, detail::narrowed<T>);
            std::transform(wide, wide + size, std::data(out),
                           [](std::int64_t value) { return static_cast<T>(value); });
        }
    }

    /// The same for a short range of a real type, where the C function gives `Value`s.
    template <class Value, class Range, class Fill>
    static void fill_rounded(Range &out, Fill fill) {
        Value few[short_fill];
        detail::check(fill(few, std::size(out)));
        std::transform(few, few + std::size(out), std::data(out), [](Value value) {
            return detail::rounded<detail::element<Range>>(detail::as_double(value));
        });
    }

    template <class Range>
    void fill_floats(Range &out, std::uint32_t name_hash, input<double> given) {
        detail::check(randist_fortran_fill_f32(get(), name_hash, given.data(), given.size(),
                                               std::data(out), std::size(out)));
    }

    std::shared_ptr<void> callback_;
    std::unique_ptr<randist_rng, release> handle_;
};

} // namespace randist

#endif
