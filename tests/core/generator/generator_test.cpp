#include "core/every_morphism.hpp"
#include "core/oracle.hpp"
#include "generator/bounds.hpp"
#include "generator/generator.hpp"
#include "generator/sweep.hpp"
#include "support/suite.hpp"

#include <skew/definition.hpp>
#include <skew/range.hpp>

#include <QTest>

#include <numeric>
#include <tuple>

using namespace skew;
namespace oracle = skew::test::oracle;

class GeneratorTest : public QObject {
    Q_OBJECT

    static std::vector<std::pair<Morphism, std::int64_t>> classesBy(Generator& generator, int n) {
        std::vector<std::pair<Morphism, std::int64_t>> all;
        for (const Shape shape : generator.shapes(n))
            for (const FoundClass& found : generator.family(shape, {}))
                all.emplace_back(ClassOrbit(found.representative, {}).least({}), found.size);
        std::ranges::sort(all);
        return all;
    }

    const std::vector<Counts>& censusTo2000() {
        if (census_.empty()) {
            Catalogue().forEachCounts(parseModuli("1-2000"), [&](const Counts& counts) {
                census_.push_back(counts);
                return true;
            });
        }
        return census_;
    }

    std::vector<Counts> census_;

private slots:
    void findsWhatASearchFromTheDefinitionFinds() {
        Catalogue catalogue;
        for (int n = 1; n <= 18; ++n) {
            std::multiset<oracle::Table> generated;
            for (const Morphism& phi : test::everyMorphismOf(catalogue, n))
                generated.insert(phi.images());
            QVERIFY2(std::ranges::equal(generated, oracle::search(n)), qPrintable(QString::number(n)));
        }
    }

    void agreesWithThePublishedFormulasUpTo2000() {
        int formulas = 0;
        for (const Counts& counts : censusTo2000()) {
            const int n = counts.n;
            QCOMPARE(counts.automorphisms, oracle::eulerPhi(n));
            QCOMPARE(counts.total == counts.automorphisms, n == 4 || std::gcd(n, counts.automorphisms) == 1);
            bool oddPartSquareFree = true;
            for (int p = 3; p * p <= n; p += 2)
                oddPartSquareFree = oddPartSquareFree && n % (p * p) != 0;
            QCOMPARE(counts.nonPreserving == 0, oddPartSquareFree && n % 32 != 0);
            if (const auto published = oracle::publishedCount(n)) {
                QCOMPARE(counts.total, *published);
                ++formulas;
            }
        }
        QVERIFY(formulas > 800);
    }

    /// These totals are not published. They come from the prototype that made tests/data.
    void agreesWithThePrototypesTotalsUpTo2000() {
        Counts sum;
        for (const Counts& counts : censusTo2000()) {
            sum.total += counts.total;
            sum.classes += counts.classes;
        }
        QCOMPARE(sum.total, 7'530'610);
        QCOMPARE(sum.classes, 120'630);
    }

    void followsTheManualsExample() {
        Catalogue catalogue;
        const Morphism alpha = catalogue.morphism(parseLabel("9.6.b2").label);
        const Frame top = Frame::of(alpha);
        const Frame second = top.restrictedFrame(2);
        const Frame third = second.powerFrame(3);
        const Frame fourth = third.powerFrame(3);
        QCOMPARE(top.quotient, std::vector({0, 3, 2, 5, 4, 1}));
        QCOMPARE(top.power, std::vector({1, 5, 4, 2, 7, 8}));
        QCOMPARE(second.power, std::vector({1, 4, 7}));
        QCOMPARE(third.power, std::vector({1, 1, 1}));
        QCOMPARE(std::vector({top.oddIndex(), top.evenIndex(), second.oddIndex(), third.oddIndex(),
                              fourth.oddIndex(), fourth.evenIndex(), second.r, third.r, fourth.r}),
                 std::vector({1, 2, 3, 3, 1, 3, 9, 3, 1}));

        const Tower tower(alpha, {});
        QCOMPARE(tower.lifts(3, {}).storage(),
                 std::vector({0, 3, 8, 17, 16, 13, 6, 0, 9, 8, 5, 16, 1, 6, 0, 15, 8, 11, 16, 7, 6}));
        QCOMPARE(LocalFibre(tower, 3, {}).size(), 1);
        QVERIFY(!OrderBound(18, 6).mayExist(9, 1) && OrderBound(18, 6).mayLift(LiftBound(alpha)));
    }

    void shortCutsChangeNothing_data() {
        QTest::addColumn<bool>("bounds");
        QTest::addColumn<bool>("gluing");
        QTest::newRow("without bounds") << false << true;
        QTest::newRow("without gluing") << true << false;
        QTest::newRow("with neither") << false << false;
    }

    void shortCutsChangeNothing() {
        QFETCH(bool, bounds);
        QFETCH(bool, gluing);
        Generator tuned(1 << 26);
        Generator plain(1 << 26, {bounds, gluing});
        for (const int n : parseModuli("1-150,250,294,405,441,513"))
            QVERIFY2(classesBy(tuned, n) == classesBy(plain, n), qPrintable(QString::number(n)));
    }

    void aSweepCountsWhatIsListed() {
        Catalogue catalogue;
        for (const char* range : {"1", "2-6", "1-330", "486,512,539,1029,1250,1458"}) {
            const std::vector<int> moduli = parseModuli(range);
            std::vector<Counts> listed(moduli.size());
            std::ranges::transform(moduli, listed.begin(),
                                   [&](int n) { return countsOf(n, catalogue.classes(n)); });
            QVERIFY2(sweepCounts(moduli, 1, {}) == listed && sweepCounts(moduli, 3, {}) == listed, range);
        }
    }

    void forgettingChangesNothing() {
        Catalogue remembering;
        Catalogue forgetting({.cacheBytes = 0});
        for (const int n : {54, 64, 120, 147})
            QVERIFY(test::everyMorphismOf(remembering, n) == test::everyMorphismOf(forgetting, n));
    }

    void classesBeyondTheReferenceAreSkewAndOfTheStatedSize() {
        Catalogue catalogue;
        for (const int n : {1152, 1458, 2205}) {
            for (const MorphismClass& found : catalogue.classes(n)) {
                const auto verdict = testDefinition(found.first.images());
                QVERIFY(std::holds_alternative<Morphism>(verdict));
                const auto& phi = std::get<Morphism>(verdict);
                QCOMPARE(std::tuple(phi.order(), phi.complexity(), phi.autoOrder()),
                         std::tuple(found.label.order, found.first.complexity(), found.first.autoOrder()));
                QVERIFY(std::ranges::equal(phi.powerFunction(), found.first.powerFunction()));
                QCOMPARE(found.size, ClassOrbit(phi, {}).cosetCount() * oracle::eulerPhi(phi.order()));
            }
        }
    }
};

SKEW_TEST(GeneratorTest)
#include "generator_test.moc"
