#include "commands/commands.hpp"

#include <skew/internal/stores.hpp>
#include <skew/range.hpp>

#include <charconv>

namespace skew::cli {
namespace {

struct CensusArguments {
    std::string range;
    std::string store;
    std::optional<std::string> shard;
};

std::vector<int> chooseShard(const std::vector<int>& moduli, std::string_view text) {
    const auto number = [](std::string_view digits) {
        digits.remove_prefix(std::min(digits.size(), digits.find_first_not_of(' ')));
        digits = digits.substr(0, digits.find_last_not_of(' ') + 1);
        int value = 0;
        const auto [end, failure] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
        return failure == std::errc() && end == digits.data() + digits.size() ? std::optional(value)
                                                                              : std::nullopt;
    };
    const std::size_t slash = text.find('/');
    const auto index = number(text.substr(0, slash));
    const auto parts = slash == std::string_view::npos ? std::nullopt : number(text.substr(slash + 1));
    if (!index || !parts)
        throw Error(Message("'%1' is not of the form I/K, such as 2/8", text));
    return shardOf(moduli, *index, *parts);
}

int runCensus(const CensusArguments& arguments, Session& session) {
    const std::vector<int> range = readArgument("RANGE", arguments.range, parseModuli);
    const auto readShard = [&](std::string_view text) { return chooseShard(range, text); };
    const std::vector<int> moduli =
        arguments.shard ? readArgument("--shard", *arguments.shard, readShard) : range;

    Store store(pathNamed(arguments.store), Store::Access::Write);
    const int computed = fillStore(store, session.catalogue(), moduli, range, session.control());
    session.write(arguments.store + ": " + std::to_string(computed) + " n computed, " +
                  std::to_string(std::ssize(moduli) - computed) + " already stored\n");
    return exitYes;
}

} // namespace

void addCensus(CommandLine& line) {
    const auto arguments = std::make_shared<CensusArguments>();
    Command& command = line.add("census", "Compute a range of n into a store, resuming where it stopped");
    command.argument("RANGE", arguments->range, rangeHelp);
    command.option("--db", "FILE", arguments->store, "The store, an SQLite file; it is made if missing");
    command.option("--shard", "I/K", arguments->shard, "Do only part I of K parts of about equal cost");
    command.usesThreads();
    command.footer(
        R"(Each n is committed whole. After Ctrl+C, a crash or a full disk, run the same command again.

Examples:
  skew census 1-2000 --db census.db
  skew count 1-2000 --db census.db
  parallel skew census 1-5000 --shard {}/8 --db part-{}.db --threads 1 ::: {1..8})");
    command.action([arguments](Session& session) { return runCensus(*arguments, session); });
}

} // namespace skew::cli
