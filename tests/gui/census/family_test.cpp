// Families of n on the Census page.
#include "census/census_page.hpp"
#include "charts/chart_panel.hpp"
#include "charts/point_chart.hpp"
#include "gui/census/census_window.hpp"
#include "gui/driver.hpp"
#include "state/asker.hpp"
#include "support/suite.hpp"
#include "text/text.hpp"
#include "widgets/strip.hpp"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QListWidget>
#include <QSettings>
#include <QTextBrowser>

namespace skew::test {

class FamilyTest : public QObject {
    Q_OBJECT

    static QString trial(CensusWindow& app) {
        settle();
        return app.child<QTextBrowser>("trial").toPlainText().simplified();
    }

private slots:
    void init() { QSettings().clear(); }

    void theLettersAreColumnsAndAxes() {
        CensusWindow app;
        app.open("Counts", "8*p up to 140");
        QCOMPARE(app.row("rows", 1).first(4), (QStringList{"40", "5", "2³·5", "60"}));
        app.type("censusFilter", "p > 3");
        app.type("plotted", "total/(p-1)");
        const auto points = [&app] {
            settle();
            const gui::Chart* chart = app.child<gui::ChartPanel>("rowsChart").chart();
            QList<QPointF> all;
            for (const auto& point : dynamic_cast<const gui::PointChart&>(*chart).series().at(0).points)
                all << point.at;
            return all;
        };
        QCOMPARE(points(), (QList<QPointF>{{5, 15}, {7, 12}, {11, 12}, {13, 15}, {17, 18.25}}));
        app.child<QComboBox>("against").setCurrentText("n");
        app.child<QCheckBox>("logarithmicX").setChecked(true);
        QCOMPARE(points().first(), QPointF(std::log10(40), 15));

        app.type("censusRange", "1-30"); // which has no p
        settle();
        QVERIFY(app.child<QLineEdit>("censusFilter").accessibleDescription().contains("p"));
        QCOMPARE(app.row("rows", 17).first(3), (QStringList{"18", "2·3²", "30"}));
    }

    void theBoxesOfTheExplorerTakeFamiliesToo() {
        Driver user("6.3.a1");
        user.choose("Lifts");
        user.type("liftsRange", "3^e up to 100");
        QCOMPARE(user.column("e").first() + ' ' + user.column("Label").first(), "2 9.6.b1");
        user.choose("Dessins");
        user.type("dessinsFilter", "genus = 0");
        user.type("dessinsRange", "2^e up to 8");
        QCOMPARE(user.column("e"), QStringList{"1"}); // K_(2,6) alone is planar
    }

    void hugeCountsHaveFewTicks() {
        const gui::Axis counts{.from = 0, .to = 2.3e16, .scale = gui::Axis::Scale::Counts};
        QCOMPARE(counts.ticks(200, Qt::Vertical).back().text, "20,000,000,000,000,000");
        QCOMPARE(counts.ticks(200, Qt::Vertical).size(), 5);
    }

    void aCounterexampleGivesItsLetters() {
        CensusWindow app;
        app.open("Claim", "p*q");
        app.type("claim", "automorphism");
        QVERIFY2(trial(app).startsWith("Fails. The least counterexample is 6.3.a1 (p = 2, q = 3)."),
                 qPrintable(trial(app)));
    }

    void aKeptClaimKeepsItsFamily() {
        CensusWindow app;
        app.open("Claim", "4*p up to 100");
        app.type("claim", "order <= 2*p");
        app.type("claimName", "Mine");
        app.type("censusRange", "1-10");
        auto& list = app.child<QListWidget>("claims");
        emit list.itemClicked(list.item(1));
        QVERIFY2(trial(app).startsWith("Holds for n = 4*p up to 100,"), qPrintable(trial(app)));
    }

    void aStoppedFamilyClaimsOnlyWhatItReached() {
        CensusWindow app;
        app.open("Counts", "1");
        app.open("Claim", "8*p up to 1e9");
        app.child<QComboBox>("censusSubject").setCurrentIndex(1);
        app.type("claim", "total > p");
        gui::Asker& asker = app.child<gui::CensusPage>("census").asker();
        QVERIFY(QTest::qWaitFor([&] { return asker.answer().reached > 0; }, 60'000));
        asker.stop();
        const int last = asker.answer().lastStep;
        QVERIFY(trial(app).startsWith("Holds for n = 8*p up to " + gui::countText(last) + ','));
        menuAction(app.window, "Copy as Command")->trigger();
        settle();
        QCOMPARE(QGuiApplication::clipboard()->text(),
                 QStringLiteral(R"(skew conjecture "8*p up to %1" "total > p" --of groups)").arg(last));
    }

    void hopelessWorkSaysSoAndStops() {
        CensusWindow app;
        app.open("Claim", "3^18");
        app.type("claim", "image(2) != image(1)");
        gui::Asker& asker = app.child<gui::CensusPage>("census").asker();
        QVERIFY(QTest::qWaitFor([&] { return asker.status().contains("10^16 morphisms"); }, 60'000));
        app.child<QPushButton>("compute").click();
        QVERIFY(trial(app).startsWith("Stopped."));
    }

    void aClaimOnAnotherSubjectNamesIt() {
        CensusWindow app;
        app.open("Counts", "1-10");
        menuAction(app.window, "Claim")->trigger();
        app.type("claim", "proper implies order divides n");
        QVERIFY(app.child<QLineEdit>("claim").accessibleDescription().contains("It would do for Morphisms"));
    }

    void aSubjectWithALowerLimitSaysSo() {
        CensusWindow app;
        app.open("Counts", "2^e up to 1e9");
        QCOMPARE(app.rows("rows").rowCount(), 29);
        app.child<QComboBox>("censusSubject").setCurrentIndex(2);
        settle();
        QVERIFY(app.child<gui::Strip>("rangeMistake").text().contains("100000"));
    }
};

SKEW_TEST(FamilyTest)

} // namespace skew::test

#include "family_test.moc"
