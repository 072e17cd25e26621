// OutputFile for Windows. On a local disk the new file is marked for deletion until it is complete, so
// even a killed process leaves nothing behind.
#include <skew/output_file.hpp>

#include "support/paths.hpp"

#include <skew/error.hpp>

#include <algorithm>
#include <array>
#include <system_error>
#include <utility>
#include <vector>

#include <windows.h>

namespace skew {
namespace {

std::string inUtf8(const std::filesystem::path& text) {
    const std::u8string bytes = text.u8string();
    return {bytes.begin(), bytes.end()};
}

/// The words that other systems have for the cause, if there are any, and otherwise those of Windows.
std::string causeOf(DWORD error) {
    const auto common = std::system_category().default_error_condition(static_cast<int>(error));
    if (error != ERROR_INVALID_NAME && common.category() == std::generic_category())
        return common.message();
    std::array<wchar_t, 512> text{};
    FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS | FORMAT_MESSAGE_MAX_WIDTH_MASK,
                   nullptr, error, 0, text.data(), static_cast<DWORD>(text.size()), nullptr);
    return inUtf8(text.data()) + '(' + std::to_string(error) + ')';
}

/// Who may use a file, or nothing if its file system does not say.
std::vector<char> permissionsOf(const std::filesystem::path& path) {
    DWORD size = 0;
    GetFileSecurityW(path.c_str(), DACL_SECURITY_INFORMATION, nullptr, 0, &size);
    std::vector<char> descriptor(size);
    if (!GetFileSecurityW(path.c_str(), DACL_SECURITY_INFORMATION, descriptor.data(), size, &size))
        descriptor.clear();
    return descriptor;
}

bool isOnLocalDisk(const std::filesystem::path& path) {
    std::array<wchar_t, MAX_PATH> volume{};
    return GetVolumePathNameW(path.c_str(), volume.data(), static_cast<DWORD>(volume.size())) &&
           GetDriveTypeW(volume.data()) == DRIVE_FIXED;
}

} // namespace

struct OutputFile::State {
    std::filesystem::path name;      // as the user gave it
    std::filesystem::path target;    // with links followed; empty when writing directly
    std::filesystem::path temporary; // empty once it has become the target
    HANDLE handle = INVALID_HANDLE_VALUE;
    bool vanishes = false;

    ~State() {
        if (handle != INVALID_HANDLE_VALUE)
            close();
        if (!temporary.empty() && !vanishes)
            DeleteFileW(temporary.c_str());
    }

    template <class Cause>
    [[noreturn]] void failWith(const Cause& cause) const {
        throw Error(Message("cannot write '%1': %2", inUtf8(name), cause));
    }

    [[noreturn]] void fail(DWORD error = GetLastError()) const {
        if (error == ERROR_SHARING_VIOLATION || error == ERROR_LOCK_VIOLATION)
            failWith(Message("it is open in another program; close it there, or choose another name"));
        failWith(causeOf(error));
    }

    bool close() { return CloseHandle(std::exchange(handle, INVALID_HANDLE_VALUE)) != 0; }

    bool deleteOnClose(bool wanted) {
        FILE_DISPOSITION_INFO disposition{wanted};
        const bool done =
            SetFileInformationByHandle(handle, FileDispositionInfo, &disposition, sizeof disposition);
        if (done)
            vanishes = wanted;
        return done;
    }

    /// The path of the open file, with links followed. Some virtual disks cannot tell it.
    [[nodiscard]] std::filesystem::path finalPath() const {
        std::wstring path(32768, L'\0');
        path.resize(GetFinalPathNameByHandleW(handle, path.data(), static_cast<DWORD>(path.size()), 0));
        return path.empty() ? absolutePath(name) : std::filesystem::path(path);
    }

    void createTemporary(std::vector<char> permissions) {
        SECURITY_ATTRIBUTES security{sizeof security, permissions.empty() ? nullptr : permissions.data(),
                                     FALSE};
        for (int attempt = 0; handle == INVALID_HANDLE_VALUE; ++attempt) {
            auto path = target.parent_path() / (".skew-" + std::to_string(GetCurrentProcessId()) + '-' +
                                                std::to_string(attempt) + ".part");
            handle = CreateFileW(path.c_str(), GENERIC_WRITE | DELETE, 0, &security, CREATE_NEW,
                                 FILE_ATTRIBUTE_NORMAL, nullptr);
            const DWORD error = GetLastError();
            // A name that is marked for deletion is refused just as a protected folder is.
            if (handle != INVALID_HANDLE_VALUE)
                temporary = std::move(path);
            else if (error != ERROR_FILE_EXISTS && (error != ERROR_ACCESS_DENIED || attempt >= 100))
                fail(error);
        }
        // File servers need not let a marked file be written, or the mark be taken back.
        if (isOnLocalDisk(temporary))
            deleteOnClose(true);
    }
};

OutputFile::OutputFile(const std::filesystem::path& path) : state_(std::make_unique<State>()) {
    State& file = *state_;
    file.name = path;
    if (std::error_code unknown; std::filesystem::is_directory(path, unknown))
        file.failWith(std::make_error_code(std::errc::is_a_directory).message());
    // This changes nothing, but fails now if the file is protected or a spreadsheet holds it.
    file.handle =
        CreateFileW(path.c_str(), GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                    nullptr, OPEN_EXISTING, 0, nullptr);
    if (file.handle == INVALID_HANDLE_VALUE) {
        if (const DWORD error = GetLastError(); error != ERROR_FILE_NOT_FOUND || !path.has_filename())
            file.fail(error);
        file.target = absolutePath(path);
        file.createTemporary({});
    } else if (GetFileType(file.handle) == FILE_TYPE_DISK) {
        file.target = file.finalPath();
        file.close();
        file.createTemporary(permissionsOf(file.target));
    }
}

OutputFile::~OutputFile() = default;

void OutputFile::write(std::string_view bytes) {
    while (!bytes.empty()) {
        DWORD written = 0;
        const auto size = static_cast<DWORD>(std::min<std::size_t>(bytes.size(), 1 << 20));
        if (!WriteFile(state_->handle, bytes.data(), size, &written, nullptr))
            state_->fail();
        bytes.remove_prefix(written);
    }
}

std::function<void(std::string_view)> OutputFile::sink() {
    return [this](std::string_view bytes) { write(bytes); };
}

void OutputFile::commit() {
    State& file = *state_;
    if (file.target.empty())
        return;
    if (!FlushFileBuffers(file.handle) || (file.vanishes && !file.deleteOnClose(false)) || !file.close())
        file.fail();
    // A virus scanner or an indexer may hold either file for a moment.
    for (int attempt = 0;
         !MoveFileExW(file.temporary.c_str(), file.target.c_str(), MOVEFILE_REPLACE_EXISTING); ++attempt) {
        const DWORD error = GetLastError();
        const bool isHeld = error == ERROR_ACCESS_DENIED || error == ERROR_SHARING_VIOLATION;
        if (!isHeld || attempt == 20)
            file.fail(isHeld ? ERROR_SHARING_VIOLATION : error);
        Sleep(50);
    }
    file.temporary.clear();
}

} // namespace skew
