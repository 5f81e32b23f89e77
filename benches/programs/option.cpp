// A ratchet option, which pays each month's rise of a stock, over paths of geometric Brownian
// motion. The result is its price, which is that of a chain of Black-Scholes calls.
#include "draws.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>

constexpr int months = 36;
constexpr double spot = 100, rate = 0.04, volatility = 0.25, dt = 1.0 / 12;

static double phi(double z) { return std::erfc(-z / std::sqrt(2.0)) / 2; }

int main(int argc, char **argv) {
    const long paths = argc > 1 ? std::atol(argv[1]) : 1;
    generator g(1);
    library::normal_distribution<double> normal;
    const double drift = (rate - volatility * volatility / 2) * dt;
    const double spread = volatility * std::sqrt(dt), decay = std::exp(-rate * dt);
    const double call = phi(drift / spread + spread) - decay * phi(drift / spread);
    std::printf("%.9g\n", months * spot * call);

    for (int batch = 0; batch < 20; batch++) {
        double total = 0;
        for (long path = 0; path < paths; path++) {
            double price = spot, discount = 1;
            for (int month = 0; month < months; month++) {
                const double next = price * std::exp(drift + spread * normal(g));
                discount *= decay;
                total += discount * std::max(next - price, 0.0);
                price = next;
            }
        }
        std::printf("%.9g\n", total / static_cast<double>(paths));
    }
}
