#include "commands/commands.hpp"
#include "interrupt.hpp"
#include "platform.hpp"

#include <new>
#include <system_error>

namespace skew::cli {
namespace {

constexpr int exitClosedPipe = 141; // what a shell reports for SIGPIPE

constexpr const char* mainFooter = R"(Examples:
  skew count 1-100                        how many skew morphisms each Z_n has
  skew list 18                            those of Z_18, one to a row
  skew list 2-200 --classes --where 'complexity>=5' -o deep.csv
  skew show 18.9.b1                       one morphism, with its reduction tree
  skew maps 7                             the regular Cayley maps of Z_7
  skew conjecture 1-500 'complexity <= 4' the least counterexample to a claim
  skew check -n 6 '(1,3,5)'               is this permutation skew?

The label 18.9.b2 names a morphism of Z_18 of order 9: member 2 of the class 18.9.b.
'skew COMMAND --help' explains a command.
Exit status: 0 for done or yes, 1 for no, 2 for bad input or a failure to read or write.)";

int runProgram(int argc, char** argv) {
    prepareProcess(argc, argv);
    const Interrupt interrupt;
    CommandLine line("Skew morphisms of the cyclic groups Z_n, for n up to 10^9; classes and maps to 100000.",
                     mainFooter);
    addCount(line);
    addList(line);
    addShow(line);
    addLifts(line);
    addRoots(line);
    addMaps(line);
    addDessins(line);
    addTally(line);
    addConjecture(line);
    addCensus(line);
    addMerge(line);
    addVerify(line);
    addEvidence(line);
    addCheck(line);
    addConstruct(line);
    addCompute(line);
    try {
        return line.run(argc, argv, interrupt.token());
    } catch (const Cancelled&) {
        return exitBadInput; // never seen: the interrupt ends the program by its signal
    }
}

} // namespace
} // namespace skew::cli

int main(int argc, char** argv) {
    using namespace skew::cli;
    try {
        return runProgram(argc, argv);
    } catch (const ClosedPipe&) {
        return exitClosedPipe;
    } catch (const std::bad_alloc&) {
        writeNote("out of memory; try a smaller range, a filter on the order, or fewer threads");
    } catch (const std::system_error& error) {
        const bool noThread = error.code() == std::errc::resource_unavailable_try_again;
        writeNote(noThread ? "out of memory or threads: a thread could not start" : error.what());
    } catch (const std::exception& error) {
        writeNote(error.what());
    }
    return exitBadInput;
}
