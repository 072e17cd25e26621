#include <skew/internal/decode.hpp>

#include "text/unicode.hpp"

#include <skew/input.hpp>

#include <algorithm>

namespace skew::input {
namespace {

/// The length of the terminal code for a colour or for clearing the line that starts `text`, or else 0.
std::size_t colourCodeLength(std::string_view text) {
    const std::size_t last = text.find_first_not_of("0123456789;", 2);
    return text.starts_with("\x1B[") && last < text.size() && (text[last] == 'm' || text[last] == 'K')
               ? last + 1
               : 0;
}

} // namespace

void requireWithinLimit(std::uintmax_t bytes) {
    if (bytes > maxInputBytes)
        throw Error(Message("the input is over the limit of %1 MB", maxInputBytes >> 20));
}

std::string decode(std::string bytes) {
    requireWithinLimit(bytes.size());
    if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0"))
        throw Error(Message("this is a workbook or an archive, not text; save the sheet as CSV"));
    std::string text = unicode::toUtf8(std::move(bytes));
    if (text.find('\0') != std::string::npos)
        throw Error(Message("this is binary data, not text"));
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] >= ' ' && text[i] <= '~') {
            text[kept++] = text[i];
            continue;
        }
        const std::string_view rest = std::string_view(text).substr(i);
        if (const std::size_t colour = rest[0] == '\x1B' ? colourCodeLength(rest) : 0) {
            i += colour - 1;
        } else if (const auto [c, size] = unicode::firstCodePoint(rest); unicode::isInvisible(c)) {
            i += size - 1;
        } else if (c >= U'─' && c <= U'╿') {
            text[kept++] = c == U'│' || c == U'┃' ? '|' : '-';
            i += 2;
        } else if (!rest.starts_with("\r\n")) {
            text[kept++] = rest[0] == '\r' ? '\n' : rest[0];
        }
    }
    text.resize(kept);
    return text;
}

} // namespace skew::input
