// Pieces gather into a batch until it is worth the threads. The first batches are small, and none waits long,
// so that an early answer comes at once.
#include "table/walk.hpp"

#include "support/one_thread.hpp"
#include "table/column_rules.hpp"

#include <algorithm>
#include <utility>

namespace skew {
namespace {

// In the units of Plan::costOfRow.
constexpr std::int64_t costOfStretch = 32;
constexpr std::int64_t costOfPiece = 1 << 14;

constexpr std::int64_t piecesPerThread = 64;
constexpr std::chrono::milliseconds longestWait{50};

} // namespace

Walk::Walk(Catalogue* catalogue, Plan plan, const Control& control)
    : catalogue_(catalogue), plan_(std::move(plan)),
      forwardStop_(control.stop, [this] { stop_.request_stop(); }), own_(takeRow()),
      enough_(8 * costOfStretch), due_(Clock::now() + longestWait) {
    plan_.countsRows = plan_.countsRows || countsRows(plan_.filter);
}

std::unique_ptr<Row> Walk::takeRow() {
    const std::scoped_lock lock(mutex_);
    if (idle_.empty()) {
        const Control control{stop_.get_token()};
        return catalogue_ != nullptr ? std::make_unique<Row>(*catalogue_, control)
                                     : std::make_unique<Row>(control);
    }
    std::unique_ptr<Row> row = std::move(idle_.back());
    idle_.pop_back();
    return row;
}

bool Walk::add(const Table::Stretch& stretch, const std::function<void(std::int64_t)>& report,
               std::optional<Sieve> sieve, const SharedBlock& owner) {
    if (!goesOn_)
        return false;
    own_->control().checkpoint();
    stretch.block->moveTo(*own_, stretch.run, stretch.first);
    const std::int64_t start = std::exchange(position_, position_ + stretch.count);
    ++stretches_;
    const std::int64_t costOfRow =
        plan_.countsRows ? costOfPiece
                         : std::max<std::int64_t>(plan_.costOfRow(*own_), !plan_.filter.sharedByClass());
    if (!sieve && costOfRow * stretch.count > costOfPiece) { // so that a large class that fails is not cut up
        try {
            sieve.emplace(plan_.filter, *own_, stretch.count);
        } catch (const Error&) {
            finish(); // the rows before it come first, and may end the walk
            if (goesOn_)
                throw;
        }
    }
    const bool isRuledOut = sieve && sieve->match() == Match::None;
    for (std::int64_t taken = 0; taken < stretch.count && goesOn_ && !isRuledOut;) {
        if (room_ <= 0) {
            report(start + taken);
            batch_.emplace_back();
            room_ = costOfPiece;
        }
        const std::int64_t left = stretch.count - taken;
        const std::int64_t count = costOfRow == 0 || !sieve ? left : std::min(left, room_ / costOfRow + 1);
        batch_.back().portions.push_back({{stretch.block, stretch.run, stretch.first + taken, count},
                                          owner,
                                          sieve,
                                          stretches_,
                                          start + taken});
        taken += count;
        room_ -= costOfStretch + count * costOfRow;
        cost_ += costOfStretch + count * costOfRow;
        if (cost_ >= enough_)
            finish();
    }
    return goesOn_;
}

void Walk::run(const Source& source, const Control& control, const std::function<void(int)>& completed) {
    completed_ = completed;
    const auto finishIfDue = [this] {
        if (Clock::now() >= due_)
            finish();
        return goesOn_;
    };
    const auto addBlock = [&](const SharedBlock& block, const Control& inner) {
        if (block->runs() == 0) // a pause in a long search
            finish();
        double total = 0;
        for (std::size_t run = 0; run < block->runs(); ++run)
            total += static_cast<double>(block->length(run));
        const std::function report = [&, start = position_](std::int64_t reached) {
            inner.report(static_cast<double>(reached - start) / total);
        };
        for (std::size_t run = 0; run < block->runs() && goesOn_; ++run)
            add({block.get(), run, 0, block->length(run)}, report, std::nullopt, block);
        return finishIfDue();
    };
    const auto complete = [&](int n) {
        if (batch_.empty())
            batch_.emplace_back();
        batch_.back().completes.push_back(n);
        room_ = 0;
        if (cost_ < 4 * costOfStretch) // a row or two are not worth keeping back
            finish();
        finishIfDue();
    };
    plan_.filter.checkLabels(*catalogue_, control.silent());
    source.scan(*catalogue_, {plan_.filter, false, addBlock, complete}, control);
    finish();
}

void Walk::finish() {
    const int threads = catalogue_ == nullptr || plan_.isSerial ? 1 : catalogue_->threads();
    // A count(…) can use all threads by itself. Once there are many, each takes one thread instead.
    const bool sharesOutCounts = plan_.countsRows && cost_ >= 2 * costOfPiece * threads;
    const bool isParallel = plan_.countsRows ? sharesOutCounts : cost_ > costOfPiece;
    const auto deliverInTurn = [this, sharesOutCounts](std::size_t i, const Control&) -> Delivery {
        std::optional<OnOneThread> alone;
        if (sharesOutCounts)
            alone.emplace();
        return [this, &task = batch_[i], deliver = work(batch_[i])] {
            try {
                goesOn_ = deliver();
                if (goesOn_ && completed_)
                    std::ranges::for_each(task.completes, std::ref(completed_));
            } catch (...) {
                stop_.request_stop();
                throw;
            }
            if (!goesOn_)
                stop_.request_stop();
            return goesOn_;
        };
    };
    if (goesOn_) {
        runInOrder({batch_.size(), isParallel ? threads : 1, std::size_t{16} * threads}, {stop_.get_token()},
                   deliverInTurn);
    }
    batch_.clear();
    room_ = 0;
    cost_ = 0;
    enough_ = std::min(2 * enough_, piecesPerThread * threads * costOfPiece);
    due_ = Clock::now() + longestWait;
}

Delivery Walk::work(const Task& task) {
    if (task.portions.empty())
        return [] { return true; };
    std::unique_ptr<Row> row = takeRow();
    try {
        Delivery delivery = plan_.work({task.portions, plan_.filter, *row});
        const std::scoped_lock lock(mutex_);
        idle_.push_back(std::move(row));
        return delivery;
    } catch (const Error& error) {
        return [error]() -> bool { throw error; };
    }
}

} // namespace skew
