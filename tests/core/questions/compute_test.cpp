// Each operation against the same one on lists of images, judged by the definition.
#include "core/input/results.hpp"
#include "support/suite.hpp"

#include <skew/arithmetic.hpp>
#include <skew/definition.hpp>
#include <skew/internal/compute.hpp>

#include <QTest>

namespace skew::test {

class ComputeTest : public QObject {
    Q_OBJECT
private slots:
    void powersAndConjugates() {
        for (const int n : {1, 8, 9, 18, 20}) {
            for (const Morphism& phi : everyMorphism(catalogue_, n)) {
                std::vector<int> power = mapOf(n, [](int x) { return x; });
                for (int e = 0; e <= phi.order(); ++e) {
                    QCOMPARE(computed("power", phi, e), ifSkew(power));
                    QCOMPARE(computed("power", phi, e - 3 * phi.order()), ifSkew(power));
                    power = mapOf(n, [&](int x) { return phi(power[x]); });
                }
                const std::vector<int> mirror = mapOf(n, [&](int x) { return (n - phi(-x)) % n; });
                QCOMPARE(computed("conjugate", phi, -1), mirror);
            }
        }
    }

    void quotientsAndRestrictions() {
        for (const int n : {12, 18, 20, 32}) {
            for (const Morphism& phi : everyMorphism(catalogue_, n)) {
                for (const int m : divisors(n)) {
                    bool isDefined = true;
                    bool preserves = true;
                    for (int x = 0; x < n; ++x) {
                        isDefined = isDefined && phi(x) % m == phi(x % m) % m;
                        preserves = preserves && phi(m * x) % m == 0;
                    }
                    QCOMPARE(computed("quotient", phi, m),
                             mapOf(isDefined ? m : 0, [&](int x) { return phi(x) % m; }));
                    QCOMPARE(computed("restriction", phi, m),
                             mapOf(preserves ? n / m : 0, [&](int x) { return phi(m * x) / m; }));
                }
            }
        }
    }

    void products() {
        int refused = 0;
        for (const auto& sizes : {std::pair{1, 1}, {1, 6}, {6, 7}, {8, 9}, {9, 10}, {7, 18}, {5, 16}}) {
            const int m = sizes.first;
            const int n = sizes.second;
            for (const Morphism& phi : everyMorphism(catalogue_, m)) {
                for (const Morphism& psi : everyMorphism(catalogue_, n)) {
                    const std::vector<int> expected = ifSkew(mapOf(m * n, [&](int x) {
                        int y = phi(x);
                        while (y % n != psi(x))
                            y += m;
                        return y;
                    }));
                    QCOMPARE(computed("product", phi, catalogue_.label(psi).text()), expected);
                    refused += expected.empty() ? 1 : 0;
                }
            }
        }
        QVERIFY(refused > 50);
    }

    void saysWhy() {
        const auto reason = [&](const char* operation, const char* label,
                                std::optional<std::string_view> argument) {
            try {
                return std::get<Message>(compute(catalogue_, operation, label, argument)).text();
            } catch (const Error& error) {
                return "error: " + error.message().text();
            }
        };
        QCOMPARE(reason("power", "9.6.b1", "3"), "the power 3 of 9.6.b1 is not skew: the derived morphism "
                                                 "takes 3 to 5, so it does not preserve <3>");
        QCOMPARE(reason("quotient", "6.3.a1", "3"),
                 "6.3.a1 is not defined modulo 3: it takes 0 to 0, but 3 to 5");
        QCOMPARE(reason("restriction", "6.3.a1", "3"), "6.3.a1 does not preserve <3>: it takes 3 to 5");
        QCOMPARE(reason("product", "7.3.a1", "6.3.a1"), "7.3.a1 × 6.3.a1 is not skew: 6.3.a1 has π(1) = 2, "
                                                        "which is not 1 modulo 3, the gcd of the two orders");
        QCOMPARE(reason("product", "4.1.a1", "6.3.a1"),
                 "error: Z_4 × Z_6 is not cyclic, as 4 and 6 are not coprime");
        QCOMPARE(reason("quotient", "6.3.a1", "0"), "error: 0 is not a positive divisor of n = 6");
        QCOMPARE(reason("conjugate", "6.3.a1", "-9"), "error: -9 is not a unit modulo 6");
        QCOMPARE(reason("power", "6.3.a1", {}), "error: power takes two arguments");
        QCOMPARE(reason("inverse", "6.3.a1", "2"), "error: inverse takes one argument");
        QVERIFY(reason("root", "6.3.a1", "2").starts_with("error: there is no operation 'root'"));
    }

private:
    static std::vector<int> mapOf(int n, const std::function<int(int)>& image) {
        std::vector<int> images(n);
        for (int x = 0; x < n; ++x)
            images[x] = image(x);
        return images;
    }

    /// Here and below, no images stand for a result that is not skew.
    static std::vector<int> ifSkew(const std::vector<int>& images) {
        return std::holds_alternative<Morphism>(testDefinition(images)) ? images : std::vector<int>();
    }

    std::vector<int> computed(const char* operation, const Morphism& phi, const std::string& argument) {
        const Computed result = compute(catalogue_, operation, catalogue_.label(phi).text(), argument);
        const Label* label = std::get_if<Label>(&result);
        return label != nullptr ? catalogue_.morphism(*label).images() : std::vector<int>();
    }

    std::vector<int> computed(const char* operation, const Morphism& phi, int argument) {
        return computed(operation, phi, std::to_string(argument));
    }

    Catalogue catalogue_;
};

SKEW_TEST(ComputeTest)

} // namespace skew::test

#include "compute_test.moc"
