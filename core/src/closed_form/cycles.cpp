// The cycles of a morphism, from its triple. The letters are those of closed_form.hpp. All follows from
//   φ^j(x) = x + M·z,   where a^x·[z]_(a^M) ≡ g·[j]_b·[x]_a (mod N).
#include <skew/internal/closed_form.hpp>

#include "closed_form/residues.hpp"

#include <algorithm>
#include <numeric>

namespace skew {

using closed::Wide;

int ClosedForm::fixedPoints(Wide j) const {
    // φ^j fixes x when [j]_b·[x]_a ≡ 0, and those x form a subgroup.
    const int size = triple_.commutatorOrder;
    const auto sum = static_cast<int>(geometricSum(closed::reduced(j, order_), b_, size));
    return n() / geometricPeriod(triple_.twist, factorise(size / std::gcd(sum, size)));
}

std::vector<CycleCount> ClosedForm::cycleType() const {
    // φ^j fixes the points on the cycles whose lengths divide j.
    std::vector<CycleCount> type;
    for (const int length : divisors(order_)) {
        int points = fixedPoints(length);
        for (const CycleCount& shorter : type)
            points -= length % shorter.length == 0 ? shorter.length * shorter.count : 0;
        if (points > 0)
            type.push_back({length, points / length});
    }
    return type;
}

std::optional<int> ClosedForm::placeInOrbit(Wide y) const {
    const int moved = closed::reduced(y % n() - 1, n());
    if (moved % triple_.step() != 0)
        return std::nullopt;
    const int size = triple_.commutatorOrder;
    const Wide sum = triple_.twist * geometricSum(moved / triple_.step(), base_, size);
    return geometricIndex(closed::divided(sum, triple_.g, size), b_, size);
}

} // namespace skew
