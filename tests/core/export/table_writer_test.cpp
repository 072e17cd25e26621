#include "support/suite.hpp"

#include <skew/table_writer.hpp>

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTest>

using namespace skew;

class TableWriterTest : public QObject {
    Q_OBJECT

    using Rows = std::vector<std::vector<Cell>>;

    static QString written(const TableOptions& options, const std::vector<std::string>& names,
                           const Rows& rows) {
        std::string out;
        TableWriter table([&](std::string_view piece) { out += piece; }, names, options);
        for (const auto& row : rows)
            table.writeRow(row);
        table.finish();
        return QString::fromStdString(out);
    }

    static QString sample(const TableOptions& options) {
        return written(options, {"n", "a_b", "end"},
                       {{5, Label{{6, 3, 0}, 2}, std::vector{1, 3}}, {120, {}, std::vector{7}}});
    }

private slots:
    void writesEachFormat() {
        QCOMPARE(sample({Format::Text}), "  n  a_b     end\n  5  6.3.a2  [1,3]\n120  -       [7]\n");
        QCOMPARE(sample({Format::Csv}), "n,a_b,end\n5,6.3.a2,\"[1,3]\"\n120,,\"[7]\"\n");
        QCOMPARE(sample({Format::Csv, true}), "n;a_b;end\n5;6.3.a2;\"[1,3]\"\n120;;\"[7]\"\n");
        QCOMPARE(sample({Format::Json}), "[\n  {\"n\": 5, \"a_b\": \"6.3.a2\", \"end\": [1,3]},\n"
                                         "  {\"n\": 120, \"a_b\": null, \"end\": [7]}\n]\n");
        QCOMPARE(sample({Format::Gap}),
                 "SkewTable := [\n  rec(n := 5, a_b := \"6.3.a2\", (\"end\") := [1,3]),\n"
                 "  rec(n := 120, a_b := fail, (\"end\") := [7])\n];;\n");
        const QString head = "\\toprule\n$n$ & A b & End \\\\\n\\midrule\n";
        QCOMPARE(sample({Format::Latex}).replace(QRegularExpression("-[0-9a-f]{8}}"), "}"),
                 "% Needs \\usepackage{booktabs,longtable}\n% Columns: n,a_b,end\n\\begingroup\n"
                 "\\providecommand{\\mathbb}{\\mathbf}\n"
                 "\\providecommand{\\nmid}{\\mathrel{\\mkern\\string-4mu\\not\\mkern4mu\\mid}}\n"
                 "\\catcode34=12\n\\setlength{\\tabcolsep}{0.6em}\n"
                 "\\begin{longtable}{@{}rll@{}}\n\\caption[Results]{Results.}\n\\label{tab:results}\\\\\n" +
                     head + "\\endfirsthead\n" + head +
                     "\\endhead\n\\bottomrule\n\\endfoot\n"
                     "5 & 6.3.a2 & $[1,3]$ \\\\\n120 &  & $[7]$ \\\\\n\\end{longtable}\n\\endgroup\n");
    }

    void squeezesAWideTableOntoThePage() {
        const QString latex = written({Format::Latex}, {"n", "a_b"}, {{5, std::vector(60, 1)}});
        QVERIFY(latex.contains("}rp{"));
        QCOMPARE(latex.count("\\allowbreak"), 59);
        QVERIFY(latex.endsWith("\\end{longtable}\n\\endgroup\n"));
    }

    void writesEmptyTables() {
        QCOMPARE(written({Format::Text}, {"n", "h"}, {}), "n  h\n");
        QCOMPARE(written({Format::Json}, {"n"}, {}), "[]\n");
        QCOMPARE(written({Format::Gap}, {"n"}, {}), "SkewTable := [];;\n");
        QCOMPARE(written({Format::Csv}, {"beta"}, {{Cell{}}}), "beta\n\"\"\n");
    }

    void keepsTextAsText() {
        const std::string nasty = "=a,\"b\"\n\\%_φ";
        QCOMPARE(written({Format::Csv}, {"x"}, {{nasty}, {"2-10"}}), "x\n\"'=a,\"\"b\"\"\n\\%_φ\"\n'2-10\n");
        const auto json = QJsonDocument::fromJson(written({Format::Json}, {"x"}, {{nasty}}).toUtf8());
        QCOMPARE(json.array().first().toObject().value("x").toString().toStdString(), nasty);
        QVERIFY(written({Format::Gap}, {"x"}, {{nasty}}).contains("\"=a,\\\"b\\\"\\012\\\\%_φ\""));
        QVERIFY(written({Format::Latex}, {"x"}, {{nasty}}).contains(" \\textbackslash{}\\%\\_$\\varphi$"));
    }

    void writesNumbersOfEveryLength() {
        std::vector<int> numbers{std::numeric_limits<int>::min(), std::numeric_limits<int>::max()};
        for (int number = -2; number < 10'100; ++number)
            numbers.push_back(number);
        std::string expected;
        for (const int number : numbers)
            expected += (expected.empty() ? "[" : ",") + std::to_string(number);
        QCOMPARE(cellText(numbers), expected + "]");
        QCOMPARE(cellText(std::vector<int>{}), "[]");
        QCOMPARE(cellText(std::numeric_limits<std::int64_t>::min()), "-9223372036854775808");
    }

    void warnsOnceAtEachLimitOfSpreadsheets() {
        int warnings = 0;
        std::size_t largestPiece = 0;
        TableWriter table(
            [&](std::string_view piece) { largestPiece = std::max(largestPiece, piece.size()); }, {"x"},
            {Format::Csv, false, false, [&](const Message&) { ++warnings; }});
        table.writeRow({std::string(32'767, 'x')});
        QCOMPARE(warnings, 0);
        table.writeRow({std::string(32'768, 'x')});
        table.writeRow({std::string(32'768, 'x')});
        QCOMPARE(warnings, 1);
        const std::vector<Cell> row{1};
        for (int lines = 4; lines < 1'048'576; ++lines)
            table.writeRow(row);
        QCOMPARE(warnings, 1);
        table.writeRow(row);
        table.writeRow(row);
        QCOMPARE(warnings, 2);
        QVERIFY(largestPiece > 0 && largestPiece < 200'000);
    }
};

SKEW_TEST(TableWriterTest)
#include "table_writer_test.moc"
