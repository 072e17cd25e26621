// The picture of a regular Cayley map or of a dessin: its tiling with every vertex named, or, where that
// could not be read, one vertex with its neighbours and one face.
#pragma once

#include "figures/layout/drawing.hpp"

#include <skew/dessins.hpp>
#include <skew/internal/tiling.hpp>

#include <QCoreApplication>

namespace skew::gui {

/// A vertex of the map, by a dart that leaves it, or a face, by a dart that has it on its right.
struct MapPart {
    Darts::Dart dart = 0;
    bool isFace = false;

    bool operator==(const MapPart&) const = default;
};

struct MapStyle {
    Theme theme;
    std::optional<MapPart> lit{}; ///< every copy of it stands out
    double leastText = 8;         ///< names that would have to be smaller are left out
};

/// "(4,4,2)": the orders of a, b and ab.
QString dessinTypeText(const Dessin& dessin);

/// Cheap to copy. No call takes longer for a larger map.
class MapPicture {
    Q_DECLARE_TR_FUNCTIONS(MapPicture)

public:
    /// The largest that a tiling is drawn for.
    static constexpr int mostValency = 16;
    static constexpr int mostFaceLength = 32;

    static constexpr double legendWidth = 158;

    /// These are work for a job. They throw an Error that says which condition fails.
    static MapPicture of(const Label& label, Catalogue& catalogue, const Control& control = {});
    static MapPicture of(const DessinLabel& label, Catalogue& catalogue, const Control& control = {});

    [[nodiscard]] const QString& name() const { return name_; }
    [[nodiscard]] bool isTiling() const { return tiling_.has_value(); }
    [[nodiscard]] QRectF bounds() const {
        return isTiling() ? QRectF(-1, -1, 2, 2) : QRectF(-2.25, -1, 4.5, 2);
    }

    /// The whole picture in `area`, with room for its names.
    [[nodiscard]] Viewport fit(const QRectF& area) const;

    /// Returns how many faces it shaded.
    int draw(Drawing& drawing, const Viewport& viewport, const MapStyle& style) const;

    /// `shaded` is what draw() returned. Returns its height.
    double drawLegend(Drawing& drawing, QPointF topLeft, const Theme& theme, int shaded) const;

    [[nodiscard]] Page page(const PageStyle& style, bool withLegend = true) const;

    [[nodiscard]] std::optional<MapPart> partAt(QPointF point, const Viewport& viewport) const;

    /// In words, with the names round it.
    [[nodiscard]] QString describe(const MapPart& part) const;

    /// Moves through the tiling, so that what is at one point of the drawing comes to another.
    void slide(QPointF from, QPointF to, const Viewport& viewport);

    /// Brings the vertex or the face at a point of the drawing to the centre.
    void centreOn(QPointF point, const Viewport& viewport);

    /// Without a tiling: shows the next face round the vertex.
    void turn(int steps) { start_ = darts_.rotate(start_, steps); }

private:
    friend class MapSketch;

    MapPicture(Darts darts, std::int64_t faceLength);

    /// The colours that vertices take: one for each coset of the kernel, or one if they are too many.
    [[nodiscard]] int colours(const Theme& theme) const;

    Darts darts_;
    std::int64_t faceLength_;
    Darts::Dart start_ = 0;
    std::optional<Tiling> tiling_;
    QString name_;
    QString type_;
    std::int64_t genus_ = 0;
    int black_ = 1; // how many vertices of each colour there are
    int white_ = 0;
    int cosets_ = 1;
};

} // namespace skew::gui
