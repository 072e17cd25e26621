// Expressions, tallies and conjectures, as a researcher uses them. Right answers are from questions.json.
#include "census/census_page.hpp"
#include "census/claim_list.hpp"
#include "charts/chart_panel.hpp"
#include "figures/widgets/plot.hpp"
#include "gui/census/census_window.hpp"
#include "gui/driver.hpp"
#include "gui/figures/figure_tools.hpp"
#include "state/asker.hpp"
#include "support/suite.hpp"
#include "widgets/strip.hpp"

#include <skew/store.hpp>

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QListWidget>
#include <QMenu>
#include <QSettings>
#include <QTemporaryDir>
#include <QTextBrowser>
#include <QThread>
#include <QToolButton>

#include <latch>

namespace skew::test {

class AskingTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    /// Makes work on one n wait.
    struct Gate : ClassSource {
        explicit Gate(int n) : held(n) {}

        std::optional<std::vector<MorphismClass>> load(int n) override {
            if (n == held)
                open.wait();
            return std::nullopt;
        }

        int held;
        std::latch open{1};
    };

    static QJsonArray answers(const char* kind) {
        return QJsonDocument::fromJson(readFile(dataPath("questions.json")))[kind].toArray();
    }

    static bool isFaded(const QWidget& result) {
        return result.findChild<QWidget*>("veil", Qt::FindDirectChildrenOnly) != nullptr;
    }

    static QString verdict(CensusWindow& app) {
        return app.child<QTextBrowser>("trial").toPlainText().simplified();
    }

    static void ask(CensusWindow& app, const char* box, const QString& text) {
        app.child<QLineEdit>(box).clear();
        app.child<QLineEdit>(box).insert(text);
        QWidget* popup = QApplication::activePopupWidget();
        QTest::keyClick(popup != nullptr ? popup : &app.child<QWidget>(box), Qt::Key_Return);
        settle();
    }

    static QString copiedRows(CensusWindow& app) {
        for (const char* entry : {"Select All Rows", "Copy Rows"}) {
            menuAction(app.window, entry)->trigger();
            settle();
        }
        return QGuiApplication::clipboard()->text();
    }

    static std::size_t reached(CensusWindow& app) {
        return app.child<gui::CensusPage>("census").asker().answer().reached;
    }

    /// Starts on a range, and presses Stop as soon as some of it is done.
    static void stopEarly(CensusWindow& app, const QString& range) {
        app.type("censusRange", range);
        QCoreApplication::processEvents();
        while (reached(app) == 0)
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCOMPARE(app.child<QPushButton>("compute").text(), "Stop");
        app.child<QPushButton>("compute").click();
        settle();
        QCOMPARE(app.child<QPushButton>("compute").text(), "Go On");
    }

private slots:
    void init() { QSettings().clear(); }

    void enterAppliesWhatWasTyped() {
        CensusWindow app;
        app.open("Search", "1-30");
        ask(app, "censusFilter", "complexity=5");
        QVERIFY(app.note("rowsSummary").contains("The least n is 27."));
        auto& box = app.child<QLineEdit>("censusFilter");
        box.selectAll();
        QTest::keyClicks(&box, "order divides n");
        QVERIFY(QApplication::activePopupWidget() != nullptr);
        QCOMPARE(app.note("rowsSummary"), "Out of date: this is the result for complexity=5.");
        QVERIFY(isFaded(app.child<gui::RowTable>("rows").view()));
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
        settle();
        QCOMPARE(box.text(), "order divides n");
        QVERIFY(app.note("rowsSummary").contains("The least n is 1."));
        QVERIFY(!isFaded(app.child<gui::RowTable>("rows").view()));
    }

    void noResultPassesForThatOfAnotherQuestion() {
        CensusWindow app;
        app.open("Claim", "1-12");
        ask(app, "claim", "order <= n");
        for (const char* box : {"claim", "censusFilter"}) {
            const QString before = app.child<QLineEdit>(box).text();
            ask(app, box, "order <=");
            QVERIFY(isFaded(app.child<QWidget>("trial")) &&
                    app.note("conjectureStale").startsWith("Out of date"));
            ask(app, box, before);
            QVERIFY(!isFaded(app.child<QWidget>("trial")));
        }
        app.open("Tally", "1-12");
        for (const auto& [box, text] : {std::pair{"rangeTallyBy", "ordre"}, {"censusFilter", "h >"}}) {
            const QString before = app.child<QLineEdit>(box).text();
            ask(app, box, text);
            QVERIFY(isFaded(app.child<gui::RowTable>("rangeTally").view()));
            QVERIFY(app.child<gui::Strip>("rangeTallySummary").text().contains("Out of date"));
            ask(app, box, before);
            QVERIFY(!isFaded(app.child<gui::RowTable>("rangeTally").view()));
        }
        app.child<QLineEdit>("censusRange").insert("0");
        QVERIFY(isFaded(app.child<QWidget>("censusTabs")));
        QVERIFY(app.child<gui::Strip>("rangeMistake").text().contains("n = 1–12."));

        menuAction(app.window, "Lifts")->trigger();
        settle();
        app.child<QLineEdit>("liftsRange").insert("1-5");
        QVERIFY(isFaded(app.child<gui::RowTable>("lifts").view()));
        ask(app, "filter", "order = (");
        QVERIFY(isFaded(app.child<gui::RowTable>("morphisms").view()));
    }

    void theReferenceIsOneKeyAway() {
        Driver user;
        user.press(Qt::CTRL | Qt::Key_F);
        user.press(Qt::Key_F1);
        auto* text = user.find<QWidget>("expressionHelp").findChild<QTextBrowser*>();
        QVERIFY(text->find("order divides n"));
        emit text->anchorClicked(QUrl(text->textCursor().charFormat().anchorHref()));
        settle();
        QCOMPARE(user.find<QLineEdit>("filter").text(), "order divides n");
        QCOMPARE(user.table().model().rowCount(),
                 std::ranges::count_if(referenceFields(18),
                                       [](const QStringList& row) { return 18 % row[2].toInt() == 0; }));
        QVERIFY(user.table().isFiltered());
    }

    void anExpressionIsAColumnThatSortsAndIsKept() {
        {
            Driver user("6");
            user.toggleColumn("&Add an Expression…");
            user.type("newColumn", "h * (");
            QVERIFY(user.find<gui::Strip>("newColumnMistake").isVisible());
            user.type("newColumn", "h / 2, n^(order * 9)");
            user.clickHeader("h / 2");
            QCOMPARE(user.column("h / 2"), QStringList({"1/2", "3/2", "5/2", "5/2"}));
            QVERIFY(user.column("n^(order * 9)")[1].startsWith(u'⚠')); // 6^27 overflows
            QCOMPARE(user.column("n^(order * 9)")[0], "10077696");
            user.toggleColumn("&Add an Expression…");
            auto& box = user.find<QLineEdit>("newColumn");
            QTest::keyClicks(&box, "n + h");
            QTest::keyClick(QApplication::activePopupWidget(),
                            Qt::Key_Return); // while it offers names with an h
            settle();
            QVERIFY(user.section("n + h") > 0);
            user.window->close();
        }
        QCOMPARE(Driver({}, Driver::Settings::Kept).column("h / 2"),
                 QStringList({"1/2", "3/2", "5/2", "5/2"}));
    }

    void rootsAreThoseOfTheDefinition() {
        Driver user("18.3.a1");
        const std::vector<int> target = user.session.current().value().morphism.images();
        QStringList expected;
        Catalogue catalogue;
        for (const QStringList& row : referenceFields(18)) {
            const std::vector<int> step = catalogue.morphism(parseLabel(row[0].toStdString()).label).images();
            std::vector<int> power = step;
            for (int exponent = 1; exponent < 18 && power != target; ++exponent)
                for (int& image : power)
                    image = step[image];
            if (power == target)
                expected << row[0];
        }
        user.showTab("Roots");
        QVERIFY(expected.size() > 2);
        QCOMPARE(user.column("Label"), expected);
    }

    void theExplorerTalliesItsGroup() {
        Driver user("18");
        user.showTab("Tally");
        user.type("filter", "proper");
        const gui::RowTable& tally = user.find<gui::RowTable>("tally");
        QCOMPARE(plainText(user.find<gui::Strip>("tallySummary").text()), "Total for n = 18: 24, in 3 rows.");
        QCOMPARE(tally.model().index(2, 1).data().toString(), "18");
        tally.view().setCurrentIndex(tally.model().index(2, 1));
        tally.view().setFocus();
        user.press(Qt::Key_Return);
        QCOMPARE(user.column("Order"), QStringList(18, "9"));
    }

    void talliesAreThoseOfTheReference() {
        CensusWindow app;
        app.open("Tally", "1-100");
        for (const QJsonValue tally : answers("tallies")) {
            ask(app, "censusFilter", tally["where"].toString());
            ask(app, "rangeTallyBy", tally["by"].toString());
            QCOMPARE(copiedRows(app), tally["csv"].toString());
        }
    }

    void aSquareOfTheHeatMapListsItsMorphisms() {
        CensusWindow app;
        app.open("Tally", "18");
        ask(app, "rangeTallyBy", "order, complexity");
        const auto* chart = &app.child<gui::ChartPanel>("rangeTallyChart");
        // The orders are 1, 2, 3, 6 and 9, and the complexities 0 to 4.
        for (const auto& [place, rows] :
             {std::pair{QPointF(4, 4), 12}, {{4, 5}, 18}, {{5, 2}, 8}, {{5, 5}, 30}}) {
            const QPointF point = chart->plot().viewport().map(place);
            QVERIFY(chart->chart()
                        ->targetAt(point, chart->plot().viewport(), false)
                        .value()
                        .toolTip.endsWith(QString(": %1").arg(rows)));
            emit chart->plot().clicked(point);
            settle();
            QVERIFY(app.child<QWidget>("rows").isVisible());
            QCOMPARE(app.rows("rows").rowCount(), rows);
            app.session.goBack();
            settle();
        }
    }

    void aSavedChartSaysWhatWasCounted() {
        CensusWindow app;
        app.open("Tally", "1-20");
        ask(app, "censusFilter", "proper");
        for (auto* button : app.child<QWidget>("rangeTallyPanel").findChildren<QToolButton*>())
            if (button->text() == u"Save…")
                button->click();
        const QTemporaryDir folder;
        saveFigureAs(app.window, folder.filePath("tally.svg"));
        const QByteArray svg = readFile(folder.filePath("tally.svg"));
        QVERIFY(svg.contains(">Morphisms with n = 1–20 where proper<"));
        QVERIFY(svg.contains("skew tally 1-20 --by complexity --where proper</desc>"));
    }

    void claimsFareAsInTheReference() {
        CensusWindow app;
        app.open("Claim", "1-100");
        for (const QJsonValue claim : answers("claims")) {
            ask(app, "claim", claim["claim"].toString());
            const QString least = claim["counterexample"].toString();
            QVERIFY2(verdict(app).startsWith(least.isEmpty()
                                                 ? QString("Holds for n = 1–100, in all 8,288 cases.")
                                                 : "Fails. The least counterexample is " + least + '.'),
                     qPrintable(verdict(app)));
            QCOMPARE(verdict(app).contains("not a proof"), least.isEmpty());
        }
        QVERIFY(verdict(app).contains("none for n = 1–8.") && verdict(app).contains("order divides n false"));
        emit app.child<QTextBrowser>("trial").anchorClicked(QUrl("open"));
        settle();
        QCOMPARE(app.session.current().value().label.text(), "9.6.b1");
        const auto& parts = app.child<gui::Strip>("counterexample");
        QVERIFY(parts.isVisible() && plainText(parts.text()).contains("order: 6"));
        app.session.goTo(10);
        QVERIFY(!parts.isVisible());

        app.open("Claim", "1-5");
        QVERIFY(verdict(app).startsWith("Nothing was tested for n = 1–5. The left side"));
    }

    void theExamplesHoldButForTheGuess() {
        CensusWindow app;
        app.open("Claim", "1-60");
        auto& list = app.child<QListWidget>("claims");
        QCOMPARE(list.count(), gui::ClaimList::examples().size() + 1);
        for (int row = 1; row < list.count(); ++row) {
            emit list.itemClicked(list.item(row));
            settle();
            QVERIFY2(verdict(app).startsWith(row + 1 < list.count() ? "Holds" : "Fails"),
                     qPrintable(verdict(app)));
        }
    }

    void namedClaimsAreThereAtTheNextStart() {
        {
            CensusWindow app;
            app.open("Claim", "1-30");
            ask(app, "claim", "max_complexity < 5"); // the text outlasts its mistake
            app.child<QComboBox>("censusSubject").setCurrentIndex(1);
            ask(app, "censusFilter", "n > 3");
            ask(app, "claimName", "<b>Mine</b>, č. 1");
        }
        CensusWindow app;
        app.open("Claim", "1-30");
        auto& list = app.child<QListWidget>("claims");
        QCOMPARE(list.item(1)->text(), "<b>Mine</b>, č. 1");
        emit list.itemClicked(list.item(1));
        settle();
        QVERIFY(verdict(app).startsWith("Fails. The least counterexample is ℤ₂₇."));
        list.parent()->findChildren<QPushButton*>().last()->click();
        QCOMPARE(list.item(0)->text(), "Examples");
    }

    void aStoppedCensusGoesOn_data() {
        QTest::addColumn<QString>("tab");
        for (const char* tab : {"Counts", "Search", "Theorems", "Open Questions", "Tally", "Claim"})
            QTest::newRow(tab) << tab;
    }

    void aStoppedCensusGoesOn() {
        QFETCH(const QString, tab);
        if (tab == "Theorems" && QThread::idealThreadCount() > 4)
            QSKIP("With so many threads, the theorems report only after the whole of this range.");
        CensusWindow app;
        app.open(tab, "1");
        if (tab == "Search" || tab == "Claim")
            ask(app, tab == "Search" ? "censusFilter" : "claim",
                tab == "Search" ? "order < 3" : "proper implies h > 1");
        const auto result = [&] { return tab == "Claim" ? verdict(app) : copiedRows(app); };
        // The last n is held back, so that the stop always comes before the end.
        const auto gate = std::make_shared<Gate>(150);
        app.session.setCatalogue(std::make_shared<Catalogue>(CatalogueOptions{.threads = 1, .source = gate}));
        stopEarly(app, "1-150");
        const std::size_t done = reached(app);
        QVERIFY(done < 150);
        app.chooseFile("As a Store…", folder_.filePath(tab + ".db"));
        Store store(folder_.filePath(tab + ".db").toStdString());
        QCOMPARE(store.moduli().size(), done);
        QCOMPARE(store.planned().size(), 150);

        gate->open.count_down();
        app.child<QPushButton>("compute").click();
        QCOMPARE(reached(app), done);
        settle();
        QCOMPARE(reached(app), 150);
        const QString resumed = result();
        app.child<QPushButton>("compute").click();
        QCOMPARE(reached(app), 0);
        settle();
        QCOMPARE(resumed, result());
    }
};

SKEW_TEST(AskingTest)

} // namespace skew::test

#include "asking_test.moc"
