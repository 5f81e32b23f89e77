// L'Ecuyer's five Tausworthe registers, of period about 2^258.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef LFSR258_H
#define LFSR258_H

#include "../randist_dropin/standard.h"

#include "../randist_dropin/hide_macros.h"

#include "../randist_dropin/engine.h"

namespace LFSR258 {

static const uint64_t N_SEEDS = 5;

class lfsr258 : public randist_dropin::DropinEngine<uint64_t> {
public:
    lfsr258() : DropinEngine(randist_dropin::Code::lfsr258) { dropin_note_type(); }
    lfsr258(std::vector<uint64_t> words) : lfsr258() { DropinEngine::setState(words); }

    RANDIST_DROPIN_ENGINE_MEMBERS(uint64_t)
    void setState(std::vector<uint64_t> words) override {
        DropinEngine::setState(words);
        dropin_has_half = false;
    }

    // The low half of an output, and then its high half.
    uint32_t rng32() override {
        if (!dropin_has_half) dropin_output = rng64();
        dropin_has_half = !dropin_has_half;
        return uint32_t(dropin_has_half ? dropin_output : dropin_output >> 32);
    }

    uint64_t rng64() override {
        namespace step = randist_dropin::step;
        uint64_t *const parts = dropin_parts();
        return step::tausworthe<uint64_t>(parts[0], 63, 1, 10) ^
               step::tausworthe<uint64_t>(parts[1], 55, 24, 5) ^
               step::tausworthe<uint64_t>(parts[2], 52, 3, 29) ^
               step::tausworthe<uint64_t>(parts[3], 47, 5, 23) ^
               step::tausworthe<uint64_t>(parts[4], 41, 3, 8);
    }

private:
    uint64_t dropin_output = 0;
    bool dropin_has_half = false;
};

} // namespace LFSR258

#include "../randist_dropin/restore_macros.h"

#endif
