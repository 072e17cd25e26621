#include <skew/internal/stores.hpp>

#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>

namespace skew {
namespace {

/// Commits on a thread of its own, taking all that is ready each time. A slow disk then costs fewer,
/// larger commits, and a finished n never waits for the next one.
class Committer {
public:
    explicit Committer(Store& store) : store_(store), thread_([this](const auto& stop) { run(stop); }) {}

    /// Throws what an earlier commit threw.
    void push(const std::vector<MorphismClass>& classes) {
        constexpr std::size_t longestQueue = 256;
        std::unique_lock lock(mutex_);
        changed_.wait(lock, [&] { return queue_.size() < longestQueue || failure_; });
        if (failure_)
            std::rethrow_exception(failure_);
        queue_.push_back(classes);
        changed_.notify_all();
    }

    /// Waits for the last commit. So does the destructor, but it cannot report a failure.
    void finish() {
        thread_.request_stop();
        thread_.join();
        if (failure_)
            std::rethrow_exception(failure_);
    }

private:
    std::vector<std::vector<MorphismClass>> take(const std::stop_token& stop) {
        std::unique_lock lock(mutex_);
        changed_.wait(lock, stop, [&] { return !queue_.empty(); });
        changed_.notify_all();
        return std::exchange(queue_, {});
    }

    void run(const std::stop_token& stop) {
        try {
            for (auto batch = take(stop); !batch.empty(); batch = take(stop))
                store_.add(batch);
        } catch (...) {
            const std::scoped_lock lock(mutex_);
            failure_ = std::current_exception();
            changed_.notify_all();
        }
    }

    Store& store_;
    std::mutex mutex_;
    std::condition_variable_any changed_;
    std::vector<std::vector<MorphismClass>> queue_;
    std::exception_ptr failure_;
    std::jthread thread_;
};

} // namespace

int fillStore(Store& store, Catalogue& catalogue, std::span<const int> moduli, const Control& control) {
    return fillStore(store, catalogue, moduli, {}, control);
}

int fillStore(Store& store, Catalogue& catalogue, std::span<const int> moduli, std::span<const int> planned,
              const Control& control) {
    store.check(control);
    if (!planned.empty())
        store.plan(planned);
    const std::vector<int> held = store.moduli();
    std::vector<int> lacking;
    std::ranges::copy_if(moduli, std::back_inserter(lacking),
                         [&](int n) { return !std::ranges::binary_search(held, n); });

    Committer committer(store);
    catalogue.forEachClasses(
        lacking,
        [&](int, const std::vector<MorphismClass>& classes) {
            committer.push(classes);
            return true;
        },
        control);
    committer.finish();
    return static_cast<int>(lacking.size());
}

} // namespace skew
