// What << writes, >> reads back, however the stream was set up.
#include "expect.hpp"

#include <iomanip>
#include <limits>
#include <locale>

using namespace randist;

/// Writes 1234.5 as 1.2.3.4,5.
template <class Char> struct odd_numbers : std::numpunct<Char> {
    Char do_decimal_point() const override { return ','; }
    Char do_thousands_sep() const override { return '.'; }
    std::string do_grouping() const override { return "\1"; }
};

/// For a reader of CSV, to which commas and colons are spaces, and a space is none.
static std::locale odd_spaces() {
    using classes = std::ctype<char>;
    static std::vector<classes::mask> table(classes::classic_table(),
                                            classes::classic_table() + classes::table_size);
    table[','] = table[':'] = classes::space;
    table[' '] = classes::print;
    return std::locale(std::locale::classic(), new classes(table.data()));
}

static bool operator==(const streams &a, const streams &b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end());
}

template <class Char, class T> static void reads_back_as(const T &written) {
    const std::locale numbers(std::locale::classic(), new odd_numbers<Char>);
    for (const std::locale &locale : {std::locale::classic(), numbers, odd_spaces()}) {
        for (const auto flags : {std::ios::dec | std::ios::skipws, std::ios::left | std::ios::fixed,
                                 std::ios::hex | std::ios::showbase | std::ios::uppercase,
                                 std::ios::internal | std::ios::showpos | std::ios::floatfield}) {
            for (const int width : {0, 3, 9000}) {
                std::locale::global(locale);
                std::basic_stringstream<Char> text;
                text.flags(flags);
                text.precision(2);
                text.fill('*');
                text << std::setw(width) << written << '\n' << written;
                EXPECT(text.flags() == flags && text.precision() == 2 && text.fill() == '*');
                T first, second;
                EXPECT(text >> std::setw(width) >> first >> second && text.eof());
                EXPECT(first == written && second == written && text.flags() == flags);
            }
        }
    }
    std::locale::global(std::locale::classic());
}

template <class T> static void reads_back(const T &written) {
    reads_back_as<char>(written);
    reads_back_as<wchar_t>(written);
}

template <class T> static void refuses(const T &before, std::initializer_list<const char *> texts) {
    for (const char *text : texts) {
        T after = before;
        std::istringstream in(text);
        EXPECT(!(in >> after) && after == before);
    }
}

int main() {
    reads_back(rng(1));
    reads_back(rng("lcg(16807,0,2^31-1)", 1));
    reads_back(streams(7, 12));
    reads_back(normal_distribution<>(-1234.1, std::numeric_limits<double>::denorm_min()));
    reads_back(normal_distribution<float>(0.1F, std::numeric_limits<float>::max()));
    reads_back(normal_distribution<long double>(1 / 3.0L));
    reads_back(student_t_distribution<>(std::numeric_limits<double>::infinity()));
    reads_back(uniform_int_distribution<unsigned long long>(1000));
    reads_back(uniform_int_distribution<signed char>(-128, ' '));
    reads_back(discrete_distribution<>{0.1, 0, 1e4});
    reads_back(piecewise_linear_distribution<float>(3, 0.1F, 1, [](float x) { return x; }));

    refuses(rng(1), {"", "randist:1", "42"});
    refuses(streams(7, 1), {"", "-1", "99999999999999999999", "2 x"});
    refuses(normal_distribution<>(2, 3), {"", "1", "1 x", "1 2x", "1 1e999", "1,5 2"});
    refuses(uniform_int_distribution<unsigned short>(2, 3), {"-1 1", "0 65536", "0 1.5"});
    refuses(discrete_distribution<>{1, 2}, {"3 1 2", "2 0 0", "2 1 -1", "99999999999999 1"});
    refuses(piecewise_constant_distribution<>(), {"2 1 0 1 1", "2 0 1 2 1 1", "0 0"});

    // Reading stops where the text does.
    std::stringstream row;
    row << rng(1) << ',' << gamma_distribution<>(2, 3) << ';';
    rng g;
    gamma_distribution<> d;
    EXPECT(row >> g && row.get() == ',' && row >> d && row.get() == ';');
    EXPECT(g == rng(1) && d.alpha() == 2 && d.beta() == 3);
    std::istringstream edited("\xef\xbb\xbf" + rng(2).save() + "\r\n");
    EXPECT(edited >> g && g == rng(2));
    std::puts("ok: C++ streams of any width, fill, flags and locale");
}
