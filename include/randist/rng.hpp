// The generator.
#ifndef RANDIST_RNG_HPP
#define RANDIST_RNG_HPP

#include "dist.hpp"

#include <algorithm>
#include <array>
#include <istream>
#include <ostream>

namespace randist {

/// An owning generator, and a UniformRandomBitGenerator. A copy draws the same values on its own.
/// One that has been moved from throws until it is assigned to.
class rng {
  public:
    rng() : rng(0) {}
    explicit rng(std::uint64_t value, std::uint64_t stream = 0)
        : rng(adopt(randist_new_stream(nullptr, value, stream))) {}
    rng(const std::string &name, std::uint64_t value, std::uint64_t stream = 0)
        : rng(adopt(randist_new_stream(name.c_str(), value, stream))) {}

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
    friend std::ostream &operator<<(std::ostream &out, const rng &g) { return out << g.save(); }
    /// Text that is no checkpoint sets `failbit`, and leaves the generator as it was.
    friend std::istream &operator>>(std::istream &in, rng &g) {
        std::string text;
        if (!(in >> std::ws >> text)) return in;
        if (randist_rng *loaded = randist_load(text.c_str())) g = adopt(loaded);
        else in.setstate(std::ios::failbit);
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
    void skip(const dist &law, std::uint64_t n) {
        detail::check(randist_skip(get(), law.get(), n));
    }

    using result_type = std::uint64_t;
    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return std::numeric_limits<result_type>::max(); }
    result_type operator()() {
        result_type bits;
        detail::check(randist_u64_fill(get(), &bits, 1));
        return bits;
    }
    /// Uniform bits for a range of `std::uint32_t` or `std::uint64_t`.
    template <class Range> void bits_fill(Range &&out) {
        if constexpr (detail::holds<Range, std::uint32_t>) {
            detail::check(randist_u32_fill(get(), std::data(out), std::size(out)));
        } else {
            detail::check(randist_u64_fill(get(), std::data(out), std::size(out)));
        }
    }

    double draw(const dist &law) { return detail::drawn(randist_draw(get(), law.get())); }

    /// Fills a contiguous range of `double` or `float`, or of integers if the law is discrete.
    template <class Range> void fill(Range &&out, const dist &law) {
        if constexpr (detail::holds<Range, double>) {
            detail::check(randist_fill(get(), law.get(), std::data(out), std::size(out)));
        } else if constexpr (detail::holds<Range, float>) {
            detail::check(randist_fill_f32(get(), law.get(), std::data(out), std::size(out)));
        } else if constexpr (detail::holds<Range, std::int64_t>) {
            detail::check(randist_fill_i64(get(), law.get(), std::data(out), std::size(out)));
        } else {
            fill_narrowed(out, [&](auto &wide) { this->fill(wide, law); });
        }
    }
    /// The values and final state of `fill`, from up to `threads` threads; 0 means one a core.
    template <class Range>
    void fill_parallel(Range &&out, const dist &law, std::size_t threads = 0) {
        detail::check(
            randist_fill_parallel(get(), law.get(), std::data(out), std::size(out), threads));
    }
    template <class Range> void fill_without_replacement(Range &&out, const dist &law) {
        detail::check(
            randist_fill_without_replacement(get(), law.get(), std::data(out), std::size(out)));
    }
    /// One variate of any law, with all its coordinates.
    template <class T = double> std::vector<T> variate(const dist &law) {
        std::vector<T> values(law.dimension());
        fill(values, law);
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
    /// Reorders two samples so that they have this rank correlation.
    template <class X, class Y> void corr_dist(X &&x, Y &&y, double rank_corr) {
        detail::require(std::size(x) == std::size(y), "x and y must have the same size");
        detail::check(
            randist_corr_dist(get(), rank_corr, std::data(x), std::data(y), std::size(x)));
    }

    /// Maximal avoidance (Sobol's sequence), point after point.
    double avoidance() { return detail::drawn(randist_avoidance(get())); }
    template <class Range> void avoidance_fill(Range &&out, std::size_t dimension = 1) {
        detail::check(randist_avoidance_fill(get(), dimension, std::data(out), std::size(out)));
    }

#include "rng_laws.inc"

  private:
    struct owning {};
    struct release {
        void operator()(randist_rng *handle) const noexcept { randist_free(handle); }
    };

    rng(owning, randist_rng *handle, std::shared_ptr<void> callback)
        : callback_(std::move(callback)), handle_(detail::made(handle)) {}

    template <class Range, class Fill> static void fill_narrowed(Range &out, Fill fill_wide) {
        using T = detail::element<Range>;
        static_assert(std::is_integral_v<T>, "a fill takes double, float or integers");
        std::vector<std::int64_t> wide(std::size(out));
        fill_wide(wide);
        for (std::int64_t value : wide) {
            const bool keeps_sign = std::is_signed_v<T> || value >= 0;
            if (!keeps_sign || static_cast<std::int64_t>(static_cast<T>(value)) != value) {
                throw error(RANDIST_ERROR_RANGE,
                            "randist: " + std::to_string(value) + " does not fit the range's type");
            }
        }
        std::transform(wide.begin(), wide.end(), std::data(out),
                       [](auto value) { return static_cast<T>(value); });
    }

    std::shared_ptr<void> callback_;
    std::unique_ptr<randist_rng, release> handle_;
};

} // namespace randist

#endif
