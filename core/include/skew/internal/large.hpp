// Groups above maxModulus are *large*. A Morphism of one holds its closed form instead of a prefix, its label
// is its name, and the catalogue keeps it as a class of its own. This header is not installed.
#pragma once

#include <skew/limits.hpp>

namespace skew {

constexpr bool isLarge(std::int64_t n) {
    return n > maxModulus;
}

/// As checkedModulus(), but up to largestClosedModulus.
int checkedClosedModulus(std::int64_t n);

/// As parseModulus(), but up to that limit.
int parseClosedModulus(std::string_view text);

/// The most entries in a list of images, an orbit, a prefix or a power function.
inline constexpr int mostListed = maxModulus;

/// Throws an Error that names the limit, for a list longer than that.
void requireListable(int length);

} // namespace skew
