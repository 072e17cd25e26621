#include "cli/program.hpp"
#include "support/suite.hpp"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>

namespace skew::test {
namespace {

QByteArrayList firstWords(const QByteArray& output) {
    QByteArrayList words;
    for (const QByteArray& line : output.trimmed().split('\n'))
        words << line.split(' ').first();
    return words;
}

} // namespace

class CheckCommandTest : public QObject {
    Q_OBJECT
private slots:
    void pastedForms_data() {
        QTest::addColumn<QJsonObject>("example");
        for (const QJsonValueRef example :
             QJsonDocument::fromJson(readFile(dataPath("permutations.json"))).array())
            QTest::newRow(qPrintable(example.toObject()["form"].toString())) << example.toObject();
    }

    void pastedForms() {
        const QMap<QString, QByteArray> phrases{
            {"not skew", "not skew: no power of φ fits a = 1"},
            {"moves 0", "not skew: 0 is moved"},
            {"cycles that overlap", "3 occurs twice; products"},
            {"point out of range", "7 is not in Z_6"},
            {"cycles without n", "n is needed"},
            {"repeated image", "3 is the image of both 1 and 3"},
            {"list of another length than n", "6 images, but n is 9"},
            {"cut short by GAP", "GAP cut the permutation short; use Print"},
            {"unclosed", "column 1: the bracket “(” is not closed"},
            {"huge number", "99999999999999999999999 is not in Z_6"},
            {"empty", "there is no permutation"}};
        QFETCH(const QJsonObject, example);
        QStringList arguments{"check"};
        if (!example["n"].isNull())
            arguments << "-n" << QString::number(example["n"].toInt());
        const QString text = example["text"].toString();
        const Outcome outcome = runSkew(arguments + QStringList{text});
        QCOMPARE(outcome.code, example["exit"].toInt());
        QCOMPARE(runSkew(arguments, text.toUtf8()).out, outcome.out);
        if (outcome.code == 0) {
            QCOMPARE(firstWords(outcome.out), {example["label"].toString().toUtf8()});
            QCOMPARE(outcome.err.contains("1 standing for 0"),
                     example["form"].toString().contains("1 stands for"));
        } else {
            QVERIFY((outcome.code == 1 ? outcome.out : outcome.err)
                        .contains(phrases.value(QTest::currentDataTag(), "?")));
            QCOMPARE(outcome.out.isEmpty(), outcome.code == 2);
        }
    }

    void typedForms_data() {
        QTest::addColumn<QJsonObject>("example");
        int count = 0;
        for (const QJsonValueRef example : QJsonDocument::fromJson(readFile(dataPath("typed.json"))).array())
            QTest::addRow("%d %s", ++count, qPrintable(example.toObject()["kind"].toString()))
                << example.toObject();
    }

    void typedForms() {
        // What is said on standard error about the kinds that are refused, or read in the other way.
        const QMap<QString, QByteArray> causes{{"~ (inverse", "inverses are not worked out"},
                                               {"group name before", "the text is about Z_"},
                                               {"thousands", "write 1200 if it is one"},
                                               {"columns of one row", "not about the same permutation"},
                                               {"member number", "3 stands apart from the label"},
                                               {"tuple of images", "it would be 6.3.a1"},
                                               {"cycle without round", "it would be 5.4.a1"},
                                               {"pandas default", "columns, not rows"},
                                               {"file name", "--file"}};
        QFETCH(const QJsonObject, example);
        const QTemporaryDir folder;
        writeFile(folder.filePath("input"), example["file"].toString().toUtf8());
        QStringList arguments = example["args"].toVariant().toStringList();
        arguments.replaceInStrings("FILE", folder.filePath("input"));
        const Outcome outcome = runSkew(arguments, example["stdin"].toString().toUtf8());
        if (example.contains("same_as")) {
            QCOMPARE(outcome.code, 0);
            QCOMPARE(outcome.out, runSkew(example["same_as"].toVariant().toStringList()).out);
        } else if (outcome.code == 0 && example.contains("labels")) {
            QCOMPARE(firstWords(outcome.out).join(' '),
                     example["labels"].toVariant().toStringList().join(' ').toUtf8());
        } else {
            QCOMPARE(example["accept"].toString(), outcome.code == 2 ? "refusal" : "note");
            QVERIFY(outcome.code != 2 || (outcome.out.isEmpty() && outcome.err.count('\n') == 1));
            QByteArray cause = "?";
            for (const auto& [kind, phrase] : causes.asKeyValueRange())
                cause = example["kind"].toString().startsWith(kind) ? phrase : cause;
            QVERIFY2(outcome.err.contains(cause), outcome.err);
        }
    }

    void readsWhatWasMeant_data() {
        QTest::addColumn<QJsonObject>("example");
        int count = 0;
        for (const QJsonValueRef example : QJsonDocument::fromJson(readFile(dataPath("meant.json"))).array())
            QTest::addRow("%d %s", ++count, qPrintable(example.toObject()["kind"].toString()))
                << example.toObject();
    }

    void readsWhatWasMeant() {
        QFETCH(const QJsonObject, example);
        const auto text = [&](const char* key) { return example[key].toString().toUtf8(); };
        const Outcome outcome = runSkew(example["args"].toVariant().toStringList(), text("stdin"));
        const Outcome meant = runSkew(example["same_as"].toVariant().toStringList());
        QCOMPARE(meant.code, 0);
        if (outcome.code == 0 && outcome.out == meant.out)
            return;
        QVERIFY2(example.contains("accept"), outcome.out + outcome.err);
        if (outcome.code != 2) {
            QVERIFY2(text("accept") == "note" && outcome.err.contains("note: "), outcome.out + outcome.err);
            return;
        }
        QVERIFY2(outcome.out.isEmpty() && outcome.err.contains(text("hint")), outcome.err);
        QVERIFY2(!example.contains("never") || !outcome.err.contains(text("never")), outcome.err);
    }

    void readsTheTextsOfOtherCommands() {
        QByteArray texts;
        const QByteArrayList labels{"1.1.a1", "6.1.a1", "5.4.a1", "6.3.a2", "18.9.b1", "27.18.b1"};
        for (const QByteArray& label : labels)
            texts += runSkew({"show", label}).out;
        QCOMPARE(firstWords(runSkew({"check"}, texts).out), labels);
        QCOMPARE(firstWords(runSkew({"check"}, runSkew({"check"}, texts).out).out), labels);
        QCOMPARE(runSkew({"check"}, runSkew({"show", "6.3.a2"}).out.replace("(1,5,3)", "(1,3,5)")).code, 2);
        const Outcome built =
            runSkew({"construct", "-n", "Z_18", "--h", "3", "--alpha", "18.9.b1'", "--beta", "9.3.a1"});
        QCOMPARE(firstWords(runSkew({"check"}, built.out).out), {"18.9.b1"});
    }

    void readsColumnsThatAreExpressions() {
        const QByteArrayList labels = firstWords(runSkew({"check"}, runSkew({"list", "9"}).out).out);
        QCOMPARE(labels.size(), 10);
        for (const char* format : {"text", "csv", "tsv", "json", "gap", "latex"}) {
            const QString columns =
                "order/n,n=3,n % 2,gcd(n, order),antibalanced,derived.n,(n+1)*2,n,not proper,prefix";
            const Outcome outcome =
                runSkew({"check"}, runSkew({"list", "9", "--format", format, "--columns", columns}).out);
            QVERIFY2(firstWords(outcome.out) == labels && outcome.err.isEmpty(),
                     format + outcome.out + outcome.err);
        }
    }

    void theExtensionAsksForTabsOrGetsAWarning() {
        const QTemporaryDir folder;
        const QStringList list{"list", "6", "--where", "h=3", "--columns", "n,cycles,beta,prefix", "-o"};
        QCOMPARE(runSkew(list + QStringList{folder.filePath("a.TSV")}).err, "");
        QCOMPARE(readFile(folder.filePath("a.TSV")), "n\tcycles\tbeta\tprefix\n6\t(1,3,5)\t3.1.a1\t[3,2]\n");
        QVERIFY(
            runSkew(list + QStringList{folder.filePath("a.xlsx")}).err.contains("a.xlsx is written as CSV"));
        QVERIFY(readFile(folder.filePath("a.xlsx")).startsWith("n,cycles"));
        QCOMPARE(runSkew(list + QStringList{folder.filePath("a.dat"), "--format", "csv"}).err, "");
    }

    void theExitCodeIsTheWorst() {
        const QTemporaryDir folder;
        const QString file = folder.filePath("many.txt");
        writeFile(file, "(1,3,5)\n(1,2)\n");
        QCOMPARE(runSkew({"check", "-n", "6", "--file", file}).code, 1);
        writeFile(file, "(1,9)\n(1,3,5)\n(1,2)\n");
        const Outcome outcome = runSkew({"check", "-n", "6", "--file", file});
        QCOMPARE(outcome.code, 2);
        QCOMPARE(firstWords(outcome.out), QByteArrayList({"error:", "6.3.a1", "not"}));
        QVERIFY(outcome.err.contains("1 of 3 could not be read, the first at line 1, column 4"));
    }

    void writesATable() {
        QCOMPARE(runSkew({"check", "-n", "6", "--format", "csv", "(1,3,5)\n(0,1)"}).out,
                 "label,verdict,n,line,reason\n6.3.a1,skew,6,1,\n"
                 ",not skew,6,2,\"0 is moved to 1, but a skew morphism fixes 0\"\n");
    }

    void refusesBadArguments() {
        const QTemporaryDir folder;
        QFile large(folder.filePath("large.txt"));
        QVERIFY(large.open(QIODevice::WriteOnly) && large.resize((64 << 20) + 1));
        const QList<std::pair<QStringList, QByteArray>> cases{
            {{"-n", "100001", "()"}, "limit of 100000 for this form"},
            {{"--file", folder.filePath("missing")}, "No such file"},
            {{"--file", folder.path()}, "directory"},
            {{"--file", large.fileName()}, "limit of 64 MB"},
            {{"--file", large.fileName(), "()"}, "not both"}};
        for (const auto& [arguments, phrase] : cases) {
            const Outcome outcome = runSkew(QStringList{"check"} + arguments);
            QCOMPARE(outcome.code, 2);
            QVERIFY2(outcome.out.isEmpty() && outcome.err.contains(phrase), outcome.err);
        }
    }

    void readsWhatGapPrints() {
        const QByteArray list = runSkew({"list", "108", "--classes", "--format", "gap"}).out;
        const QByteArrayList ways{"Print(r.perm)",
                                  "ViewObj(r.perm)",
                                  "Print(String(r.perm))",
                                  "Print(ListPerm(r.perm))",
                                  "Print(ListPerm(r.perm, 108))",
                                  "Print(Cycles(r.perm, [1..108]))",
                                  "Print(rec(n := r.n, perm := r.perm))",
                                  "Print([r.perm, ()])"};
        QByteArray script = list + "SetUserPreference(\"ViewLength\", 100);\n";
        QByteArrayList expected;
        for (const QByteArray& way : ways) {
            script += "for r in SkewMorphisms do " + way + "; Print(\"\\n\"); od;\n";
            for (const QByteArray& label : firstWords(runSkew({"check"}, list).out)) {
                expected << label;
                if (way.contains("()"))
                    expected << "108.1.a1";
            }
        }
        // With one transposition more they are not skew, and each is still one permutation.
        script += "for r in SkewMorphisms do Print(r.perm * (1,54), \"\\n\"); od;\n";
        expected += QByteArrayList(list.count("rec("), "not");
        const Outcome gap = runGap("SetPrintFormattingStatus(\"*stdout*\", true);\n" + script);
        QVERIFY(expected.size() > 100 && gap.out.contains("\\\n") && gap.out.contains(")\n("));
        QCOMPARE(firstWords(runSkew({"check", "-n", "108"}, gap.out).out), expected);
    }

    void noticesThatGapCutAPermutationShort() {
        const Outcome gap =
            runGap("ViewObj(PermList(List([1..1999], x -> 3 * x mod 2000))); Print(\"\\n\");");
        const Outcome outcome = runSkew({"check", "-n", "2000"}, gap.out);
        QCOMPARE(outcome.code, 2);
        QVERIFY2(outcome.out.isEmpty() && outcome.err.contains("use Print"), outcome.err);
    }
};

SKEW_TEST(CheckCommandTest)

} // namespace skew::test

#include "check_test.moc"
