#include "census/tally_pane.hpp"

#include "census/question_bar.hpp"
#include "charts/chart_panel.hpp"
#include "charts/tally_chart.hpp"
#include "look/table_look.hpp"
#include "table/filter_box.hpp"
#include "table/table_menus.hpp"
#include "text/text.hpp"
#include "widgets/strip.hpp"

#include <QCheckBox>

namespace skew::gui {

TallyPane::TallyPane(Session& session, const QString& name, FilterState& where, const Asker::Inquire& rows)
    : session_(session), where_(where),
      by_(new FilterState(session, where.schema(), this, FilterState::Reads::Columns)),
      byBar_(newBoxBar(session, *by_, name + "By", tr("Count by"))),
      chart_(new ChartPanel(session, name + "Chart")), summary_(new Strip) {
    const auto inquire = [this, rows] {
        std::optional<Inquiry> asked = by_->columns().empty() ? std::nullopt : rows();
        table_->setEmptyText(asked ? tr("Nothing here passes the filter.")
                                   : tr("Name one or two columns or expressions to count by."));
        if (asked)
            std::tie(asked->want, asked->columns) = std::pair(Inquiry::Want::Tally, by_->columns());
        return asked;
    };
    const TableKind kind{
        .name = {}, .schema = where.schema(), .isHeld = true, .isPrefiltered = true, .rowLink = "count"};
    table_ = new AnswerTable(session, kind, tr("Tally"), &where, inquire, this);
    setObjectName(name + "Panel");
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setFocusProxy(byBar_);
    table_->setObjectName(name);
    summary_->setObjectName(name + "Summary");
    suggestFilter(*byBar_, "complexity, gcd(order, n)");
    columnOf({byBar_, {splitterOf(table_, chart_, 40), 1}, summary_}, this);

    for (const FilterState* state : {by_, &where}) {
        connect(state, &FilterState::draftChanged, this, &TallyPane::summarise);
        connect(state, &FilterState::draftChanged, &table_->asker(), &Asker::refresh);
    }
    connect(&table_->asker(), &Asker::changed, this, &TallyPane::showAnswer);
    connect(chart_, &ChartPanel::chosen, this, &TallyPane::choose);
    connect(table_, &RowTable::linkActivated, this, [this](const QString& link) {
        if (const QModelIndex cell = table_->view().currentIndex(); link == u"row" && cell.isValid()) {
            const auto& record = table_->model().rowAt(cell.row()).record<std::vector<Cell>>();
            choose({record.begin(), record.begin() + std::ssize(by_->columns())});
        }
    });
}

TallyPane::TallyPane(Session& session, QuestionBar& bar)
    : TallyPane(session, "rangeTally", bar.filter(), [&bar] { return bar.inquiry(); }) {
    byBar_->layout()->addWidget(newColumnsButton([this] { return table_; }));
    bar.govern(*by_, &QuestionBar::Examples::by);
    by_->keepAs("census.by");
    table_->keepAs("census.tally");
}

TallyPane::TallyPane(Session& session, FilterState& filter)
    : TallyPane(session, "tally", filter, [&session, &filter] {
          return session.n() > 0 ? std::optional(Inquiry{.moduli = {session.n()}, .filter = filter.filter()})
                                 : std::nullopt;
      }) {
    auto* charted = new QCheckBox(tr("Chart"));
    byBar_->layout()->addWidget(charted);
    chart_->hide();
    connect(charted, &QCheckBox::toggled, table_, &QWidget::setHidden);
    connect(charted, &QCheckBox::toggled, chart_, &QWidget::setVisible);
    connect(&session, &Session::groupChanged, &table_->asker(), &Asker::refresh);
    connect(this, &TallyPane::cellChosen, this, [&session, &filter](const QString& condition) {
        if (isLarge(session.n())) { // they may be too many for a list
            session.markStep();
            filter.setText(condition);
            return session.views().restore({{"explorer.tab", "morphisms"}}, ViewKeeper::Use::Step);
        }
        const Inquiry rows{.moduli = {session.n()},
                           .filter = Expression::condition(morphismSchema(), condition.toStdString()),
                           .limit = mostRows};
        emit session.rowsOffered(tr("%1 with %2").arg(groupName(session.n()), condition),
                                 [rows](Catalogue& catalogue, const Control& control) {
                                     return answer(catalogue, rows, control).rows.value();
                                 });
    });
    by_->setText("order");
    by_->keepAs("explorer.by");
    table_->keepAs("explorer.tally");
}

void TallyPane::showAnswer() {
    const std::optional<Inquiry> covered = table_->asker().covered();
    if (const std::optional<Table>& rows = table_->allRows(); rows && covered)
        chart_->setChart([tally = *rows](const Control&) { return std::make_shared<TallyChart>(tally); },
                         *covered);
    else
        chart_->clear();
    summarise();
}

void TallyPane::summarise() {
    const Asker& asker = table_->asker();
    const FilterState* stale = by_->isStale() ? by_ : where_.isStale() ? &where_ : nullptr;
    table_->setStale(stale != nullptr);
    showStale(*chart_, stale != nullptr);
    const std::int64_t rows = table_->allRows() ? table_->allRows()->size() : 0;
    summary_->setText(
        stale != nullptr
            ? stale->staleNote()
            : tr("Total for n = %1: <b>%2</b>, in %3 rows.", nullptr, pluralOf(rows))
                      .arg(asker.reachedText(), countText(asker.answer().count), countText(rows)) +
                  ' ' + asker.status().toHtmlEscaped());
    summary_->setVisible(rows > 0);
}

void TallyPane::choose(const std::vector<std::optional<Cell>>& values) {
    std::string condition = where_.applied().toStdString();
    for (std::size_t column = 0; column < std::min(values.size(), by_->columns().size()); ++column) {
        if (const std::optional<Cell>& value = values[column]) {
            const std::optional<std::string> term = conditionFor(by_->columns()[column], *value);
            if (!term)
                return session_.reportNote(tr("The filter cannot ask for this value."));
            condition = withCondition(where_.schema(), condition, *term);
        }
    }
    emit cellChosen(QString::fromStdString(condition));
}

} // namespace skew::gui
