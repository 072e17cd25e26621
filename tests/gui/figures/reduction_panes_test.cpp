#include "figures/widgets/chain_map_view.hpp"
#include "figures/widgets/diagram_pane.hpp"
#include "figures/widgets/diagram_view.hpp"
#include "figures/widgets/tree_view.hpp"
#include "gui/figures/figure_tools.hpp"
#include "gui/harness.hpp"
#include "support/suite.hpp"

#include <QTest>
#include <QTextBrowser>

using namespace skew;
using namespace skew::gui;
using namespace skew::test;

class ReductionPanesTest : public QObject {
    Q_OBJECT

    static int nodeAt(const TreeView& view, const QString& path) {
        const auto& nodes = view.tree()->nodes();
        return static_cast<int>(std::ranges::find(nodes, path, &TreeNode::path) - nodes.begin());
    }

    static QPoint middle(const Canvas& view, const QRectF& rect) {
        return view.viewport().map(rect.center()).toPoint();
    }

    static void click(TreeView& view, const QString& path, bool edge = false) {
        QTest::mouseClick(&view, Qt::LeftButton, {},
                          middle(view, view.tree()->rect({nodeAt(view, path), edge})));
        settle();
    }

    static QString explanation(const FigureWindow& user) {
        return user.find<QTextBrowser>("step").toPlainText().simplified();
    }

private slots:
    void aClickShowsANodeAndADoubleClickGoesThere() {
        FigureWindow user("18.9.b1");
        auto& view = user.find<TreeView>();
        const std::pair<const char*, const char*> nodes[] = {
            {"a", "9.6.b2"}, {"aa", "6.3.a1"}, {"aaa", "3.2.a1"}, {"aaaa", "2.1.a1"}, {"b", "9.3.a1"}};
        for (const auto& [path, label] : nodes) {
            click(view, path);
            QCOMPARE(user.shown(), label);
            QVERIFY(user.find<DiagramPane>().view()->diagram()->morphism() == morphismNamed(label));
            QCOMPARE(user.current(), "18.9.b1");
        }
        QTest::mouseDClick(&view, Qt::LeftButton, {}, middle(view, view.tree()->nodes()[1].rect));
        settle();
        QCOMPARE(user.current(), "9.6.b2");
        QCOMPARE(user.session.n(), 9);
        QVERIFY(!textsOf(view.drawing()).contains("18.9.b1"));
    }

    void backUndoesAClickOnANode() {
        FigureWindow user("18.9.b1");
        auto& view = user.find<TreeView>();
        click(view, "a");
        click(view, "aa");
        QVERIFY(user.window.windowTitle().startsWith("6.3.a1"));
        QCOMPARE(user.find<DiagramPane>().view()->status(), "This is 6.3.a1, not the table's 18.9.b1.");
        for (int step = 0; step < 4; ++step) // a walk by keyboard adds no steps
            QTest::keyClick(&view, Qt::Key_Right);
        QCOMPARE(user.shown(), "2.1.a1");
        for (const auto& [label, node] : {std::pair{"9.6.b2", 1}, {"18.9.b1", 0}}) {
            user.session.goBack();
            settle();
            QCOMPARE(user.shown(), label);
            QCOMPARE(view.selected(), (TreePart{node}));
            QVERIFY(user.window.windowTitle().startsWith(label));
        }
        QVERIFY(!user.session.canGoBack());
        click(view, "a");
        user.session.endPreview(); // as the link in Details does
        QVERIFY(user.window.windowTitle().startsWith("18.9.b1"));
    }

    void sixteenStepsAreReadableAtOnce() {
        FigureWindow user("6561.4374.b1");
        auto& view = user.find<TreeView>();
        for (const bool banner : {false, true}) {
            if (banner)
                user.session.reportError("A banner takes some of the height.");
            settle();
            QVERIFY(textsOf(view.drawing()).filter(".").size() >= (banner ? 16 : 30));
            QVERIFY(textsOf(view.drawing()).contains("auto-order 2"));
            for (const Text& text : itemsOf<Text>(view.drawing()))
                QVERIFY(text.size > 8.7 && view.viewport().area.contains(text.extent()));
        }
    }

    void theStepOfTheSelectedNodeIsOneKeyAway() {
        FigureWindow user("18.9.b1");
        user.trigger("Explain the Step");
        QVERIFY(explanation(user).startsWith("From φ = 18.9.b1 to α = φ′ = 9.6.b2"));
        click(user.find<TreeView>(), "b");
        user.trigger("Explain the Step");
        QVERIFY(explanation(user).startsWith("From φ = 9.3.a1 to α = φ′ = 3.1.a1"));
        click(user.find<TreeView>(), "aaaa");
        user.trigger("Explain the Step");
        QVERIFY(!user.find<QTextBrowser>("step").isVisible());
    }

    void aNumberOfTheStepLightsItsElement() {
        FigureWindow user("18.9.b1");
        click(user.find<TreeView>(), "a", true);
        auto& step = user.find<QTextBrowser>("step");
        QVERIFY(step.find("φ(x + 1)") && step.find("17"));
        QTextCursor inside = step.textCursor();
        inside.movePosition(QTextCursor::Left);
        inside.movePosition(QTextCursor::Right);
        QTest::mouseMove(step.viewport(), step.cursorRect(inside).center());
        QCOMPARE(user.find<DiagramPane>().view()->element(), 17);
    }

    void theChainGrowsToTheLeftByLeastLifts() {
        FigureWindow user("6.3.a1");
        auto& view = user.find<TreeView>();
        const QRectF place = view.tree()->nodes()[nodeAt(view, "a")].rect;
        QTest::mouseClick(&view, Qt::LeftButton, {}, middle(view, view.tree()->liftHandle()));
        settle();
        QCOMPARE(user.shown(), "9.6.b1");
        QTest::keyClick(&view, Qt::Key_Left);
        settle();
        QVERIFY(user.shown().startsWith("18.9.b") &&
                user.session.shown()->morphism.derived() == morphismNamed("9.6.b1"));
        QCOMPARE(user.current(), "6.3.a1");
        QCOMPARE(view.tree()->nodes().front().name, "φ⁽⁻²⁾");
        QCOMPARE(view.tree()->nodes()[nodeAt(view, "a")].rect, place);
    }

    void theScaleIsSteadyAndGrowsWithThePane() {
        FigureWindow user("18.9.b1");
        auto& view = user.find<TreeView>();
        const double scale = view.viewport().scale;
        user.goTo("18.2.a1");
        QCOMPARE(view.viewport().scale, scale);
        user.trigger("Enlarge Reduction");
        QVERIFY(view.viewport().scale > 1.3 * scale);
        user.trigger("Enlarge Reduction");
        QCOMPARE(view.viewport().scale, scale);
    }

    void aLargeChainMapIsASummaryUntilAllIsAskedFor() {
        FigureWindow user("360.9.b1");
        auto& view = user.find<ChainMapView>();
        user.trigger("All Chains");
        const auto count = std::ranges::max_element(view.placed()->pills(), {}, &ChainPill::more);
        QVERIFY(count->more > 0);
        QTest::mouseClick(&view, Qt::LeftButton, {}, middle(view, count->rect));
        QVERIFY(view.placed()->isWhole());
        user.trigger("Fit Figure");
        QVERIFY(view.viewport().scale >= 0.8);
        QVERIFY(grown(view.viewport().area, 1).contains(view.viewport().map(view.placed()->bounds())));
    }

    void aNodeChosenBeforeItsLabelIsKnownIsShownOnceItIs() {
        FigureWindow user("6.3.a1");
        auto& view = user.find<TreeView>();
        user.session.goTo(Entry{parseLabel("18.9.b1").label, morphismNamed("18.9.b1")});
        QVERIFY(textsOf(view.drawing()).contains("…"));
        QTest::keyClick(&view, Qt::Key_Right);
        QTest::keyClick(&view, Qt::Key_Right);
        settle();
        QCOMPARE(user.shown(), "9.6.b2");
    }

    void betaUnfoldsInPlace() {
        FigureWindow user("18.9.b1");
        auto& view = user.find<TreeView>();
        const auto toggle = [&view] {
            QTest::mouseClick(&view, Qt::LeftButton, {},
                              middle(view, view.tree()->nodes()[nodeAt(view, "b")].handle));
            settle();
        };
        QCOMPARE(view.tree()->nodes().size(), 8U);
        const QPoint before = middle(view, view.tree()->nodes()[1].rect);
        toggle();
        QVERIFY(view.tree()->nodes().at(nodeAt(view, "ba")).morphism == Morphism::identity(3));
        QVERIFY(textsOf(view.drawing()).contains("β′"));
        QCOMPARE(middle(view, view.tree()->nodes()[1].rect), before);
        toggle();
        QCOMPARE(view.tree()->nodes().size(), 8U);
        user.trigger("Unfold Each β");
        QCOMPARE(view.tree()->nodes().size(), 10U);
        click(view, "aba");
        QCOMPARE(user.shown(), "3.1.a1");
        user.trigger("Fold Each β");
        QCOMPARE(view.tree()->nodes().size(), 8U);
        QCOMPARE(user.shown(), "18.9.b1");
    }

    void anEdgeIsExplainedWithItsNumbers() {
        FigureWindow user("18.9.b1");
        auto& view = user.find<TreeView>();
        click(view, "a", true);
        QVERIFY(user.find<QTextBrowser>("step").isVisible());
        QVERIFY(explanation(user).startsWith("From φ = 18.9.b1 to α = φ′ = 9.6.b2"));
        QVERIFY(explanation(user).contains("π(x) = αx(1) 1 5 4 2 7 8 1"));
        QVERIFY(explanation(user).contains("φ(x + 1) 3 8 17 16 13 6"));

        click(view, "ab", true);
        QCOMPARE(user.shown(), "9.6.b2");
        QVERIFY(explanation(user).startsWith("From φ = 9.6.b2 to β = 9.3.a1"));
        QVERIFY(explanation(user).contains("β(x) = φ2(x) 0 4 8 3 7 2 6 1 5"));

        click(view, "aaaa", true);
        QVERIFY(explanation(user).contains("φ(x) = 2x modulo 3"));
        click(view, "a");
        QVERIFY(!user.find<QTextBrowser>("step").isVisible());
    }

    void theKeyboardFollowsComplexityTwelveToItsEnd() {
        FigureWindow user("1458.729.b1");
        auto& view = user.find<TreeView>();
        for (int step = 1; step <= 12; ++step) {
            QTest::keyClick(&view, Qt::Key_Right);
            QCOMPARE(view.selected(), (TreePart{step, true}));
            QTest::keyClick(&view, Qt::Key_Right);
            QCOMPARE(user.session.shown()->morphism.complexity(), 12 - step);
            QVERIFY(view.viewport().area.contains(view.viewport().map(view.tree()->nodes()[step].rect)));
        }
        for (const Qt::Key key :
             {Qt::Key_Home, Qt::Key_Down, Qt::Key_Down, Qt::Key_Space, Qt::Key_Right, Qt::Key_Right})
            QTest::keyClick(&view, key);
        QCOMPARE(view.tree()->nodes()[view.selected()->node].path, "ba");
        QTest::keyClick(&view, Qt::Key_Return);
        settle();
        QVERIFY(user.session.current()->morphism == morphismNamed("1458.729.b1").reduction().beta->derived());
    }

    void theSmallestGroupsHaveTrees() {
        FigureWindow user("1.1.a");
        const std::pair<const char*, const char*> chains[] = {
            {"1.1.a", "1.1.a1"}, {"2.1.a", "2.1.a1"}, {"4.2.a", "4.2.a1 2.1.a1"}};
        for (const auto& [label, chain] : chains) {
            user.goTo(label);
            QCOMPARE(textsOf(user.find<TreeView>().drawing()).filter(".").join(' '), chain);
        }
    }

    void aClickOnTheChainMapSelectsAClass() {
        FigureWindow user("18.9.b2");
        auto& view = user.find<ChainMapView>();
        QVERIFY(view.map() == nullptr);
        user.trigger("All Chains");
        const auto clickClass = [&view](const char* label) {
            const int node = view.map()->find(parseLabel(label).label.classLabel).value();
            QTest::mouseClick(&view, Qt::LeftButton, {},
                              middle(view, view.placed()->pills()[view.placed()->pillOf(node).value()].rect));
            settle();
        };
        clickClass("18.9.b");
        QCOMPARE(user.current(), "18.9.b2");
        clickClass("18.6.b");
        QCOMPARE(user.current(), "18.6.b1");
        clickClass("9.2.a");
        QCOMPARE(user.shown(), "9.2.a1");
        QCOMPARE(user.current(), "18.6.b1");
        QTest::keyClick(&view, Qt::Key_Left);
        QCOMPARE(user.current(), "18.9.a1");
        user.goTo("1.1.a");
        QCOMPARE(textsOf(view.drawing()), QStringList{"1.1.a"});
    }
};

SKEW_TEST(ReductionPanesTest)
#include "reduction_panes_test.moc"
