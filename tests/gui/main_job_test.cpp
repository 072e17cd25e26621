#include "figures/widgets/tree_view.hpp"
#include "gui/driver.hpp"
#include "support/suite.hpp"

#include <QFileDialog>
#include <QLineEdit>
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
        user.type("n", "18");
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
        QTest::mouseClick(&user.find<QWidget>("standardColumns"), Qt::LeftButton);
        QTest::keyClick(&user.find<QWidget>("exportDialog"), Qt::Key_Return);
        const QTemporaryDir folder;
        auto* name = user.find<QFileDialog>().findChild<QLineEdit*>("fileNameEdit");
        name->setText(folder.filePath("three"));
        QTest::keyClick(name, Qt::Key_Return);
        settle();
        QCOMPARE(readFile(folder.filePath("three.csv")), referenceCsv(referenceLines(9).mid(2, 3)));
    }
};

SKEW_TEST(MainJobTest)
#include "main_job_test.moc"
