// Each command has a file of its own here, and a line in main.cpp.
#pragma once

#include "command_line.hpp"
#include "session.hpp"

namespace skew::cli {

inline constexpr const char* rangeHelp =
    "The values of n: 25, 2-10, 2..10, 2^2*3, several joined by commas, or '8*p up to 500'";

void addCount(CommandLine& line);
void addList(CommandLine& line);
void addShow(CommandLine& line);
void addLifts(CommandLine& line);
void addRoots(CommandLine& line);
void addMaps(CommandLine& line);
void addDessins(CommandLine& line);
void addTally(CommandLine& line);
void addConjecture(CommandLine& line);
void addCensus(CommandLine& line);
void addMerge(CommandLine& line);
void addVerify(CommandLine& line);
void addEvidence(CommandLine& line);
void addCheck(CommandLine& line);
void addCompute(CommandLine& line);
void addConstruct(CommandLine& line);

} // namespace skew::cli
