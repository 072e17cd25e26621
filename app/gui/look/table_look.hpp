// The look that the tables of both pages share.
#pragma once

#include <QPalette>

class QPainter;
class QStyleOptionViewItem;
class QTableView;
class QWidget;

namespace skew::gui {

/// Whole rows of one fixed height, striped, with no grid and no row numbers.
void applyTableLook(QTableView& table);

/// What lies behind a selected row, and more strongly behind the current one.
QColor selectionColour(const QPalette& palette, bool isCurrent);

/// The room that a row's tick box takes.
inline constexpr int tickWidth = 22;
void paintTick(QPainter& painter, const QRect& room, Qt::CheckState state, const QPalette& palette);

/// Marks a selected or focused cell. It tints rather than fills, so that links and marks keep their colours.
void paintSelection(QPainter& painter, const QStyleOptionViewItem& option);

/// Fades a result that no longer answers what its controls ask.
void showStale(QWidget& result, bool stale);

} // namespace skew::gui
