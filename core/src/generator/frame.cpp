// The frames of α and of β, and powers of a lift. With σ(m, x) = π(x) + π(A(x)) + … + π(A^(m−1)(x)):
//
//   O2   φ^m has the frame A^m, σ(m, x)/m modulo r/m (Lemma 2.5)
//   E2   x ↦ φ(mx)/m has the frame A(mx)/m, π(mx) modulo r
//
// `quotient` is A and `power` is π. Candidate::o2 and e2 in construct/ have the conditions as printed.
#include "generator/frame.hpp"

#include "morphism/prefix_map.hpp"

#include <numeric>

namespace skew {

Frame Frame::of(const Morphism& alpha) {
    Frame frame{alpha.n(), alpha.derived().images(), std::vector<int>(alpha.order())};
    const PrefixMap map(alpha);
    int point = 1;
    for (int& value : frame.power) {
        value = point;
        point = map(point);
    }
    return frame;
}

int Frame::oddIndex() const {
    int m = r;
    for (int x = 1; x < d() && m > 1; ++x)
        if ((power[x] - 1) % m != 0)
            m = std::gcd(m, power[x] - 1);
    return m;
}

int Frame::evenIndex() const {
    int m = d();
    for (int x = 1; x < d() && m > 1; ++x)
        if ((quotient[x] - x) % m != 0)
            m = std::gcd(m, quotient[x] - x);
    return m;
}

Frame Frame::powerFrame(int m) const {
    // Lemma 2.5: the power function of φ^m is σ(m, x)/m. Slide a window of m terms round each cycle.
    Frame beta{r / m, std::vector<int>(d(), -1), std::vector<int>(d())};
    const Modulus exponents(r);
    const Modulus divisor(m);
    for (int start = 0; start < d(); ++start) {
        if (beta.quotient[start] >= 0)
            continue;
        std::int64_t lap = 0;
        int length = 0;
        int x = start;
        do {
            lap += power[x];
            ++length;
            x = quotient[x];
        } while (x != start);
        std::int64_t sigma = lap * (m / length);
        int image = start;
        for (int i = m % length; i > 0; --i, image = quotient[image])
            sigma += power[image];
        for (int i = 0; i < length; ++i, x = quotient[x], image = quotient[image]) {
            beta.quotient[x] = image;
            beta.power[x] = divisor.quotient(exponents.reduce(sigma));
            sigma += power[image] - power[x];
        }
    }
    return beta;
}

Frame Frame::restrictedFrame(int m) const {
    Frame beta{r, std::vector<int>(d() / m), std::vector<int>(d() / m)};
    const Modulus divisor(m);
    for (int x = 0; x < beta.d(); ++x) {
        beta.quotient[x] = divisor.quotient(quotient[x * m]);
        beta.power[x] = power[x * m];
    }
    return beta;
}

std::vector<int> Frame::cycle(int x) const {
    std::vector<int> points{x};
    for (int point = quotient[x]; point != x; point = quotient[point])
        points.push_back(point);
    return points;
}

int LiftPowers::apply(Lift phi, int e, int x, int w) const {
    // φ(point + z) = φ(point) + s·z for z in the kernel, so a lap round the cycle is affine in z.
    const int s = index_.quotient(group_.reduce(phi.back() + std::int64_t{w} * index_.value()));
    const int start = index_.reduce(x);
    int point = start;
    const auto step = [&](int z) {
        const std::int64_t offset = phi[point] - quotient_[point] + std::int64_t{w} * point;
        point = quotient_[point];
        return group_.reduce(std::int64_t{s} * z + offset);
    };

    int factor = 1;
    int shift = 0;
    int length = 0;
    while (length < e && (length == 0 || point != start)) {
        shift = step(shift);
        factor = group_.multiply(factor, s);
        ++length;
    }
    int z = x - start;
    if (length == e)
        return point + group_.reduce(std::int64_t{factor} * z + shift);

    int laps = e / length;
    for (; laps > 0 && factor != 1; laps >>= 1) {
        if ((laps & 1) != 0)
            z = group_.reduce(std::int64_t{factor} * z + shift);
        shift = group_.reduce(std::int64_t{factor} * shift + shift);
        factor = group_.multiply(factor, factor);
    }
    z = group_.reduce(z + std::int64_t{laps} * shift);
    for (int rest = e % length; rest > 0; --rest)
        z = step(z);
    return point + z;
}

} // namespace skew
