// The selection as a set of morphisms, and the other ways to show the table: by class, and as a gallery.
#include "figures/widgets/gallery.hpp"
#include "gui/driver.hpp"
#include "support/suite.hpp"
#include "table/export_dialog.hpp"
#include "widgets/saving.hpp"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QTemporaryDir>

#include <thread>

using namespace skew;
using namespace skew::test;

class SelectionTest : public QObject {
    Q_OBJECT

    static QString selected(Driver& user) {
        return QString::fromStdString(user.session.basket().set()->text());
    }
    static QString exportText(const Driver& user) { return user.find<QAction>("exportTable").iconText(); }

private slots:
    void itSurvivesEverythingButClear() {
        const QString four = "9.6.b1 18.1.a1 18.3.a1 18.3.b1";
        {
            Driver user("18");
            user.clickCell(0);
            user.clickCell(2, 0, Qt::ControlModifier);
            user.clickCell(4, 0, Qt::ControlModifier);
            QCOMPARE(exportText(user), "Export 3 rows…");
            user.clickHeader("Order");
            user.clickHeader("Order");
            user.type("filter", "order = 9");
            user.clickCell(1);
            user.choose("Derived Morphism");
            user.choose("Back");
            user.type("filter", "");
            user.type("goTo", "9.6.b1");
            user.press(Qt::Key_Space);
            user.choose("Back");
            QCOMPARE(selected(user), four);
            QCOMPARE(plainText(user.find<QLabel>("selection").text()), "Selected: 4, in 2 groups Show Clear");
            QVERIFY(user.window->close());
        }
        Driver user({}, Driver::Settings::Kept);
        QCOMPARE(selected(user), four);
        user.choose("Copy as Command");
        QVERIFY(QGuiApplication::clipboard()->text().startsWith("skew list 9,18 "));
        user.choose("Show Selection");
        QCOMPARE(user.column("Label").join(' '), four);
        user.choose("Clear Selection");
        QCOMPARE(selected(user), "");
        QVERIFY(!user.find<QLabel>("selection").isVisible());
    }

    void aRangeShrinksAndATickBoxToggles() {
        Driver user("9.6.a1");
        for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Down, Qt::Key_Down, Qt::Key_Up})
            user.press(Qt::SHIFT | key);
        QCOMPARE(selected(user), "9.6.a1-2 9.6.b1");
        gui::RowView& view = user.table().view();
        QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, {10, view.rowViewportPosition(5) + 8});
        QCOMPARE(selected(user), "9.6.a1 9.6.b1");
        user.choose("By Class");
        QCOMPARE(exportText(user), "Export 2 rows…");
        QCOMPARE(user.table().model().tickAt(4), Qt::PartiallyChecked);
        user.clickCell(4);
        user.press(Qt::Key_Space);
        QCOMPARE(selected(user), "9.6.a1 9.6.b1-4");
    }

    void aLargeGroupOpensOnItsClassesAndAsksBeforeAHugeFile() {
        Driver user("6561");
        QCOMPARE(user.table().model().rowCount(), 65);
        QCOMPARE(exportText(user), "Export 65 rows…");
        user.choose("By Class");
        user.choose("Select All Rows");
        QCOMPARE(user.session.basket().set()->spans().size(), 65U);
        QCOMPARE(user.session.basket().set()->size(), user.table().model().rows().size());
        user.press(Qt::CTRL | Qt::Key_E);
        QVERIFY(!user.find<QWidget>("standardColumns").isVisible());
        QVERIFY2(QRegularExpression("^About 1[3-6]\\d GB$")
                     .match(user.find<QLabel>("exportSize").text())
                     .hasMatch(),
                 qPrintable(user.find<QLabel>("exportSize").text()));
        user.find<QPushButton>("saveToFile").click();
        QVERIFY(user.find<QMessageBox>().text().contains("GB"));
        QVERIFY(user.window->findChild<QFileDialog*>() == nullptr);
        user.session.goTo(18);
        settle();
        QCOMPARE(user.table().objectName(), "morphisms");
    }

    void closingDuringAnExportAsksFirst() {
        Driver user("18");
        const QTemporaryDir folder;
        const auto endless = [](const Sink&, int, const gui::JobControl& control) -> QString {
            for (;; std::this_thread::sleep_for(std::chrono::milliseconds(1)))
                control.checkpoint();
        };
        gui::askAndSave(user.session, user.window.get(),
                        {"Export", "rows", {{"csv", "CSV (*.csv)"}}, endless});
        auto* name = user.find<QFileDialog>().findChild<QLineEdit*>("fileNameEdit");
        name->setText(folder.filePath("rows.csv"));
        QTest::keyClick(name, Qt::Key_Return);
        QVERIFY(!user.window->close());
        auto& question = user.find<QMessageBox>();
        for (QAbstractButton* button : question.buttons())
            if (question.buttonRole(button) == QMessageBox::AcceptRole)
                button->click();
        QVERIFY(QTest::qWaitFor([&] { return !user.window->isVisible(); }));
    }

    void theGalleryHasTheSameCursorAndSelection() {
        Driver user("9.1.a1");
        user.choose("Gallery");
        auto& gallery = *user.table().findChild<gui::Gallery*>();
        QVERIFY(gallery.isVisible() && !user.table().view().isVisible());
        QTest::mouseClick(gallery.viewport(), Qt::LeftButton, {}, gallery.cellOf(2).center());
        settle();
        QCOMPARE(user.place(), "9.3.a1");
        user.press(Qt::SHIFT | Qt::Key_Right);
        QCOMPARE(selected(user), "9.3.a1-2");
        const auto picture = [&](int row) {
            return gallery.viewport()->grab(gallery.cellOf(row).adjusted(24, 0, 0, -30)).toImage();
        };
        QVERIFY(QTest::qWaitFor([&] { return picture(0) != picture(1); }));
    }
};

SKEW_TEST(SelectionTest)
#include "selection_test.moc"
