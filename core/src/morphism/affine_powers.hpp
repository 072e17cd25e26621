// Any power of a morphism at any point, and its inverse problem, without writing out the cycles.
//
// φ permutes the cosets of its kernel ⟨d⟩, and φ(x + y) = φ(x) + s·y for y in the kernel. Take a cycle of ℓ
// cosets, and one lap p₀, p₁ = φ(p₀), … round it. A point there is φ^i(p₀ + y) = p_i + s^i·y, and a whole
// lap takes y to t·y + c, where t = s^ℓ and c = p_ℓ − p₀. So q laps add N(q)·δ to y, where
//
//   δ = (t − 1)·y + c,   N(q) = 1 + t + … + t^(q−1).
#pragma once

#include "arithmetic/modulus.hpp"

#include <skew/morphism.hpp>

#include <span>
#include <vector>

namespace skew {

// Place::after() multiplies three residues before it reduces them.
static_assert(maxModulus < 1 << 21);

class AffinePowers {
    struct Stop {
        int point; // p_i
        int scale; // s^i
    };

public:
    /// A point within its cycle.
    struct Place {
        Modulus group;
        Modulus length; ///< ℓ
        const Stop* lap;
        const int* sums; ///< N
        int position;    ///< i
        int offset;      ///< y
        int drift;       ///< δ

        /// φ^e of the point, for e below the order.
        [[nodiscard]] int after(int e) const {
            const int laps = length.quotient(position + e);
            const Stop stop = lap[position + e - laps * length.value()];
            return group.reduce(stop.point + stop.scale * (offset + std::int64_t{sums[laps]} * drift));
        }
    };

    /// O(d + r) for each length ℓ that occurs.
    explicit AffinePowers(const Morphism& phi);

    [[nodiscard]] const Modulus& group() const { return group_; }
    [[nodiscard]] int order() const { return order_; }

    [[nodiscard]] Place place(int x) const {
        const Coset& coset = cosetOf(x);
        const Length& length = lengths_[coset.length];
        const int y = offsetOf(x, coset);
        return {group_,
                length.steps,
                &stops_[coset.start],
                &sums_[length.firstSum],
                coset.position,
                y,
                group_.reduce(std::int64_t{length.growth} * y + coset.drift)};
    }

private:
    friend class Logarithms;

    struct Coset {
        int start = -1; // of its lap, in stops_
        int position = 0;
        int unscale = 1; // s^(−i)
        int drift = 0;   // c
        int length = 0;  // in lengths_
    };

    /// What all laps of one length share.
    struct Length {
        Modulus steps;
        int growth; // t − 1
        int firstSum;
    };

    [[nodiscard]] const Coset& cosetOf(int x) const {
        return cosets_[x - index_.quotient(x) * index_.value()];
    }

    [[nodiscard]] int offsetOf(int x, const Coset& coset) const {
        return group_.multiply(x - stops_[coset.start + coset.position].point, coset.unscale);
    }

    /// Its place in lengths_, where it is added if it is new.
    int findLength(int steps, int t);

    Modulus group_;
    Modulus index_;
    int order_;
    std::vector<Coset> cosets_;
    std::vector<Stop> stops_; // lap after lap
    std::vector<Length> lengths_;
    std::vector<int> sums_;
};

/// Solves φ^e(u) = x for e, at some units u. That is N(q)·δ = y′ − y, so N(q) is known modulo n/gcd(δ, n).
/// The cycle of a unit has the length r, so that leaves one q, which a table gives.
class Logarithms {
public:
    /// O(log n) for each unit, and O(n/d) for each gcd that occurs. `powers` must outlive it.
    Logarithms(const AffinePowers& powers, std::span<const int> units);

    /// The e below the order that takes the i-th unit to x, or −1.
    [[nodiscard]] int find(int i, int x) const {
        const Unit& unit = units_[i];
        const AffinePowers::Coset& coset = powers_.cosetOf(x);
        if (coset.start != unit.start)
            return -1;
        const Table& table = tables_[unit.table];
        const int moved = powers_.group_.add(powers_.offsetOf(x, coset), unit.minusOffset);
        const int multiple = table.divisor.quotient(moved);
        if (multiple * table.divisor.value() != moved)
            return -1;
        const int steps = table.steps[table.period.multiply(multiple, unit.inverse)];
        const int e = steps + coset.position - unit.position;
        return steps < 0 ? -1 : e + (e < 0 ? powers_.order_ : 0);
    }

private:
    struct Unit {
        int start;
        int position;
        int minusOffset;
        int inverse; // of δ/divisor, modulo the period
        int table;
    };

    struct Table {
        Modulus divisor;        // gcd(δ, n)
        Modulus period;         // n/divisor
        std::vector<int> steps; // by N(q): q·ℓ, or −1
    };

    const AffinePowers& powers_;
    std::vector<Unit> units_;
    std::vector<Table> tables_;
};

} // namespace skew
