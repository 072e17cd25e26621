// The checks. Each sees only what the census claims: images, power function, invariants and class sizes.
// It works out the rest for itself, and not by Morphism's methods, which assume the very theorems. The
// one that it calls is reduction(), to test it; and those on maps and dessins test the library's own counts.
#pragma once

#include "definition/permutation_powers.hpp"

#include <skew/arithmetic.hpp>
#include <skew/maps.hpp>
#include <skew/theorems.hpp>

namespace skew::theorems {

/// Everything that the census has for one n.
struct Group {
    int n;
    std::span<const MorphismClass> classes;
    Counts counts;
    std::vector<PrimePower> factors;
    const Control& control;

    /// The first class of the largest complexity.
    [[nodiscard]] const MorphismClass* deepest() const;

    [[nodiscard]] bool isOddPrimePower() const { return factors.size() == 1 && n % 2 == 1; }

    /// Whether no square of an odd prime divides n.
    [[nodiscard]] bool isOddPartSquareFree() const;
};

/// A group whose classes have all proved to be as stated, so that the library may be let loose on them.
struct SoundGroup {
    const Group& group;
    Catalogue& catalogue; ///< has these classes, and computes those of other groups
    std::vector<CayleyMap> maps;
};

/// Why a case fails, or nothing if it holds.
using Fault = std::optional<Message>;

/// Member 1 of a class, as a permutation.
struct Specimen {
    const MorphismClass& entry;
    const Morphism& phi;
    const std::vector<int>& images;
    const PermutationPowers& powers;
    Fault fault{}; ///< against the definition. If there is one, Morphism's operations must not be called
};

Fault faultAgainstDefinition(const Specimen& specimen);

inline Fault unless(bool holds, const Message& reason) {
    return holds ? Fault() : reason;
}

/// Counts the cases of one check in one group.
class Tally {
public:
    Tally(CheckResult& result, int n) : result_(result), n_(n) {}

    /// One case. `subject` is the class to name as the example or the counterexample, if there is one.
    void add(const MorphismClass* subject, const Fault& fault = {});

private:
    CheckResult& result_;
    int n_;
};

/// Exactly one of the functions is set.
struct Check {
    Statement statement;
    void (*onGroup)(const Group&, Tally&) = nullptr;
    void (*onSpecimen)(const Specimen&, Tally&) = nullptr;
    void (*onSoundGroup)(const SoundGroup&, Tally&) = nullptr;
};

/// The check of the definition comes first.
std::vector<Check> allChecks();

/// How many examples and counterexamples a result keeps.
inline constexpr std::size_t keptCases = 5;

/// What stands against these images being those of a skew morphism, or else that morphism.
std::variant<Morphism, Message> skewOrWhyNot(std::span<const int> images);

// structure.cpp: Sections 2 to 4
void checkDefinition(const Specimen& specimen, Tally& tally);
void checkOrderBounds(const Specimen& specimen, Tally& tally);
void checkDerived(const Specimen& specimen, Tally& tally);
void checkPowers(const Specimen& specimen, Tally& tally);
void checkEvenComplexity(const Specimen& specimen, Tally& tally);
void checkReduction(const Specimen& specimen, Tally& tally);

// complexities.cpp and family.cpp: Section 6.1
void checkPrimeSquare(const Group& group, Tally& tally);
void checkLargestComplexity(const Group& group, Tally& tally);
void checkPrimeCube(const Group& group, Tally& tally);
void checkExample147(const Group& group, Tally& tally);
void checkFamily(const Group& group, Tally& tally);

// search.cpp
void checkEveryOrder(const Group& group, Tally& tally);

// orders.cpp: Sections 6.2 and 7
void checkPrimeOrderForm(const Specimen& specimen, Tally& tally);
void checkPrimeOrderCount(const Group& group, Tally& tally);
void checkManyAutomorphisms(const Group& group, Tally& tally);
void checkOrderFour(const Group& group, Tally& tally);
void checkPrimitiveRootLifts(const Group& group, Tally& tally);

// formulas.cpp: counts and bounds on the complexity
void checkNoProper(const Group& group, Tally& tally);
void checkAllCosetPreserving(const Group& group, Tally& tally);
void checkOddPrimePowerCount(const Group& group, Tally& tally);
void checkTwoPowerCount(const Group& group, Tally& tally);
void checkTwoPrimesCount(const Group& group, Tally& tally);
void checkComplexityThree(const Group& group, Tally& tally);
void checkClassSize(const Specimen& specimen, Tally& tally);

// embeddings.cpp: other papers, on maps and dessins
void checkMapCount(const SoundGroup& sound, Tally& tally);
void checkReflexibleMaps(const SoundGroup& sound, Tally& tally);
void checkOneDessin(const SoundGroup& sound, Tally& tally);
void checkPrimePowerDessins(const SoundGroup& sound, Tally& tally);
void checkSymmetricDessins(const SoundGroup& sound, Tally& tally);

// own_results.cpp: the closed form, and what follows from it
void checkClosedForm(const SoundGroup& sound, Tally& tally);
void checkNotSkewBounded(const Group& group, Tally& tally);
void checkLifts(const Specimen& specimen, Tally& tally);

/// Adds the results of later n to those of earlier ones.
void addResults(std::span<CheckResult> totals, std::span<const CheckResult> results);

} // namespace skew::theorems
