// Jones's KISS on 64-bit words, of period about 2^191.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef JLKISS_H
#define JLKISS_H

#include "../randist_dropin/standard.h"

#include "../randist_dropin/hide_macros.h"

#include "../randist_dropin/engine.h"

namespace JLKISS {

static const uint32_t N_SEEDS = 3;

class jlkiss : public randist_dropin::DropinEngine<uint64_t> {
public:
    jlkiss() : DropinEngine(randist_dropin::Code::jlkiss) { dropin_note_type(); }
    jlkiss(std::vector<uint64_t> words) : jlkiss() { DropinEngine::setState(words); }

    RANDIST_DROPIN_ENGINE_MEMBERS(uint64_t)
    void setState(std::vector<uint64_t> words) override { DropinEngine::setState(words); }

    uint32_t rng32() override { return uint32_t(randist_dropin::step::jlkiss(dropin_parts())); }
    uint64_t rng64() override { return randist_dropin::step::jlkiss(dropin_parts()); }
};

} // namespace JLKISS

#include "../randist_dropin/restore_macros.h"

#endif
