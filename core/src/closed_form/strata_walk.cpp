// Lists the triples of chosen strata that have one N. The letters are those of closed_form.hpp,
// and S = [M]_a.
//
// As b − 1 = g·S with a unit g, the twist a alone fixes the kernel index and the complexity. Modulo each p^k
// of N, a is a root of unity of some order o, times a unit that is 1 to some valuation s. Those o and s, its
// *pattern*, fix both numbers and the orders r that some g gives. So one a of each pattern is tried, and the
// patterns that pass are gone through as arithmetic progressions. The g for which the order divides r are
// progressions too, since b is then a root of unity modulo a known power of each prime.
#include "closed_form/residue_sets.hpp"
#include "closed_form/strata.hpp"

#include <algorithm>
#include <map>
#include <numeric>

namespace skew {
namespace {

using closed::ResidueSet;
using closed::Wide;

/// Visits each number of an interval that is in some set, in increasing order, until `visit` is false.
bool forEachInSets(const std::vector<ResidueSet>& sets, Interval within,
                   const std::function<bool(int)>& visit) {
    std::vector<std::pair<Wide, int>> heap; // the next number of each progression, and its step
    for (const ResidueSet& set : sets) {
        for (const int residue : set.residues)
            heap.emplace_back(within.first + closed::reduced(residue - within.first, set.period), set.period);
    }
    std::ranges::make_heap(heap, std::greater());
    for (Wide last = within.first - 1; !heap.empty() && heap.front().first <= within.last;) {
        std::ranges::pop_heap(heap, std::greater());
        auto& [x, step] = heap.back();
        if (x != last && !visit(static_cast<int>(x)))
            return false;
        last = x;
        x += step;
        std::ranges::push_heap(heap, std::greater());
    }
    return true;
}

/// A prime power of N, with a root of unity of the largest order that is prime to p; or −1 for p = 2.
struct RootedPower : PrimePower {
    int rootOrder = 1;
    Wide root = 1;

    explicit RootedPower(const PrimePower& factor) : PrimePower(factor) {
        if (prime == 2) {
            rootOrder = value == 2 ? 1 : 2;
            root = value - 1;
            return;
        }
        rootOrder = prime - 1;
        root = closed::rootOfUnity(rootOrder, prime, value);
    }

    [[nodiscard]] Wide rootOfOrder(int o) const { return closed::raised(root, rootOrder / o, value); }
};

class ChoiceWalk {
public:
    ChoiceWalk(const TripleChoice& choice, const Control& control,
               const std::function<bool(const std::optional<ClosedForm>&)>& visit)
        : choice_(choice), control_(control), visit_(visit), size_(choice.commutatorOrder),
          step_(choice.n / size_), factors_(factorise(size_)), powers_(factors_.begin(), factors_.end()) {
        for (const Stratum& stratum : choice.strata) {
            orders_[{stratum.kernelIndex, stratum.complexity}].push_back(stratum.order);
            kernelIndices_ = std::lcm(kernelIndices_, stratum.kernelIndex);
        }
        for (auto& [key, orders] : orders_)
            std::ranges::sort(orders, std::greater());
    }

    bool run() {
        constexpr Wide fewTwists = 16; // which are sooner tried than the patterns
        Wide twists = 0;
        for (const Interval& interval : choice_.twists)
            twists += interval.last - interval.first + 1;
        std::vector<ResidueSet> sets;
        std::vector<Pattern> chosen;
        if (twists <= fewTwists)
            sets.emplace_back();
        else
            addPatterns(chosen, sets);
        return std::ranges::all_of(choice_.twists, [&](const Interval& interval) {
            return forEachInSets(sets, interval, [this](int twist) { return visitTwist(twist); });
        });
    }

private:
    /// At one prime: the order o of the root of unity, and the power of p modulo which a is that root.
    struct Pattern {
        int rootOrder;
        int modulus;
    };

    /// At one prime: b is a root of unity other than 1, of an order dividing `rootOrder`, modulo `modulus`.
    /// The modulus is 1 if every g gives the same local order.
    using Bound = Pattern;

    /// Extends the patterns of the first primes in every way, and adds the twists of those that pass.
    void addPatterns(std::vector<Pattern>& chosen, std::vector<ResidueSet>& sets,
                     const ResidueSet& sample = {}, int kernelIndex = 1) const {
        control_.checkpoint();
        if (chosen.size() == powers_.size()) {
            const int twist = closed::positive(sample.residues.front(), size_);
            const Wide sum = geometricSum(step_, twist, size_);
            if (std::ranges::any_of(ordersFor(twist, sum, kernelIndex),
                                    [&](int order) { return boundsFor(twist, sum, order).has_value(); }))
                sets.push_back(twistsWith(chosen));
            return;
        }
        const RootedPower& power = powers_[chosen.size()];
        for (const int o : divisors(std::gcd(step_, power.rootOrder))) {
            const Wide root = power.rootOfOrder(o);
            for (int modulus = power.value; modulus >= (power.value % 4 == 0 ? 4 : power.prime);
                 modulus /= power.prime) {
                const int local = std::lcm(o, power.value / modulus);
                if (kernelIndices_ % local != 0)
                    break;
                chosen.push_back({o, modulus});
                addPatterns(chosen, sets,
                            sample.meet({power.value, {closed::reduced(root * (1 + modulus), power.value)}}),
                            std::lcm(kernelIndex, local));
                chosen.pop_back();
            }
        }
    }

    [[nodiscard]] ResidueSet twistsWith(const std::vector<Pattern>& patterns) const {
        ResidueSet all;
        for (std::size_t i = 0; i < patterns.size(); ++i) {
            const auto [o, modulus] = patterns[i];
            const Wide root = powers_[i].rootOfOrder(o);
            ResidueSet local{modulus, {}};
            for (Wide j = 1, x = root % modulus; j <= o; ++j, x = x * root % modulus) {
                if (std::gcd(j, o) == 1)
                    local.residues.push_back(static_cast<int>(x));
            }
            all = all.meet(local);
        }
        return all;
    }

    /// The orders of the chosen strata that have the kernel index and the complexity of a twist, decreasing.
    [[nodiscard]] std::span<const int> ordersFor(int twist, Wide sum, int kernelIndex) const {
        int complexity = 0;
        for (Wide rest = size_; rest > 1; ++complexity)
            rest /= std::gcd(rest, complexity % 2 == 0 ? Wide{twist} - 1 : sum);
        const auto found = orders_.find({kernelIndex, complexity});
        return found != orders_.end() ? std::span<const int>(found->second) : std::span<const int>();
    }

    /// What b must be at each prime for the order to divide r; or nothing if no g gives r itself. The cases
    /// are those of local_types.cpp. A larger local order only makes condition 3 easier, so each is taken as
    /// large as r allows.
    [[nodiscard]] std::optional<std::vector<Bound>> boundsFor(int twist, Wide sum, int order) const {
        std::vector<Bound> bounds;
        int reached = 1;
        int forRoots = order; // the order of b modulo a prime must divide both r and e
        for (const RootedPower& power : powers_) {
            const int p = power.prime;
            int local = power.value;
            Bound bound{1, 1};
            if (sum % (power.value % 4 == 0 ? 4 : p) != 0) {
                local = std::gcd(order, power.value / p);
                bound = {p == 2 ? std::gcd(order, 2) : std::gcd(forRoots, p - 1),
                         power.value / local * (p == 2 && local > 1 ? 2 : 1)};
                if (bound.rootOrder == 1 || (twist - 1) % bound.modulus != 0)
                    return std::nullopt;
            }
            if ((twist - 1) % power.value != 0) {
                const int partOfE = closed::primePart(twist - 1, p) / (power.value / local);
                forRoots /= std::max(closed::primePart(forRoots, p) / partOfE, 1);
            }
            reached = std::lcm(reached, std::lcm(local, bound.rootOrder));
            bounds.push_back(bound);
        }
        return reached == order ? std::optional(std::move(bounds)) : std::nullopt;
    }

    /// The g that keep b within some bounds.
    [[nodiscard]] ResidueSet gsWithin(const std::vector<Bound>& bounds, Wide sum) const {
        ResidueSet all;
        for (std::size_t i = 0; i < bounds.size(); ++i) {
            const auto [o, modulus] = bounds[i];
            if (sum % modulus != 0)
                all = all.meet(closed::multipliersToRoots(powers_[i].rootOfOrder(o), sum, modulus));
        }
        return all;
    }

    bool visitTwist(int twist) {
        control_.checkpoint();
        const Triple first{choice_.n, size_, twist};
        const int base = first.base();
        const auto meetsCondition2 = [base](const PrimePower& factor) { return base % factor.prime == 1; };
        if (!std::ranges::all_of(factors_, meetsCondition2) || !choice_.allowsTwist(twist))
            return visit_(std::nullopt);
        const Wide sum = geometricSum(step_, twist, size_);
        const std::span<const int> orders = ordersFor(twist, sum, orderOfUnit(twist, factors_));
        const auto visitG = [&](int g) {
            control_.checkpoint();
            const std::optional<ClosedForm> phi = ClosedForm::fromTriple({choice_.n, size_, twist, g});
            const bool passes = phi && std::ranges::binary_search(orders, phi->order(), std::greater());
            return visit_(passes ? phi : std::nullopt);
        };
        if (orders.empty())
            return visit_(std::nullopt);
        if (!choice_.firstImages)
            return visitOrders(twist, sum, orders, visitG);
        std::vector<int> gs;
        for (const int h : *choice_.firstImages) {
            const Wide z = closed::reduced(h - 1, choice_.n) / step_;
            gs.push_back(closed::positive(twist * geometricSum(z, base, size_), size_));
        }
        std::ranges::sort(gs);
        return std::ranges::all_of(gs, visitG);
    }

    /// Visits at least the g that give one of these orders.
    bool visitOrders(int twist, Wide sum, std::span<const int> orders,
                     const std::function<bool(int)>& visitG) const {
        constexpr double mostProgressions = 1 << 18;
        constexpr double dense = 0.1; // the share of all g from which progressions save too little
        std::vector<int> largest;
        std::vector<std::vector<Bound>> allBounds;
        Wide exponent = 1;
        double progressions = 0;
        double density = 0;
        for (const int order : orders) {
            if (std::ranges::any_of(largest, [order](int other) { return other % order == 0; }))
                continue;
            std::optional<std::vector<Bound>> bounds = boundsFor(twist, sum, order);
            if (!bounds)
                continue;
            double count = 1;
            double period = 1;
            for (const Bound& bound : *bounds) {
                count *= std::max(bound.rootOrder - 1, 1);
                period *= bound.modulus;
            }
            progressions += count;
            density += count / period;
            exponent = std::lcm(exponent, Wide{order});
            largest.push_back(order);
            allBounds.push_back(std::move(*bounds));
        }
        if (progressions > mostProgressions || density > dense) {
            return forEachInSets({ResidueSet{}}, {1, size_}, [&](int g) {
                control_.checkpoint();
                return geometricSum(exponent, 1 + g * sum, size_) == 0 ? visitG(g) : visit_(std::nullopt);
            });
        }
        std::vector<ResidueSet> sets;
        sets.reserve(allBounds.size());
        for (const std::vector<Bound>& bounds : allBounds)
            sets.push_back(gsWithin(bounds, sum));
        return forEachInSets(sets, {1, size_}, visitG);
    }

    const TripleChoice& choice_;
    const Control& control_;
    const std::function<bool(const std::optional<ClosedForm>&)>& visit_;
    int size_; // N
    int step_; // M
    std::vector<PrimePower> factors_;
    std::vector<RootedPower> powers_;
    std::map<std::pair<int, int>, std::vector<int>> orders_; // by kernel index and complexity
    int kernelIndices_ = 1;                                  // their least common multiple
};

} // namespace

bool forEachChosen(const TripleChoice& choice, const Control& control,
                   const std::function<bool(const std::optional<ClosedForm>&)>& visit) {
    return choice.strata.empty() || ChoiceWalk(choice, control, visit).run();
}

} // namespace skew
