// dessin = label dash label, within any quotes, or as our packages print it: Dessin('…'), <dessin …>.
#include <skew/dessins.hpp>

#include "text/reading.hpp"
#include "text/unicode.hpp"

#include <skew/internal/names.hpp>

namespace skew {
namespace {

/// The first dash after a dot.
std::optional<TextSpan> dashIn(std::string_view text) {
    bool afterDot = false;
    for (std::size_t at = 0; at < text.size();) {
        const auto [value, size] = unicode::firstCodePoint(text.substr(at));
        const char32_t plain = unicode::plainForm(value);
        if (size > 0 && plain == '-' && afterDot)
            return TextSpan{at, size};
        afterDot = afterDot || plain == '.';
        at += std::max<std::size_t>(size, 1);
    }
    return std::nullopt;
}

using ReadHalf = std::function<ParsedLabel(std::string_view)>;

/// `half` lies within `whole`, to which the place of a mistake refers.
Label halfOfDessinLabel(std::string_view half, std::string_view whole, const ReadHalf& read) {
    try {
        return read(half).label;
    } catch (const Error& error) {
        TextSpan place = error.where().value_or(TextSpan{0, half.size()});
        place.offset += static_cast<std::size_t>(half.data() - whole.data());
        throw Error(error.message(), place);
    }
}

DessinLabel readDessinLabel(std::string_view text, const ReadHalf& read) {
    std::string_view inner = reading::bareLabel(text);
    if (inner.size() > 1 && inner.front() == inner.back() &&
        std::string_view("'\"`$").find(inner[0]) != inner.npos)
        inner = inner.substr(1, inner.size() - 2);
    const std::optional<TextSpan> dash = dashIn(inner);
    if (!dash || reading::trimmed(inner.substr(dash->offset + dash->length)).empty())
        throw Error(
            Message("“%1” is not the label of a dessin: write two labels with a hyphen between them, as in "
                    "5.2.a1-20.5.a2",
                    reading::excerpt(inner)),
            TextSpan{0, text.size()});
    return {halfOfDessinLabel(inner.substr(0, dash->offset), text, read),
            halfOfDessinLabel(inner.substr(dash->offset + dash->length), text, read)};
}

} // namespace

bool looksLikeDessinLabel(std::string_view text) {
    return dashIn(text).has_value();
}

DessinLabel parseDessinLabel(std::string_view text) {
    return readDessinLabel(text, parseLabel);
}

DessinLabel resolveDessinLabel(std::string_view text, Catalogue& catalogue, const Control& control) {
    return readDessinLabel(
        text, [&](std::string_view half) { return resolveLabel(half, catalogue, control.silent()); });
}

} // namespace skew
