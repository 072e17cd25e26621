#include "core/input/results.hpp"
#include "support/suite.hpp"

#include <QTest>

#include <algorithm>
#include <numeric>
#include <random>

namespace skew::test {
namespace {

using Images = std::vector<int>;

int differenceAt(const Images& phi, int a, int b) {
    const int n = static_cast<int>(phi.size());
    return (phi[(a + b) % n] - phi[a] + n) % n;
}

/// The bare definition: tries every power of φ at every a.
bool isSkewByDefinition(const Images& phi) {
    const int n = static_cast<int>(phi.size());
    std::vector<Images> powers{phi};
    do {
        Images next = powers.back();
        for (int& value : next)
            value = phi[value];
        powers.push_back(next);
    } while (powers.back() != phi && std::ssize(powers) <= n); // Theorem 2.2: the order is below n
    for (int a = 0; a < n; ++a) {
        Images wanted(n);
        for (int b = 0; b < n; ++b)
            wanted[b] = differenceAt(phi, a, b);
        if (std::ranges::find(powers, wanted) == powers.end())
            return false;
    }
    return phi[0] == 0;
}

Images cycleThrough(const Images& phi, int b) {
    Images cycle{b};
    while (phi[cycle.back()] != b)
        cycle.push_back(phi[cycle.back()]);
    return cycle;
}

/// Checks a witness as a reader would, by hand.
bool isSound(const Images& phi, const Witness& witness) {
    const auto& [reason, a, first, second] = witness;
    if (reason == Witness::Reason::MovesZero)
        return phi[0] != 0 && phi[0] == first.value;
    if (reason == Witness::Reason::LeavesCycle) {
        return differenceAt(phi, a, first.b) == first.value &&
               std::ranges::count(cycleThrough(phi, first.b), first.value) == 0;
    }
    for (const Witness::Demand& demand : {first, second}) {
        const Images cycle = cycleThrough(phi, demand.b);
        if (std::ssize(cycle) != demand.length || cycle.at(demand.exponent) != demand.value ||
            differenceAt(phi, a, demand.b) != demand.value)
            return false;
    }
    return (first.exponent - second.exponent) % std::gcd(first.length, second.length) != 0;
}

/// A witness proves a no, so only a yes needs the slow definition.
bool isRightAbout(const Images& phi, int* clashes = nullptr) {
    const Verdict verdict = testDefinition(phi);
    if (const auto* morphism = std::get_if<Morphism>(&verdict))
        return isSkewByDefinition(phi) && morphism->images() == phi;
    const auto& witness = std::get<Witness>(verdict);
    if (clashes != nullptr && witness.reason == Witness::Reason::Clash)
        ++*clashes;
    return isSound(phi, witness);
}

} // namespace

class AnyPermutationTest : public QObject {
    Q_OBJECT
private slots:
    void isRightAboutEveryPermutationOfASmallGroup() {
        const int counts[] = {1, 1, 2, 2, 4, 4, 6, 6, 10};
        for (int n = 1; n <= 9; ++n) {
            Images phi(n);
            std::iota(phi.begin(), phi.end(), 0);
            int skew = 0;
            do {
                QVERIFY(isRightAbout(phi));
                skew += std::holds_alternative<Morphism>(testDefinition(phi)) ? 1 : 0;
            } while (std::next_permutation(phi.begin() + (n > 6 ? 1 : 0), phi.end()));
            QCOMPARE(skew, counts[n - 1]);
        }
    }

    void acceptsAllThatTheGeneratorFinds() {
        for (const int n : {16, 18, 27, 32, 54, 72, 81}) {
            for (const Morphism& phi : everyMorphism(catalogue_, n)) {
                const Morphism found = std::get<Morphism>(testDefinition(phi.images()));
                QVERIFY(found == phi);
                QVERIFY(std::ranges::equal(found.powerFunction(), phi.powerFunction()));
            }
        }
    }

    void isRightAboutNearMisses() {
        std::mt19937 random(1);
        int clashes = 0;
        for (const int n : {12, 16, 18, 24, 27, 32, 36, 48, 54, 64}) {
            const std::vector<Morphism> all = everyMorphism(catalogue_, n);
            const auto point = [&] { return static_cast<int>(1 + random() % (n - 1)); };
            for (int trial = 0; trial < 400; ++trial) {
                const Morphism& phi = all[random() % all.size()];
                const Morphism& other = all[random() % all.size()];
                Images swapped = phi.images();
                std::swap(swapped[point()], swapped[point()]);
                Images product = phi.images();
                Images power = phi.images();
                for (int x = 0; x < n; ++x) {
                    product[x] = other(product[x]);
                    for (int e = 0; e < trial % 5; ++e)
                        power[x] = phi(power[x]);
                }
                // Turning one coset of the kernel keeps most of the structure.
                Images turned = phi.images();
                const int d = phi.kernelIndex();
                for (int x = point() % d, shift = point() * d; x < n; x += d)
                    turned[x] = phi(x + shift);
                for (const Images& miss : {swapped, product, power, turned})
                    QVERIFY(isRightAbout(miss, &clashes));
            }
        }
        QVERIFY(clashes > 100);
    }

    /// Many polynomials survive the pass over b = 1, so that only the rounds can refute them.
    void isRightAboutPolynomials() {
        int clashes = 0;
        for (const int n : {27, 32, 64, 81}) {
            const int p = n % 2 == 0 ? 2 : 3;
            for (int a = 1; a < n; a += p) {
                for (int b = 0; b < n; b += p) {
                    for (const int c : {0, p, n / p}) {
                        Images phi(n);
                        for (int x = 0; x < n; ++x)
                            phi[x] = (a * x + b * x * x + c * x * x * x) % n;
                        QVERIFY(isRightAbout(phi, &clashes));
                    }
                }
            }
        }
        QVERIFY(clashes > 100);
    }

    void worksAtTheLimit() {
        const Morphism unit = Morphism::multiplication(100'000, 99'997);
        Images phi = unit.images();
        QVERIFY(std::get<Morphism>(testDefinition(phi)) == unit);
        std::swap(phi[70'000], phi[90'000]);
        QVERIFY(isSound(phi, std::get<Witness>(testDefinition(phi))));
    }

    void explainsAWitness() {
        QCOMPARE(std::get<Witness>(testDefinition(Images{0, 2, 1, 3, 4, 5})).message().text(),
                 "no power of φ fits a = 1: φ(1+1) − φ(1) = 5, which is not in the cycle of 1");
    }

    void refusesWhatIsNoPermutation() {
        for (const Images& list : {Images{}, Images{0, 1, 1}, Images{0, 1, 3}, Images{0, -1}})
            QVERIFY_THROWS_EXCEPTION(Error, testDefinition(list));
    }

private:
    Catalogue catalogue_;
};

SKEW_TEST(AnyPermutationTest)

} // namespace skew::test

#include "definition_test.moc"
