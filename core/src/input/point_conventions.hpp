// The conventions for the points of a permutation. Each function returns φ(0..n−1) or throws Error.
//
// Points are 0..n−1, or 1..n with n standing for 0, or 1..n with 1 standing for 0. These never collide:
// a skew morphism other than the identity fixes 0 and moves both 1 and n−1, so a permutation of 1..n
// that fixes 1 and moves n can only be skew in the last sense. A negative number is a residue.
#pragma once

#include "input/parse_numbers.hpp"

namespace skew::input {

std::vector<int> imagesOfCycles(const std::vector<Numbers>& cycles, int n, std::vector<Message>& notes);

/// The length of the list gives n, if that is not known. With `mayBeShort`, the points beyond it are fixed.
std::vector<int> imagesOfList(const Numbers& list, std::optional<int> n, bool mayBeShort,
                              std::vector<Message>& notes);

/// The images in the order of their points, which may come in any order but must all be there.
Numbers listOfPairs(const Numbers& points, const Numbers& images);

/// φ from the orbit of 1 and one or more periods of the power function (Lemma 2.6).
std::vector<int> imagesOfOrbit(const Numbers& orbit, const Numbers& powers, int n);

/// φ from its prefix φ(1..d), where φ(x+d) = φ(x) + φ(d). On a large group, only up to φ(d+2).
std::vector<int> imagesOfPrefix(const Numbers& prefix, int n);

} // namespace skew::input
