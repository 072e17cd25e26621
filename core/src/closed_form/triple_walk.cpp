// Lists the triples of Z_n. Every a that meets condition 2 has some g, and each g is tested without finding
// e.
#include <skew/internal/closed_form.hpp>

#include "closed_form/residue_sets.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace skew {

using closed::Wide;

TripleWalk::TripleWalk(int n, Control control) : control_(std::move(control)), orders_(divisors(n)), at_{n} {
    std::erase_if(orders_, [n](int size) { return size % 2 == 0 && n / size % 2 != 0; }); // b would be even
    enterCommutatorOrder();
    enterTwist(1);
}

void TripleWalk::enterCommutatorOrder() {
    at_.commutatorOrder = orders_[place_];
    factors_ = factorise(at_.commutatorOrder);
    closed::ResidueSet roots{1, {1}};
    for (const PrimePower& factor : factors_) {
        const int p = factor.prime;
        roots = roots.meet(closed::powersOf(closed::rootOfUnity(std::gcd(at_.step(), p - 1), p, p), p));
    }
    radical_ = roots.period;
    roots_ = std::move(roots.residues);
    std::ranges::sort(roots_);
}

/// Goes to the least a from `least` on, or else to the next N.
void TripleWalk::enterTwist(Wide least) {
    const Wide start = (least - 1) / radical_ * radical_;
    const auto root = std::ranges::lower_bound(roots_, least - start);
    Wide twist = start + (root != roots_.end() ? *root : radical_ + 1);
    if (twist > at_.commutatorOrder) {
        if (++place_ == orders_.size())
            return;
        enterCommutatorOrder();
        twist = 1;
    }
    at_.twist = static_cast<int>(twist);
    at_.g = 1;
    sum_ = geometricSum(at_.step(), twist, at_.commutatorOrder);
}

void TripleWalk::skipTo(int commutatorOrder, int twist, int g) {
    place_ = std::ranges::lower_bound(orders_, commutatorOrder) - orders_.begin();
    if (place_ == orders_.size())
        return;
    if (orders_[place_] != at_.commutatorOrder)
        enterCommutatorOrder();
    enterTwist(at_.commutatorOrder == commutatorOrder ? std::max(twist, 1) : 1);
    if (at_.commutatorOrder == commutatorOrder && at_.twist == twist)
        at_.g = std::max(g, 1);
}

std::optional<Triple> TripleWalk::next() {
    while (place_ < orders_.size()) {
        control_.checkpoint();
        if (at_.g > at_.commutatorOrder) {
            enterTwist(Wide{at_.twist} + 1);
            continue;
        }
        const Triple candidate = at_;
        ++at_.g;
        if (allows(candidate.g))
            return candidate;
    }
    return std::nullopt;
}

bool TripleWalk::allows(int g) const {
    const int b = closed::reduced(1 + g * sum_, at_.commutatorOrder);
    for (const PrimePower& factor : factors_) {
        if (g % factor.prime == 0 || b % factor.prime == 0)
            return false;
    }
    // Condition 3. A prime at which a − 1 vanishes asks only that e be a multiple of the local order of φ.
    // Any other prime p fixes the part of e at p, which must leave room for the order of b at each prime q.
    for (const PrimePower& factor : factors_) {
        const int p = factor.prime;
        if ((at_.twist - 1) % factor.value == 0)
            continue;
        int part = closed::primePart(at_.twist - 1, p);
        if (b % (factor.value % 4 == 0 ? 4 : p) != 1) {
            const int multiple = p == 2 ? 2 : p - 1; // of the order of b there
            const int used =
                std::gcd(static_cast<int>(geometricSum(multiple, b, factor.value)), factor.value);
            if (part % used != 0)
                return false;
            part = part / used * (p == 2 ? 2 : 1);
        }
        for (const PrimePower& other : factors_) {
            const int q = other.prime;
            const int room = closed::primePart(q - 1, p);
            if (room > part && closed::raised(b, (q - 1) / room * part, q) != 1)
                return false;
        }
    }
    return true;
}

} // namespace skew
