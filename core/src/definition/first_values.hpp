// Tests a map f of a group that is too large to write out. At most one skew morphism φ shares its values at
// 1, 2 and 3 with f, so a point where they differ refutes f.
#pragma once

#include <skew/control.hpp>
#include <skew/definition.hpp>

namespace skew {

/// That φ, if it has all these values; the caller must know that they determine f. They are those at
/// `points`, which start with 0, 1, 2 and 3, and by default go on counting.
///
/// If f has a prefix of length D, its values up to D + 1 are enough. They put D in the kernel of φ.
Verdict testFirstValues(int n, std::span<const int> values, const Control& control,
                        std::span<const int> points = {});

} // namespace skew
