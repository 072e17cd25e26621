#include "look/table_look.hpp"

#include "look/flat_style.hpp"

#include <QHeaderView>
#include <QPainter>
#include <QTableView>

namespace skew::gui {
namespace {

class Veil : public QWidget {
public:
    explicit Veil(QWidget& over) : QWidget(&over) {
        setObjectName("veil");
        setAttribute(Qt::WA_TransparentForMouseEvents);
        resize(QWIDGETSIZE_MAX / 1024, QWIDGETSIZE_MAX / 1024); // its parent clips it
        show();
    }

private:
    void paintEvent(QPaintEvent* /*event*/) override {
        QColor colour = palette().color(QPalette::Base);
        colour.setAlphaF(0.65F);
        QPainter(this).fillRect(parentWidget()->rect(), colour);
    }
};

} // namespace

void applyTableLook(QTableView& table) {
    table.setSelectionBehavior(QTableView::SelectRows);
    table.setHorizontalScrollMode(QTableView::ScrollPerPixel);
    table.setFrameShape(QFrame::NoFrame);
    table.setShowGrid(false);
    table.setAlternatingRowColors(true);
    table.setTabKeyNavigation(false);
    table.setMouseTracking(true);
    table.verticalHeader()->hide();
    table.verticalHeader()->setMinimumSectionSize(1);
    table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 6);
    table.horizontalHeader()->setHighlightSections(false);
}

QColor selectionColour(const QPalette& palette, bool isCurrent) {
    const QColor base = palette.color(QPalette::Base);
    return blend(base, palette.color(QPalette::Highlight),
                 (base.lightness() < 128 ? 0.4F : 0.22F) * (isCurrent ? 1 : 0.5F));
}

void paintTick(QPainter& painter, const QRect& room, Qt::CheckState state, const QPalette& palette) {
    const QColor accent = palette.color(QPalette::Highlight);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(QRectF(room).center());
    painter.setPen(state == Qt::Unchecked ? palette.color(QPalette::Mid).darker(115) : accent);
    painter.setBrush(state == Qt::Checked ? accent : palette.color(QPalette::Base));
    painter.drawRoundedRect(QRectF(-5.5, -5.5, 11, 11), 2, 2);
    painter.setPen(QPen(state == Qt::Checked ? palette.color(QPalette::Base) : accent, 1.6));
    if (state != Qt::Unchecked)
        painter.drawPolyline(state == Qt::Checked ? QPolygonF({{-3, 0}, {-1, 2.4}, {3, -2.4}})
                                                  : QPolygonF(QList<QPointF>{{-2.5, 0}, {2.5, 0}}));
    painter.restore();
}

void paintSelection(QPainter& painter, const QStyleOptionViewItem& option) {
    const QColor accent = option.palette.color(QPalette::Highlight);
    if (option.state.testFlag(QStyle::State_Selected))
        painter.fillRect(option.rect, selectionColour(option.palette, true));
    if (option.state.testFlag(QStyle::State_HasFocus))
        painter.fillRect(option.rect.adjusted(0, option.rect.height() - 2, 0, 0), accent);
}

void showStale(QWidget& result, bool stale) {
    auto* veil = result.findChild<QWidget*>("veil", Qt::FindDirectChildrenOnly);
    if (stale && veil == nullptr)
        new Veil(result);
    else if (!stale)
        delete veil;
}

} // namespace skew::gui
