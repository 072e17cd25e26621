// The values and the invariants of a morphism, from its triple. The letters are those of closed_form.hpp.
#include <skew/internal/closed_form.hpp>

#include "closed_form/residues.hpp"
#include "morphism/builder.hpp"

#include <skew/internal/large.hpp>

#include <numeric>

namespace skew {

using closed::Wide;

Wide ClosedForm::shift(Wide x, Wide j) const {
    // y^j·t^x·y^(−j) = c^(g·[j]_b·[x]_a)·t^x, and [x]_a/a^x = [x]_(1/a)/a.
    const int size = triple_.commutatorOrder;
    Wide w = Wide{triple_.g} * inverseTwist_ % size;
    w = w * geometricSum(closed::reduced(j, order_), b_, size) % size;
    w = w * geometricSum(closed::reduced(x, n()), inverseTwist_, size) % size;
    return geometricLog(w, base_, size);
}

int ClosedForm::image(Wide x, Wide j) const {
    return closed::reduced(x % n() + triple_.step() * shift(x, j), n());
}

int ClosedForm::powerAt(Wide x) const {
    return closed::positive(1 - e_ * shift(x, 1), order_);
}

Morphism ClosedForm::morphism() const {
    if (isLarge(n()))
        return MorphismBuilder::holding(*this);
    const int size = triple_.commutatorOrder;
    std::vector<int> prefix(kernelIndex());
    constexpr int entriesPerValue = 64; // of a table of logarithms, in the time of one value of φ
    if (std::ssize(prefix) * entriesPerValue < size) {
        std::vector<int> powers(prefix.size());
        for (int x = 0; x < std::ssize(prefix); ++x) {
            prefix[x] = (*this)(x + 1);
            powers[x] = powerAt(x);
        }
        return MorphismBuilder::fromTables(n(), order_, std::move(prefix), std::move(powers));
    }
    const std::vector<int> logs = geometricLogs(base_, size);
    Wide w = 0;
    for (int x = 1; x <= std::ssize(prefix); ++x) {
        w = (w + triple_.g) * inverseTwist_ % size;
        prefix[x - 1] = (x + triple_.step() * logs[w]) % n();
    }
    return MorphismBuilder::fromPrefix(n(), prefix);
}

std::string ClosedForm::name() const {
    return 'S' + std::to_string(n()) + '.' + std::to_string(h()) + '.' + std::to_string(triple_.twist);
}

int ClosedForm::kernelIndex() const {
    return orderOfUnit(triple_.twist, factorise(triple_.commutatorOrder));
}

int ClosedForm::complexity() const {
    // How many factors of (a − 1)(b − 1)(a − 1)… it takes to make a multiple of N.
    int factors = 0;
    for (int rest = triple_.commutatorOrder; rest > 1; ++factors)
        rest /= std::gcd(rest, (factors % 2 == 0 ? triple_.twist : b_) - 1);
    return factors;
}

int ClosedForm::autoOrder() const {
    return order_ == 1 ? n() : derived().autoOrder();
}

Kind ClosedForm::kind() const {
    if (triple_.twist == 1)
        return Kind::Automorphism;
    return base_ == 1 ? Kind::CosetPreserving : Kind::NonPreserving;
}

Wide ClosedForm::classSize() const {
    return totientOf(order_) * totientOf(kernelIndex());
}

} // namespace skew
