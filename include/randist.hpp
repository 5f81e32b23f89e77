// randist: random variates for Monte Carlo simulation. C++17, a thin layer over randist.h.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_HPP
#define RANDIST_HPP

// <windows.h> and Apple's <AssertMacros.h> define macros with names that are used here.
#pragma push_macro("check")
#undef check
#pragma push_macro("max")
#undef max
#pragma push_macro("min")
#undef min
#pragma push_macro("pascal")
#undef pascal
#pragma push_macro("require")
#undef require

#include "randist/dist.hpp"
#include "randist/error.hpp"
#include "randist/random/algorithms.hpp"
#include "randist/random/counts.hpp"
#include "randist/random/discrete.hpp"
#include "randist/random/lifetimes.hpp"
#include "randist/random/normal.hpp"
#include "randist/random/piecewise.hpp"
#include "randist/random/uniform.hpp"
#include "randist/rng.hpp"
#include "randist/stats.hpp"
#include "randist/streams.hpp"

#pragma pop_macro("check")
#pragma pop_macro("max")
#pragma pop_macro("min")
#pragma pop_macro("pascal")
#pragma pop_macro("require")

#endif
