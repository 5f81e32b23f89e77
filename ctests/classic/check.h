// What the tests of Random.h share: checks, and an object of either edition.
#ifndef CHECK_H
#define CHECK_H

#include "Random.h"

#include <cstring>
#include <string>
#include <sys/wait.h>

#define CHECK(...) check((__VA_ARGS__), #__VA_ARGS__, __FILE__, __LINE__)

// Passes if the statement throws a Type whose message holds `words`.
#define CHECK_THROWS(Type, words, ...)                                                             \
    try {                                                                                          \
        __VA_ARGS__;                                                                               \
        check(false, #__VA_ARGS__ " throws", __FILE__, __LINE__);                                  \
    } catch (const Type &error) {                                                                  \
        check(std::strstr(error.what(), words) != nullptr, error.what(), __FILE__, __LINE__);      \
    }

inline void check(bool holds, const char *what, const char *file, int line) {
    if (holds) return;
    std::fprintf(stderr, "%s:%d: failed: %s\n", file, line, what);
    std::exit(1);
}

#if EDITION == 2017
typedef rnd::Random<uint32_t> Variates;

inline std::vector<uint32_t> jkiss_state(uint32_t first = 123456789) {
    return {first, 987654321, 43219876, 6543217};
}

struct Fixture {
    explicit Fixture(uint32_t seed = 123456789) : engine(jkiss_state(seed)), r(&engine) {}
    Fixture(const Fixture &) = delete;
    JKISS::jkiss engine;
    Variates r;
};
#else
typedef Random Variates;

struct Fixture {
    explicit Fixture(uint32_t seed = 123456789) : r(seed) {}
    Variates r;
};
#endif

// Runs `body` in a new process, where nothing that a class shares has been used yet, and returns
// its wait status.
template <class Body> int status_of(Body body) {
    std::fflush(nullptr);
    const pid_t child = fork();
    if (child == 0) {
        body();
        std::exit(0);
    }
    int status = -1;
    waitpid(child, &status, 0);
    return status;
}

// What `body` prints, to either stream, in a new process that must end with `status`.
template <class Body> std::string output_of(Body body, int status = 0) {
    std::FILE *file = std::tmpfile();
    CHECK(status == (status_of([&] {
                         dup2(fileno(file), 1);
                         dup2(fileno(file), 2);
                         body();
                     }) &
                     ~WCOREFLAG));
    std::string text(1000, '\0');
    std::rewind(file);
    text.resize(std::fread(&text[0], 1, text.size(), file));
    std::fclose(file);
    return text;
}

// Runs `body` in a new process, in a folder that holds just this file.
template <class Body> void with_file(const char *name, const std::string &text, Body body) {
    char folder[] = "/tmp/randist-XXXXXX";
    CHECK(mkdtemp(folder) != nullptr);
    const std::string path = folder + std::string("/") + name;
    std::ofstream(path.c_str()) << text;
    const int status = status_of([&] {
        CHECK(chdir(folder) == 0);
        body();
    });
    std::remove(path.c_str());
    rmdir(folder);
    CHECK(status == 0);
}

// Whether the mean of the draws is within five standard errors of `mean`. NaN is not.
template <class Draw> bool has_mean(double mean, double deviation, int count, Draw draw) {
    double sum = 0.;
    for (int i = 0; i < count; ++i) sum += draw();
    return std::fabs(sum / count - mean) < 5. * deviation / std::sqrt(count);
}

#endif
