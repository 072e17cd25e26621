// The format in which the OEIS takes a sequence. This header is not installed.
#pragma once

#include <skew/table_writer.hpp>

namespace skew {

/// Takes CSV with commas from one writer, and passes on its rows as a b-file. The sink throws Error unless
/// there are two columns, with an integer in each cell.
Sink asBFile(Sink sink);

} // namespace skew
