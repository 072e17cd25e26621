#include "census/theorems_pane.hpp"

#include "census/question_bar.hpp"
#include "table/filter_box.hpp"
#include "table/table_menus.hpp"
#include "text/text.hpp"
#include "widgets/main_window.hpp"
#include "widgets/text_pane.hpp"

#include <QGuiApplication>
#include <QRegularExpression>

namespace skew::gui {
namespace {

RowMark markOfOutcome(const CheckResult& result, const Appearance& look) {
    if (result.cases == 0)
        return {"–", QGuiApplication::palette().placeholderText().color(), {}};
    return result.failures > 0 ? RowMark{"✗", look.errorColour(), {}}
                               : RowMark{"✓", look.successColour(), {}};
}

TableKind kindOfFindings(std::optional<Question> question) {
    if (question)
        return {QStringLiteral("evidence%1").arg(static_cast<int>(*question)),
                evidenceSchema(*question),
                {},
                true,
                false,
                true};
    return {.name = "theorems",
            .schema = verdictTable({}).schema(),
            .usualColumns = "title,standing,cases,result",
            .isHeld = true,
            .mark = [](Row& row, const Appearance& look) {
                return markOfOutcome(row.record<CheckResult>(), look);
            }};
}

} // namespace

TheoremsPane::TheoremsPane(Session& session, QuestionBar& bar)
    : session_(session), choice_(new QComboBox),
      text_(new TextPane(session, tr("The chosen statement"), 16)) {
    table_ = new AnswerTable(session, kindOfFindings({}), tr("Theorems"), nullptr, [this, &bar] {
        Inquiry asked{.want = question() ? Inquiry::Want::Evidence : Inquiry::Want::Theorems,
                      .evidence = question().value_or(Question::Shapes)};
        asked.setRange(bar.range().toStdString());
        return asked;
    });
    named(choice_, "theoremsChoice", tr("Theorems or an open question"));
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice_->setMinimumContentsLength(20);
    choice_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    choice_->addItem(tr("The theorems"), "theorems");
    const std::pair<Question, QString> choices[] = {
        {Question::Shapes, tr("Complexity at most 3, by factorisation")},
        {Question::LowComplexity, tr("Complexity at most 3, each n")},
        {Question::SkewBounded, tr("Most morphisms of a composite order")},
        {Question::Underived, tr("Classes that nothing derives to")}};
    for (const auto& [each, title] : choices)
        choice_->addItem(tr("Open: %1").arg(title), QString::fromUtf8(evidenceName(each)));
    table_->addBar({choice_, newFilterBar(session, table_->filterState(), "theoremsFilter"),
                    newColumnsButton([this] { return table_; })});
    table_->setEmptyText(tr("This range gives no row. Try a wider one."));
    setFocusProxy(table_);
    text_->setObjectName("theoremDetails");
    QFont larger = font(); // for the sake of exponents and indices
    larger.setPointSizeF(larger.pointSizeF() * 1.15);
    text_->setFont(larger);
    columnOf({splitterOf(table_, text_, 62)}, this);

    connect(choice_, &QComboBox::currentIndexChanged, this, [this] {
        table_->setKind(kindOfFindings(question()));
        table_->asker().restart();
    });
    connect(table_, &RowTable::chosen, this, [this](int row) {
        if (!question())
            chosen_ = table_->model().rowAt(row).record<CheckResult>().statement.id;
        showText();
    });
    connect(&table_->asker(), &Asker::changed, this, &TheoremsPane::showText);
    connect(&session.appearance(), &Appearance::changed, this, &TheoremsPane::showText);
    keepChoice(session.views(), "census.statements", *choice_);
    table_->keepAs("census.theorems");
}

void TheoremsPane::showOpenQuestions(bool open) {
    if (open != question().has_value())
        choice_->setCurrentIndex(open ? 1 : 0);
}

std::optional<Question> TheoremsPane::question() const {
    return choice_->currentIndex() > 0
               ? std::optional(parseEvidenceName(choice_->currentData().toString().toStdString()))
               : std::nullopt;
}

void TheoremsPane::showText() {
    const Asker& asker = table_->asker();
    const std::vector<CheckResult>& checks = asker.answer().checks;
    const auto failed = std::ranges::count_if(checks, &CheckResult::failures);
    const auto untried = std::ranges::count(checks, 0, &CheckResult::cases);
    const QString summary =
        checks.empty() ? QString()
                       : tr("Checks for n = %1. Holding: <b>%2</b>. Failing: <b>%3</b>. Untried: <b>%4</b>.")
                             .arg(asker.reachedText(), countText(std::ssize(checks) - failed - untried),
                                  countText(failed), countText(untried));
    table_->setNotice(table_->allRows() ? QString(summary + ' ' + asker.status().toHtmlEscaped()).trimmed()
                                        : QString());
    const std::optional<Question> asked = question();
    text_->setPage(asked ? evidenceText(*asked) : checkText());
}

QString TheoremsPane::evidenceText(Question asked) const {
    const Asker& asker = table_->asker();
    QString page = "<p><b>" + mathText(questionText(asked)) + "</b></p>";
    if (asker.answer().reached > 0)
        page += "<p>" + tr("Evidence from n = %1, which proves nothing beyond it:").arg(asker.reachedText()) +
                "</p>";
    static const QRegularExpression label(QStringLiteral(R"((\d+\.\d+\.[a-z]+))"));
    for (const Message& finding : asker.answer().findings)
        page += "<p>" + mathText(finding).replace(label, commandLink("go:\\1", "\\1")) + "</p>";
    page += "<hr><table cellspacing=6>";
    for (const Field& column : evidenceSchema(asked)->fields)
        page += "<tr><td nowrap><i>" + mathText(column.heading) + "</i></td><td>" +
                mathText(column.description) + "</td></tr>";
    return page + "</table>";
}

/// About the statement that the user chose, or else the first that fails, or else the first.
QString TheoremsPane::checkText() const {
    const std::vector<CheckResult>& checks = table_->asker().answer().checks;
    if (checks.empty())
        return {};
    const auto found = std::ranges::find_if(checks, [this](const CheckResult& each) {
        return chosen_ ? each.statement.id == chosen_ : each.failures > 0;
    });
    const CheckResult& result = found != checks.end() ? *found : checks.front();
    table_->mark(Cell(std::string(result.statement.id)));
    const Statement& statement = result.statement;
    const auto heading = [](const QString& text) {
        return "<p style='margin-top:18px'><b>" + text + "</b></p>";
    };
    QString page =
        QStringLiteral("<h3>%1</h3><p style='color:%2'>%3</p><p>%4</p>")
            .arg(mathText(statement.title), QGuiApplication::palette().placeholderText().color().name(),
                 mathText(statement.source), mathText(statement.claim));
    page += heading(tr("What is tried")) + "<p>" + mathText(statement.oneCase) + "</p>";
    page += QStringLiteral("<p style='color:%1'>%2</p>")
                .arg(markOfOutcome(result, session_.appearance()).colour.name(),
                     result.cases == 0 ? tr("This range has no case, so nothing was tested.")
                                       : tr("Cases tried: %1. Failures: %2.")
                                             .arg(countText(result.cases), countText(result.failures)));
    if (!result.counterexamples.empty())
        page += heading(tr("Counterexamples"));
    for (const auto& [n, label, reason] : result.counterexamples)
        page += "<p>" + (label ? labelLink(*label) : groupLink(n)) + ": " + mathText(reason) + "</p>";
    QStringList examples;
    for (const Label& label : result.examples)
        examples << labelLink(label);
    if (!examples.empty())
        page += heading(tr("Examples")) + "<p>" + examples.join(", ") + "</p>";
    return page;
}

} // namespace skew::gui
