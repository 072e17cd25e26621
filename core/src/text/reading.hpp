// Small tools for the parsers of labels, ranges, filters and pasted text.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace skew::reading {

inline bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

inline bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

/// The first position from `position` on that is neither a space nor invisible, as text/unicode.hpp
/// defines them.
std::size_t skipSpace(std::string_view text, std::size_t position);

/// The first position from `position` on that is a space or invisible, or the end.
std::size_t findSpace(std::string_view text, std::size_t position);

/// The text without the space around it, as a view into `text`.
std::string_view trimmed(std::string_view text);

/// The parts between commas, without surrounding space, as views into `text`.
std::vector<std::string_view> splitAtCommas(std::string_view text);

/// The reverse of that.
std::string joined(const std::vector<std::string>& parts, std::string_view between = ", ");

/// If `text` starts with an object as our Python or GAP package prints it, the part that is its label, with
/// any quotes: the '9.6.b1' of Morphism('9.6.b1'), or the 9.6.b2 of <regular Cayley map 9.6.b2>. The closing
/// bracket follows that part directly. Empty for any other text.
std::string_view printedLabel(std::string_view text);

/// The printedLabel() of a text that is one such object, or else the text, without the space around it.
std::string_view bareLabel(std::string_view text);

/// Whether the text starts as a morphism's name does: S, digits, a dot, digits and a dot.
bool startsName(std::string_view text);

/// For ASCII, whatever the locale.
std::string lowerCase(std::string_view text);

/// The start of a long text, cut between characters, for a message.
std::string excerpt(std::string_view text);

} // namespace skew::reading
