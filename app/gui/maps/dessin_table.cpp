#include "maps/dessin_table.hpp"

#include "state/map_topics.hpp"
#include "text/glossary.hpp"
#include "text/text.hpp"
#include "widgets/main_window.hpp"

#include <skew/dessins.hpp>

#include <QComboBox>
#include <QLineEdit>

namespace skew::gui {
namespace {

constexpr std::int64_t mostDessins = 1'000'000;

} // namespace

DessinTable::DessinTable(Session& session)
    : AnswerTable(session, {.name = "dessins", .schema = dessinSchema()}, tr("Dessins"), nullptr,
                  [this] { return wantedDessins(); }),
      scope_(new QComboBox), range_(newRangeBox("explorer.dessins.range", tr("Range for dessins"))) {
    named(scope_, "dessinsScope", tr("Which dessins"), Glossary::toolTip("dessin"));
    scope_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    scope_->addItems({QString(), QString()});
    addBar({scope_, range_});

    connect(scope_, &QComboBox::currentIndexChanged, &asker(), &Asker::refresh);
    connect(scope_, &QComboBox::activated, range_, &QLineEdit::clear);
    session.views().add(
        {"explorer.dessins.partners", this, [this] { return scope_->currentIndex() == 1; },
         [this](const QJsonValue& value) { scope_->setCurrentIndex(value.toBool() ? 1 : 0); }});
    keepAs("explorer.dessins");
    // Queued, as a step to a dessin changes them one after the other.
    for (const auto signal : {&Session::groupChanged, &Session::currentChanged, &Session::topicChanged})
        connect(&session, signal, this, &DessinTable::follow, Qt::QueuedConnection);
}

std::optional<Inquiry> DessinTable::wantedDessins() {
    const std::optional<Entry>& current = session().current();
    const bool ofCurrent = current && scope_->currentIndex() == 1;
    if (session().n() == 0)
        return std::nullopt;
    checkedDessinModulus(session().n());
    // The order of φ divides the n of every partner.
    range_->setPlaceholderText(ofCurrent ? QStringLiteral("1-%1").arg(std::clamp(
                                               4 * current->morphism.order(), 100, maxDessinModulus))
                                         : QString::number(session().n()));
    const QString range = range_->text().trimmed().isEmpty() ? range_->placeholderText() : range_->text();
    Inquiry asked{.subject = dessinSchema(), .moduli = {session().n()}, .limit = mostDessins};
    ofCurrent ? asked.setRange(range.toStdString()) : asked.setFirstRange(range.toStdString());
    const int last = checkedDessinModulus(asked.steps().back());
    if (!ofCurrent)
        return asked;
    setEmptyText(tr("%1 has no partner with n in %2.\nIts order must divide n.")
                     .arg(labelText(current->label), range) +
                 (last < maxDessinModulus ? u' ' + tr("Try a wider range.") : QString()));
    std::tie(asked.relation, asked.relative) = std::pair(Inquiry::Relation::Partners, current->label);
    return asked;
}

void DessinTable::showEvent(QShowEvent* event) {
    follow();
    RowTable::showEvent(event);
}

void DessinTable::follow() {
    const std::optional<Entry>& current = session().current();
    scope_->setItemText(0, tr("All on K(m, %1), for m in").arg(session().n()));
    scope_->setItemText(1, tr("With φ = %1, for n in").arg(current ? labelText(current->label) : "…"));
    if (!isVisible() || session().n() == 0)
        return asker().refresh();
    const std::optional<DessinLabel> dessin = dessinOf(session().topic());
    if (std::exchange(followed_, session().topic()) != session().topic() && dessin) {
        // The controls move to it, unless it is among their rows
        const int m = dessin->phi.classLabel.n;
        const int n = dessin->psi.classLabel.n;
        const std::optional<Inquiry>& asked = asker().inquiry();
        const bool ofPhi = asked && asked->relation == Inquiry::Relation::Partners;
        const bool isListed =
            asked && std::ranges::binary_search(asked->moduli, n) &&
            (ofPhi ? asked->relative == dessin->phi && current && current->label == dessin->phi
                   : session().n() == n && std::ranges::binary_search(asked->firstModuli, m));
        if (!isListed) {
            scope_->setCurrentIndex(session().n() == n ? 0 : 1);
            range_->setText(m == n ? QString() : QString::number(session().n() == n ? m : n));
        }
    }
    asker().refresh();
    mark(dessin ? std::optional(dessin->cell()) : std::nullopt);
}

void DessinTable::rowsChanged(bool refiltered) {
    RowTable::rowsChanged(refiltered);
    if (!allRows())
        return setNotice({});
    const std::int64_t size = allRows()->size();
    const QString count =
        Glossary::link("dessin", tr("%1 dessins", nullptr, pluralOf(size)).arg(countText(size)));
    setNotice(asker().isComplete() ? tr("%1. Click a row to see its picture.").arg(count)
                                   : tr("%1 so far.").arg(count) + ' ' + asker().status().toHtmlEscaped());
}

void DessinTable::rowChosen(int row) {
    RowTable::rowChosen(row);
    session().select(dessinTopic(model().rowAt(row).record<Dessin>().label));
}

void DessinTable::rowOpened(int row) {
    session().goTo(dessinTopic(model().rowAt(row).record<Dessin>().label));
}

} // namespace skew::gui
