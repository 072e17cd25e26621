// The value of an expression: at a row, for a whole class, or for all rows with some n and order.
#pragma once

#include "expression/node.hpp"

namespace skew::expression {

/// How many terms all the sums of an expression may have at one row.
inline constexpr std::int64_t mostTerms = 10'000'000;

/// Thrown with the innermost part whose value does not fit, or with a sum that has too many terms.
struct Overflow {
    const Node* at;
    bool isTooLong = false;

    /// Says that it happened where `name` has this value.
    [[nodiscard]] Message message(std::string_view name, std::string_view value) const;
};

/// The totals of the first 0, 1, 2, … terms of each Sum so far, by its node and its modulus, or 0 if exact.
using RunningSums = std::map<std::pair<const Node*, std::int64_t>, std::vector<Number>>;

class Evaluator {
public:
    explicit Evaluator(Row& row) : row_(&row) {}

    /// For many values at one row, as a formula has. A sum whose last index alone changes is not begun again.
    Evaluator(Row& row, RunningSums& sums) : row_(&row), sums_(&sums) {}

    /// For parts that read no more than these. Nothing can stop it, so it leaves long sums to a row.
    Evaluator(int n, int order) : n_(n), order_(order), termsLeft_(100) {}

    /// For a type that isNumeric(). Yes is 1, and no is 0.
    Number number(const Node& node);

    bool holds(const Node& node) { return number(node).numerator != 0; }
    Cell cell(const Node& node);

    /// The class of a label; it never counts members if the node does not ReadsMember, or classIsShared().
    std::optional<ClassLabel> classOf(const Node& column);

    /// Whether the class of a label settles an InLabels.
    Match matchLabels(const Node& node);

    /// Sets the p of all_primes or any_prime to the first prime that settles it, if there is one.
    bool findDecidingPrime(const Node& node, std::int64_t x);

    /// The cells that the labels of a NamedBy stand for, sorted. `isStrict` throws Error if one names none.
    std::vector<Cell> cellsNamed(const Node& node, bool isStrict);

    /// Gives a value to a variable that nothing binds. Sums may then have mostTerms terms again.
    void setVariable(std::size_t place, std::int64_t value) {
        variables_[place] = value;
        termsLeft_ = mostTerms;
    }

    /// What a Count asks at this row: its m, which is missing unless it names a group, and its condition. The
    /// values that were put into the condition are appended to `values`. In other_groups.cpp.
    Number groupOfCount(const Node& node);
    Tree conditionOfCount(const Node& node, std::string& values);

    /// The value modulo m ≥ 1; missing if it is no integer. In residues.cpp.
    Number residue(const Node& node, std::int64_t m);

    /// The same, also where large fractions cancel, as in 5^x/4 - 1/4.
    Number clearedResidue(const Node& node, std::int64_t m);

private:
    Number call(const Node& node);
    bool related(const Node& node);
    bool sameLabel(const Node& a, const Node& b);
    Row* follow(const Node& node, bool exact);
    bool isAmong(const Node& node);
    bool isMissing(const Node& node);

    /// Runs through the terms of a Sum, and stops at a missing one. `m` is the modulus of `add`, or 0.
    Number total(const Node& node, std::int64_t m,
                 const std::function<Number(Number sum, const Node& term)>& add);

    // These are in other_groups.cpp.
    Cell cellOfGroup(const Node& node);
    Number count(const Node& node);
    Tree withValues(const Tree& tree, unsigned unbound, std::string& values);

    // These are in residues.cpp. A modulus of 0 stands for one that is missing or a fraction.
    std::int64_t modulus(const Node& node);
    Number remainder(const Node& node);
    bool congruent(const Node& node);
    Number stepwiseResidue(const Node& node, std::int64_t m);
    Number quotientResidue(const Node& node, std::int64_t m);
    Number powerResidue(std::int64_t base, const Node& exponent, std::int64_t m);
    Number binomialResidue(const Node& node, std::int64_t m);
    std::int64_t denominatorOf(const Node& node);
    Number numeratorResidue(const Node& node, std::int64_t m);

    Row* row_ = nullptr;
    RunningSums* sums_ = nullptr;
    int n_ = 0;
    int order_ = 0;
    std::int64_t termsLeft_ = mostTerms;
    std::array<std::int64_t, mostVariables> variables_{};
    bool clearsFirst_ = false; // whether clearedResidue() has met a fraction that was too large
    bool metFraction_ = false; // whether a part of the residue being found had none, for being a fraction
};

/// Whether all members of a class have labels of one class in this Column.
bool classIsShared(const Node& column);

/// The tree with all that the row's class shares worked out.
Tree foldForClass(const Tree& tree, Row& row);

/// What can be told about a part that is not made by not, and, or, implies or iff.
using Judge = std::function<Match(const Node&)>;

/// Whether a condition holds for all, some or none of the rows with this n, and this order unless it is 0.
/// `judge` is asked about the parts that read more than those.
Match matchGiven(const Node& node, int n, int order, const Judge& judge = {});

/// Whether knowing the parts that `isKnown` picks can ever show that a condition has the value `wanted`.
bool canSettle(const Node& node, bool wanted, const std::function<bool(const Node&, bool wanted)>& isKnown);

} // namespace skew::expression
