// The work behind a pasted permutation or an opened file. It runs off the GUI thread.
#pragma once

#include <skew/input.hpp>

#include <functional>

namespace skew::gui {

/// An entry, and what its text was taken for.
struct ReadEntry : InputEntry {
    std::optional<Message> readAs;
};

struct ReadingReport {
    /// The entry, if there is just one.
    std::optional<ReadEntry> only;

    std::vector<int> images; ///< of that one, if it is not skew

    std::vector<Label> labels;
    std::int64_t notSkew = 0;
    std::int64_t unreadable = 0;

    /// The first entries, and the first of those beyond that are not skew, cannot be read or have a note.
    std::vector<ReadEntry> kept;
    std::int64_t count = 0;
};

/// `verdict` gets a lone skew permutation as soon as it is known to be one, before its label is sought.
ReadingReport readMorphisms(std::string bytes, int defaultN, Catalogue& catalogue, const Control& control,
                            const std::function<void(const ReadEntry&)>& verdict);

} // namespace skew::gui
