#include "gui/harness.hpp"
#include "support/suite.hpp"

#include "state/session.hpp"
#include "widgets/main_window.hpp"

#include <QAction>
#include <QComboBox>
#include <QLineEdit>
#include <QListView>
#include <QSpinBox>
#include <QStringListModel>
#include <QTest>
#include <QTextBrowser>

namespace skew::test {

class ConstructPanelTest : public QObject {
    Q_OBJECT
private slots:
    void init() {
        window_.reset();
        session_ = std::make_unique<gui::Session>();
        window_ = std::make_unique<gui::MainWindow>(*session_);
        window_->show();
        session_->goTo(parseLabel("18.9.b1").label);
        settle();
        menuAction(*window_, "Construct…")->trigger();
        settle();
    }

    void cleanupTestCase() { window_.reset(); }

    void opensFilledFromTheCurrentMorphism() {
        QVERIFY(child<QTextBrowser>("constructResult")->isVisible());
        QCOMPARE(child<QSpinBox>("constructN")->value(), 18);
        QCOMPARE(child<QLineEdit>("constructAlpha")->text(), "9.6.b2");
        QCOMPARE(child<QComboBox>("constructBeta")->currentText(), "9.3.a1");
        QCOMPARE(child<QSpinBox>("constructH")->value(), 3);
        QVERIFY(result().startsWith("A skew morphism. φ is 18.9.b1."));
        QVERIFY(result().contains("✓ E5") && !result().contains("✗"));
    }

    void showsWhereAConditionFails() {
        retype(child<QSpinBox>("constructH"), "5");
        QVERIFY(result().startsWith("No: E1 fails at x = 1."));
        QVERIFY(result().contains("✓ E2") && result().contains("✗ E3"));
        retype(child<QSpinBox>("constructN"), "36"); // which is 3 on the way
        QCOMPARE(child<QSpinBox>("constructH")->value(), 5);
    }

    /// The reference has (2, 6.3.a1, 9.3.a2) for 9.6.b1, and (5, 6.3.a1, 9.3.a1) for 9.6.b2.
    void offersTheBetasAndMarksTheValuesOfH() {
        retype(child<QSpinBox>("constructN"), "9");
        retype(child<QLineEdit>("constructAlpha"), "6.3.a1");
        auto* beta = child<QComboBox>("constructBeta");
        QCOMPARE(beta->count(), 2);
        QCOMPARE(values(), QStringList{"5"});
        QTest::keyClick(beta, Qt::Key_Down);
        settle();
        QCOMPARE(beta->currentText(), "9.3.a2");
        QCOMPARE(values(), QStringList{"2"});
        auto* list = child<QListView>("constructValues");
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                          list->visualRect(list->model()->index(0, 0)).center());
        settle();
        QVERIFY(result().startsWith("A skew morphism. φ is 9.6.b1.") && result().contains("✓ O3"));

        auto* text = child<QTextBrowser>("constructResult");
        QTest::keyClick(text, Qt::Key_Tab);
        QTest::keyClick(text, Qt::Key_Return);
        settle();
        QCOMPARE(session_->current()->label.text(), "9.6.b1");
    }

    void namesABrokenPremise() {
        retype(child<QComboBox>("constructBeta")->lineEdit(), "6.3.a1");
        QVERIFY(result().startsWith("No: a premise fails.") && result().contains("β acts on ℤ6, not on ℤ9"));
        QVERIFY(values().isEmpty());
    }

    void explainsTheAutomorphismCase() {
        retype(child<QLineEdit>("constructAlpha"), "6.1.a1");
        QVERIFY(!child<QComboBox>("constructBeta")->isEnabled());
        QVERIFY(result().contains("automorphism case"));
        QCOMPARE(values(), QStringList({"5", "11"}));
    }

    void saysWhatIsWrongWithALabel() {
        retype(child<QLineEdit>("constructAlpha"), "9.6.b7");
        QVERIFY(result().startsWith("α: ") && result().contains("4 members"));
    }

private:
    template <class Widget>
    Widget* child(const char* name) {
        return window_->findChild<Widget*>(name);
    }

    template <class Field>
    static void retype(Field* field, const QString& text) {
        field->selectAll();
        QTest::keyClicks(field, text);
        settle();
    }

    QString result() { return child<QTextBrowser>("constructResult")->toPlainText(); }

    QStringList values() {
        return qobject_cast<QStringListModel*>(child<QListView>("constructValues")->model())->stringList();
    }

    std::unique_ptr<gui::Session> session_;
    std::unique_ptr<gui::MainWindow> window_;
};

SKEW_TEST(ConstructPanelTest)

} // namespace skew::test

#include "construct_panel_test.moc"
