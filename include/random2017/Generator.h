// The base class of the 2017 edition's engines, and the seven engines.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef GENERATOR_H
#define GENERATOR_H

#include "Bitmatrix.h"
#include "mod_math.h"

// Programs lean on these.
#include <bitset>
#include <iostream>
#include <vector>

#include "jkiss.h"
#include "jlkiss.h"
#include "jlkiss64.h"
#include "kiss.h"
#include "lfsr113.h"
#include "lfsr258.h"
#include "lfsr88.h"

#endif
