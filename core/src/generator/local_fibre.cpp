// If (u, e) takes φ to x ↦ u⁻¹·φ^e(ux), then it takes α = φ′ to x ↦ e⁻¹·α^u(ex). So a pair that keeps α
// permutes α's lifts, and the (u, 1) with u ≡ 1 (mod d) always do. Here u is a unit modulo dq, e is a unit
// modulo r, and d is the order of α.
#include "generator/local_fibre.hpp"

#include "arithmetic/units.hpp"
#include "support/bounded_cache.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>

namespace skew {
namespace {

/// How many of some sorted values are below one of them. The search has no branch for the processor to guess.
std::size_t countBelow(std::span<const int> values, int one) {
    std::size_t below = 0;
    for (std::size_t count = values.size(); count > 1; count -= count / 2)
        below += values[below + count / 2 - 1] < one ? count / 2 : 0;
    return below;
}

/// The lifts sorted by φ(d), then φ(1), φ(2), …, so that the image of one under (u, e) is found from a few
/// values.
class SortedLifts {
public:
    SortedLifts(const Lifts& lifts, const LiftPowers& powers) : powers_(powers) {
        sorted_.reserve(lifts.size());
        for (int i = 0; i < lifts.size(); ++i)
            sorted_.push_back(lifts[i]);
        std::ranges::sort(sorted_, [](Lift a, Lift b) {
            return a.back() != b.back() ? a.back() < b.back() : std::ranges::lexicographical_compare(a, b);
        });
        telling_.push_back(static_cast<int>(sorted_.front().size()) - 1);
        for (std::size_t i = 1; i < sorted_.size(); ++i) {
            const Lift a = sorted_[i - 1];
            if (a.back() != sorted_[i].back())
                continue;
            const auto x = static_cast<int>(std::ranges::mismatch(a, sorted_[i]).in1 - a.begin());
            const auto place = std::lower_bound(telling_.begin() + 1, telling_.end(), x);
            if (place == telling_.end() || *place != x)
                telling_.insert(place, x);
        }
        values_.reserve(telling_.size() * sorted_.size());
        for (const int x : telling_)
            for (const Lift lift : sorted_)
                values_.push_back(lift[x]);
        runs_.resize(values_.size(), 1);
        for (std::size_t place = 0; place < values_.size(); place += sorted_.size())
            for (std::size_t i = place + sorted_.size() - 1; i-- > place;)
                if (values_[i] == values_[i + 1] && (place == 0 || runs_[i - sorted_.size()] > 1))
                    runs_[i] += runs_[i + 1];
    }

    [[nodiscard]] int size() const { return static_cast<int>(sorted_.size()); }
    [[nodiscard]] Lift operator[](int i) const { return sorted_[i]; }

    [[nodiscard]] bool shareAMultiplier() const { return telling_.size() > 1; }

    struct Move {
        int u;
        int inverse;
        int e;
    };

    [[nodiscard]] Move move(int u, int e) const { return {u, inverseModulo(u, powers_.group().value()), e}; }

    /// The number of x ↦ u⁻¹·φ^e(ux), which a theorem puts among the lifts.
    [[nodiscard]] int moved(Lift phi, const Move& move) const {
        const Modulus& group = powers_.group();
        std::size_t first = 0;
        std::size_t count = sorted_.size();
        for (std::size_t i = 0; count > 1; ++i) {
            const std::span values = std::span(values_).subspan(i * sorted_.size() + first, count);
            if (values.front() == values.back())
                continue;
            const int image =
                i == 0 ? powers_.applyToKernel(phi, move.e)
                       : group.multiply(move.inverse,
                                        powers_.apply(phi, move.e, group.multiply(move.u, telling_[i])));
            const std::size_t below = countBelow(values, image);
            count = runs_[i * sorted_.size() + first + below];
            first += below;
        }
        assert(count == 1);
        return static_cast<int>(first);
    }

private:
    const LiftPowers& powers_;
    std::vector<Lift> sorted_;
    std::vector<int> telling_; // d, and the points at which two lifts that agree there first differ
    std::vector<int> values_;  // of all lifts at the first of those points, then at the second, …
    std::vector<int> runs_;    // beside each value: how many lifts from this one on agree up to that point
};

} // namespace

LocalFibre::LocalFibre(const Tower& tower, int q, const Control& control)
    : representatives(tower.frame().d(), 0) {
    const Frame& frame = tower.frame();
    const int d = frame.d();
    const Lifts all = tower.lifts(q, control);
    if (all.size() == 0)
        return;
    const LiftPowers powers(frame, d * q);
    const SortedLifts lifts(all, powers);

    ShortList<SortedLifts::Move, mostPrimes + 1> conjugations;
    if (lifts.shareAMultiplier()) // conjugation keeps it
        for (const int u : unitGenerators(d * q, d))
            conjugations.push_back(lifts.move(u, 1));

    std::vector<int> orbitOf(lifts.size(), -1);
    std::vector<int> orbit;
    std::vector<int> firsts;
    orbit.reserve(lifts.size());
    firsts.reserve(lifts.size());
    orbits.reserve(lifts.size());
    for (int first = 0; first < lifts.size(); ++first) {
        if (orbitOf[first] >= 0)
            continue;
        orbitOf[first] = static_cast<int>(firsts.size());
        orbit.assign(1, first);
        for (std::size_t i = 0; i < orbit.size(); ++i) {
            control.checkpoint();
            for (const SortedLifts::Move& move : conjugations) {
                const int next = lifts.moved(lifts[orbit[i]], move);
                if (orbitOf[next] < 0) {
                    orbitOf[next] = static_cast<int>(firsts.size());
                    orbit.push_back(next);
                }
            }
        }
        unsigned fullPrimes = 0;
        for (std::size_t i = 0; i < tower.probes().size(); ++i)
            if (powers.apply(lifts[first], tower.probes()[i].e, 1) != 1)
                fullPrimes |= 1U << i;
        orbits.push_back({static_cast<int>(orbit.size()), fullPrimes});
        firsts.push_back(first);
    }
    orbits.shrink_to_fit();
    representatives = Lifts(d, firsts.size());
    for (const int first : firsts)
        representatives.add(lifts[first]);

    if (size() == 1) {
        moves.assign(tower.symmetries().size(), 0);
        return;
    }
    moves.reserve(tower.symmetries().size() * size());
    for (const Symmetry& symmetry : tower.symmetries()) {
        // (u, e) acts on α as (e, u), so the two parts of a symmetry of α change places.
        int u = symmetry.e;
        while (std::gcd(u, q) != 1)
            u += d;
        const SortedLifts::Move move = lifts.move(u, symmetry.u);
        for (int i = 0; i < size(); ++i) {
            control.checkpoint();
            moves.push_back(orbitOf[lifts.moved(representatives[i], move)]);
        }
    }
}

std::size_t LocalFibre::bytes() const {
    return heapBytes(representatives.storage()) + heapBytes(orbits) + heapBytes(moves);
}

} // namespace skew
