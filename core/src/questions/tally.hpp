// A tally that can be looked at while it is counted, and go on from a copy.
#pragma once

#include "questions/bins.hpp"

namespace skew {

/// Throws Error if a column cannot be tallied by.
Bins emptyBins(const Schema& of, const Fields& by);

/// Counts the rows that pass into `bins`. `completed` is told each n once its rows are counted.
void countInto(Bins& bins, Catalogue& catalogue, const Search& search, const Fields& by,
               const Control& control, const std::function<void(int n)>& completed = {});

Table tallyTable(std::shared_ptr<const Bins> bins, const Schema& of, const Fields& by,
                 const Control& control);

} // namespace skew
