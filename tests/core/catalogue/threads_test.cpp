// Threads, progress, cancelling and the bound on memory.
#include "support/bounded_cache.hpp"
#include "support/parallel.hpp"
#include "support/suite.hpp"

#include <skew/cursor.hpp>

#include <QTest>

#include <numeric>
#include <thread>

#ifdef __linux__
#include <sched.h>
#endif

using namespace skew;

class ThreadsTest : public QObject {
    Q_OBJECT

    /// The last member of each class, with its related labels.
    static std::string digest(Catalogue& catalogue, std::span<const int> moduli) {
        std::string text;
        Cursor cursor(catalogue);
        catalogue.forEachClasses(moduli, [&](int, const std::vector<MorphismClass>& classes) {
            for (const MorphismClass& found : classes) {
                cursor.moveTo(found, found.size);
                text +=
                    cursor.label().text() + cursor.derived().text() + cursor.beta().value_or(Label{}).text();
                for (const int image : cursor.morphism().prefix())
                    text += ' ' + std::to_string(image);
            }
            return true;
        });
        return text;
    }

private slots:
    void countsOnlyTheProcessorsThatItMayUse() {
        QCOMPARE(threadCount(3), 3);
#ifdef __linux__
        int count = 0;
        std::thread([&] {
            cpu_set_t one{};
            CPU_SET(sched_getcpu(), &one);
            if (sched_setaffinity(0, sizeof one, &one) == 0)
                count = threadCount(0);
        }).join();
        QCOMPARE(count, 1);
#endif
    }

    void anyNumberOfThreadsGivesTheSame() {
        std::vector<int> range(60);
        std::iota(range.begin(), range.end(), 100);
        for (const std::vector<int>& moduli : {range, std::vector{576}, std::vector{648, 1, 540}}) {
            Catalogue single({.threads = 1});
            const std::string expected = digest(single, moduli);
            for (const int threads : {2, 7}) {
                Catalogue several({.threads = threads});
                QVERIFY(digest(several, moduli) == expected);
            }
        }
    }

    void threadsShareOneCatalogue() {
        const std::vector moduli{162, 512, 54, 540};
        Catalogue alone;
        Catalogue shared({.threads = 2, .cacheBytes = 1 << 20});
        std::vector<std::string> results(3);
        {
            std::vector<std::jthread> callers;
            callers.reserve(results.size());
            for (std::string& result : results)
                callers.emplace_back([&] { result = digest(shared, moduli); });
        }
        QCOMPARE(std::ranges::count(results, digest(alone, moduli)), 3);
    }

    void progressRisesToOne() {
        std::vector<double> shares;
        Catalogue({.threads = 2}).counts(720, {{}, [&](double share) { shares.push_back(share); }});
        QVERIFY(shares.size() > 10);
        QVERIFY(std::ranges::is_sorted(shares));
        QCOMPARE(shares.back(), 1.0);
    }

    void aCancelledCallLeavesTheCatalogueRight() {
        for (const int threads : {1, 3}) {
            Catalogue catalogue({.threads = threads});
            std::stop_source source;
            const Control control{source.get_token(), [&](double share) {
                                      if (share > 0.4)
                                          source.request_stop();
                                  }};
            QVERIFY_THROWS_EXCEPTION(Cancelled, catalogue.classes(1458, control));
            QCOMPARE(countsOf(1458, catalogue.classes(1458)).total, 191'910);
        }
    }

    void aReceiverCanEndARangeEarly() {
        std::vector<int> moduli(100'000);
        std::iota(moduli.begin(), moduli.end(), 1);
        int last = 0;
        Catalogue({.threads = 3}).forEachCounts(moduli, [&](const Counts& counts) {
            return counts.n == ++last && last < 20;
        });
        QCOMPARE(last, 20);
    }

    void aWorkersFailureReachesTheCaller() {
        const auto work = [](std::size_t task, const Control&) -> Delivery {
            if (task == 50)
                throw std::bad_alloc();
            return [] { return true; };
        };
        for (const int threads : {1, 4})
            QVERIFY_THROWS_EXCEPTION(std::bad_alloc, runInOrder({100, threads, 4}, {}, work));
    }

    void aCacheKeepsWhatIsUsedAndStaysWithinItsBudget() {
        BoundedCache<1, int> cache(100'000, 1);
        std::vector<std::weak_ptr<const int>> values;
        for (int key = 0; key < 5000; ++key) {
            values.emplace_back(cache.insert({key}, std::make_shared<const int>(key), 1000));
            QVERIFY(cache.find({0}));
        }
        const auto alive = std::ranges::count_if(values, [](const auto& value) { return !value.expired(); });
        QVERIFY(alive > 10 && alive <= 100);
        QCOMPARE(*cache.find({4999}), 4999);
    }
};

SKEW_TEST(ThreadsTest)
#include "threads_test.moc"
