#include "gui/driver.hpp"
#include "support/suite.hpp"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QSignalSpy>
#include <QSpinBox>
#include <QToolButton>

#include <future>

using namespace skew;
using namespace skew::test;

class NavigationTest : public QObject {
    Q_OBJECT

    /// Holds back Z_100 until it is opened, as if that took long to compute.
    struct Gate : ClassSource {
        std::promise<void> open;
        std::shared_future<void> opened = open.get_future().share();

        std::optional<std::vector<MorphismClass>> load(int n) override {
            if (n == 100)
                opened.wait_for(std::chrono::minutes(1));
            return std::nullopt;
        }
    };

    static std::shared_ptr<Gate> startSlowGroup(Driver& user) {
        auto gate = std::make_shared<Gate>();
        user.session.setCatalogue(std::make_shared<Catalogue>(CatalogueOptions{.source = gate}));
        user.session.goTo(100);
        return gate;
    }

private slots:
    void theSecondClickOfADoubleClickStaysOffTheNextPage() {
        Driver user("18.9.b1");
        menuAction(*user.window, "Search")->trigger();
        user.type("censusRange", "27");
        const QRect cell = user.table().view().visualRect(user.table().model().index(3, 0));
        const QString label = user.column("Label").at(3);
        const QPoint point =
            user.table().view().viewport()->mapTo(user.window.get(), cell.topLeft() + QPoint(35, 8));
        const auto restore = qScopeGuard(
            [usual = QApplication::doubleClickInterval()] { QApplication::setDoubleClickInterval(usual); });
        QApplication::setDoubleClickInterval(60'000); // however slow the machine is
        QTest::mouseClick(user.window->windowHandle(), Qt::LeftButton, {}, point);
        settle();
        QMouseEvent second(QEvent::MouseButtonDblClick, point, user.window->mapToGlobal(point),
                           Qt::LeftButton, Qt::LeftButton, {});
        QApplication::sendEvent(user.window->windowHandle(), &second);
        settle();
        QCOMPARE(user.place(), label);
    }

    void theFirstStartShowsTheExample() {
        const Driver user;
        QCOMPARE(user.place(), "18.9.b1");
        QCOMPARE(user.currentRow(), "18.9.b1");
        QCOMPARE(plainText(user.find<QLabel>("counts").text()), "18 = 2·3² 30 skew morphisms in 8 classes");
    }

    void stepsThroughTheSmallestGroups() {
        Driver user("1");
        for (int n = 1; n <= 6; ++n) {
            QCOMPARE(user.find<QAbstractSpinBox>("goTo").text().toInt(), n);
            QCOMPARE(user.table().model().rowCount(), referenceLines(n).size());
            QVERIFY(user.details().startsWith(user.currentRow() + ' '));
            user.press(Qt::CTRL | Qt::Key_Up);
        }
        user.press(Qt::CTRL | Qt::Key_Down);
        QCOMPARE(user.place(), "6.3.a1");
    }

    void goesToWhatIsTyped() {
        Driver user;
        for (const auto& [typed, start] : {std::pair{" 9.6.B2 ", "9.6.b2"},
                                           {"18.9.a", "18.9.a1"},
                                           {"2^2*3", "12."},
                                           {"Z_20", "20."},
                                           {"n = 21", "21."}}) {
            user.type("goTo", typed);
            QVERIFY2(user.place().startsWith(start), typed);
            QCOMPARE(user.currentRow(), user.place());
        }
    }

    void badPlacesAreExplainedAndChangeNothing() {
        Driver user;
        const std::tuple<const char*, const char*, const char*> cases[] = {
            {"goTo", "9.6.b9", "has 4 members"},
            {"goTo", "0", "at least 1"},
            {"goTo", "1000000001", "100"},
            {"goTo", "eighteen", "eighteen"},
            {"goTo", "0", "at least 1"},
            {"goTo", "1000000001", "100"},
            {"goTo", "99999999999999999999", "over the limit"}};
        for (const auto& [box, typed, cause] : cases) {
            user.type(box, typed);
            QVERIFY2(user.banner().contains(cause), qPrintable(typed + user.banner()));
            QCOMPARE(user.place(), "18.9.b1");
            QCOMPARE(user.find<QAbstractSpinBox>("goTo").text(), typed); // to be mended
            user.press(Qt::Key_Escape);
            QCOMPARE(user.banner(), "");
        }
    }

    void aLongPasteIsPassedOnWhole() {
        Driver user("1");
        const QSignalSpy entered(user.window.get(), &gui::MainWindow::permutationEntered);
        const QString text = "(1,\n" + QString(40'000, u' ') + "3,5)";
        QApplication::clipboard()->setText(text);
        user.press(Qt::CTRL | Qt::Key_L);
        user.press(Qt::CTRL | Qt::Key_V);
        QCOMPARE(entered.size(), 1);
        QCOMPARE(entered.first().first().toString(), text);
    }

    void anyKindOfObjectIsAPlace() {
        Driver user("18.9.b1");
        const gui::Topic node{"node", "9.6.b2 in 18.9.b1", parseLabel("9.6.b2").label};
        user.session.goTo(node);
        user.session.goTo(gui::Topic{"other", "Something else"});
        settle();
        QCOMPARE(user.place(), "Something else");
        QVERIFY(user.details().startsWith("18.9.b1 "));
        user.type("goTo", "6");
        QVERIFY(!user.session.topic());
        user.choose("Back");
        QCOMPARE(user.place(), "Something else");
        user.choose("Back");
        QVERIFY(user.session.topic() == node);
        QCOMPARE(user.currentRow(), "18.9.b1");
        QVERIFY(user.details().startsWith("9.6.b2 "));
        user.choose("Back");
        QCOMPARE(user.place(), "18.9.b1");
        QVERIFY(user.details().startsWith("18.9.b1 "));
    }

    void backAndForwardReturnToTheRowsLeft() {
        Driver user;
        QVERIFY(!menuAction(*user.window, "Back")->isEnabled());
        user.clickCell(2);
        const QString left = user.currentRow();
        user.type("goTo", "9.6.b2");
        user.type("goTo", "6");
        user.table().setFocus();
        user.press(Qt::ALT | Qt::Key_Left);
        QCOMPARE(user.currentRow(), "9.6.b2");
        user.press(Qt::ALT | Qt::Key_Left);
        QCOMPARE(user.currentRow(), left);
        user.press(Qt::ALT | Qt::Key_Right);
        QCOMPARE(user.currentRow(), "9.6.b2");
        user.choose("Derived Morphism");
        QCOMPARE(user.currentRow(), "6.3.a1");
        QVERIFY(!menuAction(*user.window, "Forward")->isEnabled());
    }

    void aStaleGroupIsNeverShown() {
        Driver user;
        const auto gate = startSlowGroup(user);
        QCOMPARE(user.table().model().rowCount(), 0);
        user.type("goTo", "6");
        gate->open.set_value();
        QVERIFY(gui::Job::waitForThreads(std::chrono::minutes(1)));
        settle();
        QCOMPARE(user.column("Label"), QStringList({"6.1.a1", "6.2.a1", "6.3.a1", "6.3.a2"}));
    }

    void aSlowGroupCanBeCancelledAndResumed() {
        Driver user;
        const auto gate = startSlowGroup(user);
        auto& activity = user.find<QWidget>("activity");
        QVERIFY(QTest::qWaitFor([&] { return activity.findChild<QLabel*>() != nullptr; }));
        QCOMPARE(activity.findChild<QLabel*>()->text(), "Computing ℤ₁₀₀");
        QTest::mouseClick(activity.findChild<QToolButton*>(), Qt::LeftButton);
        QVERIFY(!menuAction(*user.window, "Stop")->isEnabled());
        QVERIFY(user.table().view().placeholder().contains("F5"));
        gate->open.set_value();
        user.press(Qt::Key_F5);
        QVERIFY(user.currentRow().startsWith("100."));
    }
};

SKEW_TEST(NavigationTest)
#include "navigation_test.moc"
