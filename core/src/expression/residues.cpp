// Arithmetic modulo m, for the left side of `mod` and for both sides of a congruence.
//
// Sums, products and powers are reduced at each step, so they never overflow, and a negative power is one of
// the inverse. Where a part has no residue, the exact value still counts if it is an integer: for even n,
// n*2^-1 mod 4 is n/2 mod 4.
#include "expression/evaluator.hpp"

#include "arithmetic/geometric.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>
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
    if (node.isCall("binomial"))
        return binomialResidue(node, m);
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
        return total(node, m, [&](Number sum, const Node& term) {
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
    if (node.isCall("geometric")) {
        const Number k = number(node.operand(1));
        return k.isWhole() && k.numerator >= 0 ? Number{geometricSum(k.numerator, a.numerator, m)}
                                               : missingNumber;
    }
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

/// For a small k, each of 2, …, k is cancelled from the factors a, a − 1, …, a − k + 1 before they are
/// multiplied.
Number Evaluator::binomialResidue(const Node& node, std::int64_t m) {
    constexpr std::int64_t mostFactors = 64;
    const Number a = number(node.operand());
    const Number k = number(node.operand(1));
    if (!a.isWhole() || !k.isWhole() || k.numerator < 0 || k.numerator > std::min(a.numerator, mostFactors))
        return reduced(number(node), m);
    std::vector<std::int64_t> factors(k.numerator);
    for (std::int64_t i = 0; i < k.numerator; ++i)
        factors[i] = a.numerator - i;
    for (std::int64_t i = 2; i <= k.numerator; ++i) {
        for (std::int64_t left = i, j = 0; left > 1; ++j) {
            const std::int64_t common = std::gcd(left, factors[j]);
            factors[j] /= common;
            left /= common;
        }
    }
    Number result{1 % m};
    for (const std::int64_t factor : factors)
        result = {productModulo(result.numerator, factor % m, m)};
    return result;
}

Number Evaluator::clearedResidue(const Node& node, std::int64_t m) {
    // Throwing is slow, and what overflowed at one x will do so at most others.
    if (!clearsFirst_) {
        try {
            return residue(node, m);
        } catch (const Overflow& overflow) {
            if (overflow.isTooLong)
                throw;
            clearsFirst_ = true;
        }
    }
    try {
        const std::int64_t d = denominatorOf(node);
        if (const Number a = numeratorResidue(node, product({m}, {d}).numerator); a.isWhole())
            return a.numerator % d == 0 ? Number{a.numerator / d} : missingNumber;
    } catch (const std::overflow_error&) {
        // The common denominator is too large.
    }
    return residue(node, m);
}

/// A common denominator of the quotients that +, − and * join. Any other part counts as an integer.
std::int64_t Evaluator::denominatorOf(const Node& node) {
    if (node.isCall("negative"))
        return denominatorOf(node.operand());
    if (node.isCall("/")) {
        const Number divisor = number(node.operand(1));
        return product({denominatorOf(node.operand())},
                       {std::max<std::int64_t>(std::abs(divisor.numerator), 1)})
            .numerator;
    }
    if (!node.isCall("+") && !node.isCall("-") && !node.isCall("*"))
        return 1;
    const std::int64_t a = denominatorOf(node.operand());
    const std::int64_t b = denominatorOf(node.operand(1));
    return product({node.isCall("*") ? a : a / std::gcd(a, b)}, {b}).numerator;
}

/// The value times denominatorOf(), modulo m.
Number Evaluator::numeratorResidue(const Node& node, std::int64_t m) {
    const std::int64_t d = denominatorOf(node);
    if (d == 1)
        return residue(node, m);
    const auto times = [m](Number a, Number b) {
        return a.isMissing() || b.isMissing()
                   ? missingNumber
                   : Number{productModulo(a.numerator, reduced(b, m).numerator, m)};
    };
    const Number a = numeratorResidue(node.operand(), m);
    if (node.isCall("negative"))
        return times(a, {-1});
    if (node.isCall("/")) {
        const Number divisor = number(node.operand(1));
        return divisor.numerator == 0
                   ? missingNumber
                   : times(a, {divisor.numerator < 0 ? -divisor.denominator : divisor.denominator});
    }
    const Number b = numeratorResidue(node.operand(1), m);
    if (node.isCall("*"))
        return times(a, b);
    const Number left = times(a, {d / denominatorOf(node.operand())});
    const Number right = times(b, {(node.isCall("-") ? -d : d) / denominatorOf(node.operand(1))});
    return left.isMissing() || right.isMissing() ? missingNumber
                                                 : Number{sumModulo(left.numerator, right.numerator, m)};
}

} // namespace skew::expression
