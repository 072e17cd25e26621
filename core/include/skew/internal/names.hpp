// Names, such as S18.3.5: S, n, h = φ(1) and the twist a of the closed form. Unlike a label, a name needs no
// census. This header is not installed.
//
// The released structs have no room for one, so parseTypedLabel() packs it into a Label with a negative
// order. Label::text() writes such a label as the name, and resolveLabel() turns it into the true one.
// Above maxModulus it is the true one, with the member 1.
#pragma once

#include <skew/catalogue.hpp>
#include <skew/dessins.hpp>
#include <skew/internal/closed_form.hpp>
#include <skew/internal/large.hpp>
#include <skew/typed_label.hpp>

namespace skew {

/// For a twist of at least 1.
inline Label packedName(int n, int h, int twist) {
    return {{n, -twist, h}};
}

inline bool isName(const Label& label) {
    return label.classLabel.order < 0;
}

/// How tables hold a morphism of a large group: as a class of its own, of size 1, under its packed name.
MorphismClass classOfOne(const ClosedForm& phi);

/// Whether resolveLabel() must ask the catalogue, which may take long.
inline bool needsCatalogue(const TypedLabel& typed) {
    return typed.primes > 0 || isName(typed.name.label);
}

/// The morphism that a typed name means, with its primes. Throws an Error if the name is that of none.
ClosedForm namedMorphism(const TypedLabel& typed);

/// As parseDessinLabel(), but either half may be a name, or have primes.
DessinLabel resolveDessinLabel(std::string_view text, Catalogue& catalogue, const Control& control = {});

} // namespace skew
