#include "morphism/builder.hpp"
#include "store/connection.hpp"
#include "support/suite.hpp"

#include <skew/census.hpp>
#include <skew/range.hpp>
#include <skew/theorems.hpp>

#include <QTemporaryDir>
#include <QTest>
#include <SQLiteCpp/Database.h>
#include <SQLiteCpp/Statement.h>
#include <sqlite3.h>

#include <algorithm>
#include <cerrno>
#include <random>

namespace skew::test {
namespace {

bool sameAsComputed(const std::vector<MorphismClass>& loaded, Catalogue& catalogue, int n) {
    return std::ranges::equal(loaded, catalogue.classes(n), [](const auto& a, const auto& b) {
        return a.label == b.label && a.size == b.size && a.first == b.first &&
               a.first.order() == b.first.order() && a.first.complexity() == b.first.complexity() &&
               a.first.autoOrder() == b.first.autoOrder() &&
               std::ranges::equal(a.first.powerFunction(), b.first.powerFunction());
    });
}

QString errorFrom(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

/// While it lives, SQLite's requests for locks fail as they do on some network file systems.
class WithoutLocks {
public:
    explicit WithoutLocks(int error) {
        cause = error;
        replaceFcntl(reinterpret_cast<sqlite3_syscall_ptr>(&refuse));
    }
    ~WithoutLocks() { replaceFcntl(nullptr); }

private:
    static inline int cause = 0;

    static int refuse(int /*descriptor*/, int /*request*/, ...) {
        errno = cause;
        return -1;
    }

    static void replaceFcntl(sqlite3_syscall_ptr call) {
        sqlite3_vfs* system = sqlite3_vfs_find(nullptr);
        system->xSetSystemCall(system, "fcntl", call);
    }
};

} // namespace

class StoreTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    Catalogue catalogue_;
    int files_ = 0;

    std::string freshPath() { return folder_.filePath(QString("s%1.db").arg(++files_)).toStdString(); }

    std::string filled(std::string_view range) {
        std::string path = freshPath();
        Store store(path, Store::Access::Write);
        fillStore(store, catalogue_, parseModuli(range));
        return path;
    }

    std::string holding(const std::vector<MorphismClass>& classes) {
        std::string path = freshPath();
        Store(path, Store::Access::Write).add(std::span(&classes, 1));
        return path;
    }

private slots:
    void readsBackWhatWasWritten() {
        Store store(filled("1-130,729"));
        QCOMPARE(store.moduli(), parseModuli("1-130,729"));
        for (const int n : store.moduli())
            QVERIFY(sameAsComputed(store.load(n).value(), catalogue_, n));
        QVERIFY(!store.load(131));
    }

    void opensVersionOne() {
        Store store(dataPath("store-version-1.db").toStdString());
        store.check();
        QCOMPARE(store.moduli(), parseModuli("1-32,147"));
        for (const int n : store.moduli())
            QVERIFY(sameAsComputed(store.load(n).value(), catalogue_, n));
    }

    void computesOnlyWhatIsLacking() {
        Store store(filled("1-20"), Store::Access::Write);
        QCOMPARE(fillStore(store, catalogue_, parseModuli("15-30")), 10);
        QCOMPARE(fillStore(store, catalogue_, parseModuli("1-30")), 0);
    }

    void labelsInSqlAreTheLabels() {
        SQLite::Database database(filled("960"));
        SQLite::Statement rows(database, "SELECT class, kind FROM classes");
        int longest = 0;
        for (const MorphismClass& entry : catalogue_.classes(960)) {
            QVERIFY(rows.executeStep());
            QCOMPARE(rows.getColumn(0).getString(), entry.label.text());
            QCOMPARE(rows.getColumn(1).getString(), kindName(entry.first.kind()));
            longest = std::max(longest, entry.label.index);
        }
        QVERIFY(longest >= 26);
    }

    void noticesEdits_data() {
        QTest::addColumn<QString>("sql");
        for (const char* sql :
             {"UPDATE classes SET class_size = 7 WHERE class = '18.9.b'",
              "UPDATE classes SET prefix = '[5,7,6]' WHERE class = '18.9.b'",
              "UPDATE classes SET complexity = 'four' WHERE class = '18.9.b'",
              "UPDATE counts SET total = 31 WHERE n = 18", "DELETE FROM classes WHERE class = '18.9.b'",
              "DELETE FROM classes WHERE n = 18", "DELETE FROM counts WHERE n = 18"})
            QTest::newRow(sql) << sql;
    }

    void noticesEdits() {
        QFETCH(QString, sql);
        const std::string path = filled("17-19");
        QVERIFY(SQLite::Database(path, SQLite::OPEN_READWRITE).exec(sql.toStdString()) > 0);
        Store store(path);
        QVERIFY(errorFrom([&] { store.load(18); }).contains(QString::fromStdString(path + " is damaged")));
        QVERIFY(errorFrom([&] { store.check(); }).contains("n = 18"));
    }

    void aFlippedBitIsNeverAWrongNumber() {
        const QString path = QString::fromStdString(filled("1-40"));
        const QByteArray whole = readFile(path);
        std::mt19937 random(1);
        int refused = 0;
        for (int trial = 0; trial < 300; ++trial) {
            QByteArray bytes = whole;
            auto at = random() % bytes.size();
            while (bytes[at] == 0) // skips the unused middle of a page
                at = random() % bytes.size();
            bytes[at] = static_cast<char>(bytes[at] ^ (1 << (random() % 8)));
            QFile file(path);
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.flush());
            bool right = true;
            const QString error = errorFrom([&] {
                Store store(path.toStdString());
                for (int n = 1; n <= 40; ++n) {
                    const auto classes = store.load(n);
                    right = right && (!classes || sameAsComputed(*classes, catalogue_, n));
                }
                store.check();
            });
            QVERIFY(right);
            QVERIFY2(error.isEmpty() || error.contains(path), qPrintable(error));
            QCOMPARE(readFile(path), bytes);
            refused += error.isEmpty() ? 0 : 1;
        }
        QVERIFY(refused > 200);
    }

    void verifyCatchesWhatAChecksumCannot() {
        // A permutation of order 6 whose steps all lie in the orbit of 1, but which is not skew.
        auto classes = catalogue_.classes(9);
        classes.back().first = MorphismBuilder::fromParts(9, 6, 3, 2, {5, 4, 3}, {1, 5, 5});
        const std::string path = holding(classes);
        Catalogue stored({.source = std::make_shared<Store>(path)});
        const CheckResult definition = verifyTheorems(stored, std::vector{9}).front();
        QCOMPARE(definition.failures, 1);
        QVERIFY(definition.counterexamples.front().label == Label{classes.back().label});
    }

    void refusesOtherClassesForAStoredN() {
        auto classes = catalogue_.classes(18);
        classes.pop_back();
        Store store(filled("18"), Store::Access::Write);
        const std::vector groups{catalogue_.classes(17), classes};
        QVERIFY(errorFrom([&] { store.add(groups); }).contains("n = 18"));
        QCOMPARE(store.moduli(), std::vector{18});
    }

    void givesUpOnALockedFile() {
        const std::string path = filled("1-5");
        Store store(path, Store::Access::Read, std::chrono::milliseconds(20));
        SQLite::Database other(path, SQLite::OPEN_READWRITE);
        other.exec("BEGIN EXCLUSIVE");
        QVERIFY(errorFrom([&] { store.load(5); }).contains("locked by another program"));
        QVERIFY(
            errorFrom([&] { Store(path, Store::Access::Read, {}).moduli(); }).contains("locked by another"));
        other.exec("COMMIT");
        QVERIFY(store.load(5));
    }

    void namesAFileSystemWithoutLocks() {
        const std::string path = filled("1-5");
        const std::string missing = freshPath();
        for (const int cause : {ENOSYS, ENOLCK, EOPNOTSUPP}) {
            const WithoutLocks fileSystem(cause);
            for (const auto access : {Store::Access::Read, Store::Access::Write})
                QVERIFY(errorFrom([&] { Store(path, access).moduli(); }).contains("without working locks"));
            QVERIFY(errorFrom([&] { Store(missing, Store::Access::Write).moduli(); }).contains("local disk"));
            QVERIFY(!std::filesystem::exists(missing));
        }
        QCOMPARE(Store(path).moduli(), parseModuli("1-5"));
    }

    void namesAnSqliteThatIsTooOld() {
        const auto openWith = [](const std::string& path, int sqlite) {
            return errorFrom([&] { const StoreConnection store(path, Store::Access::Write, {}, sqlite); });
        };
        const std::string path = filled("1-5");
        const std::string missing = freshPath();
        QVERIFY(openWith(path, 3026000)
                    .contains("needs SQLite 3.32.0 or later, but this program runs with 3.26.0"));
        QVERIFY(openWith(missing, 3031001).contains("3.31.1") && !std::filesystem::exists(missing));
        QCOMPARE(openWith(path, 3032000), "");

        // A user's table in SQL that is unknown here is damage only if no later SQLite can have written it.
        SQLite::Database(path, SQLite::OPEN_READWRITE)
            .exec("CREATE TABLE notes (n); PRAGMA writable_schema = ON;"
                  "UPDATE sqlite_master SET sql = sql || ' NEWFANGLED' WHERE name = 'notes'");
        QVERIFY(openWith(path, 3032000).startsWith("SQLite 3.32.0 cannot read the store"));
        QVERIFY(openWith(path, runningSqlite()).contains("is damaged"));
    }

    void shardsPartitionARange() {
        const std::vector<int> range = parseModuli("1-500");
        for (const int parts : {1, 2, 7, 600}) {
            std::vector<int> all;
            for (int index = 1; index <= parts; ++index)
                std::ranges::copy(shardOf(range, index, parts), std::back_inserter(all));
            std::ranges::sort(all);
            QCOMPARE(all, range);
        }
        QVERIFY_THROWS_EXCEPTION(Error, shardOf(range, 0, 4));
        QVERIFY_THROWS_EXCEPTION(Error, shardOf(range, 5, 4));
        // Machines with different releases must agree.
        QCOMPARE(rangeText(shardOf(parseModuli("1-30"), 2, 3)), "1,6,11,14,17,19,24-27");
    }

    void mergeLeavesOutWhatIsDisputed() {
        auto classes = catalogue_.classes(18);
        classes.pop_back();
        const std::vector<std::filesystem::path> sources{filled("1-10,18"), filled("8-12,15"),
                                                         holding(classes)};
        const std::string target = freshPath();
        const MergeReport report = mergeStores(target, sources);
        QCOMPARE(rangeText(report.held), "1-12,15");
        QCOMPARE(rangeText(report.gaps), "13-14");
        QCOMPARE(report.added, 13);
        QCOMPARE(report.disagreements.size(), 1U);
        QCOMPARE(report.disagreements[0].n, 18);
        QVERIFY(report.disagreements[0].one == sources[0] && report.disagreements[0].other == sources[2]);
        QVERIFY(sameAsComputed(Store(target).load(12).value(), catalogue_, 12));
    }
};

SKEW_TEST(StoreTest)

} // namespace skew::test

#include "store_test.moc"
