// Figures printed in the 2000 report (ARL-TR-2168), and its Tausworthe bits.
#include "check.h"

namespace {

// Table 5: the integral of the cosine density by maximal avoidance, a run for each row.
void table_5(int points, const char *printed) {
    const auto row = [&] {
        Random rv;
        double sum = 0.;
        for (int i = 0; i < points; ++i) sum += M_PI / 2. * cos(M_PI * (rv.avoidance() - 0.5));
        cout << sum / points;
    };
    CHECK(output_of(row) == printed);
}

// Table A-3: chi-square, with eight draws to a bin.
void table_a3() {
    size_t bins = 128;
    for (double printed : {140, 271, 480, 984, 1932, 3945, 8043, 16196, 32363, 64893, 130817}) {
        Random rv(123456789);
        vector<int> counts(bins);
        for (size_t i = 0; i < 8 * bins; ++i) ++counts[size_t(rv.uniform() * bins)];
        double statistic = 0.;
        for (int count : counts) statistic += (count - 8) * (count - 8) / 8.;
        CHECK(fabs(statistic - printed) <= 0.5);
        bins *= 2;
    }
}

void assigning_an_equal_object_keeps_the_tausworthe_bits() {
    Random rv(773), fresh(773);
    const auto bits = [](Random &from) {
        vector<bool> drawn;
        for (int i = 0; i < 32; ++i) drawn.push_back(from.tausworthe(32));
        return drawn;
    };
    const vector<bool> first = bits(rv);
    CHECK(bits(rv = fresh) != first);
    rv.uniform();
    CHECK(bits(rv = fresh) == first);
    CHECK_THROWS(invalid_argument, "n = 33", rv.tausworthe(33))
}

} // namespace

int main() {
    table_5(100, "1.01231");
    table_5(1000, "1.0005");
    table_5(10000, "1.00015");
    table_5(100000, "1.00001");
    table_5(1000000, "1");
    table_a3();
    assigning_an_equal_object_keeps_the_tausworthe_bits();
}
