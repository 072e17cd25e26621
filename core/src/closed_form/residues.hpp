// Short names for arithmetic modulo an int, in which the product of two residues fits 64 bits.
#pragma once

#include "arithmetic/geometric.hpp"
#include "arithmetic/number.hpp"

namespace skew::closed {

using Wide = std::int64_t;

/// From 0 to m − 1.
inline int reduced(Wide x, Wide m) {
    const Wide rest = x % m;
    return static_cast<int>(rest < 0 ? rest + m : rest);
}

/// From 1 to m, as the parameters are written.
inline int positive(Wide x, Wide m) {
    return reduced(x - 1, m) + 1;
}

/// A negative exponent needs a unit.
inline Wide raised(Wide x, Wide exponent, Wide m) {
    return powerModulo(reduced(x, m), exponent, m).numerator;
}

/// x/unit modulo m.
inline int divided(Wide x, Wide unit, Wide m) {
    return reduced(reduced(x, m) * raised(unit, -1, m), m);
}

/// The largest power of the prime p that divides x > 0.
inline int primePart(Wide x, int p) {
    int part = 1;
    for (; x % p == 0; x /= p)
        part *= p;
    return part;
}

} // namespace skew::closed
