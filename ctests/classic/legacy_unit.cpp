// One of the many source files of legacy.cpp's program. It draws before main.
#include "Random.h"

void report(double value);

namespace {

#if EDITION == 2017
LFSR113::lfsr113 engine;
rnd::Random<uint32_t> early(&engine);
#else
Random early(773);
#endif

struct Reporter {
    Reporter() { report(early.weibull(0., 1., 2.)); }
} reporter;

} // namespace
