// Sobol points beside MKL's, in nanoseconds for each value. A fill goes on where the last ended.
#include "../singles/race.hpp"

#include <cstdlib>
#include <mkl_vsl.h>
#include <randist.h>

namespace {

// The cost of a fill grows with the digits of its index, so the race does not start at 0.
constexpr std::uint64_t START = 1000000;

void require(bool holds, const char *what) {
    if (holds) return;
    std::fprintf(stderr, "FAILED: %s\n", what);
    std::exit(1);
}

// MKL has direction numbers for only 40 dimensions. Beyond that it is given Joe and Kuo's: number
// k is the point whose index has k + 1 ones.
VSLStreamStatePtr mkl_stream(std::size_t dimension) {
    std::vector<unsigned> parameters{unsigned(dimension)};
    std::vector<double> point(dimension), theirs(dimension);
    randist_sobol *plain = randist_sobol_new(dimension, nullptr);
    if (dimension > 40) {
        parameters.insert(parameters.end(),
                          {VSL_USER_QRNG_INITIAL_VALUES, VSL_USER_DIRECTION_NUMBERS});
        parameters.resize(3 + 32 * dimension);
        for (int k = 0; k < 32; k++) {
            randist_sobol_fill(plain, (std::uint64_t{2} << k) - 1, point.data(), dimension);
            for (std::size_t axis = 0; axis < dimension; axis++)
                parameters[3 + 32 * axis + k] = unsigned(point[axis] * 0x1p32);
        }
    }
    VSLStreamStatePtr stream;
    require(!vslNewStreamEx(&stream, VSL_BRNG_SOBOL, int(parameters.size()), parameters.data()),
            "MKL's stream");
    // MKL leaves out the origin.
    require(!vslSkipAheadStream(stream, (START - 2) * dimension), "MKL's skip");
    vdRngUniform(VSL_RNG_METHOD_UNIFORM_STD, stream, int(dimension), theirs.data(), 0, 1);
    randist_sobol_fill(plain, START - 1, point.data(), dimension);
    require(point[0] == theirs[0] && (dimension <= 40 || point == theirs), "the same points");
    randist_sobol_free(plain);
    return stream;
}

void row(randist_rng *rng, std::size_t dimension, std::size_t points) {
    const std::size_t count = points * dimension, fills = 1 + 50000 / count;
    std::vector<double> values(count);
    double *out = values.data();
    randist_sobol *sobol = randist_sobol_new(dimension, rng);
    VSLStreamStatePtr stream = mkl_stream(dimension);
    std::uint64_t first = START;
    const Batch ours = [&](const double *) {
        for (std::size_t i = 0; i < fills; i++, first += points)
            require(!randist_sobol_fill(sobol, first, out, count), "the fill");
    };
    const Batch theirs = [&](const double *) {
        for (std::size_t i = 0; i < fills; i++)
            require(!vdRngUniform(VSL_RNG_METHOD_UNIFORM_STD, stream, int(count), out, 0, 1),
                    "MKL's fill");
    };
    std::vector<Contender> both{{"randist", ours}, {"MKL", theirs}};
    race(both, Parameters::fixed, count > 1000000 ? 4 : 30);
    const double share = double(BATCH) / double(fills * count);
    std::printf("| %zu | %zu | %.2f | %.2f | %.2f |\n", dimension, points, both[0].ns * share,
                both[1].ns * share, both[1].ns / both[0].ns);
    vslDeleteStream(&stream);
    randist_sobol_free(sobol);
}

} // namespace

int main() {
    randist_rng *rng = randist_new(nullptr, 1);
    std::puts("| dimension | points in a fill | randist | MKL | ratio |\n|---|---|---|---|---|");
    for (std::size_t dimension : {1, 2, 5, 10, 20, 40, 1000}) {
        for (std::size_t points : {1, 16, 256}) row(rng, dimension, points);
        // Arrays of 8 MB, and of 128 MB, which is past the cache.
        for (std::size_t count : {1000000, 16000000}) row(rng, dimension, count / dimension);
    }
    randist_free(rng);
}
