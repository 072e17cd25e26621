// Files and stores under each kind of path that Windows has. These run under Wine only, which takes the
// folder dosdevices/unc/HOST/SHARE of its prefix for \\HOST\SHARE, so no network is used.
#include "cli/program.hpp"
#include "support/suite.hpp"

#include <QTemporaryDir>
#include <QTest>

using namespace skew::test;

class WindowsPathsTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> share_;
    QString onDrive_; // the share's folder, as C:\…
    QString unc_;     // the same, as host\share

    static bool succeeds(const QStringList& arguments) {
        const Outcome outcome = runSkew(arguments);
        if (outcome.code != 0)
            qWarning() << arguments << outcome.err;
        return outcome.code == 0;
    }

private slots:
    void initTestCase() {
        if (!isUnderWine())
            QSKIP("only Windows has these paths");
        const QDir prefix(qEnvironmentVariable("WINEPREFIX"));
        QVERIFY(prefix.exists("drive_c") && prefix.mkpath("dosdevices/unc"));
        if (!prefix.exists("dosdevices/unc/host"))
            QVERIFY(QFile::link(prefix.filePath("drive_c"), prefix.filePath("dosdevices/unc/host")));
        share_.emplace(prefix.filePath("drive_c/share-XXXXXX"));
        QVERIFY(share_->isValid());
        onDrive_ = R"(C:\)" + QDir(share_->path()).dirName();
        unc_ = R"(host\)" + QDir(share_->path()).dirName();
    }

    void cleanupTestCase() { share_.reset(); }

    void savesTablesAndStores_data() {
        QTest::addColumn<QString>("start");
        QTest::addColumn<QString>("subfolder");
        const QString deep = QString(150, u'd') + '/' + QString(150, u'e') + '/';
        QTest::newRow("share") << R"(\\)" + unc_ + '\\' << "";
        QTest::newRow("share, as Qt writes it")
            << "//" + QString(unc_).replace('\\', '/') + '/' << "slashes/";
        QTest::newRow("verbatim share") << R"(\\?\UNC\)" + unc_ + '\\' << "verbatim φ/";
        QTest::newRow("verbatim drive") << R"(\\?\)" + onDrive_ + '\\' << "drive/";
        QTest::newRow("beyond MAX_PATH") << R"(\\?\)" + onDrive_ + '\\' << deep;
        QTest::newRow("device") << R"(\\.\)" + onDrive_ + '\\' << "device/";
    }

    void savesTablesAndStores() {
        QFETCH(QString, start);
        QFETCH(QString, subfolder);
        const QDir folder(share_->filePath(subfolder));
        QVERIFY(folder.mkpath("."));
        start += subfolder.replace('/', start.back());
        const QString table = start + "new.csv";
        const QString store = start + "part.db";

        QVERIFY(succeeds({"list", "5", "-o", table}));
        QVERIFY(readFile(folder.filePath("new.csv")).contains("\n5.4.a2,"));
        QVERIFY(succeeds({"census", "1-6", "--db", store}));
        QVERIFY(succeeds({"list", "6", "--db", store, "-o", table}));
        QVERIFY(runSkew({"check", "--file", table}).out.contains("6.3.a2"));
        QVERIFY(runSkew({"merge", "--db", start + "all.db", start + "p*.db"}).out.contains("6 n added"));

        // Neither a table nor a store takes the place of the other, under whichever name.
        const QByteArray before = readFile(folder.filePath("part.db")) + readFile(folder.filePath("new.csv"));
        QCOMPARE(runSkew({"count", "6", "--db", folder.filePath("part.db"), "-o", store}).code, 2);
        QVERIFY(runSkew({"census", "6", "--db", table}).err.contains("not a Skew Explorer store"));
        QCOMPARE(readFile(folder.filePath("part.db")) + readFile(folder.filePath("new.csv")), before);
        QCOMPARE(folder.entryList(QDir::Files | QDir::Hidden), QStringList({"all.db", "new.csv", "part.db"}));
    }

    void takesAVerbatimNameLetterForLetter() {
        // Without the prefix, Windows drops a final dot.
        QVERIFY(succeeds({"count", "6", "-o", R"(\\?\)" + onDrive_ + R"(\dot.)"}));
        QVERIFY(QFile::exists(share_->filePath("dot.")));
    }

    void namesAMissingFolderAsItWasTyped() {
        const QString path = R"(\\)" + unc_ + R"(\missing\a)";
        for (const QStringList& arguments :
             {QStringList{"count", "6", "-o", path}, {"census", "6", "--db", path}}) {
            const Outcome outcome = runSkew(arguments);
            QCOMPARE(outcome.code, 2);
            QVERIFY2(outcome.err.contains(path.toUtf8()), outcome.err);
        }
    }
};

SKEW_TEST(WindowsPathsTest)
#include "windows_paths_test.moc"
