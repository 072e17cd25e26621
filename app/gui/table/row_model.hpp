// Any Table as a Qt table model. No call on it waits for the catalogue.
#pragma once

#include "table/row_pages.hpp"

#include <QAbstractTableModel>
#include <QTimer>

namespace skew::gui {

/// A part of a cell's text that is a link.
struct CellLink {
    qsizetype start = 0;
    QString text;
    QString target;
};

class RowModel : public QAbstractTableModel {
    Q_OBJECT
public:
    RowModel(Session& session, TableKind kind, QObject* parent = nullptr);

    [[nodiscard]] const TableKind& kind() const { return kind_; }

    /// Drops all rows. New columns must follow.
    void setKind(TableKind kind);

    /// Shows up to mostRows of these. Millions come in several batches, as a view takes time over each
    /// row that it is given; filled() follows the last.
    void setRows(Table rows);

    /// As setRows, but unless the rows are fewer, the view stays as it is scrolled and selected.
    void updateRows(Table rows, bool startsTheSame);

    [[nodiscard]] const Table& rows() const { return rows_; }
    [[nodiscard]] bool isFilled() const { return !filling_.isActive(); }

    void setColumns(Fields columns);
    [[nodiscard]] const Fields& columns() const { return columns_; }

    /// A Row at this index, valid until the next call on the model. Read only what takes O(1).
    [[nodiscard]] Row& rowAt(int row) const;

    /// The value of the schema's first column.
    [[nodiscard]] Cell keyAt(int row) const { return kind_.schema->key().value(rowAt(row)); }

    /// The row's morphism, if it is at hand.
    [[nodiscard]] std::optional<Morphism> morphismAt(int row) const;

    /// Whether the row is in the Basket. A class may be in it in part.
    [[nodiscard]] Qt::CheckState tickAt(int row) const;

    [[nodiscard]] std::optional<RowMark> markAt(int row) const;
    [[nodiscard]] QList<CellLink> linksIn(const QModelIndex& index) const;

    /// The longest text that has been seen in a column since the rows were set.
    [[nodiscard]] QString longestText(int column) const { return longest_.value(column); }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    void filled();
    /// Some longestText() changed.
    void widened();

private:
    void addBatch();
    void measure(int first, int last, bool paged);
    void announce(int first, int last);
    [[nodiscard]] bool isImmediate(const Field& column) const;
    [[nodiscard]] QString text(const QModelIndex& index) const;

    Session& session_;
    TableKind kind_;
    Table rows_;
    Fields columns_;
    QStringList longest_;
    int rowCount_ = 0;
    QTimer filling_;
    mutable RowPages pages_;
    std::shared_ptr<Catalogue> catalogue_; // keeps row_ valid when the session's is replaced
    std::unique_ptr<Row> row_;
};

} // namespace skew::gui
