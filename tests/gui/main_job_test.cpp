#include "figures/widgets/diagram_view.hpp"
#include "figures/widgets/tree_view.hpp"
#include "gui/driver.hpp"
#include "support/suite.hpp"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QTabBar>
#include <QTemporaryDir>

using namespace skew;
using namespace skew::test;

class MainJobTest : public QObject {
    Q_OBJECT

    static QPoint pointOfNode(const gui::TreeView& view, const QString& path) {
        const auto& nodes = view.tree()->nodes();
        return view.viewport()
            .map(std::ranges::find(nodes, path, &gui::TreeNode::path)->rect)
            .center()
            .toPoint();
    }

private slots:
    void pickClickReduceAndExport() {
        Driver user("1");
        user.type("goTo", "18");
        user.clickCell(static_cast<int>(user.column("Label").indexOf("18.9.b1")) + 1);
        user.press(Qt::Key_Up);
        QCOMPARE(user.place(), "18.9.b1");

        auto& tree = user.find<gui::TreeView>();
        QString path;
        for (const char* label : {"9.6.b2 ", "6.3.a1 ", "3.2.a1 ", "2.1.a1 "}) {
            QTest::mouseClick(&tree, Qt::LeftButton, {}, pointOfNode(tree, path += u'a'));
            settle();
            QVERIFY2(user.details().startsWith(label), label);
            QCOMPARE(user.currentRow(), "18.9.b1");
        }
        QTest::mouseDClick(&tree, Qt::LeftButton, {}, pointOfNode(tree, "a"));
        settle();
        QCOMPARE(user.currentRow(), "9.6.b2");

        user.clickCell(2);
        user.clickCell(4, 0, Qt::ShiftModifier);
        user.press(Qt::CTRL | Qt::Key_E);
        QTest::mouseClick(&user.find<QWidget>("unfoldColumns"), Qt::LeftButton);
        QTest::mouseClick(&user.find<QWidget>("standardColumns"), Qt::LeftButton);
        QTest::keyClick(&user.find<QWidget>("exportDialog"), Qt::Key_Return);
        const QTemporaryDir folder;
        auto* name = user.find<QFileDialog>().findChild<QLineEdit*>("fileNameEdit");
        name->setText(folder.filePath("three"));
        QTest::keyClick(name, Qt::Key_Return);
        settle();
        QCOMPARE(readFile(folder.filePath("three.csv")), referenceCsv(referenceLines(9).mid(2, 3)));
    }

    /// Each key goes to whatever has the focus, as a user's does.
    void theKeyboardAloneDoesAllThree() {
        Driver user("1");
        const auto enter = [&user](const QString& text) {
            user.press(Qt::CTRL | Qt::Key_L);
            QTest::keyClicks(QApplication::focusWidget(), text);
            user.press(Qt::Key_Return);
        };
        enter("27");
        const QString first = user.place();
        user.press(Qt::Key_Down);
        user.press(Qt::Key_Down);
        QCOMPARE(user.session.n(), 27);
        QCOMPARE(user.column("Label").indexOf(user.place()), user.column("Label").indexOf(first) + 2);

        enter("18.9.b1");
        user.press(Qt::Key_Space);
        user.press(Qt::CTRL | Qt::Key_4);
        for (const char* label : {"9.6.b2", "6.3.a1", "3.2.a1", "2.1.a1"}) {
            user.press(Qt::Key_Right);
            user.press(Qt::Key_Right);
            QCOMPARE(user.place(), label);
        }

        enter("(1,3,5) on Z_6");
        user.press(Qt::SHIFT | Qt::Key_Down);
        user.press(Qt::CTRL | Qt::Key_E);
        QTest::keyClick(&user.find<QWidget>("exportDialog"), Qt::Key_Return);
        settle();
        const QTemporaryDir folder;
        QWidget* name = user.find<QFileDialog>().focusWidget();
        QTest::keyClicks(name, folder.filePath("three"));
        QTest::keyClick(name, Qt::Key_Return);
        settle();
        QStringList labels;
        for (const QByteArray& line : readFile(folder.filePath("three.csv")).split('\n'))
            labels << line.split(',').first();
        QCOMPARE(labels, (QStringList{"label", "6.3.a1", "6.3.a2", "18.9.b1", ""}));
    }

    /// 1920×1080 at a scale factor of 2.
    void theFirstScreenIsSparseAndFitsASmallDisplay() {
        Driver user;
        user.find<QWidget>("welcome").show();
        user.window->resize(960, 540);
        settle();
        int tabs = 0;
        int controls = 0;
        for (const QWidget* widget : user.window->findChildren<QWidget*>()) {
            if (const auto* bar = qobject_cast<const QTabBar*>(widget); bar != nullptr && bar->isVisible())
                for (int tab = 0; tab < bar->count(); ++tab)
                    tabs += bar->isTabVisible(tab) ? 1 : 0;
            for (const char* type : {"QAbstractButton", "QComboBox", "QLineEdit"})
                controls += widget->isVisible() && widget->inherits(type) ? 1 : 0;
        }
        QVERIFY2(tabs <= 6 && tabs + controls <= 25, qPrintable(QString::number(tabs + controls)));
        const gui::RowView& view = user.table().view();
        QVERIFY2(view.viewport()->height() >= 10 * view.rowHeight(0),
                 qPrintable(QString::number(view.viewport()->height())));
        QVERIFY(user.find<gui::DiagramView>().height() >= 200);
        const auto& tree = user.find<gui::TreeView>();
        constexpr double leastScaleThere = 0.68; // this display has larger pixels, so it shrinks less
        QVERIFY(tree.viewport().area.height() >= leastScaleThere * tree.tree()->bounds().height());
        QVERIFY(tree.viewport().area.width() >= tree.viewport().map(tree.tree()->bounds()).width());
    }
};

SKEW_TEST(MainJobTest)
#include "main_job_test.moc"
