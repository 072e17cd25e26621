// A family of n, such as "8*p" or "2*3^e up to 1e9". This header is not installed.
//
// p, q and r are distinct primes that divide none of the numbers in the product, and e and f are exponents
// from 1. It is read in text/read_family.cpp, and its members are found in text/range_family.cpp.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace skew {

class RangeFamily {
public:
    static constexpr std::string_view primeLetters = "pqr";
    static constexpr std::string_view exponentLetters = "ef";
    static constexpr int defaultBound = 2000;

    /// A number, unless it has a letter.
    struct Symbol {
        std::int64_t number = 1;
        char letter = 0;
    };

    struct Factor {
        Symbol base{};
        Symbol exponent{};
    };

    /// None if the text is not meant as a family, and so is left to parseModuli(). Throws an Error that has
    /// the place of the mistake, also for a bound over `largest` and for a family without a member.
    static std::optional<RangeFamily> read(std::string_view text, int largest);

    [[nodiscard]] int bound() const { return bound_; }

    /// "8*p"; and "8*p up to 2000", which read() reads back.
    [[nodiscard]] std::string product() const;
    [[nodiscard]] std::string text() const { return product() + " up to " + std::to_string(bound_); }

    /// Those that it has, in the order p, q, r, e, f.
    [[nodiscard]] std::string letters() const;

    /// The next members after n, in increasing order: at least `count` of them and at most a few times as
    /// many, or else all that are left. The time is about linear in their number.
    [[nodiscard]] std::vector<int> membersAfter(int n, std::size_t count) const;

    /// The value of a letter at n; none if n has another form. Of several ways, it takes that with the least
    /// p, then q, r and e.
    [[nodiscard]] std::optional<int> valueOf(char letter, int n) const;

private:
    /// The product once e and f are chosen: a number, and an exponent for each prime letter in turn.
    struct Shape {
        int e = 1;
        int f = 1;
        std::int64_t number = 1;
        std::vector<int> exponents{};
    };

    RangeFamily(std::vector<Factor> factors, int bound);

    std::vector<Factor> factors_;
    int bound_;
    std::vector<Shape> shapes_; // those that can fit an int, by e and then f
    std::int64_t numbers_ = 1;  // the product of the bases that are numbers
};

} // namespace skew
