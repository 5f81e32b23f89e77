// Marsaglia's KISS, of period about 2^124.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef KISS_H
#define KISS_H

#include "../randist_dropin/engine.h"

namespace KISS {

static const uint32_t N_SEEDS = 4;

class kiss : public randist_dropin::DropinEngine<uint32_t> {
public:
    kiss() : DropinEngine(randist_dropin::Code::kiss) { dropin_note_type(); }
    kiss(std::vector<uint32_t> words) : kiss() { DropinEngine::setState(words); }
};

} // namespace KISS

#endif
