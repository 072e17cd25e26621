#include "gui/driver.hpp"
#include "support/suite.hpp"
#include "table/export_dialog.hpp"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLabel>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QSignalSpy>
#include <QTemporaryDir>

using namespace skew;
using namespace skew::test;

class ExportDialogTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static void click(const Driver& user, const QString& start) {
        for (QAbstractButton* button : user.find<gui::ExportDialog>().findChildren<QAbstractButton*>())
            if (button->text().remove(u'&').startsWith(start))
                return button->click();
        throw std::runtime_error("the dialog has no " + start.toStdString());
    }

    /// Starts the export without waiting for it.
    static void saveAs(const Driver& user, const QString& path) {
        click(user, "Save to File");
        emit user.find<QFileDialog>().fileSelected(path);
    }

private slots:
    void writesTheSelectionTheFilteredRowsOrAll() {
        const QList<QByteArray> lines = referenceLines(18);
        const QString path = folder_.filePath("výber č. 1.csv");
        Driver user;
        user.type("filter", "order=9");
        user.clickCell(4);
        user.clickCell(0, 0, Qt::ControlModifier);
        user.clickCell(1, 0, Qt::ShiftModifier | Qt::ControlModifier);
        const QList<QByteArray> nine = lines.last(18);
        for (const auto& [scope, expected] : {std::pair{"Selected (3)", QList{nine[0], nine[1], nine[4]}},
                                              {"Filtered (18)", nine},
                                              {"All (30)", lines}}) {
            user.choose("Export Table…");
            click(user, scope);
            click(user, "Standard");
            saveAs(user, path);
            settle();
            QCOMPARE(readFile(path), referenceCsv(expected));
        }
    }

    void offersOtherFormatsAndExcelsDialect() {
        Driver user("6");
        user.choose("Export Table…");
        click(user, "Separate by semicolons");
        click(user, "Add a byte order mark");
        saveAs(user, folder_.filePath("excel.csv"));
        settle();
        QVERIFY(readFile(folder_.filePath("excel.csv")).startsWith("\xEF\xBB\xBFlabel;order;kernel_order;"));
        for (const auto& [format, sign] : {std::pair{"GAP", "SkewMorphisms"},
                                           {"LaTeX", "longtable"},
                                           {"TSV", "label\tn\t"},
                                           {"JSON", "["}}) {
            user.choose("Export Table…");
            user.find<gui::ExportDialog>().findChild<QComboBox*>()->setCurrentText(format);
            click(user, "Standard");
            click(user, "Copy to Clipboard");
            settle();
            QVERIFY2(QApplication::clipboard()->text().contains(sign), format);
        }
        const QJsonArray rows = QJsonDocument::fromJson(QApplication::clipboard()->text().toUtf8()).array();
        QCOMPARE(rows.size(), 4);
        QCOMPARE(rows.at(2)["derived"].toString(), "3.2.a1");
    }

    void previewsTheColumnsOnScreenAndWarnsOfThePage() {
        Driver user("2187");
        user.showTab("Morphisms");
        user.choose("Export Table…");
        settle();
        const auto& preview = *user.find<gui::ExportDialog>().findChild<QPlainTextEdit*>();
        QVERIFY(preview.toPlainText().startsWith("label,order,kernel_order,complexity,auto_order,cycles\n"
                                                 "2187.1.a1,1,2187,0,2187,\"()\"\n2187.2.a1,"));
        user.find<gui::ExportDialog>().findChild<QComboBox*>()->setCurrentText("LaTeX");
        settle();
        QVERIFY(preview.toPlainText().startsWith("Label & ord"));
        QVERIFY(user.find<QLabel>("warning").text().contains("taller than a page"));
        click(user, "To Fit a Page");
        settle();
        QCOMPARE(user.find<QLabel>("warning").text(), "");
    }

    void controlCCopiesTheSelectedRowsAsShown() {
        Driver user("6");
        user.clickCell(2);
        user.press(Qt::CTRL | Qt::Key_C);
        QCOMPARE(QApplication::clipboard()->text(),
                 "label,order,kernel_order,complexity,auto_order,cycles\n6.3.a1,3,3,2,2,\"(1,3,5)\"\n");
        user.press(Qt::CTRL | Qt::Key_A);
        user.press(Qt::CTRL | Qt::Key_C);
        QCOMPARE(QApplication::clipboard()->text().count(u'\n'), 5);
    }

    void warnsOfSpreadsheetLimitsAndCancelsCleanly() {
        Driver user("24389");
        user.showTab("Morphisms");
        user.choose("Export Table…");
        QVERIFY(user.find<QLabel>("warning").text().contains("1,048,576"));
        QVERIFY(user.find<QLabel>("warning").text().contains("32,767"));

        const QTemporaryDir folder;
        QFile old(folder.filePath("old.csv"));
        QVERIFY(old.open(QIODevice::WriteOnly) && old.write("old") == 3 && old.flush());
        const QSignalSpy started(&user.session, &gui::Session::jobStarted);
        settle();
        click(user, "Save to File");
        auto& question = user.find<QMessageBox>();
        QVERIFY(question.text().contains("TB"));
        question.buttons()
            .at(question.buttonRole(question.buttons().at(0)) == QMessageBox::AcceptRole ? 0 : 1)
            ->click();
        settle();
        emit user.find<QFileDialog>().fileSelected(old.fileName());
        auto* job = started.last().first().value<gui::Job*>();
        QVERIFY(QSignalSpy(job, &gui::Job::progressed).wait(60'000));
        job->cancel();
        QVERIFY(gui::Job::waitForThreads(std::chrono::minutes(1)));
        QCOMPARE(readFile(old.fileName()), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"old.csv"});
    }

    void aFailureNamesTheFile() {
        Driver user;
        user.choose("Export Table…");
        saveAs(user, folder_.filePath("no <i>such/folder.csv"));
        settle();
        QVERIFY(user.banner().contains("no <i>such/folder.csv"));
    }
};

SKEW_TEST(ExportDialogTest)
#include "export_dialog_test.moc"
