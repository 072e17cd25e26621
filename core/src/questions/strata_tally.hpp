// Tallies and claims that read only what a stratum shares (closed_form/strata.hpp). They take the strata of
// the closed form whole, and make a morphism only to name the first of a bin, or to find a counterexample.
#pragma once

#include "listings/profile.hpp"
#include "questions/bins.hpp"

#include <skew/internal/inquiry.hpp>

namespace skew {

/// How many rows of Z_n pass a filter, if that is known without finding them.
using CaseCounter = std::function<std::optional<std::int64_t>(int n, const Control&)>;

class StrataQuestion {
public:
    /// None unless the inquiry is a tally or a claim of that kind. The inquiry must outlive the result.
    static std::optional<StrataQuestion> of(const Inquiry& inquiry);

    /// For a tally: as countInto().
    void count(Bins& bins, Catalogue& catalogue, std::span<const int> moduli, const Control& control,
               const std::function<void(int n)>& completed) const;

    /// For a claim: goes on with `trial` through these n, and returns false at a counterexample. `ruledOut`,
    /// unless it is null, gives the cases of a group on which the claim's left side never holds.
    bool test(Trial& trial, Catalogue& catalogue, std::span<const int> moduli, const CaseCounter& ruledOut,
              const Control& control, const std::function<void(int n)>& completed) const;

    /// About how many morphisms of a large group a claim goes through one by one. None if it holds there.
    [[nodiscard]] std::optional<double> costOfFailure(int n, Catalogue& catalogue,
                                                      const Control& control) const;

private:
    class OfGroup;

    /// How a claim fares on some strata of one Z_n.
    struct Verdict {
        std::int64_t cases = 0;
        std::int64_t premises = 0;
        std::vector<Stratum> failing{}; ///< those on which it fails, or a number overflows
    };

    StrataQuestion(const Inquiry& inquiry, StrataReader reader)
        : inquiry_(&inquiry), reader_(std::move(reader)) {}

    /// Those of Z_n, or none if the filter rules it out. From a store, each class is one.
    [[nodiscard]] std::vector<Stratum> strata(int n, Catalogue& catalogue, const Control& control) const;

    [[nodiscard]] Verdict judge(int n, std::span<const Stratum> strata, const Control& control) const;

    /// If the claim fails on Z_n, the verdict has only the failing strata that start first, and counts only
    /// the cases that tryRows() passes over.
    [[nodiscard]] Verdict tryOn(int n, Catalogue& catalogue, const Control& control) const;

    /// Goes through the rows of Z_n, in a large group from where this stratum starts.
    [[nodiscard]] Trial tryRows(int n, const Stratum& first, Catalogue& catalogue,
                                const Control& control) const;

    const Inquiry* inquiry_;
    StrataReader reader_; // its values are the columns; or the claim, and then any premise
};

/// A column as an expression. Throws Error for one that no expression can read.
Expression expressionOf(const SharedSchema& schema, const Field& column);

} // namespace skew
