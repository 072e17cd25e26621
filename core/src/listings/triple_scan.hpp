// The rows of a group past maxModulus, from its triples: by N, then a, then g, and in constant memory.
#pragma once

#include "listings/profile.hpp"

#include <skew/table.hpp>

namespace skew {

/// Hands over the morphisms of Z_n that the sieve leaves, and a few times a second a block with no rows, so
/// that what has been found can be shown. Returns false as soon as `scan.receive` does.
bool scanTriples(int n, TripleSieve& sieve, const Scan& scan, const Control& control);

/// At most about how many candidates scanTriples() tries, and whether all that it hands over pass the filter.
struct ScanCost {
    double candidates = 0;
    bool allPass = true;
};

ScanCost costOfScan(int n, TripleSieve& sieve);

} // namespace skew
