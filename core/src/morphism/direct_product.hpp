#pragma once

#include <skew/morphism.hpp>

namespace skew {

/// The map of Z_mn that is φ modulo m and ψ modulo n, if it is skew: when both power functions are 1 modulo
/// the gcd of the two orders. Throws Error unless m and n are coprime and mn is in range. O(mn).
std::optional<Morphism> directProduct(const Morphism& phi, const Morphism& psi);

} // namespace skew
