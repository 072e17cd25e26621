#include "figures/layout/pages.hpp"
#include "gui/figures/figure_tools.hpp"
#include "support/suite.hpp"

#include <QTest>

#include <set>

using namespace skew;
using namespace skew::gui;
using namespace skew::test;

class DiagramGeometryTest : public QObject {
    Q_OBJECT

    static constexpr QRectF area{0, 0, 520, 330};

    static Drawing drawn(const Diagram& diagram, const Viewport& viewport) {
        Drawing drawing;
        diagram.draw(drawing, viewport, {Theme::print()});
        return drawing;
    }

    static std::vector<Morphism> samples() {
        std::vector<Morphism> all = firstMembers(36);
        for (const char* label : {"60.10.b", "147.49.a", "720.18.a", "1458.729.b", "2000.1000.b"})
            all.push_back(morphismNamed(label));
        return all;
    }

private slots:
    void ringsAreTheCyclesAndNeverOverlap() {
        for (const Morphism& phi : samples())
            for (const double aspect : {0.4, 1.5, 4.0}) {
                const Diagram diagram(DiagramKind::Rings, phi, aspect);
                std::vector<QRectF> cells;
                std::multiset<int> placed;
                std::size_t previous = phi.n();
                for (const Ring& ring : diagram.rings()) {
                    QCOMPARE(ring.elements, phi.orbit(ring.elements.front()));
                    QVERIFY(ring.elements.size() <= std::exchange(previous, ring.elements.size()));
                    QVERIFY(grown(diagram.bounds(), 1e-6).contains(ring.cell()));
                    cells.push_back(ring.cell());
                    placed.insert(ring.elements.begin(), ring.elements.end());
                    for (const std::vector<int>& other : ring.others) {
                        QCOMPARE(other.size(), ring.elements.size());
                        placed.insert(other.begin(), other.end());
                    }
                }
                QVERIFY(!anyOverlap(cells));
                QCOMPARE(std::ssize(placed), phi.n());
                QVERIFY(std::ranges::adjacent_find(placed) == placed.end());
            }
    }

    void eachArrowRunsFromXToItsImageInItsCosetsColour() {
        for (const Morphism& phi : firstMembers(30)) {
            const Diagram diagram(DiagramKind::Cycles, phi);
            const Viewport viewport = diagram.fit(area);
            const Drawing drawing = drawn(diagram, viewport);
            const auto strokes = itemsOf<Stroke>(drawing);
            const auto heads = itemsOf<Arrowhead>(drawing);
            QCOMPARE(heads.size(), strokes.size());
            std::vector<int> images = Morphism::identity(phi.n()).images();
            for (std::size_t i = 0; i < strokes.size(); ++i) {
                const int x = diagram.elementAt(strokes[i].from, viewport).value();
                images[x] = diagram.elementAt(heads[i].tip, viewport).value();
                QCOMPARE(strokes[i].ink.colour.rgb(), Theme::print().coset(x % phi.kernelIndex()).rgb());
            }
            QCOMPARE(images, phi.images());
        }
    }

    void ringArrowsPointClockwise() {
        const Diagram diagram(DiagramKind::Rings, morphismNamed("18.9.b1"));
        const Viewport viewport = diagram.fit(area);
        const auto heads = itemsOf<Arrowhead>(drawn(diagram, viewport));
        QCOMPARE(heads.size(), 18U);
        for (int i = 0; const int x : diagram.rings().front().elements) {
            const QPointF step = diagram.position(diagram.morphism()(x)) - diagram.position(x);
            QVERIFY(lengthOf(unitOf(step) - heads[i++].direction) < 1e-6);
        }
    }

    void labelsNameTheirElementsAndNeverCollide() {
        for (const Morphism& phi : samples())
            for (const DiagramKind kind : {DiagramKind::Cycles, DiagramKind::Rings}) {
                const Diagram diagram(kind, phi);
                const Viewport viewport = diagram.fit(area);
                std::vector<QRectF> extents;
                for (const Text& text : itemsOf<Text>(drawn(diagram, viewport))) {
                    QVERIFY(area.contains(text.extent()));
                    extents.push_back(text.extent());
                    if (text.colour == Qt::black && !text.text.startsWith(u'×'))
                        QVERIFY(grown(text.extent(), 15)
                                    .contains(viewport.map(diagram.position(text.text.toInt()))));
                }
                QVERIFY2(!anyOverlap(extents),
                         qPrintable(QString("n = %1, order %2").arg(phi.n()).arg(phi.order())));
            }
    }

    void labelsAndArrowheadsThinOutAndReturnOnZoom() {
        for (const DiagramKind kind : {DiagramKind::Cycles, DiagramKind::Rings}) {
            const Diagram diagram(kind, morphismNamed("2000.1000.b"));
            const Drawing whole = drawn(diagram, diagram.fit(area));
            QVERIFY(textsOf(whole).size() >= 5 && textsOf(whole).size() < 60);
            QVERIFY(itemsOf<Arrowhead>(whole).size() < 200);
            QVERIFY(!textsOf(whole).contains("777"));

            const double scale = diagram.largestScale();
            const Drawing close =
                drawn(diagram, {area, area.center() - diagram.position(777) * scale, scale});
            QVERIFY(textsOf(close).contains("777"));
            QVERIFY(!itemsOf<Arrowhead>(close).empty());
        }
    }

    void graphLinesJoinPointsOfOneCoset() {
        const Morphism phi = morphismNamed("18.9.b1");
        const Diagram diagram(DiagramKind::Graph, phi);
        const Viewport viewport = diagram.fit({0, 0, 400, 400});
        const Drawing drawing = drawn(diagram, viewport);
        QCOMPARE(itemsOf<Marker>(drawing).size(), 18U);
        QVERIFY(!itemsOf<Stroke>(drawing).empty());
        for (const Stroke& stroke : itemsOf<Stroke>(drawing)) {
            // The multiplier is 1, so every line rises at 45°.
            QVERIFY(qFuzzyCompare(stroke.to.x() - stroke.from.x(), stroke.from.y() - stroke.to.y()));
            const int x = diagram.elementAt(stroke.from, viewport).value();
            QCOMPARE(stroke.ink.colour.rgb(), Theme::print().coset(x % 6).rgb());
        }
        // 0, φ(0) = 0 is at the bottom left, and φ(3) = 17 at the top.
        QVERIFY(viewport.map(diagram.position(0)).y() > 370 && viewport.map(diagram.position(3)).y() < 30);
    }

    void oneRingStandsForACrowd() {
        // x ↦ −x fixes 0 and 50,000, and swaps the rest in pairs.
        const Page page = diagramPage(DiagramKind::Rings, Morphism::multiplication(100'000, 99'999),
                                      {.name = "", .legend = false});
        QCOMPARE(itemsOf<Marker>(page.drawing).size(), 4U);
        QVERIFY(textsOf(page.drawing).contains("× 49,999"));
    }

    void theLargestGroupIsSampledAndSaysSo() {
        for (const int unit : {1, 3, 99'999})
            for (const DiagramKind kind : {DiagramKind::Cycles, DiagramKind::Graph}) {
                const Page page =
                    diagramPage(kind, Morphism::multiplication(100'000, unit), {.name = "", .legend = false});
                QVERIFY(page.drawing.size() > 1000 && page.drawing.size() < 12'000);
                QVERIFY(textsOf(page.drawing).contains("Only a sample shown"));
            }
        const Page page =
            diagramPage(DiagramKind::Graph, morphismNamed("2000.1000.b"), {.name = "", .legend = false});
        QCOMPARE(itemsOf<Marker>(page.drawing).size(), 2000U);
    }

    void pagesHoldAllTheirText() {
        for (const Morphism& phi : samples())
            for (const DiagramKind kind : {DiagramKind::Cycles, DiagramKind::Rings, DiagramKind::Graph}) {
                const Page page = diagramPage(kind, phi, {"2000.1000.bc1234", true, phi.n()});
                for (const Text& text : itemsOf<Text>(page.drawing))
                    QVERIFY2(QRectF({}, page.size).contains(text.extent()), qPrintable(text.text));
            }
    }

    void savedRingsOfModerateSizeLabelEveryElement() {
        const Page page =
            diagramPage(DiagramKind::Rings, morphismNamed("147.49.a"), {.name = "", .legend = false});
        const QStringList texts = textsOf(page.drawing);
        for (int x = 0; x < 147; ++x)
            QVERIFY(texts.contains(QString::number(x)));
    }

    void allElementsOfALargeGroupAreDrawnAlike() {
        const Diagram diagram(DiagramKind::Cycles, morphismNamed("6561.4374.b1"));
        Drawing drawing;
        QVERIFY(diagram.draw(drawing, diagram.fit(area), {.theme = Theme::print(), .budget = 3000}));
        std::set<std::pair<QRgb, double>> inks;
        int arrows = 0;
        for (const Stroke& stroke : itemsOf<Stroke>(drawing))
            if (stroke.control) {
                inks.emplace(stroke.ink.colour.rgba(), stroke.ink.width);
                ++arrows;
            }
        QCOMPARE(arrows, 6560); // only 0 is fixed
        QCOMPARE(inks.size(), 1U);
    }

    void aSavedLegendListsEveryCosetOrNone() {
        for (const Morphism& phi : samples()) {
            const QStringList texts = textsOf(diagramPage(DiagramKind::Cycles, phi, {"name"}).drawing);
            QCOMPARE(texts.filter("π = ").size(), phi.kernelIndex() <= 63 ? phi.kernelIndex() : 0);
            QCOMPARE(texts.contains("many to tell apart"), phi.kernelIndex() > 63);
        }
    }

    void cosetsDifferInColourOrShape() {
        for (const bool grey : {false, true}) {
            std::set<std::pair<QRgb, Shape>> looks;
            for (int coset = 0; Theme::print(grey).tellsApart(coset + 1); ++coset) {
                looks.emplace(Theme::print(grey).coset(coset).rgb(), cosetShape(coset));
                QVERIFY(cosetShape(coset) != cosetShape(coset + 1));
            }
            QCOMPARE(looks.size(), grey ? 28U : 63U);
        }
    }
};

SKEW_TEST(DiagramGeometryTest)
#include "diagram_geometry_test.moc"
