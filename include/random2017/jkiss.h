// Jones's KISS, of period about 2^127.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef JKISS_H
#define JKISS_H

#include "../randist_dropin/engine.h"

namespace JKISS {

static const uint32_t N_SEEDS = 4;

class jkiss : public randist_dropin::DropinEngine<uint32_t> {
public:
    jkiss() : DropinEngine(randist_dropin::Code::jkiss) { dropin_note_type(); }
    jkiss(std::vector<uint32_t> words) : jkiss() { DropinEngine::setState(words); }
};

} // namespace JKISS

#endif
