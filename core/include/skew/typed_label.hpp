// Labels as the paper's readers type them, with a prime for the derived morphism.
#pragma once

#include <skew/control.hpp>
#include <skew/label.hpp>

#include <string_view>

namespace skew {

class Catalogue;

/// A label with any primes after it: 18.9.b1' is the morphism derived from 18.9.b1.
struct TypedLabel {
    ParsedLabel name;
    int primes = 0;
};

/// As parseLabel, which refuses primes and names such as S18.3.5. Give a name to resolveLabel() before any
/// other use. Both pass over quotes and a final punctuation mark.
TypedLabel parseTypedLabel(std::string_view text);

/// The label that is meant. For a class with primes it is that of the morphism derived from member 1, and
/// `isClass` stays set. Only primes and names need the catalogue, and then it throws as Catalogue::morphism()
/// does.
ParsedLabel resolveLabel(const TypedLabel& typed, Catalogue& catalogue, const Control& control = {});
ParsedLabel resolveLabel(std::string_view text, Catalogue& catalogue, const Control& control = {});

} // namespace skew
