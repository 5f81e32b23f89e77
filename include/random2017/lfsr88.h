// L'Ecuyer's three Tausworthe registers, of period about 2^88.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef LFSR88_H
#define LFSR88_H

#include "../randist_dropin/standard.h"

#include "../randist_dropin/hide_macros.h"

#include "../randist_dropin/engine.h"

namespace LFSR88 {

static const uint32_t N_SEEDS = 3;

class lfsr88 : public randist_dropin::DropinEngine<uint32_t> {
public:
    lfsr88() : DropinEngine(randist_dropin::Code::lfsr88) { dropin_note_type(); }
    lfsr88(std::vector<uint32_t> words) : lfsr88() { DropinEngine::setState(words); }

    RANDIST_DROPIN_ENGINE_MEMBERS(uint32_t)
    void setState(std::vector<uint32_t> words) override { DropinEngine::setState(words); }

    uint32_t rng32() override { return dropin_step(dropin_parts()); }
    uint64_t rng64() override { return dropin_two_steps<dropin_step>(); }

private:
    static RANDIST_DROPIN_INLINE uint32_t dropin_step(uint64_t *parts) {
        namespace step = randist_dropin::step;
        return step::tausworthe<uint32_t>(parts[0], 31, 13, 12) ^
               step::tausworthe<uint32_t>(parts[1], 29, 2, 4) ^
               step::tausworthe<uint32_t>(parts[2], 28, 3, 17);
    }
};

} // namespace LFSR88

#include "../randist_dropin/restore_macros.h"

#endif
