#include "figures/figure_command.hpp"
#include "shell/arguments.hpp"
#include "shell/display.hpp"
#include "shell/language.hpp"
#include "shell/memory.hpp"
#include "shell/workspace.hpp"
#include "state/session.hpp"
#include "text/text.hpp"
#include "widgets/main_window.hpp"

#include <QApplication>
#include <QIcon>
#include <QSettings>

#include <cstdlib>
#include <iostream>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

namespace skew::gui {
namespace {

/// A program for Windows that has a window has no console, but may write to the one that started it.
void borrowConsole() {
#ifdef Q_OS_WIN
    const bool hasOutput = GetFileType(GetStdHandle(STD_OUTPUT_HANDLE)) != FILE_TYPE_UNKNOWN;
    const bool hasErrors = GetFileType(GetStdHandle(STD_ERROR_HANDLE)) != FILE_TYPE_UNKNOWN;
    if ((hasOutput && hasErrors) || !AttachConsole(ATTACH_PARENT_PROCESS))
        return;
    if (!hasOutput)
        std::freopen("CONOUT$", "w", stdout);
    if (!hasErrors)
        std::freopen("CONOUT$", "w", stderr);
#endif
}

/// Without a display Qt would print several lines about its plugins.
void requireDisplay([[maybe_unused]] const QStringList& words) {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    for (const char* variable : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        if (!qEnvironmentVariableIsEmpty(variable))
            return;
    if (words.filter("-platform").isEmpty() && words.filter("-display").isEmpty())
        throw std::runtime_error(
            "There is no display to open a window on. The command line, skew, needs none.");
#endif
}

void runWindow(int argc, char** argv, const Arguments& arguments) {
    QApplication::setOrganizationName("skew-explorer");
    QApplication::setApplicationName("skew-explorer");
    QApplication::setDesktopFileName("org.skewexplorer.SkewExplorer");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    const auto application = connectToDisplay(argc, argv);
#ifndef Q_OS_WIN // where the program holds its icon
    QApplication::setWindowIcon(QIcon(":/icons/skew-explorer.svg"));
#endif
    installLanguage();
    {
        Session session;
        MainWindow window(session);
        openFirstPlace(window, arguments.place);
        if (!arguments.workspace.isEmpty())
            openWorkspace(window, arguments.workspace);
        showAtStart(window);
        QApplication::exec();
    }
    // The jobs have been told to stop. An export needs a moment to remove its unfinished file; a job that
    // takes longer holds nothing worth waiting for.
    if (!Job::waitForThreads(std::chrono::milliseconds(700))) {
        QSettings().sync();
        std::_Exit(0);
    }
}

void run(int argc, char** argv) {
    borrowConsole();
    QStringList words;
    for (const char* word : std::span(argv, argc))
        words << QString::fromLocal8Bit(word);
    const Arguments arguments = parseArguments(words);
    if (!arguments.reply.isEmpty()) {
        std::cout << arguments.reply.toStdString();
    } else if (arguments.figure) {
#ifndef Q_OS_WIN // which always has a display, and has fonts only there
        qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
        const QApplication application(argc, argv);
        runFigureCommand(*arguments.figure, [](const QString& warning) {
            std::cerr << "skew-explorer: warning: " << warning.toStdString() << '\n';
        });
    } else {
        if (arguments.place && arguments.place->label)
            checkBriefly(*arguments.place);
        if (!arguments.workspace.isEmpty())
            readWorkspace(arguments.workspace); // so that a wrong file opens no window
        requireDisplay(words);
        runWindow(argc, argv, arguments);
    }
}

} // namespace
} // namespace skew::gui

int main(int argc, char** argv) {
    try {
        skew::gui::run(argc, argv);
        return 0;
    } catch (const std::exception& failure) {
        std::cerr << "skew-explorer: " << skew::gui::describe(failure).toStdString() << '\n';
        return 2;
    }
}
