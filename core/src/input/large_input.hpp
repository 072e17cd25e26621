// Decides a prefix or a formula on a group above maxModulus, where φ cannot be written out.
#pragma once

#include "input/interpret.hpp"

namespace skew::input {

/// Gives the entry its n, and a morphism or a witness. Throws Error for a formula that it cannot decide.
void judgeLarge(const Written& written, int n, const Control& control, InputEntry& entry);

} // namespace skew::input
