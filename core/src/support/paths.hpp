// Makes paths absolute on every system.
#pragma once

#include <filesystem>

namespace skew {

/// Use this for std::filesystem::absolute, with which libstdc++ turns `\\host\share\a` on Windows into
/// `C:\host\share\a`. Throws Error if the path cannot be resolved.
std::filesystem::path absolutePath(const std::filesystem::path& path);

} // namespace skew
