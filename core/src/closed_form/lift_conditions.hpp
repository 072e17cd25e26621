// What α on Z_r asks of a lift (N, a, g). The parameters of α have the index 0, and E = 1 − α(1) modulo r.
// A triple derives to α exactly when
//   b·a₀ ≡ 1 (mod N₀),   a·(1 − [E]_b) ≡ 1 (mod N),   and r is the least x > 0 with [x]_b ≡ 0 (mod N).
// So each prime power of N can be chosen alone. A prime is *bound* if it divides N₀, and otherwise *free*.
#pragma once

#include "closed_form/residues.hpp"

#include <skew/internal/closed_form.hpp>

namespace skew::closed {

/// A twist a modulo a part of N, and the g that go with it: those that are `g` modulo `period`.
struct TwistChoice {
    int twist = 0;
    int g = 0;
    int period = 1;
};

struct LiftConditions {
    explicit LiftConditions(const ClosedForm& alpha);

    /// The choices modulo the power q of a bound prime p in N, for a multiple M of `leastStep`. They are
    /// at most √q.
    [[nodiscard]] std::vector<TwistChoice> boundChoices(int p, int q, Wide step) const;

    /// The greatest order that the power of a free prime in N can give to a lift, which the others divide.
    /// It is 0 if there is no lift with that part.
    [[nodiscard]] int freeOrder(const PrimePower& part, int step) const;

    Triple lower;                  ///< of α
    int shift;                     ///< E
    std::vector<PrimePower> bound; ///< the factors of N₀
    int leastStep = 1;             ///< D, the order of b₀ modulo the primes of N₀, which divides every M
    std::vector<PrimePower> missing; ///< the factors of r that a free prime must give to the order
};

} // namespace skew::closed
