#include "charts/chart_panel.hpp"
#include "charts/point_chart.hpp"
#include "gui/census/census_window.hpp"
#include "support/suite.hpp"
#include "widgets/strip.hpp"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QClipboard>
#include <QHeaderView>
#include <QMenu>
#include <QSettings>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTextBrowser>

namespace skew::test {

class CensusPageTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static QByteArray firstCounts(int last) {
        return readFile(dataPath("counts-1-1000.csv")).split('\n').first(last + 1).join('\n') + '\n';
    }

private slots:
    void countsFillInAndExport() {
        CensusWindow app;
        QVERIFY(!app.window.findChild<gui::RowTable*>("rows")); // nothing is done for a page unseen
        menuAction(app.window, "Census")->trigger();
        QCOMPARE(app.child<QLineEdit>("censusRange").text(), "1-2000");
        auto& table = app.child<gui::RowTable>("rows");
        QVERIFY(QTest::qWaitFor([&] { return table.model().rowCount() > 0; }, 60'000));
        QVERIFY(table.model().rowCount() < 2000);

        const QAbstractItemModelTester tester(table.view().model());
        app.open("Counts", "1-54");
        QCOMPARE(table.model().rowCount(), 54);
        QCOMPARE(app.row("rows", 17), QStringList({"18", "2·3²", "30", "6", "8", "16", "8", "4"}));
        const qsizetype total = readFile(dataPath("morphisms-1-54.csv")).count('\n') - 1;
        QVERIFY(app.note("rowsSummary").remove(',').startsWith(QString("54 groups have %1 skew").arg(total)));
        app.chooseFile("Export Table…", folder_.filePath("counts.csv"));
        QCOMPARE(readFile(folder_.filePath("counts.csv")), firstCounts(54));

        table.sortBy(SortKey{table.model().columns()[7], true});
        settle();
        QCOMPARE(app.row("rows", 0).first(), "54");
        app.clickCell("rows", 1, 0);
        QCOMPARE(app.session.n(), 27);
        QVERIFY(!table.isVisible());
    }

    void everyTableHasTheSameAbilities_data() {
        QTest::addColumn<QString>("tab");
        QTest::addColumn<QByteArray>("name");
        QTest::addColumn<QString>("filter");
        QTest::newRow("rows") << "Counts" << QByteArray("rows") << "total > 20";
        QTest::newRow("rows") << "Search" << QByteArray("rows") << "complexity = 3";
        QTest::newRow("verdicts") << "Theorems" << QByteArray("theorems") << "cases > 100";
        QTest::newRow("theorems") << "Open Questions" << QByteArray("theorems") << "at_most_3 > 1";
    }

    void everyTableHasTheSameAbilities() {
        QFETCH(const QString, tab);
        QFETCH(const QByteArray, name);
        QFETCH(const QString, filter);
        QSettings().clear();
        CensusWindow app;
        app.open(tab, "1-30");
        const auto& table = app.child<gui::RowTable>(name.constData());
        const int before = table.model().rowCount();
        app.type(name == "rows" ? "censusFilter" : "theoremsFilter", filter);
        settle();
        const int rows = table.model().rowCount();
        QVERIFY(rows > 1 && rows != before);
        const auto entries = [&](const char* title) {
            QMenu* menu = menuAction(app.window, title)->menu();
            emit menu->aboutToShow();
            return menu->actions();
        };

        const QString last = app.row(name.constData(), rows - 1).first();
        const QString first = app.row(name.constData(), 0).first();
        entries("Sort By").last()->trigger(); // descending
        settle();
        QVERIFY(app.row(name.constData(), 0).first() != first);
        QVERIFY(name == "theorems" || app.row(name.constData(), 0).first() == last);

        const int columns = table.model().columnCount();
        const QList<QAction*> choices = entries("Columns");
        (*std::ranges::find_if(choices, &QAction::isChecked))->trigger();
        QCOMPARE(table.model().columnCount(), columns - 1);

        for (const char* entry : {"Select All Rows", "Copy Rows"}) {
            menuAction(app.window, entry)->trigger();
            settle();
        }
        QCOMPARE(QGuiApplication::clipboard()->text().count(u'\n'), rows + 1);
        app.chooseFile("Export Table…", folder_.filePath(tab + ".csv"));
        QCOMPARE(readFile(folder_.filePath(tab + ".csv")).count('\n'), rows + 1);
    }

    void aBadRangeKeepsTheResults() {
        CensusWindow app;
        app.open("Counts", "1-10");
        app.open("Counts", "1-2e9");
        QVERIFY(app.child<gui::Strip>("rangeMistake").isVisible());
        QVERIFY(app.child<gui::Strip>("rangeMistake").text().contains("100"));
        QCOMPARE(app.rows("rows").rowCount(), 10);
        app.open("Counts", "1");
        QVERIFY(!app.child<gui::Strip>("rangeMistake").isVisible());
        QCOMPARE(app.rows("rows").rowCount(), 1);
    }

    void cancellingSaysHowFarItGot() {
        CensusWindow app;
        app.open("Counts", "1");
        const QSignalSpy jobs(&app.session, &gui::Session::jobStarted);
        app.type("censusRange", "1-90000");
        const gui::RowModel& model = app.rows("rows");
        QVERIFY(QTest::qWaitFor([&] { return model.rowCount() > 1; }, 60'000));
        for (const QVariantList& started : QList<QVariantList>(jobs))
            started.first().value<gui::Job*>()->cancel();
        settle();
        QVERIFY(app.note("rowsSummary").contains(QString("for n = 1–%1.").arg(model.rowCount())));
        QVERIFY(app.note("rowsSummary").contains("Stopped"));
    }

    void thePlotShowsTheRowsThatPass() {
        CensusWindow app;
        app.open("Counts", "1-30");
        app.type("censusFilter", "max_complexity >= 4");
        app.type("plotted", "total/n");
        settle();
        const auto& panel = app.child<gui::ChartPanel>("rowsChart");
        const auto& points = dynamic_cast<const gui::PointChart&>(*panel.chart()).series().at(0).points;
        QCOMPARE(points.size(), 2);
        QVERIFY(points[0].n == 18 && points[0].exact == Cell("5/3") && points[1].n == 27);
        app.type("plotted", "factorisation");
        settle();
        QVERIFY(panel.chart() == nullptr);
    }

    void search() {
        CensusWindow app;
        app.open("Search", "1-100");
        const QAbstractItemModelTester tester(app.child<gui::RowTable>("rows").view().model());
        app.type("censusFilter", "complexity=7");
        settle();
        QVERIFY(app.note("rowsSummary").contains("The least n is 81."));
        QVERIFY(app.note("rowsSummary").contains("Complete for n = 1–100."));

        // Only member 2 of its class passes.
        app.type("censusFilter", "n=9 kind=proper h=5");
        settle();
        QCOMPARE(app.row("rows", 0).first(), "9.6.b2");
        app.type("censusFilter", "n=18 complexity=4");
        settle();
        QCOMPARE(app.row("rows", 0).last(), "12");
        app.child<QWidget>("rows").findChild<QCheckBox*>()->click();
        settle();
        QCOMPARE(app.rows("rows").rowCount(), 12);
        app.clickCell("rows", 2, 0);
        QCOMPARE(app.session.current()->label.text(), "18.9.b3");
    }

    void theorems() {
        CensusWindow app;
        app.open("Theorems", "1-50");
        const auto place = [&](const QString& text) {
            const gui::RowModel& model = app.rows("theorems");
            return model.match(model.index(0, 0), Qt::DisplayRole, text, 1, Qt::MatchContains).at(0).row();
        };
        QCOMPARE(app.row("theorems", place("147")).last(), "untried");
        QCOMPARE(app.row("theorems", place("The size of a class"))[1], "observation");
        app.clickCell("theorems", place("Complexities for"), 0);
        QCOMPARE(app.row("theorems", place("Complexities for")).last(2), QStringList({"3", "holds"}));

        auto& details = app.child<QTextBrowser>("theoremDetails");
        QVERIFY(details.find("9.6.b1"));
        QTextCursor inside = details.textCursor();
        inside.setPosition(inside.selectionStart() + 2);
        QTest::mouseClick(details.viewport(), Qt::LeftButton, {}, details.cursorRect(inside).center());
        settle();
        QCOMPARE(app.session.current()->label.text(), "9.6.b1");
    }

    void openQuestions() {
        CensusWindow app;
        app.open("Open Questions", "25-28");
        const auto& text = app.child<QTextBrowser>("theoremDetails");
        QCOMPARE(app.row("theorems", 0), QStringList({"2·m", "1", "0", "26", ""}));
        QVERIFY(text.toPlainText().contains("proves nothing") && text.toPlainText().contains("3 of 4"));
        auto& choice = app.child<QComboBox>("theoremsChoice");
        choice.setCurrentIndex(2);
        settle();
        app.chooseFile("Export Table…", folder_.filePath("evidence.csv"));
        QCOMPARE(readFile(folder_.filePath("evidence.csv")),
                 "n,factorisation,shape,max_complexity\n25,5^2,p^2*m,3\n26,2*13,2*m,2\n28,2^2*7,2^2*m,2\n");
        choice.setCurrentIndex(3);
        app.open("Open Questions", "1-9");
        QCOMPARE(app.row("theorems", 1), QStringList({"6", "4", "9", "0", "1", "9"}));
        choice.setCurrentIndex(4);
        settle();
        app.clickCell("theorems", 0, 0);
        QCOMPARE(app.session.current()->label.text(), "5.1.a1");
    }
};

SKEW_TEST(CensusPageTest)

} // namespace skew::test

#include "census_page_test.moc"
