// Jones's 64-bit KISS with two carries, of period about 2^251.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef JLKISS64_H
#define JLKISS64_H

#include "../randist_dropin/standard.h"

// Programs lean on both, which the original has here.
#include <iomanip>
using namespace std;

#include "../randist_dropin/hide_macros.h"

#include "../randist_dropin/engine.h"

namespace JLKISS64 {

static const uint32_t N_SEEDS = 4;

class jlkiss64 : public randist_dropin::DropinEngine<uint64_t> {
public:
    jlkiss64() : DropinEngine(randist_dropin::Code::jlkiss64) { dropin_note_type(); }
    jlkiss64(std::vector<uint64_t> words) : jlkiss64() { DropinEngine::setState(words); }

    RANDIST_DROPIN_ENGINE_MEMBERS(uint64_t)
    void setState(std::vector<uint64_t> words) override { DropinEngine::setState(words); }

    // It leaves the second carry alone.
    uint32_t rng32() override { return uint32_t(randist_dropin::step::jlkiss(dropin_parts())); }
    uint64_t rng64() override { return randist_dropin::step::jlkiss64(dropin_parts()); }
};

} // namespace JLKISS64

#include "../randist_dropin/restore_macros.h"

#endif
