// What a RowTable remembers: its columns in the settings, and its sorting and selection in the window's View.
#include "state/filter_state.hpp"
#include "table/row_table.hpp"

#include <QJsonArray>
#include <QSettings>

namespace skew::gui {

QStringList RowTable::columnTexts() const {
    QStringList texts;
    for (const Field& column : model_->columns())
        texts << QString::fromStdString(fieldText(column));
    return texts;
}

/// Returns the texts that name no column here.
QStringList RowTable::showColumns(const QStringList& texts) {
    Fields columns;
    QStringList unknown;
    for (const QString& text : texts) {
        try {
            columns = joinedFields(columns, {parseFields(model_->kind().schema, text.toStdString()).front()});
        } catch (const Error&) {
            unknown << text;
        }
    }
    if (columns.empty())
        columns = usualColumns();
    const Fields letters = lettersOf(*model_->kind().schema); // a family is asked for to see these
    setColumns(joinedFields(letters, columns));
    return unknown;
}

void RowTable::saveSettings() const {
    const QString& name = model_->kind().name;
    if (name.isEmpty())
        return;
    QSettings settings;
    settings.setValue(name + "/columns", columnTexts());
    settings.setValue(name + "/widths", view_->chosenWidths());
}

void RowTable::restoreSettings() {
    const QString& name = model_->kind().name;
    const auto saved = [&](const char* key) {
        return name.isEmpty() ? QVariant() : QSettings().value(name + key);
    };
    showColumns(saved("/columns").toStringList());
    view_->setChosenWidths(saved("/widths").toHash());
}

void RowTable::applyWantedSort() {
    const QString wanted = wantedSort_;
    const int place = placeOfField(model_->columns(), wanted.mid(1).toStdString());
    if (place >= 0 && isScalar(model_->columns()[place].type))
        sortBy(SortKey{model_->columns()[place], wanted.startsWith(u'-')});
    else if (key_)
        sortBy(std::nullopt);
    wantedSort_ = wanted;
}

void RowTable::applyWantedSelection() {
    if (wantedSelection_.empty())
        return;
    QTimer::singleShot(0, this, [this] { // once the current row is marked, which would undo it
        if (!wantedSelection_.empty() && isReady() && complete_ && !arranging_.isRunning() &&
            !session_.isFinding())
            select(std::exchange(wantedSelection_, {}));
    });
}

void RowTable::keepAs(const QString& key) {
    ViewKeeper& views = session_.views();
    if (filter_.parent() == this)
        filter_.keepAs(key + ".filter");
    const auto setColumnTexts = [this](const QJsonValue& texts) {
        if (const QStringList unknown = showColumns(texts.toVariant().toStringList()); !unknown.isEmpty())
            session_.reportError(
                tr("These columns of the workspace were left out: %1").arg(unknown.join(", ")));
    };
    if (!model_->kind().name.isEmpty()) // the settings have them for a restart
        views.add({key + ".columns", this, [this] { return QJsonArray::fromStringList(columnTexts()); },
                   setColumnTexts, ViewKeeper::Use::Workspace});

    const auto sort = [this](const QJsonValue& text) {
        if (std::exchange(wantedSort_, text.toString()) != text.toString())
            applyWantedSort();
    };
    views.add({key + ".sort", this, [this] { return wantedSort_; }, sort, ViewKeeper::Use::Step,
               [](const QJsonValue& text) {
                   if (!text.toString().isEmpty())
                       oneOf({"+", "-"})(text.toString().left(1));
               }});

    if (model_->kind().collects) // the Basket keeps itself
        return;
    // Rows are numbered from 1 there. A single selected row is the current one, which the place has.
    const auto selectionText = [this] {
        const Selection selected{arrangement_,
                                 wantedSelection_.empty() ? view_->selectedIntervals() : wantedSelection_};
        QStringList parts;
        for (const auto& [first, last] : selected.size() > 1 ? selected.intervals : std::vector<Interval>())
            parts << QStringLiteral("%1-%2").arg(first + 1).arg(last + 1);
        return parts.join(u',');
    };
    const auto rowsIn = [](const QJsonValue& text) {
        std::vector<Interval> rows;
        for (const auto& [first, last] :
             text.toString().isEmpty() ? std::vector<Interval>() : parseRange(text.toString().toStdString()))
            rows.push_back({std::max<std::int64_t>(first, 1) - 1, std::max<std::int64_t>(last, 1) - 1});
        return rows;
    };
    const auto selectRows = [this, rowsIn](const QJsonValue& text) {
        wantedSelection_ = rowsIn(text);
        applyWantedSelection();
    };
    views.add({key + ".selection", this, selectionText, selectRows, ViewKeeper::Use::Step, rowsIn});
    connect(&session_, &Session::currentChanged, this, &RowTable::applyWantedSelection);
    connect(&session_, &Session::navigated, this, [this] { wantedSelection_.clear(); });
}

} // namespace skew::gui
