// The question of Section 7: is every skew morphism derived from another? Weak equivalence carries φ′
// over its whole class, so either all members of a class are derived from the range or none is.
#include "census/questions.hpp"

#include <skew/arithmetic.hpp>

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

namespace skew {
namespace {

/// A class that nothing has derived to so far.
struct Unreached {
    int index = 0;
    int kernelIndex = 0;
    int complexity = 0;
    std::int64_t size = 0;
};

/// The n of the range that Theorems 2.2 and 2.3 allow to have a morphism of order r.
std::vector<int> groupsWithOrder(int r, std::span<const int> moduli, std::span<const std::int64_t> bounds) {
    std::vector<int> groups;
    for (std::size_t i = 0; i < moduli.size(); ++i) {
        if (moduli[i] > r && bounds[i] % r == 0)
            groups.push_back(moduli[i]);
    }
    return groups;
}

/// What the n so far have shown.
struct Derivations {
    std::vector<int> moduli;
    std::int64_t classes = 0;
    std::map<std::pair<int, int>, std::vector<Unreached>> unreached; ///< by n and order
};

void addDerivations(Derivations& known, Catalogue& catalogue, std::span<const int> moduli,
                    const Control& control) {
    known.moduli.insert(known.moduli.end(), moduli.begin(), moduli.end());
    auto& unreached = known.unreached;
    const auto strike = [&](const Morphism& phi) {
        const auto found = unreached.find({phi.order(), phi.kernelIndex()});
        if (found == unreached.end() || found->second.empty())
            return;
        // Naming a class is the dear part, and is needless once all that look alike are struck out.
        const Morphism alpha = phi.derived();
        if (std::ranges::none_of(found->second, [&](const Unreached& entry) {
                return entry.kernelIndex == alpha.kernelIndex() && entry.complexity == alpha.complexity();
            }))
            return;
        const int index = catalogue.classOf(alpha, control.silent()).label.index;
        std::erase_if(found->second, [&](const Unreached& entry) { return entry.index == index; });
    };
    catalogue.forEachClasses(
        moduli,
        [&](int n, const std::vector<MorphismClass>& classes) {
            known.classes += std::ssize(classes);
            for (const auto& [label, phi, size] : classes)
                unreached[{n, label.order}].push_back(
                    {label.index, phi.kernelIndex(), phi.complexity(), size});
            for (const MorphismClass& entry : classes)
                strike(entry.first);
            return true;
        },
        control);
}

Evidence underivedEvidence(const Derivations& known, const Control& control) {
    const std::vector<int>& moduli = known.moduli;
    Evidence evidence;
    std::vector<std::int64_t> bounds;
    bounds.reserve(moduli.size());
    for (const int n : moduli)
        bounds.push_back(std::int64_t{n} * totient(n));
    std::int64_t untested = 0;
    std::vector<int> groups;
    int groupsFor = 0;
    for (const auto& [key, entries] : known.unreached) {
        const int r = key.first;
        const int d = key.second;
        if (entries.empty())
            continue;
        control.checkpoint();
        if (std::exchange(groupsFor, r) != r)
            groups = groupsWithOrder(r, moduli, bounds);
        // A lift has order r and kernel index d. A proper one has an order that is not prime to n, and
        // the order of an automorphism divides totient(n).
        const auto candidates = std::ranges::count_if(
            groups, [&](int n) { return d == 1 ? totient(n) % r == 0 : n % d == 0 && std::gcd(n, r) > 1; });
        untested += candidates == 0 ? std::ssize(entries) : 0;
        for (const Unreached& entry : entries) {
            evidence.rows.push_back({ClassLabel{r, d, entry.index}, numberCell(entry.complexity),
                                     numberCell(entry.size), numberCell(candidates)});
        }
    }

    evidence.findings.push_back(Message("Classes in the range that nothing in it derives to: %1 of %2.",
                                        evidence.rows.size(), known.classes));
    if (!evidence.rows.empty()) {
        evidence.findings.push_back(Message("The first is %1. For %2 of them no n in the range could hold a "
                                            "lift, and any of them may have one beyond it.",
                                            cellText(evidence.rows.front().front()), untested));
    }
    return evidence;
}

} // namespace

Gatherer underivedGatherer() {
    return [known = Derivations()](Catalogue& catalogue, std::span<const int> more,
                                   const Control& control) mutable {
        addDerivations(known, catalogue, more, control);
        return underivedEvidence(known, control);
    };
}

} // namespace skew
