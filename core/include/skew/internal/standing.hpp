// Tells this project's own results from published ones. This header is not installed.
#pragma once

#include <skew/theorems.hpp>

namespace skew {

/// Whether docs/closed-form.md proves it. The released Standing has no value for that, so such a statement is
/// among those proved outside the paper, as Standing::Published.
bool isOwnResult(const Statement& statement);

} // namespace skew
