#include "census/rows_pane.hpp"

#include "census/question_bar.hpp"
#include "charts/chart_panel.hpp"
#include "charts/point_chart.hpp"
#include "look/table_look.hpp"
#include "table/filter_box.hpp"
#include "table/table_menus.hpp"
#include "text/text.hpp"
#include "widgets/main_window.hpp"
#include "widgets/strip.hpp"

#include <QCheckBox>
#include <QSplitter>

namespace skew::gui {
namespace {

constexpr std::int64_t mostFound = 100'000;

/// How many members of the row's class pass.
Cell matchesInClass(const Expression& filter, Row& row) {
    const MorphismClass& whole = row.morphismClass();
    if (isLarge(whole.label.n))
        return {};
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

TableKind kindOfRows(const SharedSchema& subject, const Expression& filter) {
    if (subject->name == groupSchema()->name)
        return {"counts",
                subject,
                "n,factorisation,total,automorphisms,coset_preserving,non_preserving,classes,max_complexity",
                true,
                true,
                true};
    if (!subject->hasClasses)
        return {QString::fromStdString("search_" + subject->name), subject, {}, false, true, true};
    auto schema = std::make_shared<Schema>(*subject);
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
      summary_(new QLabel), table_(new AnswerTable(session, kindOfRows(bar.subject(), {}), tr("Rows"),
                                                   &bar.filter(), [this] { return inquiry(); })),
      plotted_(new FilterState(session, groupSchema(), this, FilterState::Reads::Columns)),
      against_(new QComboBox), logarithmicX_(new QCheckBox(tr("Log x"))),
      chart_(new ChartPanel(session, "rowsChart")) {
    table_->setObjectName("rows");
    byClass_->setChecked(true);
    byClass_->setToolTip(tr("Lists only the first member of each class that passes the filter."));
    summary_->setObjectName("rowsSummary");
    summary_->setWordWrap(true);
    summary_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    enableLinks(*summary_);
    table_->addBar({summary_, byClass_, newColumnsButton([this] { return table_; })});
    setFocusProxy(table_);
    chart_->addControls({new QLabel(tr("against")), against_, logarithmicX_});
    named(against_, "against", tr("Horizontal axis"));
    logarithmicX_->setObjectName("logarithmicX");
    QWidget* side = columnOf({newBoxBar(session, *plotted_, "plotted", tr("Plot")), {chart_, 1}});
    columnOf({splitterOf(table_, side, 58)}, this);

    connect(&bar.filter(), &FilterState::filterChanged, this, [this] {
        if (bar_.subject()->hasClasses) // for its column `matches`
            takeKind(bar_.filter().filter());
    });
    connect(&bar, &QuestionBar::changed, this, &RowsPane::summarise);
    connect(&table_->asker(), &Asker::changed, this, &RowsPane::summarise);
    connect(&table_->model(), &RowModel::filled, this, &RowsPane::plot);
    connect(plotted_, &FilterState::draftChanged, this, &RowsPane::plot);
    connect(plotted_, &FilterState::filterChanged, this, [this, wasUsual = true]() mutable {
        if (const bool isUsual = plotted_->applied() == bar_.examples().plot;
            std::exchange(wasUsual, isUsual) != isUsual)
            chooseScale();
    });
    connect(against_, &QComboBox::currentIndexChanged, this, &RowsPane::plot);
    connect(logarithmicX_, &QCheckBox::toggled, this, &RowsPane::plot);
    connect(byClass_, &QCheckBox::toggled, &table_->asker(), &Asker::refresh);
    connect(summary_, &QLabel::linkActivated, &session, &Session::openLink);
    connect(chart_, &ChartPanel::chosen, this, [&session](const std::vector<std::optional<Cell>>& n) {
        session.goTo(static_cast<int>(std::get<std::int64_t>(n.front().value())));
    });
    bar.govern(*plotted_, &QuestionBar::Examples::plot);
    connect(&bar, &QuestionBar::subjectChanged, this, &RowsPane::takeSubject);
    takeSubject();
    takeKind(bar.filter().filter());
    plotted_->keepAs("census.plot");
    session.views().add({"census.against", this, [this] { return against_->currentText(); },
                         [this](const QJsonValue& name) { against_->setCurrentText(name.toString()); }});
    keepCheck(session.views(), "census.logarithmic_x", *logarithmicX_);
    keepCheck(session.views(), "census.one_of_each_class", *byClass_);
    table_->keepAs("census.rows");
}

void RowsPane::listEveryMember() {
    byClass_->setChecked(false);
}

/// A narrow window has no room for all the columns beside the plot.
void RowsPane::resizeEvent(QResizeEvent* /*event*/) {
    findChild<QSplitter*>()->setOrientation(window()->width() < 1200 ? Qt::Vertical : Qt::Horizontal);
}

Inquiry RowsPane::inquiry() const {
    Inquiry asked = bar_.inquiry();
    const bool ofMorphisms = asked.subject->hasClasses;
    asked.oneOfEachClass = ofMorphisms && byClass_->isChecked() && !bar_.goesPastLabels();
    if (bar_.subjectName() != u"groups" || asked.hasUnlistedModuli || std::ssize(asked.moduli) > mostFound)
        asked.limit = ofMorphisms && bar_.goesPastLabels() ? mostLargeRows : mostFound;
    asked.subject = table_->model().kind().schema;
    return asked;
}

void RowsPane::takeSubject() {
    takeKind({});
    const QString before = against_->count() > 1 ? against_->currentText() : QString();
    against_->clear();
    for (const Field& letter : lettersOf(*bar_.subject()))
        against_->addItem(fieldName(letter));
    against_->addItem("n");
    against_->setCurrentText(before);
    chooseScale();
}

/// The counts of groups span many powers of ten. What the user plots instead seldom does.
void RowsPane::chooseScale() {
    chart_->setLogarithmic(bar_.subjectName() == u"groups" && plotted_->draft() == bar_.examples().plot);
}

void RowsPane::takeKind(const Expression& filter) {
    table_->setKind(kindOfRows(bar_.subject(), filter));
    table_->asker().restart();
}

void RowsPane::summarise() {
    const Asker& asker = table_->asker();
    const Table& rows = table_->arrangement().rows;
    QStringList sentences;
    Row row;
    byClass_->setVisible(bar_.subject()->hasClasses && !bar_.goesPastLabels());
    if (rows.schema()->name == groupSchema()->name && rows.size() > 0 && !bar_.goesPastLabels()) {
        Counts sum; // of large groups it could overflow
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
    const Field* x = rows.schema()->find(against_->currentText().toStdString());
    if (!of || rows.size() == 0 || plotted_->columns().empty() || x == nullptr)
        return chart_->clear();
    of->columns = joinedFields({*x}, plotted_->columns());
    chart_->setChart(
        [rows, columns = plotted_->columns(), across = PointChart::Across{*x, logarithmicX_->isChecked()},
         catalogue = session_.catalogue()](const Control& control) {
            Row row(*catalogue, control);
            return std::make_shared<PointChart>(rows, columns, across, row);
        },
        *of);
}

} // namespace skew::gui
