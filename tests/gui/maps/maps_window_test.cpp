#include "figures/figure_command.hpp"
#include "figures/widgets/diagram_pane.hpp"
#include "figures/widgets/map_view.hpp"
#include "gui/driver.hpp"
#include "gui/figures/figure_tools.hpp"
#include "support/suite.hpp"

#include <QComboBox>
#include <QSettings>
#include <QTabBar>
#include <QTemporaryDir>
#include <QTextBrowser>

using namespace skew;
using namespace skew::gui;
using namespace skew::test;

class MapsWindowTest : public QObject {
    Q_OBJECT

    static QString diagramTab(const Driver& user) {
        const QTabBar* tabs = user.find<DiagramPane>().kinds();
        return tabs->tabText(tabs->currentIndex());
    }

    static QString words(const Driver& user) {
        return user.find<QTextBrowser>("mapPane").toPlainText().simplified();
    }

    /// The name at the centre of the picture.
    static QString middleName(const MapView& view) {
        for (const Text& text : itemsOf<Text>(view.drawing()))
            if (lengthOf(text.at - view.viewport().origin) < 0.01)
                return text.text;
        return {};
    }

    static QPoint placeOfName(const MapView& view, const QString& name) {
        const std::vector<Text> texts = itemsOf<Text>(view.drawing());
        return std::ranges::min(texts, {},
                                [&](const Text& text) {
                                    return text.text == name ? lengthOf(text.at - view.viewport().origin)
                                                             : 1e9;
                                })
            .at.toPoint();
    }

private slots:
    void theMapsTabListsAndDraws() {
        Driver user("9.6.b2");
        QCOMPARE(diagramTab(user), "Cycles");
        QVERIFY(!user.find<QTextBrowser>("mapPane").isVisible());
        user.showTab("Cayley Maps");
        QCOMPARE(user.column("Label"), (QStringList{"9.2.a1", "9.6.a1", "9.6.a2"}));
        QCOMPARE(user.currentRow(), "9.6.a1"); // the same map, from another class

        user.type("goTo", "7");
        QCOMPARE(user.column("Genus"), (QStringList{"0", "1", "1"}));
        user.clickCell(1);
        QCOMPARE(diagramTab(user), "Tiling");
        QVERIFY(textsOf(user.find<MapView>().drawing()).contains("Type {3,6}₁₄"));
        QVERIFY(user.find<QTextBrowser>("mapPane").isVisible());
        QVERIFY2(words(user).startsWith("7.6.a1 K7 on the torus, of type {3,6}, chiral"),
                 qPrintable(words(user)));
        QVERIFY(words(user).contains("Mirror image 7.6.a2"));

        user.type("goTo", "8");
        QCOMPARE(diagramTab(user), "Cycles");
        QVERIFY(!user.find<QTextBrowser>("mapPane").isVisible());
        user.choose("Back");
        QCOMPARE(user.currentRow(), "7.6.a1");
        QCOMPARE(diagramTab(user), "Tiling");
        user.window->close();
        QCOMPARE(QSettings().value("diagram/kind").toInt(), 0);
    }

    void aDessinLeavesWithItsTable() {
        Driver user("6.3.a1");
        user.showTab("Dessins");
        user.clickCell(1);
        QVERIFY(user.find<MapView>().isVisible());
        user.showTab("Morphisms");
        QVERIFY(!user.find<MapView>().isVisible());
        QCOMPARE(user.place(), "6.3.a1");
    }

    void detailsSaysWhatIsPresentedOrWhyNothingIs() {
        Driver user("7.3.a1");
        user.unfoldDetails();
        QVERIFY2(user.details().contains("None: the orbit of 1 does not hold −1 = 6."),
                 qPrintable(user.details()));
        user.type("goTo", "9.6.b2");
        QVERIFY(user.details().contains("on the surface of genus 7, of type {9,6}, chiral"));
        user.clickInDetails("map:9.6.b2");
        QVERIFY(textsOf(user.find<MapView>().drawing()).contains("9.6.b2"));
        QVERIFY2(words(user).startsWith("9.6.a1") && words(user).contains("Presented by 9.6.a1, 9.6.b") &&
                     words(user).contains("under C7"),
                 qPrintable(words(user)));
    }

    void theMouseAndTheKeysMoveThroughTheTiling() {
        Driver user("7.6.a1");
        user.window->resize(1280, 900);
        user.press(Qt::CTRL | Qt::Key_8);
        auto& view = user.find<MapView>();
        QCOMPARE(middleName(view), "0");
        hover(view, placeOfName(view, "1"));
        QCOMPARE(view.status(), "Round 1, anticlockwise: 0, 5, 6, 2, 4, 3");
        QTest::mouseClick(&view, Qt::LeftButton, {}, placeOfName(view, "1"));
        QCOMPARE(middleName(view), "1");

        const QPoint from = placeOfName(view, "4");
        const QPoint to = from + QPoint(37, -21);
        QTest::mousePress(&view, Qt::LeftButton, {}, from);
        QTest::mouseMove(&view, to);
        QTest::mouseRelease(&view, Qt::LeftButton, {}, to);
        QVERIFY(std::ranges::any_of(itemsOf<Text>(view.drawing()), [&](const Text& text) {
            return text.text == u"4" && lengthOf(text.at - to) < 1;
        }));
        QTest::keyClick(&view, Qt::Key_0);
        QCOMPARE(middleName(view), "0");
        QTest::keyClick(&view, Qt::Key_Right);
        QVERIFY(placeOfName(view, "0").x() < view.viewport().origin.x() - 5);
    }

    void goToTakesADessin() {
        Driver user("9.6.b2");
        user.type("goTo", "5.2.a1-20.5.a2");
        QCOMPARE(user.session.n(), 20);
        QCOMPARE(user.table().objectName(), "dessins");
        QCOMPARE(user.currentRow(), "5.2.a1-20.5.a2");
        QVERIFY(words(user).contains("φ = 5.2.a1, ψ = 20.5.a2"));
        QVERIFY(textsOf(user.find<MapView>().drawing()).contains("5.2.a1-20.5.a2"));
        user.choose("Back");
        QCOMPARE(user.place(), "9.6.b2");
        user.choose("Forward");
        QCOMPARE(user.currentRow(), "5.2.a1-20.5.a2");

        user.type("goTo", "3.2.a1-3.1.a1");
        QVERIFY2(user.banner().contains("divide"), qPrintable(user.banner()));
        QCOMPARE(user.currentRow(), "5.2.a1-20.5.a2");
    }

    void theDessinsTabTakesARangeOrTheMorphism() {
        Driver user("4.1.a1-4.2.a1");
        QCOMPARE(user.column("Genus"), (QStringList{"3", "3", "3", "1"}));
        QCOMPARE(user.currentRow(), "4.1.a1-4.2.a1");
        user.type("dessinsRange", "1-3");
        QCOMPARE(user.column("m"), (QStringList{"1", "2", "2", "3", "3"}));
        user.clickCell(4);
        QVERIFY(words(user).startsWith("3.2.a1-4.1.a1"));
        user.type("dessinsRange", "5001");
        QVERIFY(user.table().view().accessibleDescription().contains("5000"));

        user.type("goTo", "3.2.a1");
        auto& scope = user.find<QComboBox>("dessinsScope");
        QTest::keyClick(&scope, Qt::Key_Down);
        user.type("dessinsRange", "1-4");
        QCOMPARE(user.column("Label"), (QStringList{"3.2.a1-2.1.a1", "3.2.a1-4.1.a1"}));
        user.type("dessinsRange", "3");
        QVERIFY(user.table().view().accessibleDescription().contains("no partner"));
    }

    void theWindowSavesWhatTheCommandDoes() {
        const QTemporaryDir folder;
        for (const char* label : {"8.4.a1", "4.2.a1-4.2.a1"}) {
            Driver user(label);
            user.press(Qt::CTRL | Qt::Key_8);
            user.choose("Diagram…");
            saveFigureAs(*user.window, folder.filePath(label + QString(".tex")));
            runFigureCommand({label, "map", folder.filePath("command.tex")});
            QCOMPARE(readFile(folder.filePath(label + QString(".tex"))),
                     readFile(folder.filePath("command.tex")));
        }
    }

    void theCommandSaysWhichConditionFails() {
        const QTemporaryDir folder;
        for (const auto& [label, kind, cause] : {std::array{"7.3.a1", "map", "does not hold −1"},
                                                 {"3.2.a1-3.1.a1", "map", "divide"},
                                                 {"4.2.a1-4.2.a1", "tree", "only the figure 'map'"}}) {
            QString message;
            try {
                runFigureCommand({label, kind, folder.filePath("map.svg")});
            } catch (const Error& error) {
                message = error.what();
            }
            QVERIFY2(message.contains(cause), qPrintable(message));
        }
        QVERIFY(QDir(folder.path()).isEmpty());
    }
};

SKEW_TEST(MapsWindowTest)
#include "maps_window_test.moc"
