// UTF-8, and the one definition of a space for everything that users type or paste.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace skew::unicode {

struct CodePoint {
    char32_t value = 0;
    std::size_t size = 0; ///< in bytes; 0 if they are not UTF-8
};

/// The character at the start of a text. Its size is 0 at the end, too.
CodePoint firstCodePoint(std::string_view text);

/// Appends UTF-8; U+FFFD for a value that is no character.
void append(std::string& text, char32_t value);

bool isUtf8(std::string_view bytes);

/// From UTF-8, UTF-16, UTF-32 or else Latin-1. Throws Error if a character is cut off. In encodings.cpp.
std::string toUtf8(std::string bytes);

/// Whether a byte is the first of a character.
constexpr bool startsCharacter(char byte) {
    return (byte & 0xC0) != 0x80;
}

std::size_t characterCount(std::string_view text);

/// Unicode's White_Space: blanks of every width, tabs and line breaks.
constexpr bool isSpace(char32_t c) {
    return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x85 || c == 0xA0 || c == 0x1680 ||
           (c >= 0x2000 && c <= 0x200A) || c == 0x2028 || c == 0x2029 || c == 0x202F || c == 0x205F ||
           c == 0x3000;
}

/// What comes along unseen when text is copied: soft hyphens, zero-width spaces and joiners, byte order
/// marks, and the characters that set the direction of writing (Unicode's Bidi_Control).
constexpr bool isInvisible(char32_t c) {
    return c == 0xAD || c == 0x61C || (c >= 0x200B && c <= 0x200F) || (c >= 0x202A && c <= 0x202E) ||
           c == 0x2060 || (c >= 0x2066 && c <= 0x2069) || c == 0xFEFF;
}

/// The plain character that a typographic one stands for: a blank for any space but a line break, and
/// ASCII for full-width forms, mathematical letters and digits, dashes, quotes, primes and signs for times.
char32_t plainForm(char32_t c);

} // namespace skew::unicode
