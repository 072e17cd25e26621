// d is the index of the kernel and s its multiplier, so that φ(x + d) = φ(x) + s·d.
#include <skew/invariants.hpp>

#include <skew/internal/closed_form.hpp>
#include <skew/internal/large.hpp>

#include <numeric>

namespace skew {

int periodicity(const Morphism& phi) {
    return phi.derived().kernelIndex();
}

int autoIndex(const Morphism& phi) {
    // φ^e(1 + x) = φ^e(1) + φ^φ′(e)(x), so φ^e is an automorphism exactly when φ′ fixes e. The fixed
    // points of a skew morphism form a subgroup.
    return phi.order() / fixedPoints(phi.derived());
}

bool isAntibalanced(const Morphism& phi) {
    if (isLarge(phi.n()))
        return phi.power(-1) == phi.conjugate(-1);
    // x ↦ φ(−φ(−x)) grows by s²·d when x grows by d, so 1..d decide.
    for (int x = 1; x <= phi.kernelIndex(); ++x) {
        if (phi(-phi(-x)) != x % phi.n())
            return false;
    }
    return true;
}

int fixedPoints(const Morphism& phi) {
    if (isLarge(phi.n()))
        return ClosedForm(phi).fixedPoints();
    // x + q·d is fixed when φ(x) − x + q·(s − 1)·d ≡ 0 (mod n): for g/d values of q if g divides φ(x) − x.
    const int d = phi.kernelIndex();
    const int g = std::gcd(phi(d) - d, phi.n());
    int count = 0;
    for (int x = 0; x < d; ++x)
        count += (phi(x) - x) % g == 0 ? g / d : 0;
    return count;
}

} // namespace skew
