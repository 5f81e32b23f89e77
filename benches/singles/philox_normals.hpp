// The cheapest way that Random123 has to three normal doubles: one block, and 32 bits for each.
#pragma once

#include <Random123/boxmuller.hpp>
#include <Random123/philox.h>

inline void philox_normals(uint32_t seed, uint32_t step, uint64_t id, double *out) {
    const r123::Philox4x32::ctr_type block =
        r123::Philox4x32()({{step, 0, uint32_t(id), uint32_t(id >> 32)}}, {{seed, 0}});
    const auto pair = [&](int i) {
        return r123::boxmuller(uint64_t{block[i]} << 32, uint64_t{block[i + 1]} << 32);
    };
    const r123::double2 first = pair(0);
    out[0] = first.x, out[1] = first.y, out[2] = pair(2).x;
}
