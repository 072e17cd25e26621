#include "figures/layout/legend.hpp"

#include "text/text.hpp"

namespace skew::gui {

namespace {

constexpr double legendRow = 16;
constexpr double legendText = 11;
constexpr double legendIndent = 17;
constexpr double legendGutter = 16;

QString piText(int power) {
    return QStringLiteral("π = %1").arg(power);
}

} // namespace

Legend::Legend(DiagramKind kind, Morphism morphism, QString name, bool isQuotient, const DiagramStyle& style)
    : kind_(kind), phi_(std::move(morphism)), name_(std::move(name)), isQuotient_(isQuotient), style_(style) {
}

int Legend::cosets() const {
    return style_.theme.tellsApart(phi_.kernelIndex()) ? phi_.kernelIndex() : 0;
}

QStringList Legend::headings() const {
    QStringList lines;
    if (isQuotient_)
        lines << tr("modulo %1").arg(phi_.n());
    const QString group = groupName(phi_.n());
    lines << (kind_ == DiagramKind::Graph ? tr("(x, φ(x)) on %1") : tr("x → φ(x) on %1")).arg(group);
    lines << (cosets() > 0 ? tr("Cosets of the kernel")
                           : tr("Kernel %1").arg(cosetText(0, phi_.kernelIndex())));
    return lines;
}

QStringList Legend::notes(bool complete) const {
    QStringList lines;
    if (cosets() == 0)
        lines << tr("Its cosets are too\nmany to tell apart").split(u'\n');
    if (style_.subgroup > 1)
        lines << tr("%1 highlighted").arg(cosetText(0, style_.subgroup));
    if (!complete)
        lines << tr("Only a sample shown");
    return lines;
}

double Legend::entryWidth() const {
    const int d = phi_.kernelIndex();
    return legendIndent + textWidth(cosetText(d - 1, d) + piText(phi_.order()), legendText) + 8;
}

double Legend::width() const {
    // The same for all morphisms of one group, so that the diagram stays put from row to row.
    const int d = std::min(phi_.n(), 99);
    double width = legendIndent + textWidth(cosetText(d, d) + piText(phi_.n()), legendText) + 8;
    for (const QString& line : headings() + notes(false))
        width = std::max(width, textWidth(line, legendText));
    return std::max({width, textWidth(name_, 13, true), 126.0});
}

int Legend::columns(double width) const {
    return std::max(1, static_cast<int>((width + legendGutter) / (entryWidth() + legendGutter)));
}

double Legend::height(double width, bool complete) const {
    const int rows = (cosets() + columns(width) - 1) / columns(width);
    return static_cast<double>(2 + headings().size() + notes(complete).size() + rows) * legendRow;
}

void Legend::draw(Drawing& drawing, const QRectF& area, bool complete) const {
    const Theme& theme = style_.theme;
    const double spare = area.height() - height(area.width(), complete);
    const int across = columns(area.width());
    const int allRows = (cosets() + across - 1) / across;
    // A pane that is too low gives a row to say how many are left out.
    const int rows = spare > -1 ? allRows : std::max(0, allRows + static_cast<int>(spare / legendRow) - 2);
    const int listed = std::min(cosets(), rows * across);

    double y = area.top() + std::max(0.0, spare / 2) + legendRow / 2;
    drawing.emplace_back(Text{{area.left(), y}, name_, 13, theme.ink, Align::Left, true});
    const auto write = [&](const QString& text, double indent = 0) {
        y += legendRow;
        drawing.emplace_back(Text{{area.left() + indent, y}, text, legendText, theme.muted, Align::Left});
    };
    const QStringList heads = headings();
    for (const QString& line : heads) {
        y += &line == &heads.back() ? legendRow / 2 : 0;
        write(line);
    }
    const int pointed = style_.element ? *style_.element % phi_.kernelIndex() : -1;
    for (int i = 0; i < listed; ++i) {
        // The coset pointed at takes the last place if it has none of its own.
        const int coset = i == listed - 1 ? std::max(i, pointed) : i;
        const int column = i / rows;
        const QPointF at(area.left() + column * (entryWidth() + legendGutter),
                         y + (i % rows + 1) * legendRow);
        if (coset == pointed)
            drawing.emplace_back(Box{{at.x() - 3, at.y() - legendRow / 2, entryWidth() + 6, legendRow},
                                     3,
                                     theme.tint(theme.coset(coset), 0.2)});
        drawing.emplace_back(Marker{at + QPointF(6, 0), 4.5, cosetShape(coset), theme.coset(coset)});
        drawing.emplace_back(Text{at + QPointF(legendIndent, 0), cosetText(coset, cosets()), legendText,
                                  theme.ink, Align::Left});
        drawing.emplace_back(Text{at + QPointF(entryWidth() - textWidth(piText(phi_.order()), legendText), 0),
                                  piText(phi_.powerAt(coset)), legendText, theme.ink, Align::Left});
    }
    y += rows * legendRow;
    if (listed < cosets())
        write(tr("and %n more", nullptr, cosets() - listed), legendIndent);
    y += cosets() > 0 ? legendRow / 2 - 2 : 0;
    for (const QString& note : notes(complete))
        write(note);
}

} // namespace skew::gui
