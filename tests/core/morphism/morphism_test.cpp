// Each operation on a morphism against the same operation on its whole table.
#include "core/every_morphism.hpp"
#include "core/oracle.hpp"
#include "support/suite.hpp"

#include <skew/error.hpp>

#include <QTest>

#include <numeric>

using namespace skew;
namespace oracle = skew::test::oracle;

class MorphismTest : public QObject {
    Q_OBJECT

    std::vector<Morphism> all_;

    /// Whether the value is the skew morphism with this table, in every invariant that it holds.
    static bool describes(const Morphism& phi, const oracle::Table& table) {
        const int n = static_cast<int>(table.size());
        const std::optional<oracle::Table> pi = oracle::powerFunction(table);
        if (!pi || phi.images() != table || phi.order() != std::ssize(oracle::powers(table)))
            return false;
        for (int x = -n; x < 2 * n; ++x)
            if (phi(x) != table[(x + n) % n] || phi.powerAt(x) != (*pi)[(x + n) % n])
                return false;
        int complexity = 0;
        oracle::Table last = table;
        for (; !std::ranges::is_sorted(last); ++complexity)
            last = oracle::derived(last);
        return phi.kernelOrder() == std::ranges::count(*pi, 1) && phi.complexity() == complexity &&
               phi.autoOrder() == std::ssize(last);
    }

    static bool describes(const std::optional<Morphism>& phi, const std::optional<oracle::Table>& table) {
        return phi && table ? describes(*phi, *table) : !phi && !table;
    }

private slots:
    void initTestCase() {
        Catalogue catalogue;
        for (const int n : {1, 2, 3, 4, 6, 8, 9, 12, 16, 18, 20, 21, 24, 27, 32, 36})
            for (const Morphism& phi : test::everyMorphismOf(catalogue, n))
                all_.push_back(phi);
    }

    void invariantsAndDerivedMorphisms() {
        for (const Morphism& phi : all_) {
            QVERIFY(describes(phi, phi.images()));
            QVERIFY(describes(phi.derived(), oracle::derived(phi.images())));
            QCOMPARE(std::ssize(phi.chain()), phi.complexity() + 1);
            QVERIFY(phi.chain().back() == Morphism::identity(phi.autoOrder()));
        }
    }

    void powersAreGivenExactlyWhenSkew() {
        for (const Morphism& phi : all_) {
            const std::vector<oracle::Table> powers = oracle::powers(phi.images());
            for (int e = -1; e <= phi.order(); ++e) {
                const oracle::Table& table = powers[(e + phi.order()) % phi.order()];
                QVERIFY(describes(phi.power(e),
                                  oracle::powerFunction(table) ? std::optional(table) : std::nullopt));
            }
        }
    }

    void restrictionsAndQuotientsAreGivenExactlyWhenDefined() {
        for (const Morphism& phi : all_) {
            for (int m = 0; m <= phi.n() + 1; ++m) {
                std::optional<oracle::Table> restricted;
                std::optional<oracle::Table> quotient;
                if (m > 0 && phi.n() % m == 0) {
                    restricted.emplace();
                    quotient.emplace(m);
                }
                for (int x = 0; x < phi.n(); ++x) {
                    if (restricted && x % m == 0)
                        phi(x) % m == 0 ? restricted->push_back(phi(x) / m) : restricted.reset();
                    if (quotient && x < m)
                        (*quotient)[x] = phi(x) % m;
                    if (quotient && (*quotient)[x % m] != phi(x) % m)
                        quotient.reset();
                }
                QVERIFY(describes(phi.restriction(m), restricted));
                QVERIFY(describes(phi.modulo(m), quotient));
            }
        }
    }

    void conjugates() {
        for (const Morphism& phi : all_) {
            for (const int u : {-1, 5, 7}) {
                if (std::gcd(u, phi.n()) != 1) {
                    QVERIFY_THROWS_EXCEPTION(Error, (void)phi.conjugate(u));
                    continue;
                }
                const Morphism psi = phi.conjugate(u);
                QVERIFY(describes(psi, psi.images()));
                for (int x = 0; x < phi.n(); ++x)
                    QCOMPARE((u * psi(x) - phi(u * x)) % phi.n(), 0);
            }
        }
    }

    void comparesByImageLists() {
        for (const Morphism& a : all_)
            for (const Morphism& b : all_)
                if (a.n() == b.n()) {
                    QVERIFY((a <=> b) == (a.images() <=> b.images()));
                    QCOMPARE(a == b, a.images() == b.images());
                }
    }

    void cyclesOfAKnownMorphism() {
        const Morphism phi = Catalogue().morphism(parseLabel("18.6.b1").label);
        QCOMPARE(phi.cycles(), (std::vector<std::vector<int>>{
                                   {1, 5, 13, 11, 7, 17}, {2, 16, 8, 10, 14, 4}, {3, 15}, {6, 12}}));
        QCOMPARE(phi.cycleType(), (std::vector<CycleCount>{{1, 2}, {2, 2}, {6, 2}}));
        QCOMPARE(phi.orbit(15), (std::vector{15, 3}));
        QCOMPARE(phi.kernelMultiplier(), 5);
    }

    void refusesWhatIsNoMorphism() {
        QVERIFY_THROWS_EXCEPTION(Error, Morphism::identity(0));
        QVERIFY_THROWS_EXCEPTION(Error, Morphism::identity(100'001));
        QVERIFY_THROWS_EXCEPTION(Error, Morphism::multiplication(6, 3));
        QVERIFY(describes(Morphism::multiplication(5, -2), {0, 3, 1, 4, 2}));
        QVERIFY(Morphism::multiplication(1, 0) == Morphism::identity(1));
    }
};

SKEW_TEST(MorphismTest)
#include "morphism_test.moc"
