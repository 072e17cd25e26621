#include "input/parse_permutation.hpp"

#include "text/reading.hpp"

#include <algorithm>

namespace skew::input {
namespace {

bool namesGroup(const Token& word) {
    return word.isWord(
        {"sym", "symmetricgroup", "symmetric_group", "cyclicgroup", "zmod", "zmodnz", "integers"});
}

/// Takes the name of a group, and gives the n of Z_6 or Sym(6). A variable such as G gives nothing.
std::optional<Token> readGroupName(Lexer& lexer) {
    const Token name = lexer.take();
    if (name.is(Symbol::Group))
        return name;
    if (!namesGroup(name) || !lexer->opens('('))
        return std::nullopt;
    const Token opening = lexer.take();
    const Token degree = lexer.takeProduct();
    takeClosing(lexer, opening);
    return degree;
}

void addGroup(Written& written, const std::optional<Token>& group) {
    if (group)
        written.groups.push_back(*group);
}

/// Reads the inside of [(1,3,5), (2,4)], with any kind of brackets. Stops before the closing one.
void readListOfCycles(Lexer& lexer, int depth, Written& written) {
    for (std::size_t points = 0; lexer->is(Symbol::Open); lexer.skip(Symbol::Comma)) {
        requireShallow(lexer, depth);
        points += std::max<std::size_t>(written.rows.emplace_back(readBracketed(lexer)).items.size(), 1);
        requireFewPoints(points, written.offset);
    }
}

/// Reads the arguments of a function or a group. The brackets may be the permutation's own, as in
/// Permutation(1,3).
Written readArguments(Lexer& lexer, int depth, bool takesCycles) {
    if (!lexer->is(Symbol::Open))
        throw unexpected(lexer);
    Lexer inner = lexer;
    const Token opening = inner.take();
    std::optional<Token> group;
    if (Lexer ahead = inner; !inner->is(Symbol::Open, Symbol::Close)) {
        const auto first = ahead->is(Symbol::Number) ? ahead.take() : readGroupName(ahead);
        if (ahead.skip(Symbol::Comma) && ahead->is(Symbol::Open)) {
            inner = ahead;
            group = first;
        }
    }
    if (inner->is(Symbol::Number, Symbol::Close))
        return readPermutation(lexer, depth);
    requireShallow(lexer, depth);
    lexer = inner;
    Written written{Written::Form::Cycles, opening.offset};
    if (takesCycles && lexer->opens('[') && !lexer.next()->is(Symbol::Open))
        readListOfCycles(lexer, depth + 1, written);
    else
        written = readPermutation(lexer, depth + 1, true);
    addGroup(written, group);
    if (lexer.skip(Symbol::Comma))
        addGroup(written, readSize(lexer));
    takeClosing(lexer, opening);
    return written;
}

Written readCall(Lexer& lexer, int depth) {
    const Token word = *lexer;
    Written written;
    if (word.isWord({"id", "identity"})) {
        lexer.take();
        if (startsCycle(lexer) || (lexer->opens('(') && lexer->gap == Gap::None)) {
            requireShallow(lexer, depth);
            const Token opening = lexer.take();
            if (lexer->is(Symbol::Word, Symbol::Group))
                addGroup(written, readGroupName(lexer));
            takeClosing(lexer, opening);
        }
    } else if (word.isWord({"permlist", "perm", "@perm", "cperm", "permutation", "permutationgroupelement",
                            "cycle", "cycles", "cyclefromlist", "permutationcycles", "array", "vecsmall"}) ||
               word.text == "c") {
        lexer.take();
        const bool hasDegree = word.text == "@perm" && lexer->is(Symbol::Number);
        const std::optional<Token> degree = hasDegree ? std::optional(lexer.take()) : std::nullopt;
        written = readArguments(lexer, depth, word.isWord({"cperm", "cycle", "cyclefromlist"}));
        addGroup(written, degree);
        written.mayBeShort = word.isWord({"permlist", "perm"});
        written.isSymPy = word.isWord({"permutation", "cycle"});
        if (word.text == "c" && written.rows.size() == 1) // R's vector
            written.form = Written::Form::Images;
    } else if (namesGroup(word) || lexer.next()->is(Symbol::Bang)) {
        const std::optional<Token> group = readGroupName(lexer);
        const bool coerced = lexer.skip(Symbol::Bang);
        written = coerced && (lexer->is(Symbol::Open) || lexer->isWord({"id"}))
                      ? readPermutation(lexer, depth)
                      : readArguments(lexer, depth, false);
        addGroup(written, group);
    } else {
        throw unexpected(lexer);
    }
    written.offset = word.offset;
    written.isCall = true;
    return written;
}

/// Recognises two-line notation: two lines in one pair of brackets, where the second repeats a number.
void splitTwoLines(Written& written) {
    if (written.rows.size() != 1 || written.rows[0].items.size() < 2)
        return;
    std::vector<Token>& items = written.rows[0].items;
    const bool isMatrix = written.rows[0].isMatrix;
    const auto startsRow = [&](const Token& item) {
        return isMatrix ? item.gap == Gap::Row : item.lineBreaks > 0;
    };
    const auto second = std::find_if(items.begin() + 1, items.end(), startsRow);
    if (second == items.end())
        return;
    const bool halves =
        2 * (second - items.begin()) == std::ssize(items) && std::none_of(second + 1, items.end(), startsRow);
    if (isMatrix && !halves)
        throw errorAt(written.offset,
                      Message("a matrix must have two rows: all points, and below them their images"));
    if (isMatrix || (halves && std::ranges::count(items, second->value, &Token::value) > 1)) {
        Numbers images{second->offset, {second, items.end()}};
        items.erase(second, items.end());
        written.rows.push_back(std::move(images));
        written.form = Written::Form::Pairs;
    }
}

/// After "n = 6" or "Z_6": whether the phrase ends here, rather than going on as a sum or a product does.
bool endsGroup(const Lexer& lexer) {
    if (lexer->startsLine())
        return true;
    // A number that follows starts a list of images, unless it is like the 200 of 1,200.
    if (const Lexer after = lexer.next(Symbol::Comma); after->isOnSameLine(Symbol::Number))
        return (after->text.size() != 3 || after->text[1] == '.') && after->value >= 0 &&
               !after.next()->startsLine();
    if (lexer->is(Symbol::Word))
        return lexer->gap != Gap::None && !lexer.next()->is(Symbol::Group);
    return !lexer->is(Symbol::Other, Symbol::Times, Symbol::Range, Symbol::Ellipsis, Symbol::Arrow);
}

} // namespace

Written readPermutation(Lexer& lexer, int depth, bool enclosed) {
    if (lexer->is(Symbol::Word, Symbol::Group))
        return readCall(lexer, depth);
    Written written{Written::Form::Images, lexer->offset};
    if (lexer->is(Symbol::Number)) {
        written.rows.push_back(readBareLine(lexer));
        return written;
    }
    if (!lexer->is(Symbol::Open))
        throw unexpected(lexer);
    requireShallow(lexer, depth);
    if (startsPairWithN(lexer)) {
        written = readArguments(lexer, depth, false);
        written.note = Message("the number before the cycles is read as n");
        return written;
    }
    Lexer inner = lexer;
    const Token opening = inner.take();
    if (inner->is(Symbol::Open) && (!opening.opens('(') || !inner->opens('[') || inner->value != 0)) {
        lexer = inner;
        written.form = Written::Form::Cycles;
        if (lexer.next()->is(Symbol::Open) || lexer->value == 1)
            written = readPermutation(lexer, depth + 1, true);
        else
            readListOfCycles(lexer, depth + 1, written);
        takeClosing(lexer, opening);
        return written;
    }
    if (opening.opens('(')) {
        written.form = Written::Form::Cycles;
        written.rows = readCycles(lexer, enclosed);
    } else {
        written.rows.push_back(readBracketed(lexer));
    }
    splitTwoLines(written);
    return written;
}

bool startsPairWithN(Lexer lexer) {
    const bool isList = lexer.take().opens('['); // GAP may wrap a list after n
    return lexer.skip(Symbol::Number) && lexer.skip(Symbol::Comma) && lexer->opens('(') &&
           (isList || !lexer->startsLine());
}

bool startsCycle(const Lexer& lexer) {
    if (!lexer->opens('('))
        return false;
    if (lexer.text().size() > lexer->offset + 1 && reading::isDigit(lexer.text()[lexer->offset + 1]))
        return true;
    Lexer ahead = lexer;
    return !readGroup(ahead);
}

std::vector<Numbers> readCycles(Lexer& lexer, bool acrossLines) {
    std::vector<Numbers> cycles;
    for (std::size_t points = 0;;) {
        points += std::max<std::size_t>(cycles.emplace_back(readBracketed(lexer)).items.size(), 1);
        requireFewPoints(points, cycles.front().offset);
        if (lexer.skip(Symbol::Times)) {
            if (!lexer->opens('('))
                throw unexpected(lexer);
        } else if (!startsCycle(lexer) || (lexer->lineBreaks > 0 && !acrossLines)) {
            return cycles;
        }
    }
}

std::optional<Token> readGroup(Lexer& lexer) {
    Lexer ahead = lexer;
    const bool bracketed = ahead.skip("(");
    if (ahead->isWord({"in", "on", "of", "for", "over", "with", "where", "let"}))
        ahead.take();
    std::optional<Token> n;
    if (ahead->isWord({"mod", "modulo", "degree"}) && !ahead.next()->is(Symbol::Assign)) {
        ahead.take();
        const bool braced = ahead.skip("{");
        n = ahead.takeProduct();
        if (!n->is(Symbol::Number) || (braced && !ahead.skip("}")))
            return std::nullopt;
    } else if (ahead->isWord({"n"}) && ahead.next()->is(Symbol::Assign)) {
        ahead = ahead.next().next();
        n = ahead.takeProduct();
    } else if (ahead->is(Symbol::Group)) {
        n = ahead.take();
        // C_1 = (1,3,5) names a cycle, and S6!(1,3,5) is one permutation.
        if (ahead->is(Symbol::Bang) || ahead->text == ":=" ||
            (ahead->text == "=" && n->text.find('Z') == std::string::npos))
            return std::nullopt;
        if (ahead->is(Symbol::Arrow) && ahead.next()->text == n->text && ahead.skip(Symbol::Arrow))
            ahead.take();
    } else if (namesGroup(*ahead) && ahead.skip(Symbol::Word) && ahead.skip("(")) {
        n = ahead.takeProduct();
        if (!ahead.skip(")") || ahead->is(Symbol::Bang) || (ahead->opens('(') && !ahead->startsLine()))
            return std::nullopt;
    }
    if (!n || (bracketed && !ahead.skip(")")))
        return std::nullopt;
    if (!bracketed && !endsGroup(ahead)) {
        while (!ahead->startsLine() && !ahead->is(Symbol::Assign, Symbol::Semicolon) && !ahead->opens('('))
            ahead.take();
        *n = {Symbol::Other,
              reading::excerpt(ahead.text().substr(n->offset, ahead.previousEnd() - n->offset)), n->offset};
    }
    lexer = ahead;
    return n;
}

bool readRemarks(Lexer& lexer, Written& written) {
    constexpr std::pair<std::string_view, Role> phrases[] = {{"order", Role::Order},
                                                             {"kernel of order", Role::KernelOrder},
                                                             {"kernel of size", Role::KernelOrder},
                                                             {"kernel order", Role::KernelOrder},
                                                             {"kernel of index", Role::KernelIndex},
                                                             {"smallest kernel generator", Role::KernelIndex},
                                                             {"periodicity", Role::Periodicity}};
    for (bool found = false;; found = true) {
        Lexer ahead = lexer;
        std::string words;
        for (int count = 0; count < 6 && ahead->is(Symbol::Word); ++count, ahead.take()) {
            if (!words.empty() || !ahead->isWord({"of", "with", "and"}))
                words += (words.empty() ? "" : " ") + reading::lowerCase(ahead->text);
        }
        const auto* phrase = std::ranges::find(phrases, words, &std::pair<std::string_view, Role>::first);
        if (!lexer->isWord({"of", "with", "and"}) ||
            (phrase == std::end(phrases) && !words.starts_with("power function")))
            return found;
        if (phrase == std::end(phrases) && ahead->opens('['))
            written.powers = readBracketed(ahead);
        else if (phrase != std::end(phrases) && ahead->isOnSameLine(Symbol::Number))
            written.claims.emplace_back(phrase->second, ahead.take());
        else
            throw errorAt(ahead.previousEnd(), Message("the remark on the permutation has no value"));
        lexer = ahead;
    }
}

void readSkewProduct(Lexer& lexer, Written& written) {
    constexpr std::string_view rest =
        ";; shift := PermList(Concatenation([2..N], [1]));; G := Group(shift, phi)";
    Lexer ahead = lexer;
    std::optional<Token> n;
    for (Lexer pattern(rest, {0, rest.size()}); !pattern->is(Symbol::End); pattern.take(), ahead.take()) {
        if (pattern->text == "N")
            n = *ahead;
        else if (pattern->text != ahead->text)
            return;
    }
    addGroup(written, n);
    lexer = ahead;
}

} // namespace skew::input
