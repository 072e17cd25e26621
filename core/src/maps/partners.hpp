// The dessins (φ, ψ) on K_(m,n) whose φ lies in one class.
//
// With φ* for x ↦ −φ⁻¹(−x), two morphisms are a pair exactly when ψ modulo ord φ is (φ′)*, and ψ′ is φ*
// modulo ord ψ. Other generators a^u and b^v, for units u modulo m and v modulo n, change the pair to
//
//   x ↦ u⁻¹·φ^v(ux)   and   x ↦ v⁻¹·ψ^u(vx).
//
// That reaches every member of φ's class. So partners are sought for member 1 alone, and moved to the others.
#pragma once

#include "catalogue/members.hpp"
#include "maps/bicyclic.hpp"

#include <skew/dessins.hpp>

namespace skew {

/// φ*.
Morphism starOf(const Morphism& phi);

/// The u and v of a change of generators.
struct Change {
    int u;
    int v;
};

/// A group of changes acting on one morphism.
struct ChangeOrbit {
    std::vector<std::int64_t> numbers; ///< of the members that it reaches
    std::vector<Change> changes;       ///< one that leads to each
    std::vector<Change> stabiliser;    ///< generators of those that keep the morphism
};

/// What does not depend on φ. Threads may share it.
class CompleteGraph {
public:
    CompleteGraph(Catalogue& source, int blacks, int whites, const Control& outer);

    /// The classes of Z_m whose order divides n, in label order.
    [[nodiscard]] std::vector<MorphismClass> classesOfPhi() const;

    [[nodiscard]] ChangeOrbit orbit(std::span<const Change> generators,
                                    const std::function<std::int64_t(Change)>& numberAfter) const;

    /// A class of Z_n whose order divides m.
    struct Candidate {
        MorphismClass morphismClass;
        Morphism derived;
    };

    Catalogue& catalogue;
    int m;
    int n;
    Control control;
    std::vector<SharedPrime> primes;
    std::vector<Candidate> candidates;
};

/// The partners of member 1 of φ's class that lie in one class of Z_n.
struct Pairing {
    struct Partner {
        ClassOrbit::Member member;
        std::int64_t number;
        std::int64_t least = 0; ///< the least number that changes which keep φ lead to
    };

    ClassLabel classOfPsi;
    std::shared_ptr<const Members> members;
    bool reflexible;
    std::vector<Partner> partners; ///< by number
};

class Partners {
public:
    /// The graph must outlive it. With `only`, other classes of ψ are left out.
    Partners(const CompleteGraph& graph, const MorphismClass& classOfPhi,
             std::optional<ClassLabel> only = {});

    /// In label order. None is empty.
    [[nodiscard]] const std::vector<Pairing>& pairings() const { return pairings_; }
    [[nodiscard]] const Members& members() const { return *members_; }

    /// The group of member 1 and a partner. It lives no longer than this object.
    [[nodiscard]] auto group(const Pairing& pairing, ClassOrbit::Member partner) const {
        // ψ*^x(y) = −ψ^(−x)(−y), and the partner is v⁻¹·ψ₁^e(vx) for member 1 of its class, ψ₁.
        const ClassOrbit& orbit = pairing.members->orbit();
        const int back = orbit.origin().order() - partner.e;
        const auto swap = [&phi = members_->orbit().cycles(), &orbit, partner, back, n = graph_.n](int y,
                                                                                                   int x) {
            const int image = y == 0 ? 0 : n - orbit.image({partner.coset, back * x}, n - y);
            return Word{phi.place(x).after(y), image};
        };
        return BicyclicGroup(graph_.m, graph_.n, graph_.primes, swap);
    }

    /// Appends the dessins of one member of φ's class, in label order.
    void addDessins(std::int64_t member, std::vector<Dessin>& dessins) const;

private:
    [[nodiscard]] std::vector<Change> stabiliserOfPhi() const;
    void sortIntoClasses(Pairing& pairing, std::span<const Change> stabiliser) const;

    const CompleteGraph& graph_;
    ClassLabel classOfPhi_;
    std::shared_ptr<const Members> members_; // null if there is no pairing
    std::vector<Pairing> pairings_;
};

} // namespace skew
