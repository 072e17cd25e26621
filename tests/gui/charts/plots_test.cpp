#include "charts/chart_panel.hpp"
#include "charts/point_chart.hpp"
#include "charts/tally_chart.hpp"
#include "figures/output/export.hpp"
#include "figures/widgets/plot.hpp"
#include "gui/figures/figure_tools.hpp"
#include "gui/harness.hpp"
#include "support/suite.hpp"
#include "text/in_english.hpp"
#include "text/text.hpp"

#include <skew/listings.hpp>
#include <skew/questions.hpp>
#include <skew/range.hpp>

#include <QCheckBox>
#include <QProcess>
#include <QStandardPaths>
#include <QSvgRenderer>
#include <QTemporaryDir>
#include <QTest>
#include <QToolTip>
#include <QWheelEvent>

#include <cmath>

using namespace skew;
using namespace skew::gui;
using namespace skew::test;

class PlotsTest : public QObject {
    Q_OBJECT

    static void plotGroups(ChartPanel& panel, const char* range, const char* columns) {
        const Inquiry groups{groupSchema(), parseModuli(range)};
        const Table rows = answer(figureCatalogue(), groups).rows.value();
        panel.setChart(
            [=](const Control&) {
                Row row;
                return std::make_shared<PointChart>(rows, parseFields(groupSchema(), columns),
                                                    PointChart::Across{*groupSchema()->find("n")}, row);
            },
            groups);
        settle();
    }

    static TallyChart tallyOf(const char* range, const QString& by) {
        Fields fields;
        for (const QString& column : by.split(';'))
            fields.push_back(Expression::parse(morphismSchema(), column.toStdString()).field());
        return TallyChart(tally(figureCatalogue(), morphismSource(parseModuli(range)), fields));
    }

    static Page pageOf(const TallyChart& layout, const QString& width, bool logarithmic = false,
                       bool grey = false) {
        const InEnglish english;
        return layout.page(
            layout.xAxis(), "Morphisms for n = 1–2000, where order divides n or 3 ∤ complexity",
            {width.isEmpty() ? std::nullopt : std::optional(parseWidth(width)), grey}, logarithmic);
    }

    /// What is wrong with the text of a page, if anything.
    static QString flawOf(const Page& page) {
        std::vector<QRectF> extents;
        for (const Text& text : itemsOf<Text>(page.drawing)) {
            if (text.size < 9.25 || !QRectF({}, page.size).contains(text.extent()))
                return text.text + " is too small, or off the page";
            QColor ground = Qt::white;
            for (const Box& box : itemsOf<Box>(page.drawing))
                if (box.fill.isValid() && box.rect.contains(text.at))
                    ground = box.fill;
            if (std::abs(qGray(ground.rgb()) - qGray(text.colour.rgb())) < 120)
                return text.text + " does not stand out";
            extents.push_back(text.extent());
        }
        return anyOverlap(extents) ? "texts overlap" : "";
    }

private slots:
    void aSavedTallyHasEveryNumberAndName_data() {
        QTest::addColumn<QByteArray>("range");
        QTest::addColumn<QString>("by");
        QTest::addColumn<QStringList>("widths");
        const auto row = [](const char* range, const char* by, const QStringList& widths) {
            QTest::newRow(by) << QByteArray(range) << by << widths;
        };
        row("1-2000", "complexity;gcd(order, 18)", {"6cm", "8cm", "12cm", "16cm", ""});
        row("1-2000", "complexity", {"6cm", "8cm", "12cm", "16cm", ""});
        row("1-2000", "kind", {"6cm", "12cm"});
        row("1-2000", "n mod 30", {"12cm", ""});
        row("1-60", "order;kind", {"16cm", ""});
        row("1-100", "kind;order", {"8cm", "12cm"});
        row("1-100", "n", {""});
        row("18", "cycle_type", {"12cm"});
        row("1", "order;n", {"6cm"});
        row("1-8",
            "gcd(order, n) + gcd(kernel_order, auto_order) * gcd(complexity, "
            "2);order*kernel_order*kernel_index*auto_order>n",
            {"8cm"});
    }

    void aSavedTallyHasEveryNumberAndName() {
        QFETCH(QByteArray, range);
        QFETCH(QString, by);
        QFETCH(QStringList, widths);
        const InEnglish english;
        const TallyChart layout = tallyOf(range, by);
        QStringList wanted = layout.xAxis().names + layout.yAxis(layout.xAxis(), false).names;
        for (const TallyChart::Tile& tile : layout.tiles())
            wanted << countText(tile.count);
        for (const QString& width : widths)
            for (const bool logarithmic : {false, true}) {
                const Page page = pageOf(layout, width, logarithmic, logarithmic);
                QStringList texts = textsOf(page.drawing);
                for (const QString& text : wanted)
                    QVERIFY2(texts.removeOne(text), qPrintable(width + " lacks " + text));
                QCOMPARE(width + flawOf(page), width);
                QCOMPARE(figureWarnings(page, FigureFormat::Tikz), QStringList());
            }
    }

    void aCrowdedTallyIsAnnouncedAndKeepsItsScale() {
        const TallyChart layout = tallyOf("1-300", "order;complexity");
        const Page page = pageOf(layout, "12cm");
        QCOMPARE(flawOf(page), "");
        QVERIFY(figureWarnings(page, FigureFormat::Pdf).join(' ').contains("no room"));
        const std::vector<Box> boxes = itemsOf<Box>(page.drawing);
        const QRectF frame = boxes.front().rect;
        for (const Text& text : itemsOf<Text>(page.drawing))
            QVERIFY(!frame.contains(text.at));

        // The scale runs from the least count to the greatest, in the colours of their squares.
        const auto first =
            std::ranges::find_if(boxes, [&](const Box& box) { return box.rect.top() > frame.bottom(); });
        QVERIFY(first != boxes.end());
        const auto squares = std::span(boxes.begin() + 1, first);
        const auto counts = std::span(layout.tiles())
                                .first(layout.tiles().size() - layout.xAxis().names.size() -
                                       layout.yAxis({}, false).names.size() + 1);
        const auto [least, most] = std::ranges::minmax_element(counts, {}, &TallyChart::Tile::count);
        QCOMPARE(first->fill, squares[least - counts.begin()].fill);
        QCOMPARE(boxes.back().fill, squares[most - counts.begin()].fill);
        const InEnglish english;
        const QStringList texts = textsOf(page.drawing);
        QCOMPARE(texts.mid(texts.indexOf("Count (log scale)") + 1, 4),
                 (QStringList{countText(least->count), countText(most->count), "100", "1,000"}));

        for (const char* by : {"cycle_type", "kind;cycle_type", "h"}) {
            const Page narrow = pageOf(tallyOf("1-100", by), "6cm");
            QCOMPARE(flawOf(narrow), "");
            QVERIFY(narrow.crowded);
        }
    }

    void aZoomedTallyKeepsWholeColumns() {
        const TallyChart layout = tallyOf("18", "order");
        const QStringList texts = textsOf(layout.page({.from = 2.6, .to = 4.1}, {}, {}, false).drawing);
        // Z_18 has 6 morphisms of order 6, and 18 of order 9.
        QCOMPARE(texts.mid(1, 2), (QStringList{"6", "9"}));
        QCOMPARE(texts.last(2), (QStringList{"6", "18"}));
    }

    void turnedNumbersReachEveryFormat() {
        const Page page = pageOf(tallyOf("1-2000", "n mod 30"), "12cm");
        const QImage image = imageOf(page, 1);
        const QByteArray svg = encodeFigure(page, FigureFormat::Svg);
        const QByteArray tikz = encodeFigure(page, FigureFormat::Tikz);
        int turned = 0;
        for (const Text& text : itemsOf<Text>(page.drawing)) {
            if (!text.turned || text.text.size() < 5)
                continue;
            ++turned;
            QVERIFY(svg.contains('>' + text.text.toUtf8() + '<') && tikz.contains(text.text.toUtf8()));
            // The ink reaches the upper end of the text, as it would not if the text lay flat.
            const QImage end =
                image.copy(QRectF(text.extent().topLeft() + QPointF(2, 0), QSizeF(4, 8)).toRect());
            QImage blank = end;
            blank.fill(end.pixel(0, 0));
            QVERIFY(end != blank);
        }
        QCOMPARE(turned, 30);
        QVERIFY(tikz.count("rotate=90") >= 30);
        if (QStandardPaths::findExecutable("pdflatex").isEmpty())
            QSKIP("pdflatex is not installed");
        const QTemporaryDir folder;
        QFile file(folder.filePath("chart.tex"));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(tikz) > 0 && file.flush());
        QProcess latex;
        latex.setWorkingDirectory(folder.path());
        latex.start("pdflatex", {"-interaction=nonstopmode", "-no-shell-escape", "chart.tex"});
        QVERIFY(latex.waitForFinished(120'000) && latex.exitCode() == 0);
    }

    void textThatTikzCannotSetIsAnnounced() {
        const TallyChart layout = tallyOf("6", "order");
        const Page page = layout.page(layout.xAxis(), "阶", {}, false);
        QVERIFY(figureWarnings(page, FigureFormat::Tikz).join(' ').contains("cannot set 阶"));
        QCOMPARE(figureWarnings(page, FigureFormat::Svg), QStringList());
    }

    void aPlotZoomsAndLeadsToAGroup() {
        Session session;
        ChartPanel panel(session, "chart");
        panel.resize(600, 300);
        panel.show();
        plotGroups(panel, "1-40", "automorphisms, -total");
        QVERIFY(panel.chart()->yAxis(panel.chart()->xAxis(), false).from < -82); // Z_27 has 82
        std::vector<std::optional<Cell>> chosen;
        connect(&panel, &ChartPanel::chosen, [&](const auto& values) { chosen = values; });

        Plot& plot = panel.plot();
        QWidget& surface = *plot.childAt(plot.rect().center());
        const double whole = plot.viewport().scale;
        const QPointF middle = plot.rect().center();
        QWheelEvent wheel(middle, middle, {}, {0, 360}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&surface, &wheel);
        settle();
        QVERIFY(plot.viewport().scale > 1.5 * whole);
        plot.fit();
        settle();
        QCOMPARE(plot.viewport().scale, whole);

        const QPointF point = plot.viewport().map(QPointF(36, -60));
        hover(surface, point);
        QVERIFY(QToolTip::text().contains("36 = 2²·3²"));
        QTest::mouseClick(&surface, Qt::LeftButton, {}, point.toPoint());
        settle();
        QVERIFY(chosen.at(0) == Cell(std::int64_t{36}));
    }

    void aSavedPlotHasEveryPointInEveryFormat() {
        const QTemporaryDir folder;
        Session session;
        ChartPanel panel(session, "chart");
        plotGroups(panel, "1-400", "classes");
        for (const char* name : {"saved.svg", "saved.pdf", "saved.png", "saved.tex"}) {
            panel.save();
            saveFigureAs(panel, folder.filePath(name));
        }
        const QByteArray svg = readFile(folder.filePath("saved.svg"));
        QVERIFY(QSvgRenderer(svg).isValid() && svg.contains(">Classes<"));
        QCOMPARE(svg.count("<circle") + svg.count("<ellipse"), 400);
        QCOMPARE(readFile(folder.filePath("saved.tex")).count("circle["), 400);
        QVERIFY(readFile(folder.filePath("saved.tex")).contains("\n% skew count 1-400\n"));
        QCOMPARE(QImage(folder.filePath("saved.png")).text("Comment"), "skew count 1-400");
        QVERIFY(readFile(folder.filePath("saved.pdf")).startsWith("%PDF"));
        QCOMPARE(QImage(folder.filePath("saved.png")).width(), 1814);
    }
};

SKEW_TEST(PlotsTest)
#include "plots_test.moc"
