// Arithmetic modulo m, for the left side of `mod` and for both sides of a congruence.
//
// Sums, products and powers are reduced at each step, so they never overflow, and a negative power is one of
// the inverse. Where a part has no residue, the exact value still counts if it is an integer: for even n,
// n*2^-1 mod 4 is n/2 mod 4.
#include "expression/evaluator.hpp"

#include <cstdlib>
#include <utility>

namespace skew::expression {
namespace {

Number reduced(Number a, std::int64_t m) {
    if (!a.isWhole())
        return missingNumber;
    const std::int64_t rest = a.numerator % m;
    return {rest < 0 ? rest + m : rest};
}

} // namespace

std::int64_t Evaluator::modulus(const Node& node) {
    const Number m = number(node);
    return m.isWhole() ? std::abs(m.numerator) : 0;
}

Number Evaluator::remainder(const Node& node) {
    const std::int64_t m = modulus(node.operand(1));
    return m == 0 ? missingNumber : residue(node.operand(), m);
}

bool Evaluator::congruent(const Node& node) {
    const std::int64_t m = modulus(node.operand(2));
    if (m == 0)
        return false;
    const Number a = residue(node.operand(), m);
    if (node.operands.size() == 3) {
        const Number b = residue(node.operand(1), m);
        return a.isWhole() && b.isWhole() && a.numerator == b.numerator;
    }
    // Some integer of an interval has this residue if the first one that has it is not past the end.
    const Number low = number(node.operand(1));
    const Number last = number(node.operand(3));
    if (a.isMissing() || low.isMissing() || last.isMissing())
        return false;
    const std::int64_t first = ceilingOf(low);
    const std::int64_t steps = reduced({a.numerator - reduced({first}, m).numerator}, m).numerator;
    return first <= openEnd - steps && std::is_lteq(compare({first + steps}, last));
}

Number Evaluator::residue(const Node& node, std::int64_t m) {
    if (node.op == Op::If)
        return residue(node.operand(holds(node.operand()) ? 1 : 2), m);
    if (!node.isReducible()) {
        const Number value = number(node);
        metFraction_ = metFraction_ || value.denominator > 1;
        return reduced(value, m);
    }
    const bool metOneBefore = std::exchange(metFraction_, false);
    Number result = stepwiseResidue(node, m);
    if (result.isMissing()) {
        try {
            result = reduced(number(node), m);
        } catch (const Overflow&) {
            if (metFraction_) // fractions may cancel, so the value is unknown rather than missing
                throw;
        }
    }
    metFraction_ = metOneBefore || (result.isMissing() && (metFraction_ || node.isCall("/")));
    return result;
}

Number Evaluator::stepwiseResidue(const Node& node, std::int64_t m) {
    if (node.op == Op::Sum) {
        return total(node, [&](Number sum, const Node& term) {
            const Number added = residue(term, m);
            return added.isMissing() ? added : Number{sumModulo(sum.numerator, added.numerator, m)};
        });
    }
    if (node.isCall("/"))
        return quotientResidue(node, m);
    const Number a = residue(node.operand(), m);
    if (a.isMissing())
        return a;
    if (node.isCall("negative"))
        return reduced({-a.numerator}, m);
    if (node.isCall("^"))
        return powerResidue(a.numerator, node.operand(1), m);
    const Number b = residue(node.operand(1), m);
    if (b.isMissing())
        return b;
    if (node.isCall("-"))
        return reduced({a.numerator - b.numerator}, m);
    return {node.isCall("+") ? sumModulo(a.numerator, b.numerator, m)
                             : productModulo(a.numerator, b.numerator, m)};
}

/// If d divides a, then a/d modulo m follows from a modulo m·d. So (h^k - 1)/(h - 1) needs no large numbers.
Number Evaluator::quotientResidue(const Node& node, std::int64_t m) {
    const Number d = number(node.operand(1));
    if (d.isMissing() || d.numerator == 0)
        return missingNumber;
    if (!d.isWhole() || std::abs(d.numerator) > openEnd / m) {
        metFraction_ = true;
        return missingNumber;
    }
    const Number a = residue(node.operand(), m * std::abs(d.numerator));
    return a.isWhole() && a.numerator % d.numerator == 0 ? reduced({a.numerator / d.numerator}, m)
                                                         : missingNumber;
}

Number Evaluator::powerResidue(std::int64_t base, const Node& exponent, std::int64_t m) {
    try {
        const Number e = number(exponent);
        return e.isWhole() ? powerModulo(base, e.numerator, m) : missingNumber;
    } catch (const Overflow& overflow) {
        // As in 2^2^n. Powers repeat with the period totient(m), from the exponent totient(m) on at the
        // latest.
        if (overflow.at != &exponent || !exponent.isCall("^") || !number(exponent.operand()).isWhole() ||
            number(exponent.operand()).numerator < 0 || number(exponent.operand(1)).numerator < 0)
            throw;
        const std::int64_t period = totientOf(m);
        return {productModulo(powerModulo(base, period, m).numerator,
                              powerModulo(base, residue(exponent, period).numerator, m).numerator, m)};
    }
}

} // namespace skew::expression
