#include "table/group_tables.hpp"

#include "state/filter_state.hpp"
#include "text/text.hpp"

#include <skew/listings.hpp>

namespace skew::gui {

GroupTable::GroupTable(Session& session, const TableKind& kind, const QString& title, FilterState& filter)
    : RowTable(session, kind, title, &filter) {
    // Most groups come at once, and a message for those would only flicker.
    waiting_.setSingleShot(true);
    waiting_.setInterval(200);
    connect(&waiting_, &QTimer::timeout, this,
            [this, &session] { view().setPlaceholder(tr("Computing %1…").arg(groupName(session.n()))); });
    connect(&session, &Session::groupChanged, this, &GroupTable::reload);
    connect(&session, &Session::currentChanged, this, [this] { rowsChanged(false); });
    connect(&session, &Session::topicChanged, this, [this] { rowsChanged(false); });
    keepAs("explorer." + kind.name);
}

std::optional<Inquiry> GroupTable::inquiry() const {
    return Inquiry{model().kind().schema, {session().n()}};
}

void GroupTable::reload() {
    waiting_.stop();
    if (isLarge(session().n())) {
        clearRows(tr("Classes have labels only up to n = %1.").arg(countText(maxModulus)));
    } else if (const std::shared_ptr<const Group> group = session().group()) {
        setRows(rowsOf({group, &group->classes}));
    } else if (session().isLoading()) {
        clearRows({});
        waiting_.start();
    } else {
        clearRows(tr("%1 was not computed.\nPress F5 to try again, or choose another n.")
                      .arg(groupName(session().n())));
    }
}

ExportSource GroupTable::exportSource() const {
    ExportSource source = RowTable::exportSource();
    source.stem = QStringLiteral("skew-%1").arg(session().n());
    return source;
}

void GroupTable::rowsChanged(bool refiltered) {
    const bool isAside = session().topic().value_or(Topic()).kind == refusedKind; // which is no row
    const std::optional<Entry> current = isAside ? std::nullopt : session().current();
    const bool marked = mark(current ? std::optional(rowFor(current->label)) : std::nullopt);
    const bool isMissing = isReady() && current && !marked;
    const bool hidden = isMissing && isFiltered() && !isTooLarge();
    if ((hidden || (isMissing && isPrefiltered() && !filterState().filter().empty())) && refiltered &&
        isVisible() && model().rowCount() > 0 && session().isCurrentArbitrary() && !session().isFinding())
        return rowChosen(0);
    QString notice = isReady() ? remark() : QString();
    if (hidden)
        notice += ' ' + tr("The filter hides %1.").arg(labelText(current->label)) + ' ' +
                  commandLink("unfilter", tr("Clear the filter"));
    else if (isMissing && isPrefiltered())
        notice += ' ' + tr("%1 is not among them.").arg(labelText(current->label));
    setNotice(notice.trimmed());
}

void GroupTable::rowChosen(int row) {
    const std::optional<Entry> current = session().current();
    if (current && rowFor(current->label) == model().keyAt(row))
        session().select(*current);
    else
        withRow(row, [this](const auto& morphism) { session().select(morphism); });
}

/// A large group has its own choice of columns, as its cycles cannot be written out.
TableKind MorphismTable::kindFor(int n) {
    return {.name = isLarge(n) ? "large" : "morphisms",
            .schema = morphismSchema(),
            .usualColumns = isLarge(n) ? "label,order,complexity,formula"
                                       : "label,order,kernel_order,complexity,auto_order,cycles",
            .isPrefiltered = isLarge(n),
            .collects = true,
            .mark = markOfKind};
}

MorphismTable::MorphismTable(Session& session, FilterState& filter)
    : GroupTable(session, kindFor(1), tr("Morphisms"), filter),
      firstRows_(new Asker(session, *this, [&session, &filter] {
          const Inquiry rows{.moduli = {session.n()}, .filter = filter.filter(), .limit = mostLargeRows};
          return isLarge(session.n()) ? std::optional(rows) : std::nullopt;
      })) {
    connect(&filter, &FilterState::filterChanged, firstRows_, &Asker::refresh);
    connect(firstRows_, &Asker::changed, this, &MorphismTable::showFirstRows);
    connect(&session, &Session::currentChanged, this, [this, &session] {
        if (!session.current() || session.current()->label.classLabel != opened_)
            openClass(std::nullopt);
    });
    connect(this, &RowTable::linkActivated, this, [this](const QString& link) {
        if (link == u"close")
            openClass(std::nullopt);
    });
    connect(&model(), &RowModel::modelReset, this, [this] {
        constexpr std::int64_t mostToClickThrough = 10'000;
        if (allRows() && !isPrefiltered())
            emit measured(arrangement().rows.size() > mostToClickThrough && !opened_);
    });
    const auto classIn = [](const QJsonValue& text) {
        return text.toString().isEmpty()
                   ? std::nullopt
                   : std::optional(parseLabel(text.toString().toStdString()).label.classLabel);
    };
    session.views().add({"explorer.class", this, [this] { return opened_ ? labelText(*opened_) : QString(); },
                         [this, classIn](const QJsonValue& text) { openClass(classIn(text)); },
                         ViewKeeper::Use::Step, classIn});
}

void MorphismTable::reload() {
    if (const TableKind kind = kindFor(session().n()); kind.name != model().kind().name)
        setKind(kind);
    if (!isPrefiltered()) {
        firstRows_->refresh();
        setComplete(true);
        return GroupTable::reload();
    }
    emit measured(false);
    if (const std::optional<Inquiry>& asked = firstRows_->inquiry();
        !asked || asked->moduli[0] != session().n()) {
        clearRows({});
        firstRows_->restart();
    }
}

void MorphismTable::showFirstRows() {
    if (isPrefiltered())
        showAnswer(*firstRows_, tr("Nothing here passes the filter."));
}

std::optional<Inquiry> MorphismTable::inquiry() const {
    return isPrefiltered() ? firstRows_->covered() : GroupTable::inquiry();
}

void MorphismTable::openClass(const std::optional<ClassLabel>& label) {
    if (!(label && isLarge(label->n)) && std::exchange(opened_, label) != label)
        reload();
}

Table MorphismTable::rowsOf(const Classes& classes) const {
    const auto opened = std::ranges::find(*classes, opened_, &MorphismClass::label);
    return morphismTable(opened == classes->end() ? classes
                                                  : std::make_shared<std::vector<MorphismClass>>(1, *opened));
}

ExportSource MorphismTable::exportSource() const {
    ExportSource source = GroupTable::exportSource();
    if (const std::shared_ptr<const Group> group = session().group(); group && opened_) {
        source.all = {morphismTable({group, &group->classes})};
        source.filter = Expression::condition(morphismSchema(), "class = " + opened_->text()) & source.filter;
    }
    return source;
}

QString MorphismTable::remark() const {
    if (isPrefiltered())
        return firstRows_->isComplete() ? tr("Rows: %1.").arg(countText(allRows()->size()))
                                        : firstRows_->status().toHtmlEscaped();
    if (!opened_)
        return {};
    const std::int64_t size = allRows()->size();
    const QString name = "<b>" + labelText(*opened_) + "</b>";
    const QString text =
        isTooLarge() && model().rowCount() > 0
            ? tr("The first %1 of the %2 members of class %3, in label order.")
                  .arg(countText(mostRows), countText(size), name)
            : tr("Class %1 has %2 members.", nullptr, pluralOf(size)).arg(name, countText(size));
    return text + ' ' + commandLink("close", tr("Show the whole group"));
}

ClassTable::ClassTable(Session& session, FilterState& filter)
    : GroupTable(session,
                 {.name = "classes",
                  .schema = classSchema(),
                  .usualColumns = "class,class_size,order,kernel_order,complexity,cycle_type",
                  .collects = true,
                  .mark = markOfKind},
                 tr("Classes"), filter) {}

Table ClassTable::rowsOf(const Classes& classes) const {
    return classTable(classes);
}

QString ClassTable::remark() const {
    return tr("Double-click a class, or press Enter, to see its members.");
}

void ClassTable::rowOpened(int row) {
    const ClassLabel label = model().rowAt(row).label().classLabel;
    rowChosen(row);
    emit classOpened(label);
}

} // namespace skew::gui
