// L'Ecuyer's four Tausworthe registers, of period about 2^113.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef LFSR113_H
#define LFSR113_H

#include "../randist_dropin/engine.h"

namespace LFSR113 {

static const uint32_t N_SEEDS = 4;

class lfsr113 : public randist_dropin::DropinEngine<uint32_t> {
public:
    lfsr113() : DropinEngine(randist_dropin::Code::lfsr113) { dropin_note_type(); }
    lfsr113(std::vector<uint32_t> words) : lfsr113() { DropinEngine::setState(words); }
};

} // namespace LFSR113

#endif
