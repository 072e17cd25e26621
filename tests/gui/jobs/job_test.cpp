#include "gui/harness.hpp"
#include "jobs/job.hpp"
#include "jobs/time_left.hpp"
#include "support/suite.hpp"

#include <skew/error.hpp>

#include <QSignalSpy>
#include <QTest>

#include <future>
#include <thread>

using skew::gui::Job;
using skew::gui::JobControl;
using skew::test::settle;

class JobTest : public QObject {
    Q_OBJECT

    static void runUntilStopped(const skew::Control& control) {
        for (;;) {
            control.checkpoint();
            std::this_thread::yield();
        }
    }

    static bool threadsEnd() { return Job::waitForThreads(std::chrono::seconds(60)); }

private slots:
    void theTimeLeftAllowsForWorkThatSlowsDown() {
        for (const double power : {1.0, 2.5}) {
            skew::gui::TimeLeft left;
            QVERIFY(!left.estimate(0.001, 0.01));
            std::optional<double> seconds;
            for (int percent = 1; percent <= 40; ++percent)
                seconds = left.estimate(percent / 100.0, 600 * std::pow(percent / 100.0, power));
            QVERIFY(std::abs(seconds.value_or(0) - 600 * (1 - std::pow(0.4, power))) < 1);
        }
        QCOMPARE(skew::gui::TimeLeft::text(200), "about 3 min left");
    }

    void streamsInOrderThenDelivers() {
        Job job;
        QSignalSpy progress(&job, &Job::progressed);
        QList<int> received;
        job.start(
            {},
            [&received](const JobControl& control) {
                for (int i = 0; i < 3; ++i)
                    control.post([&received, i] { received << i; });
                control.report(0.5);
                return 7;
            },
            [&](int result) { received << result; });
        settle();
        QCOMPARE(received, QList<int>({0, 1, 2, 7}));
        QCOMPARE(progress.last().first().toDouble(), 0.5);
    }

    void dropsAResultThatIsReadyButStale() {
        Job job;
        QList<int> received;
        const auto keep = [&](int result) { received << result; };
        job.start(
            {}, [](const JobControl&) { return 1; }, keep);
        QVERIFY(threadsEnd());
        job.start(
            {}, [](const JobControl&) { return 2; }, keep);
        settle();
        QCOMPARE(received, QList<int>{2});
    }

    void cancellingStopsTheWork() {
        Job job;
        const QSignalSpy cancelled(&job, &Job::cancelled);
        job.start({}, runUntilStopped, [] { QFAIL("a cancelled job delivered"); });
        job.cancel();
        QVERIFY(threadsEnd());
        settle();
        QCOMPARE(cancelled.size(), 1);
    }

    void destructionDoesNotWait() {
        std::promise<void> release;
        {
            Job job;
            job.start(
                {}, [released = release.get_future().share()](const JobControl&) { released.wait(); },
                [] { QFAIL("a destroyed job delivered"); });
        }
        QVERIFY(!Job::waitForThreads({}));
        release.set_value();
        QVERIFY(threadsEnd());
        settle();
    }

    void failuresBecomeMessages() {
        Job job;
        const QSignalSpy failed(&job, &Job::failed);
        job.start(
            {}, [](const JobControl&) { throw skew::Error(skew::Message("No %1.", 7)); }, [] {});
        settle();
        job.start(
            {}, [](const JobControl&) { throw std::bad_alloc(); }, [] {});
        settle();
        QCOMPARE(failed.size(), 2);
        QCOMPARE(failed.at(0).first().toString(), "No 7.");
        QVERIFY(failed.at(1).first().toString().contains("not enough memory"));
    }
};

SKEW_TEST(JobTest)
#include "job_test.moc"
