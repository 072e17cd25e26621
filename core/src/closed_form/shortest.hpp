// The simplest way to write a closed form.
#pragma once

#include <skew/internal/closed_form.hpp>

#include <variant>

namespace skew::closed {

/// The coefficients of x, x² and x³.
using Polynomial = std::array<int, 3>;

/// x + factor·(ratio^x − 1)/divisor.
struct GeometricSum {
    int factor;
    int ratio;
    int divisor;
};

/// x + M·z, where [z]_base ≡ factor·[x]_ratio (mod N), with a base and a ratio above 1.
struct GeneralForm {
    int base;
    int factor;
    int ratio;
};

/// The first of these that φ has, modulo n.
std::variant<Polynomial, GeometricSum, GeneralForm> shortestForm(const ClosedForm& phi);

} // namespace skew::closed
