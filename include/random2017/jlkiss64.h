// Jones's 64-bit KISS with two carries, of period about 2^251.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef JLKISS64_H
#define JLKISS64_H

#include "../randist_dropin/engine.h"

// Programs lean on both, which the original has here.
#include <iomanip>
using namespace std;

namespace JLKISS64 {

static const uint32_t N_SEEDS = 4;

class jlkiss64 : public randist_dropin::DropinEngine<uint64_t> {
public:
    jlkiss64() : DropinEngine(randist_dropin::Code::jlkiss64) { dropin_note_type(); }
    jlkiss64(std::vector<uint64_t> words) : jlkiss64() { DropinEngine::setState(words); }
};

} // namespace JLKISS64

#endif
