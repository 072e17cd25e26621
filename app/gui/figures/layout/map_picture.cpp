#include "figures/layout/map_picture.hpp"

#include "figures/layout/map_sketch.hpp"
#include "text/text.hpp"

#include <skew/maps.hpp>
#include <skew/typeset.hpp>

namespace skew::gui {

QString dessinTypeText(const Dessin& dessin) {
    return QStringLiteral("(%1,%2,%3)").arg(dessin.m()).arg(dessin.n()).arg(dessin.faceLength / 2);
}

MapPicture::MapPicture(Darts darts, std::int64_t faceLength)
    : darts_(std::move(darts)), faceLength_(faceLength) {
    if (darts_.valency(darts_.reverse(0)) > darts_.valency(0))
        start_ = darts_.reverse(0);
    if (darts_.valency(start_) <= mostValency && faceLength <= mostFaceLength)
        tiling_.emplace(darts_, static_cast<int>(faceLength), start_);
}

MapPicture MapPicture::of(const Label& label, Catalogue& catalogue, const Control& control) {
    const CayleyMap map = findMap(catalogue, label, control);
    const Morphism phi = catalogue.morphism(label, control.silent());
    MapPicture picture(Darts::ofMap(phi), map.faceLength);
    picture.name_ = labelText(label);
    picture.type_ = QString::fromStdString(typeset(typeText(map), Markup::Unicode));
    picture.genus_ = map.genus();
    picture.black_ = map.n();
    picture.cosets_ = phi.kernelIndex();
    return picture;
}

MapPicture MapPicture::of(const DessinLabel& label, Catalogue& catalogue, const Control& control) {
    const Dessin dessin = findDessin(catalogue, label, control);
    MapPicture picture(Darts::ofDessin(catalogue.morphism(label.phi, control.silent()),
                                       catalogue.morphism(label.psi, control.silent())),
                       dessin.faceLength);
    picture.name_ = QString::fromStdString(label.text());
    picture.type_ = dessinTypeText(dessin);
    picture.genus_ = dessin.genus();
    picture.black_ = dessin.m();
    picture.white_ = dessin.n();
    return picture;
}

int MapPicture::colours(const Theme& theme) const {
    for (int coset = 1; coset < cosets_; ++coset)
        if (theme.coset(coset) == theme.coset(0))
            return 1;
    return cosets_;
}

Viewport MapPicture::fit(const QRectF& area) const {
    const double bead = std::clamp(std::min(area.width(), area.height()) / 28, 11.0, 17.0);
    Viewport viewport =
        Viewport::fitting(bounds(), isTiling() ? grown(area, -bead) : area.adjusted(20, 20, -20, -42), 4000);
    viewport.area = area;
    return viewport;
}

int MapPicture::draw(Drawing& drawing, const Viewport& viewport, const MapStyle& style) const {
    return MapSketch(*this, viewport).draw(drawing, style);
}

double MapPicture::drawLegend(Drawing& drawing, QPointF topLeft, const Theme& theme, int shaded) const {
    constexpr double row = 16;
    QPointF at = topLeft + QPointF(0, row / 2);
    drawing.emplace_back(Text{at, name_, std::min(13.0, legendWidth / textWidth(name_, 1, true)), theme.ink,
                              Align::Left, true});
    const auto write = [&](const QString& lines, double indent = 0) {
        for (const QString& line : lines.split(u'\n')) {
            at.ry() += row;
            drawing.emplace_back(Text{at + QPointF(indent, 0), line, 11, theme.muted, Align::Left});
        }
    };
    const auto addKey = [&](const QString& text, const QColor& fill, const QColor& rim = {}) {
        MapSketch::addDisc(drawing, at + QPointF(6, row), 5, fill, rim);
        write(text, 17);
    };
    write(tr("Type %1").arg(type_));
    write(tr("Genus %1").arg(genus_));
    at.ry() += row / 2;
    if (tiling_) {
        const Geometry& geometry = tiling_->geometry();
        const std::int64_t faces = darts_.size() / faceLength_;
        write(geometry.isSphere()  ? tr("On the sphere")
              : geometry.isPlane() ? tr("Unrolled in the plane")
                                   : tr("Unrolled in the\nPoincaré disc"));
        drawing.emplace_back(
            Box{{at.x() + 0.5, at.y() + row - 5.5, 11, 11}, 0, MapSketch::shade(theme), {theme.muted, 0.6}});
        write(shaded == faces ? tr("Each face once")
                              : tr("%1 of %2 faces").arg(countText(shaded), countText(faces)),
              17);
    } else {
        write(tr("Too large a type\nto draw its tiling"));
    }
    at.ry() += row / 2;
    if (white_ > 0) {
        addKey(tr("Black: %1").arg(groupName(black_)), Qt::black, theme.ink);
        addKey(tr("White: %1").arg(groupName(white_)), Qt::white, theme.ink);
    } else if (colours(theme) == 1) {
        addKey(tr("Vertices: %1").arg(groupName(black_)), theme.coset(0));
    } else {
        write(tr("Cosets of the kernel"));
        for (int coset = 0; coset < cosets_; ++coset)
            addKey(cosetText(coset, cosets_), theme.coset(coset));
    }
    return at.y() + row / 2 - topLeft.y();
}

Page MapPicture::page(const PageStyle& style, bool withLegend) const {
    const double width = style.width.value_or(PageStyle::usualWidth);
    const bool beside = withLegend && width - legendWidth >= (isTiling() ? 280 : 420);
    const double across = beside ? width - legendWidth - 8 : width;
    const double height = isTiling() ? across : fit({0, 0, across, across}).map(bounds()).height() + 62;
    Page page{{width, height}, name_, {}};
    const Theme theme = style.theme();
    const int shaded =
        draw(page.drawing, fit({0, 0, across, height}), {.theme = theme, .leastText = smallPrint});
    if (withLegend) {
        Drawing trial;
        const double needed = drawLegend(trial, {}, theme, shaded);
        const QPointF corner =
            beside ? QPointF(across + 8, std::max(0.0, (height - needed) / 2)) : QPointF(4, height + 4);
        drawLegend(page.drawing, corner, theme, shaded);
        page.size.setHeight(std::max(height, corner.y() + needed));
    }
    return page;
}

std::optional<MapPart> MapPicture::partAt(QPointF point, const Viewport& viewport) const {
    const MapSketch sketch(*this, viewport);
    if (const MapSketch::Bead* bead = sketch.beadAt(point))
        return MapPart{bead->dart};
    const std::optional<Tiling::Frame> face = sketch.faceAt(point);
    return face ? std::optional(MapPart{tiling_ ? darts_.face(face->dart) : face->dart, true}) : std::nullopt;
}

QString MapPicture::describe(const MapPart& part) const {
    constexpr int mostNames = 40;
    const Darts::Vertex vertex = darts_.vertex(part.dart);
    const std::int64_t count = part.isFace ? faceLength_ : darts_.valency(part.dart);
    QStringList names;
    for (Darts::Dart dart = part.isFace && vertex.isWhite ? darts_.next(part.dart) : part.dart;
         names.size() < std::min<std::int64_t>(count, mostNames);
         dart = part.isFace ? darts_.next(dart) : darts_.rotate(dart))
        names << QString::number(darts_.vertex(part.isFace ? dart : darts_.reverse(dart)).name);
    const QString list = names.join(", ") + (count > mostNames ? ", …" : "");
    if (part.isFace)
        return (white_ > 0 ? tr("Face, clockwise from black: %1") : tr("Face, clockwise: %1")).arg(list);
    return (white_ == 0      ? tr("Round %1, anticlockwise: %2")
            : vertex.isWhite ? tr("Round white %1, anticlockwise: %2")
                             : tr("Round black %1, anticlockwise: %2"))
        .arg(QString::number(vertex.name), list);
}

void MapPicture::slide(QPointF from, QPointF to, const Viewport& viewport) {
    // Nearer to the rim, a pixel would be a leap.
    const auto lift = [&](const Geometry& geometry, QPointF point) {
        return geometry.lift(MapSketch::unmap(point, viewport), 0.95);
    };
    if (tiling_)
        tiling_->slide(lift(tiling_->geometry(), from), lift(tiling_->geometry(), to));
}

void MapPicture::centreOn(QPointF point, const Viewport& viewport) {
    const MapSketch sketch(*this, viewport);
    const MapSketch::Bead* bead = sketch.beadAt(point);
    if (!tiling_) {
        start_ = bead != nullptr ? bead->dart : start_;
    } else if (const std::optional<Tiling::Frame> face = sketch.faceAt(point); face || bead != nullptr) {
        const Spot spot = bead != nullptr ? bead->spot : tiling_->faceCentre(face.value());
        if (spot.w > -0.999) // no one line leads from the far pole
            tiling_->slide(spot, {});
    }
}

} // namespace skew::gui
