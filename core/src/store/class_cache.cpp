#include <skew/internal/class_cache.hpp>

#include <skew/internal/stores.hpp>

#include <algorithm>

namespace skew {
namespace {

constexpr std::uintmax_t largestCache = std::uintmax_t{64} << 20;
constexpr std::chrono::milliseconds cachePatience(200);

} // namespace

std::optional<std::vector<MorphismClass>> ClassCache::load(int n) {
    const std::scoped_lock lock(mutex_);
    try {
        if (!held_) {
            held_.emplace();
            *held_ = Store(file_, Store::Access::Read, cachePatience).moduli();
        }
        if (std::ranges::binary_search(*held_, n))
            return Store(file_, Store::Access::Read, cachePatience).load(n);
    } catch (const StoreUnavailable&) {
        held_.reset(); // so that it is tried again
    } catch (const Error&) {
        held_->clear();
    }
    return std::nullopt;
}

void ClassCache::keep(const std::vector<MorphismClass>& classes) {
    const std::scoped_lock lock(mutex_);
    std::error_code ignored;
    std::filesystem::create_directories(file_.parent_path(), ignored);
    // False if the file is damaged. Another window may merely have it locked, and then the group is not kept.
    const auto tryToAdd = [&] {
        try {
            Store store(file_, Store::Access::Write, cachePatience);
            store.add(std::span(&classes, 1));
            held_ = store.moduli();
            return true;
        } catch (const StoreUnavailable&) {
            return true;
        } catch (const Error&) {
            return false;
        }
    };
    if (!tryToAdd() ||
        (std::filesystem::file_size(file_, ignored) > largestCache && held_ && held_->size() > 1)) {
        std::filesystem::remove(file_, ignored);
        tryToAdd();
    }
}

} // namespace skew
