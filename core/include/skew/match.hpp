#pragma once

namespace skew {

/// How many members of a class pass a filter.
enum class Match { None, Depends, All };

} // namespace skew
