#include "cli/program.hpp"
#include "support/suite.hpp"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace skew::test;

class QuestionsTest : public QObject {
    Q_OBJECT

    QJsonObject reference_ = QJsonDocument::fromJson(readFile(dataPath("questions.json"))).object();
    QString range_ = reference_["range"].toString();

    [[nodiscard]] QList<QJsonObject> cases(const char* kind) const {
        QList<QJsonObject> found;
        for (const auto& entry : reference_[kind].toArray())
            found << entry.toObject();
        return found;
    }

    static QStringList labels(const QStringList& arguments) {
        return QString(runSkew(arguments + QStringList{"--columns", "label"}).out)
            .split('\n', Qt::SkipEmptyParts)
            .mid(1);
    }

private slots:
    void initTestCase() {
        for (const char* kind : {"filters", "claims", "tallies", "roots"})
            QVERIFY(!cases(kind).isEmpty());
    }

    void listsTheInvariantsOfTheReference() {
        QCOMPARE(
            runSkew({"list", "1-54", "--columns", "label,periodicity,auto_index,antibalanced,fixed_points"})
                .out,
            readFile(dataPath("invariants.csv")));
    }

    void answersFamiliesAsTheReference() {
        const QJsonArray all = QJsonDocument::fromJson(readFile(dataPath("families.json"))).array();
        QVERIFY(!all.isEmpty());
        for (const auto& entry : all) {
            const QJsonObject asked = entry.toObject();
            const Outcome outcome = runSkew(asked["args"].toVariant().toStringList());
            const int least = asked["counterexample"].toInt();
            QCOMPARE(outcome.code, least == 0 ? 0 : 1);
            if (asked.contains("csv"))
                QCOMPARE(QString(outcome.out), asked["csv"].toString());
            else
                QVERIFY(outcome.out.startsWith(least == 0 ? "The claim holds"
                                                          : QByteArray::number(least) + " is"));
        }
    }

    void writesTwoIntegerColumnsAsABFile() {
        const auto bFile = [](const char* columns) {
            return runSkew({"count", "2^e up to 16", "--columns", columns, "--format", "bfile"});
        };
        QCOMPARE(bFile("e, -gcd(total, 0)").out, "1 -1\n2 -2\n3 -6\n4 -20\n");
        for (const char* columns : {"n", "n,e,total", "n,total/4", "n,total(n/4)", "n,e>1"}) {
            const Outcome refused = bFile(columns);
            QVERIFY2(refused.code == 2 && refused.out.isEmpty() && refused.err.contains("b-file"), columns);
        }
    }

    void filtersAsTheReference() {
        for (const QJsonObject& filter : cases("filters")) {
            const QStringList found = labels({"list", range_, "--where", filter["where"].toString()});
            QCOMPARE(found.size(), filter["count"].toInt());
            QCOMPARE(found.first(), filter["first"].toString());
            QCOMPARE(found.last(), filter["last"].toString());
        }
        QCOMPARE(labels({"list", "18", "--where", "order=9 or order=3", "--where", "h=3"}),
                 labels({"list", "18", "--where", "order=3,9 h=3"}));
    }

    void refutesAsTheReference() {
        for (const QJsonObject& claim : cases("claims")) {
            const Outcome outcome = runSkew({"conjecture", range_, claim["claim"].toString()});
            const QString least = claim["counterexample"].toString();
            QCOMPARE(outcome.code, least.isEmpty() ? 0 : 1);
            QVERIFY2(
                QString(outcome.out)
                    .startsWith(least.isEmpty() ? "The claim holds for n = 1-100: 8288 cases" : least + ' '),
                outcome.out);
        }
        QVERIFY(runSkew({"conjecture", "1-9", "proper implies order divides n"})
                    .out.contains("  6          order\n  9          n\n"));
    }

    void talliesAndRootsAsTheReference() {
        for (const QJsonObject& tally : cases("tallies"))
            QCOMPARE(runSkew({"tally", range_, "--by", tally["by"].toString()}).out, tally["csv"].toString());
        for (const QJsonObject& roots : cases("roots"))
            QCOMPARE(labels({"roots", roots["label"].toString()}), roots["roots"].toVariant().toStringList());
    }

    void saysWhenNothingWasTested() {
        QVERIFY(runSkew({"conjecture", "1-5", "h = 0", "--where", "proper"})
                    .out.contains("no case passes --where"));
        QVERIFY(runSkew({"conjecture", "1-5", "proper implies h = 0"}).out.contains("'implies' never holds"));
        QCOMPARE(runSkew({"conjecture", "1-5", " "}).code, 2);
    }

    void asksAboutGroups() {
        QCOMPARE(runSkew({"count", "1-30", "--where", "max_complexity > 3", "--columns", "n,total"}).out,
                 "n,total\n18,30\n27,82\n");
        QCOMPARE(runSkew({"tally", "1-6", "--of", "groups", "--by", "classes"}).out,
                 "(classes),count,classes,first\n1,2,,1\n2,2,,3\n3,2,,5\n");
        const QString claim = "max_complexity <= 3 iff not 64 | n and all_primes(p | n, p = 2 or "
                              "valuation(n, p) = 1 or valuation(n, p) = 2 and gcd(p - 1, n) = 1)";
        const Outcome pattern = runSkew({"conjecture", "1-400", "--of", "groups", "--format", "csv", claim});
        QCOMPARE(pattern.out, "result,cases,premises,counterexample,parts\nholds,400,,,\n");
    }

    void asksAboutDessins() {
        // The columns of the reference are m, n and total, and it has each K_(m,n) with m <= n once.
        std::int64_t total = 0;
        for (const QByteArray& line : readFile(dataPath("dessin-counts-1-32.csv")).split('\n').sliced(1)) {
            const QByteArrayList cells = line.split(',');
            if (cells.size() > 2 && cells[1].toInt() <= 12)
                total += cells[2].toLongLong() * (cells[0] == cells[1] ? 1 : 2);
        }
        QVERIFY(runSkew({"tally", "1-12", "--of", "dessins", "--by", "m > 0"})
                    .out.contains("\ntrue," + QByteArray::number(total) + ','));
        const Outcome claim = runSkew({"conjecture", "1-12", "--of", "dessins", "genus = 0"});
        QVERIFY2(claim.code == 1 && claim.out.startsWith("2.1.a1-3.1.a1 is"), claim.out);
    }

    void aCaptionNamesWhatWasAskedAndTheCommentAsksItAgain() {
        const QByteArray table =
            runSkew({"list", "40", "--classes", "--where", "order != 2", "--limit", "9", "--format", "latex"})
                .out;
        QVERIFY2(table.contains(" where ") && table.contains("(limited to 9 rows)"), table);
        QVERIFY(runSkew({"count", "5-9", "--format", "latex"}).out.contains(" with "));
        const QByteArray command = table.mid(table.indexOf("\n% skew ") + 8).split('\n').first();
        QCOMPARE(runShell("\"$0\" " + QString::fromUtf8(command)).out, table);
    }

    void listsOneOfEachClass() {
        QCOMPARE(runSkew({"list", "9", "--one-of-each-class", "--where", "proper and h >= 5", "--columns",
                          "label"})
                     .out,
                 "label\n9.6.b2\n");
    }

    void showNamesTheRelatives() {
        const QByteArray text = runSkew({"show", "18.9.b1"}).out;
        for (const char* line : {"φ^3 = 18.3.", "φ on <2> = 9.3.a1", "φ mod 6 = 6.3.a1"})
            QVERIFY2(text.contains(line), text);
    }
};

SKEW_TEST(QuestionsTest)
#include "questions_test.moc"
