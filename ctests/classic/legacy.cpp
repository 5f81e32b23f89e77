// A program in the style of those that use Random.h. It includes nothing else, and is C++98.
double a = 1., b = 2., c = 3., d = 4.;

#include "Random.h"

#define CHECK(condition)                                                                           \
    if (!(condition)) return cerr << "legacy.cpp:" << __LINE__ << ": failed: " #condition << endl, 1

// Neither may disturb the header or the library, though the second replaces the C library's.
double round(double value, int places) {
    return floor(value * pow(10., places) + 0.5) / pow(10., places);
}
static int own_round_calls;
double round(double) throw() { return ++own_round_calls; }

static vector<double> &reports() {
    static vector<double> values;
    return values;
}
void report(double value) { reports().push_back(value); }

#if EDITION == 2000
Random global(123456789);
const double before_main = global.uniform();

struct Particle {
    Particle(long seed) : rv(seed) {}
    Random rv;
};

static double first_draw(Random rv = Random(123456789)) { return rv.uniform(); }

static double draw() { return -1.; }
struct Extended : Random {
    Extended() : Random(123456789) {}
    double own() { return draw() * uniform(); }
};

struct Text : streambuf {
    Text(char *start, char *end) { setg(start, start, end), setp(start, end); }
};

static int objects() {
    CHECK(first_draw() == before_main && first_draw(global) == global.uniform());
    CHECK(Extended().own() == -before_main);
    list<Particle> particles(3, Particle(123456789));
    CHECK(particles.back().rv.uniform() == before_main);
    CHECK(particles.front().rv != particles.back().rv);

    Random rv;
    CHECK(rv == Random(getpid()));
    for (long seed = 1; seed < 20000; ++seed) {
        Random fresh(seed);
        rv = Random(seed);
        CHECK(rv == fresh && rv.exponential(a, b) == fresh.exponential(a, b));
    }
    rv.reset();
    CHECK(rv == Random(getpid()));
    rv = 123456789;
    double (Random::*member)(double, double) = &Random::uniform;
    CHECK((rv.*member)(0., 1.) == before_main);
    return 0;
}

static int streams_and_points() {
    char typed[] = "773 x", prompt[300] = "";
    Text input(typed, typed + 5), output(prompt, prompt + 299);
    istream in(&input);
    streambuf *const terminal = cout.rdbuf(&output);
    Random rv(1);
    in >> rv >> rv;
    cout.rdbuf(terminal);
    CHECK(in.fail() && rv == Random(773) && string(prompt).find("seed") != string::npos);

    cartesianCoord p = {a, b}, q = {c, d};
    (((p += q) *= 3.) -= q) /= 2.;
    CHECK(p.x == 4.5 && p.y == 7.);
    sphericalCoord s = rv.spherical();
    CHECK(round(s.x() * s.x() + s.y() * s.y() + s.z() * s.z(), 9) == 1.);
    CHECK(rv.poisson(1000.) > 0 && rv.sample() > 0. && rv.empiricalDiscrete() < INT_MAX);
    try {
        rv.reset(0);
    } catch (const invalid_argument &) {
        return 0;
    }
    CHECK(!"a seed of 0 is refused");
    return 1;
}
#endif

int main() {
    CHECK(reports().size() == 36 && count(reports().begin(), reports().end(), reports()[0]) == 36);
    assert(FLT_MAX > d);
#if EDITION == 2000
    if (objects() || streams_and_points()) return 1;
#else
    CHECK((map<int, bitset<3>>().empty()) && (cout << setw(0)));
#endif
    CHECK(own_round_calls == 0);
}
