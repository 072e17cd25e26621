// A value that is made when it is first wanted, inside an object that threads share.
#pragma once

#include <atomic>
#include <memory>
#include <mutex>

namespace skew {

/// Unlike std::call_once, it costs one load once the value is there.
template <class Value>
class Once {
public:
    /// The first call makes the value with `make()`, and other threads wait for it.
    template <class Make>
    const Value& get(const Make& make) const {
        const Value* known = known_.load(std::memory_order_acquire);
        return known != nullptr ? *known : first(make);
    }

private:
    template <class Make>
    const Value& first(const Make& make) const {
        const std::scoped_lock lock(mutex_);
        if (!value_) {
            value_.reset(new Value(make())); // make_unique would need a Value that can be moved
            known_.store(value_.get(), std::memory_order_release);
        }
        return *value_;
    }

    mutable std::atomic<const Value*> known_ = nullptr;
    mutable std::mutex mutex_;
    mutable std::unique_ptr<const Value> value_;
};

} // namespace skew
