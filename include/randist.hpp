// randist: random variates for Monte Carlo simulation. C++17, a thin layer over randist.h.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_HPP
#define RANDIST_HPP

#include "randist/macros_off.hpp"

#include "randist/dist.hpp"
#include "randist/error.hpp"
#include "randist/rng.hpp"
#include "randist/sobol.hpp"
#include "randist/stats.hpp"
#include "randist/streams.hpp"

#include "randist/macros_on.hpp"

#endif
