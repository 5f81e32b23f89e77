// randist.hpp, and the distributions of <random> in the namespace randist. They have a header of
// their own because their names would be ambiguous in a program that uses both namespaces.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_RANDOM_HPP
#define RANDIST_RANDOM_HPP

#include "../randist.hpp"

#include "macros_off.hpp"

#include "random/algorithms.hpp"
#include "random/counts.hpp"
#include "random/discrete.hpp"
#include "random/lifetimes.hpp"
#include "random/normal.hpp"
#include "random/piecewise.hpp"
#include "random/uniform.hpp"

#include "macros_on.hpp"

#endif
