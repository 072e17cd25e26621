// The three jobs on groups past 100,000. Right answers are from morphisms-to-1e9.csv and counts-to-1e9.csv.
#include "figures/widgets/diagram_pane.hpp"
#include "figures/widgets/diagram_view.hpp"
#include "figures/widgets/tree_view.hpp"
#include "gui/driver.hpp"
#include "support/suite.hpp"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSignalSpy>
#include <QSpinBox>
#include <QTextBrowser>

namespace skew::test {

class LargeGroupTest : public QObject {
    Q_OBJECT

private slots:
    void everyPaneShowsAMorphismByItsName() {
        Driver user("6");
        const auto& tree = user.find<gui::TreeView>();
        const gui::DiagramView& view = *user.find<gui::DiagramPane>().view();
        for (const QByteArray& line :
             readFile(dataPath("morphisms-to-1e9.csv")).trimmed().split('\n').mid(1)) {
            const QStringList fields = QString(line).split(u',');
            user.type("goTo", fields[0]);
            QCOMPARE(user.banner(), "");
            QCOMPARE(user.place(), fields[0]);
            QVERIFY2(user.details().contains("order r = " + fields[1] + " complexity c = " + fields[3]),
                     qPrintable(user.details()));
            QCOMPARE(QString::fromStdString(ClosedForm(tree.tree()->nodes().at(1).morphism).name()),
                     fields[7]);
            const Morphism& drawn = view.diagram()->morphism();
            QCOMPARE(drawn(2), fields[4].toInt() % drawn.n());
            QCOMPARE(drawn(99991), fields[5].toInt() % drawn.n());
            QVERIFY(view.status().startsWith(QStringLiteral("This is φ modulo %1,").arg(drawn.n())));
        }
    }

    void theTableListsTheFirstRowsThatPass() {
        Driver user("18");
        user.choose("By Class");
        user.type("goTo", "1e9");
        QVERIFY(
            plainText(user.find<QLabel>("counts").text()).contains("23,405,354,817,724,264 skew morphisms"));
        QCOMPARE(user.table().model().rowCount(), 10'000);
        QVERIFY(user.notice().startsWith("Only the first 10,000 rows are listed"));
        QCOMPARE(user.currentRow(), user.place());

        // The units of order 2 are the square roots of 1 other than 1: four modulo 2⁹ times two modulo 5⁹.
        user.type("filter", "order = 2");
        QCOMPARE(user.table().model().rowCount(), 7);
        QCOMPARE(user.session.current()->morphism.order(), 2);
        user.choose("Copy as Command");
        QCOMPARE(QGuiApplication::clipboard()->text(),
                 R"(skew list 1000000000 --columns label,order,complexity,formula --where "order = 2")");

        user.type("goTo", "18");
        QCOMPARE(user.column("Class"), QStringList{"18.2.a"});
    }

    void aSelectionSpansBothSizesAndARestart() {
        {
            Driver user("6.3.a1");
            user.press(Qt::Key_Space);
            user.type("goTo", "S1000000000.750000001.3");
            user.press(Qt::Key_Space);
            user.type("goTo", "6");
            user.window->close();
        }
        Driver user({}, Driver::Settings::Kept);
        user.choose("Copy Rows");
        const QStringList lines = QGuiApplication::clipboard()->text().split(u'\n');
        QVERIFY2(lines.size() == 4 && lines[1].startsWith("6.3.a1,") &&
                     lines[2].startsWith("S1000000000.750000001.3,4,"),
                 qPrintable(user.banner() + lines.join(u'|')));
    }

    void theChainGrowsPastTheLimitOfLabelsAndStopsAtABillion() {
        Driver user("317.316.a1");
        user.choose("Add a Lift");
        QCOMPARE(user.session.shown()->morphism.n(), 100'172);
        QVERIFY(user.session.shown()->morphism.derived() == user.session.current()->morphism);
        const QSignalSpy notes(&user.session, &gui::Session::noteReported);
        for (int lifts = 0; lifts < 30 && notes.isEmpty(); ++lifts)
            user.choose("Add a Lift");
        QCOMPARE(notes.at(0).at(0), "It has no lift with n ≤ 1,000,000,000.");
    }

    void liftsStartWhereTheFirstOneIs() {
        Driver user("317.316.a1");
        user.choose("Lifts");
        QVERIFY(user.table().model().rowCount() > 0);
        QCOMPARE(user.column("n").first(), "100172");
        user.type("liftsRange", "1-400");
        QVERIFY(user.table().view().placeholder().endsWith("The least n with a lift is 100172."));
    }

    void whatCannotBeHadIsSaid() {
        Driver user("999999937"); // a prime
        QVERIFY(user.find<gui::DiagramPane>().view()->diagram() == nullptr);
        user.unfoldDetails();
        QVERIFY(user.details().contains("Maps are found up to n = 100,000."));
        for (const char* table : {"Cayley Maps", "Dessins"}) {
            user.choose(table);
            QVERIFY2(user.table().view().placeholder().contains("000"), table);
        }
        user.choose("All Chains");
        QCOMPARE(user.banner(), "");
        user.choose("Image List");
        QVERIFY2(user.banner().contains("100000"), qPrintable(user.banner()));
        user.type("goTo", "1000000001");
        QVERIFY(user.banner().contains("1000000000") && user.session.n() == 999'999'937);
    }

    void compareAndConstructTakeNames() {
        Driver user("S1000000000.750000001.3");
        user.choose("Construct…");
        const auto& result = user.find<QTextBrowser>("constructResult");
        QVERIFY2(result.toPlainText().startsWith("A skew morphism. φ is S1000000000.750000001.3."),
                 qPrintable(result.toPlainText()));
        user.find<QSpinBox>("constructH").setValue(3);
        settle();
        QVERIFY(result.toPlainText().startsWith("No"));

        user.choose("Pin and Compare");
        user.type("goTo", "S1000000000.250000001.3");
        const QString text = user.find<QTextBrowser>("comparison").toPlainText().simplified();
        QVERIFY2(text.contains("share a class") && text.contains("meet at φ′ = ψ′ = 4.2.a1"),
                 qPrintable(text));
    }
};

SKEW_TEST(LargeGroupTest)

} // namespace skew::test

#include "large_group_test.moc"
