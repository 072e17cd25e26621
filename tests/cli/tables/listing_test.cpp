// What count, list, show and lifts print.
#include "cli/program.hpp"
#include "support/suite.hpp"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>

using namespace skew::test;

class ListingTest : public QObject {
    Q_OBJECT

private slots:
    void reproducesTheReference_data() {
        QTest::addColumn<QStringList>("arguments");
        QSet<QString> moduli;
        for (const QByteArray& line : readFile(dataPath("classes.csv")).trimmed().split('\n').mid(1))
            moduli << line.split(',')[1];
        QTest::newRow("counts-1-1000.csv") << QStringList{"count", "1-1000"};
        QTest::newRow("morphisms-1-54.csv") << QStringList{"list", "1-54"};
        QTest::newRow("classes.csv") << QStringList{"list", moduli.values().join(','), "--classes"};
    }

    void reproducesTheReference() {
        QFETCH(QStringList, arguments);
        const Outcome outcome = runSkew(arguments);
        QCOMPARE(outcome.err, "");
        QCOMPARE(outcome.code, 0);
        QVERIFY(outcome.out == readFile(dataPath(QTest::currentDataTag())));
    }

    void ignoresTheNumberOfThreads() {
        for (const char* range : {"100-130", "360"}) {
            const QByteArray single = runSkew({"list", range, "--threads", "1"}).out;
            QVERIFY(single.count('\n') > 1000);
            QVERIFY(single == runSkew({"list", range, "--threads", "5"}).out);
        }
    }

    void choosesRowsAndColumns() {
        QCOMPARE(runSkew({"list", "6", "--where", "kind=proper", "--columns", "label,cycles"}).out,
                 "label,cycles\n6.3.a1,\"(1,3,5)\"\n6.3.a2,\"(1,5,3)\"\n");
        QCOMPARE(runSkew({"list", "19683", "--limit", "2", "--columns", "label,h"}).out,
                 "label,h\n19683.1.a1,1\n19683.2.a1,19682\n");
        QCOMPARE(runSkew({"lifts", "3.2.a", "1-6", "--columns", "label"}).out, "label\n6.3.a1\n6.3.a2\n");
        QCOMPARE(runSkew({"lifts", "6.3.a2", "9", "--classes", "--columns", "label"}).out, "class\n9.6.b\n");
        QCOMPARE(runSkew({"list", "1", "--columns", "n,prefix", "--semicolon", "--bom"}).out,
                 "\xEF\xBB\xBFn;prefix\n1;\"[0]\"\n");
    }

    void liftsNeedNoRange() {
        const Outcome least = runSkew({"lifts", "6.3.a1", "--columns", "label,lift_n"});
        QCOMPARE(least.out, "label,lift_n\n9.6.b1,18\n9.6.b2,18\n");
        QCOMPARE(least.err, "");
        QCOMPARE(runSkew({"lifts", "101.100.a", "--classes", "--columns", "label"}).out,
                 "class\n10100.101.b\n");
        const Outcome none = runSkew({"lifts", "99991.99990.a1"});
        QCOMPARE(none.code, 2);
        QVERIFY(none.err.contains("no lift with n up to a billion"));
        QCOMPARE(runSkew({"list", "99991", "--where", "label=99991.99990.a1", "--columns", "n,lift_n"}).out,
                 "n,lift_n\n99991,\n");
    }

    void rangeWithNoLiftSaysWhereTheFirstIs() {
        const Outcome below = runSkew({"lifts", "317.316.a1", "1-400", "--columns", "label"});
        QCOMPARE(below.code, 0);
        QCOMPARE(below.out, "label\n");
        QVERIFY(below.err.contains("the least n with one is 100172"));
        QVERIFY(runSkew({"lifts", "6.3.a1", "10-12"}).err.contains("the least n with one is 9"));
        QCOMPARE(runSkew({"lifts", "6.3.a1", "1-12", "--where", "order = 5"}).err, "");
        QVERIFY(runSkew({"lifts", "6.3.a1", "2^e up to 64"}).err.contains("the least n with one is 9"));
        QVERIFY(runSkew({"lifts", "6.3.a1", "9,100"}).err.contains("is read as two numbers"));
    }

    void countsPastTheLimitOfLabels() {
        QCOMPARE(runSkew({"count", "100172,2^20", "--columns", "factorisation,total"}).out,
                 "factorisation,total\n2^2*79*317,394992\n2^20,80172722860\n");
        // Kovács and Nedela's formula for 3^e, and a claim that first fails at a large n.
        const QString powers = "3^11,3^14,3^18";
        QCOMPARE(runSkew({"conjecture", powers, "--of", "groups", "total = n^2/9 + 1"}).code, 0);
        QCOMPARE(runSkew({"conjecture", powers, "--of", "groups", "max_complexity < 35"}).code, 1);
    }

    void keepsATranspositionFromPassingForANumber() {
        QCOMPARE(runSkew({"list", "3,5", "--where", "order=2", "--columns", "cycles", "--semicolon"}).out,
                 "cycles\n\"(1, 2)\"\n\"(1,4)(2,3)\"\n");
    }

    void takesTheFormatFromTheExtension() {
        const QTemporaryDir folder;
        const QMap<QString, QString> formats{{"a.CSV", "csv"},   {"a.json", "json"}, {"a.g", "gap"},
                                             {"a.tex", "latex"}, {"a.txt", "text"},  {"a", "csv"}};
        for (const auto& [name, format] : formats.asKeyValueRange()) {
            const Outcome outcome = runSkew({"list", "9", "-o", folder.filePath(name)});
            QCOMPARE(outcome.out + outcome.err, "");
            QCOMPARE(readFile(folder.filePath(name)), runSkew({"list", "9", "--format", format}).out);
        }
    }

    void showsTheReductionTree() {
        const QString text = runSkew({"show", " 18.9.B "}).out;
        QVERIFY(text.startsWith("18.9.b1"));
        QVERIFY(text.contains("Red = (3, 9.6.b2, 9.3.a1)"));
        QVERIFY(text.contains(
            QRegularExpression("(?s)\n  18.9.b1 .*\n  9.6.b2 .*\n  6.3.a1 .*\n  3.2.a1 .*\n  2.1.a1 ")));
        for (const char* label : {"1.1.a1", "2.1.a1", "4.2.a1"})
            QVERIFY(runSkew({"show", label}).out.contains("the identity of Z_"));

        const QJsonObject row = QJsonDocument::fromJson(runSkew({"show", "6.3.a1", "--format", "json"}).out)
                                    .array()
                                    .first()
                                    .toObject();
        QCOMPARE(row["images"].toArray(), (QJsonArray{0, 3, 2, 5, 4, 1}));
        QCOMPARE(row["chain"].toArray(), (QJsonArray{"6.3.a1", "3.2.a1", "2.1.a1"}));
    }

    void explainsItself() {
        QVERIFY(runSkew({"--version"}).out.startsWith("skew 1."));
        for (const char* command : {"count", "list", "show", "lifts"}) {
            QVERIFY(runSkew({"--help"}).out.contains(command));
            const Outcome outcome = runSkew({command, "--help"});
            QCOMPARE(outcome.code, 0);
            QVERIFY(outcome.out.contains(QByteArray("Examples:\n  skew ") + command));
        }
    }
};

SKEW_TEST(ListingTest)
#include "listing_test.moc"
