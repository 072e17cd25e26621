// A *profile* is what is known of some morphisms before any of them is made: their n, and perhaps their N,
// their stratum, their twist or their h. Expressions that read no more are evaluated on the profile.
#pragma once

#include "closed_form/strata.hpp"
#include "expression/evaluator.hpp"

#include <set>

namespace skew {

struct Profile {
    /// The parts besides n, as a set.
    enum Part : unsigned { CommutatorOrder = 1, OfStratum = 2, Twist = 4, FirstImage = 8 };

    int n = 1;
    unsigned known = 0;
    Stratum stratum{}; ///< with N; its size is not used
    int twist = 1;
    int h = 0;
};

/// An expression about morphisms, made to read a Row whose record is a Profile. Threads may share it.
class ProfileValue {
public:
    /// None if it reads what no profile has.
    static std::optional<ProfileValue> of(const expression::Node& node);

    [[nodiscard]] const expression::Node& root() const { return *root_; }

    /// The parts that must be known.
    [[nodiscard]] unsigned needs() const { return needs_; }

private:
    expression::Tree copy(const expression::Node& node);

    expression::Tree root_;
    unsigned needs_ = 0;
    std::vector<std::shared_ptr<const Field>> fields_; // which the copy points to
};

/// A filter, and perhaps some values, that read only what the morphisms of one stratum and one N share.
/// Threads may share it.
class StrataReader {
public:
    /// None if one of the expressions reads more. The filter may be empty, but no value.
    static std::optional<StrataReader> of(const Expression& filter, std::span<const Expression> values = {});

    /// The strata of Z_n. They are kept apart for each N if that is read, or if `splits`.
    [[nodiscard]] std::vector<Stratum> strata(int n, const Control& control, bool splits = false) const;

    /// Calls `take` for each of these strata of Z_n that passes, with `row` at it. It may throw Overflow.
    void forEachPassing(int n, std::span<const Stratum> strata, Row& row,
                        const std::function<void(const Stratum&)>& take) const;

    /// The values, to be evaluated at such a row.
    [[nodiscard]] const std::vector<ProfileValue>& values() const { return values_; }

    /// How many morphisms of Z_n pass. None if a number overflows, which is to be reported at a morphism.
    [[nodiscard]] std::optional<std::int64_t> count(int n, const Control& control) const;

private:
    std::optional<ProfileValue> filter_;
    std::vector<ProfileValue> values_;
    unsigned needs_ = 0;
};

/// Tells which triples of a large group may pass a filter. It is for one thread, and the filter must outlive
/// it.
class TripleSieve {
public:
    /// Throws Error if a label in the filter names nothing.
    TripleSieve(const Expression& filter, Catalogue& catalogue, const Control& control);

    /// Whether all, some or none of the morphisms with this profile pass.
    Match match(const Profile& profile);

    /// All that may pass among the triples with one N. Its `allowsTwist` uses this sieve.
    TripleChoice choose(int n, int commutatorOrder);

    /// Whether the filter seems to ask no more than a choice, and derived(), have settled. It is judged by
    /// the first twist and the first h.
    bool isSettledBy(const TripleChoice& choice);

    /// The α, if the filter demands that φ′ = α.
    [[nodiscard]] const std::optional<ClosedForm>& derived() const { return derived_; }

private:
    /// A part of the filter that is not made by not, and, or or implies.
    struct Test {
        std::optional<ProfileValue> value{};
        std::optional<std::vector<Profile>> named{}; ///< for labels: a row that passes has one of these
    };

    void addTests(const expression::Node& node, bool isDemanded, Catalogue& catalogue);
    Match judge(const Test& test, const Profile& profile, unsigned known);

    /// The values of the twist or of h that may pass.
    std::vector<Interval> allowed(Profile profile, Profile::Part part, Interval all);

    /// Adds each x ≤ last at which a test may differ from what it is at x − 1. False if it cannot tell.
    bool addCuts(const Test& test, const Profile& profile, Profile::Part part, std::int64_t last,
                 std::set<std::int64_t>& cuts);

    const expression::Node* root_;
    Row row_;
    std::map<const expression::Node*, Test> tests_;
    std::optional<ClosedForm> derived_;
    const expression::Node* namesDerived_ = nullptr;
};

} // namespace skew
