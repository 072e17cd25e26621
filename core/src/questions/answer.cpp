// The runner. Each kind of answer adds the steps that are left to what is known, and says when a step is
// done.
#include <skew/internal/inquiry.hpp>

#include "census/questions.hpp"
#include "expression/evaluator.hpp"
#include "questions/letters.hpp"
#include "questions/strata_tally.hpp"
#include "questions/subjects.hpp"
#include "questions/tally.hpp"
#include "support/parallel.hpp"
#include "table/column_rules.hpp"
#include "theorems/checks.hpp"

#include <skew/internal/closed_counts.hpp>
#include <skew/internal/large.hpp>

#include <algorithm>
#include <chrono>

namespace skew {
namespace {

/// A tally with more rows is not copied to be shown while it is counted, for the sake of memory.
constexpr std::size_t mostInterimBins = 200'000;

/// The cases of each Z_n that a claim need not look at, because its left side fails on all rows. It is null
/// for a subject whose rows cannot be counted without finding them.
CaseCounter casesRuledOut(const Inquiry& inquiry) {
    const std::string& name = inquiry.subject->name;
    if (inquiry.claim.premise().empty() || inquiry.relation != Inquiry::Relation::None ||
        (name != groupSchema()->name && name != morphismSchema()->name))
        return {};
    const auto readsOnlyModulus = [](const expression::Node& part, bool) {
        return part.reads <= expression::ReadsModulus || part.op == expression::Op::Implies;
    };
    if (!expression::canSettle(*inquiry.claim.premise().root(), false, readsOnlyModulus))
        return {};
    const bool ofMorphisms = inquiry.subject->hasClasses;
    const auto byStrata = ofMorphisms ? StrataReader::of(inquiry.filter) : std::nullopt;
    return [=, premise = inquiry.claim.premise(),
            filter = inquiry.filter](int n, const Control& control) -> std::optional<std::int64_t> {
        control.checkpoint();
        const Match passes = filter.empty() ? Match::All : expression::matchGiven(*filter.root(), n, 0);
        if (passes == Match::None)
            return 0;
        if (premise.allowsModulus(n))
            return std::nullopt;
        if (passes == Match::All)
            return ofMorphisms ? closedCounts(n).total : 1;
        return byStrata ? byStrata->count(n, control) : std::nullopt;
    };
}

class Runner {
public:
    Runner(Catalogue& catalogue, const Inquiry& inquiry, const Control& control,
           const std::function<void(const Answer&)>& interim, Answer soFar)
        : catalogue_(catalogue), inquiry_(inquiry), control_(control), interim_(interim),
          known_(std::move(soFar)), start_(known_.reached),
          after_(std::max(known_.lastStep, start_ > 0 ? inquiry.steps().at(start_ - 1) : 0)) {}

    Answer run() {
        switch (inquiry_.want) {
        case Inquiry::Want::Rows:
            findRows();
            break;
        case Inquiry::Want::Tally:
            countRows();
            break;
        case Inquiry::Want::Claim:
            tryClaim();
            break;
        case Inquiry::Want::Theorems:
            checkTheorems();
            break;
        case Inquiry::Want::Evidence:
            gather();
            break;
        }
        known_.isFinal = true;
        known_.state.reset();
        return std::move(known_);
    }

private:
    using Clock = std::chrono::steady_clock;

    /// The rows of the steps that are done. Answer::rows may also have some of the step that was under way.
    struct Settled {
        Table rows;
        std::int64_t count = 0;
    };

    [[nodiscard]] std::span<const int> stepsLeft() const {
        return std::span(inquiry_.steps()).subspan(start_);
    }
    [[nodiscard]] Search searchLeft() const { return searchInSteps(catalogue_, inquiry_, after_, control_); }

    void reach(int step) {
        known_.reached = std::ranges::upper_bound(inquiry_.steps(), step) - inquiry_.steps().begin();
        known_.lastStep = step;
    }

    /// Brings known_ up to date and passes it on, if that is due, or the first step is done. It takes at most
    /// a tenth of the time.
    void report(const std::function<void()>& update) {
        const Clock::time_point before = Clock::now();
        if (!interim_ || (before < due_ && (hasReportedStep_ || known_.reached == start_)))
            return;
        update();
        interim_(known_);
        const Clock::time_point after = Clock::now();
        hasReportedStep_ = known_.reached > start_;
        due_ = after + std::max<Clock::duration>(std::chrono::milliseconds(200), 9 * (after - before));
    }

    void findRows() {
        const SharedSchema& schema = inquiry_.subject;
        const Settled* before = std::any_cast<Settled>(&known_.state);
        Settled settled = before != nullptr ? *before : Settled{Table(schema)};
        std::vector<Table> parts{settled.rows};
        std::size_t settledParts = 1;
        known_.count = settled.count;
        Search search = searchLeft();
        if (search.limit)
            *search.limit -= settled.rows.size();
        std::int64_t shown = known_.count;
        const auto update = [&] {
            shown = known_.count;
            settled.rows = Table::join(schema, std::span(parts).first(settledParts));
            parts.erase(parts.begin() + 1, parts.begin() + static_cast<std::ptrdiff_t>(settledParts));
            parts.front() = settled.rows;
            settledParts = 1;
            known_.rows = parts.size() == 1 ? settled.rows : Table::join(schema, parts);
            known_.state = settled;
        };
        const auto receive = [&](const Table& rows, std::int64_t passed) {
            const bool isPause = rows.size() == 0;
            if (!isPause)
                parts.push_back(rows);
            known_.count += passed;
            if (isPause ? known_.count != shown
                        : parts.size() > settledParts + 1) // a long step shows its rows as they come
                report(update);
            return true;
        };
        const auto completed = [&](int step) {
            reach(step);
            settledParts = parts.size();
            settled.count = known_.count;
            report(update);
        };
        forEachTable(catalogue_, search, receive, control_, completed, inquiry_.oneOfEachClass);
        known_.rows = Table::join(schema, parts);
        if (!inquiry_.limit || known_.rows->size() < *inquiry_.limit)
            known_.reached = inquiry_.steps().size();
    }

    void countRows() {
        const auto* before = std::any_cast<std::shared_ptr<const Bins>>(&known_.state);
        Bins bins = before != nullptr ? **before : emptyBins(*inquiry_.subject, inquiry_.columns);
        const auto show = [&](const std::shared_ptr<const Bins>& all) {
            known_.rows = tallyTable(all, *inquiry_.subject, inquiry_.columns, control_);
            known_.count = all->total();
            known_.state = all;
        };
        const std::function completed = [&](int step) {
            reach(step);
            if (bins.size() <= mostInterimBins)
                report([&] { show(std::make_shared<const Bins>(bins)); });
        };
        if (const std::optional<StrataQuestion> byStrata = StrataQuestion::of(inquiry_)) {
            forEachPart(inquiry_, after_, control_, [&](const std::vector<int>& part, const Control& share) {
                byStrata->count(bins, catalogue_, part, share, completed);
                return true;
            });
        } else {
            countInto(bins, catalogue_, searchLeft(), inquiry_.columns, control_, completed);
        }
        known_.reached = inquiry_.steps().size();
        show(std::make_shared<const Bins>(std::move(bins)));
    }

    void tryClaim() {
        if (const std::optional<StrataQuestion> byStrata = StrataQuestion::of(inquiry_))
            tryStrata(*byStrata, casesRuledOut(inquiry_));
        else
            tryRows(casesRuledOut(inquiry_));
        if (known_.trial.counterexample)
            addLetters(*known_.trial.counterexample, catalogue_);
    }

    void tryStrata(const StrataQuestion& question, const CaseCounter& ruledOut) {
        if (!inquiry_.claim.premise().empty())
            known_.trial.premises = known_.trial.premises.value_or(0);
        const std::function completed = [&](int step) {
            reach(step);
            report([] {});
        };
        forEachPart(inquiry_, after_, control_, [&](const std::vector<int>& part, const Control& share) {
            return question.test(known_.trial, catalogue_, part, ruledOut, share, completed);
        });
    }

    void tryRows(const CaseCounter& ruledOut) {
        // The rows of a skipped group are still cases, for which the claim holds.
        std::map<int, std::int64_t> waiting; // their number, until it is that group's turn
        std::int64_t skipped = 0;
        const auto skips = [&](int n) {
            const std::optional<std::int64_t> cases = ruledOut(n, control_);
            if (cases)
                waiting.emplace(n, *cases);
            return cases.has_value();
        };
        const auto take = [&, before = known_.trial](const Trial& rest) {
            known_.trial = rest;
            known_.trial.cases = addedRows(addedRows(before.cases, skipped), rest.cases);
            if (rest.premises)
                known_.trial.premises = *rest.premises + before.premises.value_or(0);
            known_.trial.heldUpTo = std::max(rest.heldUpTo, before.heldUpTo);
            reach(known_.trial.heldUpTo);
        };
        const auto completed = [&](const Trial& rest) {
            if (const auto found = waiting.extract(rest.heldUpTo))
                skipped = addedRows(skipped, found.mapped());
            report([&] { take(rest); });
        };
        const Search search =
            searchInSteps(catalogue_, inquiry_, after_, control_, ruledOut ? std::function(skips) : nullptr);
        take(testClaim(catalogue_, search.source, inquiry_.claim, search.filter, control_, completed));
    }

    void checkTheorems() {
        const auto take = [this, before = known_.checks](const std::vector<CheckResult>& rest,
                                                         std::size_t done) {
            known_.checks = before.empty() ? theoremChecks() : before;
            theorems::addResults(known_.checks, rest);
            known_.rows = verdictTable(known_.checks);
            if (start_ + done > 0)
                reach(inquiry_.steps()[start_ + done - 1]);
        };
        const auto interim = [&](const std::vector<CheckResult>& rest, std::size_t done) {
            report([&] { take(rest, done); });
        };
        take(verifyTheorems(catalogue_, stepsLeft(), control_, catalogue_.threads(), interim),
             stepsLeft().size());
    }

    /// A gatherer gives its evidence after each part of the range. Counting is fastest in parts that double.
    void gather() {
        const Question question = inquiry_.evidence;
        const auto* before = std::any_cast<Gatherer>(&known_.state);
        Gatherer gatherer = before != nullptr ? *before : gathererFor(question);
        const std::size_t divisor =
            question == Question::Shapes || question == Question::LowComplexity ? 1 : 8;
        const auto whole = static_cast<double>(stepsLeft().size());
        for (std::span<const int> left = stepsLeft(); !left.empty();) {
            const std::size_t length =
                interim_ ? std::min(left.size(), std::max<std::size_t>(64, known_.reached / divisor))
                         : left.size();
            const Evidence evidence = gatherer(catalogue_, left.first(length),
                                               partOf(control_, 1 - static_cast<double>(left.size()) / whole,
                                                      static_cast<double>(length) / whole));
            reach(left[length - 1]);
            left = left.subspan(length);
            known_.rows = evidenceTable(question, evidence);
            known_.findings = evidence.findings;
            if (!left.empty())
                report([&] { known_.state = gatherer; });
        }
    }

    Catalogue& catalogue_;
    const Inquiry& inquiry_;
    const Control& control_;
    const std::function<void(const Answer&)>& interim_;
    Answer known_;
    std::size_t start_; // the first step of this run
    int after_;         // the step before that, or 0
    Clock::time_point due_;
    bool hasReportedStep_ = false;
};

/// Refuses a column that lists all of Z_n before the first row, rather than at the first large group.
void requireListableColumns(const Inquiry& inquiry) {
    if (std::ranges::none_of(inquiry.columns, [](const Field& field) { return rulesOf(field).listsGroup; }))
        return;
    const auto isTooLong = [&](int n) { return n > mostListed && inquiry.filter.allowsModulus(n); };
    if (const auto n = std::ranges::find_if(inquiry.moduli, isTooLong); n != inquiry.moduli.end())
        requireListable(*n);
}

} // namespace

Answer answer(Catalogue& catalogue, const Inquiry& inquiry, const Control& control,
              const std::function<void(const Answer&)>& interim, Answer soFar) {
    return soFar.isFinal ? soFar : Runner(catalogue, inquiry, control, interim, std::move(soFar)).run();
}

void writeListing(Catalogue& catalogue, const Inquiry& inquiry, const Sink& sink, const TableOptions& options,
                  const Control& control, const std::function<bool()>& wantsFlush) {
    const Schema& schema = *inquiry.subject;
    requireListableColumns(inquiry);
    const Search search = searchOf(catalogue, inquiry, control);
    const Fields usual = options.format == Format::Latex ? schema.paperFields() : schema.defaultFields();
    RowWriter writer(sink, schema, inquiry.columns.empty() ? usual : inquiry.columns, options);
    if (inquiry.oneOfEachClass) {
        Row row(catalogue, control.silent());
        const auto write = [&](const Table& rows, std::int64_t) {
            for (std::int64_t i = 0; i < rows.size(); ++i) {
                rows.moveTo(row, i);
                writer.write(row);
            }
            if (wantsFlush && wantsFlush())
                writer.flush();
            return true;
        };
        forEachTable(catalogue, search, write, control, {}, true);
    } else {
        writeRows(catalogue, search, writer, control, wantsFlush);
    }
    writer.finish();
}

} // namespace skew
