#include "support/parallel.hpp"

#include "support/one_thread.hpp"

#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#ifdef __linux__
#include <sched.h>
#endif

namespace skew {
namespace {

/// The calling thread is one of the workers, and delivers between its own tasks, so no thread sleeps
/// while there is work.
class OrderedRun {
public:
    using Work = std::function<Delivery(std::size_t, const Control&)>;

    OrderedRun(const Schedule& schedule, const Work& work)
        : tasks_(schedule.tasks), work_(work),
          ready_(schedule.lookahead == 0 ? tasks_ : std::min(schedule.lookahead, tasks_)) {}

    ~OrderedRun() { stop(); }

    void startHelpers(std::size_t count) {
        helpers_.reserve(count);
        try {
            while (helpers_.size() < count)
                helpers_.emplace_back([this] { help(); });
        } catch (const std::system_error&) {
            // The system has no more threads to give; those running do all the work.
        }
    }

    void stop() {
        stop_.request_stop();
        const std::scoped_lock lock(mutex_);
        changed_.notify_all();
    }

    /// The next result in order. The caller computes while it waits.
    Delivery next() {
        std::unique_lock lock(mutex_);
        Delivery& slot = ready_[delivered_ % ready_.size()];
        while (!slot && !stop_.stop_requested()) {
            if (canStart())
                runOne(lock);
            else
                changed_.wait(lock);
        }
        if (failure_)
            std::rethrow_exception(failure_);
        if (stop_.stop_requested())
            throw Cancelled();
        ++delivered_;
        changed_.notify_all();
        return std::exchange(slot, nullptr);
    }

private:
    [[nodiscard]] bool canStart() const { return started_ < std::min(tasks_, delivered_ + ready_.size()); }

    void help() {
        std::unique_lock lock(mutex_);
        while (started_ < tasks_ && !stop_.stop_requested()) {
            if (canStart())
                runOne(lock);
            else
                changed_.wait(lock);
        }
    }

    void runOne(std::unique_lock<std::mutex>& lock) {
        const std::size_t task = started_++;
        lock.unlock();
        try {
            Delivery result = work_(task, Control{stop_.get_token(), {}});
            lock.lock();
            ready_[task % ready_.size()] = std::move(result);
        } catch (...) {
            lock.lock();
            if (!stop_.stop_requested())
                failure_ = std::current_exception();
            stop_.request_stop();
        }
        changed_.notify_all();
    }

    std::size_t tasks_;
    const Work& work_;
    std::stop_source stop_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::vector<Delivery> ready_; // a ring, by task
    std::size_t started_ = 0;
    std::size_t delivered_ = 0;
    std::exception_ptr failure_;
    std::vector<std::jthread> helpers_; // last, so that they end before the rest is destroyed
};

thread_local int oneThreadScopes = 0;

} // namespace

OnOneThread::OnOneThread() {
    ++oneThreadScopes;
}

OnOneThread::~OnOneThread() {
    --oneThreadScopes;
}

int threadCount(int requested) {
    if (requested > 0)
        return requested;
#ifdef __linux__
    // A job on a cluster gets a few of its node's processors, but the standard library counts them all.
    std::vector<cpu_set_t> allowed(16); // a set has room for 1024
    const std::size_t bytes = allowed.size() * sizeof(cpu_set_t);
    if (sched_getaffinity(0, bytes, allowed.data()) == 0)
        return CPU_COUNT_S(bytes, allowed.data());
#endif
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void runInOrder(const Schedule& schedule, const Control& control,
                const std::function<Delivery(std::size_t task, const Control&)>& work) {
    const auto deliverAll = [&](const auto& next) {
        for (std::size_t task = 0; task < schedule.tasks && next(task)(); ++task)
            control.report(static_cast<double>(task + 1) / static_cast<double>(schedule.tasks));
    };
    const std::size_t threads = std::min<std::size_t>(schedule.threads, schedule.tasks);
    if (threads <= 1 || oneThreadScopes > 0) {
        const Control silent = control.silent();
        deliverAll([&](std::size_t task) {
            control.checkpoint();
            return work(task, silent);
        });
        return;
    }
    OrderedRun run(schedule, work);
    const std::stop_callback forwardStop(control.stop, [&] { run.stop(); });
    run.startHelpers(threads - 1);
    deliverAll([&](std::size_t) { return run.next(); });
}

} // namespace skew
