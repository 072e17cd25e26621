#include "text/reading.hpp"

#include "text/unicode.hpp"

#include <algorithm>

namespace skew::reading {
namespace {

std::size_t spaceLength(std::string_view text) {
    const auto [c, size] = unicode::firstCodePoint(text);
    return unicode::isSpace(c) || unicode::isInvisible(c) ? size : 0;
}

} // namespace

std::size_t skipSpace(std::string_view text, std::size_t position) {
    while (const std::size_t length = spaceLength(text.substr(position)))
        position += length;
    return position;
}

std::size_t findSpace(std::string_view text, std::size_t position) {
    while (position < text.size() && spaceLength(text.substr(position)) == 0)
        ++position;
    return position;
}

std::string_view trimmed(std::string_view text) {
    text.remove_prefix(skipSpace(text, 0));
    while (!text.empty()) {
        std::size_t last = text.size() - 1;
        while (last > 0 && !unicode::startsCharacter(text[last]))
            --last;
        if (last + spaceLength(text.substr(last)) != text.size())
            break;
        text = text.substr(0, last);
    }
    return text;
}

std::vector<std::string_view> splitAtCommas(std::string_view text) {
    std::vector<std::string_view> parts;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(',', start), text.size());
        parts.push_back(trimmed(text.substr(start, end - start)));
        start = end + 1;
    }
    return parts;
}

std::string joined(const std::vector<std::string>& parts, std::string_view between) {
    std::string text;
    for (const std::string& part : parts)
        text.append(&part == parts.data() ? "" : between).append(part);
    return text;
}

std::string_view printedLabel(std::string_view text) {
    for (const std::string_view opening :
         {"Morphism(", "Map(", "Dessin(", "SkewMorphism(", "<regular Cayley map ", "<dessin "}) {
        if (!text.starts_with(opening))
            continue;
        const std::size_t end = text.find(opening[0] == '<' ? '>' : ')');
        const std::string_view label = text.substr(opening.size(), end - opening.size());
        if (end != std::string_view::npos && label.find('.') < label.find_first_of(",;("))
            return label;
    }
    return {};
}

std::string_view bareLabel(std::string_view text) {
    text = trimmed(text);
    const std::string_view label = printedLabel(text);
    if (label.empty())
        return text;
    const std::string_view after = text.substr(text.find(label) + label.size() + 1);
    return after.find_first_not_of(".,;:") == std::string_view::npos ? trimmed(label) : text;
}

bool startsName(std::string_view text) {
    if (!text.starts_with('S') && !text.starts_with('s'))
        return false;
    const auto dotAfterDigits = [text](std::size_t from) {
        const std::size_t end = text.find_first_not_of("0123456789", from);
        return end > from && end < text.size() && text[end] == '.' ? end : 0;
    };
    const std::size_t first = dotAfterDigits(1);
    return first > 0 && dotAfterDigits(first + 1) > 0;
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    }
    return lower;
}

std::string excerpt(std::string_view text) {
    std::size_t length = 40;
    if (text.size() <= length)
        return std::string(text);
    while (length > 0 && !unicode::startsCharacter(text[length]))
        --length;
    return std::string(text.substr(0, length)) + "…";
}

} // namespace skew::reading
