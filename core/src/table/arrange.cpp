// Filters and sorts a table, without visiting the members of a class where that can be avoided.
//
// The *major* part of a sort key is what a class shares: all of `order`, the class of `derived`, nothing of
// `h`. It orders whole stretches. The *minor* part is the rest, and orders the rows of stretches whose major
// parts tie.
#include "table/sort_value.hpp"
#include "table/table_data.hpp"
#include "table/walk.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <numeric>
#include <set>
#include <stdexcept>

namespace skew {

class Arranger {
public:
    Arranger(const Table& all, const std::optional<SortKey>& key, std::int64_t mostRows, Catalogue& catalogue,
             const Control& control)
        : all_(all), key_(key), mostRows_(mostRows), control_(control), row_(catalogue, control.silent()) {
        if (all.picks_)
            throw std::logic_error("an arranged table cannot be arranged again");
        sortsRows_ = key && !key->field.sharedByClass && all.size() > std::ssize(all.data_->stretches) &&
                     (key->descending || key->field.name != all.schema()->key().name || !hasEachRunOnce());
    }

    Arrangement run(const Expression& filter) {
        chooseStretches(filter);
        std::vector<Table::Stretch> stretches(candidates_.size());
        std::ranges::transform(candidates_, stretches.begin(), &Candidate::stretch);
        Table rows(all_.schema(), all_.data_->blocks, std::move(stretches));

        const bool tests = std::ranges::any_of(
            candidates_, [](const Candidate& candidate) { return candidate.sieve.match() != Match::All; });
        if (!tests && (!sortsRows_ || rows.size() > mostRows_))
            return {rows};
        if (!pickRows(rows))
            return {rows, filter};
        rows.picks_ = std::make_shared<const std::vector<std::int64_t>>(std::move(picks_));
        return {rows};
    }

private:
    /// A stretch of which some rows may pass.
    struct Candidate {
        Table::Stretch stretch;
        Sieve sieve;
        SortValue major;
    };

    /// A row that has passed, and waits to be sorted among those with the same major key.
    struct Tied {
        std::int64_t minor;
        std::int64_t position;
    };

    /// The rows of one piece that pass the filter, with their cells unless isNumbered().
    struct Passed {
        std::vector<Tied> rows;
        std::vector<SortValue> cells;
    };

    /// Whether no class is split over stretches. Then sorting the stretches by label sorts the rows too.
    [[nodiscard]] bool hasEachRunOnce() const {
        std::set<std::pair<const Block*, std::size_t>> runs;
        return std::ranges::all_of(all_.data_->stretches, [&](const Table::Stretch& stretch) {
            return runs.emplace(stretch.block, stretch.run).second;
        });
    }

    SortValue majorKey() {
        const Field& field = key_->field;
        if (!sortsRows_)
            return {field.type, field.value(row_)};
        const auto shared = field.classOf ? field.classOf(row_) : std::nullopt;
        return shared ? SortValue(Type::ClassLabel, *shared) : SortValue();
    }

    /// A number that sorts as the cell does, if isNumbered().
    static std::int64_t numberOf(const Cell& cell) {
        if (const auto* label = std::get_if<Label>(&cell))
            return label->member;
        const auto* number = std::get_if<std::int64_t>(&cell);
        return number != nullptr ? *number : std::numeric_limits<std::int64_t>::min();
    }

    [[nodiscard]] bool isNumbered() const { return key_->field.type == Type::Integer || key_->field.classOf; }

    void chooseStretches(const Expression& filter) {
        for (const Table::Stretch& stretch : all_.data_->stretches) {
            control_.checkpoint();
            stretch.block->moveTo(row_, stretch.run, stretch.first);
            if (Sieve sieve(filter, row_, stretch.count); sieve.match() != Match::None)
                candidates_.push_back({stretch, std::move(sieve), key_ ? majorKey() : SortValue()});
        }
        if (key_) {
            std::ranges::stable_sort(candidates_, [&](const Candidate& a, const Candidate& b) {
                control_.checkpoint();
                return key_->descending ? b.major < a.major : a.major < b.major;
            });
        }
    }

    /// Tests and sorts the rows one by one. False if too many pass.
    bool pickRows(const Table& rows) {
        bool fits = true;
        const auto work = [&](const Walk::Piece& piece) -> Delivery {
            return [&, passed = test(piece)] { return fits = take(rows, passed); };
        };
        const auto costOfRow = [this](Row&) { return !sortsRows_ || isNumbered() ? 1 : 64; };
        const std::function report = [&](std::int64_t done) {
            control_.report(static_cast<double>(done) / static_cast<double>(rows.size()));
        };
        Walk walk(&row_.catalogue(), {{}, costOfRow, work}, control_);
        for (const Candidate& candidate : candidates_)
            walk.add(candidate.stretch, report, candidate.sieve);
        walk.finish();
        if (fits)
            sortTied();
        return fits;
    }

    /// Threads may call this at once.
    [[nodiscard]] Passed test(const Walk::Piece& piece) const {
        Passed passed;
        const bool hasNumbers = sortsRows_ && isNumbered();
        piece.forEach([&](const Walk::Portion& portion, std::int64_t offset, std::int64_t /*count*/) {
            if (sortsRows_ && !hasNumbers)
                passed.cells.emplace_back(key_->field.type, key_->field.value(piece.row));
            passed.rows.push_back({hasNumbers ? numberOf(key_->field.value(piece.row)) : 0,
                                   portion.position + offset - portion.rows.first});
            return 1;
        });
        return passed;
    }

    bool take(const Table& rows, const Passed& passed) {
        if (std::ssize(picks_) + std::ssize(tied_) + std::ssize(passed.rows) > mostRows_)
            return false;
        for (std::size_t i = 0; i < passed.rows.size(); ++i) {
            Tied row = passed.rows[i];
            if (!sortsRows_) {
                picks_.push_back(row.position);
                continue;
            }
            for (; row.position >= rows.data_->starts[reached_ + 1]; ++reached_) {
                const SortValue& next = candidates_[reached_ + 1].major;
                if (next < candidates_[reached_].major || candidates_[reached_].major < next)
                    sortTied();
            }
            if (!isNumbered()) // a number for its value, which sortTied() turns into the rank
                row.minor = ranks_.try_emplace(passed.cells[i], std::ssize(ranks_)).first->second;
            tied_.push_back(row);
        }
        return true;
    }

    /// Sorts the rows that wait, which share their major key, and adds them to the result.
    void sortTied() {
        if (tied_.empty())
            return;
        if (!isNumbered()) {
            std::vector<std::int64_t> rankOf(ranks_.size());
            std::int64_t rank = 0;
            for (const auto& [cell, place] : ranks_)
                rankOf[place] = rank++;
            for (Tied& row : tied_)
                row.minor = rankOf[row.minor];
        }
        if (key_->descending) {
            for (Tied& row : tied_)
                row.minor = ~row.minor;
        }
        const auto [least, most] = std::ranges::minmax(tied_, {}, &Tied::minor);
        const auto rankOf = [from = static_cast<std::uint64_t>(least.minor)](const Tied& row) {
            return static_cast<std::uint64_t>(row.minor) - from;
        };
        if (rankOf(most) < 2 * tied_.size()) { // a counting sort
            std::vector<std::size_t> next(rankOf(most) + 2);
            next.front() = picks_.size();
            for (const Tied& row : tied_)
                ++next[rankOf(row) + 1];
            std::partial_sum(next.begin(), next.end(), next.begin());
            picks_.resize(next.back());
            for (const Tied& row : tied_)
                picks_[next[rankOf(row)]++] = row.position;
        } else {
            std::ranges::sort(tied_, {}, [](const Tied& row) { return std::pair(row.minor, row.position); });
            for (const Tied& row : tied_)
                picks_.push_back(row.position);
        }
        tied_.clear();
    }

    const Table& all_;
    const std::optional<SortKey>& key_;
    std::int64_t mostRows_;
    const Control& control_;
    Row row_;
    bool sortsRows_ = false;
    std::map<SortValue, std::int64_t> ranks_;
    std::vector<Candidate> candidates_;
    std::vector<std::int64_t> picks_;
    std::vector<Tied> tied_;
    std::size_t reached_ = 0; // the candidate of the last row taken
};

Arrangement arrange(const Table& all, const Expression& filter, const std::optional<SortKey>& key,
                    std::int64_t mostRows, Catalogue& catalogue, const Control& control) {
    return Arranger(all, key, mostRows, catalogue, control).run(filter);
}

} // namespace skew
