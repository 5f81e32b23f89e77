// Programs save a Random object or an engine with fwrite, so its bytes are stored data.
//
// For each kind of object this prints a line of stored.txt: the bytes of one that has been in use,
// then the values that follow once the bytes from that file have been read into another.
#include "Random.h"

#include <string>

namespace {

const char *stored_file;

// The bytes on the line of this name, as hexadecimal digits.
std::string stored_digits(const std::string &name) {
    std::ifstream file(stored_file);
    for (std::string word; file >> word;)
        if (word == name && file >> word) return word;
    return "";
}

// The first `skipped` bytes are addresses, which mean nothing to another program.
void exchange(const std::string &name, const void *used, void *fresh, size_t size, size_t skipped) {
    std::printf("%s ", name.c_str());
    for (size_t i = skipped; i < size; i++)
        std::printf("%02x", static_cast<const unsigned char *>(used)[i]);
    const std::string digits = stored_digits(name);
    for (size_t i = 0; 2 * i < digits.size() && skipped + i < size; i++)
        static_cast<unsigned char *>(fresh)[skipped + i] =
            static_cast<unsigned char>(std::stoi(digits.substr(2 * i, 2), nullptr, 16));
}

// On zeros, so that the padding is the same in every run.
template <class Object, class... Arguments> Object &make(Arguments... arguments) {
    alignas(Object) static unsigned char rooms[2][sizeof(Object)];
    static int made;
    return *new (rooms[made++]) Object(arguments...);
}

#if EDITION == 2000
void show_all(const std::string &option) {
    Random &used = make<Random>(123456789L), &fresh = make<Random>(1L);
    for (int i = 0; i < 1001; i++) used.uniform();
    for (int i = 0; i < 7; i++) used.tausworthe(20);
    // Isolated, the object keeps the other normal of the pair.
    used.normal();
    exchange("2000" + option, &used, &fresh, sizeof used, 0);
    std::printf(" %.12g", fresh.normal());
    for (int i = 0; i < 40; i++) fresh.uniform();
    std::printf(" %a", fresh.uniform());
    std::printf(" %d ", fresh.uniformDiscrete(1, 1000));
    for (int i = 0; i < 24; i++) std::printf("%d", int(fresh.tausworthe(20)));
    std::printf("\n");
}
#else
template <class Engine, class Word> void show(const std::string &name) {
    const uint64_t seed[] = {0x0123456789abcdef, 0x0fedcba987654321, 0x1122334455667788,
                             0x00c0ffee00654321, 0x0246813579bdf0ac};
    Engine &used = make<Engine>(std::vector<Word>(seed, seed + 5)), &fresh = make<Engine>();
    rnd::Random<Word> before(&used), after(&fresh);
    for (int i = 0; i < 1001; i++) before.uniform();
    // An odd number leaves lfsr258 with half an output.
    used.rng32();
    exchange(name, &used, &fresh, sizeof used, 2 * sizeof(void *));
    std::printf(" %x", unsigned(fresh.rng32()));
    std::printf(" %a", after.uniform());
    std::printf(" %llx\n", static_cast<unsigned long long>(fresh.rng64()));
}

// An isolated rnd::Random keeps the other normal of a pair. Its generator's address comes last.
void show_variates(const std::string &name) {
    typedef rnd::Random<uint32_t> Variates;
    JKISS::jkiss engine;
    Variates &used = make<Variates>(&engine), &fresh = make<Variates>(&engine);
    used.normal();
    exchange(name, &used, &fresh, sizeof used - sizeof &engine, 0);
    std::printf(" %.12g", fresh.normal());
    std::printf(" %.12g\n", fresh.normal());
}

void show_all(const std::string &option) {
    show_variates("2017" + option);
    show<KISS::kiss, uint32_t>("kiss" + option);
    show<JKISS::jkiss, uint32_t>("jkiss" + option);
    show<LFSR88::lfsr88, uint32_t>("lfsr88" + option);
    show<LFSR113::lfsr113, uint32_t>("lfsr113" + option);
    show<JLKISS::jlkiss, uint64_t>("jlkiss" + option);
    show<JLKISS64::jlkiss64, uint64_t>("jlkiss64" + option);
    show<LFSR258::lfsr258, uint64_t>("lfsr258" + option);
}
#endif

} // namespace

int main(int, char **argv) {
    stored_file = argv[1];
    show_all(argv[2]);
}
