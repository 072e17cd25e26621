// A title travels to the LaTeX encoder inside the Sink, which every way of writing a table passes on.
#include <skew/internal/latex.hpp>

#include "text/reading.hpp"
#include "text/unicode.hpp"

#include <algorithm>

namespace skew {
namespace {

struct TitledSink {
    Sink sink;
    LatexTitle title;

    void operator()(std::string_view text) const { sink(text); }
};

void checkTitleLength(std::string_view text, std::size_t longest) {
    if (reading::trimmed(text).empty())
        throw Error(Message("it is empty"));
    if (unicode::characterCount(text) > longest)
        throw Error(Message("it has more than %1 characters", longest));
}

} // namespace

Sink withLatexTitle(Sink sink, LatexTitle title) {
    return TitledSink{std::move(sink), std::move(title)};
}

LatexTitle latexTitleOf(const Sink& sink) {
    const auto* titled = sink.target<TitledSink>();
    return titled != nullptr ? titled->title : LatexTitle();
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
