#include "expression/functions.hpp"

#include "expression/node.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>

namespace skew::expression {
namespace {

Number negative(Number a, Number = {}) {
    return {-a.numerator, a.denominator};
}

Number quotient(Number a, Number b) {
    return b.numerator == 0 ? missingNumber : product(a, reciprocal(b));
}

Number leastCommonMultiple(Number a, Number b) {
    const std::int64_t common = std::gcd(a.numerator, b.numerator);
    return common == 0 ? Number{0} : product({std::abs(a.numerator) / common}, {std::abs(b.numerator)});
}

/// a(a − 1)…(a − k + 1)/k!, for any integer a.
Number binomialOf(Number a, Number k) {
    if (k.numerator < 0 || (a.numerator >= 0 && k.numerator > a.numerator))
        return {0};
    if (a.numerator < 0) {
        const Number size = binomialOf(sum(k, {-a.numerator - 1}), k);
        return k.numerator % 2 == 0 ? size : negative(size);
    }
    // Each step gives the next coefficient, and they grow: it ends or overflows within about 64 steps.
    Number result{1};
    for (std::int64_t i = 1; i <= std::min(k.numerator, a.numerator - k.numerator); ++i)
        result = product(result, quotient({a.numerator - i + 1}, {i}));
    return result;
}

/// 1 + a + … + a^(k − 1), for k ≥ 0. Unless a is 0 or ±1, it ends or overflows within 64 steps.
Number geometricSumOf(Number a, Number k) {
    if (k.numerator < 0)
        return missingNumber;
    if (std::abs(a.numerator) <= 1)
        return {a.numerator == 1   ? k.numerator
                : a.numerator == 0 ? std::min<std::int64_t>(k.numerator, 1)
                                   : k.numerator % 2};
    Number result;
    for (std::int64_t i = 0; i < k.numerator; ++i)
        result = sum(product(result, a), {1});
    return result;
}

Number radicalOf(Number a, Number = {}) {
    if (a.numerator == 0)
        return missingNumber;
    const std::vector<std::int64_t> primes = primeFactors(std::abs(a.numerator));
    return {std::accumulate(primes.begin(), primes.end(), std::int64_t{1}, std::multiplies())};
}

Number valuationOf(Number a, Number p) {
    if (a.numerator == 0 || p.numerator < 2)
        return missingNumber;
    Number exponent;
    for (; a.numerator % p.numerator == 0; a.numerator /= p.numerator)
        ++exponent.numerator;
    return exponent;
}

Number yesIf(bool yes) {
    return {yes ? 1 : 0};
}

} // namespace

std::span<const Function> functions() {
    using enum Function::Takes;
    using enum Function::Gives;
    static const std::vector<Function> all{
        {"+", Two, Same, sum},
        {"-", Two, Same, [](Number a, Number b) { return sum(a, negative(b)); }},
        {"negative", One, Same, negative},
        {"*", Two, Same, product},
        {"/", Two, Fraction, quotient},
        {"^", Two, Fraction,
         [](Number a, Number b) { return b.isWhole() ? raised(a, b.numerator) : missingNumber; }},
        {"geometric", Two, Integer, geometricSumOf}, // the [k]_a of a formula
        {"gcd", TwoOrMore, Integer,
         [](Number a, Number b) { return Number{std::gcd(a.numerator, b.numerator)}; },
         Message("The greatest common divisor.")},
        {"lcm", TwoOrMore, Integer, leastCommonMultiple, Message("The least common multiple.")},
        {"min", TwoOrMore, Same, [](Number a, Number b) { return std::is_lt(compare(a, b)) ? a : b; },
         Message("The least of its arguments.")},
        {"max", TwoOrMore, Same, [](Number a, Number b) { return std::is_lt(compare(a, b)) ? b : a; },
         Message("The greatest of its arguments.")},
        {"abs", One, Same,
         [](Number a, Number) {
             return Number{std::abs(a.numerator), a.denominator};
         },
         Message("The absolute value.")},
        {"floor", One, Rounded, [](Number a, Number) { return Number{-ceilingOf(negative(a))}; },
         Message("The greatest integer that is at most x.")},
        {"ceiling", One, Rounded, [](Number a, Number) { return Number{ceilingOf(a)}; },
         Message("The least integer that is at least x.")},
        {"binomial", Two, Integer, binomialOf, Message("The binomial coefficient.")},
        {"totient", One, Integer,
         [](Number a, Number) { return a.numerator < 1 ? missingNumber : Number{totientOf(a.numerator)}; },
         Message("Euler's function: the number of units modulo x.")},
        {"radical", One, Integer, radicalOf, Message("The product of the primes that divide x.")},
        {"valuation", Two, Integer, valuationOf, Message("valuation(x, p) is how often p divides x.")},
        {"is_prime", One, YesNo, [](Number a, Number) { return yesIf(isPrime(a.numerator)); },
         Message("Whether x is a prime.")},
        {"is_prime_power", One, YesNo,
         [](Number a, Number) { return yesIf(a.numerator > 1 && primeFactors(a.numerator).size() == 1); },
         Message("Whether x is a power of one prime, and not 1.")},
        {"is_squarefree", One, YesNo,
         [](Number a, Number) {
             return yesIf(a.numerator != 0 && radicalOf(a).numerator == std::abs(a.numerator));
         },
         Message("Whether no square above 1 divides x.")},
    };
    return all;
}

const Function* findFunction(std::string_view name) {
    const auto found = std::ranges::find(functions(), name, &Function::name);
    return found == functions().end() ? nullptr : &*found;
}

std::span<const SpecialForm> specialForms() {
    static const std::vector<SpecialForm> all{
        {"all_primes", Op::AllPrimes,
         Message("Whether a condition holds for each prime p that divides a number.")},
        {"any_prime", Op::AnyPrime,
         Message("Whether a condition holds for some prime p that divides a number.")},
        {"sum", Op::Sum, Message("sum(i = a..b, x) adds up x for each integer i from a to b.")},
        {"if", Op::If, Message("if(c, a, b) is a where c holds, and b elsewhere.")},
        {"missing", Op::Missing, Message("Whether a value is missing, as β of an automorphism is.")},
    };
    return all;
}

const SpecialForm* findSpecialForm(std::string_view name) {
    const auto found = std::ranges::find(specialForms(), name, &SpecialForm::name);
    return found == specialForms().end() ? nullptr : &*found;
}

} // namespace skew::expression
