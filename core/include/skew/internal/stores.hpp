// Stores, as our own front ends use them. This header is not installed.
#pragma once

#include <skew/census.hpp>
#include <skew/error.hpp>

namespace skew {

/// The store could not be reached just now, and may well be sound: it is locked, or its disk is full or
/// read-only.
class StoreUnavailable : public Error {
public:
    using Error::Error;
};

/// As fillStore(). Once the store is found sound, it also notes that all of `planned` belong in it, so that a
/// merge notices what is missing.
int fillStore(Store& store, Catalogue& catalogue, std::span<const int> moduli, std::span<const int> planned,
              const Control& control);

} // namespace skew
