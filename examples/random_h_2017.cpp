// A program written for the Random.h of 2017. Only its build line knows of randist:
//     c++ -Iinclude/random2017 random_h_2017.cpp -lrandist
// It estimates the mean wait in a queue with one server, on four streams 2^59 draws apart.
#include "Random.h"

int main(void) {
    const int CUSTOMERS = 250000;
    const double MEAN_GAP = 1., PHASE = 0.25;
    const int PHASES = 3;

    // The Pollaczek-Khinchine formula.
    const double load = PHASES * PHASE / MEAN_GAP;
    const double theory = load * (PHASES + 1) * PHASE / (2. * (1. - load));

    std::vector<uint32_t> seed = {123456789, 987654321, 43219876, 6543217};
    Generator<uint32_t> *gen = new JKISS::jkiss(seed);
    rnd::Random<uint32_t> rng(gen);

    for (int stream = 0; stream < 4; stream++) {
        double wait = 0., total = 0.;
        for (int i = 0; i < CUSTOMERS; i++) {
            wait += rng.erlang(PHASE, PHASES);
            wait = max(0., wait - rng.exponential(0., MEAN_GAP));
            total += wait;
        }
        cout << "stream " << stream << ": mean wait " << fixed << setprecision(3)
             << total / CUSTOMERS << " (theory " << theory << ")" << endl;
        gen->jump_ahead(59, 0);
    }
    delete gen;
    return 0;
}
