#include "expression/doubts.hpp"

#include "text/reading.hpp"

#include <algorithm>

namespace skew::expression {
namespace {

std::string shown(const Builder& build, TextSpan span) {
    return reading::excerpt(build.text().substr(span.offset, span.length));
}

std::string shown(const Node& node) {
    return reading::excerpt(node.text());
}

/// Whether the node's values are remainders modulo this, so that a congruence would say the same.
bool isReducedModulo(const Node& node, const Node& modulus) {
    if (node.op == Op::Constant)
        return modulus.op != Op::Constant || node.number.numerator < modulus.number.numerator;
    const std::string own = node.op == Op::Remainder ? readingOf(node.operand(1)) : modulusOfElement(node);
    return own == readingOf(modulus);
}

} // namespace

void noteRemainder(const Builder& build, const Node& left, const Node& right, TextSpan span) {
    if (right.op == Op::Remainder && isReducedModulo(left, right.operand(1)))
        return;
    build.note(span.offset, Message("“%1” is read as an equation, in which mod gives a remainder; for a "
                                    "congruence write a ≡ b (mod m)",
                                    shown(build, span)));
}

void noteIntegerEquation(const Builder& build, const Node& left, const Node& right, TextSpan span) {
    const Polynomial one = asPolynomial(left);
    const Polynomial other = asPolynomial(right);
    const auto computesWithResidues = [](const Node& side, const Polynomial& polynomial) {
        return side.op == Op::Call && !polynomial.modulus.empty();
    };
    const auto countsModulo = [](const Polynomial& side, const Node& constant) {
        return !side.canBeNegative && constant.op == Op::Constant && constant.number.numerator < 0;
    };
    if (one.isOne && other.isOne && (computesWithResidues(left, one) || computesWithResidues(right, other)) &&
        !countsModulo(one, right) && !countsModulo(other, left)) {
        build.note(span.offset,
                   Message("“%1” compares integers; for a congruence add (mod %2)", shown(build, span),
                           one.modulus.empty() ? other.modulus : one.modulus));
    }
}

void noteShortDividend(const Builder& build, const Node& before, const Node& dividend, TextSpan span) {
    // "n - n mod 4" and "a mod 2 + b mod 2" mean what they say.
    if (before.op != Op::Remainder && before.text() != dividend.text()) {
        build.note(span.offset,
                   Message("in “%1”, mod applies to “%2” alone; put the sum in brackets to reduce "
                           "all of it",
                           shown(build, span), shown(dividend)));
    }
}

void noteShortModulus(const Builder& build, const Node& remainder, TextSpan span) {
    build.note(span.offset, Message("in “%1”, the modulus is “%2” alone; put a longer one in brackets",
                                    shown(build, span), shown(remainder.operand(1))));
}

void noteLongModulus(const Builder& build, const Node& modulus) {
    build.note(modulus.span.offset,
               Message("all of “%1” is read as the modulus of a congruence; put a remainder in brackets",
                       shown(modulus)));
}

void noteLongDivisor(const Builder& build, const Node& divisor, TextSpan span) {
    build.note(divisor.span.offset, Message("“%1” divides by all of “%2”; write * to multiply the quotient",
                                            shown(build, span), shown(divisor)));
}

void noteShortExponent(const Builder& build, std::string_view power, const Node& factor, TextSpan span) {
    build.note(span.offset, Message("“%1” is read as (%2)*(%3); put a longer exponent in brackets",
                                    shown(build, span), reading::excerpt(power), shown(factor)));
}

void noteDifference(const Builder& build, const Node& first, const Node& last, TextSpan span) {
    build.note(span.offset, Message("“%1” is read as a difference; write %2..%3 for an interval",
                                    shown(build, span), shown(first), shown(last)));
}

void noteStep(const Builder& build, TextSpan span) {
    build.note(span.offset, Message("“%1” is read as a number and an interval; for steps, add a congruence",
                                    shown(build, span)));
}

void noteBar(const Builder& build, TextSpan span) {
    build.note(span.offset,
               Message("in “%1”, | means 'divides'; write 'or' between two conditions", shown(build, span)));
}

void noteDigitGroup(const Builder& build, std::size_t comma, std::size_t mostDigits) {
    // The whole run of digits and commas must look like one number, as 1,200 does and 64,81,128 does not.
    constexpr std::string_view inRun = "0123456789,";
    constexpr std::size_t longestRun = 26;
    const std::string_view text = build.text();
    const std::size_t from = comma - std::min(comma, longestRun);
    std::size_t start = from + text.substr(from, comma - from).find_last_not_of(inRun) + 1;
    start += text[start] == ',' ? 1 : 0;
    std::string_view run = text.substr(start, longestRun);
    run = run.substr(0, run.find_first_not_of(inRun));
    run = run.substr(0, run.find_last_not_of(',') + 1);
    if (start >= comma || comma + 1 >= start + run.size())
        return;
    if (text[comma + 1] == '0' && comma + 2 < start + run.size() && text[comma + 2] != ',')
        throw Error(Message("a comma separates two numbers; write thousands without one"),
                    TextSpan{comma, 1});
    const std::vector<std::string_view> groups = reading::splitAtCommas(run);
    if (groups.front().size() <= mostDigits &&
        std::all_of(groups.begin() + 1, groups.end(), [](auto group) { return group.size() == 3; })) {
        std::string digits(run);
        std::erase(digits, ',');
        build.note(start, Message("“%1” is read as several numbers; write %2 if it is one", run, digits));
    }
}

} // namespace skew::expression
