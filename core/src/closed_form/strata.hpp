// A *stratum* is the set of morphisms of Z_n with one order, one kernel index and one complexity. Strata are
// counted without listing them, and the members of chosen strata are listed without visiting the others.
#pragma once

#include <skew/internal/closed_form.hpp>
#include <skew/range.hpp>

namespace skew {

struct Stratum {
    int order = 1;
    int kernelIndex = 1;
    int complexity = 0;
    int commutatorOrder = 1; ///< the least N of a member
    std::int64_t size = 1;

    [[nodiscard]] std::int64_t classSize() const {
        return std::int64_t{totient(order)} * totient(kernelIndex);
    }
};

/// The strata of Z_n that are not empty, by order, then kernel index, then complexity. If a divisor N of n is
/// given, only the triples with that N count.
std::vector<Stratum> strataOf(int n, std::optional<int> commutatorOrder, const Control& control);

/// Some of the triples of Z_n that have one N.
struct TripleChoice {
    int n = 1;
    int commutatorOrder = 1;
    std::vector<Stratum> strata{};
    std::vector<Interval> twists{}; ///< increasing, and within 1 to N
    std::function<bool(int)> allowsTwist = [](int) { return true; };
    std::optional<std::vector<int>> firstImages{}; ///< the values of h, which must have gcd(n, h − 1) = n/N
};

/// Hands the chosen morphisms to `visit`, by a and then g. A candidate that fails is passed as nothing, so
/// that the caller is never kept waiting. If `visit` returns false, so does this function, at once.
bool forEachChosen(const TripleChoice& choice, const Control& control,
                   const std::function<bool(const std::optional<ClosedForm>&)>& visit);

} // namespace skew
