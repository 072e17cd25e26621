#include "table/relatives_table.hpp"

#include "state/filter_state.hpp"
#include "text/glossary.hpp"
#include "text/text.hpp"
#include "widgets/main_window.hpp"

#include <skew/internal/lifts.hpp>
#include <skew/limits.hpp>
#include <skew/listings.hpp>

namespace skew::gui {
namespace {

/// They seldom follow one another in a class, so each costs a stretch.
constexpr std::int64_t mostRelatives = 1'000'000;

/// A lift of a morphism of Z_r has order r, which is less than its n. If none is near, the least will do.
QString usualRange(int r, std::optional<int> least) {
    const auto last = std::clamp<std::int64_t>(std::int64_t{4} * r, 100, maxModulus);
    return least > last || isLarge(r) ? QString::number(least.value_or(r)) : QStringLiteral("1-%1").arg(last);
}

TableKind kindOfRelatives(RelativesTable::Relation relation) {
    const bool lifts = relation == RelativesTable::Relation::Lifts;
    return {.name = lifts ? "lifts" : "roots",
            .schema = morphismSchema(),
            .usualColumns =
                lifts ? "label,n,kernel_order,h,beta,cycles" : "label,order,kernel_order,complexity,cycles",
            .collects = true,
            .mark = markOfKind};
}

} // namespace

RelativesTable::RelativesTable(Session& session, FilterState& filter, Relation relation)
    : AnswerTable(session, kindOfRelatives(relation), relation == Relation::Lifts ? tr("Lifts") : tr("Roots"),
                  &filter, [this] { return wantedRelatives(); }),
      lifts_(relation == Relation::Lifts), heading_(new QLabel),
      range_(lifts_ ? newRangeBox("explorer.lifts.range", tr("Range of n for lifts")) : new QLineEdit) {
    heading_->setToolTip(Glossary::toolTip(lifts_ ? "lift" : "power"));
    addBar({heading_, range_});
    range_->setVisible(lifts_);

    connect(range_, &QLineEdit::textEdited, this, [this] { rowsChanged(false); });
    connect(range_, &QLineEdit::returnPressed, this, [this] {
        entered_ = range_->text();
        rowsChanged(false);
    });
    connect(&session, &Session::currentChanged, &asker(), &Asker::refresh);
    connect(&session, &Session::shownChanged, this, [this] { rowsChanged(false); });
    keepAs("explorer." + objectName());
}

std::optional<Inquiry> RelativesTable::wantedRelatives() {
    const std::optional<Entry>& current = session().current();
    heading_->setText((lifts_ ? tr("Morphisms that derive to <b>%1</b>, for n in")
                              : tr("Morphisms of which <b>%1</b> is a power"))
                          .arg(current ? labelText(current->label) : "…"));
    setEmptyText(tr("Choose a morphism first."));
    if (!current)
        return std::nullopt;
    Inquiry asked{.moduli = {current->morphism.n()},
                  .relation = lifts_ ? Inquiry::Relation::Lifts : Inquiry::Relation::Roots,
                  .relative = current->label};
    if (lifts_) {
        const std::optional<int> least = leastLiftModulus(ClosedForm(current->morphism));
        range_->setPlaceholderText(usualRange(current->morphism.n(), least));
        const QString range = entered_.trimmed().isEmpty() ? range_->placeholderText() : entered_;
        asked.setRange(range.toStdString());
        setEmptyText(tr("Nothing with n in %1 derives to %2.").arg(range, labelText(current->label)) + u'\n' +
                     (least ? tr("The least n with a lift is %1.").arg(*least)
                            : tr("It has no lift with n ≤ %1.").arg(countText(largestClosedModulus))));
    }
    asked.limit = asked.hasUnlistedModuli || isLarge(asked.moduli.back()) ? mostLargeRows : mostRelatives;
    return asked;
}

void RelativesTable::rowsChanged(bool /*refiltered*/) {
    const std::optional<Entry>& shown = session().shown();
    mark(shown ? std::optional<Cell>(shown->label) : std::nullopt);
    const std::int64_t size = allRows() ? allRows()->size() : 0;
    const bool stale = range_->text() != entered_;
    setStale(stale);
    if (stale)
        setNotice(tr("<b>Out of date:</b> press Enter to search this range."));
    else if (size == 0)
        setNotice({});
    else if (!asker().isComplete())
        setNotice(asker().status().toHtmlEscaped());
    else
        setNotice(
            (lifts_
                 ? tr("%1 lifts. Click one to see it, or double-click to go there.", nullptr, pluralOf(size))
                 : tr("%1 roots. Click one to see it, or double-click to go there.", nullptr, pluralOf(size)))
                .arg(countText(size)));
}

void RelativesTable::rowChosen(int row) {
    withRow(row, [this](const auto& morphism) { session().preview(morphism); });
}

void RelativesTable::rowOpened(int row) {
    withRow(row, [this](const auto& morphism) { session().goTo(morphism); });
}

} // namespace skew::gui
