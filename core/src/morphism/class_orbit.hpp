// The class of a morphism φ, as the orbit of the pairs (u, e) acting by φ ↦ (x ↦ u⁻¹·φ^e(ux)).
//
// The units u that normalise ⟨φ⟩ form a subgroup. Each of its cosets gives one conjugate of ⟨φ⟩, and
// each unit e one generator of that conjugate, so a coset and an e name each member exactly once.
#pragma once

#include "arithmetic/sieve.hpp"
#include "morphism/affine_powers.hpp"
#include "morphism/cycle_table.hpp"
#include "support/once.hpp"

#include <skew/control.hpp>

#include <vector>

namespace skew {

/// A pair (u, e) that takes φ to itself.
struct Symmetry {
    int u;
    int e;
};

/// Generators of the stabiliser of φ.
std::vector<Symmetry> stabiliserOf(const Morphism& phi, const Control& control);

/// Threads may share it.
class ClassOrbit {
public:
    struct Member {
        int coset;
        int e;
    };

    /// About linear in the order and the kernel index.
    ClassOrbit(const Morphism& phi, const Control& control);

    [[nodiscard]] const Morphism& origin() const { return origin_; }
    [[nodiscard]] const Modulus& group() const { return powers_.group(); }

    /// Those of φ, and of φ′. The first call writes them out.
    [[nodiscard]] const CycleTable& cycles() const {
        return cycles_.get([this] { return CycleTable(origin_); });
    }
    [[nodiscard]] const CycleTable& derivedCycles() const {
        return derivedCycles_.get([this] { return CycleTable(origin_.derived()); });
    }

    /// Generators of the stabiliser of φ.
    [[nodiscard]] std::vector<Symmetry> stabiliser() const;

    [[nodiscard]] int cosetCount() const { return static_cast<int>(cosets_.size()); }
    [[nodiscard]] int unit(int coset) const { return cosets_[coset].u; }

    /// By unit u, the member that (u, 1) gives, for a proper morphism. O(n).
    [[nodiscard]] std::vector<Member> conjugates() const;

    /// The image of a residue x under a member. Any e ≥ 0 will do, so this also gives powers. O(1).
    [[nodiscard]] int image(Member member, int x) const {
        const Coset& coset = cosets_[member.coset];
        const int point = group().multiply(coset.u, x);
        const int r = powers_.order();
        return group().multiply(
            coset.inverse, isLarge_ ? cycles().place(point).after(member.e)
                                    : powers_.place(point).after(member.e < r ? member.e : member.e % r));
    }

    /// The image of x under the derived morphism of a member, x ↦ e⁻¹·α^u(ex), given e⁻¹. O(1).
    [[nodiscard]] int derivedImage(Member member, int inverse, int x) const {
        const CycleTable& alpha = derivedCycles();
        const int point = alpha.group().multiply(member.e, x);
        return alpha.group().multiply(inverse, alpha.place(point).after(unit(member.coset)));
    }

    /// π(x) of a member, which is e⁻¹·α^(ux)(e). O(log r).
    [[nodiscard]] int power(Member member, int x) const;

    /// φ(1..d) and π(0..d−1) of a member.
    struct Tables {
        std::vector<int> prefix;
        std::vector<int> powers;
    };

    /// O(d), in the memory that `tables` has.
    void write(Member member, Tables& tables) const;

    /// The member as a value. O(d).
    [[nodiscard]] Morphism morphism(Member member) const;

    /// The values at 1 of the members of one coset, given the units e in increasing order.
    void firstImages(int coset, std::span<const int> exponents, std::span<int> images) const;

    /// The e for which φ^e(u) = u·h, that is, for which (u, e) takes 1 to h; or −1.
    [[nodiscard]] int exponentFor(int coset, int h) const {
        return logarithms_.get([this] { return logarithmsOfCosets(); })
            .find(coset, group().multiply(unit(coset), h));
    }

    /// The member with the least image list. At worst linear in the size of the class.
    [[nodiscard]] Morphism least(const Control& control) const;

private:
    struct Coset {
        int u;
        int inverse;
    };

    void addGenerator(int generator, const Logarithms& ofOne, const Control& control);
    bool normalises(Coset candidate, const Logarithms& ofOne);
    [[nodiscard]] Logarithms logarithmsOfCosets() const;
    void computeFirstImages(int coset, std::span<const int> exponents, std::span<int> images) const;

    /// A proper member (u, e), from the places of u under φ and of e under φ′.
    template <class PlaceOfU, class PlaceOfE>
    void write(Member member, PlaceOfU ofU, PlaceOfE ofE, Tables& tables) const;
    [[nodiscard]] Morphism morphismOf(Tables tables) const;
    [[nodiscard]] std::vector<Member> withLeastFirstImage(const Control& control) const;

    Morphism origin_;
    AffinePowers powers_;
    std::vector<Coset> cosets_;
    ShortList<Symmetry, mostPrimes + 1> stabiliser_; // of a proper morphism

    /// Whether it has enough members to repay writing out cycles(). If not, they come from AffinePowers.
    bool isLarge_ = false;
    Once<Logarithms> logarithms_;
    Once<CycleTable> cycles_;
    Once<CycleTable> derivedCycles_;
};

} // namespace skew
