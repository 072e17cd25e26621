// The table view: fixed row heights, widths that need only the rows seen so far, labels as links, and an
// empty state.
#pragma once

#include "table/picker.hpp"

#include <QHash>
#include <QTableView>

namespace skew::gui {

class RowView : public QTableView {
    Q_OBJECT
public:
    RowView(RowModel& model, Basket& basket);

    /// For a kind of table that collects.
    [[nodiscard]] Picker& picker() { return picker_; }

    /// Moves the cursor of such a table as a click or a key does.
    void moveTo(int row, Qt::KeyboardModifiers modifiers, bool byClick);

    /// Plain text for the place of the rows while there are none.
    void setPlaceholder(const QString& text);
    [[nodiscard]] const QString& placeholder() const { return placeholder_; }

    /// Increasing and disjoint. It walks the selection's ranges, never its rows.
    [[nodiscard]] std::vector<Interval> selectedIntervals() const;

    /// The widths that the user has set, by column name.
    [[nodiscard]] const QVariantHash& chosenWidths() const { return chosenWidths_; }
    void setChosenWidths(const QVariantHash& widths);

    /// Waits for rows that are still arriving.
    void selectAll() override;

    /// Does nothing: Qt would search through millions of rows for the letter typed.
    void keyboardSearch(const QString& /*text*/) override {}

signals:
    void linkClicked(const QString& target);
    /// A double click or Enter, anywhere but on a link.
    void rowOpened(int row);

private:
    void fitColumns();
    [[nodiscard]] int neededWidth(int section, bool wrapped) const;
    [[nodiscard]] QString linkAt(const QPoint& point) const;

    [[nodiscard]] bool isOnTick(const QPoint& point) const;
    void pickFrom(int row, Qt::KeyboardModifiers modifiers, bool byClick);

    QItemSelectionModel::SelectionFlags selectionCommand(const QModelIndex& index,
                                                         const QEvent* event) const override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;

    RowModel& model_;
    Picker picker_;
    QString placeholder_;
    QString pressedLink_;
    QVariantHash chosenWidths_;
    bool fitting_ = false;
};

} // namespace skew::gui
