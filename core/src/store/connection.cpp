#include "store/connection.hpp"

#include "support/paths.hpp"

#include <skew/internal/stores.hpp>

#include <SQLiteCpp/Transaction.h>
#include <sqlite3.h>

#include <array>
#include <cerrno>
#include <cstring>

namespace skew {
namespace {

constexpr std::int64_t applicationId = 0x536B6577; // "Skew"
constexpr std::int64_t schemaVersion = 1;
constexpr int leastSqlite = 3032000; // the first with iif()

// `class` and `kind` are there for users' queries, and take no space.
constexpr const char* schema = R"(
CREATE TABLE counts (
    n INTEGER PRIMARY KEY,
    total INTEGER NOT NULL,
    automorphisms INTEGER NOT NULL,
    coset_preserving INTEGER NOT NULL,
    non_preserving INTEGER NOT NULL,
    classes INTEGER NOT NULL,
    max_complexity INTEGER NOT NULL,
    checksum INTEGER NOT NULL
);
CREATE TABLE classes (
    n INTEGER NOT NULL,
    ord INTEGER NOT NULL,
    class_index INTEGER NOT NULL,
    kernel_order INTEGER NOT NULL,
    complexity INTEGER NOT NULL,
    auto_order INTEGER NOT NULL,
    class_size INTEGER NOT NULL,
    prefix TEXT NOT NULL,
    class TEXT AS (n || '.' || ord || '.'
        || iif(class_index < 17576, '', char(97 + class_index / 17576))
        || iif(class_index < 676, '', char(97 + class_index / 676 % 26))
        || iif(class_index < 26, '', char(97 + class_index / 26 % 26))
        || char(97 + class_index % 26)),
    kind TEXT AS (iif(complexity < 2, 'automorphism',
        iif(complexity = 2, 'coset-preserving', 'non-preserving'))),
    PRIMARY KEY (n, ord, class_index)
) WITHOUT ROWID;
CREATE TABLE planned (n INTEGER PRIMARY KEY);
)";

/// Whether there is anything in the file. Throws unless it can be opened as a store, calling it `name`.
bool hasContent(const std::filesystem::path& file, const std::string& name, Store::Access access) {
    std::error_code failure;
    const auto status = std::filesystem::status(file, failure);
    if (status.type() == std::filesystem::file_type::not_found) {
        if (access == Store::Access::Read)
            throw Error(Message("the store %1 does not exist", name));
        return false;
    }
    if (failure)
        throw Error(Message("cannot open the store %1: %2", name, failure.message()));
    if (!std::filesystem::is_regular_file(status))
        throw Error(Message("%1 is not a file, so it cannot be a store", name));
    const bool empty = std::filesystem::file_size(file, failure) == 0;
    if (empty && access == Store::Access::Read)
        throw Error(Message("%1 is empty, so it is not a store", name));
    return !empty;
}

std::string sqliteRelease(std::int64_t number) {
    return std::to_string(number / 1000000) + '.' + std::to_string(number / 1000 % 1000) + '.' +
           std::to_string(number % 1000);
}

/// SQLite's own handle. Closing a second one would drop this process's locks on the file.
sqlite3_file& fileOf(SQLite::Database& database) {
    sqlite3_file* file = nullptr;
    database.check(sqlite3_file_control(database.getHandle(), "main", SQLITE_FCNTL_FILE_POINTER, &file));
    return *file;
}

std::int64_t sizeOf(sqlite3_file& file) {
    sqlite3_int64 size = 0;
    return file.pMethods->xFileSize(&file, &size) == SQLITE_OK ? size : 0;
}

StoreUnavailable withoutLocks(const std::string& name) {
    return StoreUnavailable(
        Message("the store %1 is on a file system without working locks; keep it on a local disk "
                "while it is in use, and copy it afterwards",
                name));
}

} // namespace

int runningSqlite() {
    return sqlite3_libversion_number();
}

std::string storeName(const std::filesystem::path& path) {
    const auto text = path.u8string();
    return {text.begin(), text.end()};
}

StoreConnection::StoreConnection(std::filesystem::path path, Store::Access access,
                                 std::chrono::milliseconds patience, int sqlite)
    : path_(std::move(path)), sqlite_(sqlite) {
    if (path_.empty())
        throw Error(Message("the name of the store is empty"));
    if (sqlite_ < leastSqlite) {
        throw Error(Message("the store %1 needs SQLite %2 or later, but this program runs with %3; load a "
                            "newer SQLite, or use the portable archive, which brings its own",
                            name(), sqliteRelease(leastSqlite), sqliteRelease(sqlite_)));
    }
    const std::filesystem::path file = absolutePath(path_);
    const bool exists = hasContent(file, name(), access);
    std::error_code ignored;
    const bool isMissing = !std::filesystem::exists(std::filesystem::symlink_status(file, ignored));
    const bool writing = access == Store::Access::Write;
    try {
        // A reader asks to write too, as it may have to undo the last commit of a killed writer; SQLite
        // settles for reading a protected file. An absolute path is never taken for a URI or ":memory:".
        database_.emplace(storeName(file),
                          SQLite::OPEN_READWRITE | SQLite::OPEN_NOMUTEX | (writing ? SQLite::OPEN_CREATE : 0),
                          static_cast<int>(patience.count()));
        // SQLite is asked too, as std::filesystem may not see a file with a very long path on Windows.
        if (exists || sizeOf(fileOf(*database_)) > 0)
            checkHeader();
        if (!locksWork()) {
            database_.reset();
            if (isMissing && std::filesystem::is_empty(file, ignored))
                std::filesystem::remove(file, ignored);
            throw withoutLocks(name());
        }
        database_->exec("PRAGMA cell_size_check = ON");
        if (writing)
            createIfEmpty();
        else
            database_->exec("PRAGMA query_only = ON");
        database_->exec("SELECT 1 FROM counts, classes, planned WHERE 0");
    } catch (const SQLite::Exception& failure) {
        fail(failure);
    }
}

std::string StoreConnection::name() const {
    return storeName(path_);
}

void StoreConnection::checkHeader() {
    sqlite3_file& file = fileOf(*database_);
    std::array<unsigned char, 100> header{};
    const int outcome = file.pMethods->xRead(&file, header.data(), header.size(), 0);
    if (outcome != SQLITE_OK && outcome != SQLITE_IOERR_SHORT_READ)
        throw SQLite::Exception(sqlite3_errstr(outcome), SQLITE_IOERR);

    const auto field = [&](int offset) {
        std::int64_t value = 0;
        for (int i = offset; i < offset + 4; ++i)
            value = value * 256 + header[i];
        return value;
    };
    if (std::memcmp(header.data(), "SQLite format 3", 16) != 0 || field(68) != applicationId)
        throw Error(Message("%1 is not a Skew Explorer store", name()));
    if (field(60) > schemaVersion) {
        throw Error(Message("the store %1 has version %2, from a newer release; this one reads version %3",
                            name(), field(60), schemaVersion));
    }
    if (field(60) < 1)
        throw Error(Message("the store %1 is damaged: it has no version", name()));
    writersSqlite_ = field(96);
}

bool StoreConnection::locksWork() {
    sqlite3_file& file = fileOf(*database_);
    errno = 0;
    const int outcome = file.pMethods->xLock(&file, SQLITE_LOCK_SHARED);
    if (outcome == SQLITE_OK)
        return file.pMethods->xUnlock(&file, SQLITE_LOCK_NONE) == SQLITE_OK;
    // SQLite takes "no locks available" for another program's lock, and would wait for it.
    return outcome == SQLITE_BUSY && errno != ENOLCK;
}

void StoreConnection::createIfEmpty() {
    const auto isNew = [&] { return database_->execAndGet("PRAGMA application_id").getInt64() == 0; };
    if (!isNew())
        return;
    // Large pages keep long prefixes from spilling. The journal stays a rollback journal, because the
    // other kind fails on the network file systems of clusters.
    database_->exec("PRAGMA page_size = 8192");
    SQLite::Transaction transaction(*database_, SQLite::TransactionBehavior::IMMEDIATE);
    if (!isNew())
        return; // another process came first
    database_->exec("PRAGMA application_id = " + std::to_string(applicationId));
    database_->exec("PRAGMA user_version = " + std::to_string(schemaVersion));
    database_->exec(schema);
    transaction.commit();
}

void StoreConnection::fail(const SQLite::Exception& failure) const {
    switch (failure.getErrorCode() & 0xFF) {
    case SQLITE_NOMEM:
        throw std::bad_alloc();
    case SQLITE_FULL:
        throw StoreUnavailable(Message("cannot write to the store %1: the disk is full", name()));
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
        throw StoreUnavailable(Message("the store %1 is locked by another program", name()));
    case SQLITE_READONLY:
    case SQLITE_PERM:
        throw StoreUnavailable(
            Message("cannot write to the store %1: the file or its folder is read-only", name()));
    case SQLITE_CANTOPEN:
        throw StoreUnavailable(Message(
            "cannot open the store %1: its folder is missing or full, or permission is denied", name()));
    case SQLITE_IOERR:
        for (const int code :
             {SQLITE_IOERR_LOCK, SQLITE_IOERR_RDLOCK, SQLITE_IOERR_UNLOCK, SQLITE_IOERR_CHECKRESERVEDLOCK}) {
            if (failure.getExtendedErrorCode() == code)
                throw withoutLocks(name());
        }
        throw StoreUnavailable(Message(
            "cannot read or write the store %1: the disk is failing, full or over its quota", name()));
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
        // Users may add tables and views, in SQL that an older SQLite takes for damage.
        if (writersSqlite_ > sqlite_ &&
            std::string_view(failure.what()).starts_with("malformed database schema")) {
            throw Error(Message("SQLite %1 cannot read the store %2, which was written with %3; try that "
                                "release or a later one: %4",
                                sqliteRelease(sqlite_), name(), sqliteRelease(writersSqlite_),
                                failure.what()));
        }
        throw Error(Message("the store %1 is damaged: %2", name(), failure.what()));
    default:
        throw Error(Message("cannot use the store %1: %2", name(), failure.what()));
    }
}

} // namespace skew
