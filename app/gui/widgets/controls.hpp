// Short ways to make the controls and layouts that many panes need.
#pragma once

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>
#include <QTabBar>
#include <QToolButton>

#include <functional>

namespace skew::gui {

/// Gives a widget the name by which the program finds it, and the one that screen readers say.
template <class Widget>
Widget* named(Widget* widget, const QString& object, const QString& spoken = {},
              const QString& toolTip = {}) {
    widget->setObjectName(object);
    widget->setAccessibleName(spoken);
    widget->setToolTip(toolTip);
    return widget;
}

/// A widget in a column or a row, with its share of the spare room. Without a widget it is just that room.
struct Laid {
    Laid(QWidget* what, int share = 0)
        : widget(what), stretch(share) {} // NOLINT(google-explicit-constructor)
    QWidget* widget;
    int stretch;
};

/// These lay widgets out in `holder`, or else in a new widget, which they return. A column has no gaps.
QWidget* columnOf(std::initializer_list<Laid> parts, QWidget* holder = nullptr);
QWidget* rowOf(std::initializer_list<Laid> parts, QMargins margins = {}, int gap = 6,
               QWidget* holder = nullptr);

/// Adds a widget to such a column or row, ahead of another.
void insertBefore(QWidget* other, Laid part);

/// The first widget starts with this percentage of the room.
QSplitter* splitterOf(QWidget* first, QWidget* second, int percent,
                      Qt::Orientation orientation = Qt::Horizontal);

/// A button without a frame. One that stands for an action takes no focus, as the menus reach the action.
QToolButton* flatButton(const QString& text, const std::function<void()>& clicked);
QToolButton* flatButton(QAction* action);

/// A label for plain text, in the colour for what matters less; or wrapped, in a colour of its own.
QLabel* quietLabel(const QString& text = {});
QLabel* warningLabel(const QColor& colour);

/// Tabs with nothing drawn below them.
QTabBar* bareTabs(const QString& spoken, QTabBar* bar = new QTabBar);

/// Use this for setTabVisible(). When that changes nothing, Qt forgets that the tabs still need laying out.
void showTab(auto& tabs, int tab, bool visible) {
    if (tabs.isTabVisible(tab) != visible)
        tabs.setTabVisible(tab, visible);
}

/// One character as an icon.
QIcon glyphIcon(const QString& glyph, const QColor& colour, bool bold = false);

/// Titles a dialog, makes it delete itself when it closes, and gives it a button that closes it.
QDialogButtonBox* setUpDialog(QDialog& dialog, const QString& title,
                              QDialogButtonBox::StandardButtons buttons);

/// A new dialog of that kind, with these widgets above its buttons.
QDialog* dialogOf(QWidget* parent, const QString& title, std::initializer_list<Laid> parts,
                  QDialogButtonBox::StandardButtons buttons = QDialogButtonBox::Close);

/// Resizes a window to this size, or as near as its screen allows.
void resizeWithinScreen(QWidget& window, QSize size);

/// On X11 a line edit claims Ctrl+D and Ctrl+E as editing keys. This leaves them to the menus.
void keepMenuKeys(QWidget& box);

} // namespace skew::gui
