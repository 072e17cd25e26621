#include "core/mistake.hpp"
#include "support/suite.hpp"

#include <skew/arithmetic.hpp>
#include <skew/range.hpp>

#include <QTest>

#include <random>

class RangeTest : public QObject {
    Q_OBJECT

private slots:
    void readsEveryForm() {
        const std::vector<std::pair<std::string, std::vector<int>>> cases{
            {"25", {25}},
            {"2-4", {2, 3, 4}},
            {"2..4", {2, 3, 4}},
            {" 2 – 4 ", {2, 3, 4}},
            {"2^2*3", {12}},
            {"2 ^ 3 - 3^2", {8, 9}},
            {"9, 1-3,2", {1, 2, 3, 9}},
            {"10^5", {100'000}},
            {"Z_18, ℤ₁₉,C_{20},z21,Z/22Z,\\mathbb{Z}_{23}", {18, 19, 20, 21, 22, 23}},
            {"Z_{2^3}-Z_9", {8, 9}},
            {"n = 20", {20}},
            {"[ 1 .. 3 ]", {1, 2, 3}},
            {"2**5,3^{3},2\\cdot 3", {6, 27, 32}},
            {"1e3,1.20E+02", {120, 1000}},
            {"１８，２--３", {2, 3, 18}},
            {"1^99999999999999999999", {1}},
        };
        for (const auto& [text, moduli] : cases)
            QCOMPARE(skew::parseModuli(text), moduli);
        QCOMPARE(skew::parseRange("0-3,4,10^12"),
                 (std::vector<skew::Interval>{{0, 4}, {1'000'000'000'000, 1'000'000'000'000}}));
    }

    void namesTheMistake_data() {
        QTest::addColumn<QString>("answer");
        QTest::newRow("0") << "[0] n must be at least 1";
        QTest::newRow("-5") << "[-5] -5 is negative";
        QTest::newRow("ten") << "[ten] 'ten' is not expected here; write 25, 2-10";
        QTest::newRow("1,10-2") << "[10-2] the range from 10 to 2 is reversed; write 2-10";
        QTest::newRow("1-100001") << "[100001] n = 100001 is over the limit of 100000";
        QTest::newRow("18446744073709551617") << "[18446744073709551617] n = 18446744073709551617 is over";
        QTest::newRow("2^64") << "[2^64] n = 2^64 is over the limit";
        QTest::newRow("2^32*2^32") << "[2^32*2^32] n = 2^32*2^32 is over the limit";
        QTest::newRow("2-") << "[] a number is missing";
        QTest::newRow("2,,3") << "[,3] ',3' is not expected";
        QTest::newRow("1 000") << "[000] '000' is not expected";
        QTest::newRow("10,080") << "[,] a comma separates two numbers";
        QTest::newRow("2.5") << "[.5] '.5' is not expected";
        QTest::newRow("2-3-4") << "[-4]";
        QTest::newRow("Z_2^3") << "[^3]";
        QTest::newRow("Z_2×Z_4") << "[×Z_4]";
        QTest::newRow("S_3") << "[S_3]";
        QTest::newRow("[1,3..9]") << "[,] a comma in brackets";
        QTest::newRow("[1..9") << "[]";
        QTest::newRow("1.25e1") << "[.25e1]";
    }

    void namesTheMistake() {
        QFETCH(QString, answer);
        QCOMPARE(skew::test::mistakeIn(QTest::currentDataTag(), skew::parseModuli).left(answer.size()),
                 answer);
    }

    void onlyAFilterHasAnOpenEnd() {
        for (const char* text : {"6-", "6..", "7,6.."}) {
            const std::vector<skew::Interval> range = skew::parseRange(text);
            QVERIFY(range.size() == 1 && range[0].first == 6 && range[0].last > 1'000'000'000'000'000'000);
        }
    }

    void aGroupIsAnNButNoOtherNumber() {
        QCOMPARE(skew::parseModulus("C_{18}"), 18);
        QVERIFY_THROWS_EXCEPTION(skew::Error, skew::parseModulus("2-3"));
        QVERIFY_THROWS_EXCEPTION(skew::Error, skew::parseInteger("Z_18"));
    }

    void notesACommaThatMayGroupDigits() {
        for (const char* text : {"720,720", "735,134,400", "18, 100,172"})
            QVERIFY2(skew::rangeNote(text), text);
        QVERIFY(skew::rangeNote("1-1,200").value_or(skew::Message("")).text().ends_with("1200 if it is one"));
        for (const char* text :
             {"1-1, 200", "100,200", "64,81,128", "81,243,729", "729,243,256,128", "1,20", "1,2000"})
            QVERIFY(!skew::rangeNote(text));
    }

    void readsWhatWeWrite() {
        std::mt19937 random(1);
        for (int round = 1; round <= 300; ++round) {
            std::vector<int> values{1};
            while (random() % 20 != 0)
                values.push_back(values.back() + 1 + static_cast<int>(random() % 2));
            QCOMPARE(skew::parseModuli(skew::rangeText(values)), values);
            QCOMPARE(skew::parseInteger(skew::factorisationText(round * 256)), round * 256);
        }
    }
};

SKEW_TEST(RangeTest)
#include "range_test.moc"
