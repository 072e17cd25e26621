// The whole window, turned to its Census page.
#pragma once

#include "gui/harness.hpp"
#include "state/session.hpp"
#include "table/row_table.hpp"
#include "widgets/main_window.hpp"

#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>
#include <QTest>
#include <QTextDocumentFragment>

namespace skew::test {

struct CensusWindow {
    gui::Session session;
    gui::MainWindow window{session};

    CensusWindow() {
        window.resize(1280, 720);
        window.show();
        session.goTo(18);
        settle();
    }

    template <class Widget>
    Widget& child(const char* name) {
        auto* found = window.findChild<Widget*>(name);
        if (found == nullptr)
            throw std::runtime_error(std::string("no widget is named ") + name);
        return *found;
    }

    void type(const char* name, const QString& text) {
        auto& box = child<QWidget>(name);
        QMetaObject::invokeMethod(&box, "selectAll");
        QTest::keyClicks(&box, text);
        QTest::keyClick(&box, Qt::Key_Return);
    }

    /// Goes to a tab by its menu entry, and waits for its results on a range. A tally or a claim is on
    /// morphisms.
    void open(const QString& tab, const QString& range) {
        menuAction(window, tab)->trigger();
        if (tab == "Tally" || tab == "Claim")
            child<QComboBox>("censusSubject").setCurrentIndex(0);
        type("censusRange", range);
        settle();
    }

    QString note(const char* name) {
        return QTextDocumentFragment::fromHtml(child<QLabel>(name).text()).toPlainText();
    }

    const gui::RowModel& rows(const char* table) { return child<gui::RowTable>(table).model(); }

    QStringList row(const char* table, int number) {
        const QAbstractItemModel& model = rows(table);
        std::ignore = model.index(number, 0).data(); // which asks for its page
        settle();
        QStringList cells;
        for (int column = 0; column < model.columnCount(); ++column)
            cells << model.index(number, column).data().toString();
        return cells;
    }

    void clickCell(const char* name, int row, int column) {
        gui::RowView& view = child<gui::RowTable>(name).view();
        const QModelIndex index = view.model()->index(row, column);
        view.scrollTo(index);
        const QRect cell = view.visualRect(index);
        const bool right = (index.data(Qt::TextAlignmentRole).toInt() & Qt::AlignRight) != 0;
        QTest::mouseClick(view.viewport(), Qt::LeftButton, {},
                          {right ? cell.right() - 10 : cell.left() + 30, cell.center().y()});
        settle();
    }

    /// Triggers a menu entry, and gives its file dialog a path.
    void chooseFile(const QString& entry, const QString& path) {
        menuAction(window, entry)->trigger();
        for (const char* name : {"standardColumns", "saveToFile"})
            if (auto* onwards = window.findChild<QPushButton*>(name))
                onwards->click();
        auto* dialog = window.findChild<QFileDialog*>();
        if (dialog == nullptr)
            throw std::runtime_error("no file dialog opened");
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
        static_cast<QDialog*>(dialog)->accept();
        settle();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
};

} // namespace skew::test
