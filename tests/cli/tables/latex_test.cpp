// Tables for a paper, as pdflatex sets them in amsart.
#include "cli/program.hpp"
#include "support/suite.hpp"

#include <skew/dessins.hpp>
#include <skew/listings.hpp>
#include <skew/maps.hpp>

#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

namespace skew::test {

class LatexTest : public QObject {
    Q_OBJECT

    static Outcome table(const QString& command, const QStringList& more = {}) {
        return runSkew(QProcess::splitCommand(command + " --format latex") + more);
    }

    static QString captured(const char* pattern, const QByteArray& latex) {
        return QRegularExpression(pattern).match(QString::fromUtf8(latex)).captured(1);
    }

    static QString headOf(const QByteArray& latex) { return captured(R"(\\toprule\n(.*) \\\\\n)", latex); }

    static QString labelOf(const QByteArray& latex) { return captured(R"(\\label\{(.*?)\})", latex); }

    /// A table with no rows, under the heading of one expression. Empty if the language refuses that.
    static QByteArray headedBy(const SharedSchema& schema, const QString& expression) {
        QByteArray latex;
        try {
            const Field field = Expression::parse(schema, expression.toStdString()).field();
            const auto append = [&](std::string_view piece) { latex += QByteArrayView(piece); };
            RowWriter(append, *schema, {field}, {Format::Latex}).finish();
        } catch (const Error&) {
            return {};
        }
        return latex;
    }

    /// All that the scanner might take for an operator, and the words that the language lists.
    static QStringList possibleOperators() {
        QStringList all;
        for (char16_t c = u'¡'; c < u'\u2B00'; c = c == u'ÿ' ? u'\u2010' : c + 1)
            all << QChar(c);
        const QString signs = "!%&*+-./<=>^|~";
        for (const QChar a : signs) {
            all << a;
            for (const QChar b : signs)
                all << QString(a) + b << QString(a) + b + '>';
        }
        for (const ExpressionForm& form : expressionForms())
            all += QString::fromUtf8(form.forms).split(' ', Qt::SkipEmptyParts);
        all.removeDuplicates();
        return all.filter(QRegularExpression("^[^0-9]*$"));
    }

    /// The log of pdflatex, on one line.
    static QByteArray compiled(const QByteArray& tables, const QByteArray& documentClass = "amsart",
                               const QByteArray& preamble = {}) {
        const QTemporaryDir folder;
        const QString path = folder.filePath("paper.tex");
        // In one pass, longtable finds the full width of a table only if it sees all rows at once.
        writeFile(path, "\\documentclass{" + documentClass +
                            "}\\usepackage{booktabs,longtable}\\LTchunksize=1000" + preamble +
                            "\n\\begin{document}\n" + tables + "\\end{document}\n");
        return runProgram("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape",
                                       "-output-directory", folder.path(), path})
            .out.replace('\n', "");
    }

    static bool hasPdflatex() { return !QStandardPaths::findExecutable("pdflatex").isEmpty(); }

private slots:
    void headingsAreMathematicsThatTheCaptionExplains() {
        const QByteArray latex = table("list 729 --classes").out;
        QVERIFY(latex.contains(R"(Class & ord$(\varphi)$ & $|$ker $\varphi|$ & $c$ & $m$ & )"));
        QVERIFY(latex.contains(R"({Classes of skew morphisms of $\mathbb{Z}_{729}$ ()"));
        QVERIFY(latex.contains("{$c$}:~complexity; \\mbox{$m$}:~auto-order"));
        QVERIFY(latex.contains("\\label{tab:classes-729}"));
        QVERIFY(table("list 5-6").out.contains("{Skew morphisms of cyclic groups"));
        QVERIFY(table("list 6 --where order=3 --columns derived").out.contains("{Z}_{6}$ where"));
        QVERIFY(table("count 18 --columns factorisation").out.contains("\n$2\\cdot3^{2}$ \\\\"));
    }

    void anExpressionIsOneFormula_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("formula");
        const auto row = [](const char* typed, const char* formula) {
            QTest::newRow(typed) << typed << formula;
        };
        row("order/(n/8-1)", R"(\mathrm{order}/(n/8-1))");
        row("3 ∤ N", R"(3\nmid n)");
        row("h divides n => !(n<>4)", R"(h\mid n\Rightarrow \mathrm{not}\ (n\ne 4))");
        row("2**(n-1)*h % 12", R"(2^{n-1}\cdot h\bmod 12)");
        row("2^h^2-n^10+h²", "2^{h^{2}}-n^{10}+h^{2}");
        row("2^-gcd(n,h)/3^derived.n", R"(2^{-\mathrm{gcd}(n,h)}/3^{\mathrm{derived}.n})");
        row("2^(n-1)^2", "2^{(n-1)^{2}}");
        row("n=2-10 h=10-n", R"(n=2\mbox{--}10\quad h=10-n)");
        row("n=(10-2) or h=3-2+1", R"(n=(10-2)\mathrel{\,\mathrm{or}\,}h=3-2+1)");
        row("kernel_order ⩽ 2", R"(\mathrm{kernel\_order}\le 2)");
        row("n≡±1(mod 8)", R"(n\equiv \pm 1\ (\mathrm{mod}\ 8))");
        row("h^-1 ≢ 1-3 mod n", R"(h^{-1}\not\equiv 1\mbox{--}3\bmod n)");
        row("n = 1-3 (mod 5)", R"(n=1\mbox{--}3\ (\mathrm{mod}\ 5))");
        row("n in {-1, h, 2-4, 9-2n}", R"(n\in \{-1,h,2\mbox{--}4,9-2n\})");
        row("n not in (1-3, 5..7)", R"(n\notin (1\mbox{--}3,5..7))");
        row("n ∈ [1-3, gcd(n, 9-3)]", R"(n\in [1\mbox{--}3,\mathrm{gcd}(n,9-3)])");
        row("n = 1/2, 3-5, 8-", R"(n=1/2,3\mbox{--}5,8\mbox{--})");
        row("n = 2^h-1", "n=2^{h}-1");
        row("2order+(n-1)(n+1)+2^2h", R"(2\,\mathrm{order}+(n-1)(n+1)+2^{2}h)");
        row("if(n=1-2, 5-2, 3)", R"(\mathrm{if}(n=1\mbox{--}2,5-2,3))");
        row("sum(i=3-1..5, 9-2)", R"(\mathrm{sum}(i=3-1..5,9-2))");
        row("derived=3.2.a", R"(\mathrm{derived}=\mbox{3.2.a})");
    }

    void anExpressionIsOneFormula() {
        QFETCH(QString, typed);
        QFETCH(QString, formula);
        QCOMPARE(headOf(headedBy(morphismSchema(), typed)), '$' + formula + '$');
    }

    void theCaptionExplainsAHeadingOfTheUser() {
        for (const QString command : {"list 8 --columns", "tally 8 --by"}) {
            const QByteArray latex = table(command + " \"n/8 as p, kernel_order as K\"").out;
            QVERIFY2(headOf(latex).startsWith("$p$ & $K$"), latex);
            QVERIFY2(latex.contains(R"($p$:~$n/8$; $K$:~$\mathrm{kernel\_order}$)"), latex);
        }
    }

    void theLabelOfADessinIsNoDifference() {
        QVERIFY(headOf(headedBy(dessinSchema(), "label=4.1.a1-4.1.a1")).contains(R"(a1}\mbox{-}\mbox{4)"));
    }

    void cellsAreMathematicsToo() {
        QVERIFY(table("list 3 --columns=-n/2").out.contains("\n$-3/2$ \\\\"));
        QVERIFY(table("maps 7 --columns description").out.contains("\n$K_{7}$ on the torus"));
        QVERIFY(table("dessins 5 20 --columns description").out.contains("$K$\\textsubscript{5,20} on"));
        QVERIFY(table("conjecture 1-9", {"3 ∤ n"}).out.contains(R"($3\nmid n$: false; $n$: 3 \\)"));
    }

    void theWholeLanguageCompiles() {
        QByteArray tables;
        int operators = 0;
        for (const QString& sign : possibleOperators()) {
            for (const char* use :
                 {"n %1 h", "n>1 %1 h>1", "%1 n>1", "n %1", "n %1 [1,2]", "n %1 h (mod 4)"}) {
                const QByteArray latex = headedBy(morphismSchema(), QString(use).arg(sign));
                if (latex.isEmpty())
                    continue;
                // An operator that has no symbol would be set as text, in a box.
                QVERIFY2(!headOf(latex).contains("\\mbox") && headOf(latex).count('$') == 2, latex);
                tables += latex;
                ++operators;
                break;
            }
        }
        QVERIFY(operators > 50);
        for (const ExpressionForm& form : expressionForms()) {
            const Outcome run = table("conjecture 18", {QString::fromUtf8(form.example)});
            QVERIFY2(run.code < 2 && !run.err.contains("cannot set"), run.err);
            tables += run.out + headedBy(morphismSchema(), QString::fromUtf8(form.example));
        }
        for (const auto& [schema, command] : {std::pair{morphismSchema(), "list 6"},
                                              {classSchema(), "list 6 --classes"},
                                              {groupSchema(), "count 18"},
                                              {mapSchema(), "maps 7"},
                                              {dessinSchema(), "dessins 4 4"},
                                              {dessinCountSchema(), "dessins 4 4 --counts"}}) {
            const Outcome run = table(command, {"--columns", "all"});
            QVERIFY2(run.code == 0 && !run.err.contains("cannot set"), run.err);
            tables += run.out;
        }
        for (const Completion::Candidate& name : complete(*morphismSchema(), "", 0).candidates) {
            for (const char* rest : {"", "n)", "n, 2)", "p | n, p > 2)", "n > 1, 2, 3)", "i = 1..n, i)"})
                tables += headedBy(morphismSchema(), "(" + QString::fromStdString(name.text) + rest + ")");
        }
        for (const char* claim :
             {"h^-1 ≢ ±1 (mod n) or n ≡ 1-3 mod 4", "n not in {-1, 1/2, 2..4} and h ∈ [1-3]",
              "2(n-6) = abs(1-n)floor(n/2)ceiling(-n/2)binomial(n, 2)",
              "sum(i = 1..n, 2i^2) = if(missing(beta), -1, 2order)",
              "map.type = '{3,6}' or cycle_type in ['3^1 1^3']"}) {
            for (const Outcome& run :
                 {table("conjecture 18", {claim}),
                  table("list 6", {"--where", claim, "--columns",
                                   QString("(%1), (%1) as \"ľ-φ_1 [%]\"").arg(claim)})}) {
                QVERIFY2(run.code < 2 && !run.err.contains("cannot set"), run.err);
                tables += run.out;
            }
        }
        if (!hasPdflatex())
            QSKIP("pdflatex is not installed");
        for (const QByteArray language : {"english", "czech", "slovak"}) {
            const QByteArray log = compiled(tables, "article", "\\usepackage[" + language + "]{babel}");
            QVERIFY2(log.contains("Output written"), language + log.right(2000));
        }
    }

    void anyTextCompilesInAnyLanguage() {
        QByteArray tables;
        for (const auto& [first, last] : {std::pair{1, 0x250}, {0x370, 0x400}, {0x2000, 0x2310}}) {
            QString caption = "\\end{x} [a] 中 😀 ";
            for (int c = first; c < last; ++c)
                caption += QString(QChar(c)) + (c % 8 == 0 ? " " : "");
            const Outcome run = table("list 6", {"--caption", caption});
            QVERIFY2(run.code == 0 && run.err.contains("warning: pdflatex cannot set 中 😀"), run.err);
            tables += run.out;
        }
        const Outcome slovak = table("count 6", {"--caption", "„Šikmé“ morfizmy \"ľ\", 5% & ℤ₆, 3 ∤ 4"});
        QCOMPARE(slovak.err, "");
        tables += slovak.out + table("verify 1-9").out + table("list 54 --columns label,cycles,-n/4").out +
                  table("conjecture 1-9", {"3 ∤ n²-h^2 or cycle_type = '1^1'"}).out +
                  table("check -n 6", {"\"a"}).out + table("maps 7 --columns all").out;
        if (!hasPdflatex())
            QSKIP("pdflatex is not installed");
        const QByteArray log = compiled(tables + "\\selectlanguage{czech}" + tables, "article",
                                        "\\usepackage[czech,slovak]{babel}");
        QVERIFY2(log.contains("Output written"), log.right(2000));
    }

    void differentTablesHaveDifferentLabels() {
        QSet<QString> labels;
        for (const char* command : {"list 18",
                                    "list 18 --classes",
                                    "list 18 --where proper",
                                    "list 18 --where order=9",
                                    "list 18 --limit 3",
                                    "list 18 --limit 4",
                                    "list 18 --columns label,h",
                                    "list 18 --columns label,n",
                                    "list 18-19",
                                    "list 18-20",
                                    "list 1-200",
                                    "list 1-201",
                                    "show 18.1.a1",
                                    "show 18.9.b1",
                                    "count 1-9",
                                    "count 1-10",
                                    "tally 1-9 --by order",
                                    "tally 1-9 --by kind",
                                    "tally 1-10 --by kind",
                                    "conjecture 1-9 n>0",
                                    "conjecture 1-9 n<10",
                                    "conjecture 1-9 n>0 --where h>=0",
                                    "verify 1-8",
                                    "verify 1-9",
                                    "evidence orders 1-9",
                                    "evidence shapes 1-9",
                                    "maps 7",
                                    "maps 8",
                                    "dessins 4 4",
                                    "check -n 6 (1,3,5)",
                                    "check -n 6 (1,5,3)"}) {
            const QByteArray latex = table(command).out;
            QVERIFY2(latex.count("\\label{") == 1 && !labels.contains(labelOf(latex)), command);
            labels << labelOf(latex);
        }
        QCOMPARE(labelOf(table("list 18").out), "tab:morphisms-18");
        QCOMPARE(table("list 1-200 --threads 1").out, table("list 1-200 --threads 2").out);
    }

    void theUserSetsCaptionAndLabel() {
        for (const char* command :
             {"list 6", "list 1-200", "lifts 2.1.a1 6", "roots 6.1.a1", "count 6", "maps 7", "dessins 4 4",
              "show 6.3.a1", "tally 6 --by h", "conjecture 6 n>1", "verify 6", "evidence orders 6",
              "check -n 6 (1,3,5)"}) {
            const QByteArray latex =
                table(command, {"--caption", "5% of $a_1$ -- \\x", "--label", "t:A_1"}).out;
            QVERIFY2(latex.contains(R"(\caption{5\% of \$a\_1\$ -{}- \textbackslash{}x})"), command);
            QVERIFY2(latex.count("\\label{") == 1 && labelOf(latex) == "t:A_1", command);
        }
        for (const char* label : {"", "a b", "a}b", "a,b", "50%", "\\x", "č"}) {
            const Outcome run = table("list 6", {"--label", label});
            QVERIFY2(run.code == 2 && run.out.isEmpty() && run.err.contains("--label"), label);
        }
        QVERIFY(table("list 6", {"--caption", " "}).err.contains("--caption: it is empty"));
        for (const char* option : {"--caption", "--label"})
            QVERIFY(runSkew({"list", "6", option, "a"}).err.contains("apply to LaTeX only"));
    }

    void tablesFitThePage() {
        if (!hasPdflatex())
            QSKIP("pdflatex is not installed");
        QByteArray tables;
        for (const char* command :
             {"list 18", "list 729 --classes", "list 6561 --classes", "show 59049.39366.b172186884",
              "list 5 --where proper", "list 54 --classes --columns class,kind,cycle_type,prefix,cycles",
              "list 81 --classes --columns class,h,derived,beta,chain,power_function", "count 1-20,6561",
              R"(list 9 --columns "label,n/order,-order^2,kernel_order % 2 = 1,gcd(n,h),derived.order")",
              "tally 1-64 --by complexity,kind", "evidence orders 1-30", "verify 1-9", "maps 1-12",
              "dessins 9 27 --limit 20", "dessins 4-6 6 --counts"}) {
            const Outcome run = table(command);
            QVERIFY2(run.code == 0 && !run.err.contains("warning"), command + run.err);
            QVERIFY2(!run.out.contains("\\tiny") && !run.out.contains("\\scriptsize"), command);
            tables += run.out;
        }
        for (const char* documentClass : {"amsart", "article"}) {
            const QByteArray log = compiled(tables, documentClass);
            QVERIFY2(log.contains("Output written") && !log.contains("Overfull"), log.right(2000));
        }
    }

    void whatCannotFitIsSaid() {
        if (!hasPdflatex())
            QSKIP("pdflatex is not installed");
        const Outcome wide = table("list 729 --classes --columns default");
        QVERIFY2(wide.err.contains("cm wider than"), wide.err);
        QVERIFY(compiled(wide.out).contains("Overfull \\hbox"));
        const Outcome tall = table("list 2187 --where order=2 --columns label,cycles");
        QVERIFY2(tall.err.contains("column cycles is taller than a page"), tall.err);
        QVERIFY(compiled(tall.out).contains("Overfull \\vbox"));
    }
};

SKEW_TEST(LatexTest)

} // namespace skew::test

#include "latex_test.moc"
