#include "table/row_view.hpp"

#include "look/flat_style.hpp"
#include "look/table_look.hpp"
#include "text/text.hpp"

#include <QHeaderView>
#include <QMouseEvent>
#include <QPainter>
#include <QRegularExpression>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace skew::gui {
namespace {

/// The space on each side of a cell's text, and before the first cell's for its mark.
constexpr int cellMargin = 7;
constexpr int markWidth = 16;

int indentOf(const RowModel& model, int column) {
    if (column > 0)
        return cellMargin;
    return (model.kind().collects ? tickWidth : cellMargin) + (model.kind().mark ? markWidth : 0);
}

class RowDelegate : public QStyledItemDelegate {
public:
    RowDelegate(const RowModel& model, QObject* parent) : QStyledItemDelegate(parent), model_(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const Qt::CheckState tick = model_.tickAt(index.row());
        if (tick == Qt::Checked)
            painter->fillRect(option.rect, selectionColour(option.palette, false));
        paintSelection(*painter, option);
        if (model_.kind().collects && index.column() == 0)
            paintTick(*painter, {option.rect.topLeft(), QSize(tickWidth, option.rect.height())}, tick,
                      option.palette);
        if (const auto mark = index.column() == 0 ? model_.markAt(index.row()) : std::nullopt) {
            painter->setPen(mark->colour);
            painter->drawText(option.rect.adjusted(indentOf(model_, 0) - markWidth, 0, 0, 0),
                              Qt::AlignVCenter, mark->sign);
        }
        const QRect area = option.rect.adjusted(indentOf(model_, index.column()), 0, -cellMargin, 0);
        const QString text = index.data().toString();
        painter->setPen(option.palette.color(text == u"…"                      ? QPalette::PlaceholderText
                                             : model_.linksIn(index).isEmpty() ? QPalette::Text
                                                                               : QPalette::Link));
        painter->drawText(area, index.data(Qt::TextAlignmentRole).toInt(),
                          option.fontMetrics.elidedText(legible(text), Qt::ElideRight, area.width()));
    }

private:
    const RowModel& model_;
};

/// Whether a column's values can be of any length, so that it shows only their start.
bool isOpenEnded(Type type) {
    switch (type) {
    case Type::CycleType:
    case Type::Cycles:
    case Type::GapCode:
    case Type::IntegerList:
    case Type::LabelList:
        return true;
    case Type::Integer:
    case Type::Fraction:
    case Type::YesNo:
    case Type::Kind:
    case Type::Label:
    case Type::ClassLabel:
    case Type::LabelPair:
    case Type::Text:
    case Type::Product:
        break;
    }
    return false;
}

QItemSelection firstCellOf(const QItemSelection& selection) {
    if (selection.isEmpty())
        return {};
    return {selection.first().topLeft(), selection.first().topLeft()};
}

} // namespace

RowView::RowView(RowModel& model, Basket& basket) : model_(model), picker_(basket, model) {
    QTableView::setModel(&model);
    setItemDelegate(new RowDelegate(model, this));
    applyTableLook(*this);
    setSelectionMode(model.kind().collects ? SingleSelection : ExtendedSelection);
    connect(&model, &RowModel::modelReset, this, [this] { picker_.forget(); });

    QHeaderView* header = horizontalHeader();
    // With the view's selection model, a header would test every row whenever it paints.
    header->setSelectionModel(new QItemSelectionModel(&model, this));
    verticalHeader()->setSelectionModel(header->selectionModel());
    header->setSortIndicatorShown(true);
    disconnect(header, &QHeaderView::sectionPressed, this, nullptr); // it would select the column
    disconnect(header, &QHeaderView::sectionEntered, this, nullptr);
    connect(header, &QHeaderView::sectionResized, this, [this](int section, int /*old*/, int width) {
        if (!fitting_ && section < model_.columnCount() - 1 && horizontalHeader()->underMouse())
            chosenWidths_[fieldName(model_.columns()[section])] = width;
    });
    connect(&model, &RowModel::widened, this, &RowView::fitColumns);
    connect(header, &QHeaderView::sortIndicatorChanged, this, &RowView::fitColumns);
    connect(&model, &RowModel::headerDataChanged, this, &RowView::fitColumns);
}

void RowView::setChosenWidths(const QVariantHash& widths) {
    chosenWidths_ = widths;
    fitColumns();
}

int RowView::neededWidth(int section, bool wrapped) const {
    const QFontMetrics metrics = fontMetrics();
    const Field& column = model_.columns()[section];
    const int digit = metrics.horizontalAdvance(u'0');
    int content =
        std::clamp(metrics.horizontalAdvance(model_.longestText(section)) + 2, 4 * digit, 60 * digit);
    if (isOpenEnded(column.type))
        content = (section + 1 < model_.columnCount() ? 24 : 4) * digit; // the last takes whatever is left
    const QString heading = translated(column.heading);
    int title = metrics.horizontalAdvance(heading);
    static const QRegularExpression gap(QStringLiteral("[ -]"));
    if (wrapped)
        for (const QRegularExpressionMatch& match : gap.globalMatch(heading))
            title = std::min(title, std::max(metrics.horizontalAdvance(heading.first(match.capturedEnd())),
                                             metrics.horizontalAdvance(heading.sliced(match.capturedEnd()))));
    const int arrow = section == horizontalHeader()->sortIndicatorSection() ? metrics.height() + 10 : 0;
    return std::max(content + indentOf(model_, section) + cellMargin, title + 16 + arrow);
}

void RowView::fitColumns() {
    const int count = model_.columnCount();
    if (count == 0 || std::exchange(fitting_, true))
        return;
    // Headings take two lines only if one would push a column out of sight.
    std::vector<int> widths(count);
    std::vector<int> free;
    int spare = 0;
    for (const bool wrapped : {false, true}) {
        free.clear();
        spare = maximumViewportSize().width() - verticalScrollBar()->sizeHint().width();
        for (int section = 0; section < count; ++section) {
            widths[section] = chosenWidths_.value(fieldName(model_.columns()[section])).toInt();
            if (widths[section] < 20 || widths[section] > 4000) {
                widths[section] = neededWidth(section, wrapped);
                free.push_back(section);
            }
            spare -= widths[section];
        }
        horizontalHeader()->setFixedHeight((wrapped ? 2 : 1) * fontMetrics().height() + 12);
        if (spare >= 0)
            break;
    }
    // The last column stretches. Unless it has a use for the room, the others get their share first.
    const int share = std::max(spare, 0) / (isOpenEnded(model_.columns().back().type) ? 3 * count : count);
    for (const int section : free)
        widths[section] += share;
    horizontalHeader()->setStretchLastSection(false);
    for (int section = 0; section < count; ++section)
        setColumnWidth(section, widths[section]);
    horizontalHeader()->setStretchLastSection(true);
    fitting_ = false;
}

void RowView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitColumns();
    if (const int y = rowViewportPosition(currentIndex().row()); y > 0 && y < event->oldSize().height())
        scrollTo(currentIndex()); // a row that was in sight stays so
}

void RowView::setPlaceholder(const QString& text) {
    placeholder_ = text;
    setAccessibleDescription(text);
    viewport()->update();
}

void RowView::selectAll() {
    if (model_.kind().collects)
        picker_.addAll();
    else if (model_.isFilled())
        QTableView::selectAll();
    else
        connect(&model_, &RowModel::filled, this, &RowView::selectAll, Qt::SingleShotConnection);
}

std::vector<Interval> RowView::selectedIntervals() const {
    std::vector<Interval> ranges;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        ranges.push_back({range.top(), range.bottom()});
    std::ranges::sort(ranges, {}, &Interval::first);
    std::vector<Interval> merged;
    for (const Interval& range : ranges) {
        if (!merged.empty() && range.first <= merged.back().last + 1)
            merged.back().last = std::max(merged.back().last, range.last);
        else
            merged.push_back(range);
    }
    return merged;
}

QString RowView::linkAt(const QPoint& point) const {
    const QModelIndex index = indexAt(point);
    const QString text = index.data().toString();
    const auto edge = [&](qsizetype at) { return fontMetrics().horizontalAdvance(text.left(at)); };
    const QRect cell = visualRect(index);
    const bool fromRight = (index.data(Qt::TextAlignmentRole).toInt() & Qt::AlignRight) != 0;
    const int x = point.x() - (fromRight ? cell.right() - cellMargin - edge(text.size())
                                         : cell.left() + indentOf(model_, index.column()));
    for (const CellLink& link : model_.linksIn(index))
        if (x >= edge(link.start) - 4 && x <= edge(link.start + link.text.size()) + 4)
            return link.target;
    return {};
}

bool RowView::isOnTick(const QPoint& point) const {
    return model_.kind().collects && indexAt(point).column() == 0 &&
           point.x() < columnViewportPosition(0) + tickWidth;
}

void RowView::moveTo(int row, Qt::KeyboardModifiers modifiers, bool byClick) {
    const int from = currentIndex().row();
    setCurrentIndex(model_.index(row, 0));
    pickFrom(from, modifiers, byClick);
}

void RowView::pickFrom(int row, Qt::KeyboardModifiers modifiers, bool byClick) {
    if (model_.kind().collects && currentIndex().isValid() && (byClick || row != currentIndex().row()))
        picker_.moved(row, currentIndex().row(), modifiers, byClick);
}

/// Where rows are ticked, Qt's own selection is just the cursor.
QItemSelectionModel::SelectionFlags RowView::selectionCommand(const QModelIndex& index,
                                                              const QEvent* event) const {
    if (!model_.kind().collects)
        return QTableView::selectionCommand(index, event);
    return index.isValid() ? QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows
                           : QItemSelectionModel::NoUpdate;
}

void RowView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_.rowCount() == 0)
        drawPlaceholder(*viewport(), placeholder_);
}

void RowView::mouseMoveEvent(QMouseEvent* event) {
    viewport()->setCursor(linkAt(event->pos()).isEmpty() ? Qt::ArrowCursor : Qt::PointingHandCursor);
    const int from = currentIndex().row();
    QTableView::mouseMoveEvent(event);
    pickFrom(from, Qt::ShiftModifier, false); // a drag selects the rows on its way
}

void RowView::mousePressEvent(QMouseEvent* event) {
    const bool plain = event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier;
    pressedLink_ = plain ? linkAt(event->pos()) : QString();
    const int from = currentIndex().row();
    QTableView::mousePressEvent(event);
    if (event->button() == Qt::LeftButton && indexAt(event->pos()).isValid()) {
        pickFrom(from, event->modifiers(), true);
        if (plain && isOnTick(event->pos()))
            picker_.toggle(indexAt(event->pos()).row());
    }
}

void RowView::mouseReleaseEvent(QMouseEvent* event) {
    QTableView::mouseReleaseEvent(event);
    if (const QString link = std::exchange(pressedLink_, {}); !link.isEmpty() && link == linkAt(event->pos()))
        emit linkClicked(link);
}

void RowView::mouseDoubleClickEvent(QMouseEvent* event) {
    const QModelIndex index = indexAt(event->pos());
    if (isOnTick(event->pos()))
        picker_.toggle(index.row());
    else if (index.isValid() && event->button() == Qt::LeftButton && linkAt(event->pos()).isEmpty())
        emit rowOpened(index.row());
}

void RowView::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (enter && currentIndex().isValid()) {
        if (const QList<CellLink> links = model_.linksIn(currentIndex()); links.size() == 1)
            emit linkClicked(links.first().target);
        else
            emit rowOpened(currentIndex().row());
    } else if (event->key() == Qt::Key_Tab || event->key() == Qt::Key_Backtab) {
        event->ignore(); // with Ctrl, these belong to the tabs
    } else if (event->key() == Qt::Key_Space && model_.kind().collects && currentIndex().isValid()) {
        picker_.toggle(currentIndex().row());
    } else {
        const int from = currentIndex().row();
        QTableView::keyPressEvent(event);
        pickFrom(from, event->modifiers(), false);
    }
}

void RowView::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    // QTableView tells a screen reader of the first cell of each selection, but lists all cells to find it.
    QTableView::selectionChanged(firstCellOf(selected), firstCellOf(deselected));
    viewport()->update();
}

QModelIndex RowView::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    // Rows are what users move through here, so Home and End go to the first and the last.
    if (action == MoveHome || action == MoveEnd)
        return model_.index(action == MoveHome ? 0 : model_.rowCount() - 1,
                            std::max(0, currentIndex().column()));
    return QTableView::moveCursor(action, modifiers);
}

void RowView::focusInEvent(QFocusEvent* /*event*/) {
    // Qt would make the first row current, and so change the morphism, for a mere press of Tab.
    viewport()->update();
}

} // namespace skew::gui
