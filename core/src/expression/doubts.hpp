// Notes on texts that have one meaning here, but that a reader may well take in another way. The parser
// calls each function where it meets that shape, and the function leaves a note unless both readings agree.
// `span` is the stretch of text that the note is about.
#pragma once

#include "expression/builder.hpp"

namespace skew::expression {

/// h = n mod 5 is an equation, and not a congruence.
void noteRemainder(const Builder& build, const Node& left, const Node& right, TextSpan span);

/// h^2 = 1 is an equation between integers, and not between residues.
void noteIntegerEquation(const Builder& build, const Node& left, const Node& right, TextSpan span);

/// n + 1 mod 4 is n + (1 mod 4).
void noteShortDividend(const Builder& build, const Node& before, const Node& dividend, TextSpan span);

/// n mod 2*h is (n mod 2)*h.
void noteShortModulus(const Builder& build, const Node& remainder, TextSpan span);

/// h = 1 mod n + 1 is a congruence modulo n + 1.
void noteLongModulus(const Builder& build, const Node& modulus);

/// n/2h is n/(2h).
void noteLongDivisor(const Builder& build, const Node& divisor, TextSpan span);

/// 2^2n is (2^2)*n.
void noteShortExponent(const Builder& build, std::string_view power, const Node& factor, TextSpan span);

/// -4-0 is a difference, and not an interval.
void noteDifference(const Builder& build, const Node& first, const Node& last, TextSpan span);

/// [1, 3..9] has no step, as it would have in GAP.
void noteStep(const Builder& build, TextSpan span);

/// In 1 < order | n < 9 the bar is "divides", and not "or".
void noteBar(const Builder& build, TextSpan span);

/// 1,200 is two numbers. The comma is at byte `comma`, and the first number must have at most `mostDigits`
/// for a doubt. Throws Error for 1,000, which nobody writes for 1 and 0.
void noteDigitGroup(const Builder& build, std::size_t comma, std::size_t mostDigits);

} // namespace skew::expression
