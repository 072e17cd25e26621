// A position in a short text that someone typed. It sees each character in its plain form.
#pragma once

#include "text/unicode.hpp"

#include <skew/error.hpp>

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string_view>

namespace skew::reading {

struct Scanner {
    std::string_view text;
    std::size_t position = 0;

    [[nodiscard]] bool atEnd() const { return position == text.size(); }

    /// The next character, or 0 at the end.
    [[nodiscard]] char32_t peek() const {
        return unicode::plainForm(unicode::firstCodePoint(text.substr(position)).value);
    }

    [[nodiscard]] bool atDigit() const { return peek() >= '0' && peek() <= '9'; }

    char32_t take() {
        const char32_t c = peek();
        if (!atEnd())
            position += std::max<std::size_t>(unicode::firstCodePoint(text.substr(position)).size, 1);
        return c;
    }

    /// Takes the first of the spellings that stands right here.
    bool accept(std::initializer_list<std::u32string_view> spellings) {
        for (const std::u32string_view spelling : spellings) {
            Scanner ahead = *this;
            if (std::ranges::all_of(spelling, [&](char32_t c) { return ahead.take() == c; })) {
                position = ahead.position;
                return true;
            }
        }
        return false;
    }
};

// These take what they read. If it does not stand here, they give nothing and take nothing.

/// A whole number, which may be a product of powers: 18, 2*3^2, 2**5, 2·3², 1e3.
std::optional<std::int64_t> scanProduct(Scanner& scanner);

/// One number, such as 18 or 1e3; and one in raised digits.
std::optional<std::int64_t> scanNumber(Scanner& scanner);
std::optional<std::int64_t> scanRaised(Scanner& scanner);

/// The n of a group's name: Z_18, ℤ₁₈, C_{18}, \mathbb{Z}_{18}, Z/18Z, or S_18 for its permutations.
std::optional<std::int64_t> scanGroup(Scanner& scanner);

/// Either of those, as a range takes them.
std::optional<std::int64_t> scanValue(Scanner& scanner);

/// Where a text stops being a plain range of n, if it does.
std::optional<std::size_t> mistakeInModuli(std::string_view text);

/// A note for an interval such as 3^1..9, whose end may be meant as an exponent.
std::optional<Message> rangeOfExponents(std::string_view first, std::string_view last);

} // namespace skew::reading
