#include "arithmetic/number.hpp"
#include "arithmetic/progression.hpp"
#include "arithmetic/scaling.hpp"
#include "core/oracle.hpp"
#include "support/suite.hpp"

#include <skew/limits.hpp>

#include <QTest>

#include <random>

using namespace skew;

class ArithmeticTest : public QObject {
    Q_OBJECT
private slots:
    void factorisationsAreWrittenAsPeopleDo() {
        QCOMPARE(factorisationText(1), "1");
        QCOMPARE(factorisationText(18), "2·3²");
        QCOMPARE(factorisationText(65536), "2¹⁶");
        QCOMPARE(divisors(18), (std::vector{1, 2, 3, 6, 9, 18}));
    }

    void theSieveAgreesWithTrialDivision() {
        for (int n = 1; n <= maxModulus; ++n)
            QVERIFY(std::ranges::equal(primePowers(n), factorise(n)));
    }

    void largeNumbersAreFactorised() {
        for (const int first : {999'000, 1009 * 1009 - 5, 1013 * 1013 * 971 - 5, 999'999'000}) {
            for (int n = first; n < first + 3000; ++n) {
                std::int64_t product = 1;
                std::vector<std::int64_t> primes;
                for (const auto& [p, exponent, power] : factorise(n)) {
                    QVERIFY(test::oracle::isPrime(p) && raised(Number{p}, exponent).numerator == power);
                    product *= power;
                    primes.push_back(p);
                }
                QVERIFY(product == n && std::ranges::is_sorted(primes) && primes == primeFactors(n));
            }
        }
        // These pass the test of Miller and Rabin for the first three primes, and for the first four.
        QVERIFY(!isPrime(25'326'001) && !isPrime(3'215'031'751));
    }

    void generatorsGiveTheUnitsThatAreOneModuloD() {
        for (int n = 2; n <= 200; ++n) {
            QCOMPARE(totient(n), test::oracle::eulerPhi(n));
            for (const int d : divisors(n)) {
                std::set<int> reached{1};
                for (const int generator : unitGenerators(n, d))
                    for (int x : std::set(reached))
                        while (reached.insert(x = x * generator % n).second) {
                        }
                std::set<int> expected;
                for (int x = 1; x < n; x += d)
                    if (std::gcd(x, n) == 1)
                        expected.insert(x);
                QCOMPARE(reached, expected);
            }
        }
    }

    void progressionsHoldExactlyTheSolutions() {
        std::mt19937 random(1);
        for (int round = 0; round < 3000; ++round) {
            const int n = 1 + static_cast<int>(random() % 72);
            const Modulus modulus(n);
            Progression progression(modulus, 1);
            std::vector<int> solutions(n);
            std::iota(solutions.begin(), solutions.end(), 0);
            for (int congruence = 0; congruence < 4; ++congruence) {
                const int a = static_cast<int>(random() % 200) - 100;
                const int b = static_cast<int>(random() % 200) - 100;
                std::erase_if(solutions, [&](int w) { return (a * w - b) % n != 0; });
                QCOMPARE(progression.require(a, b), !solutions.empty());
                if (solutions.empty())
                    break;
                QCOMPARE(progression.first(), solutions.front());
                QCOMPARE(n / progression.step(), std::ssize(solutions));
            }
        }
    }

    void residuesAgreeWithDivisionBesideMultiples() {
        for (int m = 1; m <= maxModulus; ++m) {
            const Modulus modulus(m);
            const std::int64_t far = std::int64_t{m} * ((std::int64_t{1} << 44) - 2);
            for (const int offset : {-1, 0, 1}) {
                for (const std::int64_t x : {-far, std::int64_t{0}, std::int64_t{m} * m, far})
                    QVERIFY(modulus.reduce(x + offset) == (offset + m) % m);
                for (const int x : {m, (INT32_MAX - 1) / m * m})
                    QVERIFY(modulus.quotient(x + offset) == (x + offset) / m);
            }
        }
    }

    void productsAreRightUpToTheLimit() {
        std::mt19937 random(2);
        for (const int n : {1, 2, 255, 65535, 65536, 65537, 99991, maxModulus}) {
            for (const int factor : {0, n / 2, n - 1, static_cast<int>(random() % n)}) {
                std::vector<int> vectorised(1003, n - 1);
                std::generate(vectorised.begin() + 1, vectorised.end(),
                              [&] { return static_cast<int>(random() % n); });
                std::vector<int> portable = vectorised;
                std::vector<int> expected = vectorised;
                for (int& x : expected) {
                    const auto product = static_cast<int>(std::int64_t{x} * factor % n);
                    QCOMPARE(Modulus(n).multiply(x, factor), product);
                    x = product;
                }
                scaleResidues(vectorised, factor, n);
                scaleResiduesPortably(portable, factor, n);
                QCOMPARE(vectorised, expected);
                QCOMPARE(portable, expected);
            }
        }
    }
};

SKEW_TEST(ArithmeticTest)
#include "arithmetic_test.moc"
