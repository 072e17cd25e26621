// Proposition 5.1, solved for h. With h = h0 + w, where h0 = A(1) and w is in ⟨d⟩, Equation (1) reads
// φ(x) = base(x) + x·w. O3 holds exactly if φβ = βφ and φ^m(1) = β(1) (docs/algorithm.md), and for each
// kernel multiplier s those are linear congruences in w. Candidate::o1 to o3 in construct/ test one h.
#include "generator/odd_step.hpp"

#include "arithmetic/progression.hpp"

namespace skew {

OddStep::OddStep(const Frame& frame, int m)
    : m_(m), betaFrame_(frame.powerFrame(m)), cycleOfH_(betaFrame_.cycle(frame.quotient[1])) {
    const Modulus divisor(m);
    const Modulus length(static_cast<int>(cycleOfH_.size()));
    exponents_.reserve(frame.d());
    for (const int power : frame.power)
        exponents_.push_back(Laps::of(divisor.quotient(power - 1), length));
}

Lifts OddStep::lift(const Frame& frame, const Lifts& betas, int k, std::span<const int> multipliers,
                    const Control& control) const {
    const int d = frame.d();
    const LiftPowers powers(frame, d * k);
    const Modulus group = powers.group();
    Displacements fromH(cycleOfH_);
    std::vector<int> tables(2 * (d + std::size_t{1}));
    const std::span base = std::span(tables).first(d + 1);
    const std::span phi = std::span(tables).last(d + 1);
    Lifts lifts(d, betas.size() + multipliers.size());

    const int h0 = frame.quotient[1]; // O1
    for (int i = 0; i < betas.size(); ++i) {
        control.checkpoint();
        const Lift beta = betas[i];
        fromH.load(beta);
        std::int64_t sum = 0;
        for (int x = 0; x < d; ++x)
            base[x + 1] = group.reduce(sum += h0 + fromH.after(exponents_[x]));

        // O3, φ^m = β, holds exactly if φ commutes with β and φ^m(1) = β(1). The first is linear in w.
        const std::int64_t baseMultiplier = base[d] / d;
        Progression commuting(group, d);
        bool possible = true;
        for (int x = 1; x < d && possible; ++x) {
            const int betaModD = betaFrame_.quotient[x];
            const std::int64_t baseOfBeta = base[betaModD] + baseMultiplier * (beta[x] - betaModD);
            const int betaOfBase = base[x] + beta[frame.quotient[x]] - frame.quotient[x];
            possible = commuting.require(beta[x] - x, betaOfBase - baseOfBeta);
        }
        if (!possible)
            continue;

        const auto build = [&](int w) -> Lift {
            for (int x = 1; x <= d; ++x)
                phi[x] = group.reduce(base[x] + std::int64_t{x} * w);
            return phi;
        };
        for (const int s : multipliers) {
            Progression shifts = commuting;
            if (!shifts.require(d, d * s - base[d]))
                continue;
            control.checkpoint();

            // With s fixed, φ^m(1) is affine in w: two values of it solve the second for the t-th w.
            const int count = group.value() / shifts.step();
            const auto imageOfOne = [&](int t) {
                return powers.apply(base, m_, 1, shifts.first() + t * shifts.step());
            };
            const int atFirst = imageOfOne(0);
            Progression solutions(group, 1);
            if (solutions.require(count > 1 ? imageOfOne(1) - atFirst : 0, beta[1] - atFirst))
                for (int t = solutions.first(); t < count; t += solutions.step())
                    lifts.add(build(shifts.first() + t * shifts.step()));
        }
    }
    return lifts;
}

} // namespace skew
