// Quick draws from the avoidance sequence and the data files. Each returns false if the library
// must make the draw. C++98.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_QUICK_REMEMBERED_H
#define RANDIST_DROPIN_QUICK_REMEMBERED_H

#include "../memory.h"
#include "fast.h"

namespace randist_dropin {
namespace quick {

// With other threads about, the position needs the library's lock.
RANDIST_DROPIN_INLINE bool avoid(MemoryLayout &memory, double *out, int64_t ndim) {
    const uint32_t drawn = memory.drawn;
    if (!RANDIST_DROPIN_ONE_THREAD || drawn >= (1u << 30) - 1 || uint64_t(ndim) > 6 || !out)
        return false;
    memory.drawn = drawn + 1;
    const uint32_t *direction = randist_dropin_directions + __builtin_ctz(drawn + 1);
    for (int64_t axis = 0; axis < ndim; ++axis, direction += 32) {
        uint32_t coordinate = memory.coordinates[axis];
        __asm__("" : "+r"(coordinate));
        memory.coordinates[axis] = coordinate ^= *direction;
        out[axis] = Double(coordinate).times(two_to(-32)).get();
    }
    return true;
}

// Another thread can replace the files of one object, but never those of a class.
RANDIST_DROPIN_INLINE bool look_up(const MemoryLayout &memory, View Views::*which, View &view) {
    if ((Code::options & Code::isolate_option) && !RANDIST_DROPIN_ONE_THREAD) return false;
    const Views *const views = __atomic_load_n(&memory.views, __ATOMIC_ACQUIRE);
    if (!views) return false;
    const View &shared = views->*which;
    view.rows = __atomic_load_n(&shared.rows, __ATOMIC_ACQUIRE);
    view.numbers = __atomic_load_n(&shared.numbers, __ATOMIC_ACQUIRE);
    view.columns = shared.columns, view.levels = shared.levels;
    return view.rows != 0;
}

template <class Any, class Call>
RANDIST_DROPIN_INLINE bool any_row(Any &source, const Call &call, View view, double *out,
                                   int64_t ndim) {
    uint32_t row;
    if (RANDIST_DROPIN_UNLESS(out && uint64_t(ndim) <= view.columns) ||
        !below(source, call, uint32_t(view.rows), row))
        return false;
    for (int64_t column = 0; column < ndim; ++column)
        out[column] = randist_inline_barrier(view.numbers[row * view.columns + size_t(column)]);
    return true;
}

// The last of `count` rising levels that is below the bound, or else the first. Its only branch
// depends on the count alone.
RANDIST_DROPIN_INLINE size_t last_below(const double *levels, size_t count, uint64_t bound) {
    size_t found = 0;
    for (size_t half; (half = count / 2) != 0; count -= half)
        found += half & -size_t(int64_t(bits_of(levels[found + half])) < int64_t(bound));
    return found;
}

template <class Engine>
RANDIST_DROPIN_INLINE bool along_cdf(Classic<Engine> &source, View view, double *out) {
    if (RANDIST_DROPIN_UNLESS(true)) return false;
    const Double unit = source.next().rounded();
    const size_t row = last_below(view.levels, view.rows, bits_of(unit.get()) + 1);
    const double *const ends = view.numbers + row, *const levels = view.levels + row;
    if (__builtin_expect(row + 1 == view.rows, 0)) return *out = ends[0], true;
    const Double width = ends[1] - Double(ends[0]), share = levels[1] - Double(levels[0]);
    *out = (ends[0] + width * (unit - levels[0]) / share).get();
    return true;
}

template <class Engine>
RANDIST_DROPIN_INLINE bool by_weight(Classic<Engine> &source, View view, double *out) {
    if (RANDIST_DROPIN_UNLESS(true)) return false;
    const uint64_t level = bits_of(multiplied(source.next(), view.levels[view.rows - 1]).get());
    size_t row = last_below(view.levels, view.rows - 1, level);
    row += int64_t(bits_of(view.levels[row])) < int64_t(level) && view.rows > 1;
    *out = view.numbers[row];
    return int64_t(bits_of(view.levels[row])) > 0;
}

template <class Engine>
RANDIST_DROPIN_INLINE bool along_cdf(Fast<Engine> &source, View view, double *out) {
    if (RANDIST_DROPIN_UNLESS(has_fma())) return false;
    const Double unit = randist_inline_steps(source.word() >> 11);
    const size_t row = last_below(view.levels, view.rows - 1, bits_of(unit.get()) + 1);
    const double *const ends = view.numbers + row, *const levels = view.levels + row;
    const Double share = (unit - levels[0]) / (levels[1] - Double(levels[0]));
    *out = capped(fused(share, ends[1] - Double(ends[0]), ends[0]), ends[1]).get();
    return true;
}

template <class Engine> RANDIST_DROPIN_INLINE bool by_weight(Fast<Engine> &, View, double *) {
    return false;
}

template <class Any, class Call>
RANDIST_DROPIN_INLINE bool recall(Any source, const Call &call, uint64_t *words, double *out,
                                  int64_t ndim) {
    // A processor passes a store on to a load sooner if both take their address from a register.
    __asm__("" : "+r"(words));
    MemoryLayout &memory = *static_cast<MemoryLayout *>(static_cast<void *>(words));
    View view;
    switch (call.law) {
    case Code::avoidance:
    case Code::avoidance_point: return avoid(memory, out, ndim);
    case Code::empirical:
        return look_up(memory, &Views::empirical, view) && along_cdf(source, view, out);
    case Code::empirical_discrete:
        return look_up(memory, &Views::discrete, view) && by_weight(source, view, out);
    case Code::sample:
        return look_up(memory, &Views::values, view) &&
               (view.columns = 1, any_row(source, call, view, out, 1));
    case Code::sample_row:
        return look_up(memory, &Views::rows, view) && any_row(source, call, view, out, ndim);
    default: return false;
    }
}

} // namespace quick
} // namespace randist_dropin

#endif
