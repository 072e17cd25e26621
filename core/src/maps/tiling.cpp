// An edge and the centre of its face make a triangle. With the valencies q and q′ and the face length p, its
// angles are π/q, π/q′ and 2π/p. Their sum decides the geometry, and off the plane they fix its sides.
#include <skew/internal/tiling.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <set>

namespace skew {
namespace {

/// Numbers points in the order in which they come, and knows one again despite rounding.
class SpotNumbers {
public:
    /// Its number, and whether it is new.
    std::pair<std::size_t, bool> add(const Spot& spot) {
        constexpr double slack = 1e-5;
        const double key = spot.dot({{0.8317, 0.5129}, 0.2143});
        for (auto known = byKey_.lower_bound(key - slack);
             known != byKey_.end() && known->first < key + slack; ++known)
            if (const Spot& other = spots_[known->second];
                std::norm(other.xy - spot.xy) + std::abs(other.w - spot.w) < slack)
                return {known->second, false};
        byKey_.emplace(key, spots_.size());
        spots_.push_back(spot);
        return {spots_.size() - 1, true};
    }

private:
    std::vector<Spot> spots_;
    std::multimap<double, std::size_t> byKey_;
};

} // namespace

Tiling::Tiling(Darts darts, int faceLength, Darts::Dart start)
    : darts_(std::move(darts)), faceLength_(faceLength) {
    using std::numbers::pi;
    const std::array valency{darts_.valency(0), darts_.valency(darts_.reverse(0))};
    const int excess = faceLength * (valency[0] + valency[1]) + (2 - faceLength) * valency[0] * valency[1];
    geometry_.curvature = std::clamp(excess, -1, 1);
    const std::array angle{pi / valency[0], pi / valency[1]};
    const double atCentre = 2 * pi / faceLength;

    // The law of cosines for angles.
    const auto sideOpposite = [this](double a, double b, double c) {
        const double cosine = (std::cos(a) + std::cos(b) * std::cos(c)) / (std::sin(b) * std::sin(c));
        return geometry_.isSphere() ? std::acos(cosine) : std::acosh(cosine);
    };
    // A vertex of valency 1 makes the graph a star, whose one face is the rest of the sphere.
    const bool isStar = valency[0] == 1 || valency[1] == 1;
    if (geometry_.isPlane()) { // one copy of the torus takes a fifth of the square, if names then fit
        const double triangle = std::sin(angle[0]) * std::sin(angle[1]) / (2 * std::sin(atCentre));
        edge_ = std::clamp(std::sqrt(0.8 / (triangle * static_cast<double>(darts_.size()))), 0.27, 0.42);
        edge_ = std::min(edge_, 0.45 * std::sin(atCentre)); // and the faces at the centre are whole
    } else {
        edge_ = isStar ? 0.9 : sideOpposite(atCentre, angle[0], angle[1]);
    }
    reversal_ = geometry_.product(geometry_.shift(edge_), Motion::turn(pi));
    for (const std::size_t i : {0U, 1U}) {
        const double other = angle.at(1 - i);
        const double radius = geometry_.isPlane() ? edge_ * std::sin(other) / std::sin(atCentre)
                              : isStar            ? 0
                                                  : sideOpposite(other, angle.at(i), atCentre);
        rotation_.at(i) = Motion::turn(2 * angle.at(i));
        toFace_.at(i) = geometry_.product(Motion::turn(-angle.at(i)), geometry_.shift(radius));
    }

    anchor_.dart = start;
    if (geometry_.isSphere()) { // seen askew, so that the front hides nothing
        const double tilt = darts_.valency(start) > 2 ? 0.5 : -0.6;
        anchor_.motion =
            geometry_.product(geometry_.shift({}, geometry_.lift({0.07, tilt}, 1)),
                              Motion::turn(tilt > 0 ? 1.43 + pi / (2 * darts_.valency(start)) : 0));
    }
}

std::size_t Tiling::colourOf(const Frame& frame) const {
    return darts_.vertex(frame.dart).isWhite ? 1 : 0;
}

Tiling::Frame Tiling::rotated(const Frame& frame) const {
    return {geometry_.product(frame.motion, rotation_.at(colourOf(frame))), darts_.rotate(frame.dart)};
}

Tiling::Frame Tiling::reversed(const Frame& frame) const {
    return {geometry_.product(frame.motion, reversal_), darts_.reverse(frame.dart)};
}

Spot Tiling::faceCentre(const Frame& frame) const {
    return geometry_.spot(geometry_.product(frame.motion, toFace_.at(colourOf(frame))));
}

std::vector<Spot> Tiling::corners(Frame frame) const {
    std::vector<Spot> spots;
    for (int i = 0; i < faceLength_; ++i, frame = rotated(reversed(frame)))
        spots.push_back(vertex(frame));
    return spots;
}

bool Tiling::sees(const Spot& from, const Spot& to, double finest) const {
    if (geometry_.isPlane())
        return std::max(std::abs(to.xy.real()), std::abs(to.xy.imag())) < 1 + 2.1 * edge_;
    return geometry_.isSphere() ||
           std::norm(geometry_.project(from) - geometry_.project(to)) > finest * finest;
}

Tiling::Sight Tiling::sight(double finest) const {
    Sight seen{{anchor_}, {}, {}, {}};
    SpotNumbers vertices;
    SpotNumbers faces;
    vertices.add(vertex(anchor_));
    for (std::size_t i = 0; i < seen.vertices.size(); ++i) {
        Frame frame = seen.vertices[i];
        const Spot here = vertex(frame);
        for (int left = darts_.valency(frame.dart); left > 0; --left, frame = rotated(frame)) {
            const Frame back = reversed(frame);
            const Spot there = vertex(back);
            if (!sees(here, there, finest))
                continue;
            const auto [number, isNew] = vertices.add(there);
            if (isNew)
                seen.vertices.push_back(back);
            if (number > i)
                seen.edges.push_back({here, there});
            const Spot centre = faceCentre(frame);
            if (faces.add(centre).second)
                seen.faces.push_back(frame);
            if (colourOf(frame) == 0)
                seen.flags.push_back(
                    {here, colourOf(back) == 0 ? geometry_.mix(here, 1, there, 1) : there, centre});
        }
    }
    return seen;
}

std::vector<Tiling::Frame> Tiling::domain(double finest) const {
    const Spot centre = geometry_.lift({0.0031, 0.0017}, 1); // not quite, which settles ties
    std::multimap<double, Frame> waiting;
    const auto offer = [&](const Frame& face) {
        waiting.emplace(geometry_.gap(faceCentre(face), centre), face);
    };
    for (Frame frame = anchor_; std::ssize(waiting) < darts_.valency(frame.dart); frame = rotated(frame))
        offer(frame);

    std::vector<Frame> chosen;
    std::set<Darts::Dart> covered;
    while (!waiting.empty()) {
        Frame frame = waiting.extract(waiting.begin()).mapped();
        const Complex middle = faceCentre(frame).xy;
        if (covered.contains(frame.dart) ||
            (geometry_.isPlane() && std::max(std::abs(middle.real()), std::abs(middle.imag())) > 1 + edge_))
            continue;
        chosen.push_back(frame);
        while (covered.insert(frame.dart).second) {
            const Frame back = reversed(frame);
            if (sees(vertex(frame), vertex(back), finest))
                offer(back);
            frame = rotated(back);
        }
    }
    return chosen;
}

void Tiling::slide(const Spot& from, const Spot& to) {
    anchor_.motion = geometry_.product(geometry_.shift(from, to), anchor_.motion);
    // The anchor walks back to the centre, so no number ever grows. In a dessin that can take two steps.
    const auto distance = [this](const Frame& frame) { return geometry_.gap(vertex(frame), {}); };
    for (bool moved = true; moved;) {
        std::vector<Frame> nearby{anchor_};
        for (int i = 0; i <= darts_.valency(anchor_.dart); ++i) {
            Frame frame = nearby[i];
            for (int left = darts_.valency(frame.dart); left > 0; --left, frame = rotated(frame))
                nearby.push_back(reversed(frame));
        }
        const Frame nearest = std::ranges::min(nearby, {}, distance);
        moved = distance(nearest) < distance(anchor_) - 1e-6;
        anchor_ = {geometry_.tidied(nearest.motion), nearest.dart};
    }
}

} // namespace skew
