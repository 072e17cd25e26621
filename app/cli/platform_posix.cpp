#include "platform.hpp"

#include <atomic>
#include <csignal>

#include <poll.h>
#include <unistd.h>

namespace skew::cli {
namespace {

std::atomic<int> receivedSignal{0};

void onSignal(int number) {
    receivedSignal = number;
}

} // namespace

void prepareProcess(int& /*argc*/, char**& /*argv*/) {
    // These two become failed writes, which are reported like any other.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
}

std::filesystem::path pathNamed(std::string_view name) {
    return name;
}

std::string nameOf(const std::filesystem::path& path) {
    return path.string();
}

std::vector<std::filesystem::path> expandWildcards(const std::vector<std::string>& names) {
    return {names.begin(), names.end()};
}

bool isTerminal(std::FILE* stream) {
    return isatty(fileno(stream)) != 0;
}

bool hasLostReader(std::FILE* stream) {
    pollfd pipe{fileno(stream), 0, 0};
    return poll(&pipe, 1, 0) > 0 && (pipe.revents & (POLLERR | POLLHUP)) != 0;
}

std::string endOfInputKeys() {
    return "Ctrl+D";
}

bool writeStream(std::FILE* stream, std::string_view text) {
    return std::fwrite(text.data(), 1, text.size(), stream) == text.size() && std::fflush(stream) == 0;
}

void catchInterrupts() {
    for (const int number : {SIGINT, SIGTERM}) {
        struct sigaction inherited {};
        if (sigaction(number, nullptr, &inherited) != 0 || inherited.sa_handler != SIG_IGN)
            std::signal(number, onSignal);
    }
}

bool wasInterrupted() {
    return receivedSignal != 0;
}

void endAsInterrupted() {
    const int number = receivedSignal;
    std::signal(number, SIG_DFL);
    std::raise(number);
}

} // namespace skew::cli
