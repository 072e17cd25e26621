// From a permutation as written to its verdict: which n, which convention for the points.
#pragma once

#include "input/parse_permutation.hpp"

#include <skew/input.hpp>

namespace skew::input {

/// An entry with the offset at which it starts, or at which its error is.
struct Reading {
    std::size_t offset = 0;
    InputEntry entry{};
    std::optional<Message> readAs{};
};

/// What is known of n where an entry stands, and how labels are looked up.
struct Context {
    Catalogue* catalogue = nullptr;
    const Control* control = nullptr;
    InputOptions options{};
    std::vector<Token> stated{};    ///< on the entry's own line: each must hold
    std::optional<Token> heading{}; ///< on an earlier line: it holds unless the entry has its own

    /// Takes a token that states n. Throws Error unless it is in range and agrees with the options.
    void state(const Token& token);

    /// The n that must hold, or else that of the heading, or else the default. Throws Error if there is none.
    [[nodiscard]] int n(std::size_t offset) const;
};

/// φ(0..n−1), and `reading` is told how it was read. Throws Error.
std::vector<int> imagesOf(const Written& written, Context context, Reading& reading);

/// Gives the entry its n, and a morphism or a witness.
void judge(const std::vector<int>& images, InputEntry& entry);

/// Notes what the text says wrongly about φ.
void compareClaims(const Written& written, const Morphism& phi, InputEntry& entry);

/// Whether these are π(0), π(1), … for a whole number of periods.
bool hasPowerFunction(const Morphism& phi, const std::vector<Token>& values);

/// Never throws Error: a fault in the text becomes the entry's error.
Reading interpret(const Written& written, const Context& context);

/// The label that a token means, after its primes. Throws Error unless it is well formed.
ParsedLabel labelOf(const Token& token, const Context& context);

/// As labelOf(), for the label of the entry itself: it must agree with the context, and then states n.
ParsedLabel interpretLabel(const Token& token, Context& context);

/// `offset` stands in if the error has no place of its own.
Reading failedReading(const Error& error, std::size_t offset);

} // namespace skew::input
