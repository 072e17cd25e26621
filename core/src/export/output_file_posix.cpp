// OutputFile for POSIX systems. On Linux the new file has no name until it is complete, so even a
// killed process leaves nothing behind.
#include <skew/output_file.hpp>

#include <skew/error.hpp>

#include <cerrno>
#include <charconv>
#include <chrono>
#include <future>
#include <optional>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace skew {
namespace {

std::filesystem::path realFolder(const std::filesystem::path& path) {
    std::error_code missing;
    return std::filesystem::canonical(path.parent_path(), missing);
}

/// Whether the name, such as /dev/fd/2, means a stream that is open rather than the file behind it.
bool namesStream(const std::filesystem::path& path) {
    const std::string folder = realFolder(path).string();
    return folder == "/dev/fd" || (folder.starts_with("/proc/") && folder.ends_with("/fd"));
}

std::optional<int> ownStream(const std::filesystem::path& path) {
    if (!namesStream(path) ||
        (realFolder(path) != "/dev/fd" && realFolder(path) != realFolder("/proc/self/fd/0")))
        return std::nullopt;
    const std::string digits = path.filename().string();
    int stream = 0;
    const auto read = std::from_chars(digits.data(), digits.data() + digits.size(), stream);
    return read.ec == std::errc() ? std::optional(stream) : std::nullopt;
}

/// Waits until the file is on the disk. Returns the error, or 0. Some file systems report a full disk only
/// now.
int syncError(int descriptor) {
    return ::fsync(descriptor) == 0 || errno == EINVAL ? 0 : errno;
}

} // namespace

struct OutputFile::State {
    std::filesystem::path name;      // as the user gave it
    std::filesystem::path target;    // with links followed; empty when writing directly
    std::filesystem::path temporary; // empty while the new file has no name
    int descriptor = -1;
    std::size_t unsynced = 0; // bytes since the last sync began
    std::future<int> syncing; // its error, or 0

    ~State() {
        if (syncing.valid())
            syncing.wait();
        if (descriptor >= 0)
            ::close(descriptor);
        if (!temporary.empty())
            ::unlink(temporary.c_str());
    }

    [[noreturn]] void fail(int error = errno) const {
        throw Error(Message("cannot write '%1': %2", name.string(), std::generic_category().message(error)));
    }

    /// The system reports a failure to one sync only, so none may be ignored.
    void finishSync() {
        if (const int error = syncing.valid() ? syncing.get() : 0; error != 0)
            fail(error);
    }

    /// Another thread sends what is written so far to the disk, so that commit() has little to wait for. The
    /// writer never gets far ahead of it, so that giving up has little to wait for either.
    void keepDiskBusy(std::size_t bytes) {
        constexpr std::size_t stride = std::size_t{1} << 23;
        unsynced += bytes;
        if (unsynced < stride)
            return;
        if (unsynced < 8 * stride && syncing.valid() &&
            syncing.wait_for(std::chrono::seconds(0)) == std::future_status::timeout)
            return;
        finishSync();
        unsynced = 0;
        // Where no thread can be started, the sync is deferred to finishSync().
        syncing = std::async(syncError, descriptor);
    }

    /// Where the links lead, even if nothing is there yet. It stops at the name of an open stream.
    [[nodiscard]] std::filesystem::path followLinks() const {
        std::error_code error;
        std::filesystem::path path = std::filesystem::absolute(name, error);
        for (int depth = 0; depth < 40 && !error; ++depth) {
            if (std::error_code missing; namesStream(path) || !std::filesystem::is_symlink(path, missing))
                return path;
            path = path.parent_path() / std::filesystem::read_symlink(path, error);
        }
        fail(error ? error.value() : ELOOP);
    }

    /// A stream of this process is shared rather than opened again. Opened again, it would have a position
    /// of its own, and whatever was written to the stream later would overwrite the output.
    void openDirectly(const std::filesystem::path& path) {
        if (const auto stream = ownStream(path)) {
            descriptor = ::fcntl(*stream, F_DUPFD_CLOEXEC, 0);
            if (descriptor >= 0 && (::fcntl(descriptor, F_GETFL) & O_ACCMODE) == O_RDONLY)
                fail(EBADF);
        } else {
            descriptor = ::open(name.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
        }
        if (descriptor < 0)
            fail();
    }

    [[nodiscard]] std::string descriptorPath() const { return "/proc/self/fd/" + std::to_string(descriptor); }

    /// Tries names beside the target until `create` finds one free.
    void takeTemporaryName(const std::function<bool(const char*)>& create) {
        for (int attempt = 0;; ++attempt) {
            auto path = target.parent_path() /
                        (".skew-" + std::to_string(::getpid()) + '-' + std::to_string(attempt) + ".part");
            if (create(path.c_str())) {
                temporary = std::move(path);
                return;
            }
            if (errno != EEXIST)
                fail();
        }
    }

    void createTemporary(mode_t mode) {
#ifdef O_TMPFILE
        descriptor = ::open(target.parent_path().c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, mode);
        if (descriptor >= 0) {
            if (::access(descriptorPath().c_str(), F_OK) == 0)
                return;
            ::close(std::exchange(descriptor, -1)); // without /proc it could never get a name
        }
#endif
        takeTemporaryName([&](const char* path) {
            descriptor = ::open(path, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, mode);
            return descriptor >= 0;
        });
    }
};

OutputFile::OutputFile(const std::filesystem::path& path) : state_(std::make_unique<State>()) {
    State& file = *state_;
    file.name = path;
    struct stat old {};
    const bool exists = ::stat(path.c_str(), &old) == 0;
    if (!exists && (errno != ENOENT || !path.has_filename()))
        file.fail();
    const std::filesystem::path target = file.followLinks();
    if (exists && (namesStream(target) || !S_ISREG(old.st_mode))) {
        file.openDirectly(target);
        return;
    }

    file.target = target;
    if (!exists) {
        file.createTemporary(0666);
    } else {
        // A rename would replace even a file that its owner has protected.
        if (::access(path.c_str(), W_OK) != 0)
            file.fail();
        file.createTemporary(0600);
        // Not every user or file system can keep these, and the contents matter more.
        [[maybe_unused]] const bool keptOwner = ::fchown(file.descriptor, old.st_uid, old.st_gid) == 0 ||
                                                ::fchown(file.descriptor, ::geteuid(), old.st_gid) == 0;
        ::fchmod(file.descriptor, old.st_mode & 0777);
    }
}

OutputFile::~OutputFile() = default;

void OutputFile::write(std::string_view bytes) {
    if (!state_->target.empty())
        state_->keepDiskBusy(bytes.size());
    while (!bytes.empty()) {
        const ssize_t written = ::write(state_->descriptor, bytes.data(), bytes.size());
        if (written >= 0)
            bytes.remove_prefix(written);
        else if (errno != EINTR)
            state_->fail();
    }
}

std::function<void(std::string_view)> OutputFile::sink() {
    return [this](std::string_view bytes) { write(bytes); };
}

void OutputFile::commit() {
    State& file = *state_;
    if (file.target.empty())
        return;
    file.finishSync();
    if (const int error = syncError(file.descriptor); error != 0)
        file.fail(error);
    if (file.temporary.empty()) {
        file.takeTemporaryName([&](const char* path) {
            return ::linkat(AT_FDCWD, file.descriptorPath().c_str(), AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0;
        });
    }
    if (::close(std::exchange(file.descriptor, -1)) != 0 ||
        ::rename(file.temporary.c_str(), file.target.c_str()) != 0)
        file.fail();
    file.temporary.clear();
}

} // namespace skew
