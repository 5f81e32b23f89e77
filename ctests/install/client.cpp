#include <cstdio>
#include <randist.hpp>
#include <random>

int main() {
    auto rng = randist::rng::from_state("mt19937_64", {5489});
    if (rng() != std::mt19937_64(5489)()) return 1;
    return std::puts("ok") < 0;
}
