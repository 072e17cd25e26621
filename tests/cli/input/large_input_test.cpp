// show, check, compute and construct on groups above maxModulus.
#include "cli/program.hpp"
#include "support/suite.hpp"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

namespace skew::test {

class LargeInputTest : public QObject {
    Q_OBJECT

    static QString firstLine(const Outcome& outcome) {
        return QString::fromUtf8(outcome.out + outcome.err).section('\n', 0, 0);
    }

private slots:
    void referenceMorphismsReadBack() {
        const QByteArrayList lines = readFile(dataPath("morphisms-to-1e9.csv")).trimmed().split('\n').mid(1);
        for (int i = 1; i < lines.size(); i += 2) {
            const QString name = lines[i].split(',').front();
            const Outcome shown = runSkew({"show", name, "--format", "json"});
            const QJsonObject row = QJsonDocument::fromJson(shown.out).array().at(0).toObject();
            QCOMPARE(row["label"].toString(), name);
            QVERIFY(row["images"].isNull() && row["class"].isNull());
            const auto number = [&](const char* column) { return QString::number(row[column].toInt()); };
            const QByteArray text = shown.out + "x -> " + row["formula"].toString().toUtf8();
            const Outcome checked = runSkew({"check", "-n", number("n")}, text);
            QCOMPARE(checked.code, 0);
            QCOMPARE(checked.out.count(name.toUtf8() + "  "), 2);
            QCOMPARE(firstLine(runSkew({"construct", "-n", number("n"), "--h", number("h"), "--alpha",
                                        row["derived"].toString(), "--beta", row["beta"].toString()})),
                     name);
        }
    }

    void reportReadsBack() {
        const QString name = "S387420489.132917411.144834187";
        const Outcome shown = runSkew({"show", name});
        QCOMPARE(shown.out.count("↓"), 35);
        const Outcome checked = runSkew({"check"}, shown.out);
        QVERIFY(firstLine(checked).startsWith(name + "  non-preserving"));
        QCOMPARE(checked.code, 0);
    }

    void aTableOfFormulasReadsBack() {
        for (const char* range : {"1-18", "3^18"}) {
            const auto listed = [&](const char* columns) {
                const char* where = *range == '1' ? "true" : "order = 1, 6, 27";
                return runSkew({"list", range, "--where", where, "--columns", columns}).out;
            };
            const Outcome checked = runSkew({"check"}, listed("n,formula"));
            QCOMPARE(checked.code, 0);
            QCOMPARE(checked.out, runSkew({"check"}, listed("label")).out);
        }
    }

    void answers_data() {
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("answer");
        const auto row = [](const char* arguments, int code, const char* answer) {
            QTest::newRow(arguments) << code << answer;
        };
        row("check|-n|100172|prefix = [14585, 30434]", 0, "S100172.14585.633  coset-preserving");
        row("check|-n|100172|prefix = [14585, 30434, 45019, 60868]", 0, "S100172.14585.633");
        row("check|-n|100172|prefix = [14585, 30434, 45019, 60869]", 1, "takes 4 to 60868, not to 60869");
        row("check|-n|1e9|prefix = [999999999]", 0, "S1000000000.999999999.1");
        row("check|-n|1e9|prefix = [2]", 1, "no skew morphism has these values");
        row("check|-n|1e9|prefix = [1000000003]", 2, "is not in Z_1000000000");
        row("check|x -> 999999999x mod 1000000000", 0, "S1000000000.999999999.1");
        row("check|-n|600018|x -> x + 400012*(2^x - 1)/2", 0, "S600018.200007.2"); // 6.3.a1 times an identity
        row("check|-n|1e9|x -> (x + 1)^2 - x^2 + 5x - 1", 0, "S1000000000.7.1");
        row("check|-n|1e9|x -> x + 1", 1, "0 is moved to 1");
        row("check|-n|1e9|x -> x + binomial(x, 9)", 1, "takes 9 to 9, not to 10");
        row("check|-n|1e9|x -> if(x = 5000, 7, x)", 2, "cannot be decided");
        row("check|-n|1e9|x -> x + z where z = x (mod 1000000)", 2, "cannot be decided");
        row("check|-n|1e9|(1,3,5)", 2, "limit of 100000 for this form");
        row("check|-n|1e9|[3,2,1]", 2, "limit of 100000 for this form");
        row("check|n = 10000000000: prefix = [7]", 2, "limit of 1000000000");
        row("check|-n|1e9|prefix = [38888888888888000000000]", 2, "is not in Z_1000000000");
        row("check|S1000000001.1.1", 2, "limit of 1000000000");
        row("compute|inverse|S1000003.2.1", 0, "S1000003.500002.1");
        row("compute|quotient|S1000000000.999999999.1|5", 0, "5.2.a1");
        row("compute|power|S387420489.132917411.144834187|3", 1, "is not skew");
        row("compute|restriction|S100172.14585.633|317", 1, "does not preserve <317>");
        row("compute|product|99991.2.a1|9973.2.a1", 0, "S997210243.997210242.1");
        row("compute|product|99991.2.a1|99989.2.a1", 2, "limit of 1000000000");
        row("construct|-n|1e9|--h|999999999|--alpha|2.1.a1", 0, "S1000000000.999999999.1");
        row("construct|-n|100172|--h|14587|--alpha|S100172.14585.633'|--beta|50086.1.a1", 1, "Red fails");
        row("maps|S1000003.1000002.1", 2, "limit of 100000");
        row("roots|S1000003.2.1|--classes", 2, "limit of 100000");
        row("show|S1000003.1.1-1.1.a1", 2, "5000");
    }

    void answers() {
        QFETCH(const int, code);
        QFETCH(const QString, answer);
        const Outcome outcome = runSkew(QString(QTest::currentDataTag()).split('|'));
        QVERIFY2(outcome.code == code && firstLine(outcome).contains(answer), qPrintable(firstLine(outcome)));
    }
};

SKEW_TEST(LargeInputTest)

} // namespace skew::test

#include "large_input_test.moc"
