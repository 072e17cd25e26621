// The figures of docs/performance.md for the engine and the command line.
//
//   skew_engine_bench [Google Benchmark's options] [YARDSTICK]
//
// Each command runs as a process of its own, so it starts from nothing and its peak memory is its own.
// YARDSTICK is the path of the paper's authors' program, to compare with in the same run.
#include "arithmetic/modulus.hpp"
#include "arithmetic/scaling.hpp"

#include <skew/catalogue.hpp>
#include <skew/internal/lifts.hpp>

#include <benchmark/benchmark.h>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <filesystem>
#include <functional>
#include <numeric>
#include <thread>

namespace {

namespace fs = std::filesystem;
using Clock = std::chrono::steady_clock;

double secondsSince(Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
}

struct Usage {
    double seconds;
    double cpuSeconds;
    double megabytes;
};

/// Runs `program arguments` in a folder, with its standard output thrown away. It must exit with that code.
Usage runProgram(const fs::path& program, const std::string& arguments, const fs::path& folder,
                 int exitCode = 0) {
    const std::string script = "exec \"$0\" " + arguments + " >/dev/null";
    const Clock::time_point start = Clock::now();
    const pid_t child = fork();
    if (child == 0) {
        if (chdir(folder.c_str()) == 0)
            execl("/bin/sh", "sh", "-c", script.c_str(), program.c_str(), nullptr);
        _exit(127);
    }
    int status = 0;
    rusage usage{};
    if (wait4(child, &status, 0, &usage) != child || !WIFEXITED(status) || WEXITSTATUS(status) != exitCode)
        throw std::runtime_error("failed: " + program.string() + ' ' + arguments);
    const auto seconds = [](timeval time) {
        return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
    };
    return {secondsSince(start), seconds(usage.ru_utime) + seconds(usage.ru_stime),
            static_cast<double>(usage.ru_maxrss) / 1024};
}

struct CommandOptions {
    int exitCode = 0;
    std::function<void(benchmark::State&)> prepare{}; ///< runs first, and is not timed
};

void registerCommand(const std::string& arguments, const fs::path& folder,
                     const CommandOptions& options = {}) {
    const auto measure = [=](benchmark::State& state) {
        if (options.prepare)
            options.prepare(state);
        for ([[maybe_unused]] auto round : state) {
            const Usage usage = runProgram(SKEW_PROGRAM, arguments, folder, options.exitCode);
            state.SetIterationTime(usage.seconds);
            state.counters["cpu_s"] = usage.cpuSeconds;
            state.counters["peak_MB"] = usage.megabytes;
            if (fs::exists(folder / "out.csv"))
                state.counters["MB_per_s"] =
                    static_cast<double>(fs::file_size(folder / "out.csv")) / 1e6 / usage.seconds;
            fs::remove(folder / "out.csv");
        }
    };
    benchmark::RegisterBenchmark(("skew " + arguments).c_str(), measure)
        ->UseManualTime()
        ->Iterations(3)
        ->Unit(benchmark::kMillisecond);
}

void registerQuestions(const fs::path& folder) {
    const auto makeStore = [=](benchmark::State& state) {
        if (!fs::exists(folder / "census.db"))
            state.counters["storing_s"] =
                runProgram(SKEW_PROGRAM, "census 1-10000 --db census.db", folder).seconds;
    };
    for (const std::string question :
         {"list 1-10000 --classes --columns label", "conjecture 1-10000 'order < n or n = 1'",
          "tally 1-10000 --by complexity"}) {
        registerCommand(question, folder);
        registerCommand(question + " --db census.db", folder, {.prepare = makeStore});
    }
    registerCommand("tally 1-20000 --by 'complexity, order | n'", folder);
    registerCommand("list 1e9 --limit 100", folder);
    for (const char* command :
         {"conjecture '4*p up to 1e6' --of groups 'total = (p-1)*(2 + gcd(p-1, 4))'",
          "conjecture '2*p^2 up to 1e9' --of groups 'total > total(p^2)'",
          "conjecture '2^e up to 1e9' --of groups 'e >= 4 implies total = 4*total(n/2) - 4'",
          "tally 1-10000 --by n --where 'complexity = 3'",
          "count 1-10000 --columns 'n, count(complexity = 3)'"})
        registerCommand(command, folder);
    registerCommand("conjecture 'p*q*r up to 1e9' --of groups 'total < 100'", folder, {.exitCode = 1});
    registerCommand("conjecture 1-2000 'h + image(2) < 2*n'", folder);
    registerCommand("conjecture 1-100000 'complexity <= 4'", folder, {.exitCode = 1});
}

void againstYardstick(benchmark::State& state, const fs::path& yardstick, const fs::path& folder) {
    for (const char* needed : {"work", "skew", "html/skew"})
        fs::create_directories(folder / needed);
    for ([[maybe_unused]] auto round : state) {
        const Usage theirs = runProgram(yardstick, "500 1 --recompute", folder / "work");
        sync(); // or our run would wait for its pages to reach the disk
        constexpr int runs = 20;
        double ours = 0;
        for (int run = 0; run < runs; ++run)
            ours +=
                runProgram(SKEW_PROGRAM, "list 1-500 --classes --threads 1 -o classes.csv", folder).seconds /
                runs;
        state.counters = {{"theirs_s", theirs.seconds},
                          {"theirs_cpu_s", theirs.cpuSeconds},
                          {"theirs_MB", theirs.megabytes},
                          {"ours_s", ours},
                          {"ratio", theirs.seconds / ours}};
    }
}

/// Every n up to 2000 with a fresh catalogue; the time reported is that of the slowest.
void slowestGroup(benchmark::State& state) {
    for ([[maybe_unused]] auto round : state) {
        std::pair<double, int> slowest;
        for (int n = 1; n <= 2000; ++n) {
            const Clock::time_point start = Clock::now();
            benchmark::DoNotOptimize(skew::Catalogue({.threads = 2}).classes(n));
            slowest = std::max(slowest, {secondsSince(start), n});
        }
        state.SetIterationTime(slowest.first);
        state.counters["n"] = slowest.second;
    }
}

/// The longest wait from a stop request to the call's return, over requests at many moments.
void cancelling(benchmark::State& state) {
    for ([[maybe_unused]] auto round : state) {
        double longest = 0;
        for (int delay = 5; delay < 1000; delay += delay / 3) {
            skew::Catalogue catalogue({.threads = 2});
            std::jthread worker([&](const std::stop_token& stop) {
                try {
                    catalogue.classes(static_cast<int>(state.range(0)), {stop});
                } catch (const skew::Cancelled&) {
                }
            });
            std::this_thread::sleep_for(std::chrono::milliseconds(delay));
            const Clock::time_point start = Clock::now();
            worker.request_stop();
            worker.join();
            longest = std::max(longest, secondsSince(start));
        }
        state.SetIterationTime(longest);
    }
}

/// Finds the least lift of each class with r ≤ 2000, and derives it again. The label names the largest.
void leastLifts(benchmark::State& state) {
    for ([[maybe_unused]] auto round : state) {
        skew::Catalogue catalogue({.threads = 1});
        int classes = 0;
        int largest = 0;
        double slowest = 0;
        for (int r = 1; r <= 2000; ++r) {
            for (const skew::MorphismClass& each : catalogue.classes(r)) {
                const skew::ClosedForm alpha(each.first);
                const Clock::time_point start = Clock::now();
                const std::optional<skew::ClosedForm> lift = skew::leastLift(alpha);
                slowest = std::max(slowest, secondsSince(start));
                if (!lift || lift->derived().morphism() != each.first)
                    throw std::runtime_error("no confirmed lift of " + each.label.text());
                ++classes;
                if (lift->n() > largest) {
                    largest = lift->n();
                    state.SetLabel(each.label.text() + " lifts to " + lift->name());
                }
            }
        }
        state.counters = {{"classes", classes}, {"slowest_s", slowest}};
    }
}

void scaleByDivision(std::span<int> residues, int factor, int n) {
    for (int& x : residues)
        x = static_cast<int>(std::int64_t{x} * factor % n);
}

void scaleByModulus(std::span<int> residues, int factor, int n) {
    const skew::Modulus modulus(n);
    for (int& x : residues)
        x = modulus.multiply(x, factor);
}

void scaling(benchmark::State& state, void (*scale)(std::span<int>, int, int)) {
    std::vector<int> residues(1000);
    std::iota(residues.begin(), residues.end(), 0);
    int n = 78125;
    for ([[maybe_unused]] auto round : state) {
        benchmark::DoNotOptimize(n);
        scale(residues, 54321, n);
        benchmark::DoNotOptimize(residues.data());
    }
}

void registerInProcess() {
    using benchmark::RegisterBenchmark;
    RegisterBenchmark("scaling/hardware_division", scaling, scaleByDivision);
    RegisterBenchmark("scaling/barrett", scaling, scaleByModulus);
    RegisterBenchmark("scaling/shoup", scaling, skew::scaleResiduesPortably);
    RegisterBenchmark("scaling/shoup_vectorised", scaling, skew::scaleResidues);
    RegisterBenchmark("leastLifts", leastLifts)->Iterations(1)->Unit(benchmark::kMillisecond);
    for (auto* once : {RegisterBenchmark("slowestGroup", slowestGroup),
                       RegisterBenchmark("cancelling", cancelling)->Arg(65536)->Arg(78125)->Arg(98280)})
        once->UseManualTime()->Iterations(1)->Unit(benchmark::kMillisecond);
}

} // namespace

int main(int argc, char** argv) try {
    benchmark::Initialize(&argc, argv);
    const fs::path folder = fs::temp_directory_path() / ("skew-bench-" + std::to_string(getpid()));
    fs::create_directory(folder);

    for (const char* range : {"735134400", "3^18", "1-2000", "1-100000", "1-1000000"})
        registerCommand(std::string("count ") + range + " --threads 2", folder);
    for (const char* n : {"10080", "59049", "65536", "78125", "93312", "98304"})
        registerCommand(std::string("list ") + n + " --classes --columns label --threads 2", folder);
    registerCommand("list 19683 --limit 5", folder);
    registerCommand("list 1-1000 -o out.csv", folder);
    registerCommand("list 1-2000 --where h=2", folder);
    registerCommand("list 1-500 --classes --threads 1 -o out.csv", folder);
    registerCommand("list 1-2000 --classes --threads 2 --columns name,twist,formula,factors,indecomposable,"
                    "presentation,commutator_order,centre_order,group_exponent,nilpotent,metacyclic",
                    folder);
    registerCommand("list 1-2000 --classes --threads 2 --columns lift_n", folder);
    registerCommand("verify 1-2000 --threads 2", folder);
    registerQuestions(folder);
    for (const char* range : {"1920", "1-2000", "10080", "65536", "83160"})
        registerCommand(std::string("maps ") + range + " --threads 2", folder);
    for (const char* graph :
         {"1680 1680 --counts", "4368 4368 --counts", "1680 1680 --limit 10", "1944 1944"})
        registerCommand(std::string("dessins ") + graph + " --threads 2", folder);
    if (argc > 1)
        benchmark::RegisterBenchmark("yardstick", againstYardstick, fs::absolute(argv[1]), folder)
            ->Iterations(1);
    registerInProcess(); // last, since a child's peak memory starts from that of its parent

    benchmark::RunSpecifiedBenchmarks();
    fs::remove_all(folder);
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}
