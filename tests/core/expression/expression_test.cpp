// The language: what it accepts, what it refuses, and its values against an evaluator that shares no code
// with it and works from the lists of images.
#include "core/mistake.hpp"
#include "support/suite.hpp"

#include <skew/listings.hpp>

#include <QTest>

#include <numeric>
#include <random>

using namespace skew;

namespace naive {

/// A fraction; or missing, with the denominator 0. The texts are kept small, so that nothing overflows.
struct Value {
    std::int64_t top = 0;
    std::int64_t bottom = 1;
};

Value fraction(std::int64_t top, std::int64_t bottom) {
    const std::int64_t common = std::gcd(top, bottom) * (bottom < 0 ? -1 : 1);
    return bottom == 0 ? Value{0, 0} : Value{top / common, bottom / common};
}

struct Case {
    Label label;
    std::vector<int> images;
    int order = 1;
    int complexity = 0;
    const Case* derived = nullptr;
    const Case* beta = nullptr;
    std::int64_t p = 0;

    [[nodiscard]] int n() const { return static_cast<int>(images.size()); }
    [[nodiscard]] int at(std::int64_t x) const { return images[(x % n() + n()) % n()]; }

    [[nodiscard]] int power(std::int64_t x) const {
        int exponent = 1;
        for (int point = at(1); point != (at(x + 1) - at(x) + n()) % n(); point = at(point))
            ++exponent;
        return exponent;
    }
};

bool isPrime(std::int64_t x) {
    std::int64_t divisor = 2;
    while (divisor < x && x % divisor != 0)
        ++divisor;
    return divisor == x;
}

template <class Result>
struct Text {
    std::string text;
    std::function<Result(const Case&)> value;
};

class Writer {
public:
    explicit Writer(std::vector<Label> labels) : labels_(std::move(labels)) {}

    Text<Value> number(int depth) {
        if (depth == 0)
            return leaf();
        const Text<Value> a = number(depth - 1);
        const Text<Value> b = number(pick(depth));
        const auto both = [&](std::string text, bool ofIntegers, Value (*apply)(Value, Value)) {
            return Text<Value>{std::move(text), [=](const Case& c) {
                                   const Value x = a.value(c);
                                   const Value y = b.value(c);
                                   return x.bottom == 0 || y.bottom == 0 ||
                                                  (ofIntegers && x.bottom * y.bottom != 1)
                                              ? Value{0, 0}
                                              : apply(x, y);
                               }};
        };
        const auto infix = [&](const std::string& sign) { return '(' + a.text + sign + b.text + ')'; };
        const std::string pair = '(' + a.text + ", " + b.text + ')';
        switch (pick(9)) {
        case 0:
            return both(infix("+"), false, [](Value x, Value y) {
                return fraction(x.top * y.bottom + y.top * x.bottom, x.bottom * y.bottom);
            });
        case 1:
            return both(infix(" - "), false, [](Value x, Value y) {
                return fraction(x.top * y.bottom - y.top * x.bottom, x.bottom * y.bottom);
            });
        case 2:
            return both(infix(oneOf({"*", "·"})), false,
                        [](Value x, Value y) { return fraction(x.top * y.top, x.bottom * y.bottom); });
        case 3:
            return both(infix("/"), false,
                        [](Value x, Value y) { return fraction(x.top * y.bottom, x.bottom * y.top); });
        case 4:
            return both(infix(oneOf({" mod ", "%"})), true, [](Value x, Value y) {
                const std::int64_t m = std::abs(y.top);
                return m == 0 ? Value{0, 0} : Value{(x.top % m + m) % m};
            });
        case 5:
            return both("GCD" + pair, true, [](Value x, Value y) { return Value{std::gcd(x.top, y.top)}; });
        case 6:
            return both("lcm" + pair, true, [](Value x, Value y) { return Value{std::lcm(x.top, y.top)}; });
        case 7:
            return both("min" + pair, false,
                        [](Value x, Value y) { return x.top * y.bottom < y.top * x.bottom ? x : y; });
        default:
            break;
        }
        const bool isImage = pick(2) == 0;
        return {(isImage ? "image(" : "power(") + a.text + ')', [=](const Case& c) {
                    const Value x = a.value(c);
                    return x.bottom != 1 ? Value{0, 0} : Value{isImage ? c.at(x.top) : c.power(x.top)};
                }};
    }

    Text<bool> condition(int depth) {
        if (depth == 0)
            return pick(3) == 0 ? test() : relation();
        if (pick(8) == 0 && !namesPrime_)
            return overPrimes(depth);
        const Text<bool> a = condition(depth - 1);
        const Text<bool> b = condition(pick(depth));
        const auto both = [&](const std::string& sign, bool (*join)(bool, bool)) {
            return Text<bool>{'(' + a.text + sign + b.text + ')',
                              [=](const Case& c) { return join(a.value(c), b.value(c)); }};
        };
        switch (pick(5)) {
        case 0:
            return both(oneOf({" and ", " && ", " "}), [](bool x, bool y) { return x && y; });
        case 1:
            return both(oneOf({" or ", "||"}), [](bool x, bool y) { return x || y; });
        case 2:
            return both(oneOf({" implies ", " => "}), [](bool x, bool y) { return !x || y; });
        case 3:
            return both(" iff ", [](bool x, bool y) { return x == y; });
        default:
            return {"not " + a.text, [=](const Case& c) { return !a.value(c); }};
        }
    }

private:
    int pick(int count) { return static_cast<int>(random_() % count); }
    std::string oneOf(const std::vector<std::string>& words) {
        return words[pick(static_cast<int>(words.size()))];
    }

    /// The row itself, or where some labels lead.
    Text<const Case*> path() {
        Text<const Case*> path{"", [](const Case& c) { return &c; }};
        while (pick(4) == 0) {
            const bool isBeta = pick(2) == 0;
            path = {path.text + (isBeta ? "beta." : "derived."), [=](const Case& c) {
                        const Case* from = path.value(c);
                        return from == nullptr ? nullptr : isBeta ? from->beta : from->derived;
                    }};
        }
        return path;
    }

    Text<Value> leaf() {
        if (namesPrime_ && pick(3) == 0)
            return {"p", [](const Case& c) { return Value{c.p}; }};
        if (const int constant = pick(20); constant < 6)
            return {'(' + std::to_string(constant) + ')', [=](const Case&) { return Value{constant}; }};
        const std::vector<std::string> names{"n", "order", "complexity", "h"};
        const int column = pick(4);
        const auto to = path();
        return {to.text + names[column], [=](const Case& c) {
                    const Case* there = to.value(c);
                    return there == nullptr ? Value{0, 0}
                                            : Value{std::vector{there->n(), there->order, there->complexity,
                                                                there->at(1)}[column]};
                }};
    }

    Text<bool> relation() {
        const Text<Value> a = number(pick(3));
        const Text<Value> b = number(pick(2));
        const std::string sign = oneOf({"=", "!=", "<", "<=", ">", "≥", "|"});
        return {a.text + ' ' + sign + ' ' + b.text, [=](const Case& c) {
                    const Value x = a.value(c);
                    const Value y = b.value(c);
                    if (x.bottom == 0 || y.bottom == 0)
                        return sign == "!=";
                    if (sign == "|")
                        return x.bottom * y.bottom == 1 && (x.top == 0 ? y.top == 0 : y.top % x.top == 0);
                    const std::int64_t gap = x.top * y.bottom - y.top * x.bottom;
                    return gap < 0   ? sign == "!=" || sign[0] == '<'
                           : gap > 0 ? sign == "!=" || sign == ">" || sign == "≥"
                                     : sign == "=" || sign == "<=" || sign == "≥";
                }};
    }

    Text<bool> test() {
        const auto to = path();
        const Label label = labels_[pick(60)];
        const Text<Value> a = leaf();
        const int least = pick(6);
        switch (pick(5)) {
        case 0:
            return {to.text + "proper",
                    [=](const Case& c) { return to.value(c) != nullptr && to.value(c)->complexity > 1; }};
        case 1:
            return {to.text + "derived=" + label.text(), [=](const Case& c) {
                        return to.value(c) != nullptr && to.value(c)->derived->label == label;
                    }};
        case 2:
            return {to.text + "class != " + label.classLabel.text(), [=](const Case& c) {
                        return to.value(c) == nullptr || to.value(c)->label.classLabel != label.classLabel;
                    }};
        case 3:
            return {"is_prime(" + a.text + ')', [=](const Case& c) { return isPrime(a.value(c).top); }};
        default:
            return {a.text + '=' + std::to_string(least) + "-6,9", [=](const Case& c) {
                        const Value x = a.value(c);
                        return x.bottom == 1 && ((x.top >= least && x.top <= 6) || x.top == 9);
                    }};
        }
    }

    Text<bool> overPrimes(int depth) {
        const Text<Value> of = leaf();
        namesPrime_ = true;
        const Text<bool> body = condition(depth - 1);
        namesPrime_ = false;
        const bool all = pick(2) == 0;
        return {(all ? "all_primes(p | " : "any_prime(p divides ") + of.text + ", " + body.text + ')',
                [=](Case c) {
                    const std::int64_t x = of.value(c).top;
                    for (c.p = 2; c.p <= x; ++c.p) {
                        if (x % c.p == 0 && isPrime(c.p) && body.value(c) != all)
                            return !all;
                    }
                    return all && x != 0;
                }};
    }

    std::mt19937 random_{20260101};
    std::vector<Label> labels_;
    bool namesPrime_ = false;
};

} // namespace naive

class ExpressionTest : public QObject {
    Q_OBJECT

    Catalogue catalogue_;

    QString valueAt(const char* label, const QString& text) {
        Row row(catalogue_);
        row.moveTo(parseLabel(label).label);
        const Expression expression = Expression::parse(morphismSchema(), text.toStdString());
        return QString::fromStdString(cellText(expression.type(), expression.value(row)));
    }

private slots:
    void agreesWithANaiveEvaluator() {
        const std::vector<int> moduli = parseModuli("1-20,27");
        std::map<Label, naive::Case> cases;
        std::vector<Label> labels;
        forEachRow(catalogue_, Search{morphismSource(moduli)}, [&](Row& row) {
            const Morphism phi = row.cursor().morphism();
            naive::Case& added =
                cases[row.label()] = {row.label(), phi.images(), phi.order(), phi.complexity()};
            added.derived = &cases[catalogue_.label(phi.derived())];
            if (const auto beta = phi.reduction().beta)
                added.beta = &cases[catalogue_.label(*beta)];
            labels.push_back(row.label());
            return true;
        });
        naive::Writer writer(labels);
        int telling = 0;
        for (int round = 0; round < 400; ++round) {
            const auto [text, holds] = writer.condition(round % 4);
            std::vector<Label> found;
            forEachRow(catalogue_,
                       Search{morphismSource(moduli), Expression::condition(morphismSchema(), text)},
                       [&](Row& row) {
                           found.push_back(row.label());
                           return true;
                       });
            std::vector<Label> expected;
            for (const Label& label : labels) {
                if (holds(cases[label]))
                    expected.push_back(label);
            }
            QVERIFY2(found == expected, text.c_str());
            const std::string reading = Expression::condition(morphismSchema(), text).reading();
            QCOMPARE(Expression::condition(morphismSchema(), reading).reading(), reading);
            telling += !found.empty() && found.size() < labels.size() ? 1 : 0;
        }
        QVERIFY(telling > 250);
    }

    void computes_data() {
        QTest::addColumn<QString>("value");
        for (const auto& [text, value] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"7/2", "7/2"},
                 {"7/2 > 3", "true"},
                 {"7/2 = 3", "false"},
                 {"-2^2", "-4"},
                 {"2^3^2", "512"},
                 {"2**-2", "1/4"},
                 {"2·3²", "18"},
                 {"1 + 2*3 - 8/4", "5"},
                 {"10 - 3 - 2", "5"},
                 {"-7 mod 3", "2"},
                 {"1/0", ""},
                 {"gcd(1/2, 4)", ""},
                 {"1/0 != 1/0", "true"},
                 {"1/0 <= 1", "false"},
                 {"0 | 0", "true"},
                 {"totient(n)", "6"},
                 {"radical(360)", "30"},
                 {"valuation(n, 3)", "2"},
                 {"valuation(0, 3)", ""},
                 {"max(1, 7/2, 3)", "7/2"},
                 {"is_prime_power(1)", "false"},
                 {"is_prime_power(81)", "true"},
                 {"is_squarefree(n)", "false"},
                 {"is_squarefree(30)", "true"},
                 {"is_prime(2^61 - 1)", "true"},
                 {"is_prime(3215031751)", "false"},
                 {"totient(1000003*1000033)", "1000034000064"},
                 {"radical(2147483647^2)", "2147483647"},
                 {"(2^62 - 1)/2^62 < (2^62 - 2)/(2^62 - 1)", "false"},
                 {"order = 2-10", "true"},
                 {"order = n-9", "true"},
                 {"order = 18-h*3", "true"},
                 {"order = (18-9)", "true"},
                 {"order=6-", "true"},
                 {"order=10.. or h=1", "false"},
                 {"order=[1..100]", "true"},
                 {"3 <= complexity <= 4 < order", "true"},
                 {"false implies false implies false", "true"},
                 {"not false and false", "false"},
                 {"true or true and false", "true"},
                 {"false implies true iff false", "false"},
                 {"derived", "9.6.b2"},
                 {"derived = 18.9.b1'", "true"},
                 {"derived.derived.n", "6"},
                 {"Derived.Kind", "non-preserving"},
                 {"derived.image(1)", "5"},
                 {"image(19)", "3"},
                 {"kind = 'proper'", "true"},
                 {"kind=automorphisms", "false"},
                 {"kind = derived.kind", "true"},
                 {"class = label", "true"},
                 {"antibalanced = false", "true"},
                 {"derived.derived.derived.beta.order", ""},
                 {"n < 9 and 2^(n*n) > 1", "false"},
                 {"n = 2 mod 4", "true"},
                 {"n ≢ 2 (mod 4)", "false"},
                 {"n = 1,2 mod 4", "true"},
                 {"n ≡ ±2 (mod 5)", "true"},
                 {"n mod 4 = -2", "true"},
                 {"h = n mod 5", "true"},
                 {"h = -15", "true"},
                 {"derived.h = -4", "true"},
                 {"order - n = -9", "true"},
                 {"5^-1 mod n", "11"},
                 {"h^-1 mod n", ""},
                 {"7^(10^18) mod 1000003", "32502"},
                 {"2^2^n mod 1000", "416"},
                 {"(5^100 - 1)/4 mod n", "12"},
                 {"order in [3, 9]", "true"},
                 {"order not in (1, 2)", "true"},
                 {"h - n in {-15, 1/2}", "true"},
                 {"n/4 = 4..5", "true"},
                 {"n/4 in [4, 5]", "false"},
                 {"n = Z_18", "true"},
                 {"kind in [automorphism, non-preserving]", "true"},
                 {"2n + (n-1)(n+1)", "359"},
                 {"missing(beta)", "false"},
                 {"missing(1/0)", "true"},
                 {"if(proper, n/4, 1/0)", "9/2"},
                 {"abs(3 - n)", "15"},
                 {"floor(-n/4)", "-5"},
                 {"ceiling(n/4)", "5"},
                 {"binomial(n, 9)", "48620"},
                 {"sum(i = 1..n, i^2)", "2109"},
                 {"sum(i = 1..0, i)", "0"},
                 {"sum(x = 0..n-1, image(x))", "153"}})
            QTest::newRow(text) << value;
    }

    void computes() {
        QFETCH(QString, value);
        QCOMPARE(valueAt("18.9.b1", QString::fromUtf8(QTest::currentDataTag())), value);
        const std::string reading = Expression::parse(morphismSchema(), QTest::currentDataTag()).reading();
        QCOMPARE(valueAt("18.9.b1", QString::fromStdString(reading)), value);
    }

    void powersModuloAreRepeatedProducts() {
        for (int m = 1; m <= 20; ++m) {
            for (int base = -3; base <= m; ++base) {
                int inverse = 0;
                while (inverse < m && ((base * inverse - 1) % m) != 0)
                    ++inverse;
                int power = 1 % m;
                int ofInverse = 1 % m;
                for (int exponent = 1; exponent <= 70; ++exponent) {
                    power = (power * base % m + m) % m;
                    ofInverse = ofInverse * inverse % m;
                    const QString text = QString("(%1)^%3 mod %2").arg(base).arg(m);
                    QCOMPARE(valueAt("1.1.a1", text.arg(exponent)), QString::number(power));
                    QCOMPARE(valueAt("1.1.a1", text.arg(-exponent)), inverse < m && base != 0
                                                                         ? QString::number(ofInverse)
                                                                     : m == 1 ? "0"
                                                                              : "");
                }
            }
        }
    }

    void notesADoubtfulReadingAndNoOther() {
        const auto notes = [](const char* text) {
            return Expression::parse(morphismSchema(), text).notes().size();
        };
        for (const char* text :
             {"h = n mod 5", "h^2 = 1", "n + 1 mod 4", "n mod 2*h", "n/2h", "2^2n", "n = 1,200",
              "order - n = -4-0", "n = 3^1..9", "n mod 4 = 5", "n in [1, 3..9]"})
            QVERIFY2(notes(text) == 1, text);
        for (const char* text : {"n = 2 mod 4", "n mod 4 = 2", "h = 3*order mod n", "n - n mod 4",
                                 "1 < order | n", "n = 64,81,128", "h = -1", "gcd(12,100)"})
            QVERIFY2(notes(text) == 0, text);
    }

    void offersOnlyANameThatIsNear() {
        const auto parse = [](std::string_view text) { Expression::parse(morphismSchema(), text); };
        for (const char* text : {"sqrt(n)", "log(n)", "colour", "sigma(n)"})
            QVERIFY2(test::mistakeIn(text, parse).contains("unknown") &&
                         !test::mistakeIn(text, parse).contains("nearest"),
                     text);
    }

    void namesTheMistake_data() {
        QTest::addColumn<QString>("answer");
        QTest::newRow("complexty > 3")
            << "[complexty] unknown column 'complexty'; the nearest name is complexity.";
        QTest::newRow("derived.ordr = 3") << "[ordr] unknown column 'ordr'; the nearest name is order.";
        QTest::newRow("gdc(n, 2) = 1") << "[gdc] unknown function 'gdc'; the nearest name is gcd";
        QTest::newRow("order divide n") << "[divide] unknown column 'divide'; the nearest name is divides.";
        QTest::newRow("order + 1") << "[order + 1] 'order + 1' is not a condition";
        QTest::newRow("kind + 1 = 2") << "[kind] 'kind' is not a number";
        QTest::newRow("order = proper") << "[proper] 'proper' is not expected here";
        QTest::newRow("order.n = 1") << "[order] order names no other row";
        QTest::newRow("totient(n, 2) = 1") << "[totient(n, 2)] totient takes one argument";
        QTest::newRow("(order = 3") << "[] the text ends too soon; a closing bracket";
        QTest::newRow("order = 3)") << "[)] ')' is not expected here; no bracket is open";
        QTest::newRow("h(h-1) = 6") << "[h] h is not a function; write h*(…)";
        QTest::newRow("n = 6 | n = 8") << "[|] '|' is not expected here; | means 'divides'; write 'or'";
        QTest::newRow("n ≡ 2") << "[≡] '≡' is not expected here; a congruence needs its modulus";
        QTest::newRow("n = [2, 4]") << "[[2, 4]] after = a comma in brackets may mean";
        QTest::newRow("n = 1,000") << "[,] a comma separates two numbers";
        QTest::newRow("if(proper, 1) = 1") << "[if(proper, 1)] write if(CONDITION, A, B)";
        QTest::newRow("sum(n = 1..3, n) = 6") << "[n] 'n' is not expected here; write sum(";
        QTest::newRow("order < 2.5") << "[2.5] ";
        QTest::newRow("order=6- complexity>=3") << "[-] '-' is not expected here; write an open range";
        QTest::newRow("order=3; h=1") << "[;] ";
        QTest::newRow("h < 2^64") << "[2^64] the number 2^64 is too large";
        QTest::newRow("all_primes(n | 6, n > 2)") << "[n] 'n' is not expected here; write all_primes";
        QTest::newRow("all_primes(p | n, p > 2) and p = 3") << "[p] unknown column 'p'";
        QTest::newRow("derived = 9.6.b7'") << "[9.6.b7'] there is no 9.6.b7";
    }

    void namesTheMistake() {
        QFETCH(QString, answer);
        const auto parse = [&](std::string_view text) {
            Expression::condition(morphismSchema(), text).checkLabels(catalogue_);
        };
        QCOMPARE(test::mistakeIn(QTest::currentDataTag(), parse).left(answer.size()), answer);
    }

    void keepsToItsLimits() {
        const auto parse = [](std::string_view text) { Expression::condition(morphismSchema(), text); };
        for (const QString& deep : {QString("(").repeated(50'000), QString("not ").repeated(20'000),
                                    QString("-").repeated(50'000), QString("h+").repeated(20'000),
                                    QString("h^").repeated(20'000), QString("proper=>").repeated(9000),
                                    QString("derived.").repeated(9000), QString("min(1,").repeated(9000)})
            QVERIFY2(test::mistakeIn(deep + "h=1", parse).contains("at most 100 deep"),
                     qPrintable(deep.left(9)));
        QCOMPARE(test::mistakeIn(QString("(").repeated(90) + "h=1" + QString(")").repeated(90), parse), "");
        QCOMPARE(test::mistakeIn(QString("h!=1 ").repeated(5000), parse), "");
        QVERIFY(test::mistakeIn(QString("h!=1 ").repeated(50'000), parse).contains("at most 200000 bytes"));
    }

    void namesTheRowOfAnOverflow() {
        const auto evaluate = [&](std::string_view text) { valueAt("18.9.b1", QString::fromUtf8(text)); };
        QVERIFY(
            test::mistakeIn("1 + n^n > 0", evaluate).startsWith("[n^n] n^n overflows at label = 18.9.b1"));
    }

    void evaluatesWhatAClassSharesOnceAClass() {
        int calls = 0;
        Schema counting = *morphismSchema();
        counting.fields.push_back({"probe", Message("%1", ""), Message("%1", ""), Type::Integer,
                                   [&](Row&) { return Cell(++calls); }, false, true});
        const auto schema = std::make_shared<const Schema>(counting);
        for (const char* text : {"probe > 0", "probe + h > 0"}) {
            calls = 0;
            QCOMPARE(collect(catalogue_, {morphismSource({18}), Expression::condition(schema, text)}).size(),
                     30);
            QCOMPARE(calls, 8);
        }
    }

    void readsColumnsAndExpressions() {
        QStringList names;
        for (const Field& field :
             parseFields(classSchema(), "label, gcd(n, order),order=2,3, N,n , derived.kind"))
            names << QString::fromStdString(field.name);
        QCOMPARE(names, (QStringList{"class", "gcd(n, order)", "order=2,3", "n", "derived.kind"}));
        const Fields named = parseFields(classSchema(), "n/8 as p, order as \"size, in full\"");
        QCOMPARE(named.back().name, "size, in full");
        QCOMPARE(fieldText(named.front()), "n/8 as p");
        QCOMPARE(fieldReading(parseFields(classSchema(), "2n+1 as p").front()), "(2*n) + 1 as p");
        QVERIFY_THROWS_EXCEPTION(Error, parseFields(classSchema(), "n/8 as p, n/4 as p"));
    }

    void helpsWithTyping() {
        const auto offers = [](std::string_view text) {
            QStringList words;
            for (const auto& candidate : complete(*morphismSchema(), text, text.size()).candidates)
                words << QString::fromStdString(candidate.text);
            return words;
        };
        QCOMPARE(offers("order divi"), QStringList{"divides"});
        QCOMPARE(offers("is_prime(tot"), QStringList{"totient("});
        QCOMPARE(offers("derived.beta.ima"), QStringList{"image("});
        QCOMPARE(offers("order.n"), QStringList{});
        QCOMPARE(withCondition(morphismSchema(), "h=1 or h=3 or n=9", "order=6"),
                 "(h=1 or h=3 or n=9) order=6");
        QCOMPARE(withCondition(morphismSchema(), "order divides n 3<=order<=9", "order=6"),
                 "order divides n order=6");
        for (const ExpressionForm& form : expressionForms())
            QVERIFY2(collect(catalogue_,
                             {morphismSource({18}), Expression::condition(morphismSchema(), form.example)})
                             .size() > 0,
                     form.example.data());
    }
};

SKEW_TEST(ExpressionTest)
#include "expression_test.moc"
