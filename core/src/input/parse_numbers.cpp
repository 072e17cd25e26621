#include "input/parse_numbers.hpp"

#include <skew/limits.hpp>

namespace skew::input {
namespace {

/// GAP prints [...] for what it leaves out.
bool isGapEllipsis(const Lexer& lexer) {
    return lexer->opens('[') && lexer.next()->is(Symbol::Ellipsis);
}

/// A row has one kind of separator throughout. A mixture is more likely a number that a line break or a
/// thousands separator has split, which must not be read as two.
void readRow(Lexer& lexer, Numbers& row, bool oneLine) {
    bool punctuated = false;
    row.items.reserve(16);
    while (lexer->is(Symbol::Number)) {
        row.items.push_back(lexer.take());
        requireFewPoints(row.items.size(), row.offset);
        if (oneLine && lexer->lineBreaks > 0)
            return;
        if (!oneLine && lexer->is(Symbol::Period) && lexer->gap == Gap::None) // NumPy prints 3.0 as "3."
            lexer.take();
        const bool mark = lexer->is(Symbol::Comma, Symbol::Semicolon);
        if (mark && oneLine) {
            Lexer after = lexer;
            int marks = 0;
            for (; after->isOnSameLine(Symbol::Comma, Symbol::Semicolon); after.take())
                ++marks;
            if (!after->isOnSameLine(Symbol::Number, Symbol::Ellipsis))
                return;
            if (marks > 1)
                throw errorAt(lexer->offset, Message("a number is missing after %1", row.items.back().text));
        } else if (!mark && !lexer->is(Symbol::Number)) {
            return;
        }
        if (row.items.size() > 1 && mark != punctuated) {
            if (!oneLine && lexer->lineBreaks > 0)
                return;
            throw errorAt(lexer->offset,
                          Message("commas and spaces are mixed as separators after %1; use one "
                                  "or the other",
                                  row.items.back().text));
        }
        punctuated = mark;
        if (mark)
            lexer.skip(lexer->symbol);
    }
}

void expandRange(Lexer& lexer, Numbers& row) {
    const Token last = lexer.take();
    const int first = row.items[0].value;
    const int step = row.items.size() == 2 ? row.items[1].value - first : 1;
    if (!last.is(Symbol::Number))
        throw errorAt(last.offset, Message("the range needs a last number"));
    if (step == 0 || (last.value - first) % step != 0 || (last.value - row.items.back().value) / step < 0)
        throw errorAt(last.offset, Message("the range does not reach %1", last.text));
    requireFewPoints((last.value - first) / step, row.offset);
    while (row.items.back().value != last.value)
        row.items.push_back(Token::number(row.items.back().value + step, last.offset));
}

} // namespace

Numbers readBracketed(Lexer& lexer) {
    const Token opening = lexer.take();
    Numbers row{.offset = opening.offset, .isMatrix = opening.value == 1};
    readRow(lexer, row, false);
    if ((row.items.size() == 1 || row.items.size() == 2) && opening.opens('[') && lexer.skip(Symbol::Range))
        expandRange(lexer, row);
    row.size = readSize(lexer);
    if (lexer->is(Symbol::Number)) {
        Lexer ahead = lexer;
        for (int i = 0; i <= 2 * maxModulus && ahead->is(Symbol::Number, Symbol::Comma, Symbol::Semicolon);
             ++i)
            ahead.take();
        if (ahead->is(Symbol::Close))
            throw errorAt(lexer->offset, Message("a comma is missing before %1, or a line break has split a "
                                                 "number",
                                                 lexer->text));
    }
    takeClosing(lexer, opening);
    return row;
}

Numbers readBareLine(Lexer& lexer) {
    Numbers row{lexer->offset};
    readRow(lexer, row, true);
    return row;
}

std::optional<Token> readSize(Lexer& lexer) {
    if (!lexer->isWord({"size"}) || !lexer.next()->is(Symbol::Assign))
        return std::nullopt;
    lexer = lexer.next().next();
    return lexer.takeProduct();
}

void requireFewPoints(std::size_t count, std::size_t offset) {
    if (count > maxModulus)
        throw errorAt(offset, Message("there are more points than the limit of n = %1 allows", maxModulus));
}

void takeClosing(Lexer& lexer, const Token& opening) {
    const char partner = opening.opens('(') ? ')' : opening.opens('[') ? ']' : '}';
    if (lexer.skip(std::string_view(&partner, 1)))
        return;
    if (lexer->is(Symbol::Close))
        throw errorAt(lexer->offset,
                      Message("“%1” does not match the bracket “%2”", lexer->text, opening.text));
    // A bracket after a comma is a misplaced item. Any other suggests that the next cycle has begun.
    const bool hasEnded =
        lexer->startsLine() || (lexer->is(Symbol::Open) && !lexer.previousIs(Symbol::Comma));
    if (hasEnded && !isGapEllipsis(lexer) && !lexer->is(Symbol::Ellipsis))
        throw errorAt(opening.offset, Message("the bracket “%1” is not closed", opening.text));
    throw unexpected(lexer);
}

Error unexpected(const Lexer& lexer) {
    const std::size_t offset = lexer->offset;
    if (isGapEllipsis(lexer))
        return errorAt(offset, Message("GAP cut the permutation short; use Print to get all of it"));
    if (lexer->is(Symbol::Semicolon) && lexer->text.empty())
        return errorAt(offset, Message("the next item starts before this one is complete"));
    if (lexer->is(Symbol::End))
        return errorAt(lexer.previousEnd(), Message("the text ends where a permutation should follow"));
    if (lexer->is(Symbol::Ellipsis, Symbol::Range))
        return errorAt(offset, Message("the permutation is cut short at “%1”; give all of it", lexer->text));
    if (lexer->is(Symbol::Close))
        return errorAt(offset, Message("the bracket “%1” closes nothing", lexer->text));
    if (std::string_view("^~⁻²³").find(lexer->text) != std::string_view::npos && !lexer->text.empty())
        return errorAt(offset,
                       Message("powers and inverses are not worked out; give the permutation itself"));
    if (lexer->text == "'" || lexer->text == "″")
        return errorAt(offset, Message("a prime is read only right after a label, as in 18.9.b1′"));
    return errorAt(offset, Message("“%1” is unexpected here; write cycles such as (1,3,5), images such as "
                                   "[0,3,2,5,4,1], or a label such as 6.3.a1",
                                   lexer->text));
}

void requireShallow(const Lexer& lexer, int depth) {
    if (lexer->is(Symbol::Open) && depth >= deepestNesting)
        throw errorAt(lexer->offset,
                      Message("brackets are nested deeper than the limit of %1", deepestNesting));
}

} // namespace skew::input
