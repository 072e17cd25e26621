// The window's cache of groups that were slow to compute. It is only ever a shortcut.
// This header is not installed.
#pragma once

#include <skew/catalogue.hpp>

#include <filesystem>
#include <mutex>

namespace skew {

/// A store that nobody has to look after: when it is missing, damaged or unwritable, groups are simply
/// computed. Its calls read the disk, so none belongs on the GUI thread.
class ClassCache : public ClassSource {
public:
    explicit ClassCache(std::filesystem::path file) : file_(std::move(file)) {}

    std::optional<std::vector<MorphismClass>> load(int n) override;

    /// Adds all classes of one group. A file that has grown large or is damaged is begun afresh.
    void keep(const std::vector<MorphismClass>& classes);

private:
    std::filesystem::path file_;
    std::mutex mutex_;
    std::optional<std::vector<int>> held_; // read on first use, so that a miss costs nothing
};

} // namespace skew
