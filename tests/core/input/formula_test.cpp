// Formulas for a map of Z_n. The values that they should have are worked out here by plain loops.
#include "core/input/results.hpp"
#include "expression/formula.hpp"
#include "support/suite.hpp"

#include <QRegularExpression>
#include <QTest>

namespace skew::test {

class FormulaTest : public QObject {
    Q_OBJECT
private slots:
    void isRead_data() {
        QTest::addColumn<int>("n");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected"); // with wildcards; results are joined by " / "
        const auto row = [](int n, const char* text, const char* expected) {
            QTest::newRow(text) << n << text << expected;
        };
        for (const char* text :
             {"x -> 2x + 3x^2", "x ↦ 2x + 3x²", "φ(x) = 3*x**2 − 7·x", "k -> 2 k + 3 k^2.",
              "$x \\mapsto 2x + 3x^{2}$", "x -> 5x + 6x(x-1)/2", "x -> 2x + (n/3)x^2 # a comment",
              "f: X -> 5X + 6binomial(X, 2)", "x -> 2x + if(3 | x, 0, 3)", "x -> 2x + 3(x^2 % 3)",
              "\"x -> 2x + 3x^2\" of order 6"})
            row(9, text, "9.6.b2");
        for (const char* text :
             {"x -> 2x + 3x^2 mod 9", "x -> 2x + 3x^2 % 9", "x -> 2x + 3x^2 (mod 9)", "Z_9: x -> 2x + 3x^2",
              "x -> 2x + 3x^2 where n = 9", "x -> 2x + 3x^2, n = 9", "n,phi\n9,x -> 2x + 3x^2\n"})
            row(0, text, "9.6.b2");
        for (const char* text : {"x -> x + 2z where 5^x*[z]_7 = 5*[x]_5 (mod 9)",
                                 "x ↦ x + 2·z, where 5^x·[z]_(5^2) ≡ 5·[x]_5 (mod 9)",
                                 "x -> x + 2z where 5[x]_5 = 5^x [z]_{25} mod 9 in Z_18",
                                 "x -> x + 2z where 5^x*[z]_7 - 5*[x]_5 = 0 (mod n/2)"})
            row(18, text, "18.9.b1");
        for (const char* text : {"\\xi \\mapsto 5\\,\\xi", "α ↦ 5α", "x -> 5.0x", "n -> -n",
                                 "x -> 600000005x", "x -> 5^-1*x", "x -> x*5"})
            row(6, text, "6.2.a1");
        row(6, "φ(x) = (1,3,5); φ(x) = [0,3,2,5,4,1]; φ(x) = 0 3 2 5 4 1", "6.3.a1 / 6.3.a1 / 6.3.a1");
        row(9, "[x -> x + x, x -> 2x + 3x^2]\nx -> x + 1; x -> x", "9.6.a1 / 9.6.b2 / not skew / 9.1.a1");

        row(9, "x -> x^2", "1:6 *no permutation of Z_9: x = 0 and x = 3 both give 0");
        row(6, "x -> 2x", "1:6 *no permutation of Z_6: x = 0 and x = 3 both give 0");
        row(9, "x -> x(x+1)/4", "1:6 *at x = 1 is no integer");
        row(9, "x -> x + 9/(x-3)^0 + 0/(x-3)", "1:6 *at x = 3 is no integer");
        row(100, "x -> x + 100(5^x/4 - 1/4) + if(x = 70, 1, 0)*5^x/4", "1:6 *at x = 70 is no integer");
        row(100, "x -> x + 100gcd(5^x, 2)", "1:6 5^x overflows at x = 28*");
        row(9, "x -> x + 3z where 3z = x (mod 9)", "1:6 *does not determine z at x = 0");
        row(9, "x -> x + 9z where z = x (mod 0)", "1:6 the modulus of z must be*");
        row(9, "x -> x + 3z where z = x", "1:24 the text ends too soon; z needs a congruence*");
        row(9, "x -> x + 3y", "1:11 the formula has no letter 'y'");
        row(9, "φ(x) = 2x + ", "1:12 the text ends too soon*");
        row(9, "x -> (x > 2)", "1:7 *is not a number*");
        row(9, "x -> [x]", "1:9 *write [k]_a for*");
        row(9, "x -> 2x + 3x^2 junk", "1:16 *junk*");
        row(18, "x -> 2x + 3x^2 % 9", "1:18 the text is about Z_9, but n is 18");
        row(9, "x -> x + 18/2x^0", "9.1.a1 [*divides by all of*");
        row(9, "x -> 2x + 3x^2 mod n; x -> 2x + 3x^2 (mod n); x -> 2x mod n; x -> 2x (mod n)",
            "9.6.b2 / 9.6.b2 / 9.6.a1 / 9.6.a1");
        row(9, "x -> 2x + 3x^2 mod n/3", "1:21 *unexpected*");
        row(9, "x -> 3", "1:6 the formula does not use x");
    }

    void isRead() {
        QFETCH(int, n);
        QFETCH(QString, text);
        QFETCH(QString, expected);
        const QString found =
            resultsOf(catalogue_, text.toStdString(), {.n = n > 0 ? std::optional(n) : std::nullopt})
                .join(" / ");
        const QString pattern = QRegularExpression::escape(expected).replace("\\*", ".*");
        QVERIFY2(QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(found).hasMatch(),
                 found.toUtf8());
    }

    /// If a sum were begun again for each x, it would have 5·10⁷ terms here.
    void largeValuesAreReduced() {
        constexpr int n = 10'000;
        std::vector<int> sums(n);
        for (int x = 1; x < n; ++x)
            sums[x] = (21 * sums[x - 1] + 1) % n;
        for (const char* text :
             {"sum(i = 0..x-1, 21^i)", "(21^x - 1)/20", "[x]_21", "21^x/20 - 1/20", "-(21^x - 1)/(-80/3)*4/3",
              "sum(i = 1..x, 1 + 20sum(j = 0..i-2, 21^j))", "z where 3z = 3[x]_21 (mod n)",
              "x + 20binomial(x, 2) + 400binomial(x, 3) + 8000binomial(x, 4) + 20^6*binomial(x, 7)"})
            QVERIFY2(valuesOf(text, n) == sums, text);
    }

    void binomialsAreReduced() {
        // Modulo a prime p, binomial(x, p) is ⌊x/p⌋ (Lucas). The second formula swaps the two digits of x.
        constexpr int p = 31;
        QCOMPARE(valuesOf("(binomial(x, 31) mod 31) + 31x", p * p), valuesOf("floor(x/31) + 31x", p * p));
    }

    void aSumMayEndAnywhere() {
        std::vector<int> expected(101);
        for (int x = 0; x < 101; ++x)
            expected[x] = (37 * x % 101) * 2 % 101;
        QCOMPARE(valuesOf("sum(i = -3..(37x mod n) - 7/2, 2)", 101), expected);
        for (int x = 0; x < 101; ++x)
            expected[x] = 3 * x % 101;
        QCOMPARE(valuesOf("sum(i = 1..3, x)", 101), expected);
        QCOMPARE(valuesOf("sum(i = x-1..x+1, i)", 101), expected);
    }

    void canBeCancelled() {
        std::stop_source source;
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 valuesOf("sum(i = 1..x, 21^(x-i))", 100'000, {source.get_token()}));
    }

private:
    static std::vector<int> valuesOf(std::string_view text, int n, const Control& control = {}) {
        std::vector<Message> notes;
        return expression::Formula::read(text, 0, "x", false).value().images(n, control, notes);
    }

    Catalogue catalogue_;
};

SKEW_TEST(FormulaTest)

} // namespace skew::test

#include "formula_test.moc"
