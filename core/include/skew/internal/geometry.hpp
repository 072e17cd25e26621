// The sphere, the plane and the hyperbolic plane as one: the surface w² + K·|xy|² = 1, of curvature K.
// Its lines lie in planes through the origin, and it is seen from above the point w = 1.
// This header is not installed.
#pragma once

#include <complex>
#include <vector>

namespace skew {

using Complex = std::complex<double>;

/// A point. Also the normal of a plane through the origin, and so a side of a line.
struct Spot {
    Complex xy = 0;
    double w = 1;

    /// Positive if the other is on this side.
    [[nodiscard]] double dot(const Spot& other) const {
        return xy.real() * other.xy.real() + xy.imag() * other.xy.imag() + w * other.w;
    }
};

/// An isometry that keeps the orientation: the matrix with the rows (a, b) and (−K·b̄, ā).
struct Motion {
    Complex a = 1;
    Complex b = 0;

    /// About the centre, anticlockwise.
    static Motion turn(double angle) { return {std::polar(1.0, angle / 2)}; }
};

struct Geometry {
    int curvature = 0;

    [[nodiscard]] bool isSphere() const { return curvature > 0; }
    [[nodiscard]] bool isPlane() const { return curvature == 0; }
    [[nodiscard]] bool isDisc() const { return curvature < 0; }

    /// `second` acts first, or in the frame of `first`.
    [[nodiscard]] Motion product(const Motion& first, const Motion& second) const;

    /// To the right.
    [[nodiscard]] Motion shift(double distance) const;

    /// Along the line through two points, from the one to the other.
    [[nodiscard]] Motion shift(const Spot& from, const Spot& to) const;

    /// Without the rounding errors that many products leave.
    [[nodiscard]] Motion tidied(const Motion& motion) const;

    /// Where a motion takes the centre.
    [[nodiscard]] Spot spot(const Motion& motion) const;

    /// The point that a·s + b·t is a multiple of.
    [[nodiscard]] Spot mix(const Spot& a, double s, const Spot& b, double t) const;

    /// It grows with the distance.
    [[nodiscard]] double gap(const Spot& a, const Spot& b) const;

    /// The sphere as from afar, and the hyperbolic plane as the Poincaré disc: both have radius 1.
    [[nodiscard]] Complex project(const Spot& spot) const;

    /// The inverse, onto the front of the sphere. Points past the radius `rim` are taken to be there.
    [[nodiscard]] Spot lift(Complex point, double rim) const;

    /// The part of a convex polygon on one side of a line. Two corners are a segment.
    [[nodiscard]] std::vector<Spot> clip(const std::vector<Spot>& corners, const Spot& side) const;

    /// What lies to the right on the way from a to b.
    static Spot rightOf(const Spot& a, const Spot& b);
};

} // namespace skew
