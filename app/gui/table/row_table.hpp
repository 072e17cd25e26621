// Any table of the window: rows that are filtered and sorted in the background, above a line of notice.
// Wherever it is put, the menus act on it while it is in front.
#pragma once

#include "state/session.hpp"
#include "table/export_source.hpp"
#include "table/row_view.hpp"

namespace skew::gui {

class Asker;
class FilterState;
class Strip;

class RowTable : public QWidget {
    Q_OBJECT
public:
    /// The title is for screen readers. Without a filter, the table has one of its own.
    RowTable(Session& session, const TableKind& kind, const QString& title, FilterState* filter = nullptr);

    /// Puts a row of controls above the rows.
    void addBar(const QList<QWidget*>& controls);

    /// Shows another view of the same rows, which it then owns; or with none, the table again.
    void replaceView(QWidget* other);

    /// Turns it into an empty table of another kind.
    void setKind(const TableKind& kind);

    /// Empties the table at once, and fills it when the rows are arranged.
    void setRows(Table all);

    /// For results that are still coming in: the view keeps its place. `onlyGrew` if the old rows are as they
    /// were.
    void updateRows(Table all, bool onlyGrew = false);

    /// Empties the table, and says why in place of the rows.
    void clearRows(const QString& reason);

    /// An export warns if rows or values are still missing.
    void setComplete(bool complete) { complete_ = complete; }

    /// Makes the row with this key current, without chosen(). False if there is none.
    bool mark(const std::optional<Cell>& key);

    /// Fades the rows, while some control other than the filter asks for different ones.
    void setStale(bool stale);

    /// Rich text below the rows; none hides the line.
    void setNotice(const QString& html);

    [[nodiscard]] Session& session() const { return session_; }
    [[nodiscard]] FilterState& filterState() const { return filter_; }
    [[nodiscard]] RowView& view() const { return *view_; }
    [[nodiscard]] const RowModel& model() const { return *model_; }

    /// The rows before filtering, and those on show.
    [[nodiscard]] const std::optional<Table>& allRows() const { return all_; }
    [[nodiscard]] const Arrangement& arrangement() const { return arrangement_; }
    [[nodiscard]] Selection selectedRows() const { return {arrangement_, view_->selectedIntervals()}; }
    [[nodiscard]] bool isFiltered() const;
    [[nodiscard]] bool isTooLarge() const { return arrangement_.rows.size() > mostRows; }

    /// How many rows an export would offer first.
    [[nodiscard]] std::int64_t exportCount() const;

    /// Hands over the table as it is now, for an export, once the rows of the Basket have been looked up.
    void withExportSource(const std::function<void(const ExportSource&)>& use);

    [[nodiscard]] Fields usualColumns() const;
    void setColumns(Fields columns);

    [[nodiscard]] const std::optional<SortKey>& sortKey() const { return key_; }
    void sortBy(const std::optional<SortKey>& key);

    void saveSettings() const;

    /// Makes its sorting, its selection, its columns and any filter of its own parts of the window's View.
    void keepAs(const QString& key);

signals:
    /// A link in a cell or in the notice was clicked. The session has already followed any that it knows.
    void linkActivated(const QString& link);
    /// The user made a row current.
    void chosen(int row);
    void menuRequested(const QPoint& globalPoint);

protected:
    /// Whether the rows on show are those of the present filter and order.
    [[nodiscard]] bool isReady() const { return ready_ && model_->isFilled(); }

    /// Shows the rows that have been found so far, or else why there are none.
    void showAnswer(const Asker& asker, const QString& emptyText);

    /// Passes a row's morphism to the session: by its entry if that is at hand, else by its label.
    template <class Receive>
    void withRow(int row, Receive receive);

    [[nodiscard]] virtual ExportSource exportSource() const;

    /// What gives allRows(), if a command line can ask for them.
    [[nodiscard]] virtual std::optional<Inquiry> inquiry() const { return std::nullopt; }

    /// Whether whoever makes the rows applies the filter.
    [[nodiscard]] bool isPrefiltered() const { return model_->kind().isPrefiltered; }

    /// Whether rows beyond mostRows are merely cut off. If not, too many rows leave the table empty.
    [[nodiscard]] virtual bool showsPart() const { return true; }

    /// New rows are on show, or the table was emptied. `refiltered` if the set of rows may have changed.
    /// Unless overridden, it marks the row that was last chosen or marked.
    virtual void rowsChanged(bool refiltered);
    virtual void rowChosen(int row);

    /// Unless overridden, it follows the row's first link.
    virtual void rowOpened(int row);

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    enum class Change { Anew, Values, Growth };

    void rearrange(Change change = Change::Anew);
    void display(Arrangement arrangement, Change change = Change::Anew);
    void giveUp();
    void follow(const QString& link);
    void sortBySection(int section);
    void showSortKey();
    void showStatus();
    void restoreSettings();
    [[nodiscard]] QStringList columnTexts() const;
    QStringList showColumns(const QStringList& texts);
    void select(const std::vector<Interval>& rows);
    void applyWantedSort();
    void applyWantedSelection();

    Session& session_;
    FilterState& filter_;
    RowModel* model_;
    RowView* view_;
    QWidget* otherView_ = nullptr;
    Strip* notice_;
    QString noticeText_;
    std::optional<Table> all_;
    Arrangement arrangement_;
    std::optional<SortKey> key_;
    std::optional<SortKey> shownKey_;
    std::optional<Cell> marked_;
    std::optional<Change> pending_;         // what came while the rows were being arranged
    QString wantedSort_;                    // such as "-order"; it outlasts a change of kind
    std::vector<Interval> wantedSelection_; // from a View, until the rows are there
    bool ready_ = false;
    bool refiltered_ = false;
    bool marking_ = false;
    bool staying_ = false; // the view must not scroll
    bool stale_ = false;
    bool complete_ = true;
    Job arranging_;
    Job collecting_;
};

template <class Receive>
void RowTable::withRow(int row, Receive receive) {
    const Label label = model_->rowAt(row).label();
    if (const std::optional<Morphism> morphism = model_->morphismAt(row))
        receive(Entry{label, *morphism});
    else
        receive(label);
}

} // namespace skew::gui
