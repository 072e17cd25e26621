// The lists that follow =, != and in: of numbers and intervals, kinds, labels or texts.
#include "expression/doubts.hpp"
#include "expression/hints.hpp"
#include "expression/parser.hpp"
#include "table/column_rules.hpp"
#include "text/reading.hpp"
#include "text/scanner.hpp"

#include <algorithm>

namespace skew::expression {
namespace {

bool isNatural(const Node& node) {
    return node.op == Op::Constant && node.number.numerator >= 0 &&
           node.text().find('/') == std::string_view::npos;
}

/// Gives an error from a part of the text its place in the whole.
[[noreturn]] void rethrowAt(const Error& error, TextSpan part) {
    const TextSpan inner = error.where().value_or(TextSpan{0, part.length});
    throw Error(error.message(), TextSpan{part.offset + inner.offset, inner.length});
}

TextReader readerFor(const Node& left) {
    if (left.type == Type::CycleType)
        return readCycleType;
    if (left.type == Type::Product)
        return readFactorisation;
    return left.op == Op::Column ? rulesOf(*left.field).readText : nullptr;
}

} // namespace

const KindWord* findKind(std::string_view text) {
    std::string word = reading::lowerCase(text);
    std::ranges::replace(word, '_', '-'); // as in the header of the counts
    const auto found = std::ranges::find_if(kindWords, [&](const KindWord& kind) {
        return word == kind.word || word == std::string(kind.word) + 's';
    });
    return found == kindWords.end() ? nullptr : &*found;
}

/// Takes the bracket after "in", if there is one, and gives the one that must close it.
std::optional<std::string_view> Parser::openList(const Token& sign) {
    if (sign.isSign({"∈", "∉"})) {
        for (const std::string_view brackets : {"[]", "()", "{}"}) {
            if (tokens_.accept({brackets.substr(0, 1)}))
                return brackets.substr(1);
        }
    }
    return std::nullopt;
}

/// Outside brackets, a comma with no such value after it may end a column or an argument, and is left.
void Parser::list(const Token& sign, const std::function<bool(const Token&)>& isValue,
                  const std::function<void()>& readValue) {
    const std::optional<std::string_view> closing = openList(sign);
    const auto anotherFollows = [&] {
        if (closing)
            return tokens_.accept({","}) && !tokens_.next().isSign({*closing});
        return commasJoinValues_ && tokens_.next().isSign({","}) && isValue(tokens_.after(tokens_.next())) &&
               tokens_.accept({","});
    };
    do {
        readValue();
    } while (anotherFollows());
    if (closing)
        expect(*closing);
}

// Numbers

std::vector<Item> Parser::numbers(const Token& sign) {
    if (const std::optional<std::string_view> closing = openList(sign))
        return bracketedNumbers(*closing);
    if (tokens_.next().isSign({"["}))
        return bracketedRange();
    std::vector<Item> items;
    addItem(items, false, true);
    // Only constants go on with a list. Anything else after a comma is the next column or argument.
    while (commasJoinValues_ && items.back().first->reads == 0 && tokens_.next().isSign({","})) {
        const std::size_t beforeComma = tokens_.here();
        const Token comma = tokens_.take();
        if (!addItem(items, true, true)) {
            tokens_.goTo(beforeComma);
            break;
        }
        noteDigitGroup(build_, comma.span.offset, 2);
    }
    return items;
}

/// Where e is a letter, 2e+1 is a sum, though a range would read it as 20.
bool Parser::addsToLetterE(TextSpan span) const {
    return isInUse("e") && reading::lowerCase(tokens_.typed(span)).find("e+") != std::string::npos;
}

/// After = and !=, brackets hold one interval. [2,4] is refused there, as it may be an interval or a list.
std::vector<Item> Parser::bracketedRange() {
    const std::string_view text = tokens_.text();
    const std::size_t start = tokens_.start();
    const TextSpan span{start, std::min(text.find(']', start), text.size() - 1) + 1 - start};
    if (!addsToLetterE(span)) {
        try {
            const Interval range = parseRange(tokens_.typed(span)).front();
            tokens_.goTo(start + span.length);
            if (const std::optional<Message> note = rangeNote(tokens_.typed(span)))
                build_.note(start, *note);
            return {{build_.number({range.first}, span), build_.number({range.last}, span), true}};
        } catch (const Error&) {
            // Its ends may be negative, fractions or expressions.
        }
    }
    tokens_.take();
    std::vector<Item> items = bracketedNumbers("]");
    if (items.size() > 1)
        throw Error(Message("after = a comma in brackets may mean a list or an interval; write 'in [2, 4]' "
                            "for a list, or 2..4 for an interval"),
                    tokens_.since(start));
    return items;
}

std::vector<Item> Parser::bracketedNumbers(std::string_view closingBracket) {
    const std::size_t start = tokens_.start();
    std::vector<Item> items;
    addItem(items, false, false);
    while (tokens_.next().isSign({","})) {
        noteDigitGroup(build_, tokens_.take().span.offset, 2);
        if (!tokens_.next().isSign({closingBracket}))
            addItem(items, false, false);
    }
    for (const Item& item : items)
        requireNumber(*item.first);
    if (items.size() == 2 && !items[0].isInterval && items[1].last && closingBracket == "]")
        noteStep(build_, tokens_.since(start));
    expect(closingBracket);
    return items;
}

/// Reads a number or an interval; ±1 adds two items. False if only a constant would do, and none comes.
bool Parser::addItem(std::vector<Item>& items, bool constantsOnly, bool stopsAtMod) {
    const std::size_t start = tokens_.start();
    const auto expression = [&] { return nested([&] { return sum(stopsAtMod); }); };
    if (tokens_.accept({"±"})) {
        const Tree value = nested([this] { return product(true); });
        items.push_back({value});
        items.push_back({build_.operation("negative", {value}, tokens_.since(start))});
        return true;
    }
    const std::size_t before = tokens_.here();
    if (std::optional<Item> item = constantItem(); item && (stopsAtMod || !tokens_.next().isSign({"mod"}))) {
        items.push_back(std::move(*item));
        return true;
    }
    tokens_.goTo(before);
    if (constantsOnly)
        return false;
    Item item{expression()};
    if (tokens_.next().isSign({".."})) {
        requireNumber(*item.first);
        const std::size_t endOfFirst = tokens_.here();
        item.isInterval = true;
        if (!isOpenEnd(tokens_.take(), endOfFirst)) {
            item.last = expression();
            requireNumber(*item.last);
        }
    }
    items.push_back(std::move(item));
    return true;
}

/// A constant, or an interval between constants, unless it is only the start of some arithmetic.
std::optional<Item> Parser::constantItem() {
    const std::size_t start = tokens_.start();
    Item item{constant()};
    if (!item.first)
        return std::nullopt;
    if (!tokens_.next().isSign({"..", "-"}))
        return arithmeticFollows() ? std::nullopt : std::optional(item);

    const std::size_t endOfFirst = tokens_.here();
    const Token sign = tokens_.take();
    item.isInterval = true;
    item.last = constant();
    if (!item.last) {
        tokens_.goTo(sign.end());
        return isOpenEnd(sign, endOfFirst) ? std::optional(item) : std::nullopt;
    }
    if (arithmeticFollows() || tokens_.next().isSign({".."}))
        return std::nullopt;
    const TextSpan span = tokens_.since(start);
    const bool isReversed = std::is_gt(compare(*constantValue(*item.first), *constantValue(*item.last)));
    if (sign.isSign({"-"}) && !(isNatural(*item.first) && isNatural(*item.last))) {
        if (!isReversed)
            noteDifference(build_, *item.first, *item.last, span);
        return std::nullopt;
    }
    const std::optional<Message> doubt = reading::rangeOfExponents(item.first->text(), item.last->text());
    if (isReversed) {
        throw Error(doubt                ? *doubt
                    : sign.isSign({"-"}) ? Message("the range from %1 to %2 is reversed; write %2-%1",
                                                   item.first->text(), item.last->text())
                                         : Message("the range from %1 to %2 is reversed; write %2..%1",
                                                   item.first->text(), item.last->text()),
                    span);
    }
    if (doubt)
        build_.note(start, *doubt);
    return item;
}

/// Such as 12, 2^2*3, Z_12, -4 or 3/2; or null.
Tree Parser::constant() {
    const std::size_t start = tokens_.start();
    const bool isNegative = tokens_.accept({"-"});
    Tree value = naturalNumber();
    if (value && isNegative)
        value = build_.operation("negative", {value}, tokens_.since(start));
    if (!value || !tokens_.accept({"/"}))
        return value;
    if (tokens_.next().is != Is::Integer)
        return nullptr;
    const Tree denominator = integer(); // no product, as 1/2*3 is 3/2
    return denominator->number.numerator == 0
               ? nullptr
               : build_.operation("/", {value, denominator}, tokens_.since(start));
}

/// In any spelling that a range of n takes; or null.
Tree Parser::naturalNumber() {
    const Token first = tokens_.next();
    if (first.is == Is::Label || (first.is == Is::Word && isInUse(first.text)))
        return nullptr;
    reading::Scanner scanner{tokens_.text(), first.span.offset};
    const std::optional<std::int64_t> value = reading::scanValue(scanner);
    if (!value || scanner.position < first.end() ||
        addsToLetterE({first.span.offset, scanner.position - first.span.offset}))
        return nullptr;
    tokens_.goTo(scanner.position);
    if (first.is != Is::Integer && (tokens_.next().isSign({"*", "^"}) || tokens_.next().is == Is::Exponent))
        reject(tokens_.next(), Message("a group stands for its order only if it is cyclic, as Z_8 is"));
    return build_.number({*value}, tokens_.since(first.span.offset));
}

/// After the sign of "6-" or "6..", which has been taken.
bool Parser::isOpenEnd(const Token& sign, std::size_t endOfNumber) {
    const Token next = tokens_.next();
    if (next.is == Is::End || next.isConnective() || next.isSign({")", "]", "}", ",", "not"}) ||
        isKeyword(next, "as"))
        return true;
    const bool leansLeft = sign.span.offset == endOfNumber && !tokens_.nextTouches();
    if (sign.isSign({"-"})) {
        if (leansLeft && next.is != Is::Integer)
            reject(sign, Message("write an open range as order>=6, and a difference as 6 - h"));
        return false;
    }
    if (next.is != Is::Word && !next.isSign({"("}))
        return false;
    // The next condition may follow at once, as in "order=6.. h=1" and "order=6..(h=1 or h=3)".
    const bool touches = tokens_.nextTouches();
    const bool isNumber = sortOf(nested([this] { return sum(); })->type) == Sort::Number;
    const bool isCompared = tokens_.next().isRelation() || isKeyword(tokens_.next(), "in");
    tokens_.goTo(sign.end());
    return !isNumber || (isCompared && (!touches || next.is != Is::Word));
}

bool Parser::arithmeticFollows() {
    return tokens_.next().isSign({"+", "-", "*", "/", "^"}) || tokens_.next().is == Is::Exponent ||
           factorTouches();
}

// Kinds, labels and texts

/// The whole comparison, for a left side that is not a number.
Tree Parser::otherValues(const Tree& left, const Token& sign, std::size_t start) {
    const Token& next = tokens_.next();
    const bool isColumn = next.is == Is::Word && build_.schema().find(next.text) != nullptr;
    switch (isColumn && sign.isSign({"=", "!="}) ? Sort::Other : sortOf(left->type)) {
    case Sort::Kind:
        return kinds(left, sign, start);
    case Sort::Label:
        return labels(left, sign, start);
    case Sort::Pair:
        return pairs(left, sign, start);
    case Sort::Text:
        return texts(left, sign, start);
    case Sort::Number:
    case Sort::YesNo:
    case Sort::Other:
        break;
    }
    if (!sign.isSign({"=", "!="}))
        throw Error(acceptedForms(*left), sign.span);
    const Tree right = sum();
    requireSameSort(*left, *right);
    return build_.relation("=", left, right, tokens_.since(start));
}

void Parser::rejectValue(const Node& left) const {
    const Token& next = tokens_.next();
    reject(next, meansMissing(next.text) && next.is != Is::End ? adviceOnMissing(left.text())
                                                               : acceptedForms(left));
}

Tree Parser::kinds(const Tree& left, const Token& sign, std::size_t start) {
    const auto isKind = [](const Token& token) { return findKind(token.text) != nullptr; };
    std::vector<Bounds> wanted;
    list(sign, isKind, [&] {
        if (!isKind(tokens_.next()))
            rejectValue(*left);
        wanted.push_back(findKind(tokens_.take().text)->kinds);
    });
    return build_.inRange(left, std::move(wanted), tokens_.since(start));
}

Tree Parser::labels(const Tree& left, const Token& sign, std::size_t start) {
    const auto isLabel = [](const Token& token) { return token.is == Is::Label || token.is == Is::Quoted; };
    Node node{.op = rulesOf(*left->field).cellsNamed ? Op::NamedBy : Op::InLabels, .operands = {left}};
    list(sign, isLabel, [&] {
        const Token& next = tokens_.next();
        if (!isLabel(next) || meansMissing(next.text))
            rejectValue(*left);
        node.labels.emplace_back(next.text, next.span);
        if (left->type == Type::ClassLabel && !node.labels.back().isClass())
            rejectValue(*left);
        tokens_.take();
    });
    return build_.make(std::move(node), tokens_.since(start));
}

Tree Parser::pairs(const Tree& left, const Token& sign, std::size_t start) {
    const auto isLabel = [](const Token& token) { return token.is == Is::Label; };
    Node node{.op = Op::NamedBy, .operands = {left}};
    const auto addLabel = [&] {
        if (!isLabel(tokens_.next()))
            rejectValue(*left);
        const NamedLabel& added = node.labels.emplace_back(tokens_.next().text, tokens_.next().span);
        if (!added.groupAndOrder() || added.isClass())
            rejectValue(*left);
        tokens_.take();
    };
    list(sign, isLabel, [&] {
        addLabel();
        if (!tokens_.accept({"-"}))
            rejectValue(*left);
        addLabel();
    });
    return build_.make(std::move(node), tokens_.since(start));
}

Tree Parser::texts(const Tree& left, const Token& sign, std::size_t start) {
    if (left->op == Op::Column && rulesOf(*left->field).namesRow) {
        const Schema& schema = left->links.empty() ? build_.schema() : *left->links.back()->link.schema();
        return labels(build_.column(left->links, *schema.find("label"), left->span), sign, start);
    }
    const auto isText = [this](const Token& token) {
        return token.is == Is::Quoted ||
               (token.is == Is::Word && build_.schema().find(token.text) == nullptr);
    };
    const TextReader read = readerFor(*left);
    Node node{.op = Op::InTexts, .operands = {left}};
    list(sign, isText, [&] {
        if (!isText(tokens_.next()) || (read != nullptr && meansMissing(tokens_.next().text)))
            rejectValue(*left);
        const Token typed = tokens_.take();
        try {
            node.texts.push_back(
                {typed.span, read != nullptr ? read(typed.text) : [text = typed.text](std::string_view cell) {
                     return cell == text;
                 }});
        } catch (const Error& error) {
            rethrowAt(error, typed.span);
        }
    });
    return build_.make(std::move(node), tokens_.since(start));
}

} // namespace skew::expression
