// Ends the program with a plain message where Qt would abort for want of a display.
#pragma once

#include <QApplication>
#include <QProcessEnvironment>

#include <memory>

namespace skew::gui {

/// The application object, connected to the display. If Qt cannot connect, this prints why and exits with 2.
std::unique_ptr<QApplication> connectToDisplay(int& argc, char** argv);

/// What to tell the user, from the environment and from Qt's fatal message, which lists its platform plugins.
QString explainDisplayFailure(const QString& fatalMessage, const QProcessEnvironment& environment);

} // namespace skew::gui
