// The number of triples of Z_n. For each p^k exactly dividing N, let v be the valuation of the residue that p
// prescribes for e, or ∞ if that is 0. Let E be the formal product of the p^v, with v = ∞ at other primes.
// Then
//     Skew(n) = Σ over N and the v   Π over p dividing N   (S + T·(gcd(p − 1, E) − 1)),
// with the S and T of docs/closed-form.md. The factor of p depends on smaller primes only through
// gcd(p − 1, M) and gcd(p − 1, E), so the primes are taken in increasing order, and like terms are merged.
#include <skew/internal/closed_form.hpp>

#include "closed_form/residues.hpp"

#include <map>
#include <numeric>

namespace skew {

using closed::Wide;

namespace {

/// The factor of one prime p of N.
struct LocalWeights {
    int p;
    int k;      // the exponent of p in N; a valuation v = k stands for ∞
    int inStep; // its exponent in M

    [[nodiscard]] Wide power(int j) const { return raised(Number{p}, j).numerator; }
    [[nodiscard]] Wide units(int j) const { return j == 0 ? 1 : power(j - 1) * (p - 1); }

    /// W(j, v): how many residues modulo p^j have the valuation v.
    [[nodiscard]] Wide withValuation(int j, int v) const { return v == k ? 1 : v < j ? units(j - v) : 0; }

    /// S, where `roots` is gcd(M, p − 1).
    [[nodiscard]] Wide s(int v, int roots) const {
        if (v == 0)
            return units(k) * (roots - 1) * power(k - 1);
        if (inStep == 0)
            return 0;
        if (p != 2 || inStep >= 2 || k == 1)
            return units(k) * withValuation(k, v);
        Wide total = v == 1 ? units(k) * withValuation(k, 1) : 0; // a ≡ 3 (mod 4)
        for (int u = 2; u <= k; ++u) {                            // b ≡ 3 (mod 4)
            if (v == k || v + u - 1 < k)
                total += 2 * units(k - u) * withValuation(k, v == k ? k : v + u - 1);
        }
        return total;
    }

    [[nodiscard]] Wide t(int v) const {
        Wide total = 0;
        for (int j = 0; j < k && inStep == 0; ++j)
            total += units(j) * withValuation(j, v);
        return total;
    }
};

} // namespace

Wide countTriples(int n) {
    const std::vector<PrimePower> factors = factorise(n);
    // later[i] is the least common multiple of p − 1 for the primes from the i-th on.
    std::vector<int> later(factors.size() + 1, 1);
    for (std::size_t i = factors.size(); i-- > 0;)
        later[i] = std::lcm(later[i + 1], factors[i].prime - 1);

    using Terms = std::map<std::pair<int, int>, Wide>; // by the gcd of M, and of E, with later[i]
    Terms terms{{{std::gcd(n, later[0]), later[0]}, 1}};
    for (std::size_t i = 0; i < factors.size(); ++i) {
        const auto [p, exponent, whole] = factors[i];
        const auto capped = [&, prime = p](int x, Wide most) {
            const int part = closed::primePart(x, prime);
            return std::gcd(x / part * static_cast<int>(std::min<Wide>(part, most)), later[i + 1]);
        };
        Terms next;
        for (const auto& [known, weight] : terms) {
            const auto [step, e] = known;
            next[{std::gcd(step, later[i + 1]), std::gcd(e, later[i + 1])}] += weight; // p does not divide N
            for (int k = 1; k <= exponent; ++k) {
                const LocalWeights local{p, k, exponent - k};
                for (int v = 0; v <= k; ++v) {
                    const Wide ways =
                        local.s(v, std::gcd(step, p - 1)) + local.t(v) * (std::gcd(e, p - 1) - 1);
                    if (ways > 0) {
                        next[{capped(step, local.power(local.inStep)),
                              capped(e, v == k ? e : local.power(v))}] += weight * ways;
                    }
                }
            }
        }
        terms = std::move(next);
    }
    return terms.begin()->second;
}

} // namespace skew
