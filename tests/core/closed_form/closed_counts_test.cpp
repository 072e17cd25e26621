// The explicit sum against the recursion, the listed triples, the reference data and published formulas.
#include "core/oracle.hpp"
#include "support/suite.hpp"

#include <skew/internal/closed_counts.hpp>
#include <skew/internal/closed_form.hpp>
#include <skew/internal/ranges.hpp>
#include <skew/listings.hpp>

#include <QTest>

#include <map>
#include <random>

namespace skew::test {

class ClosedCountsTest : public QObject {
    Q_OBJECT
private slots:
    void agreesWithTheRecursion() {
        int compared = 0;
        Catalogue().forEachCounts(
            parseModuli("1-1500, 2^11, 3^7, 2^3*3^2*5*7, 2*3*7*43, 3^3*7*19, 2^5*5*17, 5^3*11*2"),
            [&](const Counts& counts) {
                compared += closedCounts(counts.n) == counts ? 1 : 0;
                return true;
            });
        QCOMPARE(compared, 1507);
    }

    /// Past the reach of the recursion, each triple has its own complexity and class size.
    void agreesWithTheListedTriples() {
        const int n = 100'002;
        Counts listed{.n = n};
        std::map<std::pair<int, std::int64_t>, std::int64_t> triples; // by complexity and class size
        for (TripleWalk walk(n); const std::optional<Triple> triple = walk.next();) {
            const ClosedForm phi = ClosedForm::fromTriple(*triple).value();
            ++triples[{phi.complexity(), phi.classSize()}];
        }
        for (const auto& [kind, count] : triples) {
            for (std::int64_t left = count; left > 0; left -= kind.second)
                listed.add(kind.first, kind.second);
        }
        QVERIFY(closedCounts(n) == listed);
    }

    void givesTheReferenceCounts() {
        const QByteArrayList lines = readFile(dataPath("counts-to-1e9.csv")).trimmed().split('\n').mid(1);
        QVERIFY(lines.size() > 60);
        for (const QByteArray& line : lines) {
            const QByteArrayList row = line.split(',');
            const Counts counts = closedCounts(row[0].toInt());
            QCOMPARE(counts.total, row[1].toLongLong());
            QCOMPARE(counts.automorphisms, row[2].toLongLong());
        }
    }

    void givesThePublishedCounts() {
        for (const int p : {2, 3, 5, 7, 31, 997, 31'607}) {
            for (std::int64_t n = p == 2 ? 8 : p; n <= largestClosedModulus; n *= p)
                QCOMPARE(closedCounts(static_cast<int>(n)).total,
                         oracle::publishedCount(static_cast<int>(n)).value());
        }
        // In every other round p divides q − 1.
        std::mt19937 random(25);
        for (int round = 0; round < 60; ++round) {
            int p = 2 + static_cast<int>(random() % 2000);
            while (!oracle::isPrime(p))
                ++p;
            int q = largestClosedModulus / p / p * p - p + 1;
            while (!oracle::isPrime(q))
                q -= round % 2 == 0 ? p : 1;
            QCOMPARE(closedCounts(p * q).total, oracle::publishedCount(p * q).value());
        }
    }

    /// countTriples() adds up the unsplit sum, with the primes in the other order.
    void agreesWithThePlainSum() {
        std::mt19937 random(9);
        for (int round = 0; round < 300; ++round) {
            const int smooth = round % 2 == 0 ? 1 : 2520;
            const int n = smooth * (1 + static_cast<int>(random() % (largestClosedModulus / smooth)));
            QCOMPARE(closedCounts(n).total, countTriples(n));
        }
    }

    void hasTheLimit() {
        QVERIFY_THROWS_EXCEPTION(Error, closedCounts(0));
        QVERIFY_THROWS_EXCEPTION(Error, closedCounts(largestClosedModulus + 1));
        QCOMPARE(parseModuliOf(*groupSchema(), "1e9, 3^18"), (std::vector{387'420'489, 1'000'000'000}));
        QVERIFY_THROWS_EXCEPTION(Error, parseModuliOf(*groupSchema(), "1000000001"));
        QVERIFY_THROWS_EXCEPTION(Error, parseModuliOf(*groupSchema(), "1-5e6, 1e8-105e6"));
        QVERIFY_THROWS_EXCEPTION(Error, parseModuliOf(*classSchema(), "100001"));
    }
};

SKEW_TEST(ClosedCountsTest)

} // namespace skew::test

#include "closed_counts_test.moc"
