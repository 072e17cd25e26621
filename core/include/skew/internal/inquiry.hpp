// A question to the census as one value, and the one runner that answers it. The command line, Python and the
// window each fill in an Inquiry and show its Answer. This header is not installed.
#pragma once

#include <skew/internal/latex.hpp>
#include <skew/internal/range_family.hpp>
#include <skew/listings.hpp>
#include <skew/questions.hpp>

#include <any>

namespace skew {

using SharedFamily = std::shared_ptr<const RangeFamily>;

struct Inquiry {
    enum class Want { Rows, Tally, Claim, Theorems, Evidence };

    /// Narrows the subject to the rows that are related to one morphism.
    enum class Relation {
        None,
        Lifts,   ///< the morphisms that derive to it
        Roots,   ///< the morphisms of which it is a power; they need no range
        Map,     ///< the map that it presents; it needs no range
        Partners ///< the dessins that have it as φ
    };

    /// The schema of morphisms, classes, groups, maps, dessins or counts of dessins. A copy with more columns
    /// will do.
    SharedSchema subject = morphismSchema();
    std::vector<int> moduli{};      ///< the range of n, increasing
    std::vector<int> firstModuli{}; ///< for dessins: the range of m, if it is not that of n
    Relation relation = Relation::None;
    Label relative{};
    Expression filter{};

    Want want = Want::Rows;
    Fields columns{};                    ///< to write, or none for the usual ones; or to tally by
    std::optional<std::int64_t> limit{}; ///< the most rows
    bool oneOfEachClass = false;         ///< lists only the first member that passes
    Expression claim{};
    Question evidence = Question::Shapes;

    SharedFamily family{};      ///< if the range of n is one
    SharedFamily firstFamily{}; ///< if that of m is

    /// Whether `moduli` has only the first members of a long family. The others are found as they are needed.
    bool hasUnlistedModuli = false;

    /// Reads the range of n, within the limit of the subject, in milliseconds whatever a family's bound. The
    /// subject becomes a copy with the family's letters as columns, so set it before, and read the filter,
    /// the columns and the claim after. Throws an Error that has the place of the mistake, and changes
    /// nothing then.
    void setRange(std::string_view text);

    /// The same for the m of dessins. A letter that both ranges have is that of n.
    void setFirstRange(std::string_view text);

    /// The range of n as setRange() reads it: "1-100", or "8*p up to 2000".
    [[nodiscard]] std::string range() const;

    /// The values that the work goes through in turn, and at which it can stop: those of n, or of m for
    /// dessins.
    [[nodiscard]] const std::vector<int>& steps() const;

    /// The command line that asks the same, quoted for a shell.
    [[nodiscard]] std::string command(std::optional<Format> format = std::nullopt) const;

    /// What is asked, in English: "morphisms with n = 1–100 where order = 6".
    [[nodiscard]] std::string words() const;

    /// The same for the caption of a LaTeX table, with the command as its comment.
    [[nodiscard]] LatexTitle title() const;
};

/// The range for the lifts of α when none is given: the least n that has one. Throws Error if that is past
/// the limit.
int leastLiftRange(Catalogue& catalogue, const Label& alpha, const Control& control = {});

/// For an inquiry about lifts whose range holds none, whatever the filter: where the first one is.
std::optional<Message> missedLiftNote(Catalogue& catalogue, const Inquiry& inquiry,
                                      const Control& control = {});

/// The word after `skew evidence`, and back. The second throws an Error that lists the words.
std::string_view evidenceName(Question question);
Question parseEvidenceName(std::string_view name);

/// A word as it must be typed to reach a program unchanged.
std::string shellWord(std::string_view word);

/// All that is known so far. It is cheap to copy.
struct Answer {
    std::size_t reached = 0; ///< how many of the steps are done
    bool isFinal = false;    ///< also if a counterexample or the limit came before the last step

    std::optional<Table> rows{};       ///< those found, or those of the tally, the checks or the evidence
    std::int64_t count = 0;            ///< how many rows have passed, for Rows and Tally
    Trial trial{};                     ///< for Claim
    std::vector<CheckResult> checks{}; ///< for Theorems
    std::vector<Message> findings{};   ///< for Evidence

    int lastStep = 0; ///< the last that is done, which may be past those that Inquiry::steps() lists

    std::any state{}; ///< what else answer() needs to go on
};

/// Answers in the order of the steps. `interim` hears how it stands a few times a second, on the calling
/// thread. After a stop, pass the last Answer that it heard as `soFar`, and the work goes on from there.
Answer answer(Catalogue& catalogue, const Inquiry& inquiry, const Control& control = {},
              const std::function<void(const Answer&)>& interim = {}, Answer soFar = {});

/// What to say before answering, if that may mean going through more morphisms of groups past maxModulus than
/// a few minutes allow, also within a count(…), or tallying more groups. It is an estimate from a few of the
/// n. It can take a second, and throws as searchOf().
std::optional<Message> workWarning(Catalogue& catalogue, const Inquiry& inquiry, const Control& control = {});

/// The rows of the subject that pass, to be streamed. Throws Error if a label or a range does not fit.
Search searchOf(Catalogue& catalogue, const Inquiry& inquiry, const Control& control = {});

/// Writes the rows as they are found, in constant memory. `wantsFlush` is as for writeRows().
void writeListing(Catalogue& catalogue, const Inquiry& inquiry, const Sink& sink, const TableOptions& options,
                  const Control& control = {}, const std::function<bool()>& wantsFlush = {});

} // namespace skew
