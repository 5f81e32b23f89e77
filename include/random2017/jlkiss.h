// Jones's KISS on 64-bit words, of period about 2^191.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef JLKISS_H
#define JLKISS_H

#include "../randist_dropin/engine.h"

namespace JLKISS {

static const uint32_t N_SEEDS = 3;

class jlkiss : public randist_dropin::DropinEngine<uint64_t> {
public:
    jlkiss() : DropinEngine(randist_dropin::Code::jlkiss) { dropin_note_type(); }
    jlkiss(std::vector<uint64_t> words) : jlkiss() { DropinEngine::setState(words); }
};

} // namespace JLKISS

#endif
