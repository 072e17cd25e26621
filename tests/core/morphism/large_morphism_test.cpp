// Morphisms of groups above maxModulus, against reference data, the definition, and the small morphisms.
#include "construct/from_images.hpp"
#include "construct/premises.hpp"
#include "core/every_morphism.hpp"
#include "morphism/builder.hpp"
#include "morphism/direct_product.hpp"
#include "support/suite.hpp"

#include <skew/equivalence.hpp>
#include <skew/internal/facts.hpp>
#include <skew/internal/morphism_set.hpp>
#include <skew/internal/names.hpp>
#include <skew/invariants.hpp>
#include <skew/listings.hpp>
#include <skew/notation.hpp>

#include <QTest>

#include <map>
#include <numeric>
#include <random>

using namespace skew;

class LargeMorphismTest : public QObject {
    Q_OBJECT

    static constexpr const char* deepest = "S387420489.132917411.144834187"; // of complexity 35

    Catalogue catalogue_;
    std::mt19937_64 random_{25};

    int below(int bound) { return static_cast<int>(random_() % static_cast<unsigned>(bound)); }

    Morphism named(std::string_view name) { return catalogue_.morphism(parseLabel(name).label); }

    std::string cellOf(std::string_view name, std::string_view column) {
        Row row(catalogue_);
        row.moveTo(parseLabel(name).label);
        const Field field = parseFields(morphismSchema(), column).at(0);
        return cellText(field.type, field.value(row));
    }

    /// With a large N as often as not, and proper where a few tries find such a one.
    Morphism randomMorphismOf(int n) {
        const std::vector<int> all = divisors(n);
        for (int tries = 0;; ++tries) {
            const int size = n / all[below(1 + below(static_cast<int>(all.size())))];
            int radical = 1;
            for (const PrimePower& factor : factorise(size))
                radical *= factor.prime;
            const int near = radical * below(size / radical);
            const int twist = tries > 200 ? 1 : below(2) == 0 ? near + 1 : near + radical - 1;
            if (const auto phi = ClosedForm::fromTriple({n, size, twist, 1 + below(size)}))
                return phi->morphism();
        }
    }

    int randomUnit(int n) {
        int u = 1 + below(n);
        while (std::gcd(u, n) != 1)
            ++u;
        return u;
    }

    /// φ^j(x).
    static int iterated(const Morphism& phi, int j, int x) { return ClosedForm(phi).image(x, j); }

private slots:
    void columnsMatchTheReference() {
        const QByteArrayList lines =
            test::readFile(test::dataPath("morphisms-to-1e9.csv")).trimmed().split('\n');
        const QByteArrayList columns = lines.front().split(',');
        QVERIFY(lines.size() > 10);
        for (const QByteArray& line : lines.mid(1)) {
            const QByteArrayList cells = line.split(',');
            const std::string name = cells[0].toStdString();
            for (int i = 0; i < columns.size(); ++i)
                QCOMPARE(cellOf(name, columns[i].toStdString()), cells[i].toStdString());
            QCOMPARE(cellOf(name, "label"), name);
            QCOMPARE(catalogue_.label(named(name)).text(), name);
        }
    }

    void randomMorphismsNearTheLimitMeetTheDefinition() {
        int nonPreserving = 0;
        for (const int n : {1'000'000'000, 999'999'999, 999'999'937, 999'950'884, 997'920'000, 918'330'048,
                            774'840'978, 735'134'400, 536'870'912, 564'950'498}) {
            for (int round = 0; round < 12; ++round) {
                const Morphism phi = randomMorphismOf(n);
                nonPreserving += phi.kind() == Kind::NonPreserving ? 1 : 0;
                const Morphism alpha = phi.derived();
                QCOMPARE(alpha.n(), phi.order());
                QCOMPARE(alpha.order(), phi.kernelIndex());
                QVERIFY(construct(n, phi(1), alpha, phi.reduction().beta).morphism == phi);
                QCOMPARE(std::ssize(phi.chain()), phi.complexity() + 1);
                for (int point = 0; point < 5; ++point) {
                    const int x = point == 0 ? n - 1 : below(n);
                    const int y = below(n);
                    const int j = below(phi.order());
                    QCOMPARE(phi(x + y), (phi(x) + iterated(phi, phi.powerAt(x), y)) % n);
                    QCOMPARE(iterated(phi, j + 1, x), phi(iterated(phi, j, x)));
                    QCOMPARE(iterated(phi, 1, x), phi(x));
                    QCOMPARE(alpha(j + 1), (alpha(j) + phi.powerAt(iterated(phi, j, 1))) % alpha.n());
                }
                const Morphism psi = phi.power(randomUnit(phi.order()))->conjugate(randomUnit(n));
                const auto [u, e] = findEquivalence(phi, psi).value();
                const std::int64_t x = below(n);
                QCOMPARE(std::int64_t{u} * psi(static_cast<int>(x)) % n,
                         iterated(phi, e, static_cast<int>(u * x % n)));
                QCOMPARE(psi.cycleType(), phi.cycleType());
            }
        }
        QVERIFY(nonPreserving > 30);
    }

    void smallMorphismsAnswerAlikeFromTheirParameters() {
        for (const int n : {1, 2, 9, 18, 32, 40, 54, 63, 100}) {
            for (const Morphism& phi : test::everyMorphismOf(catalogue_, n)) {
                const ClosedForm form(phi);
                const Morphism held = MorphismBuilder::holding(form);
                QVERIFY(std::ranges::equal(held.prefix(), phi.prefix()));
                QVERIFY(std::ranges::equal(held.powerFunction(), phi.powerFunction()));
                QCOMPARE(held.kernelMultiplier(), phi.kernelMultiplier());
                QCOMPARE(held.autoOrder(), phi.autoOrder());
                QCOMPARE(held.cycleType(), phi.cycleType());
                QCOMPARE(form.fixedPoints(), fixedPoints(phi));
                QVERIFY(held.reduction().beta == phi.reduction().beta);
                QVERIFY(held.conjugate(-1) == phi.conjugate(-1));
                const std::vector<int> orbit = phi.orbit();
                for (int x = 0; x < n; ++x) {
                    QCOMPARE(form.placeInOrbit(x).value_or(phi.order()),
                             std::ranges::find(orbit, x) - orbit.begin());
                }
                for (const int m : divisors(n))
                    QCOMPARE(held.orbit(m), phi.orbit(m));
            }
        }
    }

    /// Times an identity, a small morphism becomes a large one whose answers are known.
    void productsWithAnIdentityAnswerAsTheirFactor() {
        constexpr int prime = 99'991;
        for (const int n : {18, 21, 32}) {
            const std::vector<Morphism> all = test::everyMorphismOf(catalogue_, n);
            std::vector<Morphism> large;
            for (const Morphism& phi : all) {
                large.push_back(directProduct(phi, Morphism::identity(prime)).value());
                QVERIFY(large.back().modulo(n) == phi);
                QCOMPARE(isAntibalanced(large.back()), isAntibalanced(phi));
                QCOMPARE(fixedPoints(large.back()), prime * fixedPoints(phi));
                QCOMPARE(autoIndex(large.back()), autoIndex(phi));
                QCOMPARE(periodicity(large.back()), periodicity(phi));
            }
            for (std::size_t i = 0; i < all.size(); ++i) {
                for (std::size_t j = 0; j < all.size(); ++j) {
                    QVERIFY(findEquivalence(large[i], large[j]) == findEquivalence(all[i], all[j]));
                    QCOMPARE(large[i] == large[j], i == j);
                    int x = 1;
                    while (x < n && large[i](x) == large[j](x))
                        ++x;
                    QVERIFY((large[i] <=> large[j]) == (large[i](x) <=> large[j](x)));
                }
            }
        }
    }

    void threeImagesDecideATripleAsThePaperDoes() {
        int built = 0;
        for (const int n : {16, 18, 25, 27}) {
            std::vector<Morphism> small;
            for (int m = 1; m <= n; ++m)
                std::ranges::copy(test::everyMorphismOf(catalogue_, m), std::back_inserter(small));
            for (const Morphism& phi : test::everyMorphismOf(catalogue_, n)) {
                const auto [h, alpha, beta] = phi.reduction();
                if (!beta)
                    continue;
                // The true triple, and others that differ from it in one or two places.
                for (const Morphism& other :
                     {*beta, beta->conjugate(-1), small[below(static_cast<int>(small.size()))]}) {
                    for (const int image : {h, (h + alpha.order()) % n, below(n)}) {
                        const Construction paper = construct(n, image, alpha, other);
                        if (!allHold(paper.premises))
                            continue;
                        const auto found = constructFromImages(n, image, alpha, other);
                        const auto* psi = std::get_if<Morphism>(&found);
                        QVERIFY(psi != nullptr ? paper.morphism == *psi : !paper.morphism);
                        built += psi != nullptr ? 1 : 0;
                    }
                }
            }
        }
        QVERIFY(built > 100);
    }

    void invariantsMatchThePermutationJustPastTheLimit() {
        for (const int n : {100'172, 100'800, 118'098}) {
            const Morphism phi = randomMorphismOf(n);
            std::vector<bool> seen(n);
            std::map<int, int> counts;
            bool reachesMinusOne = false;
            for (int least = 0; least < n; ++least) {
                int length = 0;
                for (int x = least; !seen[x]; x = phi(x), ++length) {
                    seen[x] = true;
                    reachesMinusOne = reachesMinusOne || (least == 1 && x == n - 1);
                }
                ++counts[length];
            }
            counts.erase(0);
            std::vector<CycleCount> type;
            type.reserve(counts.size());
            for (const auto& [length, count] : counts)
                type.push_back({length, count});
            QCOMPARE(phi.cycleType(), type);
            QCOMPARE(!whyNoMap(phi), reachesMinusOne);
        }
    }

    void longListsAreRefusedAndShortOnesGiven() {
        const Morphism phi = named(deepest);
        QVERIFY_THROWS_EXCEPTION(Error, (void)phi.prefix());
        QVERIFY_THROWS_EXCEPTION(Error, (void)phi.powerFunction());
        QVERIFY_THROWS_EXCEPTION(Error, (void)phi.orbit());
        QVERIFY_THROWS_EXCEPTION(Error, (void)phi.cycles());
        for (const Notation notation :
             {Notation::Cycles, Notation::Images, Notation::Gap, Notation::GapGroup})
            QVERIFY_THROWS_EXCEPTION(Error, morphismText(phi, notation));
        QCOMPARE(cellOf("S100172.14585.633", "prefix"), "[14585,30434]");
        QCOMPARE(cellOf("S1000003.1000002.1", "orbit"), "[1,1000002]");

        const Morphism negation = named("S1000003.1000002.1");
        QVERIFY(!whyNoMap(negation));
        QVERIFY_THROWS_EXCEPTION(Error, mapGroupText(negation));
        QVERIFY_THROWS_EXCEPTION(Error, mapOf(catalogue_, catalogue_.label(negation)));
        QVERIFY_THROWS_EXCEPTION(Error, whyNoPair(negation, negation));
    }

    void everyColumnAnswersOrRefuses() {
        std::string empty;
        std::string refused;
        for (const Field& field : morphismSchema()->fields) {
            try {
                empty +=
                    cellOf(deepest, field.name).empty() && field.name != "lift_n" ? field.name + ' ' : "";
            } catch (const Error&) {
                refused += field.name + ' ';
            }
        }
        QCOMPARE(empty, "power_function prefix class map ");
        QCOMPARE(refused, "orbit images cycles ");
        QCOMPARE(cellOf("S1000003.2.1", "chain"), "[S1000003.2.1,S1000002.1.1]");
        QCOMPARE(cellOf("S1000003.1000002.1", "chain"), "[S1000003.1000002.1,2.1.a1]");
        QCOMPARE(cellOf("S1000003.2.1", "class_size"), std::to_string(totient(1'000'002)));
    }

    void namesAreLabels() {
        const std::string text = "9.6.b1-4 S1000003.3.1 S1000000000.1.1";
        const MorphismSet set = MorphismSet::parse(text);
        QCOMPARE(set.text(), text);
        QCOMPARE(set.table(catalogue_, false).size(), 6);
        QCOMPARE(resolveLabel("S100172.95433.292'", catalogue_).label.classLabel.order, 79);
        QVERIFY_THROWS_EXCEPTION(Error, named("S1000000.2.1"));
        QVERIFY_THROWS_EXCEPTION(Error, parseLabel("S1000000001.1.1"));
        QVERIFY_THROWS_EXCEPTION(Error, parseLabel("100001.1.a1"));
        QVERIFY_THROWS_EXCEPTION(Error, catalogue_.morphism({packedName(1'000'003, 2, 1).classLabel, 2}));
    }

    void factsLabelEveryRelative() {
        Facts facts = factsOf(parseLabel(deepest).label, named(deepest));
        labelFacts(facts, catalogue_);
        QCOMPARE(facts.chain.size(), 35U);
        QCOMPARE(facts.classSize, std::int64_t{86'093'442} * 86'093'442);
        QVERIFY(!facts.map);
        for (const Relative& relative : facts.chain)
            QVERIFY(catalogue_.morphism(relative.label.value()) == relative.morphism);
    }
};

SKEW_TEST(LargeMorphismTest)
#include "large_morphism_test.moc"
