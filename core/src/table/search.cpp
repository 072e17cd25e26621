// Streams the rows of a source that pass a filter.
#include "table/walk.hpp"

#include <algorithm>
#include <limits>

namespace skew {
namespace {

/// Visits a block on the calling thread, as forEachPassing() does a stretch, with `take(run, offset, count)`.
/// `takesRuns` says that it deals with all `count` rows at once.
template <class Take>
bool forEachInBlock(const Block& block, const Expression& filter, Row& row, const Control& control,
                    bool takesRuns, const Take& take) {
    constexpr std::int64_t rowsBetweenReports = 1024;
    double total = 0;
    for (std::size_t run = 0; run < block.runs(); ++run)
        total += static_cast<double>(block.length(run));
    std::int64_t done = 0;
    for (std::size_t run = 0; run < block.runs(); done += block.length(run++)) {
        control.checkpoint();
        const std::int64_t length = block.length(run);
        block.moveTo(row, run, 0);
        const Sieve sieve(filter, row, length);
        const bool isOneStep = sieve.match() == Match::None || (takesRuns && sieve.match() == Match::All);
        const std::int64_t step = isOneStep ? length : rowsBetweenReports;
        for (std::int64_t first = 0; first < length; first += step) {
            if ((done + first) % rowsBetweenReports < std::min(step, length))
                control.report(static_cast<double>(done + first) / total);
            const auto takeHere = [&](std::int64_t offset, std::int64_t count) -> std::int64_t {
                return take(run, offset, count) ? (takesRuns ? count : 1) : 0;
            };
            if (!forEachPassing({&block, run, first, std::min(step, length - first)}, sieve, row, takeHere))
                return false;
        }
    }
    return true;
}

void scanFor(Catalogue& catalogue, const Search& search, const Control& control,
             const std::function<void(int n)>& completed, decltype(Scan::receive) receive) {
    search.filter.checkLabels(catalogue, control.silent());
    if (search.limit.value_or(1) <= 0)
        return;
    Scan scan{search.filter, search.limit.has_value(), std::move(receive)};
    if (completed)
        scan.completed = completed;
    search.source.scan(catalogue, scan, control);
}

/// The table of these stretches. It copies the runs that they use, so that the rest of the block can be
/// freed.
Table keptRows(const SharedSchema& schema, const SharedBlock& block, std::vector<Table::Stretch> stretches) {
    std::vector<std::size_t> runs;
    for (Table::Stretch& stretch : stretches) {
        if (runs.empty() || runs.back() != stretch.run)
            runs.push_back(stretch.run);
        stretch.run = runs.size() - 1;
    }
    const SharedBlock kept = runs.size() == block->runs() ? block : block->only(runs);
    for (Table::Stretch& stretch : stretches)
        stretch.block = kept.get();
    return {schema, {kept}, std::move(stretches)};
}

} // namespace

void forEachRow(Catalogue& catalogue, const Search& search, const std::function<bool(Row&)>& receive,
                const Control& control, const std::function<void(int n)>& completed) {
    std::int64_t wanted = search.limit.value_or(std::numeric_limits<std::int64_t>::max());
    Row row(catalogue, control.silent());
    scanFor(catalogue, search, control, completed, [&](const SharedBlock& block, const Control& inner) {
        return forEachInBlock(
            *block, search.filter, row, inner, false,
            [&](std::size_t, std::int64_t, std::int64_t) { return receive(row) && --wanted > 0; });
    });
}

void forEachTable(Catalogue& catalogue, const Search& search,
                  const std::function<bool(const Table&, std::int64_t)>& receive, const Control& control,
                  const std::function<void(int n)>& completed, bool oneOfEachClass) {
    std::int64_t wanted = search.limit.value_or(std::numeric_limits<std::int64_t>::max());
    Row row(catalogue, control.silent());
    scanFor(catalogue, search, control, completed, [&](const SharedBlock& block, const Control& inner) {
        std::vector<Table::Stretch> stretches;
        std::int64_t passed = 0;
        const auto take = [&](std::size_t run, std::int64_t offset, std::int64_t count) {
            const bool sameRun = !stretches.empty() && stretches.back().run == run;
            const std::int64_t taken = oneOfEachClass ? (sameRun ? 0 : 1) : std::min(count, wanted);
            if (taken > wanted)
                return false;
            passed += oneOfEachClass ? count : taken;
            wanted -= taken;
            if (sameRun && stretches.back().first + stretches.back().count == offset)
                stretches.back().count += taken;
            else if (taken > 0)
                stretches.push_back({nullptr, run, offset, taken});
            return wanted > 0 || oneOfEachClass;
        };
        forEachInBlock(*block, search.filter, row, inner, true, take);
        if (stretches.empty()) // a block with no rows is a pause, in which to show what there is
            return block->runs() > 0 || !search.source.schema->hasClasses ||
                   receive(Table(search.source.schema), 0);
        return receive(keptRows(search.source.schema, block, std::move(stretches)), passed) && wanted > 0;
    });
}

Table collect(Catalogue& catalogue, const Search& search, const Control& control) {
    std::vector<Table> parts;
    const auto keep = [&](const Table& rows, std::int64_t) {
        parts.push_back(rows);
        return true;
    };
    forEachTable(catalogue, search, keep, control);
    return Table::join(search.source.schema, parts);
}

} // namespace skew
