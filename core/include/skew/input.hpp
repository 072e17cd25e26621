// Reads permutations, labels and exported tables as people paste and save them. docs/input.md lists
// the forms. Text that is ambiguous or cut short is never guessed at in silence.
#pragma once

#include <skew/control.hpp>
#include <skew/definition.hpp>
#include <skew/label.hpp>

#include <cstddef>
#include <filesystem>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace skew {

class Catalogue;

/// The most input that is read: 64 MB.
inline constexpr std::size_t maxInputBytes = std::size_t{64} << 20;

/// All bytes of a stream or file. Throws Error if it cannot be read, or is longer than maxInputBytes.
std::string readInput(std::istream& stream);
std::string readInput(const std::filesystem::path& file);

/// One permutation, label or table row of a text. It has an error, or else a witness, or else one or
/// both of a morphism and a label.
struct InputEntry {
    int line = 1;   ///< from 1: where the entry starts, or where its error is
    int column = 1; ///< from 1, in characters

    std::optional<Message> error{};
    std::optional<Witness> witness{};
    std::optional<Morphism> morphism{};
    std::optional<Label> label{}; ///< as written, until identify() has confirmed it
    int n = 0;                    ///< the group that it was read in; 0 after an error in the text

    /// How the text was read, where there was a choice.
    std::vector<Message> notes{};

    /// A message with the entry's line and column before it.
    [[nodiscard]] Message located(const Message& message) const;
};

struct InputOptions {
    /// Every entry must belong to this Z_n.
    std::optional<int> n{};

    /// Otherwise, the n of an entry whose text implies none.
    std::optional<int> defaultN{};
};

/// Goes through a text entry by entry, so that a bad one does not hide the rest.
class InputReader {
public:
    /// Takes UTF-8, UTF-16, UTF-32 or Latin-1. Throws Error if the bytes are too many or are not text.
    explicit InputReader(std::string bytes, const InputOptions& options = {});

    /// Labels must be looked up if they have primes, or stand beside other cells of a row. This reader does
    /// so in a catalogue that outlives it rather than in one of its own, and next() may throw Cancelled.
    InputReader(std::string bytes, const InputOptions& options, Catalogue& catalogue,
                const Control& control = {});
    ~InputReader();
    InputReader(const InputReader&) = delete;
    InputReader& operator=(const InputReader&) = delete;

    /// The next entry with its verdict, in O(n log n) beyond its text and its labels; nothing at the end.
    /// There is at least one: a text without any gives an entry whose error says so.
    std::optional<InputEntry> next();

    /// What the last entry was taken for, as in "a list of images on Z_6: (1,3,5)". Nothing after an error.
    [[nodiscard]] const std::optional<Message>& readAs() const;

    /// The images φ(0), …, φ(n − 1) of the last entry, if it has a witness and n is at most maxModulus.
    [[nodiscard]] const std::vector<int>& images() const;

    /// The share of the text that has been read, from 0 to 1.
    [[nodiscard]] double progress() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// Gives an entry that has a morphism or a label the other as well, at the cost of Catalogue::label().
/// Sets its error instead if the label names nothing, or not the permutation that stood beside it.
void identify(InputEntry& entry, Catalogue& catalogue, const Control& control = {});

} // namespace skew
