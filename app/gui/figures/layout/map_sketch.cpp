#include "figures/layout/map_sketch.hpp"

#include <cmath>
#include <numbers>

namespace skew::gui {
namespace {

/// Where the centres of the two wheels are.
constexpr double wheelOffset = 1.25;

/// Adds the way from the polygon's last point, which is `from`, to `to`.
template <class Map>
void traceLine(QPolygonF& polygon, const Geometry& geometry, const Spot& from, const Spot& to,
               const Map& map) {
    const Spot middle = geometry.mix(from, 1, to, 1);
    const QPointF end = map(to);
    const QPointF along = unitOf(end - polygon.last());
    const QPointF bulge = map(middle) - end;
    if (std::abs(along.x() * bulge.y() - along.y() * bulge.x()) > 0.08) {
        traceLine(polygon, geometry, from, middle, map);
        traceLine(polygon, geometry, middle, to, map);
    } else {
        polygon << end;
    }
}

QColor litColour(const Theme& theme, double share) {
    return theme.tint(theme.dark ? QColor(0xff5c8a) : QColor(0xd81b60), share);
}

double reachOf(Complex point, const Geometry& geometry) {
    return geometry.isPlane() ? std::max(std::abs(point.real()), std::abs(point.imag())) : std::abs(point);
}

} // namespace

MapSketch::MapSketch(const MapPicture& picture, const Viewport& viewport)
    : picture_(picture), darts_(picture.darts_), viewport_(viewport),
      geometry_(picture.tiling_ ? picture.tiling_->geometry() : Geometry()),
      finest_(std::max(2.5 / viewport.scale, 0.007)) {
    const double name = textWidth(QString::number(std::max(picture.black_, picture.white_) - 1), 10);
    radius_ = std::max(picture.tiling_ ? std::clamp(viewport.scale / 14, 11.0, 16.0) : 11, name / 1.65);
    if (picture.tiling_)
        placeTiling();
    else
        placeWheels();
}

Complex MapSketch::unmap(QPointF point, const Viewport& viewport) {
    point = (point - viewport.origin) / viewport.scale;
    return {point.x(), -point.y()};
}

void MapSketch::placeTiling() {
    const Tiling& tiling = picture_.tiling_.value();
    sight_ = tiling.sight(finest_);
    const double edge = tiling.edgeLength();
    for (const Tiling::Frame& frame : sight_.vertices) {
        const Spot spot = tiling.vertex(frame);
        double radius = radius_;
        if (geometry_.isDisc()) { // near the rim, a quarter of the way to the next vertex of that size
            const double room = 0.5 * std::sinh(edge / 2) * viewport_.scale / (1 + spot.w);
            radius = 1 / std::hypot(1 / (1.1 * radius_), 1 / room);
        } else if (geometry_.isSphere()) {
            radius = std::min(radius, 1.45 * viewport_.scale / std::max(picture_.black_, picture_.white_));
        } else {
            radius = std::min({radius, 0.36 * edge * viewport_.scale,
                               (1 - reachOf(spot.xy, geometry_)) * viewport_.scale * 3});
        }
        if (radius > 0.7)
            beads_.push_back({map(spot), radius, frame.dart, spot.w < 0, spot});
    }
    std::ranges::stable_sort(beads_, {},
                             [this](const Bead& bead) { return geometry_.curvature * bead.spot.w; });
}

void MapSketch::placeWheels() {
    const Darts::Dart start = picture_.start_;
    const int places =
        std::max(8, static_cast<int>(2 * std::numbers::pi * viewport_.scale / (2 * radius_ + 5)));
    // A wheel with too many vertices has the first ones, a gap of two places, and the last two.
    const auto addWheel = [&](Complex centre, int sense, std::int64_t count, auto forward, auto backward) {
        const int size = static_cast<int>(std::min<std::int64_t>(count, places));
        const auto at = [&](double i) {
            return map(centre + std::polar(1.0, sense * 2 * std::numbers::pi * i / size));
        };
        std::vector<Bead> wheel;
        Darts::Dart dart = start;
        for (int i = 0; i < size; ++i, dart = forward(dart)) {
            if (count > size && i == size - 4) {
                gaps_.insert(gaps_.end(), {at(i + 0.1), at(i + 0.5), at(i + 0.9)});
                dart = backward(backward(start));
                i += 2;
            }
            wheel.push_back({at(i), radius_, dart});
        }
        return wheel;
    };
    const QPointF hub = map(Complex(-wheelOffset));
    for (Bead bead : addWheel(
             -wheelOffset, 1, darts_.valency(start), [this](Darts::Dart dart) { return darts_.rotate(dart); },
             [this](Darts::Dart dart) { return darts_.rotate(dart, -1); })) {
        bead.dart = darts_.reverse(bead.dart);
        beads_.push_back(bead);
        lines_.emplace_back(QList{hub, bead.at});
    }
    beads_.push_back({hub, radius_ + 2, start});
    const std::vector<Bead> face = addWheel(
        wheelOffset, -1, picture_.faceLength_, [this](Darts::Dart dart) { return darts_.next(dart); },
        [this](Darts::Dart dart) { return darts_.reverse(darts_.rotate(dart, -1)); });
    for (std::size_t i = 0; i < face.size(); ++i) {
        const Bead& next = face[(i + 1) % face.size()];
        face_ << face[i].at;
        beads_.push_back(face[i]);
        if (darts_.next(face[i].dart) == next.dart)
            lines_.emplace_back(QList{face[i].at, next.at});
    }
}

const MapSketch::Bead* MapSketch::beadAt(QPointF point) const {
    const Bead* foremost = nullptr;
    for (const Bead& bead : beads_)
        if (lengthOf(bead.at - point) <= bead.radius + 1.5)
            foremost = &bead;
    return foremost;
}

std::optional<Tiling::Frame> MapSketch::faceAt(QPointF point) const {
    if (!picture_.tiling_)
        return face_.containsPoint(point, Qt::OddEvenFill) ? std::optional(Tiling::Frame{{}, picture_.start_})
                                                           : std::nullopt;
    const Complex where = unmap(point, viewport_);
    if (reachOf(where, geometry_) >= 0.995 || sight_.faces.empty())
        return std::nullopt;
    // Every edge lies on a mirror of the tiling, so a point is in the face with the nearest centre.
    const Spot spot = geometry_.lift(where, 1);
    const Tiling& tiling = *picture_.tiling_;
    const auto distance = [&](const Tiling::Frame& face) {
        return geometry_.gap(tiling.faceCentre(face), spot);
    };
    return std::ranges::min(sight_.faces, {}, distance);
}

QPolygonF MapSketch::curve(const std::vector<Spot>& corners) const {
    if (corners.empty())
        return {};
    QPolygonF polygon{map(corners.front())};
    for (std::size_t i = 1; i < (corners.size() > 2 ? corners.size() + 1 : corners.size()); ++i)
        traceLine(polygon, geometry_, corners[i - 1], corners[i % corners.size()],
                  [this](const Spot& spot) { return map(spot); });
    return polygon;
}

/// The square of the plane, or just less than the front of the sphere; clockwise.
std::vector<Spot> MapSketch::window() const {
    if (geometry_.isPlane())
        return {{{1, 1}}, {{1, -1}}, {{-1, -1}}, {{-1, 1}}};
    std::vector<Spot> corners(16);
    for (int i = 0; i < 16; ++i)
        corners[i] = geometry_.lift(std::polar(1.0, -i * std::numbers::pi / 8), 0.9999);
    return corners;
}

QPolygonF MapSketch::outline(const std::vector<Spot>& corners) const {
    if (geometry_.isDisc())
        return curve(corners);
    std::vector<Spot> seen = window();
    if (!isStar()) // whose one face is all of the sphere
        for (std::size_t i = 0; i < corners.size(); ++i)
            seen = geometry_.clip(seen, Geometry::rightOf(corners[i], corners[(i + 1) % corners.size()]));
    return curve(seen);
}

QColor MapSketch::shade(const Theme& theme) {
    return theme.grey ? theme.tint(theme.ink, 0.2) : theme.tint(QColor(0xf5b82e), 0.5);
}

int MapSketch::draw(Drawing& drawing, const MapStyle& style) const {
    const int shaded = picture_.tiling_ ? drawTiling(drawing, style) : drawWheels(drawing, style);
    for (const Bead& bead : beads_)
        if (!bead.isBehind)
            drawBead(drawing, bead, style);
    return shaded;
}

int MapSketch::drawTiling(Drawing& drawing, const MapStyle& style) const {
    const Theme& theme = style.theme;
    const QColor ground = theme.tint(theme.accent, theme.grey            ? 0
                                                   : geometry_.isPlane() ? 0.06
                                                   : theme.dark          ? 0.26
                                                                         : 0.2);
    if (geometry_.isPlane()) {
        drawing.emplace_back(Box{viewport_.map(picture_.bounds()), 0, ground, {theme.rule}});
    } else {
        drawing.emplace_back(Marker{viewport_.origin, viewport_.scale, Shape::Circle, ground});
    }
    const Tiling& tiling = picture_.tiling_.value();
    const auto fill = [&](const std::vector<Spot>& corners, const QColor& colour) {
        const QPolygonF polygon = outline(corners);
        if (polygon.size() > 2)
            drawing.emplace_back(Path{polygon, colour});
        return polygon.size() > 2;
    };
    int shaded = 0;
    for (const Tiling::Frame& face : tiling.domain(finest_))
        shaded += fill(tiling.corners(face), shade(theme)) || geometry_.isSphere() ? 1 : 0;
    if (style.lit && style.lit->isFace)
        for (const Tiling::Frame& face : sight_.faces)
            if (darts_.face(face.dart) == style.lit->dart)
                fill(tiling.corners(face), litColour(theme, 0.6));
    // The flags show how a curved surface is foreshortened.
    if (!geometry_.isPlane() && !isStar())
        for (const std::vector<Spot>& flag : sight_.flags)
            if (geometry_.isSphere() ||
                lengthOf(map(flag[0]) - map(flag[2])) + lengthOf(map(flag[1]) - map(flag[2])) > 10)
                fill(flag, withOpacity(theme.paper, theme.dark ? 0.28 : 0.5));
    if (geometry_.isSphere()) {
        drawEdges(drawing, theme, true);
        for (const Bead& bead : beads_)
            if (bead.isBehind)
                drawBead(drawing, bead, style);
    }
    if (!geometry_.isPlane())
        drawing.emplace_back(Hoop{viewport_.origin, viewport_.scale, {theme.muted, 0.8}});
    drawEdges(drawing, theme, false);
    return shaded;
}

void MapSketch::drawEdges(Drawing& drawing, const Theme& theme, bool behind) const {
    std::vector<Spot> sides;
    if (geometry_.isSphere())
        sides = {{0, behind ? -1.0 : 1.0}};
    else if (geometry_.isPlane())
        sides = {{{1, 0}}, {{-1, 0}}, {{0, 1}}, {{0, -1}}};
    const QColor colour = behind ? withOpacity(theme.ink, 0.25) : theme.tint(theme.ink, 0.74);
    for (const auto& [from, to] : sight_.edges) {
        std::vector<Spot> ends{from, to};
        for (const Spot& side : sides)
            ends = geometry_.clip(ends, side);
        if (ends.size() < 2)
            continue;
        const QPolygonF points = curve(ends);
        const double length = geometry_.isDisc() ? lengthOf(points.last() - points.first()) : 80;
        drawing.emplace_back(Path{points, {}, {colour, std::clamp(std::sqrt(length) / 8, 0.25, 1.5)}});
    }
}

int MapSketch::drawWheels(Drawing& drawing, const MapStyle& style) const {
    const Theme& theme = style.theme;
    const bool isLit = style.lit && style.lit->isFace;
    drawing.emplace_back(Path{face_, isLit ? litColour(theme, 0.5) : shade(theme)});
    for (const QPolygonF& line : lines_)
        drawing.emplace_back(Path{line, {}, {theme.muted, 1.1}});
    for (const QPointF dot : gaps_)
        drawing.emplace_back(Marker{dot, 1.6, Shape::Circle, theme.muted});
    const auto caption = [&](double x, const QString& text) {
        drawing.emplace_back(Text{map(Complex(x, -1)) + QPointF(0, radius_ + 13), text, 11, theme.muted});
    };
    caption(-wheelOffset, MapPicture::tr("Valency %1").arg(darts_.valency(picture_.start_)));
    caption(wheelOffset, MapPicture::tr("Face length %1").arg(picture_.faceLength_));
    return 1;
}

void MapSketch::addDisc(Drawing& drawing, QPointF at, double radius, const QColor& fill, const QColor& rim) {
    drawing.emplace_back(Marker{at, radius, Shape::Circle, fill});
    if (rim.isValid())
        drawing.emplace_back(Hoop{at, radius, {rim, std::min(radius / 6, 1.2)}});
}

void MapSketch::drawBead(Drawing& drawing, const Bead& bead, const MapStyle& style) const {
    const Theme& theme = style.theme;
    const Darts::Vertex vertex = darts_.vertex(bead.dart);
    const bool isDessin = picture_.white_ > 0;
    const bool isLit = style.lit && !style.lit->isFace && darts_.vertex(style.lit->dart) == vertex;
    QColor fill = isDessin ? QColor(vertex.isWhite ? Qt::white : Qt::black)
                           : theme.coset(vertex.name % picture_.colours(theme));
    QColor rim = isDessin && vertex.isWhite != theme.dark ? theme.ink : QColor();
    if (bead.isBehind) {
        fill = theme.tint(fill, isDessin ? 0.55 : 0.4);
        rim = rim.isValid() ? theme.tint(rim, 0.45) : rim;
    }
    // A disc grows by up to a third if that lets it hold its name.
    const QString name = QString::number(vertex.name);
    const double textShare = std::min(name.size() > 1 ? 1.15 : 1.3, 1.75 / textWidth(name, 1));
    const double size = std::clamp(textShare * bead.radius, style.leastText, 15.0);
    const bool isNamed = size / textShare < 1.33 * bead.radius;
    const double radius = isNamed ? std::max(bead.radius, size / textShare) : bead.radius;
    if (isLit)
        drawing.emplace_back(Marker{bead.at, 1.3 * radius + 1.5, Shape::Circle, litColour(theme, 1)});
    addDisc(drawing, bead.at, radius, fill, isLit ? theme.paper : rim);
    if (isNamed)
        drawing.emplace_back(Text{bead.at, name, size, qGray(fill.rgb()) > 130 ? Qt::black : Qt::white});
}

} // namespace skew::gui
