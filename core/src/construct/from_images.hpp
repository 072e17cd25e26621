// The test of a triple (h, α, β) whose groups are too large to try each x.
#pragma once

#include <skew/construct.hpp>

#include <variant>

namespace skew {

/// The morphism with this reduction, or why there is none. The triple must meet the premises, with an α that
/// is no identity. It takes a millisecond or so for any n.
std::variant<Morphism, Message> constructFromImages(int n, int h, const Morphism& alpha,
                                                    const Morphism& beta);

} // namespace skew
