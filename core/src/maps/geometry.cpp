#include <skew/internal/geometry.hpp>

#include <cmath>

namespace skew {

Motion Geometry::product(const Motion& first, const Motion& second) const {
    return {first.a * second.a - static_cast<double>(curvature) * first.b * std::conj(second.b),
            first.a * second.b + first.b * std::conj(second.a)};
}

Motion Geometry::shift(double distance) const {
    const double half = distance / 2;
    if (isPlane())
        return {1, half};
    return isSphere() ? Motion{std::cos(half), std::sin(half)} : Motion{std::cosh(half), std::sinh(half)};
}

Motion Geometry::shift(const Spot& from, const Spot& to) const {
    const auto fromCentre = [](const Spot& target) {
        const double a = std::sqrt((1 + target.w) / 2);
        return Motion{a, target.xy / (2 * a)};
    };
    const Motion there = fromCentre(from);
    const Motion back{there.a, -there.b};
    return product(product(there, fromCentre(spot(product(back, fromCentre(to))))), back);
}

Motion Geometry::tidied(const Motion& motion) const {
    const double size = std::sqrt(std::norm(motion.a) + curvature * std::norm(motion.b));
    return {motion.a / size, motion.b / size};
}

Spot Geometry::spot(const Motion& motion) const {
    return {2.0 * motion.a * motion.b, std::norm(motion.a) - curvature * std::norm(motion.b)};
}

Spot Geometry::mix(const Spot& a, double s, const Spot& b, double t) const {
    const Spot sum{a.xy * s + b.xy * t, a.w * s + b.w * t};
    const double size = std::sqrt(sum.w * sum.w + curvature * std::norm(sum.xy));
    return {sum.xy / size, sum.w / size};
}

double Geometry::gap(const Spot& a, const Spot& b) const {
    return std::norm(a.xy - b.xy) + curvature * (a.w - b.w) * (a.w - b.w);
}

Complex Geometry::project(const Spot& spot) const {
    return isDisc() ? spot.xy / (1 + spot.w) : spot.xy;
}

Spot Geometry::lift(Complex point, double rim) const {
    if (isPlane())
        return {point, 1};
    if (std::abs(point) > rim)
        point *= rim / std::abs(point);
    const double rest = 1 - std::norm(point);
    return isSphere() ? Spot{point, std::sqrt(rest)} : Spot{2.0 * point / rest, 2 / rest - 1};
}

std::vector<Spot> Geometry::clip(const std::vector<Spot>& corners, const Spot& side) const {
    constexpr double slack = 1e-9; // corners on the line itself stay
    std::vector<Spot> kept;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Spot& next = corners[(i + 1) % corners.size()];
        const double here = side.dot(corners[i]) + slack;
        const double there = side.dot(next) + slack;
        if (here >= 0)
            kept.push_back(corners[i]);
        if ((here >= 0) != (there >= 0) && (corners.size() > 2 || i == 0))
            kept.push_back(mix(corners[i], std::abs(there), next, std::abs(here)));
    }
    return kept;
}

Spot Geometry::rightOf(const Spot& a, const Spot& b) {
    return {Complex(0, 1) * (a.xy * b.w - b.xy * a.w), (std::conj(b.xy) * a.xy).imag()};
}

} // namespace skew
