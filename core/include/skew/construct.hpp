// Builds φ from a triple (h, α, β) and tests it, by Propositions 5.1 and 5.2 of the paper as they are
// printed. It shares no code with the generator, and says why a triple fails.
#pragma once

#include <skew/control.hpp>
#include <skew/error.hpp>
#include <skew/label.hpp>
#include <skew/morphism.hpp>

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

namespace skew {

class Catalogue;

/// A premise of a proposition, or one of its conditions.
struct Condition {
    std::string_view name; ///< "O1" to "O3" or "E1" to "E5"; empty for a premise
    Message statement;

    /// Why it fails, with the numbers; nothing if it holds.
    std::optional<Message> failure{};

    /// The least positive x that breaks a condition. In E5 it is the first return to 1, or else ℓ.
    std::optional<int> x{};
};

struct Construction {
    /// Decided by α. Odd and Even are the parity of φ's complexity, which is one more than that of α.
    enum class Case { Automorphism, Odd, Even };

    Case kind = Case::Automorphism;

    /// Which result applies, and why.
    Message explanation;

    std::vector<Condition> premises{};

    /// All of O1–O3 or E1–E5. None if a premise fails, or in the automorphism case.
    std::vector<Condition> conditions{};

    /// φ(0..n−1) by the paper's equations, once the premises hold. It need not be a permutation.
    std::vector<int> images{};

    /// The skew morphism with Red(φ) = (h, α, β), if everything holds.
    std::optional<Morphism> morphism{};
};

/// Tests a triple in O(n log n). An identity α is the automorphism case, which needs no β.
/// Throws Error if n is not from 1 to 10⁹, or h is not one of 0..n−1. Above maxModulus there are no images,
/// and the closed form decides at once, under the one condition "Red".
Construction construct(int n, int h, const Morphism& alpha, const std::optional<Morphism>& beta);

/// The h for which construct() gives a morphism, in increasing order. O(n² log n) at worst.
std::vector<int> workingValuesOfH(int n, const Morphism& alpha, const std::optional<Morphism>& beta,
                                  const Control& control = {});

/// The β that meet the premises and O2 or E2, which do not involve h: the first `limit` in label order.
/// None for an identity α.
std::vector<Label> fittingBetas(Catalogue& catalogue, int n, const Morphism& alpha, std::size_t limit,
                                const Control& control = {});

} // namespace skew
