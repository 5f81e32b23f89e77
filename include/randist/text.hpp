// Text on streams that reads back whatever their width, fill, flags, locale and character type.
#ifndef RANDIST_TEXT_HPP
#define RANDIST_TEXT_HPP

#include <charconv>
#include <cstddef>
#include <istream>
#include <limits>
#include <locale>
#include <ostream>
#include <sstream>
#include <string>
#include <type_traits>

namespace randist::detail {

/// As the standard's engines do, this pads with spaces whatever the fill is.
template <class Char, class Traits>
std::basic_ostream<Char, Traits> &write_text(std::basic_ostream<Char, Traits> &out,
                                             std::string text) {
    const std::streamsize padding = out.width(0) - static_cast<std::streamsize>(text.size());
    if (padding > 0) {
        const bool is_left = (out.flags() & std::ios::adjustfield) == std::ios::left;
        text.insert(is_left ? text.size() : 0, static_cast<std::size_t>(padding), ' ');
    }
    const std::basic_string<Char, Traits> widened(text.begin(), text.end());
    return out.write(widened.data(), static_cast<std::streamsize>(widened.size()));
}

inline bool is_alphanumeric(char c) {
    return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/// Skips white space, then takes letters, digits, and the marks for which `belongs(word, mark)`.
/// The locale has no say within the word, since it may count a comma or a colon as a space.
template <class Char, class Traits, class Belongs>
std::string read_word(std::basic_istream<Char, Traits> &in, Belongs belongs) {
    const auto &classes = std::use_facet<std::ctype<Char>>(in.getloc());
    std::string word;
    in.width(0);
    while (in.good()) {
        const auto next = in.peek();
        if (Traits::eq_int_type(next, Traits::eof())) break;
        const Char wide = Traits::to_char_type(next);
        const char c = classes.narrow(wide, '?');
        const bool is_space = c == ' ' || (c >= '\t' && c <= '\r');
        if (!is_space && (is_alphanumeric(c) || belongs(word, c)))
            word += c;
        else if (!word.empty() || !(is_space || classes.is(std::ctype_base::space, wide)))
            break;
        in.get();
    }
    if (word.empty()) in.setstate(std::ios::failbit);
    return word;
}

/// With every digit that is needed to read it back.
template <class Number> std::string number_text(Number value) {
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text.precision(std::numeric_limits<Number>::max_digits10);
    text << +value;
    return text.str();
}

template <class Number> bool parse_number(const std::string &word, Number &value) {
    if constexpr (std::is_integral_v<Number>) {
        std::conditional_t<std::is_signed_v<Number>, long long, unsigned long long> wide = 0;
        const char *const end = word.data() + word.size();
        const auto parsed = std::from_chars(word.data(), end, wide);
        value = static_cast<Number>(wide);
        return parsed.ec == std::errc() && parsed.ptr == end &&
               static_cast<decltype(wide)>(value) == wide;
    } else if (word == "inf") {
        value = std::numeric_limits<Number>::infinity();
        return true;
    } else {
        std::istringstream text(word);
        text.imbue(std::locale::classic());
        value = 0;
        text >> value;
        // libc++ stores a subnormal number, but calls it a failure.
        const Number least = std::numeric_limits<Number>::min();
        return text.eof() && (!text.fail() || (value != 0 && -least < value && value < least));
    }
}

template <class Char, class Traits, class Number>
void read_number(std::basic_istream<Char, Traits> &in, Number &value) {
    const std::string word = read_word(in, [](const std::string &, char mark) {
        return mark == '.' || mark == '-' || mark == '+';
    });
    if (!parse_number(word, value)) in.setstate(std::ios::failbit);
}

} // namespace randist::detail

#endif
