#include "core/input/results.hpp"
#include "support/suite.hpp"

#include <QRegularExpression>
#include <QStringEncoder>
#include <QTest>

#include <algorithm>
#include <sstream>

namespace skew::test {

class PastedTextTest : public QObject {
    Q_OBJECT
private slots:
    void reads_data() {
        QTest::addColumn<int>("n");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QStringList>("results"); // * stands for any text
        const auto row = [](int n, const char* text, const QStringList& results) {
            static int count = 0;
            QTest::addRow("%d", ++count) << n << QString::fromUtf8(text) << results;
        };
        for (const char* text : {"gap> p := (1,3,5);; # ours",
                                 "sage: Permutation([3,2,5,4,1,6])",
                                 "> sn!(1, 3, 5);",
                                 "\\varphi_{1} = \\left(1\\;3\\;5\\right).",
                                 "\\[(1{,}3{,}5)\\]",
                                 "φ = (1~3~5)",
                                 "((1, 3, 5), (2,))",
                                 "[[1,3,5],[2],[4],[6]]",
                                 "Cycles[{{1,3,5}}]",
                                 "{0,3,2,5,4,1}",
                                 "Permutation(1, 3, 5)",
                                 "PermutationGroupElement('(1,3,5)')",
                                 "PermList([3,2,5,4,1])",
                                 "0;3;2;5;4;1",
                                 "0,3,2,5,4,1,,",
                                 "0\n3\n2\n5\n4\n1\n",
                                 "0 3 2\n5 4 1",
                                 "0, 3, 2,\n5, 4, 1",
                                 "0.0 3.0 2.0 5.0 4.0 1.0",
                                 "[0 3 2 5 4 1]",
                                 "（１、３、５）",
                                 "(1,\u200B3,5)",
                                 "(0)(135)(2)",
                                 "(1,3,5)(6)",
                                 "1. (1,3,5)",
                                 "(1,3,5)\n[1,2]",
                                 "(1,3,5)*(2)",
                                 "6.3.a",
                                 "\"(1,3,5)\"",
                                 "[[0,3,2,5,4,1]]"})
            row(6, text, {"6.3.a1"});
        row(0, R"(\begin{pmatrix} 1&0&2 \\ 2&0&1 \end{pmatrix})", {"3.2.a1"});
        row(0, R"(\begin{pmatrix} 0&1&1 \\ 0&2&1 \end{pmatrix})", {"1:21 the image of 1 is given twice"});
        row(6, "```gap\n(1,3,5)\n```\n#N/A", {"6.3.a1", "4:1 “#”*"});
        row(6, "[ 1 .. 6 ]", {"6.1.a1"});
        row(6, "[  ]", {"6.1.a1"});
        row(0, "n := 6; (1,3,5)\nn = 8\n(1,5)(3,7)", {"6.3.a1", "8.2.b1"});
        row(0, "[3,2,5,4,1]", {"6.3.a1 [*ListPerm*]"});
        row(0, "Sym(6)!(1,5)\n(2,4)", {"6.2.a1"});
        row(0,
            "Skew morphism (1, 3, 5)\n of order 3\n with kernel of order 3\n and smallest kernel generator "
            "2\n"
            " and power function values [ 1, 2 ]\nSkew morphism Id(sn)\n with kernel of order 4\n"
            " and power function values [ 1, 1, 1, 1 ]",
            {"6.3.a1", "4.1.a1"});
        row(6, "(1,3,5) with kernel of order 2", {"6.3.a1 [*kernel as 2, but it is 3]"});
        row(6, "(246)", {"6.3.a1 [*1 standing for 0]"});
        row(18, "(1,5,1\\\r\n3,11,7,17)(2,16,8,10,14,4)(3,15)(6,12)", {"18.6.b1"});
        row(6, "(1,3,6)", {"not skew [the point 6 is read as 0]"});
        row(6, "(0, 3, 2, 5, 4, 1)", {"not skew [*square brackets, it would be 6.3.a1]"});

        // Other systems, LaTeX, and maps.
        for (const char* text :
             {"Permutation(5)(1, 3, 5)",
              "Permutation([[1,3,5]], size=6)",
              "perm(symmetric_group(6), [3,2,5,4,1])",
              "cperm(6, [1,3,5])",
              "6-element Vector{Int64}:\n 0\n 3\n 2\n 5\n 4\n 1",
              "[1] 0 3 2\n[4] 5 4 1",
              "c(0,3,2,5,4,1)",
              "gap> phi;\n\x1B[31m[0,3,2,5,4,1]\x1B[0m",
              "\\bigl(\\begin{smallmatrix}1&2&3&4&5&6\\\\3&2&5&4&1&6\\end{smallmatrix}\\bigr)",
              "\\begin{array}{c|cccccc} x&0&1&2&3&4&5\\\\ \\hline \\varphi(x)&0&3&2&5&4&1\\end{array}",
              "(0 1 2 3 4 5\n 0 3 2 5 4 1)",
              "x,phi(x)\n0,0\n1,3\n2,2\n3,5\n4,4\n5,1",
              "1 \\mapsto 3, 0 \\mapsto 0, 3 \\mapsto 5, 2 \\mapsto 2, 5 \\mapsto 1, 4 \\mapsto 4",
              "φ(0)=0, φ(1)=3, φ(2)=2, φ(3)=5, φ(4)=4, φ(5)=1",
              "{\"0\": 0, \"1\": 3, \"2\": 2, \"3\": 5, \"4\": 4, \"5\": 1}",
              "[0,-3,2,-1,-2,1]",
              "𝑛 = 𝟔, 𝜑~=~(1,~3,~5)",
              "$\\varphi\\colon \\mathbb{Z}_6 \\to \\mathbb{Z}_6$, $(1,3,5)$",
              "(1,3,5) \\pmod{6}",
              "(1,3,5) (n = 2·3)",
              "(1,3,5) ∈ S_6.",
              "(1,3,5)\nn = 6",
              "Skew morphisms of C6\n* (1,3,5)",
              "n = 6\nC_1 = (1,3,5)",
              "prefix = [3,2] in Z_6",
              "6.3.a1: (1,3,5)",
              "\\texttt{9.6.b1'}",
              "``6.3.a1''",
              "['6.3.a1']",
              "`9.6.b1'`",
              "'9.6.b1''",
              "'0 3 2\n5 4 1'",
              "3: 0;3;2;5;4;1",
              "n = 6, 0.0 3.0 2.0 5.0 4.0 1.0"})
            row(0, text, {"6.3.a1"});
        for (const char* text :
             {"x -> -x", "φ(x) = 11·x", "f: x \\mapsto 5x \\bmod 6", "PermList([5,4..1])", "(1,–1)(2,–2)"})
            row(6, text, {"6.2.a1"});
        row(6, "\\mathrm{id}; Permutation(5); x ↦ x", {"6.1.a1", "6.1.a1", "6.1.a1"});
        row(0, "0 1 2\n0 2 1", {"3.2.a1 [the two lines*]"});
        row(0, "0 1 2\n0 2 1\n0 2 1", {"3.1.a1", "3.2.a1", "3.2.a1"});
        row(0, "0→0\n1→2\n2→1\n0→0\n1→1", {"3.2.a1", "2.1.a1"});
        row(5, "[1,2,4,3]", {"not skew [*round brackets, it would be 5.4.a1]"});

        row(0, "'6.3.a1\n9.6.b1'", {"6.3.a1", "6.3.a1"});

        // As NumPy, pandas and R write one permutation.
        for (const char* text :
             {"[np.int64(0), np.int64(3), np.uint8(2), np.float64(5.0), numpy.intc(4), 1]",
              "array([0, 3, 2, 5, 4, 1], dtype=int32)",
              "array([0., 3., 2., 5., 4., 1.],\n      dtype=float32)", "[0. 3. 2. 5. 4. 1.]",
              "[np.str_('6.3.a1')]", ",0\n0,0\n1,3\n2,2\n3,5\n4,4\n5,1\n",
              "0    0\n1    3\n2    2\n3    5\n4    4\n5    1\nName: phi, dtype: int64\n",
              ",0,1\n0,0,0\n1,1,3\n2,2,2\n3,3,5\n4,4,4\n5,5,1\n", ",0,1,2,3,4,5\n0,0,3,2,5,4,1\n",
              ",x,phi\n0,0,0\n5,5,1\n2,2,2\n1,1,3\n4,4,4\n3,3,5\n",
              "sep=;\nphi;x\n0;0\n3;1\n2;2\n5;3\n4;4\n1;5\n",
              "\"x\"\n\"1\" 0\n\"2\" 3\n\"3\" 2\n\"4\" 5\n\"5\" 4\n\"6\" 1\n",
              "x\tphi\n1\t0\t0\n2\t1\t3\n3\t2\t2\n4\t3\t5\n5\t4\t4\n6\t5\t1\n"})
            row(0, text, {"6.3.a1"});
        row(0, "0\n0\n3\n2\n5\n4\n1\n", {"6.3.a1 [*pandas*]"});
        row(0, "x,phi\n0,0\n1,1\n2,2\n3,NA\n4,4\n", {"* the image of 3 is not given"});
        row(0, ",0\n0,0\n1,1\n2,2\n3,\n", {"* the image of 3 is not given"});
        row(0, "array([0, 1, 2, ..., 1997, 1998, 1999], shape=(2000,))", {"*cut short*"});
        row(0, "[0, np.negative(1), 1]", {"1:5 “np”*"});

        // Tables with row names or default headings, and what our packages print.
        for (const char* text :
             {"\"label\"\t\"n\"\t\"beta\"\n\"1\"\t\"6.2.a1\"\t6\t\"\"\n\"2\"\t\"6.3.a1\"\t6\t\"3.1.a1\"\n",
              "\"n\" \"cycles\" \"kind\"\n\"1\" 6 \"(1,5)(2,4)\" \"a b\"\n\"2\" 6 \"(1,3,5)\" \"c\"\n",
              "n\tcycles\n1\t6\t(1,5)(2,4)\n2\t6\t(1,3,5)\n", "n,cycles\n1,6,(1,5)(2,4)\n2,6,(1,3,5)\n",
              "n cycles\n6.2.a1 6 (1,5)(2,4)\n6.3.a1 6 (1,3,5)\n",
              "   n     cycles\n6  6 (1,5)(2,4)\n17 6    (1,3,5)\n",
              "  n     cycles\na 6 (1,5)(2,4)\nb 6    (1,3,5)\n",
              "\"V1\" \"V2\" \"V3\" \"V4\" \"V5\" \"V6\"\n\"1\" 0 5 4 3 2 1\n\"2\" 0 3 2 5 4 1\n",
              "[1] \"6.2.a1\" \"6.3.a1\"", ",0\n0,6.2.a1\n1,6.3.a1\n",
              "0,\"[0, 5, 4, 3, 2, 1]\"\n1,\"[0, 3, 2, 5, 4, 1]\"\n",
              "array([[0, 5, 4, 3, 2, 1],\n       [0, 3, 2, 5, 4, 1]], dtype=int8)",
              "[Morphism('6.2.a1'), Morphism('6.3.a1')]",
              "[ SkewMorphism(\"6.2.a1\"), SkewMorphism(\"6.3.a1\") ]",
              "Row(label='6.2.a1', n=6)\nRow(n=6, cycles='(1,3,5)')",
              "\u202D6.2.a1\u202C\n\u2066[0,3,2,\u061C5,4,1]\u2069", "@perm 6 (1,5)(2,4)\n@perm 6 (1,3,5)"})
            row(0, text, {"6.2.a1", "6.3.a1"});
        row(0, " 0 1\n0 2 1\n", {"2.1.a1", "3.2.a1"});
        row(0, "0 1 2\n1 2 3\n2 3 1\n", {"3.1.a1", "3.1.a1", "not skew*"});
        row(0, "[ 6, (1,3,5) ]", {"6.3.a1 [*read as n]"});
        row(0, "n cycles\n6.2.a1 6 (1,5)(2,4)\n6.3.a2 6 (1,3,5)\n", {"6.2.a1", "*label is 6.3.a2, but*"});
        row(0, "n,cycles\n1,200,()\n", {"*3 cells, but the header has 2"});

        // Which n holds where.
        row(0, "(1,3,5) and (1,5,3) in Z_6", {"6.3.a1", "6.3.a2"});
        row(0, "[ (1,3,5),\n  (1,5,3) ], n = 6", {"6.3.a1", "6.3.a2"});
        row(0, "n=8, (1,3,5,7), n=6, (1,3,5)", {"8.4.a1", "6.3.a1"});
        row(0, "(1,3,5,7), n=8, (1,3,5), n=6", {"8.4.a1", "6.3.a1"});
        row(0, "n = 8\n(1,3,5) in Z_6\n(1,3,5,7)", {"6.3.a1", "8.4.a1"});
        row(0, "n = 8\n(1,3,5), n = 6\n(1,3,5)", {"6.3.a1", "3:1 n is needed*"});
        row(0, "n = 8\n(1,3,5,7)\nn = 6", {"8.4.a1", "3:5 *named after*"});
        row(0, "n = 8\nPermList([3,2,5,4,1])\n[0,2,1]", {"not skew", "3.2.a1 [*another group]"});
        row(0, "Z_8: [0,3,2,5,4,1]", {"1:6 *6 images, but n is 8"});
        row(0, "Z_8: (1,3,5) in Z_6", {"1:17 *Z_6, but n is 8"});
        for (const char* text :
             {"n = 8\n(1,3,5)", "Case n=8: (1,3,5)", "The group of order 8: (1,3,5)", "Sym(8): (1,3,5)",
              "mod 8: (1,3,5)", "x ↦ 5x % 8", "Permutation(1,3,5,size=8)", "(1,3,5) of degree 8"})
            row(6, text, {"* the text is about Z_8, but n is 6"});
        for (const char* text :
             {"Z_2^3: (1,3,5,7)", "Z_2 x Z_4: (1,3,5,7)", "n = 8+2\n(1,3,5,7)", "n = 8,200\n(1,3,5,7)",
              "n = 8.000\n(1,3,5,7)", "n = 6, 8\n(1,3,5)\n(1,5,3)", "Z_6 ∋ x", "n = 8p\n(1,3,5,7)"})
            row(0, text, {"* n must be a whole number*"});

        // One fault gives one message, and its fragments no verdict.
        for (const char* text : {"(1,5)\n(2,x)",
                                 "(1,x)\n(2,4)",
                                 "(1,5).(2,4)",
                                 "(1,3,5).inverse()",
                                 "(1,3,5)\n^-1",
                                 "0,1,,2,3,4,5",
                                 "0\n3\n#N/A\n5\n4\n1",
                                 "0\n3\n3\n5\n4\n1",
                                 "Dear all,\nhere it is.\nYours",
                                 "(1,3,5)'",
                                 "6.3.a1 '",
                                 "6.3.a1\"",
                                 "6.3.a1 inverse",
                                 "6.3.a$2$",
                                 "6.3.a1 2",
                                 "6.3.a#2",
                                 "p = ~(1,3,5)",
                                 "-(1,3,5)",
                                 "~6.3.a1",
                                 "(1$3,5)",
                                 "(1-3-5)",
                                 "p *= (1,3,5)",
                                 "x ↦ 5x+",
                                 "(1,3,5) with exponent 2",
                                 "0↦0, 1↦3, 2↦2, …",
                                 "0↦0, 1↦1, 2↦x",
                                 "1↦3, 3↦5, 5↦1",
                                 "x ↦ 2x",
                                 "power_function = [1,2]",
                                 "6.3.a1 (1,5,3)",
                                 "1\t(1,3,5)",
                                 "n,order\n6,3\n6,2\n",
                                 "\\begin{pmatrix}1&3\\\\5\\end{pmatrix}"})
            row(6, text, {"*:* *"});

        // Where one ends and the next begins.
        row(6, "(1,3,5)\n(1,5,3)\n()\n()\n(1,2)\n[0,5,4,3,2,1]\n6.3.a1 6.3.a2",
            {"6.3.a1", "6.3.a2", "6.1.a1", "6.1.a1", "not skew", "6.2.a1", "6.3.a1", "6.3.a2"});
        row(6, "[ (1,3,5), (1,5)\n(2,4), () ]", {"6.3.a1", "6.2.a1", "6.1.a1"});
        row(6, "[ (1,3,5), (1,5,3) ]", {"6.3.a1", "6.3.a2"});
        row(6, "(1,3,5); (1,5,3), (1,5)(2,4)", {"6.3.a1", "6.3.a2", "6.2.a1"});
        row(0, "[[0,2,1],[0,1,2]]\n0 2 1\n0 1 2 3", {"3.2.a1", "3.1.a1", "3.2.a1", "4.1.a1"});
        row(6, "(1,5)\n(2,4)", {"6.2.a1 [*part of the same*]"});
        row(6, "(1,3,5)\n(2,4)", {"6.3.a1", "not skew [*of their own*]"});
        row(6, "(1,\n3,5)\n(2,4)", {"not skew"});
        row(6, "p := (1,3,5)\n(2,4);", {"not skew"});
        row(6, "6.3.a1,6,3,3\n6.3.a2  coset-preserving on Z_6",
            {"6.3.a1 [*only the label*]", "6.3.a2 [*only the label*]"});

        // A bad one does not hide the rest.
        row(6, "(1,3,5\n(1,5,3)\nwhat?\n(1,x,\n5)\n(1,3,5\n0 3 2 5 4 1\n(9,8); (1,3,5)",
            {"1:1 *not closed", "6.3.a2", "3:1 “what”*", "4:4 “x”*", "6:1 *not closed", "6.3.a1",
             "8:2 9 is not in Z_6", "6.3.a1"});
        row(6, "[ (), (1,x), (1,3,5)", {"6.1.a1", "1:10 “x”*", "6.3.a1", "1:1 *not closed"});
        row(6, "6.3.a9\n9.3.a1\n6.3.a2", {"1:1 *2 members*", "2:1 *Z_9, but n is 6", "6.3.a2"});

        // Never misread.
        row(6, "(1,3,5)^2", {"1:8 powers*"});
        row(6, "(1,3,5)^-1", {"1:8 powers*"});
        row(6, "Inverse((1,3,5))", {"1:1 “Inverse”*"});
        row(6, "(1,3)*(3,5)", {"1:8 3 occurs twice; products*"});
        row(6, "[(1,3),(3,5)]", {"1:9 3 occurs twice; products*"});
        row(6, "(1,3,…)", {"1:6 *cut short*"});
        row(6, "(1,3,5)\\cdots", {"1:8 *cut short*"});
        row(0, "0, 1, 2, ...", {"1:10 *cut short*"});
        row(99, "(1,2,\n3)(4,5)\n(6,7)( [...] )\n()", {"3:8 GAP cut*", "99.1.a1"});
        row(18, "(1,5,1\n3,11)", {"2:1 a comma is missing*"});
        row(2000, "(1,1 001)", {"1:6 commas and spaces*"});
        row(200, "(135)", {"1:2 (135) may be one point or several*"});
        row(6, "(1,-6)", {"1:4 -6 is not in Z_6"});
        row(6, "(1,2.5)", {"1:4 “2.5”*"});
        row(6, "(1,3,5]", {"1:7 *does not match*"});
        row(6, "(1,3,5))", {"1:8 *closes nothing"});
        row(6, "（０，６）", {"1:4 6 is not in Z_6*"});
        row(6, "(1,3,5)[1,1]", {"1:1 *no permutation*"});
        row(6, "(1,3,5)[1,2,1,2]", {"1:8 *must divide*"});
        row(6, "(1,5,3)[1,2]x", {"1:13 “x”*"});
        row(9, "Sym(6)!(1,3,5)", {"1:5 *Z_6, but n is 9"});
        row(9, "[3,2,5,4,1]", {"1:1 *5 images, but n is 9"});
        row(0, "Sym(100001)!()", {"1:1 *limit of 100000 for this form*"});
        row(0, "[1..99999999]", {"1:1 *limit of n = 100000*"});
        row(0, "# nothing", {"1:1 there is no permutation*"});
    }

    void reads() {
        QFETCH(const int, n);
        QFETCH(const QString, text);
        QFETCH(const QStringList, results);
        const QStringList found =
            resultsOf(catalogue_, text.toStdString(), {n > 0 ? std::optional(n) : std::nullopt});
        const QByteArray context = (text + "\n→ " + found.join('\n')).toUtf8();
        QVERIFY2(found.size() == results.size(), context);
        for (int i = 0; i < found.size(); ++i) {
            const QString pattern = QRegularExpression::escape(results[i]).replace("\\*", ".*");
            QVERIFY2(QRegularExpression('^' + pattern + '$').match(found[i]).hasMatch(), context);
        }
    }

    void aTextThatImpliesNOverridesTheDefault() {
        QCOMPARE(resultsOf(catalogue_, "[0,2,1]\n(1,3,5)\n9.3.a2", {.defaultN = 6}),
                 QStringList({"3.2.a1", "6.3.a1", "9.3.a2"}));
    }

    void readsEveryEncodingAlike() {
        for (const char* lineEnd : {"\n", "\r\n", "\r", "\r\n\r\n"}) {
            const QString text = QString("(1,\u00A03,\n5)\n# é\n[0,5,4,3,2,1]\n").replace("\n", lineEnd);
            for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE,
                                        QStringConverter::Utf16BE, QStringConverter::Latin1}) {
                for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                    const QByteArray bytes = QStringEncoder(encoding, flag)(text);
                    QCOMPARE(resultsOf(catalogue_, bytes.toStdString(), {6}),
                             QStringList({"6.3.a1", "6.2.a1"}));
                }
            }
        }
    }

    void joinsSurrogatePairs() {
        const QByteArray bytes = QStringEncoder(QStringConverter::Utf16LE)(QString("𝜑 = (1, 3, 5)"));
        QCOMPARE(resultsOf(catalogue_, bytes.toStdString(), {6}), QStringList{"6.3.a1"});
    }

    void refusesWhatIsNotText() {
        using namespace std::string_literals;
        for (const std::string& bytes : {"PK\3\4(1,3,5)"s, "\xFF\xFE(\0)"s, "(1,3,5) and then more\0"s})
            QVERIFY_THROWS_EXCEPTION(Error, InputReader{bytes});
    }

    void refusesTooMuch() {
        const std::string tooLong(maxInputBytes + 1, ' ');
        QVERIFY_THROWS_EXCEPTION(Error, InputReader{tooLong});
        std::istringstream stream(tooLong);
        QVERIFY_THROWS_EXCEPTION(Error, readInput(stream));
        for (const std::string opening : {"(", "[", "[\n", "PermList(", "rec(a := "}) {
            std::string deep;
            for (int i = 0; i < 20'000; ++i)
                deep += opening;
            const QStringList results = resultsOf(catalogue_, deep, {6});
            QCOMPARE(results.size(), 1);
            QVERIFY2(results[0].contains("nested deeper"), qPrintable(results[0]));
        }
    }

    void bracketsGoSixteenDeep() {
        for (const std::string inner : {"(1,3,5)", "6.3.a1", "PermList([3,2,5,4,1,6])", "[0,3,2,5,4,1]"}) {
            const std::size_t own = std::ranges::count(inner, '(') + std::ranges::count(inner, '[');
            const std::string text = std::string(16 - own, '[') + inner + std::string(16 - own, ']');
            QCOMPARE(resultsOf(catalogue_, text, {6}), QStringList{"6.3.a1"});
            QCOMPARE(resultsOf(catalogue_, '[' + text + ']', {6}).filter("limit of 16").size(), 1);
        }
    }

    void saysHowItRead() {
        InputReader reader("[0,3,2,5,4,1]; x ↦ 2x mod 5; 18.9.b1'; (1,2) in Z_6; (1,x)");
        for (const char* expected : {"a list of images on Z_6: (1,3,5)", "a formula on Z_5: (1,2,4,3)",
                                     "the label 9.6.b2", "cycles on Z_6: (1,2)", ""}) {
            QVERIFY(reader.next());
            QCOMPARE(reader.readAs().value_or(Message("")).text(), std::string(expected));
        }
    }

private:
    Catalogue catalogue_;
};

SKEW_TEST(PastedTextTest)

} // namespace skew::test

#include "pasted_text_test.moc"
