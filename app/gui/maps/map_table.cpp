#include "maps/map_table.hpp"

#include "state/map_topics.hpp"
#include "text/glossary.hpp"
#include "text/text.hpp"

#include <skew/maps.hpp>

namespace skew::gui {

MapTable::MapTable(Session& session)
    : AnswerTable(session,
                  {.name = "maps",
                   .schema = mapSchema(),
                   .usualColumns = "label,valency,face_length,petrie_length,faces,genus,reflexible,mirror"},
                  tr("Maps"), nullptr, [&session] {
                      return session.n() > 0
                                 ? std::optional(Inquiry{mapSchema(), {checkedModulus(session.n())}})
                                 : std::nullopt;
                  }) {
    setEmptyText(tr("A map needs at least two vertices."));
    keepAs("explorer.maps");
    connect(&session, &Session::groupChanged, &asker(), &Asker::refresh);
    connect(&session, &Session::shownChanged, this, &MapTable::markShown);
}

void MapTable::showEvent(QShowEvent* event) {
    markShown();
    RowTable::showEvent(event);
}

/// A row has the least of the labels that present its map, so the shown one has to be looked up.
void MapTable::markShown() {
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

void MapTable::rowsChanged(bool refiltered) {
    RowTable::rowsChanged(refiltered);
    const int size = allRows() ? static_cast<int>(allRows()->size()) : 0;
    setNotice(size == 0 ? QString()
                        : tr("%1 has %2. Click a row to see its picture.")
                              .arg(groupName(session().n()),
                                   Glossary::link("map", tr("%n regular Cayley map(s)", nullptr, size))));
}

void MapTable::rowChosen(int row) {
    RowTable::rowChosen(row);
    marking_.abandon();
    session().select(mapTopic(model().rowAt(row).record<CayleyMap>().label));
}

void MapTable::rowOpened(int row) {
    session().goTo(Label(model().rowAt(row).record<CayleyMap>().label));
}

} // namespace skew::gui
