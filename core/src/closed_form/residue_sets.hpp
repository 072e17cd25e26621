// Sets of residues, which the walks through triples build prime by prime.
#pragma once

#include "closed_form/residues.hpp"

#include <numeric>
#include <vector>

namespace skew::closed {

/// Joins residues modulo two coprime numbers, by the Chinese remainder theorem.
class ResidueJoiner {
public:
    ResidueJoiner(int first, int second)
        : first_(first), second_(second), inverse_(divided(1, first, second)) {}

    int operator()(int x, int y) const { return x + first_ * reduced((y - x) * inverse_, second_); }

private:
    int first_;
    int second_;
    Wide inverse_;
};

/// The integers that have one of some residues modulo `period`.
struct ResidueSet {
    int period = 1;
    std::vector<int> residues{0};

    /// Those that are in the other set too, whose period is coprime.
    [[nodiscard]] ResidueSet meet(const ResidueSet& other) const {
        const ResidueJoiner join(period, other.period);
        ResidueSet both{period * other.period, {}};
        both.residues.reserve(residues.size() * other.residues.size());
        for (const int x : residues) {
            for (const int y : other.residues)
                both.residues.push_back(join(x, y));
        }
        return both;
    }
};

/// A unit of this order modulo a power m of the prime p, for an order that divides p − 1.
inline Wide rootOfUnity(int order, int p, int m) {
    Wide root = 1;
    for (int x = 2; orderModuloPrime(static_cast<int>(root), p) != order; ++x)
        root = raised(x, m / p * ((p - 1) / order), m);
    return root;
}

/// root, root², … modulo m, up to and including 1.
inline ResidueSet powersOf(Wide root, int m) {
    ResidueSet powers{m, {reduced(root, m)}};
    while (powers.residues.back() != 1 % m)
        powers.residues.push_back(reduced(powers.residues.back() * root, m));
    return powers;
}

/// The g for which b = 1 + g·sum is a power of `root` other than 1, modulo m. Those powers must be 1 modulo
/// gcd(sum, m).
inline ResidueSet multipliersToRoots(Wide root, Wide sum, int m) {
    const auto common = static_cast<int>(std::gcd<Wide>(sum, m));
    ResidueSet found = powersOf(root, m);
    found.residues.pop_back();
    found.period = m / common;
    const Wide inverse = divided(1, sum / common, found.period);
    for (int& b : found.residues)
        b = reduced((b - 1) / common * inverse, found.period);
    return found;
}

} // namespace skew::closed
