// One value at a time, beside GSL, Boost and libstdc++, as Markdown tables. An argument keeps only
// the rows whose labels match that regular expression.
#include "rows.hpp"
#include "xoshiro.hpp"

#include <cstdlib>
#include <regex.h>

namespace {

regex_t wanted;

// Starts a row of a table, unless it is not wanted.
bool starts(const std::string &label) {
    if (regexec(&wanted, label.c_str(), 0, nullptr, 0) != 0) return false;
    std::printf("| `%s` |", label.c_str());
    return true;
}

void heading(const char *title, const std::vector<const char *> &columns) {
    std::printf("\n## %s\n\n|", title);
    for (const char *column : columns) std::printf(" %s |", column);
    std::printf("\n|");
    for (size_t i = 0; i < columns.size(); i++) std::printf("---|");
    std::printf("\n");
}

void target(const char *label, double least, const std::vector<Contender> &contenders) {
    if (!starts(label)) return;
    print_race(contenders, Parameters::fixed, least);
    std::printf(" %g |\n", least);
}

#define OURS(...)                                                                                  \
    Contender { "", CALLS(__VA_ARGS__) }
#define XOSHIRO(...)                                                                               \
    Contender { "xoshiro256++", CALLS(__VA_ARGS__) }
#define OF_GSL(...)                                                                                \
    Contender { "GSL", CALLS(__VA_ARGS__) }

void targets() {
    heading("The commonest calls", {"call", "ns", "peer, ns", "ratio", "target"});
    target("u64", 0.9, {OURS(randist_u64(ours)), XOSHIRO(xoshiro.word())});
    target("u32", 0.9, {OURS(randist_u32(ours)), XOSHIRO(uint32_t(xoshiro.word() >> 32))});
    target("uniform(0, 1)", 0.9, {OURS(randist_uniform(ours, 0, 1)), XOSHIRO(xoshiro.unit())});
    target("uniform_discrete(1, 6)", 0.9,
           {OURS(randist_uniform_discrete(ours, 1, 6)), XOSHIRO(1 + xoshiro.below(6))});
    target("bernoulli(0.3)", 0.9,
           {OURS(randist_bernoulli(ours, 0.3)), XOSHIRO(xoshiro.unit() < 0.3)});
    target("normal(0, 1)", 3,
           {OURS(randist_normal(ours, 0, 1)), OF_GSL(gsl_ran_gaussian_ziggurat(gsl, 1))});
    target("exponential(0, 1)", 3,
           {OURS(randist_exponential(ours, 0, 1)), OF_GSL(gsl_ran_exponential(gsl, 1))});
    target("gamma(0, 1, 2.5)", 2,
           {OURS(randist_gamma(ours, 0, 1, 2.5)), OF_GSL(gsl_ran_gamma(gsl, 2.5, 1))});
    target("gamma(0, 1, 0.5)", 2,
           {OURS(randist_gamma(ours, 0, 1, 0.5)), OF_GSL(gsl_ran_gamma(gsl, 0.5, 1)),
            OF_GSL(gsl_ran_gamma_knuth(gsl, 0.5, 1))});
    target("poisson(0.5)", 2,
           {OURS(randist_poisson(ours, 0.5)), OF_GSL(gsl_ran_poisson(gsl, 0.5))});
    target("poisson(4)", 2, {OURS(randist_poisson(ours, 4)), OF_GSL(gsl_ran_poisson(gsl, 4))});
    target("spherical_nd(3)", 1.5,
           {OURS(randist_spherical_nd(ours, 3, reals)),
            OF_GSL(gsl_ran_dir_3d(gsl, reals, reals + 1, reals + 2), 0)});
}

std::vector<Contender> field(const Batch &first, const Row &row, Batch Peer::*way) {
    std::vector<Contender> contenders = {{"", first}};
    for (const Peer &each : row.peers) contenders.push_back({each.name, each.*way});
    return contenders;
}

Batch draws(const randist_dist *object) {
    return calls([object](double) { return randist_draw(ours, object); });
}

void single_calls(const std::vector<Row> &rows) {
    heading("Every single call, with v fixed, taking three values in turn, and new each time",
            {"call", "fixed, ns", "best peer", "ratio", "in turn, ns", "new, ns", "best peer",
             "ratio"});
    for (const Row &row : rows) {
        if (!starts(row.label)) continue;
        print_race(field(row.single, row, &Peer::fixed), Parameters::fixed, 1);
        std::vector<Contender> alone = {{"", row.single}};
        race(alone, Parameters::alternating, ROUNDS / 3);
        std::printf(" %.1f |", alone[0].ns);
        print_race(field(row.single, row, &Peer::changing), Parameters::changing, 1);
        std::printf("\n");
    }
}

void objects(const std::vector<Row> &rows) {
    heading("`randist_draw` on an object", {"distribution", "ns", "best peer", "ratio"});
    for (const Row &row : rows) {
        if (!row.object || !starts(row.label)) continue;
        print_race(field(draws(row.object), row, &Peer::fixed), Parameters::fixed, 1);
        std::printf("\n");
    }
}

// The time of a value in fills of each length, as a share of a single call's.
void print_shares(const Batch &single, const std::function<void(int)> &fills) {
    std::vector<Contender> contenders = {{"", single}};
    for (int length : {1, 2, 4, 8, 16, 32})
        contenders.push_back({"", [&fills, length](const double *) { fills(length); }});
    race(contenders, Parameters::fixed, ROUNDS / 5);
    for (size_t i = 1; i < contenders.size(); i++)
        std::printf(" %.2f", contenders[i].ns / contenders[0].ns);
    std::printf(" |");
}

void short_fills(const std::vector<Row> &rows) {
    heading("Fills of 1, 2, 4, 8, 16 and 32 values, as a share of the time of single calls",
            {"distribution", "its own fill", "`randist_fill_f32` against `randist_draw`"});
    for (const Row &row : rows) {
        if (!row.fills || !starts(row.label)) continue;
        print_shares(row.single, row.fills);
        print_shares(draws(row.object), [&row](int length) {
            float floats[32];
            for (int i = 0; i < BATCH; i += length)
                randist_fill_f32(ours, row.object, floats, length);
        });
        std::printf("\n");
    }
}

} // namespace

int main(int count, char **arguments) {
    if (regcomp(&wanted, count > 1 ? arguments[1] : "", REG_EXTENDED | REG_NOSUB) != 0) {
        std::fprintf(stderr, "not a regular expression: %s\n", arguments[1]);
        return EXIT_FAILURE;
    }
    std::setvbuf(stdout, nullptr, _IOLBF, 0);
    std::vector<Row> rows = univariate_rows();
    for (Row &row : vector_rows()) rows.push_back(std::move(row));
    std::printf("randist on %s. A ratio above 1 means that it is the faster.\n", randist_simd());
    targets();
    single_calls(rows);
    objects(rows);
    short_fills(rows);
    if (randist_last_status() == RANDIST_OK) return EXIT_SUCCESS;
    std::fprintf(stderr, "%s\n", randist_last_error());
    return EXIT_FAILURE;
}
