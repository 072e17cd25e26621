// The command line of skew-explorer. It is read before Qt looks for a display, which it may not need.
#pragma once

#include "figures/figure_command.hpp"
#include "state/place.hpp"

#include <QStringList>

namespace skew::gui {

struct Arguments {
    QString reply; ///< the answer to --help or --version; nothing else is then done
    std::optional<Place> place;
    QString workspace;
    std::optional<FigureOrder> figure;
};

/// `words` start with the program's name. Throws an exception that names the mistake.
Arguments parseArguments(const QStringList& words);

/// Throws if its label names nothing. It gives up after a moment, for the window can wait better.
void checkBriefly(const Place& place);

} // namespace skew::gui
