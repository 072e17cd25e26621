// Hands the rows of a listing to Python one at a time. The position is kept here, and changes only once a
// wait is over, so a listing that was interrupted goes on from the same row.
#include "rows.hpp"
#include "waiting.hpp"

#include <condition_variable>
#include <mutex>
#include <utility>

namespace py = pybind11;

namespace skew::python {
namespace {

/// Computes a listing on a thread, one table ahead of its reader.
class Producer {
public:
    explicit Producer(const Listing& listing)
        : thread_([this, listing](const std::stop_token& stop) { produce(listing, stop); }) {}

    /// Whether a table is ready or the listing has ended, by the end of this time.
    bool waitFor(std::chrono::milliseconds time) {
        std::unique_lock lock(mutex_);
        return changed_.wait_for(lock, time, [this] { return ready_ || hasEnded_; });
    }

    /// The table that is ready, if one is. Otherwise it throws any error that ended the listing.
    std::optional<Table> take(bool& hasEnded) {
        const std::scoped_lock lock(mutex_);
        if (!ready_ && failure_)
            std::rethrow_exception(failure_);
        hasEnded = !ready_ && hasEnded_;
        changed_.notify_all();
        return std::exchange(ready_, std::nullopt);
    }

private:
    void produce(const Listing& listing, const std::stop_token& stop) {
        const auto handOver = [&](const Table& table, std::int64_t) {
            std::unique_lock lock(mutex_);
            ready_ = table;
            changed_.notify_all();
            return changed_.wait(lock, stop, [this] { return !ready_; });
        };
        std::exception_ptr failure;
        try {
            forEachTable(listing.engine.catalogue(), listing.search, handOver, {stop});
        } catch (...) {
            failure = std::current_exception();
        }
        const std::scoped_lock lock(mutex_);
        failure_ = failure;
        hasEnded_ = true;
        changed_.notify_all();
    }

    std::mutex mutex_;
    std::condition_variable_any changed_;
    std::optional<Table> ready_;
    std::exception_ptr failure_;
    bool hasEnded_ = false;
    std::jthread thread_; // last, so that it ends first
};

/// The GIL guards its members.
class Stream {
public:
    explicit Stream(Listing listing) : listing_(std::move(listing)) {}

    bool hasNext() {
        if (isCutOff_)
            throw std::runtime_error("this listing began before a fork, and can be read only in the parent");
        while (index_ == size_ && !hasEnded_) {
            if (!producer_)
                producer_ = std::make_unique<Producer>(listing_);
            waitUntil([this](auto time) { return producer_->waitFor(time); });
            // Another of Python's threads may have taken a table meanwhile.
            if (const auto table = index_ == size_ ? producer_->take(hasEnded_) : std::nullopt) {
                rows_ = py::cast(Rows{listing_.engine, *table});
                size_ = table->size();
                index_ = 0;
            }
        }
        return index_ < size_;
    }

    /// The Rows that hold the next row, and its index in them.
    py::tuple next() {
        if (!hasNext())
            throw py::stop_iteration();
        return py::make_tuple(rows_, index_++);
    }

    /// Call in the child of a fork. The producer's thread is not there, and destroying it would wait for
    /// ever.
    void afterFork() {
        if (producer_.release() != nullptr && !hasEnded_)
            isCutOff_ = true;
    }

private:
    Listing listing_;
    std::unique_ptr<Producer> producer_;
    py::object rows_;
    std::int64_t size_ = 0;
    std::int64_t index_ = 0;
    bool hasEnded_ = false;
    bool isCutOff_ = false;
};

} // namespace

void defineStream(py::module_& module) {
    py::class_<Stream>(module, "Stream")
        .def(py::init<Listing>())
        .def("has_next", &Stream::hasNext)
        .def("next", &Stream::next)
        .def("after_fork", &Stream::afterFork);
}

} // namespace skew::python
