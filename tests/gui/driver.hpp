// Uses the real window with keys and clicks, and reads what it shows.
#pragma once

#include "gui/harness.hpp"
#include "state/session.hpp"
#include "table/row_table.hpp"
#include "widgets/main_window.hpp"

#include <QTest>

namespace skew::test {

class Driver {
public:
    enum class Settings { Fresh, Kept };

    /// Starts as the program does: at a place, or where the settings say.
    explicit Driver(const QString& place = {}, Settings settings = Settings::Fresh);

    gui::Session session;
    std::unique_ptr<gui::MainWindow> window;

    /// Throws if there is no such widget.
    template <class Widget>
    [[nodiscard]] Widget& find(const QString& name = {}) const {
        if (auto* found = window->findChild<Widget*>(name))
            return *found;
        throw std::runtime_error("the window has no " + name.toStdString());
    }

    /// Each of these waits for the jobs that it starts.
    void type(const QString& box, const QString& text);
    void press(QKeyCombination keys);
    void choose(const QString& menuEntry);
    void showTab(const QString& title);
    void clickCell(int row, int column = 0, Qt::KeyboardModifiers modifiers = {});
    void doubleClickRow(int row);
    void clickHeader(const QString& heading);
    void toggleColumn(const QString& heading);
    void unfoldDetails();
    void clickInDetails(const QString& link);

    /// The table in front.
    [[nodiscard]] gui::RowTable& table() const;
    [[nodiscard]] int section(const QString& heading) const;
    [[nodiscard]] QStringList column(const QString& heading) const;
    [[nodiscard]] QString currentRow() const;
    [[nodiscard]] QString notice() const;

    /// As plain text with single spaces.
    [[nodiscard]] QString details() const;
    [[nodiscard]] QString banner() const;
    [[nodiscard]] QString place() const;

    /// A point of Details' viewport on this link. Throws if none is in view.
    [[nodiscard]] QPoint pointOfLink(const QString& link) const;
};

QString plainText(const QString& html);

/// The rows of tests/data/morphisms-1-54.csv for one n, as lines and as their first eleven fields.
QList<QByteArray> referenceLines(int n);
QList<QStringList> referenceFields(int n);

/// Such lines as a file, under the header.
QByteArray referenceCsv(const QList<QByteArray>& lines);

} // namespace skew::test
