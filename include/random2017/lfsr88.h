// L'Ecuyer's three Tausworthe registers, of period about 2^88.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef LFSR88_H
#define LFSR88_H

#include "../randist_dropin/engine.h"

namespace LFSR88 {

static const uint32_t N_SEEDS = 3;

class lfsr88 : public randist_dropin::DropinEngine<uint32_t> {
public:
    lfsr88() : DropinEngine(randist_dropin::Code::lfsr88) { dropin_note_type(); }
    lfsr88(std::vector<uint32_t> words) : lfsr88() { DropinEngine::setState(words); }
};

} // namespace LFSR88

#endif
