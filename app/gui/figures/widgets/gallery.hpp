// The rows of a table of morphisms as a grid of thumbnails. The cursor and the selection stay the table's.
#pragma once

#include <QAbstractScrollArea>
#include <QCache>
#include <QPixmap>

namespace skew::gui {

class MainWindow;
class RowTable;
class TableRegion;

class Gallery : public QAbstractScrollArea {
    Q_OBJECT
public:
    explicit Gallery(RowTable& table);

    /// In the viewport.
    [[nodiscard]] QRect cellOf(int row) const;

private:
    [[nodiscard]] int columns() const;
    [[nodiscard]] int rowAt(QPoint point) const;
    [[nodiscard]] QPixmap thumbnailOf(int row) const;
    void followRows();

    void resizeEvent(QResizeEvent* /*event*/) override { followRows(); }
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

    RowTable& table_;
    QCache<QString, QPixmap> thumbnails_{400};
};

void installGallery(MainWindow& window, TableRegion& tables);

} // namespace skew::gui
