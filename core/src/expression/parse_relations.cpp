// Chains of relations, and which of them are congruences. parser.hpp has the grammar.
#include "expression/doubts.hpp"
#include "expression/parser.hpp"
#include "text/reading.hpp"

#include <algorithm>

namespace skew::expression {
namespace {

bool isCongruenceSign(const Token& sign) {
    return sign.isSign({"≡", "≢"});
}

/// The signs that a list can follow.
bool isEqualitySign(const Token& sign) {
    return sign.isSign({"=", "!=", "∈", "∉"}) || isCongruenceSign(sign);
}

bool isSingle(const std::vector<Item>& items) {
    return items.size() == 1 && !items.front().isInterval;
}

Message barIsNotOr() {
    return Message("| means 'divides'; write 'or' between two conditions");
}

} // namespace

Tree Parser::relations() {
    const std::size_t start = tokens_.start();
    std::size_t leftStart = start;
    Tree left = sum();
    std::vector<Comparison> chain;
    bool inCongruence = false;
    while (const std::optional<Token> sign = takeRelation()) {
        if (sign->isSign({"|"}) && (!left || left->type == Type::YesNo))
            reject(*sign, barIsNotOr());
        if (!left)
            reject(*sign, Message("only single numbers are chained, and 'and' joins conditions"));
        const Token& next = tokens_.next();
        if (next.is == Is::End || next.isConnective() || next.isSign({")", ","}))
            throw Error(Message("a value is missing; %1", acceptedForms(*left)), tokens_.since(leftStart));
        const std::size_t rightStart = tokens_.start();
        inCongruence = inCongruence || isCongruenceSign(*sign);
        Comparison& added = chain.emplace_back(
            Comparison{left, *sign, tokens_.since(leftStart), left->span.offset != leftStart});
        readRightSide(added, inCongruence);
        left = isSingle(added.right) && !sign->isSign({"∈", "∉"}) ? added.right.front().first : nullptr;
        leftStart = rightStart;
    }
    if (chain.empty())
        return left;
    checkBarsForOr(chain);

    const Tree m = modulus(chain);
    std::vector<Tree> parts;
    for (Comparison& comparison : chain) {
        // In a = b ≡ c (mod m) the modulus belongs to ≡ alone, and in a = b = c (mod m) to both.
        const bool isModular =
            m && (inCongruence ? isCongruenceSign(comparison.sign) : isEqualitySign(comparison.sign));
        if (isCongruenceSign(comparison.sign) && !m)
            reject(comparison.sign, Message("a congruence needs its modulus, as in n ≡ 2 (mod 4)"));
        if (isModular && &comparison == &chain.back())
            comparison.span = tokens_.since(comparison.span.offset);
        const Tree part = make(comparison, isModular ? m : nullptr);
        parts.push_back(comparison.sign.isSign({"!=", "∤", "≢", "∉"})
                            ? build_.logic(Op::Not, {part}, comparison.span)
                            : part);
    }
    const bool endsInBareMod = m && m->span.offset + m->span.length == tokens_.here();
    if (endsInBareMod && (m->isCall("+") || m->isCall("-")))
        noteLongModulus(build_, *m);
    return build_.joined(Op::And, std::move(parts), tokens_.since(start));
}

/// The next token if it is a relation, with "in" as ∈ and "not in" as ∉.
std::optional<Token> Parser::takeRelation() {
    if (tokens_.next().isRelation())
        return tokens_.take();
    const std::size_t start = tokens_.start();
    const bool isDenied = tokens_.next().isSign({"not"}) && isKeyword(tokens_.after(tokens_.next()), "in");
    if (isDenied)
        tokens_.take();
    if (!isKeyword(tokens_.next(), "in"))
        return std::nullopt;
    tokens_.take();
    return Token{Is::Sign, tokens_.since(start), isDenied ? "∉" : "∈"};
}

bool Parser::bracketedModulusFollows() const {
    return tokens_.next().isSign({"("}) && tokens_.after(tokens_.next()).isSign({"mod"});
}

/// Leaves a `mod` untaken if it starts the modulus of a congruence.
void Parser::readRightSide(Comparison& comparison, bool inCongruence) {
    const Tree& left = comparison.left;
    const Token& sign = comparison.sign;
    const std::size_t start = comparison.span.offset;
    if (sortOf(left->type) != Sort::Number) {
        if (!isEqualitySign(sign) || isCongruenceSign(sign))
            throw Error(acceptedForms(*left), sign.span);
        comparison.made = otherValues(left, sign, start);
    } else if (!isEqualitySign(sign)) {
        comparison.right = {{sum()}};
    } else {
        const std::size_t before = tokens_.here();
        comparison.right = numbers(sign);
        if (tokens_.next().isSign({"mod"}) && !inCongruence && !sign.isSign({"∈", "∉"}) &&
            !modIsModulus(comparison.right)) {
            tokens_.goTo(before);
            comparison.right = {{sum()}};
            noteRemainder(build_, *left, *comparison.right.front().first, tokens_.since(start));
        }
    }
    comparison.span = tokens_.since(start);
    if (isSingle(comparison.right)) {
        const Node& right = *comparison.right.front().first;
        if (sign.isSign({"|"}) && sortOf(right.type) != Sort::Number && sign.span.length == 1)
            reject(sign, barIsNotOr());
        requireSameSort(*left, right);
        rejectLostValue(*left, sign, right);
    }
}

/// Nobody writes "2 mod 4" to say 2, so after a constant `mod` gives the modulus. But a programmer may well
/// write "100 % n" for the remainder.
bool Parser::modIsModulus(const std::vector<Item>& right) const {
    const Token& sign = tokens_.next();
    const bool isRemainderSign = sign.span.length == 1 && tokens_.after(sign).is != Is::Integer;
    return !isSingle(right) || (right.front().first->reads == 0 && !isRemainderSign);
}

/// The modulus at the end of a chain, or null.
Tree Parser::modulus(const std::vector<Comparison>& chain) {
    const bool takesOne = std::ranges::any_of(chain, [](const Comparison& comparison) {
        return isEqualitySign(comparison.sign) && !comparison.made;
    });
    const bool isBracketed = bracketedModulusFollows();
    if (!takesOne || !(isBracketed || tokens_.next().isSign({"mod"})))
        return nullptr;
    if (isBracketed)
        tokens_.take();
    tokens_.take();
    Tree m = sum();
    requireNumber(*m);
    if (isBracketed)
        expect(")");
    return m;
}

Tree Parser::make(const Comparison& comparison, const Tree& modulus) {
    const auto& [left, sign, span, leftIsBracketed, right, made] = comparison;
    if (made)
        return made;
    if (!isEqualitySign(sign))
        return build_.relation(sign.text == "∤" ? "|" : sign.text, left, right.front().first, span);
    if (modulus)
        return build_.congruentToAny(left, right, modulus, span);
    if (isSingle(right)) {
        noteIntegerEquation(build_, *left, *right.front().first, span);
        if (left->op == Op::Constant && left->number.numerator < 0)
            return build_.equalToAny(right.front().first, {{left}}, false, span);
    }
    return build_.equalToAny(left, right, !leftIsBracketed, span);
}

/// "order= n=3" is far more likely a term without its value than a chain.
void Parser::rejectLostValue(const Node& left, const Token& sign, const Node& right) const {
    if (left.span.offset + left.span.length == sign.span.offset && sign.end() < right.span.offset &&
        right.op == Op::Column && tokens_.next().isRelation() && tokens_.nextTouches()) {
        throw Error(Message("a value is missing; %1", acceptedForms(left)),
                    TextSpan{left.span.offset, sign.end() - left.span.offset});
    }
}

/// In pandas and R, | between two comparisons is "or". Here it would make a chain: n = 6, 6 | n and n = 8.
void Parser::checkBarsForOr(const std::vector<Comparison>& chain) {
    for (std::size_t i = 1; i < chain.size(); ++i) {
        const Comparison& bar = chain[i];
        if (tokens_.typed(bar.sign.span) != "|" || chain[i - 1].sign.isSign({"|", "∤"}))
            continue;
        const bool followsConstant = bar.left->reads == 0;
        if (i + 1 == chain.size() || chain[i + 1].sign.isSign({"|", "∤"})) {
            if (followsConstant && bar.right.front().first->reads == 0) // as in n = 6 | 8
                reject(bar.sign, barIsNotOr());
        } else if (followsConstant || isEqualitySign(chain[i - 1].sign)) {
            reject(bar.sign, barIsNotOr());
        } else {
            noteBar(build_, bar.span);
        }
    }
}

} // namespace skew::expression
