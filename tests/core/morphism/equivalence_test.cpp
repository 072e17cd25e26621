#include "support/suite.hpp"

#include <skew/catalogue.hpp>
#include <skew/equivalence.hpp>

#include <QTest>

#include <map>
#include <numeric>

namespace skew::test {

class EquivalenceTest : public QObject {
    Q_OBJECT

    /// The images under x ↦ u⁻¹·φ^e(ux), from the definition.
    static std::vector<int> transformed(const Morphism& phi, Equivalence pair) {
        const int n = phi.n();
        std::vector<int> divided(n);
        for (int x = 0; x < n; ++x)
            divided[x * pair.u % n] = x;
        const std::vector<int> once = phi.images();
        std::vector<int> images(n);
        for (int x = 0; x < n; ++x) {
            int y = x * pair.u % n;
            for (int i = 0; i < pair.e; ++i)
                y = once[y];
            images[x] = divided[y];
        }
        return images;
    }

private slots:
    void findsTheLeastPairOfTheDefinition() {
        Catalogue catalogue;
        for (const int n : {1, 2, 6, 16, 18, 21, 27, 32}) {
            std::vector<Morphism> all;
            for (const MorphismClass& each : catalogue.classes(n))
                for (std::int64_t member = 1; member <= each.size; ++member)
                    all.push_back(catalogue.morphism({each.label, member}));
            for (const Morphism& phi : all) {
                std::map<std::vector<int>, Equivalence> least;
                for (int u = 1; u <= n; ++u)
                    for (int e = 1; e <= phi.order(); ++e)
                        if (std::gcd(u, n) == 1 && std::gcd(e, phi.order()) == 1)
                            least.try_emplace(transformed(phi, {u, e}), Equivalence{u, e});
                for (const Morphism& psi : all) {
                    const auto wanted = least.find(psi.images());
                    QVERIFY(findEquivalence(phi, psi) ==
                            (wanted == least.end() ? std::nullopt : std::optional(wanted->second)));
                }
            }
        }
        QVERIFY(!findEquivalence(Morphism::identity(3), Morphism::identity(4)));
    }

    void worksInALargeClass() {
        Catalogue catalogue;
        const Morphism phi = catalogue.morphism(parseLabel("2187.1458.b7").label);
        const Morphism psi = catalogue.morphism(parseLabel("2187.1458.b100000").label);
        QCOMPARE(transformed(phi, findEquivalence(phi, psi).value()), psi.images());
    }
};

SKEW_TEST(EquivalenceTest)

} // namespace skew::test

#include "equivalence_test.moc"
