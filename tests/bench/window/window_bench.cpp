// How long the real window keeps its GUI thread busy. It draws off screen unless QT_QPA_PLATFORM is set.
// Counters are in milliseconds of that thread's processor time, so other load hardly changes them;
// the Time column is the wait until every pane has its result. It needs POSIX clocks.
#include "gui/driver.hpp"
#include "table/export_dialog.hpp"

#include <skew/listings.hpp>
#include <skew/output_file.hpp>

#include <benchmark/benchmark.h>

#include <QApplication>
#include <QComboBox>
#include <QScrollBar>
#include <QTemporaryDir>

#include <sys/resource.h>

#include <ctime>

namespace {

using namespace skew;
using namespace skew::test;

/// Times each event from its delivery to its return. Nothing else can happen on screen meanwhile.
class TimedApplication : public QApplication {
public:
    using QApplication::QApplication;

    static TimedApplication& get() { return *static_cast<TimedApplication*>(instance()); }

    double longest = 0;
    double total = 0;

    bool notify(QObject* receiver, QEvent* event) override {
        if (inside_)
            return QApplication::notify(receiver, event);
        inside_ = true;
        const double start = threadMilliseconds();
        const bool handled = QApplication::notify(receiver, event);
        const double spent = threadMilliseconds() - start;
        longest = std::max(longest, spent);
        total += spent;
        inside_ = false;
        return handled;
    }

private:
    static double threadMilliseconds() {
        timespec now{};
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
        return 1e3 * static_cast<double>(now.tv_sec) + 1e-6 * static_cast<double>(now.tv_nsec);
    }

    bool inside_ = false;
};

void waitForRows(const Driver& user) {
    do
        settle();
    while (!user.table().model().isFilled());
}

/// Runs `act` in each iteration, and reports the GUI thread's share.
template <class Act>
void measure(benchmark::State& state, const Driver& user, Act act) {
    waitForRows(user);
    TimedApplication& application = TimedApplication::get();
    application.longest = application.total = 0;
    for ([[maybe_unused]] auto iteration : state) {
        act();
        waitForRows(user);
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters["gui_ms"] = {application.total, benchmark::Counter::kAvgIterations};
    state.counters["longest_ms"] = application.longest;
    state.counters["peak_MB"] = static_cast<double>(usage.ru_maxrss) / 1024;
}

/// Calls from inside an event, as a user's action would, so that the call is timed.
template <class Call>
void asEvent(Call call) {
    QMetaObject::invokeMethod(QCoreApplication::instance(), call, Qt::QueuedConnection);
    settle();
}

void nextRow(benchmark::State& state) {
    Driver user(QString::number(state.range(0)));
    gui::RowView& view = user.table().view();
    int key = Qt::Key_Down;
    measure(state, user, [&] {
        if (view.currentIndex().row() + 1 == view.model()->rowCount())
            key = Qt::Key_Up;
        else if (view.currentIndex().row() == 0)
            key = Qt::Key_Down;
        QTest::keyClick(&view, static_cast<Qt::Key>(key));
    });
}

void load(benchmark::State& state) {
    Driver user("6");
    measure(state, user, [&] { user.type("goTo", QString::number(state.range(0))); });
    state.counters["rows"] = user.table().model().rowCount();
}

/// With a filter that leaves the longest chains.
void nextRowOfLargeGroup(benchmark::State& state, const char* n, const char* filter) {
    Driver user(n);
    user.type("filter", filter);
    measure(state, user, [&] { QTest::keyClick(&user.table().view(), Qt::Key_Down); });
}

void scroll(benchmark::State& state) {
    Driver user(QString::number(state.range(0)));
    user.showTab("Morphisms");
    QScrollBar* bar = user.table().view().verticalScrollBar();
    measure(state, user, [&] {
        asEvent([bar] { bar->setValue((bar->value() + bar->maximum() / 37) % bar->maximum()); });
    });
}

void sortBy(benchmark::State& state, const char* heading) {
    Driver user("6561");
    user.showTab("Morphisms");
    if (user.section(heading) < 0)
        user.toggleColumn(heading);
    measure(state, user, [&] { user.clickHeader(heading); });
}

void filter(benchmark::State& state, const char* text) {
    Driver user("6561");
    user.showTab("Morphisms");
    measure(state, user, [&] { user.type("filter", text); });
    state.counters["rows"] = user.table().model().rowCount();
}

void selectAllAndExport(benchmark::State& state) {
    Driver user("6561");
    user.showTab("Morphisms");
    const QTemporaryDir folder;
    gui::Job writing;
    user.table().setFocus();
    measure(state, user, [&] {
        user.press(Qt::CTRL | Qt::Key_A);
        state.counters["rows"] = static_cast<double>(user.table().exportCount());
        user.press(Qt::CTRL | Qt::Key_E);
        user.find<QWidget>("exportDialog").close();
        asEvent([&] {
            const gui::ExportOrder order{Selection::everything(user.table().arrangement()),
                                         parseFields(morphismSchema(), "label,order,h,derived,beta"),
                                         {}};
            writing.start(
                {},
                [&, order](const Control& control) {
                    OutputFile file(folder.filePath("all.csv").toStdString());
                    order.write(file.sink(), *user.session.catalogue(), control);
                    file.commit();
                },
                [] {});
        });
    });
    state.counters["file_MB"] = static_cast<double>(QFile(folder.filePath("all.csv")).size()) / 1e6;
}

/// A tab of the Census page on n ≤ 2000, from its question to its whole answer.
void census(benchmark::State& state, const char* tab, const char* box, const char* text,
            const char* range = "1-2000") {
    Driver user("6");
    menuAction(*user.window, tab)->trigger(); // without waiting for its usual range
    if (QByteArray(tab) != "Counts")
        user.find<QComboBox>("censusSubject").setCurrentIndex(0);
    user.type("censusRange", "1");
    user.type(box, text);
    measure(state, user, [&] { user.type("censusRange", range); });
}

BENCHMARK(nextRow)->Arg(18)->Arg(147)->Arg(200)->Arg(2000)->Iterations(100);
BENCHMARK_CAPTURE(nextRowOfLargeGroup, power, "3^18", "complexity = 35")->Iterations(20);
BENCHMARK_CAPTURE(nextRowOfLargeGroup, composite, "735134400", "complexity = 5")->Iterations(20);
BENCHMARK(load)->Arg(1458)->Arg(6561)->Arg(735'134'400)->Arg(1'000'000'000)->Iterations(1);
BENCHMARK(scroll)->Arg(1458)->Arg(6561)->Iterations(36);
BENCHMARK_CAPTURE(sortBy, complexity, "Complexity")->Iterations(2);
BENCHMARK_CAPTURE(sortBy, h, "h")->Iterations(1);
BENCHMARK_CAPTURE(sortBy, derived, "Derived")->Iterations(1);
BENCHMARK_CAPTURE(filter, byClass, "complexity>=5")->Iterations(1);
BENCHMARK_CAPTURE(filter, byMember, "h<3000")->Iterations(1);
BENCHMARK(selectAllAndExport)->Iterations(1);
BENCHMARK_CAPTURE(census, counts, "Counts", "censusFilter", "")->Iterations(1);
BENCHMARK_CAPTURE(census, family, "Counts", "plotted", "total/(p-1)", "8*p up to 1e9")->Iterations(1);
BENCHMARK_CAPTURE(census, primes, "Counts", "plotted", "total", "p*q*r up to 1e9")->Iterations(1);
BENCHMARK_CAPTURE(census, longRange, "Counts", "plotted", "total", "1-1e7")->Iterations(1);
BENCHMARK_CAPTURE(census, search, "Search", "censusFilter", "complexity = 3")->Iterations(1);
BENCHMARK_CAPTURE(census, tally, "Tally", "rangeTallyBy", "order, complexity")->Iterations(1);
BENCHMARK_CAPTURE(census, claim, "Claim", "claim", "proper implies h > 1")->Iterations(1);

} // namespace

int main(int argc, char** argv) {
    const QTemporaryDir home;
    useScratchHome(home.path());
    benchmark::Initialize(&argc, argv);
    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    const TimedApplication application(argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    return gui::Job::waitForThreads(std::chrono::seconds(60)) ? 0 : 1;
}
