// Ranges of n for the tables that go past maxModulus. This header is not installed.
#pragma once

#include <skew/range.hpp>

namespace skew {

/// A range is held as a list of its n, so it cannot have more than this.
inline constexpr std::int64_t longestRange = 10'000'000;

/// As parseModuli() and parseModulus(), with another limit. A range longer than longestRange is refused.
std::vector<int> parseModuliUpTo(std::string_view text, int largest);
int parseModulusUpTo(std::string_view text, int largest);

struct Schema;

/// The largest n that this table has rows for; and parseModuli() with that limit. In questions/subjects.cpp.
int largestModulusOf(const Schema& subject);
std::vector<int> parseModuliOf(const Schema& subject, std::string_view text);

} // namespace skew
