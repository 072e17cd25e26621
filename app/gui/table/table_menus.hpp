// What can be done with any table. The menu entries act on whichever is in front, on any page.
#pragma once

#include <functional>

class QPoint;
class QWidget;

namespace skew::gui {

class MainWindow;
class RowTable;

/// Filter, Copy, Select All, Export, Columns and Sort By.
void installTableMenus(MainWindow& window);

/// An Export button for the toolbar of a page.
QWidget* newExportButton(MainWindow& window);

/// A button that opens the Columns menu of the table that `table` returns, if it returns one.
QWidget* newColumnsButton(const std::function<RowTable*()>& table);
void popUpColumns(RowTable& table, const QPoint& globalPoint);

} // namespace skew::gui
