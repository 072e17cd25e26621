// The counts of Z_n from the explicit sum over the triples of closed_form.hpp. This header is not installed.
#pragma once

#include <skew/catalogue.hpp>

namespace skew {

/// What Catalogue::counts() finds by the recursion, but for any n from 1 to largestClosedModulus, and in
/// milliseconds at worst. Throws Error for another n.
Counts closedCounts(int n);

} // namespace skew
