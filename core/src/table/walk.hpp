// The one way to go through the rows that pass a filter. table.hpp explains block, run and stretch.
//
// forEachPassing() visits one stretch on the calling thread. A Walk cuts any number of stretches into
// *pieces* of about equal work, visits the pieces on all threads, and delivers their results in order.
// Exports, tallies, claims and sorting differ only in what they do with a piece.
#pragma once

#include "support/parallel.hpp"

#include <skew/table.hpp>

#include <chrono>
#include <mutex>

namespace skew {

/// A condition prepared for the rows of one stretch. What their class shares is evaluated once, which often
/// settles the condition for all of them.
class Sieve {
public:
    /// `row` is at the first of `count` rows of one run.
    Sieve(const Expression& condition, Row& row, std::int64_t count) {
        if (condition.empty())
            return;
        if (count == 1 || condition.sharedByClass()) {
            match_ = condition.holds(row) ? Match::All : Match::None;
        } else {
            rest_ = condition.forClass(row);
            match_ = rest_.match();
        }
    }

    [[nodiscard]] Match match() const { return match_; }

    [[nodiscard]] bool passes(Row& row) const {
        return match_ == Match::Depends ? rest_.holds(row) : match_ == Match::All;
    }

private:
    Match match_ = Match::All;
    Expression rest_;
};

/// Moves `row` to each row that passes, and calls `take(offset, count)`. From that offset in the run, `count`
/// rows are known to pass. `take` returns how many of them it has dealt with, or 0 to stop; then so does this
/// function, with false.
template <class Take>
bool forEachPassing(const Table::Stretch& stretch, const Sieve& sieve, Row& row, const Take& take) {
    const std::int64_t end = stretch.first + stretch.count;
    for (std::int64_t offset = stretch.first; offset < end && sieve.match() != Match::None;) {
        row.control().checkpoint();
        stretch.block->moveTo(row, stretch.run, offset);
        const std::int64_t taken =
            sieve.passes(row) ? take(offset, sieve.match() == Match::All ? end - offset : 1) : 1;
        if (taken == 0)
            return false;
        offset += taken;
    }
    return true;
}

class Walk {
public:
    /// A stretch that was added, or a part of it if it was too long for one piece.
    struct Portion {
        Table::Stretch rows;
        SharedBlock owner;          ///< null if whoever added the stretch keeps its block alive
        std::optional<Sieve> sieve; ///< none if the thread that takes the piece is to prepare it
        std::int64_t number = 0;    ///< of the stretch, from 1
        std::int64_t position = 0;  ///< how many rows were added before these
    };

    /// What one thread does at a time.
    struct Piece {
        std::span<const Portion> portions;
        const Expression& filter;
        Row& row;

        /// Calls `take(portion, offset, count)`, as forEachPassing() does.
        template <class Take>
        void forEach(const Take& take) const {
            for (const Portion& portion : portions) {
                const Table::Stretch& rows = portion.rows;
                rows.block->moveTo(row, rows.run, rows.first);
                const auto takeHere = [&](std::int64_t offset, std::int64_t count) -> std::int64_t {
                    return take(portion, offset, count);
                };
                row.control().checkpoint();
                if (!forEachPassing(rows, portion.sieve ? *portion.sieve : Sieve(filter, row, rows.count),
                                    row, takeHere))
                    return;
            }
        }
    };

    struct Plan {
        Expression filter{};

        /// The work for each row of the stretch that `row` starts, where reading one number of a member is 1.
        /// It is 0 if the work takes a stretch at once. O(1).
        std::function<std::int64_t(Row&)> costOfRow{};

        /// Runs on any thread. An Error that it throws is raised in its turn, so that no result depends on
        /// timing.
        std::function<Delivery(const Piece&)> work{};

        bool isSerial = false;   ///< whether `work` must stay on the calling thread
        bool countsRows = false; ///< whether `work` has a count(…), which makes each row worth a piece
    };

    /// Without a catalogue, the rows must hold their values, and there is one thread.
    Walk(Catalogue* catalogue, Plan plan, const Control& control);

    /// Adds rows, whose block must live until finish(). `report` hears how many rows of the walk have been
    /// taken up. These return false once a Delivery has.
    bool add(const Table::Stretch& stretch, const std::function<void(std::int64_t)>& report,
             std::optional<Sieve> sieve = std::nullopt, const SharedBlock& owner = nullptr);

    /// Adds all rows of a source, and finishes. `completed` is told each n once its rows are delivered.
    void run(const Source& source, const Control& control, const std::function<void(int n)>& completed);

    /// Works on all that still waits.
    void finish();

private:
    using Clock = std::chrono::steady_clock;

    /// A piece, and the n that are complete after it.
    struct Task {
        std::vector<Portion> portions{};
        std::vector<int> completes{};
    };

    [[nodiscard]] Delivery work(const Task& task);
    [[nodiscard]] std::unique_ptr<Row> takeRow();

    Catalogue* catalogue_;
    Plan plan_;
    std::function<void(int)> completed_;
    std::stop_source stop_; // also ends the pieces that an early result has made needless
    std::stop_callback<std::function<void()>> forwardStop_;

    std::mutex mutex_;
    std::vector<std::unique_ptr<Row>> idle_; // they keep what they know of their class from piece to piece
    std::unique_ptr<Row> own_;

    std::vector<Task> batch_;
    std::int64_t room_ = 0;   // in the last piece
    std::int64_t cost_ = 0;   // of the batch
    std::int64_t enough_ = 0; // for a batch
    Clock::time_point due_;
    std::int64_t stretches_ = 0;
    std::int64_t position_ = 0;
    bool goesOn_ = true;
};

} // namespace skew
