#include "Random.h"
#include <iostream>

int main() {
    std::vector<uint32_t> seed{123456789, 987654321, 43219876, 6543217};
    JKISS::jkiss engine(seed);
    rnd::Random<uint32_t> random(&engine);
    double sum = 0;
    for (int i = 0; i < 1000; i++) sum += random.normal(10., 2.);
    if (std::fabs(sum / 1000 - 10) > 0.3) return 1;
    std::cout << "ok" << std::endl;
}
