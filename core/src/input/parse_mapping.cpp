#include "input/parse_mapping.hpp"

#include <algorithm>
#include <unordered_set>

namespace skew::input {
namespace {

struct Pair {
    Token point;
    Token image;
};

/// The x of φ(x), which is then passed.
std::optional<Token> readApplication(Lexer& lexer) {
    Lexer ahead = lexer;
    if (!ahead.skip(Symbol::Word) || !ahead.skip("("))
        return std::nullopt;
    Token argument = ahead.take();
    if (!ahead.skip(")"))
        return std::nullopt;
    lexer = ahead;
    return argument;
}

std::optional<Pair> readPair(Lexer& lexer) {
    Lexer ahead = lexer;
    const std::optional<Token> applied = readApplication(ahead);
    Token point = applied ? *applied : ahead.take();
    const bool arrow = ahead.skip(Symbol::Arrow);
    if (!point.is(Symbol::Number) || (!arrow && !ahead.skip(Symbol::Assign)) || !ahead->is(Symbol::Number))
        return std::nullopt;
    Pair pair{std::move(point), ahead.take()};
    // "1: 0 3 2 5 4 1" is an item of a list.
    Lexer after = ahead;
    after.skip(Symbol::Comma);
    if (!arrow && !after->startsLine() && after.skip(Symbol::Number) && !after->is(Symbol::Assign))
        return std::nullopt;
    lexer = ahead;
    return pair;
}

/// A line of two numbers.
std::optional<Pair> readColumns(Lexer& lexer) {
    Lexer ahead = lexer;
    Token point = ahead.take();
    if (!ahead.skip(Symbol::Comma))
        ahead.skip(Symbol::Semicolon);
    if (!point.is(Symbol::Number) || !ahead->is(Symbol::Number) || ahead->startsLine() ||
        !ahead.following().startsLine())
        return std::nullopt;
    Pair pair{std::move(point), ahead.take()};
    lexer = ahead;
    return pair;
}

/// Pairs, until a new line repeats a point.
Written readAll(Lexer& lexer, std::optional<Pair> (*readOne)(Lexer&)) {
    Written written{Written::Form::Pairs, lexer->offset, {Numbers{lexer->offset}, Numbers{lexer->offset}}};
    std::unordered_set<int> points;
    for (Lexer ahead = lexer;; lexer = ahead) {
        if (!points.empty() && !ahead.skip(Symbol::Comma))
            ahead.skip(Symbol::Semicolon);
        const bool mayStartAnother = ahead->startsLine() || ahead.previous() == Symbol::Semicolon;
        const std::optional<Pair> pair = readOne(ahead);
        if (!pair || (!points.insert(pair->point.value).second && mayStartAnother &&
                      pair->point.value == written.rows[0].items[0].value))
            return written;
        written.rows[0].items.push_back(pair->point);
        written.rows[1].items.push_back(pair->image);
        requireFewPoints(written.rows[0].items.size(), pair->point.offset);
    }
}

std::optional<Written> readPairs(Lexer& lexer) {
    const std::optional<Token> opening =
        lexer->opens('{') || lexer->opens('[') ? std::optional(lexer.take()) : std::nullopt;
    const bool mayBeItem = !opening && lexer->is(Symbol::Number) && lexer.following().text == ":";
    Written written = readAll(lexer, readPair);
    if (written.rows[0].items.size() < (mayBeItem ? 2U : 1U))
        return std::nullopt;
    // A number that follows belongs to a pair that is broken, and what was read so far is not the whole.
    Lexer after = lexer;
    after.skip(Symbol::Comma);
    if (after->is(Symbol::Number) && !after->startsLine()) {
        after.take();
        after.skip(Symbol::Arrow);
        throw unexpected(after);
    }
    if (opening) {
        lexer = after;
        takeClosing(lexer, *opening);
    }
    return written;
}

/// Whether the numbers count up from 0 or 1, far enough not to do so by chance.
bool countsUp(const Numbers& row) {
    const auto breaksStep = [](const Token& a, const Token& b) { return b.value != a.value + 1; };
    return row.items.size() >= 3 && (row.items[0].value == 0 || row.items[0].value == 1) &&
           std::ranges::adjacent_find(row.items, breaksStep) == row.items.end();
}

/// Passes the x that heads a line or a column, and what parts it from the next cell.
bool skipHeading(Lexer& lexer) {
    const bool applied = readApplication(lexer).has_value();
    if (!applied && !lexer.skip(Symbol::Word))
        return false;
    for (const std::string_view mark : {",", ";", "|", ":", "="})
        lexer.skip(mark);
    return true;
}

std::optional<Written> readTwoColumns(Lexer& lexer) {
    if (skipHeading(lexer) && (lexer->startsLine() || !skipHeading(lexer) || !lexer->startsLine()))
        return std::nullopt;
    Written written = readAll(lexer, readColumns);
    // A list that is wrapped after every second number repeats none.
    const auto isPoint = [&](const Token& image) { return image.value == written.rows[0].items[1].value; };
    if (!countsUp(written.rows[0]) || std::ranges::none_of(written.rows[1].items, isPoint))
        return std::nullopt;
    return written;
}

/// Without headings, two lines may also be two permutations, and three or more are.
std::optional<Written> readTwoLines(Lexer& lexer) {
    Written written{Written::Form::Pairs, lexer->offset};
    const bool belowNumbers = lexer.previous() == Symbol::Number && lexer->lineBreaks == 1;
    const bool headed = lexer->isWord({"x", "i", "a", "k", "n"}) && skipHeading(lexer);
    const bool named = headed && lexer.previous() == Symbol::Assign;
    if (!lexer->is(Symbol::Number) || lexer->value > 1)
        return std::nullopt;
    const Numbers points = readBareLine(lexer);
    if (!countsUp(points) || lexer->lineBreaks != 1 || (named && !lexer.following().opens('(')) ||
        (headed && !skipHeading(lexer)) || !lexer->is(Symbol::Number))
        return std::nullopt;
    written.rows = {points, readBareLine(lexer)};
    const std::vector<Token>& images = written.rows[1].items;
    if (!headed) {
        const bool aboveNumbers = lexer->is(Symbol::Number) && lexer->lineBreaks == 1;
        if (belowNumbers || aboveNumbers || images.size() != points.items.size() ||
            std::ranges::min(images, {}, &Token::value).value > points.items.back().value)
            return std::nullopt;
        written.note =
            Message("the two lines are read as points and their images; if they are two permutations, "
                    "of which the first is the identity, put a semicolon between them");
    } else if (images.size() != points.items.size()) {
        throw errorAt(written.rows[1].offset,
                      Message("there are %1 points, but %2 images", points.items.size(), images.size()));
    }
    return written;
}

std::optional<Written> readFormula(Lexer& lexer) {
    const std::size_t offset = lexer->offset;
    const std::optional<Token> applied = readApplication(lexer);
    const Token x = applied ? *applied : lexer.take();
    if (!x.is(Symbol::Word) || !lexer.skip(applied ? Symbol::Assign : Symbol::Arrow))
        return std::nullopt;
    Token h = lexer->is(Symbol::Number) ? lexer.take() : Token::number(lexer.skip("-") ? -1 : 1, offset);
    lexer.skip(Symbol::Times);
    const bool isLinear = lexer.skip(x.text);
    if (!isLinear && applied)
        return std::nullopt;
    if (!isLinear || (!lexer->startsLine() &&
                      (lexer->is(Symbol::Other) || lexer->is(Symbol::Times) || lexer->is(Symbol::Number))))
        throw errorAt(lexer->offset, Message("the only formula that is read is x ↦ hx, as in x ↦ 5x"));
    return Written{Written::Form::Formula, offset, {Numbers{h.offset, {h}}}};
}

} // namespace

std::optional<Written> readMapping(Lexer& lexer) {
    if (lexer->opens('('))
        return std::nullopt;
    for (const auto read : {readPairs, readFormula, readTwoColumns, readTwoLines}) {
        Lexer ahead = lexer;
        if (auto written = read(ahead)) {
            lexer = ahead;
            return written;
        }
    }
    return std::nullopt;
}

} // namespace skew::input
