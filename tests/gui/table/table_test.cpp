#include "gui/driver.hpp"
#include "support/suite.hpp"

#include <QAbstractItemModelTester>
#include <QLabel>

using namespace skew;
using namespace skew::test;

class TableTest : public QObject {
    Q_OBJECT

private slots:
    void cellsAreThoseOfTheReferenceData() {
        Driver user("54");
        const QAbstractItemModelTester tester(user.table().view().model());
        for (const char* heading : {"h", "Derived", "β", "Kind"})
            user.toggleColumn(heading);
        for (const auto& [heading, field] : {std::pair{"Label", 0},
                                             {"Order", 2},
                                             {"Kernel order", 3},
                                             {"Complexity", 4},
                                             {"Auto-order", 5},
                                             {"Kind", 6},
                                             {"h", 8},
                                             {"Derived", 9},
                                             {"β", 10}}) {
            QStringList expected;
            for (const QStringList& row : referenceFields(54))
                expected << row[field];
            QCOMPARE(user.column(heading), expected);
        }
    }

    void sortingKeepsTheCurrentMorphism() {
        Driver user("6.3.a1");
        user.clickHeader("Kernel order");
        QCOMPARE(user.column("Label"), QStringList({"6.3.a1", "6.3.a2", "6.1.a1", "6.2.a1"}));
        user.clickHeader("Kernel order");
        QCOMPARE(user.column("Kernel order"), QStringList({"6", "6", "3", "3"}));
        user.clickHeader("Cycles");
        QCOMPARE(user.column("Cycles"), QStringList({"()", "(1,5)(2,4)", "(1,3,5)", "(1,5,3)"}));
        QCOMPARE(user.currentRow(), "6.3.a1");
        user.press(Qt::Key_End);
        QCOMPARE(user.place(), "6.3.a2");
    }

    void aLabelInACellIsALink() {
        Driver user;
        user.toggleColumn("Derived");
        user.clickCell(user.table().view().currentIndex().row(), user.section("Derived"));
        QCOMPARE(user.currentRow(), "9.6.b2");
    }

    void aClassOpensIntoItsMembers() {
        Driver user("9.6.b2");
        user.table().setFocus();
        user.press(Qt::CTRL | Qt::Key_Tab);
        QCOMPARE(user.currentRow(), "9.6.b");
        user.doubleClickRow(user.table().view().currentIndex().row());
        QCOMPARE(user.column("Label"), QStringList({"9.6.b1", "9.6.b2", "9.6.b3", "9.6.b4"}));
        QCOMPARE(user.currentRow(), "9.6.b2");
        QVERIFY(user.notice().startsWith("Class 9.6.b has 4 members."));
        user.type("goTo", "9.3.a1");
        QCOMPARE(user.table().model().rowCount(), 10);
        QCOMPARE(user.currentRow(), "9.3.a1");
    }

    void liftsAreThoseOfTheReferenceData() {
        Driver user("6.3.a1");
        user.showTab("Lifts");
        user.type("liftsRange", "1-54");
        QStringList expected;
        for (int n = 1; n <= 54; ++n)
            for (const QStringList& row : referenceFields(n))
                if (row[9] == "6.3.a1")
                    expected << row[0];
        QCOMPARE(user.column("Label"), expected);
        const int row = static_cast<int>(expected.indexOf("9.6.b2"));
        user.clickCell(row);
        QVERIFY(user.details().startsWith("9.6.b2 "));
        QCOMPARE(user.place(), "9.6.b2");
        QCOMPARE(user.session.n(), 6);
        user.doubleClickRow(row);
        QCOMPARE(user.session.n(), 9);
        QVERIFY(user.column("Label").contains("18.9.b1"));
        user.type("liftsRange", "1-5");
        QVERIFY(user.table().view().placeholder().endsWith("The least n with a lift is 18."));
        user.type("liftsRange", "99999-100000");
        QVERIFY(user.table().view().placeholder().contains("derives to 9.6.b2."));
        user.type("liftsRange", "9-2");
        QVERIFY(user.table().view().placeholder().contains("2-9"));
    }

    void aListKeepsItsOrderAndItsTitleStaysText() {
        Driver user;
        user.session.showLabels("<b>a</b>.csv", {parseLabel("9.6.b2").label, parseLabel("6.3.a2").label});
        settle();
        QCOMPARE(user.column("Label"), QStringList({"9.6.b2", "6.3.a2"}));
        QVERIFY(user.notice().contains("<b>a</b>.csv"));
        user.clickCell(1);
        QCOMPARE(user.place(), "6.3.a2");
        user.session.showLabels("bad", {parseLabel("9.6.b5").label});
        settle();
        QVERIFY(user.banner().contains("has 4 members"));
    }

    void tooManyRowsShowAsClasses() {
        // Z_24389 = Z_(29^3) has (p−1)(p⁵ − p⁴ + 2)/(p+1) = 18,483,612 skew morphisms.
        Driver user("24389");
        QCOMPARE(user.table().objectName(), "classes");
        user.type("filter", "kind=automorphism and order=29");
        QCOMPARE(user.table().objectName(), "morphisms");
        QCOMPARE(user.find<QLabel>("filterPassed").text(), "28 of 18,483,612");
    }
};

SKEW_TEST(TableTest)
#include "table_test.moc"
