// L'Ecuyer's four Tausworthe registers, of period about 2^113.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef LFSR113_H
#define LFSR113_H

#include "../randist_dropin/standard.h"

#include "../randist_dropin/hide_macros.h"

#include "../randist_dropin/engine.h"

namespace LFSR113 {

static const uint32_t N_SEEDS = 4;

class lfsr113 : public randist_dropin::DropinEngine<uint32_t> {
public:
    lfsr113() : DropinEngine(randist_dropin::Code::lfsr113) { dropin_note_type(); }
    lfsr113(std::vector<uint32_t> words) : lfsr113() { DropinEngine::setState(words); }

    RANDIST_DROPIN_ENGINE_MEMBERS(uint32_t)
    void setState(std::vector<uint32_t> words) override { DropinEngine::setState(words); }

    uint32_t rng32() override { return dropin_step(dropin_parts()); }
    uint64_t rng64() override { return dropin_two_steps<dropin_step>(); }

private:
    static RANDIST_DROPIN_INLINE uint32_t dropin_step(uint64_t *parts) {
        namespace step = randist_dropin::step;
        return step::tausworthe<uint32_t>(parts[0], 31, 6, 18) ^
               step::tausworthe<uint32_t>(parts[1], 29, 2, 2) ^
               step::tausworthe<uint32_t>(parts[2], 28, 13, 7) ^
               step::tausworthe<uint32_t>(parts[3], 25, 3, 13);
    }
};

} // namespace LFSR113

#include "../randist_dropin/restore_macros.h"

#endif
