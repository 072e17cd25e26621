#include "check/witness_view.hpp"
#include "gui/harness.hpp"
#include "support/suite.hpp"

#include "state/session.hpp"
#include "widgets/main_window.hpp"
#include "widgets/strip.hpp"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>
#include <QTextDocumentFragment>
#include <QToolButton>

#include <latch>

namespace skew::test {
namespace {

/// Holds up every question about one n, as a hard n would.
class HeldSource : public ClassSource {
public:
    std::optional<std::vector<MorphismClass>> load(int n) override {
        if (n == 10)
            release.wait();
        return std::nullopt;
    }

    std::latch release{1};
};

} // namespace

class CheckerTest : public QObject {
    Q_OBJECT
private slots:
    void init() {
        window_.reset();
        session_ = std::make_unique<gui::Session>();
        window_ = std::make_unique<gui::MainWindow>(*session_);
        window_->show();
        session_->goTo(6);
        settle();
    }

    void cleanupTestCase() { window_.reset(); }

    void readsCyclesInTheCurrentGroup() {
        type("(1,5,3)");
        QCOMPARE(current(), "6.3.a2");
        QVERIFY(verdict().startsWith("A skew morphism of ℤ₆.") &&
                verdict().contains("Its label is 6.3.a2.") && verdict().contains("Read as cycles on ℤ") &&
                verdict().endsWith(": (1,5,3)."));
        session_->goTo(7);
        QCOMPARE(verdict(), "");
    }

    void takesPrimesAndGroups() {
        type("18.9.b1'");
        QCOMPARE(current(), "9.6.b2");
        type("C_{12}");
        QCOMPARE(session_->n(), 12);
        type("2**4");
        QCOMPARE(session_->n(), 16);
    }

    void aVerdictStaysWithItsQuestion() {
        const auto* banner = window_->findChild<gui::Strip*>("banner");
        type("6.3.a9");
        QVERIFY(banner->isVisible());
        type("(1,2)");
        QVERIFY(!banner->isVisible() && verdict().startsWith("Not a skew"));
        menuAction(*window_, "Census")->trigger();
        QCOMPARE(verdict(), "");
        QGuiApplication::clipboard()->setText("(1,3)");
        menuAction(*window_, "Check Permutation on Clipboard")->trigger();
        settle();
        QVERIFY(verdict().endsWith("(1,3)."));
        QTest::keyClicks(goTo(), "(");
        QCOMPARE(verdict(), "");
    }

    void followsATextThatImpliesItsOwnN() {
        paste("[1, 6, 17, 16, 3, 14, 13, 18, 11,\n10, 15, 8, 7, 12, 5, 4, 9, 2]");
        settle();
        QCOMPARE(current(), "18.6.b1");
        QVERIFY(verdict().contains("1 standing for 0"));
    }

    void givesAWitnessOrAnErrorAndStays() {
        const std::string before = current();
        type("(1,2)");
        QVERIFY(verdict().startsWith("Not a skew morphism of ℤ₆: no power of φ fits a = 1"));
        const auto* picture = window_->findChild<gui::WitnessView*>();
        QVERIFY(!picture->isHidden() && window_->windowTitle().startsWith("Not a skew morphism"));
        QStringList texts;
        for (const gui::Item& item : picture->drawing())
            if (const auto* text = std::get_if<gui::Text>(&item))
                texts << text->text;
        QVERIFY2(texts.join(';').contains("1 = a"), qPrintable(texts.join(';')));
        type("(1,<b>3)");
        QVERIFY(picture->isHidden());
        QVERIFY(verdict().contains("line 1, column 4: “<” is unexpected"));
        QCOMPARE(current(), before);
    }

    void showsTheVerdictBeforeTheLabel_data() {
        QTest::addColumn<bool>("leaves");
        QTest::newRow("waiting") << false;
        QTest::newRow("going elsewhere") << true;
    }

    void showsTheVerdictBeforeTheLabel() {
        QFETCH(const bool, leaves);
        const auto source = std::make_shared<HeldSource>();
        session_->setCatalogue(std::make_shared<Catalogue>(CatalogueOptions{.source = source}));
        paste("[0,3,6,9,2,\n5,8,1,4,7]");
        const bool shown = QTest::qWaitFor([&] { return verdict().contains("Finding its label…"); }, 60'000);
        const int nMeanwhile = session_->n();
        if (leaves)
            session_->goTo(6);
        source->release.count_down();
        QVERIFY(shown && gui::Job::waitForThreads(std::chrono::minutes(1)));
        settle();
        QCOMPARE(nMeanwhile, 6);
        QCOMPARE(session_->n(), leaves ? 6 : 10);
        QCOMPARE(verdict().contains("Its label is 10.4.a1."), !leaves);
    }

    void opensAFileInTheTable() {
        const QTemporaryDir folder;
        QFile file(folder.filePath("saved.csv"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write("My list\r\ncycles;n\r\n(1,3,5);6\r\n(1,2);6\r\n(1,9);6\r\n(1,2);3\r\n");
        file.close();
        menuAction(*window_, "Open…")->trigger();
        auto* dialog = window_->findChild<QFileDialog*>();
        QVERIFY(dialog);
        auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
        name->setText(file.fileName());
        QTest::keyClick(name, Qt::Key_Return);
        settle();

        const QAbstractItemModel* rows = window_->region(gui::MainWindow::Region::Table)
                                             ->currentWidget()
                                             ->findChild<QTableView*>()
                                             ->model();
        QCOMPARE(rows->rowCount(), 2);
        QCOMPARE(rows->index(0, 0).data().toString(), "6.3.a1");
        QCOMPARE(rows->index(1, 0).data().toString(), "3.2.a1");
        QVERIFY(verdict().startsWith("Skew: 2. Not skew: 1. Unreadable: 1."));
        QTest::mouseClick(window_->findChild<QToolButton*>("verdictDetails"), Qt::LeftButton);
        QVERIFY(window_->findChild<QDialog*>("verdictDialog")
                    ->findChild<QPlainTextEdit*>()
                    ->toPlainText()
                    .endsWith("Unreadable at line 5, column 4: 9 is not in Z_6\nLine 6 was read as cycles on "
                              "Z_3: (1,2). → 3.2.a1"));
    }

    void reportsAFileThatCannotBeRead() {
        const QTemporaryDir folder;
        menuAction(*window_, "Open…")->trigger();
        emit window_->findChild<QFileDialog*>()->fileSelected(folder.filePath("missing.csv"));
        window_->findChild<QFileDialog*>()->close();
        settle();
        QVERIFY(window_->findChild<gui::Strip*>("banner")->text().contains("No such file"));
    }

    void whatIsCopiedCanBePastedBack() {
        for (const char* form : {"Label", "Cycles", "Image List", "LaTeX", "GAP", "Magma", "Sage",
                                 "GAP Code for the Skew Product Group"}) {
            type("18.9.b2");
            QGuiApplication::clipboard()->clear();
            copyAs(form);
            settle();
            type("18.1.a1");
            menuAction(*window_, "Check Permutation on Clipboard")->trigger();
            settle();
            QCOMPARE(current(), "18.9.b2");
        }
        type("6.3.a1");
        copyAs("Magma");
        settle();
        QCOMPARE(QGuiApplication::clipboard()->text(), "Sym(6)!(1,3,5)");
    }

private:
    QWidget* goTo() { return window_->findChild<QWidget*>("goTo"); }

    void type(const QString& text) {
        goTo()->findChild<QLineEdit*>()->clear();
        QTest::keyClicks(goTo(), text);
        QTest::keyClick(goTo(), Qt::Key_Return);
        settle();
    }

    void paste(const QString& text) {
        QGuiApplication::clipboard()->setText(text);
        QTest::keyClick(goTo(), Qt::Key_V, Qt::ControlModifier);
    }

    void copyAs(const QString& form) {
        for (QAction* action : window_->findChild<QMenu*>("copyAs")->actions()) {
            if (action->iconText() == form)
                action->trigger();
        }
    }

    QString verdict() {
        const auto* band = window_->findChild<gui::Strip*>("verdict");
        return band->isVisible() ? QTextDocumentFragment::fromHtml(band->text()).toPlainText() : QString();
    }

    std::string current() { return session_->current()->label.text(); }

    std::unique_ptr<gui::Session> session_;
    std::unique_ptr<gui::MainWindow> window_;
};

SKEW_TEST(CheckerTest)

} // namespace skew::test

#include "checker_test.moc"
