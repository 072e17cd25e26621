#include "support/suite.hpp"

#include <skew/typeset.hpp>

#include <QTest>

using namespace skew;

class TypesetTest : public QObject {
    Q_OBJECT

    static QString set(const char* text, Markup markup) {
        return QString::fromStdString(typeset(text, markup));
    }
    static QString latex(const char* text) { return QString::fromStdString(latexText(text, "x")); }

private slots:
    void digitsGoUpAndDownAndBack() {
        QCOMPARE(superscript(1234567890), "¹²³⁴⁵⁶⁷⁸⁹⁰");
        QCOMPARE(subscript(1234567890), "₁₂₃₄₅₆₇₈₉₀");
        QCOMPARE(scriptDigit(U'²', Script::Raised), 2);
        QCOMPARE(scriptDigit(U'₉', Script::Lowered), 9);
        QVERIFY(!scriptDigit(U'²', Script::Lowered) && !scriptDigit('2', Script::Raised));
    }

    void plainFormulasBecomeUnicode() {
        QCOMPARE(set("2^10*3*p^2*m", Markup::Unicode), "2¹⁰·3·p²·m");
        QCOMPARE(set("φ^2 of Z_18, φ^m of Z_n", Markup::Unicode), "φ² of ℤ₁₈, φ^m of Z_n");
        QCOMPARE(set("K_7, C_12, {3,6}_14, OK_1", Markup::Unicode), "K₇, C₁₂, {3,6}₁₄, OK_1");
        QCOMPARE(set("^2 kernel_order XYZ_1 ab*c 2^", Markup::Unicode), "^2 kernel_order XYZ_1 ab*c 2^");
    }

    void plainFormulasBecomeRichText() {
        QCOMPARE(set("φ^m(x) on Z_(n/m), π_α", Markup::RichText),
                 "φ<sup>m</sup>(x) on ℤ<sub>n/m</sub>, π<sub>α</sub>");
        QCOMPARE(set("Z_(p^e), φ^π(a)(b), φ′^i", Markup::RichText),
                 "ℤ<sub>pᵉ</sub>, φ<sup>π(a)</sup>(b), φ′<sup>i</sup>");
        QCOMPARE(set("so h ≡ 1 (mod 3) here", Markup::RichText).replace(u'\u00A0', u'~'),
                 "so h~≡~1~(mod~3) here");
        QCOMPARE(set("“<b>Z_6*2^3” Z_(<i>)", Markup::RichText), "“&lt;b&gt;Z_6*2^3” Z_(&lt;i&gt;)");
    }

    void unicodeBecomesLatex() {
        QCOMPARE(latex("ℤ₁₈, order 9"), R"($\mathbb{Z}_{18}$, order 9)");
        QCOMPARE(latex("β = φ¹²"), R"($\beta = \varphi^{12}$)");
        QCOMPARE(latex("φ′ on 1 + ⟨2⟩"), R"($\varphi'$ on $1 + \langle2\rangle$)");
        QCOMPARE(latex("x → φ(x), ⟨x⟩"), R"($x \to \varphi(x)$, $\langle x\rangle$)");
        QCOMPARE(latex("2·3² 64.2.x1 (5)"), R"($2\cdot3^{2}$ 64.2.x1 (5))");
        QCOMPARE(latex("²₁²′"), R"($^{2}{}_{1}{}^{2}{}'$)");
        QCOMPARE(latex("5% \\a_b^2"), R"(5\% \textbackslash{}a\_b\textasciicircum{}2)");
    }
};

SKEW_TEST(TypesetTest)
#include "typeset_test.moc"
