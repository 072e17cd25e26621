#include "figures/output/export.hpp"

#include "figures/output/paint.hpp"
#include "figures/output/tikz.hpp"
#include "text/text.hpp"

#include <skew/error.hpp>
#include <skew/internal/latex.hpp>

#include <QBuffer>
#include <QCoreApplication>
#include <QFileInfo>
#include <QMap>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

#include <cmath>
#include <new>

namespace skew::gui {

namespace {

constexpr int pixelsPerInch = 96;

constexpr int slowInTikz = 2000;

void paintPage(QPaintDevice& device, const Page& page, double scale, bool opaque) {
    QPainter painter(&device);
    painter.scale(scale, scale);
    QFont font(QStringLiteral("DejaVu Sans"));
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    painter.setFont(font);
    if (opaque)
        painter.fillRect(QRectF({}, page.size), Qt::white);
    paint(painter, page.drawing);
}

void writeSvg(const Page& page, QIODevice& file) {
    QSvgGenerator svg;
    svg.setOutputDevice(&file);
    svg.setResolution(pixelsPerInch);
    svg.setSize(page.size.toSize());
    svg.setViewBox(QRectF({}, page.size));
    svg.setTitle(page.title.toHtmlEscaped());
    svg.setDescription(QStringLiteral("Drawn by Skew Explorer"));
    paintPage(svg, page, 1, true);
}

void writePdf(const Page& page, QIODevice& file) {
    // PDF readers take pages of at most 200 inches.
    const double scale = std::min(1.0, 199 * pixelsPerInch / std::max(page.size.width(), page.size.height()));
    QPdfWriter pdf(&file);
    pdf.setTitle(page.title);
    pdf.setCreator(page.command.isEmpty() ? QStringLiteral("Skew Explorer") : page.command);
    pdf.setResolution(pixelsPerInch);
    pdf.setPageSize(
        QPageSize(page.size * scale * 72 / pixelsPerInch, QPageSize::Point, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    paintPage(pdf, page, scale, false);
}

} // namespace

std::optional<FigureFormat> figureFormatOf(const QString& path) {
    const QStringList extensions{"svg", "pdf", "png", "tex"};
    const qsizetype index = extensions.indexOf(QFileInfo(path).suffix().toLower());
    return index < 0 ? std::nullopt : std::optional(static_cast<FigureFormat>(index));
}

double parseWidth(const QString& text) {
    static const QRegularExpression length(QStringLiteral(R"(^([0-9]*[.,]?[0-9]+) ?(cm|mm|in|pt)$)"));
    const QRegularExpressionMatch match = length.match(text.simplified().toLower());
    if (!match.hasMatch())
        throw Error(Message("'%1' is not a width: give a number and cm, mm, in or pt, as in 12cm",
                            text.left(40).toStdString()));
    const QMap<QString, double> units{{"cm", 1}, {"mm", 0.1}, {"in", 2.54}, {"pt", 2.54 / 72.27}};
    const double centimetres = match.captured(1).replace(u',', u'.').toDouble() * units[match.captured(2)];
    if (centimetres < 6 || centimetres > 100)
        throw Error(
            Message("a figure is from 6cm to 100cm wide, and '%1' is not", text.left(40).toStdString()));
    return centimetres * pixelsPerCentimetre;
}

QImage imageOf(const Page& page, double scale) {
    scale = std::min({scale, std::sqrt(3e7 / (page.size.width() * page.size.height())),
                      32'000 / std::max(page.size.width(), page.size.height())});
    QImage image((page.size * scale).toSize(), QImage::Format_ARGB32_Premultiplied);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(Qt::white);
    paintPage(image, page, scale, false);
    const int dotsPerMetre = qRound(scale * pixelsPerInch / 0.0254);
    image.setText("Comment", page.command);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

QByteArray encodeFigure(const Page& page, FigureFormat format) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    switch (format) {
    case FigureFormat::Svg:
        writeSvg(page, buffer);
        // An XML comment cannot hold "--", and some releases of Qt escape a description while others do not.
        buffer.buffer().replace("</desc>",
                                page.command.isEmpty()
                                    ? "</desc>"
                                    : QString(": " + page.command.toHtmlEscaped() + "</desc>").toUtf8());
        break;
    case FigureFormat::Pdf:
        writePdf(page, buffer);
        break;
    case FigureFormat::Png:
        if (!imageOf(page).save(&buffer, "PNG"))
            throw std::bad_alloc(); // nothing else stops a write to memory
        break;
    case FigureFormat::Tikz:
        buffer.write(tikzOf(page).toUtf8());
        break;
    }
    return buffer.data();
}

QStringList figureWarnings(const Page& page, FigureFormat format) {
    QStringList warnings;
    if (const auto count = std::ssize(page.drawing); format == FigureFormat::Tikz && count > slowInTikz)
        warnings << QCoreApplication::translate("Figures",
                                                "This TikZ has %1 parts, and LaTeX takes about a second for "
                                                "each thousand, in every run. A PDF costs no such time.")
                        .arg(countText(count));
    if (page.size.height() > tallestPage(page.size.width()))
        warnings << QCoreApplication::translate("Figures",
                                                "This figure is %1 cm high, which is more than a page.")
                        .arg(qRound(page.size.height() / pixelsPerCentimetre));
    if (page.crowded)
        warnings << QCoreApplication::translate(
            "Figures", "Some names or numbers have no room. Choose a greater width, or chart fewer values.");
    LatexSetter setter;
    for (const Item& item : page.drawing)
        if (const auto* text = std::get_if<Text>(&item); text != nullptr && format == FigureFormat::Tikz)
            setter.text(text->text.toStdString());
    if (const std::optional<Message> unset = setter.warning())
        warnings << translated(*unset) + u'.';
    return warnings;
}

} // namespace skew::gui
