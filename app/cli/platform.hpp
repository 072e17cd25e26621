// All that the command line does differently on Windows. platform_posix.cpp or platform_windows.cpp has it.
#pragma once

#include <cstdio>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace skew::cli {

/// Call first. From then on the arguments and the standard streams are UTF-8, and line ends pass unchanged.
void prepareProcess(int& argc, char**& argv);

/// The path that an argument names, and back. On Windows a path made from a plain string loses its accents.
std::filesystem::path pathNamed(std::string_view name);
std::string nameOf(const std::filesystem::path& path);

/// The files that a shell would have made of these arguments, where it leaves * and ? to the program.
std::vector<std::filesystem::path> expandWildcards(const std::vector<std::string>& names);

bool isTerminal(std::FILE* stream);

/// Whether the stream is a pipe whose reader has gone. On Windows only a write finds that out.
bool hasLostReader(std::FILE* stream);

/// What ends the input at a terminal, as "Ctrl+D".
std::string endOfInputKeys();

/// Writes whole characters and flushes, without allocating. On failure errno has the cause.
bool writeStream(std::FILE* stream, std::string_view text);

/// Notes Ctrl+C and other requests to end instead of obeying them. One that the parent had the program
/// ignore, as a shell does for a job in the background, stays ignored.
void catchInterrupts();

bool wasInterrupted();

/// Ends the program as the request would have, so that a script around it stops too.
void endAsInterrupted();

} // namespace skew::cli
