// Back, a restart and a workspace file bring back what was asked and chosen.
#include "gui/driver.hpp"
#include "shell/workspace.hpp"
#include "support/suite.hpp"

#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QGuiApplication>
#include <QJsonDocument>
#include <QLineEdit>
#include <QListWidget>
#include <QProcess>
#include <QSettings>
#include <QTemporaryDir>
#include <QTextBrowser>

namespace skew::test {

class ViewTest : public QObject {
    Q_OBJECT

    using Use = gui::ViewKeeper::Use;

    QTemporaryDir folder_;

    /// Two rows of a filtered, sorted table, a pinned morphism, and a tally on the Census page.
    static void arrange(Driver& user) {
        user.choose("Pin and Compare");
        user.type("filter", "order >= 6");
        user.clickHeader("Complexity");
        user.clickCell(1);
        user.clickCell(3, 0, Qt::ControlModifier);
        menuAction(*user.window, "Tally")->trigger();
        user.find<QComboBox>("censusSubject").setCurrentIndex(0);
        user.type("censusRange", "1-30");
        user.type("censusFilter", "proper");
        user.type("rangeTallyBy", "order");
    }

    static void expectArranged(Driver& user) {
        settle();
        QCOMPARE(user.table().objectName(), "rangeTally");
        QCOMPARE(user.column("Order").first(), "3");
        QCOMPARE(user.find<QLineEdit>("censusRange").text(), "1-30");
        user.choose("Explorer");
        QCOMPARE(user.column("Complexity").first(2), (QStringList{"1", "1"}));
        QCOMPARE(user.table().model().rowCount(), 24);
        QCOMPARE(user.session.basket().set()->text(), "18.6.a2 18.9.a2");
        QVERIFY(user.find<QTextBrowser>("comparison").isVisible());
    }

    [[nodiscard]] QString file(const QByteArray& bytes) const {
        QFile out(folder_.filePath("a.skew"));
        if (!out.open(QIODevice::WriteOnly) || out.write(bytes) != bytes.size())
            throw std::runtime_error("cannot write a.skew");
        return out.fileName();
    }

    /// What the command line prints for the command of the table in front.
    static QString runCopiedCommand(Driver& user) {
        user.choose("Copy as Command");
        QProcess shell;
        shell.start("sh",
                    {"-c", QFileInfo(SKEW_EXPLORER).path() + '/' + QGuiApplication::clipboard()->text()});
        shell.waitForFinished();
        return QString::fromUtf8(shell.readAllStandardOutput());
    }

private slots:
    void aRestartKeepsTheView() {
        {
            Driver user;
            arrange(user);
            user.window->close();
        }
        Driver user({}, Driver::Settings::Kept);
        expectArranged(user);
    }

    void aWorkspaceKeepsTheView() {
        {
            Driver user;
            arrange(user);
            user.choose("Save Workspace…");
            emit user.find<QFileDialog>().fileSelected(folder_.filePath("mine"));
            settle();
        }
        Driver user("7");
        gui::openWorkspace(*user.window, folder_.filePath("mine.skew"));
        expectArranged(user);
        user.session.goBack();
        QCOMPARE(user.session.n(), 7);
    }

    void theFirstFormatOfWorkspacesOpens() {
        Driver user("7");
        gui::openWorkspace(*user.window, dataPath("workspace-version-1.skew"));
        expectArranged(user);
        QCOMPARE(user.banner(), "");
        QCOMPARE(user.find<QListWidget>("claims").item(1)->text(), "Orders");
    }

    void aBadWorkspaceChangesNothing() {
        Driver user;
        user.type("filter", "proper");
        const gui::View before = user.session.views().capture(Use::Workspace);
        const QByteArray start = R"({"format": "skew-workspace", "version": 1, "explorer.filter": "h=1", )";
        for (const auto& [bytes, cause] : QList<std::pair<QByteArray, QString>>{
                 {start, "not JSON"},
                 {"[1]", "lacks the format"},
                 {R"({"format": "skew-workspace", "version": 2})", "newer release"},
                 {start + R"("place": "18.9.b99"})", "has 12 members"},
                 {start + R"("pinned": "18.5.a1"})", "order 5"},
                 {start + R"("page": "cellar"})", "“page”: it must be one of"},
                 {start + R"("census.range": "9-1"})", "reversed"},
                 {start + R"("census.by": 7})", "wrong type"},
                 {start + R"("claims": [{"name": 1}]})", "a claim has the texts"},
                 {start + R"("colour": "red"})", "no such key"}}) {
            gui::openWorkspace(*user.window, file(bytes));
            settle();
            QVERIFY2(user.banner().contains("a.skew") && user.banner().contains(cause),
                     qPrintable(user.banner()));
            QCOMPARE(user.session.views().capture(Use::Workspace), before);
        }
    }

    void backReturnsToThePageAndTheFilter() {
        Driver user;
        user.type("filter", "order = 9");
        user.clickCell(2, 0, Qt::ControlModifier);
        user.session.goTo(27);
        user.type("filter", "proper");
        user.session.goBack();
        settle();
        QCOMPARE(user.find<QLineEdit>("filter").text(), "order = 9");
        QCOMPARE(user.table().exportCount(), 1);
        menuAction(*user.window, "Counts")->trigger();
        user.type("censusRange", "1-30");
        user.session.goTo(6);
        user.session.goBack();
        settle();
        QCOMPARE(user.table().objectName(), "rows");
    }

    void keptClaimsOfTheSecondReleaseAreThere() {
        QSettings().clear();
        const QSettings released(dataPath("settings-with-claims.ini"), QSettings::IniFormat);
        for (const QString& key : released.allKeys())
            QSettings().setValue(key, released.value(key));
        Driver user({}, Driver::Settings::Kept);
        menuAction(*user.window, "Claim")->trigger();
        user.type("censusRange", "1-30");
        QCOMPARE(user.find<QListWidget>("claims").item(1)->text(), "Small");
        QVERIFY(user.find<QTextBrowser>("trial").toPlainText().contains("counterexample is ℤ₂₇"));
        QCOMPARE(user.find<QLineEdit>("censusFilter").text(), "n > 3");
    }

    void theCopiedCommandGivesTheRowsOnShow() {
        Driver user;
        const auto copiedRows = [&] {
            user.choose("Copy Rows");
            return QGuiApplication::clipboard()->text();
        };
        const auto compare = [&] {
            user.choose("Select All Rows");
            const QString rows = copiedRows();
            QVERIFY(rows.count(u'\n') > 1);
            QCOMPARE(runCopiedCommand(user), rows);
        };
        user.type("filter", "order != 3 and kind != \"automorphism\"");
        user.clickCell(1);
        user.clickCell(3, 0, Qt::ControlModifier);
        const QString two = copiedRows();
        QCOMPARE(runCopiedCommand(user), two);
        for (const char* tab :
             {"Morphisms", "Classes", "Lifts", "Roots", "Cayley Maps", "Dessins", "Tally"}) {
            user.showTab(tab);
            compare();
        }
        for (const char* entry : {"Counts", "Open Questions"}) {
            menuAction(*user.window, entry)->trigger();
            user.type("censusRange", "1-30");
            compare();
        }
    }
};

SKEW_TEST(ViewTest)

} // namespace skew::test

#include "view_test.moc"
