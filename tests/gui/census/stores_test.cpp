#include "census/store_keeper.hpp"
#include "gui/census/census_window.hpp"
#include "support/suite.hpp"
#include "widgets/strip.hpp"

#include <skew/internal/class_cache.hpp>
#include <skew/store.hpp>

#include <SQLiteCpp/Database.h>

#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTextBrowser>

namespace skew::test {

class StoresTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    /// A store whose Z_21 lacks its proper morphisms, which shows when it is read.
    static void writeOddStore(const QString& path) {
        auto classes = Catalogue().classes(21);
        classes.pop_back();
        QDir().mkpath(QFileInfo(path).path());
        Store(path.toStdString(), Store::Access::Write).add(std::span(&classes, 1));
    }

    static void overwrite(const QString& path, const QByteArray& bytes) {
        QFile file(path);
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size());
    }

    static std::int64_t visit(CensusWindow& app, int n) {
        app.session.goTo(n);
        settle();
        return app.session.group() ? app.session.group()->counts.total : 0;
    }

private slots:
    void cleanup() { QFile::remove(gui::StoreKeeper::cachePath()); }

    void opensAStore() {
        CensusWindow app;
        app.chooseFile("Open Store…", dataPath("store-version-1.db"));
        QVERIFY(app.child<QLabel>("storeNote").isVisible());
        QCOMPARE(app.child<QLabel>("storeNote").text(),
                 "Reading n = 1–32, 147 from the store store-version-1.db.");
        QCOMPARE(app.row("rows", 32).first(), "147");
    }

    void readsTheStoreUntilItIsClosed() {
        writeOddStore(folder_.filePath("odd.db"));
        CensusWindow app;
        app.chooseFile("Open Store…", folder_.filePath("odd.db"));
        app.open("Theorems", "21");
        const QString summary = app.child<gui::RowTable>("theorems").findChild<gui::Strip*>()->text();
        QVERIFY2(summary.contains("Failing: <b>5</b>."), qPrintable(summary));
        QVERIFY(app.child<QTextBrowser>("theoremDetails").toPlainText().contains("order 7"));
        QCOMPARE(visit(app, 21), 12);
        menuAction(app.window, "Close Store")->trigger();
        settle();
        QCOMPARE(app.session.group()->counts.total, 24);
    }

    void everyTableFollowsTheStore() {
        writeOddStore(folder_.filePath("follow.db"));
        CensusWindow app;
        visit(app, 21);
        menuAction(app.window, "Dessins")->trigger();
        settle();
        const int all = app.rows("dessins").rowCount();
        app.chooseFile("Open Store…", folder_.filePath("follow.db"));
        menuAction(app.window, "Dessins")->trigger();
        settle();
        QVERIFY(app.rows("dessins").rowCount() < all);
    }

    void addsNothingToADamagedStore() {
        const QString path = folder_.filePath("damaged.db");
        writeOddStore(path);
        SQLite::Database(path.toStdString(), SQLite::OPEN_READWRITE)
            .exec("UPDATE classes SET class_size = 5");
        const QByteArray before = readFile(path);
        CensusWindow app;
        app.open("Counts", "1-25");
        const QSignalSpy errors(&app.session, &gui::Session::errorReported);
        app.chooseFile("As a Store…", path);
        QVERIFY(errors.value(0).value(0).toString().contains("damaged"));
        QCOMPARE(readFile(path), before);
    }

    void aLockedCacheIsNotTakenForDamaged() {
        const std::string path = folder_.filePath("cache.db").toStdString();
        ClassCache cache(path);
        cache.keep(Catalogue().classes(6));
        {
            SQLite::Database other(path, SQLite::OPEN_READWRITE);
            other.exec("BEGIN EXCLUSIVE");
            cache.keep(Catalogue().classes(8));
        }
        QCOMPARE(Store(path).moduli(), std::vector{6});
    }

    void refusesAForeignFile() {
        const QString path = folder_.filePath("notes.db");
        overwrite(path, "notes");
        CensusWindow app;
        const QSignalSpy errors(&app.session, &gui::Session::errorReported);
        app.chooseFile("Open Store…", path);
        QCOMPARE(errors.size(), 1);
        QVERIFY(errors[0][0].toString().contains("notes.db is not a Skew Explorer store"));
        QCOMPARE(readFile(path), "notes");
        QVERIFY(!menuAction(app.window, "Close Store")->isEnabled());
    }

    void cachesOnlySlowGroups() {
        CensusWindow app;
        auto* keeper = app.window.findChild<gui::StoreKeeper*>();
        QFile::remove(gui::StoreKeeper::cachePath());
        keeper->setSlowness(std::chrono::hours(1));
        visit(app, 20);
        QVERIFY(!QFile::exists(gui::StoreKeeper::cachePath()));
        keeper->setSlowness({});
        visit(app, 36);
        QCOMPARE(Store(gui::StoreKeeper::cachePath().toStdString()).moduli(), std::vector{36});
    }

    void readsTheCacheAndSurvivesItsLoss() {
        const QString cache = gui::StoreKeeper::cachePath();
        writeOddStore(cache);
        {
            CensusWindow app;
            QCOMPARE(visit(app, 21), 12);
        }
        overwrite(cache, readFile(cache).first(9000));
        CensusWindow app;
        const QSignalSpy errors(&app.session, &gui::Session::errorReported);
        app.window.findChild<gui::StoreKeeper*>()->setSlowness({});
        QCOMPARE(visit(app, 21), 24);
        QCOMPARE(errors.size(), 0);
        QCOMPARE(Store(cache.toStdString()).load(21).value().size(), 9U);
    }
};

SKEW_TEST(StoresTest)

} // namespace skew::test

#include "stores_test.moc"
