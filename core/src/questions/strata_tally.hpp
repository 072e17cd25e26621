// Tallies and claims that read only what a stratum shares (closed_form/strata.hpp). They take the strata of
// the closed form whole, and make a morphism only to name the first of a bin.
#pragma once

#include "listings/profile.hpp"
#include "questions/bins.hpp"

#include <skew/internal/inquiry.hpp>

namespace skew {

class StrataQuestion {
public:
    /// None unless the inquiry is a tally or a claim of that kind. The inquiry must outlive the result.
    static std::optional<StrataQuestion> of(const Inquiry& inquiry);

    /// For a tally: as countInto().
    void count(Bins& bins, Catalogue& catalogue, std::span<const int> moduli, const Control& control,
               const std::function<void(int n)>& completed) const;

    /// How a claim fares on one Z_n.
    struct Verdict {
        std::int64_t cases = 0;
        std::int64_t premises = 0;
        std::optional<int> failsAt{}; ///< the N of the first counterexample; n itself if a number overflows
    };

    [[nodiscard]] Verdict tryOn(int n, const Control& control) const;

private:
    class OfGroup;

    explicit StrataQuestion(const Inquiry& inquiry) : inquiry_(&inquiry) {}

    /// Calls `take` for each stratum that passes, with `row` at its profile. It may throw Overflow.
    void forEachPassing(int n, std::span<const Stratum> strata, Row& row,
                        const std::function<void(const Stratum&)>& take) const;

    /// Those of Z_n, apart for each N if that is read.
    [[nodiscard]] std::vector<Stratum> strata(int n, const Control& control) const;

    const Inquiry* inquiry_;
    std::optional<ProfileValue> filter_;
    std::vector<ProfileValue> values_; // the columns; or the claim, and then any premise
    unsigned needs_ = 0;
};

} // namespace skew
