#include "shell/display.hpp"

#include <cstdlib>
#include <iostream>

namespace skew::gui {
namespace {

QtMessageHandler usualMessageHandler = nullptr;

/// Qt aborts once the handler of a fatal message returns, so an exception cannot be used here.
void exitOnFatalMessage(QtMsgType type, const QMessageLogContext& context, const QString& message) {
    if (type != QtFatalMsg) {
        usualMessageHandler(type, context, message);
        return;
    }
    std::cerr << "skew-explorer: "
              << explainDisplayFailure(message, QProcessEnvironment::systemEnvironment()).toStdString()
              << '\n';
    std::_Exit(2);
}

} // namespace

std::unique_ptr<QApplication> connectToDisplay(int& argc, char** argv) {
    usualMessageHandler = qInstallMessageHandler(exitOnFatalMessage);
    auto application = std::make_unique<QApplication>(argc, argv);
    qInstallMessageHandler(usualMessageHandler);
    return application;
}

QString explainDisplayFailure(const QString& fatalMessage, const QProcessEnvironment& environment) {
    if (!fatalMessage.contains("platform plugin"))
        return fatalMessage;
    QStringList settings;
    for (const char* variable : {"QT_QPA_PLATFORM", "WAYLAND_DISPLAY", "DISPLAY"})
        if (const QString value = environment.value(variable); !value.isEmpty())
            settings << variable + ('=' + value);
    const QString platform = environment.value("QT_QPA_PLATFORM");
    const bool wantsWayland =
        platform.isEmpty() ? !environment.value("WAYLAND_DISPLAY").isEmpty() : platform.contains("wayland");
    if (wantsWayland && !fatalMessage.contains("wayland"))
        return "Qt's plugin for Wayland is missing. Install it (on Debian, the package qt6-wayland), or use "
               "X11.";
    return "Qt could not open a window" + (settings.isEmpty() ? QString() : " with " + settings.join(", ")) +
           ". The command line, skew, needs no display.";
}

} // namespace skew::gui
