// Each case is a row of the table of S and T in docs/closed-form.md, split by the orders r and d. Valuations
// at p are capped at k. Those of a − 1 and b − 1 are α and β, and b − 1 = g·[M]_a ties them together.
#include "closed_form/local_types.hpp"

#include <algorithm>
#include <array>

namespace skew::closed {
namespace {

class LocalTable {
public:
    LocalTable(std::vector<LocalType>& types, int p, int k, int m) : types_(types), p_(p), k_(k), m_(m) {
        for (int j = 1; j <= k; ++j)
            powers_[j] = powers_[j - 1] * p;
    }

    /// a ≢ 1 and b ≡ 1 modulo p. Here a is a root of unity times a unit that is 1 to the valuation s, so
    /// a^M − 1 and b − 1 have the valuation s + m. And e is a unit, as a − 1 is.
    void addRootsA() {
        for (int s = 1; s <= k_; ++s)
            add({Root::A, powers_[k_], powers_[k_ - s], 1}, 0, s + m_, units(k_) * units(k_ - s));
    }

    /// a ≡ 1 and b ≢ 1 modulo p, which does not divide M, so that b determines g. With p^j in the order of b,
    /// [e]_b has the valuation k − j + v, where v is that of e; and this is α.
    void addRootsB() {
        for (int j = 0; j < k_; ++j) {
            for (int v = 0; v <= j; ++v)
                add({Root::B, powers_[j], powers_[j - v], v < j ? powers_[v] : 0}, k_ - j + v, 0,
                    units(j) * units(j - v));
        }
    }

    /// a ≡ b ≡ 1 modulo p, or modulo 4 for p = 2. Then β = m, and e has the valuation α.
    void addUnipotent(int leastAlpha) {
        for (int alpha = leastAlpha; alpha <= k_; ++alpha)
            add({Root::None, powers_[k_], powers_[k_ - alpha], partOfE(alpha, alpha)}, alpha, m_,
                units(k_) * units(k_ - alpha));
    }

    /// a ≡ 3 (mod 4), with u the valuation of a + 1. Then β = u + m − 1, and e has the valuation 1.
    void addNegativeA() {
        for (int u = 2; u <= k_; ++u)
            add({Root::None, powers_[k_], std::max(powers_[k_ - u], 2), 2}, 1, u + m_ - 1,
                units(k_) * units(k_ - u));
    }

    /// a ≡ 1 and b ≡ 3 (mod 4), for m = 1, with u the valuation of b + 1. Each b comes from two g, and
    /// [2j]_b = (b + 1)·[j]_(b²) gives the order and e.
    void addNegativeB() {
        for (int u = 2; u <= k_; ++u) {
            for (int alpha = u; alpha <= k_; ++alpha) {
                add({Root::None, powers_[1 + k_ - u], powers_[k_ - alpha], partOfE(alpha, 1 + alpha - u)},
                    alpha, 1, 2 * units(k_ - u) * units(k_ - alpha));
            }
        }
    }

private:
    /// totient(p^j), which is also how many residues modulo p^k have the valuation k − j.
    [[nodiscard]] std::int64_t units(int j) const { return j == 0 ? 1 : powers_[j] - powers_[j - 1]; }

    /// p^v, or 0 if a − 1 vanishes.
    [[nodiscard]] int partOfE(int alpha, int v) const { return alpha < k_ ? powers_[v] : 0; }

    void add(LocalType type, int alpha, int beta, std::int64_t triples) {
        for (int reached = 0; reached < k_; ++type.complexity)
            reached += type.complexity % 2 == 0 ? alpha : beta;
        const auto totient = [this](std::int64_t power) { return power - power / p_; };
        type.triples = triples;
        type.classes = triples / (totient(type.order) * totient(type.kernelIndex));
        types_.push_back(type);
    }

    std::vector<LocalType>& types_;
    int p_;
    int k_;
    int m_;
    std::array<int, 31> powers_{1}; // of p, up to p^k
};

} // namespace

void addLocalTypes(std::vector<LocalType>& types, int p, int k, int m) {
    LocalTable table(types, p, k, m);
    if (p != 2) {
        table.addRootsA();
        if (m == 0)
            table.addRootsB();
        else
            table.addUnipotent(1);
    } else if (m > 0) { // for an odd M, b would be even
        table.addNegativeA();
        if (m == 1 && k > 1)
            table.addNegativeB();
        else
            table.addUnipotent(std::min(k, 2));
    }
}

} // namespace skew::closed
