// The loop of every Source that goes through a range of n: it skips the n that the filter rules out.
#pragma once

#include "support/parallel.hpp"

#include <skew/table.hpp>

namespace skew {

/// Works through some n in order. It calls `done` after the rows of each, and returns false to end early.
using GroupWork =
    std::function<bool(std::span<const int> moduli, const std::function<void(int)>& done, const Control&)>;

/// Gives `work` the n that the scan's filter allows, and tells the scan of all n, also those left out.
void scanModuli(std::span<const int> moduli, const Scan& scan, const Control& control, const GroupWork& work);

} // namespace skew
