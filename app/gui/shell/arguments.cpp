#include "shell/arguments.hpp"

#include "figures/kinds.hpp"
#include "figures/output/export.hpp"
#include "state/map_topics.hpp"

#include <skew/catalogue.hpp>
#include <skew/limits.hpp>
#include <skew/typed_label.hpp>

#include <QCommandLineParser>

#include <future>
#include <stdexcept>

namespace skew::gui {
namespace {

constexpr const char* usage = R"(Explore the skew morphisms of cyclic groups in a window.

Usage: skew-explorer [N | LABEL | NAME.skew]
       skew-explorer LABEL --figure KIND -o FILE [--modulo M] [--width WIDTH] [--greyscale]

Options:
  --figure KIND      write a figure and exit; no display is needed.
                     KIND is one of %1
  -o, --output FILE  the figure's file: .svg, .pdf, .png, or .tex for TikZ
  --modulo M         draw the cycles, rings or graph of the morphism modulo M
  --width WIDTH      lay the figure out for a width such as 12cm, 120mm, 4.5in or 360pt
  --greyscale        draw it in greys
  -h, --help         print this text
  --version          print the version

Examples:
  skew-explorer            open where you last were
  skew-explorer 147        open Z_147
  skew-explorer 18.9.b1 --figure tree --width 12cm -o tree.pdf
)";

[[noreturn]] void refuse(const QString& mistake) {
    throw std::invalid_argument(mistake.toStdString() + " See skew-explorer --help.");
}

/// There is no window yet that the search for a derived morphism could hold up.
QString withoutPrimes(const QString& text) {
    TypedLabel typed;
    try {
        typed = parseTypedLabel(text.toStdString());
    } catch (const Error&) {
        return text;
    }
    Catalogue catalogue;
    return QString::fromStdString(resolveLabel(typed, catalogue).label.text());
}

} // namespace

Arguments parseArguments(const QStringList& words) {
    QCommandLineParser parser;
    parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);
    parser.addOptions({QCommandLineOption(QStringList{"h", "help"}), QCommandLineOption("version"),
                       QCommandLineOption("figure", {}, "KIND"), QCommandLineOption("width", {}, "WIDTH"),
                       QCommandLineOption("modulo", {}, "M"),
                       QCommandLineOption(QStringList{"greyscale", "grayscale"}),
                       QCommandLineOption({"o", "output"}, {}, "FILE")});
    for (const char* ofQt : {"platform", "platformtheme", "display", "session"})
        parser.addOption(QCommandLineOption(ofQt, {}, "VALUE"));
    if (!parser.parse(words))
        refuse(parser.errorText());

    Arguments arguments;
    if (parser.isSet("help"))
        arguments.reply = QString(usage).arg(figureNames());
    else if (parser.isSet("version"))
        arguments.reply = QString::fromStdString("skew-explorer " + std::string(version()) + '\n');
    if (!arguments.reply.isEmpty())
        return arguments;

    const QStringList places = parser.positionalArguments();
    if (places.size() > 1)
        refuse("Give one n or one label.");
    if (!places.isEmpty() && places.first().endsWith(u".skew", Qt::CaseInsensitive))
        arguments.workspace = places.first();
    else if (!places.isEmpty())
        arguments.place = parsePlace(withoutPrimes(places.first()));
    if (!parser.isSet("figure") && !parser.isSet("output") && !parser.isSet("width") &&
        !parser.isSet("greyscale") && !parser.isSet("modulo"))
        return arguments;
    if (parser.value("figure").isEmpty() || parser.value("output").isEmpty() || !arguments.place ||
        !arguments.place->label)
        refuse("A figure needs a label, --figure and -o, as in: 18.9.b1 --figure cycles -o cycles.svg.");
    const auto width =
        parser.isSet("width") ? std::optional(parseWidth(parser.value("width"))) : std::nullopt;
    arguments.figure = {places.first(),
                        parser.value("figure"),
                        parser.value("output"),
                        {width, parser.isSet("greyscale")},
                        parser.isSet("modulo") ? parseModulus(parser.value("modulo").toStdString()) : 0};
    return arguments;
}

void checkBriefly(const Place& place) {
    std::stop_source stop;
    auto checked = std::async(std::launch::async, [&] {
        Catalogue catalogue;
        const Control control{stop.get_token()};
        const Label label = place.label.value();
        if (const std::optional<DessinLabel> dessin = dessinOf(place.topic))
            findDessin(catalogue, *dessin, control);
        else if (label.member > catalogue.findClass(label.classLabel, control).size)
            catalogue.morphism(label, control); // for its error, which says what does exist
    });
    if (checked.wait_for(std::chrono::seconds(1)) == std::future_status::ready)
        checked.get();
    stop.request_stop();
}

} // namespace skew::gui
