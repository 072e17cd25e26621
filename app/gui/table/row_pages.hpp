// The cells of the rows on screen, made in the background a page at a time.
#pragma once

#include "jobs/job.hpp"
#include "table/table_kind.hpp"

#include <QCache>
#include <QStringList>

namespace skew::gui {

class Session;

struct RowContent {
    QStringList cells;
    std::optional<Morphism> morphism; ///< left out if it is large
};

class RowPages : public QObject {
    Q_OBJECT
public:
    RowPages(Session& session, Table rows);

    /// Starts the text of a cell that could not be computed. The reason follows.
    static constexpr QChar failureSign{u'⚠'};

    /// Forgets all pages.
    void reset(Table rows, Fields columns);

    /// Takes a longer table that starts with the same rows, and keeps the pages that are made.
    void extend(Table rows) { rows_ = std::move(rows); }

    /// Null until the row's page is made, which this call sets going. Valid until the event loop runs.
    const RowContent* fetch(int row);

signals:
    void arrived(int firstRow, int lastRow);

private:
    using Page = std::vector<RowContent>;

    void want(int page);
    void makeNext();
    void keep(int page, Page content);

    Session& session_;
    Table rows_;
    Fields columns_;
    QCache<int, Page> pages_;
    QList<int> wanted_; // the most urgent last
    int making_ = -1;
    Job job_;
};

} // namespace skew::gui
