#include <skew/internal/decode.hpp>

#include "text/unicode.hpp"

#include <skew/input.hpp>

#include <algorithm>

namespace skew::input {
namespace {

using namespace std::string_view_literals;

/// Converts code units of `width` bytes to UTF-8: 1 for Latin-1, 2 for UTF-16 and 4 for UTF-32.
std::string fromUnits(std::string_view bytes, std::size_t width, bool bigEndian) {
    if (bytes.size() % width != 0)
        throw Error(Message("the text is in UTF-%1, but ends in the middle of a character", 8 * width));
    std::string text;
    text.reserve(bytes.size() / width);
    const auto unitAt = [&](std::size_t at) {
        char32_t unit = 0;
        for (std::size_t i = 0; i < width && at < bytes.size(); ++i)
            unit = unit << 8 | static_cast<unsigned char>(bytes[at + (bigEndian ? i : width - 1 - i)]);
        return unit;
    };
    for (std::size_t at = 0; at < bytes.size(); at += width) {
        char32_t unit = unitAt(at);
        if (unit >> 10 == 0x36 && unitAt(at + width) >> 10 == 0x37) // a surrogate pair
            unit = 0x10000 + ((unit & 0x3FF) << 10 | (unitAt(at += width) & 0x3FF));
        unicode::append(text, unit);
    }
    return text;
}

std::string toUtf8(std::string bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
        return fromUnits(bytes, 4, bytes[0] == 0);
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
        return fromUnits(bytes, 2, bytes[0] == '\xFE');
    // UTF-16 without a byte order mark is recognised by its ASCII characters: every other byte is 0.
    const std::size_t sample = std::min<std::size_t>(bytes.size(), 1024);
    std::size_t zeros[2] = {0, 0};
    for (std::size_t i = 0; i < sample; ++i)
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    if (8 * std::max(zeros[0], zeros[1]) > sample)
        return fromUnits(bytes, 2, zeros[0] > zeros[1]);
    if (unicode::isUtf8(bytes))
        return bytes;
    return fromUnits(std::string_view(bytes).substr(bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0), 1, false);
}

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
    std::string text = toUtf8(std::move(bytes));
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
