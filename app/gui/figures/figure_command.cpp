#include "figures/figure_command.hpp"

#include "figures/kinds.hpp"
#include "figures/layout/map_picture.hpp"
#include "figures/layout/pages.hpp"
#include "figures/output/export.hpp"
#include "state/map_topics.hpp"
#include "text/text.hpp"

#include <skew/error.hpp>
#include <skew/output_file.hpp>
#include <skew/typed_label.hpp>

#include <QFileInfo>

namespace skew::gui {

QString figureCommandText(const FigureOrder& order) {
    QString text = "skew-explorer " + order.label + " --figure " + order.kind;
    if (order.modulus > 0)
        text += " --modulo " + QString::number(order.modulus);
    if (order.style.width)
        text += " --width " + QString::number(*order.style.width / pixelsPerCentimetre, 'g', 6) + "cm";
    return text + (order.style.grey ? " --greyscale" : "") + " -o " + order.label + '-' + order.kind + ".pdf";
}

void runFigureCommand(const FigureOrder& order, const std::function<void(const QString&)>& warn) {
    const std::vector<FigureKind> kinds = figureKinds();
    const auto kind = std::ranges::find(kinds, order.kind, &FigureKind::name);
    if (kind == kinds.end())
        throw Error(Message("there is no figure '%1': choose one of %2", order.kind.toStdString(),
                            figureNames().toStdString()));
    Catalogue catalogue;
    const std::string text = order.label.toStdString();
    const bool isDessin = looksLikeDessinLabel(text);
    if (isDessin && !kind->topics.contains(dessinKind))
        throw Error(Message("a dessin has only the figure 'map'"));
    const Label label = isDessin ? Label() : resolveLabel(text, catalogue).label;
    const std::optional<FigureFormat> format = figureFormatOf(order.file);
    if (!format)
        throw Error(
            Message("cannot tell a figure's format from the name '%1': end it in .svg, .pdf, .png or .tex",
                    order.file.toStdString()));
    OutputFile file(QFileInfo(order.file).filesystemFilePath());
    Page page;
    if (order.modulus > 0) {
        const auto* diagram = std::get_if<DiagramKind>(&kind->view);
        if (diagram == nullptr)
            throw Error(Message("--modulo applies to the figures cycles, rings and graph"));
        const Morphism phi = catalogue.morphism(label);
        const auto quotient = phi.n() % order.modulus == 0 ? phi.modulo(order.modulus) : std::nullopt;
        if (!quotient)
            throw Error(Message("%1 is not defined modulo %2", label.text(), order.modulus));
        page = diagramPage(*diagram, *quotient, {labelText(label), order.modulus < phi.n()}, order.style);
    } else {
        page = isDessin ? MapPicture::of(parseDessinLabel(text), catalogue).page(order.style)
                        : kind->page({label, catalogue.morphism(label)}, catalogue, order.style, {});
    }
    FigureOrder plain = order;
    plain.label = QString::fromStdString(isDessin ? parseDessinLabel(text).text() : label.text());
    page.command = figureCommandText(plain);
    for (const QString& warning : warn ? figureWarnings(page, *format) : QStringList())
        warn(warning);
    file.write(encodeFigure(page, *format).toStdString());
    file.commit();
}

} // namespace skew::gui
