// Jones's KISS, of period about 2^127.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef JKISS_H
#define JKISS_H

#include "../randist_dropin/standard.h"

#include "../randist_dropin/hide_macros.h"

#include "../randist_dropin/engine.h"

namespace JKISS {

static const uint32_t N_SEEDS = 4;

class jkiss : public randist_dropin::DropinEngine<uint32_t> {
public:
    jkiss() : DropinEngine(randist_dropin::Code::jkiss) { dropin_note_type(); }
    jkiss(std::vector<uint32_t> words) : jkiss() { DropinEngine::setState(words); }

    RANDIST_DROPIN_ENGINE_MEMBERS(uint32_t)
    void setState(std::vector<uint32_t> words) override { DropinEngine::setState(words); }

    uint32_t rng32() override { return dropin_step(dropin_parts()); }
    uint64_t rng64() override { return dropin_two_steps<dropin_step>(); }

private:
    static RANDIST_DROPIN_INLINE uint32_t dropin_step(uint64_t *parts) {
        namespace step = randist_dropin::step;
        return step::congruential<uint32_t>(parts[0], 314527869, 1234567) +
               step::xorshift<uint32_t>(parts[1], 5, 7, 22) +
               uint32_t(step::carry(parts[2], step::jones_multiplier));
    }
};

} // namespace JKISS

#include "../randist_dropin/restore_macros.h"

#endif
