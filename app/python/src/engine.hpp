#pragma once

#include <skew/catalogue.hpp>

#include <functional>
#include <memory>

namespace skew::python {

/// A catalogue, shared by all that came from it.
class Engine {
public:
    explicit Engine(std::function<std::unique_ptr<Catalogue>()> make)
        : shared_(std::make_shared<Shared>(Shared{make(), std::move(make)})) {}

    [[nodiscard]] Catalogue& catalogue() const { return *shared_->catalogue; }

    /// Call in the child of a fork. Threads that did not come along may hold the old catalogue's locks, and
    /// SQLite's connections must not cross a fork, so that catalogue is neither used nor destroyed.
    void afterFork() const {
        std::unique_ptr<Catalogue> other = shared_->make();
        other.swap(shared_->catalogue);
        [[maybe_unused]] const Catalogue* const abandoned = other.release();
    }

private:
    struct Shared {
        std::unique_ptr<Catalogue> catalogue;
        std::function<std::unique_ptr<Catalogue>()> make;
    };

    std::shared_ptr<Shared> shared_;
};

} // namespace skew::python
