#include "widgets/parts.hpp"

#include "shell/language.hpp"

#include <QActionGroup>
#include <QApplication>
#include <QMenu>
#include <QMessageBox>
#include <QProcess>
#include <QSettings>
#include <QTabWidget>

namespace skew::gui {
namespace {

using Choices = QList<std::pair<QString, QString>>; // what is saved, and what is shown

/// A submenu of which one entry is checked and saved; the first, unless the settings name another.
/// Returns the index of that entry.
int addChoiceMenu(MainWindow& window, const QString& title, const QString& setting, const Choices& choices,
                  const std::function<void(int)>& chosen) {
    QMenu* menu = window.addMenu(MainWindow::Section::ViewLook, title);
    auto* group = new QActionGroup(menu);
    const QString saved = QSettings().value(setting).toString();
    int checked = 0;
    for (int i = 0; i < choices.size(); ++i) {
        QAction* action =
            menu->addAction(choices[i].second, &window, [setting, chosen, i, value = choices[i].first] {
                QSettings().setValue(setting, value);
                chosen(i);
            });
        group->addAction(action)->setCheckable(true);
        if (choices[i].first == saved)
            checked = i;
    }
    group->actions().at(checked)->setChecked(true);
    return checked;
}

void offerRestart(MainWindow& window) {
    auto* box =
        new QMessageBox(QMessageBox::Information, MainWindow::tr("Language"),
                        MainWindow::tr("The language changes when Skew Explorer next starts."), {}, &window);
    box->setInformativeText(
        MainWindow::tr("The Slovak and Chinese texts were translated by a language model."));
    box->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* restart = box->addButton(MainWindow::tr("&Restart Now"), QMessageBox::AcceptRole);
    box->addButton(MainWindow::tr("&Later"), QMessageBox::RejectRole);
    QObject::connect(
        restart, &QPushButton::clicked, &window,
        [&window] {
            if (!window.close())
                return;
            QSettings().sync();
            QProcess::startDetached(QCoreApplication::applicationFilePath(), {});
            QCoreApplication::quit();
        },
        Qt::QueuedConnection);
    box->open();
}

constexpr int regionCount = 4;

QTabWidget* regionNumbered(MainWindow& window, int index) {
    return window.region(static_cast<MainWindow::Region>((index + regionCount) % regionCount));
}

int regionInFocus(MainWindow& window) {
    for (int index = 0; index < regionCount; ++index)
        if (regionNumbered(window, index)->isAncestorOf(window.focusWidget()))
            return index;
    return -1;
}

void focusRegion(MainWindow& window, int index) {
    QWidget* pane = regionNumbered(window, index)->currentWidget();
    if (pane == nullptr)
        return;
    window.reveal(pane);
    pane->setFocus(Qt::TabFocusReason);
}

} // namespace

void installViewMenu(MainWindow& window) {
    window.addToMenu(MainWindow::Section::ViewPanes, MainWindow::tr("&Next Pane"), Qt::Key_F6,
                     [&window] { focusRegion(window, regionInFocus(window) + 1); });
    window.addToMenu(MainWindow::Section::ViewPanes, MainWindow::tr("&Previous Pane"), Qt::SHIFT | Qt::Key_F6,
                     [&window] { focusRegion(window, std::max(0, regionInFocus(window)) - 1); });
    window.addToMenu(MainWindow::Section::ViewPanes, MainWindow::tr("Reset La&yout"), {},
                     [&window] { window.resetLayout(); });

    Appearance& appearance = window.session().appearance();
    const auto setMode = [&appearance](int mode) { appearance.setMode(static_cast<Appearance::Mode>(mode)); };
    const Choices looks{{"system", MainWindow::tr("&System")},
                        {"light", MainWindow::tr("&Light")},
                        {"dark", MainWindow::tr("&Dark")}};
    if (const int saved = addChoiceMenu(window, MainWindow::tr("&Appearance"), "appearance", looks, setMode);
        saved != 0)
        setMode(saved);

    const Choices languages = Choices{{"system", MainWindow::tr("&System")}} + translatedLanguages();
    addChoiceMenu(window, MainWindow::tr("&Language"), languageSetting, languages,
                  [&window](int) { offerRestart(window); });
}

} // namespace skew::gui
