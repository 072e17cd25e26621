// Turns the bytes of a file, in any encoding, into plain UTF-8 text.
#pragma once

#include <cstdint>
#include <string>

namespace skew::input {

/// Gives valid UTF-8 in which every line ends in LF alone. Invisible characters and a terminal's colour
/// codes are removed, and box-drawing characters become | and -.
/// Throws Error for bytes that are not text, or too many.
std::string decode(std::string bytes);

/// Throws Error for more than maxInputBytes.
void requireWithinLimit(std::uintmax_t bytes);

} // namespace skew::input
