// Strata against the recursion: their sizes, and the members that are found for each.
#include "support/suite.hpp"

#include "closed_form/strata.hpp"

#include <skew/cursor.hpp>

#include <QTest>

#include <map>
#include <numeric>

using namespace skew;

class StrataTest : public QObject {
    Q_OBJECT

    /// N, the order, the kernel index and the complexity.
    using Key = std::array<int, 4>;

    Catalogue catalogue_;

    static Key keyOf(const Stratum& of) {
        return {of.commutatorOrder, of.order, of.kernelIndex, of.complexity};
    }

    static Key keyOf(const Morphism& phi) {
        return {phi.n() / std::gcd(phi.n(), phi(1) - 1), phi.order(), phi.kernelIndex(), phi.complexity()};
    }

    static std::vector<int> moduliUpTo(int last, std::vector<int> more) {
        for (int n = 1; n <= last; ++n)
            more.push_back(n);
        return more;
    }

private slots:
    void sizesAreThoseOfTheRecursion() {
        for (const int n : moduliUpTo(400, {1024, 1458, 2520, 4368, 7290})) {
            std::map<Key, std::int64_t> expected;
            std::map<std::array<int, 3>, std::pair<int, std::int64_t>> merged;
            for (const MorphismClass& each : catalogue_.classes(n)) {
                const Key key = keyOf(each.first);
                expected[key] += each.size;
                auto& [least, size] = merged.try_emplace({key[1], key[2], key[3]}, n, 0).first->second;
                least = std::min(least, key[0]);
                size += each.size;
            }
            std::map<Key, std::int64_t> found;
            for (const int size : divisors(n)) {
                for (const Stratum& stratum : strataOf(n, size, {}))
                    found[keyOf(stratum)] = stratum.size;
            }
            QVERIFY2(found == expected, qPrintable(QString::number(n)));
            decltype(merged) whole;
            for (const Stratum& of : strataOf(n, std::nullopt, {}))
                whole[{of.order, of.kernelIndex, of.complexity}] = {of.commutatorOrder, of.size};
            QVERIFY2(whole == merged, qPrintable(QString::number(n)));
        }
    }

    void membersAreThoseOfTheRecursion() {
        Cursor cursor(catalogue_);
        for (const int n : moduliUpTo(100, {128, 162, 250, 272, 294, 336, 342, 609, 1009})) {
            std::map<Key, std::vector<Triple>> expected;
            for (const MorphismClass& each : catalogue_.classes(n)) {
                for (std::int64_t member = 1; member <= each.size; ++member) {
                    cursor.moveTo(each, member);
                    expected[keyOf(each.first)].push_back(ClosedForm(cursor.morphism()).triple());
                }
            }
            for (auto& [key, triples] : expected) {
                std::ranges::sort(triples);
                std::vector<Triple> found;
                forEachChosen({n, key[0], {{key[1], key[2], key[3]}}, {{1, key[0]}}}, {},
                              [&](const std::optional<ClosedForm>& phi) {
                                  if (phi)
                                      found.push_back(phi->triple());
                                  return true;
                              });
                QVERIFY2(found == triples, qPrintable(QString("n = %1, order %2").arg(n).arg(key[1])));
            }
        }
    }
};

SKEW_TEST(StrataTest)
#include "strata_test.moc"
