// The tables of the Cayley maps and of the dessins of the present Z_n. Each searches only while it is in
// front.
#include "state/map_topics.hpp"
#include "table/answer_table.hpp"
#include "table/table_region.hpp"
#include "text/glossary.hpp"
#include "text/text.hpp"
#include "widgets/parts.hpp"

#include <skew/dessins.hpp>
#include <skew/maps.hpp>

#include <QTabWidget>

namespace skew::gui {

class MapTable : public AnswerTable {
    Q_OBJECT
public:
    explicit MapTable(Session& session)
        : AnswerTable(
              session,
              {.name = "maps",
               .schema = mapSchema(),
               .usualColumns = "label,valency,face_length,petrie_length,faces,genus,reflexible,mirror"},
              tr("Maps"), nullptr, [&session] {
                  return session.n() > 0 ? std::optional(Inquiry{mapSchema(), {checkedModulus(session.n())}})
                                         : std::nullopt;
              }) {
        setEmptyText(tr("A map needs at least two vertices."));
        keepAs("explorer.maps");
        connect(&session, &Session::groupChanged, &asker(), &Asker::refresh);
        connect(&session, &Session::shownChanged, this, &MapTable::markShown);
    }

private:
    /// A row has the least of the labels that present its map, so the shown one has to be looked up.
    void markShown() {
        marking_.abandon();
        if (!isVisible() || !session().shown())
            return;
        marking_.start(
            {},
            [catalogue = session().catalogue(), label = session().shown()->label](const Control& control) {
                const std::optional<CayleyMap> map = mapOf(*catalogue, label, control);
                return map ? std::optional<Cell>(map->label) : std::nullopt;
            },
            [this](const std::optional<Cell>& key) { mark(key); });
    }

    void showEvent(QShowEvent* event) override {
        markShown();
        RowTable::showEvent(event);
    }

    void rowsChanged(bool refiltered) override {
        RowTable::rowsChanged(refiltered);
        const int size = allRows() ? static_cast<int>(allRows()->size()) : 0;
        setNotice(size == 0 ? QString()
                            : tr("%1 has %2. Click a row to see its picture.")
                                  .arg(groupName(session().n()),
                                       Glossary::link("map", tr("%n regular Cayley map(s)", nullptr, size))));
    }

    void rowChosen(int row) override {
        RowTable::rowChosen(row);
        marking_.abandon();
        session().select(mapTopic(model().rowAt(row).record<CayleyMap>().label));
    }

    void rowOpened(int row) override { session().goTo(Label(model().rowAt(row).record<CayleyMap>().label)); }

    Job marking_;
};

namespace {

constexpr std::int64_t mostDessins = 1'000'000;

} // namespace

/// The dessins on K_(m,n) for a range of m, or those whose φ is the current morphism.
class DessinTable : public AnswerTable {
    Q_OBJECT
public:
    explicit DessinTable(Session& session)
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

private:
    [[nodiscard]] std::optional<Inquiry> wantedDessins() {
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

    void follow() {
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

    void showEvent(QShowEvent* event) override {
        follow();
        RowTable::showEvent(event);
    }

    void rowsChanged(bool refiltered) override {
        RowTable::rowsChanged(refiltered);
        if (!allRows())
            return setNotice({});
        const std::int64_t size = allRows()->size();
        const QString count =
            Glossary::link("dessin", tr("%1 dessins", nullptr, pluralOf(size)).arg(countText(size)));
        setNotice(asker().isComplete()
                      ? tr("%1. Click a row to see its picture.").arg(count)
                      : tr("%1 so far.").arg(count) + ' ' + asker().status().toHtmlEscaped());
    }

    void rowChosen(int row) override {
        RowTable::rowChosen(row);
        session().select(dessinTopic(model().rowAt(row).record<Dessin>().label));
    }

    void rowOpened(int row) override {
        session().goTo(dessinTopic(model().rowAt(row).record<Dessin>().label));
    }

    QComboBox* scope_;
    QLineEdit* range_;
    std::optional<Topic> followed_;
};

void installMaps(MainWindow& window, TableRegion& tables) {
    Session& session = window.session();
    const auto addTable = [&](RowTable* table, const QString& title, const QString& entry) {
        tables.addTable(table, title, table->filterState(), TableRegion::Listed::Always);
        window.addToMenu(MainWindow::Section::GoPlaces, entry, {}, [&window, table] {
            window.reveal(table);
            table->setFocus();
        });
    };
    auto* dessins = new DessinTable(session);
    addTable(new MapTable(session), MapTable::tr("Cayley Maps"), MapTable::tr("Cayle&y Maps"));
    addTable(dessins, MapTable::tr("Dessins"), MapTable::tr("Dess&ins"));

    QObject::connect(&session, &Session::topicChanged, dessins, [&window, &session, dessins] {
        if (dessinOf(session.topic()))
            window.reveal(dessins);
    });
}

} // namespace skew::gui

#include "map_tables.moc"
