// The ways to get one closed form from another. Most find three images, which determine the result.
#include <skew/internal/closed_form.hpp>

#include "closed_form/residues.hpp"

#include <algorithm>
#include <numeric>

namespace skew {

using closed::Wide;

namespace {

/// The closed form of a function on Z_n that is known to be skew.
template <class Function>
ClosedForm closedFormOf(int n, const Function& phi) {
    return ClosedForm::fromImages(n, {phi(1), phi(2), phi(3)}).value();
}

/// The x with φ(x) in ⟨m⟩ + x form a subgroup, so one value decides. φ then permutes the cosets too.
bool keepsMultiples(const ClosedForm& phi, int m) {
    return m >= 1 && phi.n() % m == 0 && phi(m) % m == 0;
}

} // namespace

ClosedForm ClosedForm::derived() const {
    const int size = triple_.commutatorOrder / std::gcd(triple_.commutatorOrder, triple_.twist - 1);
    return fromName(order_, powerAt(1) % order_, closed::positive(closed::divided(1, b_, size), size))
        .value();
}

std::optional<ClosedForm> ClosedForm::beta() const {
    if (kind() == Kind::Automorphism)
        return std::nullopt;
    return complexity() % 2 == 1 ? power(autoOrder()) : restriction(autoOrder());
}

std::optional<ClosedForm> ClosedForm::power(Wide j) const {
    // ⟨t⟩⟨y^j⟩ is a group when it holds the commutator c^(g·[j]_b), which is t^(Mz)·y^(−ez).
    if (e_ * shift(1, j) % std::gcd(closed::reduced(j, order_), order_) != 0)
        return std::nullopt;
    return closedFormOf(n(), [&](int x) { return image(x, j); });
}

std::optional<ClosedForm> ClosedForm::restriction(int m) const {
    if (!keepsMultiples(*this, m))
        return std::nullopt;
    return closedFormOf(n() / m, [&](Wide x) { return (*this)(m * x) / m; });
}

std::optional<ClosedForm> ClosedForm::modulo(int m) const {
    return keepsMultiples(*this, m) ? std::optional(closedFormOf(m, *this)) : std::nullopt;
}

std::optional<ClosedForm> ClosedForm::conjugate(Wide u) const {
    const Wide unit = closed::reduced(u, n());
    if (std::gcd<Wide>(unit, n()) != 1)
        return std::nullopt;
    return closedFormOf(n(), [&](int x) { return closed::divided((*this)(unit * x), unit, n()); });
}

std::vector<ClosedForm> ClosedForm::factors() const {
    // A part must hold each prime power q of n together with those that divide the order of φ(n/q).
    std::vector<int> parts;
    const std::vector<PrimePower> powers = factorise(n());
    for (const PrimePower& factor : powers) {
        const int reached = (*this)(n() / factor.value);
        int part = factor.value;
        for (const PrimePower& other : powers)
            part = reached % other.value == 0 ? part : std::lcm(part, other.value);
        for (const int earlier : parts)
            part = std::gcd(part, earlier) == 1 ? part : std::lcm(part, earlier);
        std::erase_if(parts, [part](int earlier) { return part % earlier == 0; });
        parts.push_back(part);
    }
    std::ranges::sort(parts);
    std::vector<ClosedForm> found;
    found.reserve(parts.size());
    for (const int part : parts)
        found.push_back(part == n() ? *this : closedFormOf(part, *this));
    return found;
}

} // namespace skew
