#include "figures/widgets/diagram_view.hpp"
#include "gui/driver.hpp"
#include "support/suite.hpp"

#include <QTextBrowser>

namespace skew::test {

class CompareTest : public QObject {
    Q_OBJECT

    static QString comparedWith(Driver& user, const QString& label) {
        user.type("goTo", label);
        return user.find<QTextBrowser>("comparison").toPlainText().simplified();
    }

private slots:
    void membersOfAClassGetTheirPair() {
        Driver user("6.3.a1");
        user.choose("Pin and Compare");
        // (1,5,3) is the square of (1,3,5).
        const QString text = comparedWith(user, "6.3.a2");
        QVERIFY2(text.contains("(u, e) = (1, 2)") && text.contains("meet at φ′ = ψ′ = 3.2.a1"),
                 qPrintable(text));
        QVERIFY2(text.contains("Differences φ ψ h 5 3 Name S6.5.2 S6.3.2 Formula") &&
                     text.contains("Order 3"),
                 qPrintable(text));
        const auto diagrams = user.find<QWidget>("compare").findChildren<gui::DiagramView*>();
        QVERIFY(diagrams.at(0)->fileStem().contains("6.3.a2") &&
                diagrams.at(1)->fileStem().contains("6.3.a1"));
    }

    void otherClassesAndGroupsAreComparedUntilAFigureIsAskedFor() {
        Driver user("18.9.b1");
        user.choose("Pin and Compare");
        QString text = comparedWith(user, "6.3.a1");
        QVERIFY2(text.contains("different classes") && text.contains("Complexity 2 4"), qPrintable(text));
        QVERIFY2(text.contains("meet at φ = ψ″ = 6.3.a1"), qPrintable(text));
        text = comparedWith(user, "7.3.a1");
        QVERIFY2(text.contains("never meet: they end at 3.1.a1 and 2.1.a1"), qPrintable(text));
        user.press(Qt::CTRL | Qt::Key_1);
        QVERIFY(!user.find<QWidget>("compare").isVisible());
    }
};

SKEW_TEST(CompareTest)

} // namespace skew::test

#include "compare_test.moc"
