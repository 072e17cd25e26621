#include "support/paths.hpp"

#include <skew/error.hpp>

#ifdef _WIN32
#include <windows.h>
#endif

namespace skew {
namespace {

#ifdef _WIN32
std::wstring fullPathName(const std::wstring& path, std::error_code& failure) {
    std::wstring full(32768, L'\0'); // the longest path that Windows takes
    const DWORD length =
        GetFullPathNameW(path.c_str(), static_cast<DWORD>(full.size()), full.data(), nullptr);
    if (length == 0 || length >= full.size()) {
        failure.assign(length == 0 ? static_cast<int>(GetLastError()) : ERROR_FILENAME_EXCED_RANGE,
                       std::system_category());
        return {};
    }
    full.resize(length);
    return full;
}

std::filesystem::path resolvePath(const std::filesystem::path& path, std::error_code& failure) {
    const std::wstring& name = path.native();
    if (!name.starts_with(LR"(\\?\)"))
        return fullPathName(name, failure);
    // This prefix says that the rest is absolute, may be long, and must be taken letter for letter. But the
    // C library's stat(), and so std::filesystem, may take its ? for a wildcard. So it is dropped where the
    // plain form names the same file, and leaves room for the name of a journal or a temporary file.
    const std::wstring plain = name.starts_with(LR"(\\?\UNC\)") ? L'\\' + name.substr(7) : name.substr(4);
    std::error_code ignored;
    return plain.size() < MAX_PATH - 32 && fullPathName(plain, ignored) == plain ? plain : name;
}
#else
std::filesystem::path resolvePath(const std::filesystem::path& path, std::error_code& failure) {
    return std::filesystem::absolute(path, failure);
}
#endif

} // namespace

std::filesystem::path absolutePath(const std::filesystem::path& path) {
    std::error_code failure;
    std::filesystem::path resolved = resolvePath(path, failure);
    if (failure) {
        const std::u8string name = path.u8string();
        throw Error(Message("cannot tell where '%1' is: %2", std::string(name.begin(), name.end()),
                            failure.message()));
    }
    return resolved;
}

} // namespace skew
