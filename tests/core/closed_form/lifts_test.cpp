// Lifts from the closed form, against a search of a range by the recursion.
#include "core/every_morphism.hpp"
#include "support/suite.hpp"

#include <skew/internal/lifts.hpp>

#include <QTest>

#include <map>
#include <random>

using namespace skew;

class LiftsTest : public QObject {
    Q_OBJECT

    Catalogue catalogue_;

    static std::vector<Triple> liftsOn(const ClosedForm& alpha, int n, std::size_t most = 1'000'000) {
        std::vector<Triple> all;
        LiftWalk walk(alpha, n);
        for (auto triple = walk.next(); triple && all.size() < most; triple = walk.next())
            all.push_back(*triple);
        return all;
    }

    static ClosedForm identityOf(int n) { return ClosedForm::fromTriple({n, 1, 1, 1}).value(); }

private slots:
    void walkGivesWhatTheRecursionDerivesToEachMorphism() {
        std::map<Triple, std::vector<Triple>> lifts;
        for (int n = 1; n <= 128; ++n) {
            for (auto& [alpha, found] : lifts)
                found.clear();
            for (const Morphism& phi : test::everyMorphismOf(catalogue_, n)) {
                lifts[ClosedForm(phi.derived()).triple()].push_back(ClosedForm(phi).triple());
                if (n <= 24)
                    lifts.try_emplace(ClosedForm(phi).triple()); // so that some have no lift here
            }
            for (auto& [triple, found] : lifts) {
                std::ranges::sort(found);
                const ClosedForm alpha = ClosedForm::fromTriple(triple).value();
                QVERIFY2(liftsOn(alpha, n) == found, (alpha.name() + " on " + std::to_string(n)).c_str());
            }
        }
    }

    void leastIsWhereASearchOfTheRangeFirstFindsOne() {
        constexpr int range = 600;
        std::map<ClassLabel, int> first;
        for (int n = 1; n <= range; ++n) {
            for (const MorphismClass& each : catalogue_.classes(n))
                first.try_emplace(catalogue_.classOf(each.first.derived()).label, n);
        }
        QVERIFY(first.size() > 500);
        for (int r = 1; r <= range; ++r) {
            for (const MorphismClass& each : catalogue_.classes(r)) {
                const ClosedForm alpha(each.first);
                const int least = leastLiftModulus(alpha).value();
                QVERIFY2(first.contains(each.label) ? least == first[each.label] : least > range,
                         each.label.text().c_str());
                QVERIFY(leastLift(alpha).value().derived() == alpha);
                QCOMPARE(leastLiftModulus(alpha.conjugate(-1).value()).value(), least);
            }
        }
    }

    void largeMorphismsAreNeverBelowTheLeastLiftOfTheirDerived() {
        std::mt19937 random(25);
        const auto upTo = [&](std::size_t bound) { return static_cast<int>(random() % bound) + 1; };
        int tried = 0;
        for (const int n : {387'420'489, 536'870'912, 735'134'400, 774'840'978, 999'999'000, 1'000'000'000}) {
            const std::vector<int> sizes = divisors(n);
            TripleWalk walk(n);
            for (int round = 0; round < 12; ++round) {
                const int size = sizes[upTo(sizes.size()) - 1];
                walk.skipTo(size, upTo(size));
                const std::optional<Triple> triple = walk.next();
                if (!triple)
                    continue;
                ++tried;
                const ClosedForm alpha = ClosedForm::fromTriple(*triple).value().derived();
                const ClosedForm least = leastLift(alpha).value();
                QVERIFY(least.n() <= n && least.derived() == alpha);
                const std::vector<Triple> some = liftsOn(alpha, n, 20);
                QVERIFY(!some.empty() && some.front() <= *triple && std::ranges::is_sorted(some));
                for (const Triple& lift : some)
                    QVERIFY(ClosedForm::fromTriple(lift).value().derived() == alpha);
            }
        }
        QVERIFY(tried > 50);
    }

    void liftsOfAnIdentityAreTheUnitsOfThatOrder() {
        // 3 is the least primitive root of the prime 998,244,353 = 119·2²³ + 1.
        constexpr int p = 998'244'353;
        QCOMPARE(std::ssize(liftsOn(identityOf(119 * 64), p)), totient(119 * 64));
        QCOMPARE(ClosedForm::fromTriple(liftsOn(identityOf(p - 1), p, 1).at(0)).value().h(), 3);
        QVERIFY(liftsOn(identityOf(3), p).empty());
    }

    void chainEndsAtTheLimit() {
        QCOMPARE(leastLift(identityOf(1)).value().name(), "S1.0.1");
        QVERIFY(!leastLift(identityOf(999'999'937)));
        ClosedForm phi = identityOf(3);
        int steps = 0;
        for (auto lift = leastLift(phi); lift; lift = leastLift(phi), ++steps) {
            QVERIFY(lift->n() > phi.n() && lift->derived() == phi);
            phi = *lift;
        }
        QVERIFY(steps > 2 && phi.complexity() == steps);
    }

    void workCanBeCancelled() {
        std::stop_source source;
        LiftWalk walk(identityOf(2), 24, {source.get_token()});
        QVERIFY(walk.next());
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, walk.next());
        QVERIFY_THROWS_EXCEPTION(Cancelled, leastLiftModulus(identityOf(2), {source.get_token()}));
    }
};

SKEW_TEST(LiftsTest)
#include "lifts_test.moc"
