#include "census/tally_panel.hpp"

#include "census/census_pane.hpp"
#include "census/tally_chart.hpp"
#include "look/table_look.hpp"
#include "state/filter_state.hpp"
#include "table/filter_box.hpp"
#include "table/row_table.hpp"
#include "text/text.hpp"
#include "widgets/strip.hpp"

#include <skew/listings.hpp>

#include <QBoxLayout>
#include <QCheckBox>
#include <QElapsedTimer>
#include <QLabel>
#include <QSplitter>

namespace skew::gui {
namespace {

using TallyRecord = std::vector<Cell>;

TableKind kindOfTally(const SharedSchema& schema) {
    return {.name = {}, .schema = schema, .isHeld = true, .isPrefiltered = true, .rowLink = "count"};
}

/// The tally of two sets of n, the earlier first. No class lies in both, so those add up too.
Table joinedTallies(const Table& earlier, const Table& later, const Control& control) {
    const Fields& fields = earlier.schema()->fields;
    const std::size_t by = TallyLayout::columnsBy(earlier);
    const auto before = [&](const TallyRecord& a, const TallyRecord& b) {
        const std::size_t differs = std::ranges::mismatch(a, b).in1 - a.begin();
        return differs < by && sortsBefore(fields[differs].type, a[differs], b[differs]);
    };
    Row row;
    const auto at = [&](const Table& table, std::int64_t index) -> const TallyRecord& {
        control.checkpoint();
        table.moveTo(row, index);
        return row.record<TallyRecord>();
    };
    std::vector<TallyRecord> records;
    std::int64_t next = 0;
    for (std::int64_t index = 0; index < earlier.size(); ++index) {
        TallyRecord record = at(earlier, index);
        for (; next < later.size() && before(at(later, next), record); ++next)
            records.push_back(at(later, next));
        if (next < later.size() && !before(record, at(later, next))) {
            const TallyRecord& same = at(later, next++);
            for (const std::size_t sum : {by, by + 1})
                if (auto* number = std::get_if<std::int64_t>(&record[sum]))
                    *number += std::get<std::int64_t>(same[sum]);
        }
        records.push_back(std::move(record));
    }
    for (; next < later.size(); ++next)
        records.push_back(at(later, next));
    if (std::ssize(records) > mostTallied)
        throw std::length_error(
            TallyPanel::tr("A tally has at most %1 rows.").arg(countText(mostTallied)).toStdString());
    return Table(earlier.schema(), blockOf(std::move(records)));
}

struct TallyTask {
    std::shared_ptr<Catalogue> catalogue;
    Subject subject;
    std::vector<int> moduli;
    Fields by;
    Expression where;

    /// Counts a stretch of n at a time, so that the result grows on the screen and outlasts a stop.
    void run(TallyPanel::Result result, const Control& control,
             const std::function<void(const TallyPanel::Result&)>& report) const {
        const std::size_t start = result.reached;
        for (std::size_t length = 64; result.reached < moduli.size();) {
            const std::span part =
                std::span(moduli).subspan(result.reached, std::min(length, moduli.size() - result.reached));
            const auto progress = [&](double share) {
                control.report(
                    (static_cast<double>(result.reached - start) + share * static_cast<double>(part.size())) /
                    static_cast<double>(moduli.size() - start));
            };
            QElapsedTimer clock;
            clock.start();
            const Table more = tally(*catalogue, subject.source({part.begin(), part.end()}), by, where,
                                     {control.stop, progress});
            Row row;
            for (std::int64_t index = 0; index < more.size(); ++index) {
                more.moveTo(row, index);
                result.total += std::get<std::int64_t>(row.record<TallyRecord>()[by.size()]);
            }
            result.rows = result.rows ? joinedTallies(*result.rows, more, control) : more;
            result.layout = TallyLayout(*result.rows);
            result.reached += part.size();
            report(result);
            length *= clock.elapsed() < 400 ? 2 : 1;
        }
    }
};

} // namespace

TallyPanel::TallyPanel(Session& session, const QString& name, FilterState& where, Job& job, bool roomy)
    : session_(session), where_(where), job_(job),
      by_(new FilterState(session, where.schema(), this, FilterState::Reads::Columns)), bar_(new QHBoxLayout),
      table_(new RowTable(session, kindOfTally(where.schema()), tr("Tally"), &where)),
      chart_(new TallyChart(session)), summary_(new Strip) {
    setObjectName(name + "Panel");
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    table_->setObjectName(name);
    summary_->setObjectName(name + "Summary");
    by_->setText("order");
    auto* box = new FilterBox(session, *by_);
    box->setObjectName(name + "By");
    box->setAccessibleName(tr("Count by"));
    suggestFilter(*box, "complexity, gcd(order, n)");
    setFocusProxy(box);
    bar_->setContentsMargins(10, 4, 6, 4);
    bar_->setSpacing(6);
    bar_->addWidget(new QLabel(tr("Count by")));
    bar_->addWidget(box, 1);
    auto* halves = new QSplitter;
    halves->setChildrenCollapsible(false);
    halves->addWidget(table_);
    halves->addWidget(chart_);
    halves->setSizes({4000, 6000});
    if (!roomy) {
        auto* charted = new QCheckBox(tr("Chart"));
        bar_->addWidget(charted);
        chart_->hide();
        connect(charted, &QCheckBox::toggled, table_, &QWidget::setHidden);
        connect(charted, &QCheckBox::toggled, chart_, &QWidget::setVisible);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(bar_);
    layout->addWidget(halves, 1);
    layout->addWidget(summary_);

    connect(by_, &FilterState::draftChanged, this, &TallyPanel::summarise);
    connect(&where, &FilterState::draftChanged, this, &TallyPanel::summarise);
    connect(chart_, &TallyChart::chosen, this, &TallyPanel::choose);
    connect(table_, &RowTable::linkActivated, this, [this](const QString& link) {
        if (const QModelIndex cell = table_->view().currentIndex(); link == u"row" && cell.isValid()) {
            const auto& record = table_->model().rowAt(cell.row()).record<TallyRecord>();
            choose({record.begin(), record.begin() + std::ssize(by_->columns())});
        }
    });
}

void TallyPanel::start(const Subject& subject, std::vector<int> moduli) {
    job_.abandon();
    subject_ = subject;
    moduli_ = std::move(moduli);
    result_ = {};
    chart_->setTally({}, {});
    table_->clearRows(by_->columns().empty() ? tr("Name one or two columns or expressions to count by.")
                                             : QString());
    goOn();
}

void TallyPanel::goOn() {
    const bool asked = !by_->columns().empty() && !moduli_.empty();
    ending_ = asked ? tr("Counting…") : QString();
    summarise();
    if (!asked)
        return;
    job_.start(
        tr("Counting for n = %1").arg(shortRangeText(moduli_)),
        [this, task = TallyTask{session_.catalogue(), subject_, moduli_, by_->columns(), where_.filter()},
         sofar = result_](const JobControl& control) {
            task.run(sofar, control,
                     [&](const Result& result) { control.post([this, result] { take(result); }); });
        },
        [this] { showStopped({}); });
}

void TallyPanel::take(Result result) {
    if (!result_.rows)
        table_->setKind(kindOfTally(result.rows.value().schema()));
    result_ = std::move(result);
    table_->view().setPlaceholder(tr("Nothing here passes the filter."));
    table_->updateRows(result_.rows.value());
    table_->setComplete(result_.reached == moduli_.size());
    chart_->setTally(result_.rows, result_.layout,
                     [heading = subject_.heading, where = where_.applied(),
                      range = shortRangeText(std::span(moduli_).first(result_.reached))] {
                         return where.isEmpty()
                                    ? tr("%1 for n = %2").arg(translated(heading), range)
                                    : tr("%1 for n = %2, where %3").arg(translated(heading), range, where);
                     });
    summarise();
}

void TallyPanel::showStopped(const QString& note) {
    ending_ = note;
    summarise();
}

void TallyPanel::summarise() {
    const FilterState* stale = by_->isStale() ? by_ : where_.isStale() ? &where_ : nullptr;
    table_->setStale(stale != nullptr);
    showStale(*chart_, stale != nullptr);
    QString text = ending_;
    if (result_.rows && stale != nullptr)
        text = stale->staleNote();
    else if (result_.rows)
        text = tr("Total for n = %1: <b>%2</b>, in %3 rows.", nullptr, pluralOf(result_.rows->size()))
                   .arg(shortRangeText(std::span(moduli_).first(result_.reached)), countText(result_.total),
                        countText(result_.rows->size())) +
               ' ' + ending_;
    summary_->setText(text);
    summary_->setVisible(!text.isEmpty());
}

void TallyPanel::choose(const std::vector<std::optional<Cell>>& values) {
    std::string condition = where_.applied().toStdString();
    for (std::size_t column = 0; column < values.size(); ++column) {
        if (const std::optional<Cell>& value = values[column]) {
            const std::optional<std::string> term = conditionFor(by_->columns()[column], *value);
            if (!term)
                return session_.reportNote(tr("The filter cannot ask for this value."));
            condition = withCondition(subject_.schema, condition, *term);
        }
    }
    emit cellChosen(condition.empty() ? QStringLiteral("n >= 1") : QString::fromStdString(condition));
}

GroupTally::GroupTally(Session& session, FilterState& filter)
    : session_(session), panel_(new TallyPanel(session, "tally", filter, counting_, false)) {
    setFocusProxy(panel_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(panel_);
    session.watch(counting_);
    const auto stopped = [this] { panel_->showStopped(tr("Stopped. Press F5 to count again.")); };
    connect(&counting_, &Job::cancelled, this, stopped);
    connect(&counting_, &Job::failed, this, stopped);
    connect(&session, &Session::groupChanged, this, &GroupTally::refresh);
    connect(&filter, &FilterState::filterChanged, this, &GroupTally::refresh);
    connect(&panel_->by(), &FilterState::filterChanged, this, &GroupTally::refresh);
    connect(panel_, &TallyPanel::cellChosen, this, [&session](const QString& condition) {
        const Search search{morphismSource({session.n()}),
                            Expression::condition(morphismSchema(), condition.toStdString()), mostRows};
        emit session.rowsOffered(tr("%1 with %2").arg(groupName(session.n()), condition),
                                 [search](Catalogue& catalogue, const Control& control) {
                                     return collect(catalogue, search, control);
                                 });
    });
}

void GroupTally::refresh() {
    stale_ = !isVisible();
    const bool wanted = !stale_ && session_.group() != nullptr;
    panel_->start(subjects().front(), wanted ? std::vector{session_.n()} : std::vector<int>());
}

void GroupTally::showEvent(QShowEvent* /*event*/) {
    if (stale_)
        refresh();
}

} // namespace skew::gui
