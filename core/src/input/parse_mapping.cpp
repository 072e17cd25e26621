#include "input/parse_mapping.hpp"

#include "text/reading.hpp"

#include <skew/limits.hpp>

namespace skew::input {
namespace {

/// Takes φ(x), if it stands here, and gives the x.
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

/// Takes "1 ↦ 3", "1: 3" or "φ(1) = 3" and gives the two numbers. Otherwise it may have moved the lexer.
std::optional<std::pair<Token, Token>> readPair(Lexer& lexer) {
    const std::optional<Token> applied = readApplication(lexer);
    const Token point = applied ? *applied : lexer.take();
    const bool arrow = lexer.skip(Symbol::Arrow);
    if (!point.is(Symbol::Number) || (!arrow && !lexer.skip(Symbol::Assign)) || !lexer->is(Symbol::Number))
        return std::nullopt;
    const Token image = lexer.take();
    // "1: 0 3 2 5 4 1" is an item of a numbered list.
    const Lexer after = lexer.next(Symbol::Comma);
    if (!arrow && after->isOnSameLine(Symbol::Number) && !after.next()->is(Symbol::Assign))
        return std::nullopt;
    return std::pair(point, image);
}

/// Reads pairs until the first point comes again after a line break or a semicolon, which starts another map.
std::optional<Written> readPairs(Lexer& lexer) {
    const std::optional<Token> opening =
        lexer->opens('{') || lexer->opens('[') ? std::optional(lexer.take()) : std::nullopt;
    const bool mayBeItem = !opening && lexer->is(Symbol::Number) && lexer.next()->text == ":";
    Numbers points{lexer->offset};
    Numbers images{lexer->offset};
    for (Lexer ahead = lexer;; lexer = ahead) {
        if (!points.items.empty())
            ahead.skip(Symbol::Comma, Symbol::Semicolon);
        const bool mayStartAnother =
            !points.items.empty() && (ahead->startsLine() || ahead.previousIs(Symbol::Semicolon));
        const auto pair = readPair(ahead);
        if (!pair || (mayStartAnother && pair->first.value == points.items[0].value))
            break;
        points.items.push_back(pair->first);
        images.items.push_back(pair->second);
        requireFewPoints(points.items.size(), pair->first.offset);
    }
    if (points.items.size() < (mayBeItem ? 2U : 1U))
        return std::nullopt;
    // A number that follows belongs to a broken pair, so the pairs before it are not the whole map.
    const Lexer after = lexer.next(Symbol::Comma);
    if (after->isOnSameLine(Symbol::Number))
        throw unexpected(after.next().next(Symbol::Arrow));
    if (opening) {
        lexer = after;
        takeClosing(lexer, *opening);
    }
    return Written{Written::Form::Pairs, points.offset, {points, images}};
}

/// Whether the numbers count up from 0 or 1, far enough not to do so by chance.
bool countsUp(const Numbers& row) {
    const auto breaksStep = [](const Token& a, const Token& b) { return b.value != a.value + 1; };
    return row.items.size() >= 3 && (row.items[0].value == 0 || row.items[0].value == 1) &&
           std::ranges::adjacent_find(row.items, breaksStep) == row.items.end();
}

/// Takes a heading such as x or φ(x), and the separator after it.
bool skipHeading(Lexer& lexer) {
    if (!readApplication(lexer) && !lexer.skip(Symbol::Word))
        return false;
    for (const std::string_view mark : {",", ";", "|", ":", "="})
        lexer.skip(mark);
    return true;
}

/// Takes a line of one to three numbers, with any empty cells. Gives nothing for any other line.
std::vector<Token> readShortLine(Lexer& lexer) {
    std::vector<Token> line;
    do {
        if (lexer->is(Symbol::Number) && line.size() < 3)
            line.push_back(lexer.take());
        else if (!lexer.skip(Symbol::Comma, Symbol::Semicolon))
            return {};
    } while (!lexer->startsLine());
    return line;
}

/// Without headings, two lines might also be two permutations, which a note says. Three or more always are.
std::optional<Written> readTwoLines(Lexer& lexer) {
    Written written{Written::Form::Pairs, lexer->offset};
    const bool belowNumbers = lexer.previousIs(Symbol::Number) && lexer->lineBreaks == 1;
    const bool headed = lexer->isWord({"x", "i", "a", "k", "n"}) && skipHeading(lexer);
    const bool named = headed && lexer.previousIs(Symbol::Assign);
    if (!lexer->is(Symbol::Number) || lexer->value > 1)
        return std::nullopt;
    const Numbers points = readBareLine(lexer);
    if (!countsUp(points) || lexer->lineBreaks != 1 || (named && !lexer.next()->opens('(')) ||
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
    Written written{Written::Form::Formula, offset};
    // x ↦ hx may hold markup and any letter, as \xi \mapsto 5\,\xi does.
    Lexer ahead = lexer;
    const Token h =
        ahead->is(Symbol::Number) ? ahead.take() : Token::number(ahead.skip("-") ? -1 : 1, offset);
    ahead.skip(Symbol::Times);
    if (ahead.skip(x.text) && std::abs(h.value) < hugeNumber &&
        (ahead->startsLine() ||
         !(startsCycle(ahead) || ahead->opens('[') || (ahead->text == "mod" && ahead.next()->text == "n"))) &&
        !ahead->isOnSameLine(Symbol::Other, Symbol::Times, Symbol::Number)) {
        written.formula = expression::Formula::linear(h.value, h.offset);
        lexer = ahead;
        return written;
    }
    written.formula = expression::Formula::read(lexer.text(), lexer->offset, x.text, applied.has_value());
    if (!written.formula)
        return std::nullopt;
    lexer.moveTo(written.formula->end(), Symbol::Word); // so that a % after it starts no comment
    return written;
}

/// A line such as 2x + 3x^2 or x + 2(2^x - 1), as the column `formula` has it.
std::optional<Written> readBareFormula(Lexer& lexer) {
    const Lexer next = lexer.next();
    const bool startsAsOne =
        lexer->is(Symbol::Number)
            ? next->text == "x" && next->gap == Gap::None
            : lexer->text == "x" &&
                  (next->text == "+" || reading::trimmed(lexer.text().substr(lexer->offset)) == "x");
    if (!startsAsOne || !(lexer->startsLine() || lexer.previousIs(Symbol::End)))
        return std::nullopt;
    Written written{Written::Form::Formula, lexer->offset};
    written.formula = expression::Formula::read(lexer.text(), lexer->offset, "x", false).value();
    lexer.moveTo(written.formula->end(), Symbol::Word);
    const bool ends = lexer->startsLine() || lexer.next(Symbol::Open)->isWord({"mod"});
    return ends ? std::optional(written) : std::nullopt;
}

} // namespace

std::optional<Written> readColumns(Lexer& lexer) {
    Written written{Written::Form::Pairs, lexer->offset};
    std::size_t headings = 0;
    bool namesImages = false; // a heading is "images" or "phi", so the rows may come in any order
    bool imagesFirst = false; // that heading stands before x
    for (; !lexer->is(Symbol::Number) && (headings == 0 || !lexer->startsLine()); ++headings) {
        const Role role = roleNamed(lexer->text).value_or(Role::Cycles);
        imagesFirst = namesImages;
        if (headings == 2 || (imagesFirst ? !lexer->isWord({"x"}) : lexer->isWord({"id", "identity"})) ||
            !skipHeading(lexer) || (lexer->startsLine() && (role < Role::Images || role > Role::Permutation)))
            return std::nullopt;
        namesImages = imagesFirst || role == Role::Images || role == Role::Permutation;
    }
    if (headings > 0 ? !lexer->startsLine() : lexer->value > 1)
        return std::nullopt;
    std::vector<Token> line = readShortLine(lexer);
    // pandas heads unnamed columns 0 and 1. As data, such a line would not be followed by another 0.
    if (headings == 0 && lexer->is(Symbol::Number) && lexer->value == 0 && !line.empty() && line.size() < 3 &&
        line[0].value == 0 && line.back().value == std::ssize(line) - 1) {
        headings = line.size();
        line = readShortLine(lexer);
        if (line.size() == headings)
            written.note = Message("the first line is read as the numbers that pandas gives to its columns");
    }
    if (line.size() < (headings == 0 ? 2 : headings))
        return std::nullopt;
    const bool inAnyOrder = namesImages && line.size() <= headings + 1;
    std::vector<Numbers>& columns = written.rows;
    columns.resize(line.size(), Numbers{written.offset});
    bool hasGap = false;
    for (Lexer ahead = lexer; line.size() == columns.size() && columns[0].items.size() <= maxModulus;) {
        for (std::size_t i = 0; i < line.size(); ++i)
            columns[i].items.push_back(line[i]);
        lexer = ahead;
        const bool countsOn = lexer->is(Symbol::Number) && lexer->value == line[0].value + 1;
        if (line = readShortLine(ahead); !line.empty() && line[0].value == columns[0].items[0].value)
            break;
        // A row with a faulty cell is kept as a point without an image, which listOfPairs() reports.
        if (headings > 0 && countsOn && line.size() < columns.size() && columns.size() > 1) {
            line.assign(columns.size() - 1, *lexer);
            line.emplace_back();
            ahead = lexer;
            ahead.findInLine([](const Token&) { return false; });
            hasGap = true;
        }
    }
    // Without headings, a square is one permutation a row, and columns sharing no number are a wrapped list.
    if (columns[0].items.size() < (headings == 0 ? columns.size() + 1 : 3) ||
        (!inAnyOrder && !std::all_of(columns.begin(), columns.end() - 1, countsUp)) ||
        (headings == 0 && !columns.back().holds(columns[columns.size() - 2].items[1].value)))
        return std::nullopt;
    requireFewPoints(columns[0].items.size(), written.offset);
    // Row names are dropped. R counts them from 1 even if the points start at 0.
    if (columns.size() == 3 ||
        (columns.size() > headings && headings == 1 && !hasGap && countsUp(columns[0])))
        columns.erase(columns.begin());
    if (imagesFirst)
        std::ranges::reverse(columns);
    written.form = columns.size() == 1 ? Written::Form::Images : Written::Form::Pairs;
    return written;
}

std::optional<Written> readMapping(Lexer& lexer) {
    if (lexer->opens('('))
        return std::nullopt;
    for (const auto read : {readPairs, readFormula, readBareFormula, readColumns, readTwoLines}) {
        Lexer ahead = lexer;
        if (auto written = read(ahead)) {
            lexer = ahead;
            return written;
        }
    }
    return std::nullopt;
}

} // namespace skew::input
