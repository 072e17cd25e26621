#include "gui/driver.hpp"
#include "state/filter_state.hpp"
#include "support/suite.hpp"
#include "widgets/strip.hpp"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

using namespace skew;
using namespace skew::test;

class FilterBoxTest : public QObject {
    Q_OBJECT

    static QString passed(const Driver& user) { return user.find<QLabel>("filterPassed").text(); }
    static QString typed(const Driver& user) { return user.find<QLineEdit>("filter").text(); }

private slots:
    void countsWhatPassesInTheTabInFront() {
        Driver user;
        user.type("filter", "complexity>=3");
        QCOMPARE(passed(user), "16 of 30");
        QCOMPARE(user.currentRow(), "18.9.b1");
        user.showTab("Classes");
        QCOMPARE(passed(user), "2 of 8");
        user.choose("Clear Filter");
        QCOMPARE(passed(user), "");
        QCOMPARE(user.table().model().rowCount(), 8);
    }

    void marksAMistakeAndKeepsTheLastGoodFilter() {
        Driver user;
        user.type("filter", "order=9");
        user.type("filter", "order=9 colour=3");
        const auto& explanation = user.find<gui::Strip>("filterMistake");
        QVERIFY(explanation.isVisible() && explanation.text().contains("colour"));
        const auto& filter = user.find<gui::FilterState>();
        QCOMPARE(typed(user).mid(filter.mistake()->start, filter.mistake()->length), "colour");
        QCOMPARE(user.table().model().rowCount(), 18);
        QCOMPARE(user.notice(), "Out of date: this is the result for order=9.");

        user.find<QLineEdit>("filter").setText("order=2–9 derived=9.6.b7"); // the dash takes three bytes
        user.press(Qt::Key_Return);
        QVERIFY(explanation.text().contains("has 4 members"));
        QCOMPARE(typed(user).mid(filter.mistake()->start, filter.mistake()->length), "9.6.b7");
        user.type("filter", "order=9");
        QVERIFY(!explanation.isVisible());
    }

    void showsHowItReadTheText() {
        Driver user;
        const auto& box = user.find<QLineEdit>("filter");
        user.type("filter", "n = 2 mod 4 implies h<3");
        QCOMPARE(box.accessibleDescription(), "Read as: (n ≡ 2 (mod 4)) implies (h < 3)");
        QVERIFY(box.toolTip().contains("h &lt; 3"));
        user.type("filter", "order=9");
        QCOMPARE(box.accessibleDescription(), "");

        user.type("filter", "h = n mod 5");
        auto& note = user.find<gui::Strip>("filterMistake");
        QVERIFY(note.isVisible() && note.text().contains("for a congruence write"));
        emit note.linkActivated("hide");
        QVERIFY(!note.isVisible() && box.toolTip().contains("for a congruence write"));
    }

    void completesNamesAndKinds() {
        Driver user;
        user.press(Qt::CTRL | Qt::Key_F);
        for (const char* start : {"ki", "=pr"}) {
            QTest::keyClicks(&user.find<QLineEdit>("filter"), start);
            QVERIFY(QApplication::activePopupWidget() != nullptr);
            QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Tab);
        }
        QCOMPARE(typed(user), "kind=proper");
        QVERIFY(QTest::qWaitFor([&] { return passed(user) == "24 of 30"; }));
    }

    void theMenusKeepTheirKeysWhileTyping() {
        Driver user;
        user.type("filter", "order=9");
        user.press(Qt::CTRL | Qt::Key_E);
        QVERIFY(user.find<QWidget>("exportDialog").isVisible());
    }

    void clicksWriteTerms() {
        Driver user;
        QToolButton* kind =
            user.find<QWidget>("summary").findChildren<QToolButton*>(Qt::FindDirectChildrenOnly).at(1);
        QCOMPARE(kind->text(), "8 coset-preserving");
        QTest::mouseClick(kind, Qt::LeftButton);
        settle();
        QCOMPARE(typed(user), "kind=coset-preserving");
        QCOMPARE(passed(user), "8 of 30");
        QVERIFY(user.notice().startsWith("The filter hides 18.9.b1."));
        user.clickCell(7, user.section("Order"));
        user.choose("Filter by This Value");
        QCOMPARE(typed(user), "kind=coset-preserving order=9");
        QTest::mouseClick(kind, Qt::LeftButton);
        QCOMPARE(typed(user), "order=9");
    }

    void aNewGroupOpensOnARowThatPasses() {
        Driver user("6");
        user.type("filter", "complexity=2");
        user.type("goTo", "18");
        QCOMPARE(user.currentRow(), user.place());
        QVERIFY(user.details().contains("complexity c = 2"));
        user.type("goTo", "7");
        QVERIFY(user.table().view().placeholder().startsWith("Nothing here passes"));
    }
};

SKEW_TEST(FilterBoxTest)
#include "filter_box_test.moc"
