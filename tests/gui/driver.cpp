#include "gui/driver.hpp"

#include "shell/memory.hpp"
#include "support/suite.hpp"
#include "widgets/strip.hpp"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QMenu>
#include <QSettings>
#include <QTabWidget>
#include <QTextBlock>
#include <QTextBrowser>

namespace skew::test {

Driver::Driver(const QString& place, Settings settings) {
    if (settings == Settings::Fresh)
        QSettings().clear();
    window = std::make_unique<gui::MainWindow>(session);
    gui::openFirstPlace(*window, place.isEmpty() ? std::nullopt : std::optional(gui::parsePlace(place)));
    window->show();
    window->activateWindow();
    if (!QTest::qWaitForWindowActive(window.get()))
        throw std::runtime_error("the window did not open");
    settle();
}

void Driver::type(const QString& box, const QString& text) {
    auto& widget = find<QWidget>(box);
    widget.setFocus();
    QTest::keyClick(&widget, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&widget, Qt::Key_Backspace);
    QTest::keyClicks(&widget, text);
    if (QWidget* completions = QApplication::activePopupWidget())
        completions->hide();
    QTest::keyClick(&widget, Qt::Key_Return);
    settle();
}

void Driver::press(QKeyCombination keys) {
    QTest::keyClick(window->focusWidget(), keys.key(), keys.keyboardModifiers());
    settle();
}

void Driver::choose(const QString& menuEntry) {
    menuAction(*window, menuEntry)->trigger();
    settle();
}

void Driver::showTab(const QString& title) {
    if (title == u"Lifts" || title == u"Roots")
        return choose(title);
    const bool isGroup = title == u"Morphisms" || title == u"Classes";
    auto& chooser = find<QComboBox>("tableChooser");
    const int item = isGroup ? 0 : chooser.findText(title);
    if (item < 0)
        throw std::runtime_error("the chooser has no " + title.toStdString());
    chooser.setCurrentIndex(item);
    emit chooser.activated(item);
    if (QAction* byClass = menuAction(*window, "By Class");
        isGroup && byClass->isChecked() != (title == u"Classes"))
        byClass->trigger();
    settle();
}

void Driver::clickCell(int row, int column, Qt::KeyboardModifiers modifiers) {
    gui::RowView& view = table().view();
    const QModelIndex index = view.model()->index(row, column);
    view.scrollTo(index);
    settle();
    const QRect cell = view.visualRect(index);
    view.setFocus();
    QTest::mouseClick(
        view.viewport(), Qt::LeftButton, modifiers,
        {cell.left() + (column == 0 && table().model().kind().collects ? 30 : 12), cell.center().y()});
    settle();
}

void Driver::doubleClickRow(int row) {
    clickCell(row);
    gui::RowView& view = table().view();
    QTest::mouseDClick(view.viewport(), Qt::LeftButton, {},
                       view.visualRect(view.model()->index(row, 0)).center());
    settle();
}

void Driver::clickHeader(const QString& heading) {
    QHeaderView* header = table().view().horizontalHeader();
    header->setOffsetToSectionPosition(section(heading));
    QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                      {header->sectionViewportPosition(section(heading)) + 15, 8});
    header->setOffset(0);
    settle();
}

void Driver::toggleColumn(const QString& heading) {
    QMenu* menu = menuAction(*window, "Columns")->menu();
    emit menu->aboutToShow();
    for (QAction* action : menu->actions())
        if (action->text() == heading)
            action->trigger();
    settle();
}

QPoint Driver::pointOfLink(const QString& link) const {
    auto& panel = find<QTextBrowser>("details");
    for (QTextBlock block = panel.document()->begin(); block.isValid(); block = block.next()) {
        for (auto part = block.begin(); !part.atEnd(); ++part) {
            if (part.fragment().charFormat().anchorHref() != link)
                continue;
            QTextCursor cursor(panel.document());
            cursor.setPosition(part.fragment().position() + 1);
            panel.setTextCursor(cursor); // which scrolls to it
            return panel.cursorRect().center();
        }
    }
    throw std::runtime_error("Details has no link " + link.toStdString());
}

void Driver::unfoldDetails() {
    if (details().contains(u'▸'))
        clickInDetails("unfold");
}

void Driver::clickInDetails(const QString& link) {
    QTest::mouseClick(find<QTextBrowser>("details").viewport(), Qt::LeftButton, {}, pointOfLink(link));
    settle();
}

gui::RowTable& Driver::table() const {
    for (auto* each : window->findChildren<gui::RowTable*>())
        if (each->isVisible())
            return *each;
    return *qobject_cast<gui::RowTable*>(window->region(gui::MainWindow::Region::Table)->currentWidget());
}

int Driver::section(const QString& heading) const {
    for (int index = 0; index < table().model().columnCount(); ++index)
        if (table().model().headerData(index, Qt::Horizontal, Qt::DisplayRole) == heading)
            return index;
    return -1;
}

QStringList Driver::column(const QString& heading) const {
    const gui::RowModel& model = table().model();
    QStringList cells;
    for (int row = 0; row < model.rowCount(); ++row) {
        const QModelIndex index = model.index(row, section(heading));
        if (index.data() == QStringLiteral("…"))
            settle();
        cells << index.data().toString();
    }
    return cells;
}

QString Driver::currentRow() const {
    return table().view().currentIndex().siblingAtColumn(0).data().toString();
}

QString Driver::notice() const {
    return plainText(table().findChild<gui::Strip*>()->text());
}

QString Driver::details() const {
    return find<QTextBrowser>("details").toPlainText().simplified();
}

QString Driver::banner() const {
    const auto& strip = find<gui::Strip>("banner");
    return strip.isVisible() ? plainText(strip.text()) : QString();
}

QString Driver::place() const {
    return window->windowTitle().section(QStringLiteral(" — "), 0, 0);
}

QString plainText(const QString& html) {
    QTextDocument document;
    document.setHtml(html);
    return document.toPlainText().simplified();
}

QList<QByteArray> referenceLines(int n) {
    QList<QByteArray> lines = readFile(dataPath("morphisms-1-54.csv")).split('\n');
    lines.removeIf([n](const QByteArray& line) { return !line.startsWith(QByteArray::number(n) + '.'); });
    return lines;
}

QList<QStringList> referenceFields(int n) {
    QList<QStringList> rows;
    for (const QByteArray& line : referenceLines(n))
        rows << QString::fromUtf8(line).split(u',').first(11);
    return rows;
}

QByteArray referenceCsv(const QList<QByteArray>& lines) {
    return readFile(dataPath("morphisms-1-54.csv")).split('\n').first() + '\n' + lines.join('\n') + '\n';
}

} // namespace skew::test
