// A generator for each task.
#ifndef RANDIST_STREAMS_HPP
#define RANDIST_STREAMS_HPP

#include "rng.hpp"

namespace randist {

/// Streams `first` to `first + count - 1` of one seed. Index it by task, not by thread, and the
/// results do not depend on the number of threads. Threads can use different elements at once.
class streams {
public:
    streams() = default;
    streams(std::uint64_t seed, std::size_t count, std::uint64_t first = 0)
        : streams(randist_engine_name(0), seed, count, first) {}
    streams(const std::string &engine, std::uint64_t seed, std::size_t count,
            std::uint64_t first = 0) {
        detail::require(count == 0 || count - 1 <= rng::max() - first,
                        "the last stream is beyond 2^64 - 1");
        generators_.reserve(count);
        for (std::size_t task = 0; task < count; task++)
            generators_.emplace_back(engine, seed, first + task);
    }

    rng &operator[](std::size_t task) { return generators_.at(task); }
    const rng &operator[](std::size_t task) const { return generators_.at(task); }
    std::size_t size() const noexcept { return generators_.size(); }
    auto begin() noexcept { return generators_.begin(); }
    auto end() noexcept { return generators_.end(); }
    auto begin() const noexcept { return generators_.begin(); }
    auto end() const noexcept { return generators_.end(); }

    /// The count, then a checkpoint to a line.
    template <class Char, class Traits>
    friend std::basic_ostream<Char, Traits> &operator<<(std::basic_ostream<Char, Traits> &out,
                                                        const streams &set) {
        detail::write_text(out, std::to_string(set.size()));
        for (const rng &generator : set.generators_) out << '\n' << generator;
        return out;
    }
    /// Reads all of them, or sets `failbit` and changes none.
    template <class Char, class Traits>
    friend std::basic_istream<Char, Traits> &operator>>(std::basic_istream<Char, Traits> &in,
                                                        streams &set) {
        std::size_t count = 0;
        std::vector<rng> loaded;
        detail::read_number(in, count);
        while (in && loaded.size() < count) in >> loaded.emplace_back();
        if (in) set.generators_ = std::move(loaded);
        return in;
    }

private:
    std::vector<rng> generators_;
};

} // namespace randist

#endif
