// randist.hpp after the macros of <windows.h> and Apple's <AssertMacros.h>, which it leaves as they
// were. This file only has to compile.
#include <algorithm>
#include <array>
#include <charconv>
#include <memory>
#include <sstream>
#include <tuple>
#include <vector>

#define min(a, b) (((a) < (b)) ? (a) : (b))
#define max(a, b) (((a) > (b)) ? (a) : (b))
#define pascal
#define cdecl
#define near
#define far
#define small char
#define hyper long long
#define interface struct
#define IN
#define OUT
#define ERROR 0
#define check(assertion)
#define verify(assertion)
#define require(assertion, label)

#include <randist/random.hpp>

static_assert(min(1, 2) == 1 && max(1, 2) == 2);
int pascal roll(randist::rng &g) {
    check(is never seen);
    const randist::uniform_int_distribution<> die(1, 6);
    return die(g) + (die.max)() + static_cast<int>(g.uniform() + g.normal());
}
