// What gathers each table of evidence.
#pragma once

#include <skew/evidence.hpp>

namespace skew {

/// Each call takes some n beyond those of the calls before, and gives the rows and findings for all of them.
/// A copy goes on by itself.
using Gatherer = std::function<Evidence(Catalogue&, std::span<const int> more, const Control&)>;

Gatherer gathererFor(Question question);

Gatherer lowComplexityGatherer(bool byShape);
Gatherer skewBoundedGatherer();
Gatherer underivedGatherer();

inline Cell numberCell(std::int64_t value) {
    return value;
}

/// Empty for 0, which is no n.
inline Cell modulusCell(int n) {
    return n == 0 ? Cell() : numberCell(n);
}

} // namespace skew
