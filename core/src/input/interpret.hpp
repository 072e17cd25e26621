// Turns a written permutation, or a row of a table, into an entry: finds n and the images, and tests them.
#pragma once

#include "input/split_cells.hpp"

#include <skew/input.hpp>

namespace skew::input {

/// An entry, with the offset in the text at which it starts or has its error.
struct Reading {
    std::size_t offset = 0;
    InputEntry entry{};
    std::optional<Message> readAs{}; ///< see InputReader::readAs()
    std::vector<int> images{};       ///< see InputReader::images()
};

/// What is known of n where an entry stands, and how labels are looked up.
struct Context {
    Catalogue* catalogue = nullptr;
    const Control* control = nullptr;
    InputOptions options{};
    std::vector<Token> stated{};     ///< the groups named on the entry's own line, which must all agree
    std::optional<Token> standing{}; ///< a group named on another line, for entries that name none

    /// Fixes n to the value of a token. Throws Error unless it is in range and agrees with the options.
    void state(const Token& token);

    /// The n that is fixed or stated, or else the standing one, or else the default. Throws Error if none is.
    [[nodiscard]] int n(std::size_t offset) const;
};

/// Gives φ(0..n−1), and puts into `reading` the notes on how it was read. Throws Error.
std::vector<int> imagesOf(const Written& written, Context context, Reading& reading);

/// Gives the entry its n, and a morphism or a witness.
void judge(const std::vector<int>& images, Reading& reading);

/// Both of those; but a prefix or a formula is decided on a large group too.
void judge(const Written& written, Context context, Reading& reading);

/// Adds a note for each invariant that the text states and φ does not have.
void compareClaims(const Written& written, const Morphism& phi, InputEntry& entry);

/// Whether these are π(0), π(1), … for a whole number of periods.
bool hasPowerFunction(const Morphism& phi, const std::vector<Token>& values);

/// Gives the entry for a permutation. Never throws Error: a fault in the text becomes the entry's error.
Reading interpret(const Written& written, const Context& context);

/// The same for a row: some cells determine φ, and all others must agree with it. In interpret_record.cpp.
Reading interpret(const Record& record, std::string_view text, const Context& context);

/// The label that a token means, after its primes. Throws Error unless it is well formed.
ParsedLabel labelOf(const Token& token, const Context& context);

/// As labelOf(), for the label of the entry itself: it must agree with the context, and then states n.
ParsedLabel interpretLabel(const Token& token, Context& context);

/// An entry that is an error. It is placed at `offset`, unless the Error has a place of its own.
Reading failedReading(const Error& error, std::size_t offset);

} // namespace skew::input
