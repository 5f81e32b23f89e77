// Short calls of randist_fill_each beside as many single calls, in nanoseconds a value.
#include "../singles/race.hpp"

#include <randist.h>

namespace {

randist_rng *const g = randist_new(nullptr, 1);

// The last of the parameters differs from one element to the next.
template <class Single> void row(const char *name, std::vector<double> given, Single single) {
    std::vector<double> last = factors(Parameters::changing);
    for (double &value : last) value *= given.back();
    std::vector<Contender> contenders = {{"single calls", [&](const double *) {
                                              for (const double value : last) keep(single(value));
                                          }}};
    for (const std::size_t n : {1, 2, 4, 8, 10, 12, 16, 32, 64}) {
        contenders.push_back(
            {"", [&, n](const double *) {
                 const std::size_t count = given.size();
                 const double *params[4];
                 std::size_t strides[4];
                 for (std::size_t j = 0; j < count; j++)
                     params[j] = &given[j], strides[j] = j + 1 == count;
                 double out[64];
                 for (std::size_t first = 0; first + n <= BATCH; first += n) {
                     params[count - 1] = &last[first];
                     keep(randist_fill_each(g, name, params, strides, count, out, n));
                 }
             }});
    }
    race(contenders, Parameters::changing);
    std::printf("| %s |", name);
    for (const Contender &each : contenders) std::printf(" %.1f |", each.ns);
    std::puts("");
}

} // namespace

int main() {
    std::puts("| distribution | single calls | n = 1 | 2 | 4 | 8 | 10 | 12 | 16 | 32 | 64 |");
    std::puts("|---|---|---|---|---|---|---|---|---|---|---|");
    row("normal", {0, 1}, [](double sigma) { return randist_normal(g, 0, sigma); });
    row("gamma", {0, 1, 2.5}, [](double c) { return randist_gamma(g, 0, 1, c); });
    row("beta", {2, 5, 0, 1}, [](double max) { return randist_beta(g, 2, 5, 0, max); });
    row("weibull", {0, 1, 2.5}, [](double c) { return randist_weibull(g, 0, 1, c); });
    row("poisson", {3}, [](double mu) { return randist_poisson(g, mu); });
    row("binomial", {100, 0.02}, [](double p) { return randist_binomial(g, 100, p); });
}
