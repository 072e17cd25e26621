#include "figures/output/tikz.hpp"

#include <skew/typeset.hpp>

#include <cmath>

namespace skew::gui {

namespace {

QString tikzNumber(double value) {
    return QString::number(std::round(value * 100) / 100 + 0.0, 'g', 8);
}

class TikzWriter {
public:
    /// TeX has no length above 16,383 pt, so a larger page is shrunk.
    explicit TikzWriter(QSizeF size)
        : unit_(std::min(72.27 / 96, 14'000 / std::max(size.width(), size.height()))) {}

    void operator()(const Stroke& stroke) {
        QString way = QStringLiteral("--");
        if (const auto control = stroke.control) // the same parabola as a cubic curve
            way = QStringLiteral(".. controls %1 and %2 ..")
                      .arg(point((stroke.from + 2 * *control) / 3), point((stroke.to + 2 * *control) / 3));
        addPath(line(stroke.ink), point(stroke.from) + u' ' + way + u' ' + point(stroke.to));
    }

    void operator()(const Hoop& hoop) { addPath(line(hoop.ink), circle(hoop.centre, hoop.radius)); }

    void operator()(const Marker& marker) {
        addPath(colour("fill", marker.colour), marker.shape == Shape::Circle
                                                   ? circle(marker.centre, marker.radius)
                                                   : polygon(marker.outline()));
    }

    void operator()(const Arrowhead& head) { addPath(colour("fill", head.colour), polygon(head.outline())); }

    void operator()(const Box& box) {
        addPath("rounded corners=" + length(box.corner) + u',' + look(box.fill, box.border),
                rectangle(box.rect));
    }

    void operator()(const Path& path) {
        addPath(look(path.fill, path.ink), path.fill.isValid() ? polygon(path.points) : through(path.points));
    }

    void operator()(const Text& text) {
        if (text.text.isEmpty())
            return;
        const char* side = text.align == Align::Left ? " west" : text.align == Align::Right ? " east" : "";
        // Scaled from 10 pt, the one size that every font has.
        body_ +=
            QStringLiteral("\\node[anchor=base%1,%2,scale=%3] at %4 {%5%6};\n")
                .arg(side, colour("text", text.colour) + (text.turned ? ",rotate=90" : ""),
                     tikzNumber(text.size * unit_ / 10), point(text.base()), text.bold ? "\\bfseries " : "",
                     QString::fromStdString(latexText(text.text.toStdString(), "knx")));
    }

    QString picture(const Page& page) {
        for (const Item& item : page.drawing)
            std::visit(*this, item);
        // Czech and Slovak babel make - a command, which TikZ bears in a coordinate but not in a length.
        QString text = "\\begin{tikzpicture}[x=1pt,y={(0pt,-1pt)},inner sep=0pt,"
                       "font=\\fontsize{10}{12}\\selectfont]\n";
        for (int i = 0; const QString& code : colours_)
            text += QStringLiteral("\\definecolor{skew%1}{HTML}{%2}\n").arg(i++).arg(code);
        return text + "\\useasboundingbox " + rectangle({{}, page.size}) + ";\n" + body_ +
               "\\end{tikzpicture}%\n";
    }

    [[nodiscard]] QString length(double value) const { return tikzNumber(value * unit_) + "pt"; }

private:
    [[nodiscard]] QString point(QPointF at) const {
        return u'(' + tikzNumber(at.x() * unit_) + u',' + tikzNumber(at.y() * unit_) + u')';
    }

    [[nodiscard]] QString circle(QPointF centre, double radius) const {
        return point(centre) + " circle[radius=" + length(radius) + u']';
    }

    [[nodiscard]] QString rectangle(const QRectF& rect) const {
        return point(rect.topLeft()) + " rectangle " + point(rect.bottomRight());
    }

    [[nodiscard]] QString through(const QPolygonF& corners) const {
        QStringList points;
        for (const QPointF corner : corners)
            points << point(corner);
        return points.join(" -- ");
    }

    [[nodiscard]] QString polygon(const QPolygonF& corners) const { return through(corners) + " -- cycle"; }

    /// The option that sets the colour for a role: draw, fill or text.
    QString colour(const QString& role, const QColor& value) {
        const QString code = value.name().mid(1).toUpper();
        if (!colours_.contains(code))
            colours_ << code;
        QString option = role + "=skew" + QString::number(colours_.indexOf(code));
        if (value.alpha() < 255)
            option += u',' + role + " opacity=" + tikzNumber(value.alphaF());
        return option;
    }

    QString line(const Ink& ink) { return colour("draw", ink.colour) + ",line width=" + length(ink.width); }

    QString look(const QColor& fill, const Ink& ink) {
        QStringList options;
        if (fill.isValid())
            options << colour("fill", fill);
        if (ink.colour.isValid())
            options << line(ink);
        return options.join(u',');
    }

    void addPath(const QString& options, const QString& path) {
        body_ += "\\path[" + options + "] " + path + ";\n";
    }

    double unit_; // points to a pixel
    QStringList colours_;
    QString body_;
};

QString commandComment(const Page& page) {
    return page.command.isEmpty() ? QString() : "% " + page.command.left(100'000) + '\n'; // TeX limits a line
}

} // namespace

QString tikzPictureOf(const Page& page) {
    return commandComment(page) + TikzWriter(page.size).picture(page);
}

QString tikzOf(const Page& page) {
    TikzWriter writer(page.size);
    // Inside a document LaTeX has made \@nodocument mean \relax, which tells the two cases apart.
    return QStringLiteral(R"(% %1, drawn by Skew Explorer.
% Compile this file as it is, or \input it into a document that loads tikz and amssymb.
%5\expandafter\ifx\csname @nodocument\endcsname\relax
  \def\skewfigurebegin{}\def\skewfigureend{}%
\else
  \def\skewfigurebegin{\documentclass{article}\usepackage{tikz,amssymb}%
    \usepackage[papersize={%2,%3},margin=0pt]{geometry}\pagestyle{empty}\begin{document}\noindent}%
  \def\skewfigureend{\end{document}}%
\fi
\skewfigurebegin
%4\skewfigureend
)")
        .arg(page.title.simplified(), writer.length(page.size.width() + 2),
             writer.length(page.size.height() + 2), writer.picture(page), commandComment(page));
}

} // namespace skew::gui
