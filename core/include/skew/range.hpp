// Sets of integers as users type them: 25, 2-10, [2..10], 2^2*3, Z_18, or several joined by commas.
#pragma once

#include <skew/error.hpp>

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace skew {

/// The integers from `first` to `last`, both included.
struct Interval {
    std::int64_t first = 0;
    std::int64_t last = 0;

    bool operator==(const Interval&) const = default;
};

/// Reads a range of integers from 0 up, as disjoint intervals in increasing order. An open end, as in
/// "6-", is the largest value that can be read. Throws an Error that has the place of the mistake.
std::vector<Interval> parseRange(std::string_view text);

/// Reads one integer, which may be a product such as 2^2*3. Throws as parseRange does.
std::int64_t parseInteger(std::string_view text);

/// Reads a range of n, giving each once and in increasing order. Throws as parseRange does, and also
/// for an n outside 1..maxModulus. It may be a family, such as "8*p" or "2*3^e up to 5000".
std::vector<int> parseModuli(std::string_view text);

/// Reads one n, such as 18, 2*3^2, Z_18 or n=18. Throws as parseModuli does.
int parseModulus(std::string_view text);

/// What to tell the user about a range of n that may be meant in another way, as "1-1,200" may.
/// Nothing for one that cannot be read.
std::optional<Message> rangeNote(std::string_view text);

/// Increasing integers as a range, such as "1-5,8".
std::string rangeText(std::span<const int> values);

} // namespace skew
