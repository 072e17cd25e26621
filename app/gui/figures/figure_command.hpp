// skew-explorer LABEL --figure KIND -o FILE
#pragma once

#include "figures/layout/drawing.hpp"

#include <functional>

namespace skew::gui {

struct FigureOrder {
    QString label;
    QString kind; ///< the name of one of figureKinds()
    QString file;
    PageStyle style{};
    int modulus = 0; ///< if it is not 0, the figure is of φ modulo this
};

/// The command line for an order, with the usual name for its file.
QString figureCommandText(const FigureOrder& order);

/// Writes one figure. It needs a QGuiApplication, on any platform. Throws Error, and then leaves the file as
/// it was. Warnings come before the file is written.
void runFigureCommand(const FigureOrder& order, const std::function<void(const QString&)>& warn = {});

} // namespace skew::gui
