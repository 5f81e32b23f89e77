// Random123, for the row in which each particle has a stream of its own.
#include "../singles/philox_normals.hpp"
#include "contender.hpp"

void enter_random123() {
    const auto kicks = [step = 0u]() mutable {
        ++step;
        for (std::size_t i = 0; i < particles; ++i) philox_normals(1, step, ids[i], reals + 3 * i);
    };
    enter(keyed_row, "Random123", "Philox4x32", kicks, 3 * particles);
}
