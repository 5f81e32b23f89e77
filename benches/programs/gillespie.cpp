// A gene that is transcribed and translated, by Gillespie's direct method. The result is the mean
// number of proteins, which the rate equations give exactly.
#include "draws.hpp"

#include <cstdio>
#include <cstdlib>

constexpr double transcription = 5, rna_decay = 1, translation = 4, protein_decay = 0.5;

int main(int argc, char **argv) {
    const long events = argc > 1 ? std::atol(argv[1]) : 1;
    generator g(1);
    library::uniform_real_distribution<double> uniform(0, 1);
    std::printf("%.9g\n", transcription / rna_decay * translation / protein_decay);

    int rna = 5, proteins = 40;
    for (int batch = 0; batch < 20; batch++) {
        double time = 0, area = 0;
        for (long event = 0; event < events; event++) {
            const double rates[] = {transcription, rna_decay * rna, translation * rna,
                                    protein_decay * proteins};
            const double total = rates[0] + rates[1] + rates[2] + rates[3];
            const double wait = library::exponential_distribution<double>(total)(g);
            time += wait;
            area += wait * proteins;

            const double pick = uniform(g) * total;
            if (pick < rates[0])
                rna++;
            else if (pick < rates[0] + rates[1])
                rna--;
            else if (pick < rates[0] + rates[1] + rates[2])
                proteins++;
            else
                proteins--;
        }
        std::printf("%.9g\n", area / time);
    }
}
