// What a user may set of a table, beyond TableOptions.
#include "export/encoder.hpp"
#include "text/reading.hpp"
#include "text/unicode.hpp"

#include <algorithm>

namespace skew {
namespace {

void checkTitleLength(std::string_view text, std::size_t longest) {
    if (reading::trimmed(text).empty())
        throw Error(Message("it is empty"));
    if (unicode::characterCount(text) > longest)
        throw Error(Message("it has more than %1 characters", longest));
}

} // namespace

Sink withLatexTitle(const Sink& sink, LatexTitle title) {
    MarkedSink marked = MarkedSink::of(sink);
    marked.title = std::move(title);
    return marked;
}

Sink withTabs(const Sink& sink) {
    MarkedSink marked = MarkedSink::of(sink);
    marked.hasTabs = true;
    return marked;
}

std::string checkedLatexCaption(std::string_view text) {
    checkTitleLength(text, 2000);
    return std::string(text);
}

std::string checkedLatexLabel(std::string_view text) {
    checkTitleLength(text, 200);
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (!reading::isLetter(c) && !reading::isDigit(c) && c != ':' && c != '-' && c != '.') {
            throw Error(
                Message("a LaTeX label has only the letters A to Z, digits, and : - _ ."),
                TextSpan{at, std::max<std::size_t>(unicode::firstCodePoint(text.substr(at)).size, 1)});
        }
    }
    return std::string(text);
}

} // namespace skew
