#include "figures/widgets/gallery.hpp"

#include "figures/layout/diagram.hpp"
#include "figures/output/paint.hpp"
#include "look/flat_style.hpp"
#include "look/table_look.hpp"
#include "table/row_table.hpp"
#include "table/table_region.hpp"
#include "text/text.hpp"
#include "widgets/main_window.hpp"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QTabWidget>

namespace skew::gui {
namespace {

constexpr int pictureSide = 88;
constexpr int cellHeight = pictureSide + 30;

} // namespace

Gallery::Gallery(RowTable& table) : table_(table) {
    setAccessibleName(tr("Gallery"));
    setFrameShape(NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(cellHeight / 3);
    connect(&table.model(), &RowModel::filled, this, &Gallery::followRows);
    connect(&table.model(), &RowModel::dataChanged, viewport(), qOverload<>(&QWidget::update));
    connect(table.view().selectionModel(), &QItemSelectionModel::currentChanged, this, &Gallery::followRows);
    connect(&table.session().appearance(), &Appearance::changed, this, [this] { thumbnails_.clear(); });
}

int Gallery::columns() const {
    const int label = fontMetrics().horizontalAdvance(table_.model().longestText(0));
    return std::max(1, viewport()->width() / (std::max(pictureSide, label) + 16));
}

QRect Gallery::cellOf(int row) const {
    const int width = viewport()->width() / columns();
    return {row % columns() * width, row / columns() * cellHeight - verticalScrollBar()->value(), width,
            cellHeight};
}

int Gallery::rowAt(QPoint point) const {
    const int row = (point.y() + verticalScrollBar()->value()) / cellHeight * columns() +
                    std::min(point.x() / cellOf(0).width(), columns() - 1);
    return row < table_.model().rowCount() ? row : -1;
}

void Gallery::followRows() {
    QScrollBar* bar = verticalScrollBar();
    const int height = viewport()->height();
    bar->setRange(0, (table_.model().rowCount() + columns() - 1) / columns() * cellHeight - height);
    bar->setPageStep(height);
    if (const int row = table_.view().currentIndex().row(); row >= 0)
        bar->setValue(bar->value() + std::min(cellOf(row).top(), std::max(0, cellOf(row).bottom() - height)));
    viewport()->update();
}

/// Null until the row's morphism is at hand.
QPixmap Gallery::thumbnailOf(int row) const {
    const std::optional<Morphism> whole = table_.model().morphismAt(row);
    const std::optional<Morphism> phi = whole ? drawablePart(*whole) : std::nullopt;
    if (!phi)
        return {};
    // Hundreds of arrows make the same blot for every morphism, while their graphs differ.
    const Diagram diagram(phi->n() <= 100 ? DiagramKind::Cycles : DiagramKind::Graph, *phi);
    const QRectF area(5, 5, pictureSide - 10, pictureSide - (phi == whole ? 10 : 18));
    Drawing drawing;
    diagram.draw(drawing,
                 phi->n() <= 100 ? Viewport::fitting(diagram.bounds(), area, pictureSide) : diagram.fit(area),
                 {.theme = Theme::of(palette()), .thumbnail = true, .budget = 300});
    if (phi != whole)
        drawing.emplace_back(Text{{pictureSide / 2.0, pictureSide - 4},
                                  QStringLiteral("mod %1").arg(phi->n()),
                                  10,
                                  palette().color(QPalette::PlaceholderText)});
    QPixmap picture(QSize(pictureSide, pictureSide) * devicePixelRatioF());
    picture.setDevicePixelRatio(devicePixelRatioF());
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    paint(painter, drawing);
    return picture;
}

void Gallery::paintEvent(QPaintEvent* /*event*/) {
    const RowModel& model = table_.model();
    if (model.rowCount() == 0)
        return drawPlaceholder(*viewport(), table_.view().placeholder());
    QPainter painter(viewport());
    QElapsedTimer spent;
    spent.start();
    for (int row = rowAt({0, 0}); row >= 0 && row < model.rowCount() && cellOf(row).top() < height(); ++row) {
        const QRect cell = cellOf(row).adjusted(2, 2, -2, -2);
        const QString label = model.index(row, 0).data().toString();
        const bool isCurrent = row == table_.view().currentIndex().row();
        if (isCurrent || model.tickAt(row) == Qt::Checked)
            painter.fillRect(cell, selectionColour(palette(), isCurrent));
        if (!thumbnails_.contains(label) && spent.elapsed() > 10) // the rest follow, so that nothing stalls
            QTimer::singleShot(0, viewport(), qOverload<>(&QWidget::update));
        else if (const QPixmap made = thumbnails_.contains(label) ? QPixmap() : thumbnailOf(row);
                 !made.isNull())
            thumbnails_.insert(label, new QPixmap(made));
        if (const QPixmap* picture = thumbnails_[label])
            painter.drawPixmap(cell.center().x() - pictureSide / 2, cell.top() + 4, *picture);
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(cell.adjusted(0, 0, 0, -4), Qt::AlignHCenter | Qt::AlignBottom, legible(label));
        paintTick(painter, QRect(cell.topLeft(), QSize(tickWidth, tickWidth)), model.tickAt(row), palette());
    }
}

void Gallery::mousePressEvent(QMouseEvent* event) {
    const int row = rowAt(event->pos());
    if (row < 0)
        return;
    const bool onTick =
        QRect(cellOf(row).topLeft(), QSize(tickWidth + 4, tickWidth + 4)).contains(event->pos());
    table_.view().moveTo(row, onTick ? Qt::NoModifier : event->modifiers(), true);
    if (onTick)
        table_.view().picker().toggle(row);
}

void Gallery::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const int row = rowAt(event->pos()); row >= 0)
        emit table_.view().rowOpened(row);
}

void Gallery::keyPressEvent(QKeyEvent* event) {
    const int page = columns() * std::max(1, height() / cellHeight);
    const QHash<int, int> steps{{Qt::Key_Left, -1},        {Qt::Key_Right, 1},      {Qt::Key_Up, -columns()},
                                {Qt::Key_Down, columns()}, {Qt::Key_PageUp, -page}, {Qt::Key_PageDown, page}};
    const int last = table_.model().rowCount() - 1;
    if (steps.contains(event->key()) && last >= 0)
        table_.view().moveTo(std::clamp(table_.view().currentIndex().row() + steps[event->key()], 0, last),
                             event->modifiers(), false);
    else
        QApplication::sendEvent(&table_.view(), event);
}

void installGallery(MainWindow& window, TableRegion& tables) {
    QAction* action = tables.addSwitch(Gallery::tr("&Gallery"), Qt::CTRL | Qt::Key_T,
                                       Gallery::tr("Show the rows as thumbnails"));
    QTabWidget* region = window.region(MainWindow::Region::Table);
    QObject::connect(action, &QAction::toggled, region, [region](bool wanted) {
        for (RowTable* table : region->findChildren<RowTable*>())
            if (table->model().kind().collects)
                table->replaceView(wanted ? new Gallery(*table) : nullptr);
    });
    QObject::connect(region, &QTabWidget::currentChanged, action, [region, action] {
        const auto* table = qobject_cast<RowTable*>(region->currentWidget());
        action->setEnabled(table != nullptr && table->model().kind().collects);
    });
    window.session().views().add({"explorer.gallery", action, [action] { return action->isChecked(); },
                                  [action](const QJsonValue& wanted) { action->setChecked(wanted.toBool()); },
                                  ViewKeeper::Use::Restart});
}

} // namespace skew::gui
