// The universal cover of a regular map or dessin: a tiling of the sphere, the plane or the hyperbolic plane,
// whose every dart knows the dart of the map below it. It has no end, so it is kept as one dart near the
// centre of the view, from which whatever is in sight is reached by R and L.
// This header is not installed.
#pragma once

#include <skew/darts.hpp>
#include <skew/internal/geometry.hpp>

#include <array>

namespace skew {

class Tiling {
public:
    /// A dart of the tiling: the motion takes one that leaves the centre to the right onto it. It also
    /// stands for its vertex, and for the face on its right.
    struct Frame {
        Motion motion;
        Darts::Dart dart = 0;
    };

    /// What is in sight, each once. Of the plane that is a little more than the square ±1 ± i.
    struct Sight {
        std::vector<Frame> vertices;
        std::vector<std::array<Spot, 2>> edges;
        std::vector<Frame> faces;

        /// One triangle for each element of the group: from a vertex along half of an edge, or the whole of a
        /// dessin's, and on to the centre of the face on the right.
        std::vector<std::vector<Spot>> flags;
    };

    /// The vertex of `start` is at the centre, or on the sphere near it.
    Tiling(Darts darts, int faceLength, Darts::Dart start);

    [[nodiscard]] const Geometry& geometry() const { return geometry_; }
    [[nodiscard]] double edgeLength() const { return edge_; }

    [[nodiscard]] Spot vertex(const Frame& frame) const { return geometry_.spot(frame.motion); }
    [[nodiscard]] Spot faceCentre(const Frame& frame) const;

    /// Clockwise.
    [[nodiscard]] std::vector<Spot> corners(Frame frame) const;

    /// Without the edges whose projection is shorter than `finest`.
    [[nodiscard]] Sight sight(double finest) const;

    /// One copy of each face, as far as they are in sight. They hang together round the centre.
    [[nodiscard]] std::vector<Frame> domain(double finest) const;

    /// Moves the tiling so that one point comes to another.
    void slide(const Spot& from, const Spot& to);

private:
    [[nodiscard]] Frame rotated(const Frame& frame) const;
    [[nodiscard]] Frame reversed(const Frame& frame) const;
    [[nodiscard]] bool sees(const Spot& from, const Spot& to, double finest) const;
    [[nodiscard]] std::size_t colourOf(const Frame& frame) const;

    Darts darts_;
    int faceLength_;
    Geometry geometry_;
    double edge_ = 0;
    Motion reversal_;
    std::array<Motion, 2> rotation_; // at a black and at a white vertex
    std::array<Motion, 2> toFace_;
    Frame anchor_;
};

} // namespace skew
