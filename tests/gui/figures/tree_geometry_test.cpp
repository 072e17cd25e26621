#include "figures/layout/chain_layout.hpp"
#include "figures/layout/pages.hpp"
#include "figures/widgets/explanation.hpp"
#include "gui/figures/figure_tools.hpp"
#include "support/suite.hpp"

#include <skew/typed_label.hpp>

#include <QTest>
#include <QTextDocument>
#include <QTextTable>

#include <set>

using namespace skew;
using namespace skew::gui;
using namespace skew::test;

class TreeGeometryTest : public QObject {
    Q_OBJECT

    /// Cards and edges, none of which may touch another.
    static std::vector<QRectF> partsOf(const ReductionTree& tree) {
        std::vector<QRectF> rects{tree.rect({0, false})};
        for (int i = 1; i < std::ssize(tree.nodes()); ++i)
            rects.insert(rects.end(), {tree.rect({i, false}), tree.rect({i, true})});
        return rects;
    }

    static bool anArrowCrossesANode(const ReductionTree& tree) {
        for (const TreeNode& end : tree.nodes())
            for (qsizetype i = 1; i < end.route.size(); ++i)
                for (const TreeNode& node : tree.nodes())
                    if (grown(QRectF(end.route[i - 1], end.route[i]).normalized(), 0.1)
                            .intersects(grown(node.rect, -1)))
                        return true;
        return false;
    }

private slots:
    void nodesAndEdgesNeverOverlapHoweverTheyUnfold() {
        std::vector<Morphism> roots = firstMembers(54);
        roots.push_back(morphismNamed("1458.729.b"));
        for (const Morphism& root : roots) {
            TreeShape shape;
            for (int round = 0; round < 8; ++round) {
                ReductionTree tree(root, shape);
                tree.fit({round % 2 == 0 ? 300.0 : 660.0, 400}, 0.8, {});
                QVERIFY(!anyOverlap(partsOf(tree)));
                QVERIFY(!anArrowCrossesANode(tree));
                for (int i = round; const TreeNode& node : tree.nodes()) {
                    QVERIFY(tree.bounds().contains(node.rect));
                    if (node.canUnfold() && !node.unfolded && ++i % 2 == 0)
                        shape.unfolded << node.path;
                    if (node.parent < 0)
                        continue;
                    const Reduction reduction = tree.nodes()[node.parent].morphism.reduction();
                    QVERIFY(node.morphism == (node.isBeta() ? reduction.beta.value() : reduction.alpha));
                }
            }
        }
    }

    void onTheScreenUnfoldingMovesNothing() {
        for (const char* label : {"18.9.b1", "81.54.b1", "1458.729.b1"})
            for (const double arrow : {16.0, 34.0, 130.0}) {
                TreeShape shape;
                QHash<QString, QRectF> places;
                for (int round = 0; round < 25; ++round) {
                    ReductionTree tree(morphismNamed(label), shape);
                    tree.spread({}, arrow);
                    QVERIFY(!anyOverlap(partsOf(tree)));
                    QVERIFY(!anArrowCrossesANode(tree));
                    QStringList folded;
                    for (const TreeNode& node : tree.nodes()) {
                        QVERIFY(!node.rect.isEmpty());
                        QCOMPARE(node.rect, places.value(node.path, node.rect));
                        places[node.path] = node.rect;
                        if (node.canUnfold() && !node.unfolded)
                            folded << node.path;
                    }
                    if (!folded.isEmpty())
                        shape.unfolded << folded[7 * round % folded.size()];
                }
            }
    }

    void theTreeReadsAsInTheReferenceData() {
        const Page page = treePage(morphismNamed("18.9.b1"), {}, figureCatalogue());
        const QStringList texts = textsOf(page.drawing);
        QCOMPARE(texts.filter(".").join(' '), "18.9.b1 9.6.b2 6.3.a1 3.2.a1 2.1.a1 3.1.a1 9.3.a1 9.3.a1");
        QCOMPARE(texts.filter("β =").join("; "), "β = φ″|⟨2⟩; β = (φ′)²; β = φ|⟨2⟩");
        QCOMPARE(texts.filter(QRegularExpression("^φ")).join(' '), "φ φ′ φ″ φ‴ φ⁽⁴⁾");
        QCOMPARE(texts.filter("auto-order"), QStringList{"auto-order 2"});
        QVERIFY(texts.contains("ℤ₁₈, order 9") && texts.contains("ℤ₂, identity"));
    }

    void savedThumbnailsKeepTheirShapesAndLoops() {
        const Morphism root = morphismNamed("18.9.b1");
        const Page page = treePage(root, {}, figureCatalogue(), {12 * pixelsPerCentimetre});
        std::set<Shape> shapes;
        for (const Marker& marker : itemsOf<Marker>(page.drawing))
            shapes.insert(marker.shape);
        QCOMPARE(shapes.size(), 6U);
        // A circle for each node, and a loop for each of its fixed points.
        std::size_t hoops = 0;
        const ReductionTree tree(root);
        for (const TreeNode& node : tree.nodes())
            hoops += 1 + node.morphism.cycleType().front().count;
        QCOMPARE(itemsOf<Hoop>(page.drawing).size(), hoops);
    }

    void theSumsOfAnExplanationGiveTheMorphismBack() {
        std::vector<Morphism> morphisms = firstMembers(60);
        for (const char* name : {"S387420489.2.4", "S387420489.2.4'", "S1000000000.750000001.3"})
            morphisms.push_back(figureCatalogue().morphism(resolveLabel(name, figureCatalogue()).label));
        for (const Morphism& phi : morphisms) {
            if (!phi.isProper())
                continue;
            QTextDocument page;
            page.setHtml(explain({phi}, Theme::print()));
            int checked = 0;
            for (QTextFrame* frame : page.rootFrame()->childFrames()) {
                const auto& table = dynamic_cast<const QTextTable&>(*frame);
                const auto result = [&table](int column) {
                    return table.cellAt(table.rows() - 1, column)
                        .firstCursorPosition()
                        .block()
                        .text()
                        .simplified();
                };
                const bool ofOrbit = result(0) == "φe+1(1)";
                if (!ofOrbit && result(0) != "φ(x + 1)")
                    continue;
                for (int column = 1, point = 1; column < table.columns() && result(column) != "…"; ++column) {
                    point = phi(ofOrbit ? point : column);
                    QCOMPARE(result(column).toInt(), point);
                }
                ++checked;
            }
            QCOMPARE(checked, phi.complexity() % 2 == 0 ? 2 : 1);
        }
    }

    void theChainMapJoinsEveryClassToItsDerivedClass() {
        for (const int n : {1, 2, 4, 18, 147, 288}) {
            const auto classes = figureCatalogue().classes(n);
            const ChainMap map(classes, figureCatalogue());
            for (const MorphismClass& type : classes)
                QVERIFY(map.find(type.label));
            for (const ChainNode& node : map.nodes()) {
                QCOMPARE(node.parent < 0, node.type.label.n == 1);
                if (node.parent >= 0)
                    QVERIFY(map.nodes()[node.parent].type.label ==
                            figureCatalogue().label(node.type.first.derived()).classLabel);
            }
            const QStringList texts = textsOf(chainMapPage(map, {}, true).drawing).replaceInStrings("… ", "");
            // As in the tree, a chain ends at its first identity. Only that of Z_1 ends in Z_1.
            for (const ChainNode& node : map.nodes())
                QCOMPARE(texts.contains(QString::fromStdString(node.type.label.text())),
                         n == 1 || node.parent >= 0);
        }
    }

    void aChainMapFitsItsRoomAndAccountsForEveryClass() {
        for (const int n : {1, 18, 81, 360, 1920, 6561}) {
            const auto classes = figureCatalogue().classes(n);
            const ChainMap map(classes, figureCatalogue());
            const auto deepest = std::ranges::max_element(
                classes, {}, [](const auto& type) { return type.first.complexity(); });
            const int traced = map.find(deepest->label).value();
            for (const QSizeF room : {QSizeF(760, 240), QSizeF(530, 740), QSizeF(700, 1e6)}) {
                const ChainLayout layout = ChainLayout::fitting(map, room, traced);
                QVERIFY(layout.bounds().width() <= room.width() && layout.bounds().height() <= room.height());
                for (int node = traced; node > 0; node = map.nodes()[node].parent)
                    QVERIFY(layout.pillOf(node));
                std::vector<QRectF> rects;
                std::size_t counted = 0;
                for (const ChainPill& pill : layout.pills()) {
                    rects.push_back(pill.rect);
                    counted += pill.more > 0 ? pill.more : map.isOwn(pill.node) ? 1 : 0;
                }
                QCOMPARE(counted, classes.size());
                QVERIFY(!anyOverlap(rects));
                Drawing drawing;
                layout.draw(drawing, {layout.bounds()}, map, {Theme::print()});
                for (const Arrowhead& head : itemsOf<Arrowhead>(drawing))
                    QCOMPARE(head.direction, QPointF(1, 0));
            }
        }
    }
};

SKEW_TEST(TreeGeometryTest)
#include "tree_geometry_test.moc"
