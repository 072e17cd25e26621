// Windows speaks UTF-16 to programs, and the rest of the program UTF-8. The console is read and written
// in UTF-16, so its code page does not matter and is left as it is.
#include "platform.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <iostream>
#include <new>

#include <fcntl.h>
#include <io.h>
#include <windows.h>

// What the C runtime itself calls to split the command line.
extern "C" int __wgetmainargs(int* argc, wchar_t*** argv, wchar_t*** environment, int expand, int* mode);

namespace skew::cli {
namespace {

std::atomic<bool> interrupted{false};

HANDLE handleOf(std::FILE* stream) {
    return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
}

std::string toUtf8(std::wstring_view text) {
    std::string bytes(3 * text.size(), '\0');
    bytes.resize(WideCharToMultiByte(CP_UTF8, 0, text.data(), static_cast<int>(text.size()), bytes.data(),
                                     static_cast<int>(bytes.size()), nullptr, nullptr));
    return bytes;
}

std::wstring toUtf16(std::string_view bytes) {
    std::wstring text(bytes.size(), L'\0');
    text.resize(MultiByteToWideChar(CP_UTF8, 0, bytes.data(), static_cast<int>(bytes.size()), text.data(),
                                    static_cast<int>(text.size())));
    return text;
}

/// Lines typed or pasted into the console, up to Ctrl+Z or Ctrl+D.
class ConsoleInput : public std::streambuf {
    int_type underflow() override {
        std::wstring line;
        while (!ended_ && !line.ends_with(L'\n')) {
            std::array<wchar_t, 4096> part{};
            DWORD size = 0;
            if (!ReadConsoleW(handleOf(stdin), part.data(), static_cast<DWORD>(part.size()), &size,
                              nullptr) ||
                size == 0) {
                // Ctrl+C ends the read just before its handler runs, and must not pass for the input's end.
                Sleep(100);
                ended_ = true;
            }
            line.append(part.data(), size);
            if (const std::size_t end = line.find_first_of(L"\x1A\x04"); end != std::wstring::npos) {
                line.resize(end);
                ended_ = true;
            }
        }
        line_ = toUtf8(line);
        setg(line_.data(), line_.data(), line_.data() + line_.size());
        return line_.empty() ? traits_type::eof() : traits_type::to_int_type(line_.front());
    }

    std::string line_;
    bool ended_ = false;
};

/// These two write the start of the text, and return how many bytes that was: 0 on failure.
std::size_t writeToConsole(HANDLE console, std::string_view text) {
    std::array<wchar_t, 4096> wide{};
    std::size_t size = std::min(text.size(), wide.size());
    for (int back = 0; back < 3 && size < text.size() && (text[size] & 0xC0) == 0x80; ++back)
        --size; // to the start of a character
    const int length = MultiByteToWideChar(CP_UTF8, 0, text.data(), static_cast<int>(size), wide.data(),
                                           static_cast<int>(wide.size()));
    DWORD written = 0;
    return WriteConsoleW(console, wide.data(), length, &written, nullptr) ? size : 0;
}

std::size_t writeToFile(HANDLE file, std::string_view text) {
    DWORD written = 0;
    const auto size = static_cast<DWORD>(std::min<std::size_t>(text.size(), 1 << 20));
    return WriteFile(file, text.data(), size, &written, nullptr) ? written : 0;
}

int errnoOf(DWORD error) {
    switch (error) {
    case ERROR_BROKEN_PIPE:
    case ERROR_NO_DATA:
    case ERROR_PIPE_NOT_CONNECTED:
        return EPIPE;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL:
        return ENOSPC;
    case ERROR_INVALID_HANDLE:
    case ERROR_ACCESS_DENIED:
        return EBADF;
    default:
        return EIO;
    }
}

BOOL WINAPI onConsoleEvent(DWORD event) {
    interrupted = true;
    // When the console closes, Windows ends the program as soon as this returns.
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
        Sleep(2000);
    return TRUE;
}

} // namespace

void prepareProcess(int& argc, char**& argv) {
    wchar_t** wide = nullptr;
    wchar_t** environment = nullptr;
    int mode = 0;
    if (__wgetmainargs(&argc, &wide, &environment, 0, &mode) != 0)
        throw std::bad_alloc();
    static std::vector<std::string> words(argc);
    static std::vector<char*> pointers(argc + 1);
    for (int i = 0; i < argc; ++i) {
        words[i] = toUtf8(wide[i]);
        pointers[i] = words[i].data();
    }
    argv = pointers.data();

    for (std::FILE* stream : {stdin, stdout, stderr})
        _setmode(_fileno(stream), _O_BINARY);
    std::setvbuf(stderr, nullptr, _IONBF, 0);
    if (isTerminal(stdin)) {
        static ConsoleInput console;
        std::cin.rdbuf(&console);
    }
}

std::filesystem::path pathNamed(std::string_view name) {
    return toUtf16(name);
}

std::string nameOf(const std::filesystem::path& path) {
    return toUtf8(path.native());
}

std::vector<std::filesystem::path> expandWildcards(const std::vector<std::string>& names) {
    std::vector<std::filesystem::path> files;
    for (const std::string& name : names) {
        const std::string folder = name.substr(0, name.find_last_of("/\\:") + 1);
        WIN32_FIND_DATAW found{};
        const HANDLE search = name.find_first_of("*?", folder.size()) == std::string::npos
                                  ? INVALID_HANDLE_VALUE
                                  : FindFirstFileW(toUtf16(name).c_str(), &found);
        const auto first = std::ssize(files);
        if (search != INVALID_HANDLE_VALUE) {
            do {
                if ((found.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) == 0)
                    files.emplace_back(toUtf16(folder) + found.cFileName);
            } while (FindNextFileW(search, &found));
            FindClose(search);
        }
        if (std::ssize(files) == first)
            files.push_back(pathNamed(name));
        std::sort(files.begin() + first, files.end());
    }
    return files;
}

bool isTerminal(std::FILE* stream) {
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stream), &mode) != 0; // _isatty holds for NUL too
}

bool hasLostReader(std::FILE* /*stream*/) {
    return false;
}

std::string endOfInputKeys() {
    return "Ctrl+Z and Enter";
}

bool writeStream(std::FILE* stream, std::string_view text) {
    const auto write = isTerminal(stream) ? writeToConsole : writeToFile;
    while (!text.empty()) {
        const std::size_t written = write(handleOf(stream), text);
        if (written == 0) {
            errno = errnoOf(GetLastError());
            return false;
        }
        text.remove_prefix(written);
    }
    return true;
}

void catchInterrupts() {
    SetConsoleCtrlHandler(onConsoleEvent, TRUE);
}

bool wasInterrupted() {
    return interrupted;
}

void endAsInterrupted() {
    TerminateProcess(GetCurrentProcess(), STATUS_CONTROL_C_EXIT);
}

} // namespace skew::cli
