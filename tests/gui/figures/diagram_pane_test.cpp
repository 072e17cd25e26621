#include "figures/widgets/diagram_pane.hpp"
#include "figures/widgets/diagram_view.hpp"
#include "gui/figures/figure_tools.hpp"
#include "gui/harness.hpp"
#include "support/suite.hpp"

#include <QComboBox>
#include <QTabBar>
#include <QTest>

using namespace skew;
using namespace skew::gui;
using namespace skew::test;

class DiagramPaneTest : public QObject {
    Q_OBJECT

    static QString choices(const QComboBox& box) {
        QStringList texts;
        for (int i = 0; i < box.count(); ++i)
            texts << box.itemText(i);
        return texts.join(", ");
    }

    /// The elements whose markers are painted in full colour.
    static QList<int> litElements(DiagramView& view) {
        const QImage image = view.grab().toImage();
        const Morphism& phi = view.diagram()->morphism();
        QList<int> lit;
        for (int x = 0; x < phi.n(); ++x)
            if (image.pixelColor((view.pointOf(x) * image.devicePixelRatio()).toPoint()) ==
                Theme::of(view.palette()).coset(x % phi.kernelIndex()))
                lit << x;
        return lit;
    }

    /// The widget that the mouse is over: for the Graph, the plot.
    static QWidget& surface(DiagramView& view) {
        QWidget* child = view.childAt(view.pointOf(1).toPoint());
        return child != nullptr ? *child : view;
    }

private slots:
    void hoveringLightsAnOrbitInEachDiagram() {
        FigureWindow user("18.9.b1");
        auto& view = *user.find<DiagramPane>().view();
        for (const char* kind : {"Cycles", "Rings", "Graph"}) {
            user.trigger(kind);
            QCOMPARE(litElements(view).size(), 18);
            hover(surface(view), surface(view).mapFrom(&view, view.pointOf(2)));
            settle();
            QCOMPARE(view.status().simplified(), "φ(2) = 8 π(2) = 4 in a cycle of length 3");
            QCOMPARE(litElements(view), (QList{2, 8, 14}));
        }
    }

    void theClearestDiagramOpensUntilTheUserChooses() {
        FigureWindow user("18.9.b1");
        const auto& pane = user.find<DiagramPane>();
        const auto kindAt = [&](const char* label) {
            user.goTo(label);
            return pane.view()->diagram()->kind();
        };
        QCOMPARE(kindAt("81.54.b1"), DiagramKind::Rings);
        QCOMPARE(kindAt("360.9.b1"), DiagramKind::Graph);
        QCOMPARE(kindAt("6561.4374.b1"), DiagramKind::Rings);
        QCOMPARE(kindAt("18.9.b1"), DiagramKind::Cycles);
        QTest::mouseClick(pane.kinds(), Qt::LeftButton, {}, pane.kinds()->tabRect(2).center());
        QCOMPARE(kindAt("6561.4374.b1"), DiagramKind::Rings);
        QCOMPARE(kindAt("27.18.b1"), DiagramKind::Graph);
        user.trigger("Best for the Size");
        QCOMPARE(pane.view()->diagram()->kind(), DiagramKind::Cycles);
        user.trigger("Best for the Size"); // off, for all sizes
        QCOMPARE(kindAt("6561.4374.b1"), DiagramKind::Cycles);
    }

    void everyKindOfDiagramHasItsTabInSight() {
        FigureWindow user("18.9.b1");
        const QTabBar& tabs = *user.find<DiagramPane>().kinds();
        QStringList inSight;
        for (int tab = 0; tab < tabs.count(); ++tab)
            if (tabs.isTabVisible(tab) && tabs.rect().contains(tabs.tabRect(tab).center()))
                inSight << tabs.tabText(tab);
        QCOMPARE(inSight, (QStringList{"Cycles", "Rings", "Graph"}));
    }

    void theKeyboardWalksTheGroupAndTheOrbit() {
        FigureWindow user("18.9.b1");
        auto& view = *user.find<DiagramPane>().view();
        const std::pair<Qt::Key, int> steps[] = {{Qt::Key_Right, 1}, {Qt::Key_Down, 3},  {Qt::Key_Down, 17},
                                                 {Qt::Key_Right, 0}, {Qt::Key_Left, 17}, {Qt::Key_Up, 3}};
        for (const auto& [key, element] : steps) {
            QTest::keyClick(&view, key);
            QCOMPARE(view.element(), element);
        }
        QVERIFY(view.accessibleDescription().startsWith("φ(3) = 17"));
        QTest::keyClick(&view, Qt::Key_Escape);
        QVERIFY(!view.element());
    }

    void moduloDrawsTheQuotient() {
        FigureWindow user("18.9.b1");
        const auto& pane = user.find<DiagramPane>();
        QCOMPARE(choices(*pane.moduli()), "18, 6, 2");
        QTest::keyClick(pane.moduli(), Qt::Key_Down);
        QVERIFY(pane.view()->diagram()->morphism() == morphismNamed("6.3.a1"));
        QVERIFY(textsOf(pane.view()->drawing()).contains("modulo 6"));
        user.goTo("18.9.b2");
        QCOMPARE(pane.moduli()->currentText(), "6");
        user.goTo("12.2.a1");
        QCOMPARE(pane.moduli()->currentText(), "12");
    }

    void highlightingFadesAllButASubgroup() {
        FigureWindow user("18.9.b1");
        const auto& pane = user.find<DiagramPane>();
        QCOMPARE(choices(*pane.subgroups()), "nothing, ⟨2⟩, kernel ⟨6⟩");
        QTest::keyClick(pane.subgroups(), Qt::Key_End);
        QCOMPARE(litElements(*pane.view()), (QList{0, 6, 12}));
        user.session.highlightSubgroup(2);
        QCOMPARE(pane.subgroups()->currentText(), "⟨2⟩");
        QCOMPARE(litElements(*pane.view()).size(), 9);
    }

    void zoomPanAndFit() {
        FigureWindow user("60.10.b1");
        auto& view = *user.find<DiagramPane>().view();
        const auto span = [&view] { return lengthOf(view.pointOf(7) - view.pointOf(31)); };
        for (const char* kind : {"Cycles", "Rings", "Graph"}) {
            user.trigger(kind);
            const double whole = span();
            user.trigger("Zoom In");
            user.trigger("Zoom In");
            QVERIFY(span() > 2 * whole);

            const QPointF before = view.pointOf(7);
            QWidget* target = view.childAt(200, 150) != nullptr ? view.childAt(200, 150) : &view;
            QTest::mousePress(target, Qt::LeftButton, {}, {200, 150});
            QMouseEvent drag(QEvent::MouseMove, {230, 130}, {230, 130}, Qt::NoButton, Qt::LeftButton, {});
            QCoreApplication::sendEvent(target, &drag);
            QTest::mouseRelease(target, Qt::LeftButton, {}, {230, 130});
            settle();
            QVERIFY2(lengthOf(view.pointOf(7) - before - QPointF(30, -20)) < 3, kind);

            user.trigger("Fit Figure");
            QCOMPARE(span(), whole);
        }
    }

    void aPaneEnlargesAndGivesTheRoomBack() {
        FigureWindow user("60.10.b1");
        const auto& view = *user.find<DiagramPane>().view();
        const int usual = view.height();
        for (const char* kind : {"Cycles", "Rings", "Graph"}) {
            user.trigger(kind);
            user.trigger("Enlarge Diagram");
            QVERIFY(view.height() > usual + 80);
            user.trigger("Enlarge Diagram");
            user.trigger("Enlarge Reduction");
            QVERIFY(view.height() < usual / 2);
            user.trigger("Zoom In");
            user.trigger("Enlarge Reduction");
            QCOMPARE(view.height(), usual);
        }
    }

    void theLegendGivesPiOnEachCoset() {
        FigureWindow user("18.9.b1");
        auto& view = *user.find<DiagramPane>().view();
        QCOMPARE(textsOf(view.drawing()).filter("π").join(", "), "π = 1, π = 5, π = 4, π = 2, π = 7, π = 8");
        user.trigger("Legend");
        QVERIFY(textsOf(view.drawing()).filter("π").isEmpty());
    }

    void theSmallestGroupsDrawInBothPalettes() {
        FigureWindow user("1.1.a");
        for (const auto mode : {Appearance::Mode::Dark, Appearance::Mode::Light})
            for (const char* label : {"1.1.a", "2.1.a", "4.2.a"})
                for (const char* kind : {"Cycles", "Rings", "Graph"}) {
                    user.session.appearance().setMode(mode);
                    user.goTo(label);
                    user.trigger(kind);
                    auto& view = *user.find<DiagramPane>().view();
                    QCOMPARE(litElements(view).size(), user.session.n());
                    QCOMPARE(view.grab().toImage().pixelColor(4, 4).lightness() < 128,
                             mode == Appearance::Mode::Dark);
                }
    }
};

SKEW_TEST(DiagramPaneTest)
#include "diagram_pane_test.moc"
