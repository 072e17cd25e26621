#include "gui/driver.hpp"
#include "shell/display.hpp"
#include "shell/language.hpp"
#include "support/suite.hpp"
#include "widgets/page_keys.hpp"

#include <QAbstractButton>
#include <QApplication>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QProcess>
#include <QSettings>
#include <QSplitter>
#include <QTabWidget>
#include <QTemporaryDir>

#include <random>

using namespace skew;
using namespace skew::test;

class StartTest : public QObject {
    Q_OBJECT

    static void collectShortcuts(const QList<QAction*>& actions, QStringList& shortcuts) {
        for (const QAction* action : actions) {
            if (!action->shortcut().isEmpty())
                shortcuts << action->shortcut().toString();
            if (action->menu() != nullptr)
                collectShortcuts(action->menu()->actions(), shortcuts);
        }
    }

private slots:
    void placeLayoutAndColumnsSurviveARestart() {
        {
            Driver user("9.6.b3");
            user.toggleColumn("Derived");
            user.toggleColumn("Order");
            user.find<QSplitter>("tiers").setSizes({7000, 3000});
            user.choose("Dark");
            user.window->close();
        }
        const Driver user({}, Driver::Settings::Kept);
        QCOMPARE(user.currentRow(), "9.6.b3");
        QVERIFY(user.section("Derived") > 0 && user.section("Order") < 0);
        const QList<int> sizes = user.find<QSplitter>("tiers").sizes();
        QVERIFY(sizes[0] > 2 * sizes[1]);
        QVERIFY(user.table().palette().color(QPalette::Base).lightness() < 64);
    }

    void theSettingsOfTheFirstReleaseOpen() {
        QSettings().clear();
        const QSettings released(dataPath("settings-version-1.ini"), QSettings::IniFormat);
        for (const QString& key : released.allKeys())
            QSettings().setValue(key, released.value(key));
        Driver user({}, Driver::Settings::Kept);
        QCOMPARE(user.place(), "9.6.b3");
        QCOMPARE(user.table().objectName(), "lifts");
        QCOMPARE(user.section("Order"), 5);
        QCOMPARE(user.window->region(gui::MainWindow::Region::Reduction)->currentIndex(), 1);
        const QList<int> sizes = user.find<QSplitter>("tiers").sizes();
        QVERIFY(std::abs(1000 * sizes[0] / (sizes[0] + sizes[1]) - released.value("layout/right").toInt()) <
                5);
        user.showTab("Morphisms");
        QCOMPARE(user.section("Derived"), 5);
        QCOMPARE(user.table().view().columnWidth(0), 141);
        user.window->close();
        for (const char* key :
             {"morphisms/columns", "morphisms/widths", "classes/columns", "lifts/columns", "list/columns"})
            QCOMPARE(QSettings().value(key), released.value(key));
    }

    void damagedSettingsDoNotStopTheStart() {
        Driver("6").window->close();
        QStringList keys = QSettings().allKeys();
        QVERIFY(keys.size() > 8);
        keys << "appearance"
             << "language";
        std::mt19937 random(7);
        QByteArray noise(300, 0);
        std::ranges::generate(noise, [&] { return static_cast<char>(random()); });
        for (const QVariant& junk : {QVariant(noise), QVariant(-7), QVariant("99999999999"),
                                     QVariant("18.9.z9"), QVariant(QStringList{"h", "h", "?"})}) {
            for (const QString& key : std::as_const(keys))
                QSettings().setValue(key, junk);
            const Driver user({}, Driver::Settings::Kept);
            QCOMPARE(user.column("Label").size(), 30);
            QCOMPARE(user.currentRow(), user.place());
        }
    }

    void theLanguageFollowsTheSystemUnlessChosen() {
        QCOMPARE(gui::chooseLanguage("system", {"de-AT", "sk-SK", "en-US"}), "sk");
        QCOMPARE(gui::chooseLanguage({}, {"zh-Hans-CN"}), "zh_CN");
        QCOMPARE(gui::chooseLanguage("../x", {"fr"}), "en");
        Driver user;
        user.choose("Slovenčina");
        QVERIFY(user.find<QMessageBox>().text().contains("next starts"));
        QCOMPARE(gui::chooseLanguage(QSettings().value(gui::languageSetting).toString(), {"en"}), "sk");
    }

    void theKeyboardReachesEverything() {
        Driver user;
        QVERIFY(user.window->minimumSizeHint().width() <= 1280 &&
                user.window->minimumSizeHint().height() <= 660);
        QStringList shortcuts;
        collectShortcuts(user.window->menuBar()->actions(), shortcuts);
        QCOMPARE(shortcuts.removeDuplicates(), 0);
        user.table().setFocus();
        for (const auto region : {gui::MainWindow::Region::Diagram, gui::MainWindow::Region::Details,
                                  gui::MainWindow::Region::Reduction, gui::MainWindow::Region::Table}) {
            user.press(Qt::Key_F6);
            QVERIFY(user.window->region(region)->isAncestorOf(user.window->focusWidget()));
            QVERIFY2(!user.window->focusWidget()->accessibleName().isEmpty(),
                     user.window->focusWidget()->metaObject()->className());
        }
    }

    void thePagesHaveOtherKeysOnAMac() {
        const Driver user;
        QStringList taken;
        for (const QAction* action : user.window->findChildren<QAction*>())
            for (const QKeySequence& key : action->shortcuts())
                taken << key.toString();
        for (int digit = 1; digit <= 8; ++digit) {
            const auto keyOn = [digit](QOperatingSystemVersion::OSType system) {
                return QKeySequence(gui::pageKey(digit, system)).toString();
            };
            const QString usual = QString("Alt+%1").arg(digit);
            const QString mac = QString("Meta+Ctrl+%1").arg(digit);   // Control and Command
            QCOMPARE(keyOn(QOperatingSystemVersion::Unknown), usual); // Linux
            QCOMPARE(keyOn(QOperatingSystemVersion::Windows), usual);
            QCOMPARE(keyOn(QOperatingSystemVersion::MacOS), mac);
            QCOMPARE(taken.count(keyOn(QOperatingSystemVersion::currentType())), 1);
            QCOMPARE(taken.count(usual) + taken.count(mac), 1);
        }
    }

    void aMissingPluginForWaylandIsNamed() {
        const QString fatal = "This application failed to start because no Qt platform plugin could be "
                              "initialized.\n\nAvailable platform plugins are: %1.\n";
        QProcessEnvironment environment;
        environment.insert("WAYLAND_DISPLAY", "wayland-0");
        QVERIFY(gui::explainDisplayFailure(fatal.arg("xcb"), environment).contains("qt6-wayland"));
        QVERIFY(gui::explainDisplayFailure(fatal.arg("wayland, xcb"), environment).contains("=wayland-0"));
        environment.insert("QT_QPA_PLATFORM", "xbc");
        QVERIFY(gui::explainDisplayFailure(fatal.arg("xcb"), environment).contains("QT_QPA_PLATFORM=xbc"));
    }

    void aDisplayThatCannotBeOpenedIsAnErrorAndNoCrash() {
        const QTemporaryDir empty;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_QPA_PLATFORM", "wayland");
        environment.insert("XDG_RUNTIME_DIR", empty.path());
        environment.insert("WAYLAND_DISPLAY", "absent");
        QProcess program;
        program.setProcessEnvironment(environment);
        program.start(SKEW_EXPLORER, QStringList());
        QVERIFY(program.waitForFinished(60'000));
        QCOMPARE(program.exitStatus(), QProcess::NormalExit);
        QCOMPARE(program.exitCode(), 2);
        QVERIFY(program.readAllStandardError().contains("skew-explorer: Qt"));
    }

    void theProgramRefusesBadArguments() {
        const QList<std::pair<QStringList, QByteArray>> cases{
            {{"0"}, "at least 1"}, {{"1000000001"}, "100"}, {{"word"}, "word"},
            {{"1", "2"}, "one n"}, {{"--nope"}, "nope"},    {{"18.9.b1", "--figure", "tree"}, "-o"}};
        for (const auto& [arguments, cause] : cases) {
            QProcess program;
            program.start(SKEW_EXPLORER, arguments);
            QVERIFY(program.waitForFinished(60'000));
            QCOMPARE(program.exitCode(), 2);
            QCOMPARE(program.readAllStandardOutput(), "");
            QVERIFY2(program.readAllStandardError().contains(cause), cause.constData());
        }
    }

    void anUnwritableHomeOnlyLosesTheSettings() {
        // No folder can be made below a file, not even by root.
        const QTemporaryDir folder;
        QFile blocker(folder.filePath("home"));
        QVERIFY(blocker.open(QIODevice::WriteOnly));
        const QString usual = qEnvironmentVariable("XDG_CONFIG_HOME");
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, blocker.fileName());
        qputenv("XDG_CACHE_HOME", blocker.fileName().toLocal8Bit());
        {
            Driver user;
            QVERIFY(!QSettings().isWritable());
            user.type("goTo", "6");
            QCOMPARE(user.currentRow(), "6.3.a1");
            QCOMPARE(user.banner(), "");
            QVERIFY(user.window->close());
        }
        useScratchHome(usual);
    }
};

SKEW_TEST(StartTest)
#include "start_test.moc"
