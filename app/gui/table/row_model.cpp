#include "table/row_model.hpp"

#include "state/session.hpp"
#include "text/glossary.hpp"
#include "text/text.hpp"

#include <QRegularExpression>

namespace skew::gui {
namespace {

constexpr int rowsInBatch = 400'000;

int alignmentOf(const Field& column) {
    const bool number = column.type == Type::Integer || column.type == Type::Fraction;
    return static_cast<int>((number ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
}

bool holdsLabels(Type type) {
    switch (type) {
    case Type::Label:
    case Type::ClassLabel:
    case Type::LabelPair:
    case Type::LabelList:
        return true;
    case Type::Integer:
    case Type::Fraction:
    case Type::YesNo:
    case Type::Kind:
    case Type::Text:
    case Type::Product:
    case Type::CycleType:
    case Type::Cycles:
    case Type::GapCode:
    case Type::IntegerList:
        break;
    }
    return false;
}

QString columnToolTip(const Field& column) {
    const QString name = fieldName(column);
    const QString term = name.startsWith(u"kernel_") ? "kernel" : name == u"class_size" ? "class" : name;
    QString tip = "<p>" + mathText(column.description) + "</p>" + Glossary::toolTip(term);
    if (isScalar(column.type))
        tip += RowModel::tr("<p>In a filter: <code>%1</code></p>").arg(name.toHtmlEscaped());
    return tip;
}

} // namespace

RowModel::RowModel(Session& session, TableKind kind, QObject* parent)
    : QAbstractTableModel(parent), session_(session), kind_(std::move(kind)), rows_(kind_.schema),
      pages_(session, rows_) {
    connect(&filling_, &QTimer::timeout, this, &RowModel::addBatch);
    if (kind_.collects)
        connect(&session.basket(), &Basket::changed, this, [this] { announce(0, rowCount_ - 1); });
    connect(&pages_, &RowPages::arrived, this, [this](int first, int last) {
        measure(first, last, true);
        announce(first, last);
    });
}

void RowModel::setKind(TableKind kind) {
    setRows(Table(kind.schema));
    kind_ = std::move(kind);
}

void RowModel::setRows(Table rows) {
    beginResetModel();
    row_.reset();
    rows_ = std::move(rows);
    rowCount_ = 0;
    longest_.clear();
    pages_.reset(rows_, columns_);
    catalogue_ = session_.catalogue();
    row_ = std::make_unique<Row>(*catalogue_);
    filling_.start();
    endResetModel();
    addBatch();
}

void RowModel::updateRows(Table rows, bool startsTheSame) {
    if (rowCount_ == 0 || rows.size() < rowCount_)
        return setRows(std::move(rows));
    rows_ = std::move(rows);
    if (startsTheSame) {
        pages_.extend(rows_);
    } else {
        pages_.reset(rows_, columns_);
        announce(0, rowCount_ - 1);
    }
    filling_.start();
    addBatch();
}

void RowModel::addBatch() {
    const int target = static_cast<int>(std::min(rows_.size(), mostRows));
    if (const int count = std::min(target, rowCount_ + rowsInBatch); count > rowCount_) {
        beginInsertRows({}, rowCount_, count - 1);
        rowCount_ = count;
        endInsertRows();
    }
    measure(0, rowCount_ - 1, false);
    if (rowCount_ == target) {
        filling_.stop();
        emit filled();
    }
}

void RowModel::setColumns(Fields columns) {
    // Columns change one by one, since a reset would lose the selection.
    pages_.reset(rows_, columns);
    const int count = static_cast<int>(columns.size());
    const int before = columnCount();
    if (count > before)
        beginInsertColumns({}, before, count - 1);
    else if (count < before)
        beginRemoveColumns({}, count, before - 1);
    columns_ = std::move(columns);
    longest_.clear();
    if (count > before)
        endInsertColumns();
    else if (count < before)
        endRemoveColumns();
    measure(0, rowCount_ - 1, false);
    emit headerDataChanged(Qt::Horizontal, 0, count - 1);
    announce(0, rowCount_ - 1);
}

void RowModel::announce(int first, int last) {
    if (first < rowCount_)
        emit dataChanged(index(first, 0), index(std::min(last, rowCount_ - 1), columnCount() - 1));
}

void RowModel::measure(int first, int last, bool paged) {
    longest_.resize(columnCount());
    bool wider = false;
    for (int row = std::min(last, rowCount_ - 1); row >= first; row -= 1 + (last - first) / 100) {
        for (int column = 0; column < columnCount(); ++column) {
            if (!paged && !isImmediate(columns_[column]))
                continue;
            const QString shown =
                paged ? text(index(row, column)) : displayText(columns_[column], rowAt(row));
            if (shown.size() > longest_[column].size() && !shown.startsWith(RowPages::failureSign)) {
                longest_[column] = shown;
                wider = true;
            }
        }
    }
    if (wider)
        emit widened();
}

Row& RowModel::rowAt(int row) const {
    rows_.moveTo(*row_, row);
    return *row_;
}

std::optional<Morphism> RowModel::morphismAt(int row) const {
    if (Row& place = rowAt(row); place.label().member == 1)
        return place.morphismClass().first;
    const RowContent* content = pages_.fetch(row);
    return content != nullptr ? content->morphism : std::nullopt;
}

Qt::CheckState RowModel::tickAt(int row) const {
    if (!kind_.collects)
        return Qt::Unchecked;
    const auto [classLabel, member] = rowAt(row).label();
    const bool isClass = kind_.schema->key().type == Type::ClassLabel;
    const std::int64_t last = isClass ? rowAt(row).morphismClass().size : member;
    const std::int64_t count = session_.basket().set()->countIn({classLabel, member, last});
    return count == 0 ? Qt::Unchecked : count > last - member ? Qt::Checked : Qt::PartiallyChecked;
}

std::optional<RowMark> RowModel::markAt(int row) const {
    return kind_.mark ? std::optional(kind_.mark(rowAt(row), session_.appearance())) : std::nullopt;
}

QList<CellLink> RowModel::linksIn(const QModelIndex& index) const {
    if (!index.isValid() || (index.column() == 0 && !kind_.linksFirst))
        return {};
    const Field& column = columns_[index.column()];
    const bool own = column.name == kind_.rowLink;
    if (!own && column.quantity != Quantity::Modulus && !holdsLabels(column.type))
        return {};
    const QString shown = text(index);
    if (shown.isEmpty() || shown == u"…" || shown.startsWith(RowPages::failureSign))
        return {};
    if (column.type != Type::LabelList)
        return {{0, shown, own ? QStringLiteral("row") : QString("go:" + shown)}};
    static const QRegularExpression label(QStringLiteral(R"(S?\d+\.\d+\.\w+)"));
    QList<CellLink> links;
    for (const QRegularExpressionMatch& match : label.globalMatch(shown))
        links.append({match.capturedStart(), match.captured(), "go:" + match.captured()});
    return links;
}

int RowModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : rowCount_;
}

int RowModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

/// Whether a cell takes O(1), so that it never needs to wait for its page. An expression may take any time.
bool RowModel::isImmediate(const Field& column) const {
    const int place = placeOfField(kind_.schema->fields, column.name);
    return place == 0 || (place > 0 && (kind_.isHeld ||
                                        (column.isDefault && column.sharedByClass && isScalar(column.type))));
}

QString RowModel::text(const QModelIndex& index) const {
    const Field& column = columns_[index.column()];
    if (const RowContent* content = pages_.fetch(index.row()))
        return content->cells.value(index.column());
    return isImmediate(column) ? displayText(column, rowAt(index.row())) : QStringLiteral("…");
}

QVariant RowModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Field& column = columns_[index.column()];
    if (role == Qt::DisplayRole)
        return text(index);
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(column);
    if (role == Qt::CheckStateRole && kind_.collects && index.column() == 0)
        return tickAt(index.row());
    if (role != Qt::ToolTipRole)
        return {};
    if (const auto mark = markAt(index.row()); mark && index.column() == 0)
        return mark->meaning;
    if (QString shown = text(index); shown.size() > 20)
        return QString("<p>" + (isScalar(column.type) ? shown : shown.replace(u',', ", ")).toHtmlEscaped() +
                       "</p>");
    return {};
}

QVariant RowModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    const Field& column = columns_[section];
    if (role == Qt::DisplayRole)
        return translated(column.heading);
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(column) | Qt::TextWordWrap;
    return role == Qt::ToolTipRole ? columnToolTip(column) : QVariant();
}

} // namespace skew::gui
