#pragma once

namespace skew {

/// While it lives, runInOrder() starts no threads from this one. It is for a task that runs beside others,
/// and calls code that would otherwise take all threads. In parallel.cpp.
class OnOneThread {
public:
    OnOneThread();
    ~OnOneThread();
    OnOneThread(const OnOneThread&) = delete;
    OnOneThread& operator=(const OnOneThread&) = delete;
};

} // namespace skew
