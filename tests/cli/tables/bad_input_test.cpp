#include "cli/program.hpp"
#include "support/suite.hpp"

#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

using namespace skew::test;

class BadInputTest : public QObject {
    Q_OBJECT

private slots:
    void namesTheCauseAndHarmsNothing_data() {
        QTest::addColumn<QString>("cause");
        QTest::newRow("count 0") << "at least 1";
        QTest::newRow("count -3") << "negative";
        QTest::newRow("count many") << "'many' is not expected";
        QTest::newRow("count 10-2") << "reversed";
        QTest::newRow("count 1000000001") << "limit of 1000000000";
        QTest::newRow("count 1-1e9") << "1000000000 values of n";
        QTest::newRow("tally 100001 --of maps --by n") << "limit of 100000";
        QTest::newRow("list 1-100001 --classes") << "limit of 100000";
        QTest::newRow("list 99999999999999999999999") << "limit of 100000";
        QTest::newRow("list") << "RANGE is required";
        QTest::newRow("list 6 7") << "7";
        QTest::newRow("list 6 --colums n") << "--colums";
        QTest::newRow("list 6 --columns n,size") << "unknown column 'size'";
        QTest::newRow("list 6 --limit -1") << "--limit";
        QTest::newRow("list 6 --threads 0") << "threads must be from 1";
        QTest::newRow("list 6 --format xml") << "text, csv, json, gap, latex";
        QTest::newRow("list 6 --format json --bom") << "CSV only";
        QTest::newRow("list 6 --where \"n=6 kind=odd\"") << "position 10";
        QTest::newRow("list 6 --where derived=9.6.b5") << "class 9.6.b has 4 members";
        QTest::newRow("show 9.6.b5") << "class 9.6.b has 4 members";
        QTest::newRow("show 9.6.z1") << "9.6.b";
        QTest::newRow("show nine") << "label";
        QTest::newRow("lifts 9.6.b5 1-20 --classes") << "class 9.6.b has 4 members";
        QTest::newRow("lsit 6") << "no command 'lsit'";
    }

    void namesTheCauseAndHarmsNothing() {
        QFETCH(QString, cause);
        const QTemporaryDir folder;
        writeFile(folder.filePath("old.csv"), "old");
        const QStringList arguments = QProcess::splitCommand(QString::fromUtf8(QTest::currentDataTag()));
        for (const QStringList& output : {QStringList{}, QStringList{"-o", folder.filePath("old.csv")}}) {
            const Outcome outcome = runSkew(arguments + output);
            QCOMPARE(outcome.code, 2);
            QCOMPARE(outcome.out, "");
            QVERIFY2(QString(outcome.err).contains(cause), outcome.err);
        }
        QCOMPARE(readFile(folder.filePath("old.csv")), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"old.csv"});
    }

    void needsACommand() {
        const Outcome outcome = runSkew({});
        QCOMPARE(outcome.code, 2);
        QVERIFY(outcome.err.contains("Usage:"));
    }
};

SKEW_TEST(BadInputTest)
#include "bad_input_test.moc"
