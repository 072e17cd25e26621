#include "census/rows_pane.hpp"

#include "census/question_bar.hpp"
#include "charts/chart_panel.hpp"
#include "charts/point_chart.hpp"
#include "look/table_look.hpp"
#include "table/filter_box.hpp"
#include "table/table_menus.hpp"
#include "text/text.hpp"
#include "widgets/strip.hpp"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QSplitter>

namespace skew::gui {
namespace {

constexpr std::int64_t mostFound = 100'000;

/// How many members of the row's class pass.
Cell matchesInClass(const Expression& filter, Row& row) {
    const MorphismClass& whole = row.morphismClass();
    const Expression test = filter.forClass(row);
    Row member(row.catalogue(), row.control());
    std::int64_t matches = test.match() == Match::All ? whole.size : 0;
    for (std::int64_t number = 1; number <= whole.size && test.match() == Match::Depends; ++number) {
        row.control().checkpoint();
        member.moveTo(whole, number);
        matches += test.holds(member) ? 1 : 0;
    }
    return matches;
}

/// There is one row of groups for each n, so they are counted once, and filtered by their table.
TableKind kindOfRows(const SharedSchema& subject, const Expression& filter) {
    if (subject == groupSchema())
        return {"counts", subject, "n,factorisation,default", true, false, true};
    if (subject != morphismSchema())
        return {QString::fromStdString("search_" + subject->name), subject, {}, false, true, true};
    auto schema = std::make_shared<Schema>(*morphismSchema());
    schema->fields.push_back({.name = "matches",
                              .heading = Message("Matches"),
                              .description = Message("How many members of the class pass the filter."),
                              .type = Type::Integer,
                              .value = std::bind_front(matchesInClass, filter),
                              .isDefault = false,
                              .sharedByClass = true,
                              .quantity = Quantity::Count});
    return {.name = "search",
            .schema = schema,
            .usualColumns = "label,n,order,kernel_order,complexity,auto_order,kind,class_size,h,matches",
            .isPrefiltered = true,
            .linksFirst = true,
            .mark = markOfKind};
}

} // namespace

RowsPane::RowsPane(Session& session, QuestionBar& bar)
    : session_(session), bar_(bar), byClass_(new QCheckBox(tr("One row for each class"))),
      summary_(new QLabel), table_(new AnswerTable(session, kindOfRows(groupSchema(), {}), tr("Rows"),
                                                   &bar.filter(), [this] { return inquiry(); })),
      plotted_(new FilterState(session, groupSchema(), this, FilterState::Reads::Columns)),
      chart_(new ChartPanel(session, "rowsChart")), halves_(new QSplitter) {
    table_->setObjectName("rows");
    byClass_->setChecked(true);
    byClass_->setToolTip(tr("Lists only the first member of each class that passes the filter."));
    summary_->setObjectName("rowsSummary");
    summary_->setWordWrap(true);
    summary_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    enableLinks(*summary_);
    table_->addBar({summary_, byClass_, newColumnsButton([this] { return table_; })});
    setFocusProxy(table_);
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->addWidget(newBoxBar(session, *plotted_, "plotted", tr("Plot")));
    column->addWidget(chart_, 1);
    halves_->setChildrenCollapsible(false);
    halves_->addWidget(table_);
    halves_->addWidget(side);
    halves_->setSizes({5800, 4200});
    (new QVBoxLayout(this))->addWidget(halves_);
    layout()->setContentsMargins({});

    connect(&bar, &QuestionBar::subjectChanged, this, &RowsPane::takeSubject);
    connect(&bar.filter(), &FilterState::filterChanged, this, [this] {
        if (bar_.inquiry().subject == morphismSchema()) // for its column `matches`
            takeKind(bar_.filter().filter());
    });
    connect(&bar, &QuestionBar::changed, this, &RowsPane::summarise);
    connect(&table_->asker(), &Asker::changed, this, &RowsPane::summarise);
    connect(&table_->model(), &RowModel::filled, this, &RowsPane::plot);
    connect(plotted_, &FilterState::draftChanged, this, &RowsPane::plot);
    connect(byClass_, &QCheckBox::toggled, &table_->asker(), &Asker::refresh);
    connect(summary_, &QLabel::linkActivated, &session, &Session::openLink);
    connect(chart_, &ChartPanel::chosen, this, [&session](const std::vector<std::optional<Cell>>& n) {
        session.goTo(static_cast<int>(std::get<std::int64_t>(n.front().value())));
    });
    bar.govern(*plotted_, &QuestionBar::Examples::plot);
    takeSubject();
    takeKind(bar.filter().filter());
    plotted_->keepAs("census.plot");
    session.views().add({"census.one_of_each_class", this, [this] { return byClass_->isChecked(); },
                         [this](const QJsonValue& value) { byClass_->setChecked(value.toBool()); }});
    table_->keepAs("census.rows");
}

void RowsPane::listEveryMember() {
    byClass_->setChecked(false);
}

/// A narrow window has no room for all the columns beside the plot.
void RowsPane::resizeEvent(QResizeEvent* /*event*/) {
    halves_->setOrientation(window()->width() < 1200 ? Qt::Vertical : Qt::Horizontal);
}

Inquiry RowsPane::inquiry() const {
    Inquiry asked = bar_.inquiry();
    if (asked.subject == groupSchema())
        return {asked.subject, asked.moduli};
    asked.oneOfEachClass = asked.subject->hasClasses && byClass_->isChecked();
    asked.limit = mostFound;
    asked.subject = table_->model().kind().schema;
    return asked;
}

void RowsPane::takeSubject() {
    byClass_->setVisible(bar_.inquiry().subject->hasClasses);
    chart_->setLogarithmic(bar_.inquiry().subject == groupSchema());
    takeKind({});
}

void RowsPane::takeKind(const Expression& filter) {
    table_->setKind(kindOfRows(bar_.inquiry().subject, filter));
    table_->asker().restart();
}

void RowsPane::summarise() {
    const Asker& asker = table_->asker();
    const Table& rows = table_->arrangement().rows;
    QStringList sentences;
    Row row;
    if (rows.schema() == groupSchema() && rows.size() > 0) {
        Counts sum;
        for (std::int64_t index = 0; index < rows.size(); ++index) {
            rows.moveTo(row, index);
            sum.total += row.record<Counts>().total;
            sum.classes += row.record<Counts>().classes;
        }
        sentences
            << tr("%1 groups have %2 in %3.", nullptr, pluralOf(rows.size()))
                   .arg(
                       countText(rows.size()),
                       tr("<b>%1</b> skew morphisms", nullptr, pluralOf(sum.total)).arg(countText(sum.total)),
                       tr("<b>%1</b> classes", nullptr, pluralOf(sum.classes)).arg(countText(sum.classes)));
    } else if (rows.size() > 0 && table_->allRows()) {
        sentences << tr("Found: <b>%1</b>.").arg(countText(asker.answer().count));
        table_->allRows()->moveTo(row, 0);
        const QString least = QString::fromStdString(cellText(rows.schema()->find("n")->value(row)));
        if (!bar_.filter().filter().empty() && rows.schema()->find("m") == nullptr) // dessins come by m
            sentences << tr("The least n is <b>%1</b>.").arg(commandLink("go:" + least, least));
    }
    if (asker.answer().reached > 0)
        sentences << tr("Complete for %1 = %2.")
                         .arg(rows.schema()->find("m") != nullptr ? "m" : "n", asker.reachedText());
    summary_->setText(bar_.filter().isStale() ? bar_.filter().staleNote()
                                              : (sentences << asker.status().toHtmlEscaped()).join(u' '));
    showStale(*chart_, bar_.filter().isStale() || plotted_->isStale());
}

void RowsPane::plot() {
    summarise();
    const Table rows = table_->arrangement().rows;
    std::optional<Inquiry> of = table_->asker().covered();
    if (!of || rows.size() == 0 || plotted_->columns().empty())
        return chart_->clear();
    of->filter = bar_.filter().filter();
    of->columns = joinedFields({*of->subject->find("n")}, plotted_->columns());
    const std::pair span(of->moduli.front(), bar_.inquiry().moduli.back());
    chart_->setChart(
        [rows, span, columns = plotted_->columns(),
         catalogue = session_.catalogue()](const Control& control) {
            Row row(*catalogue, control);
            return std::make_shared<PointChart>(rows, columns, span, row);
        },
        *of);
}

} // namespace skew::gui
