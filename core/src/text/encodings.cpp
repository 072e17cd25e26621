// Recognises the encoding of some bytes.
#include "text/unicode.hpp"

#include <skew/error.hpp>

#include <algorithm>

namespace skew::unicode {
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
        append(text, unit);
    }
    return text;
}

} // namespace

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
    if (isUtf8(bytes))
        return bytes;
    return fromUnits(std::string_view(bytes).substr(bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0), 1, false);
}

} // namespace skew::unicode
