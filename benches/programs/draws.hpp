// The generator of the C++ programs, and the namespace of their distributions.
#ifdef RANDIST
#include <randist/random.hpp>
namespace library = randist;
using generator = randist::rng;
#else
#include <random>
namespace library = std;
using generator = std::mt19937;
#endif
