#include "gui/accessibility.hpp"
#include "gui/driver.hpp"
#include "support/suite.hpp"
#include "text/text.hpp"

#include <skew/listings.hpp>

#include <QAbstractItemModelTester>
#include <QAccessible>
#include <QScopeGuard>
#include <QSignalSpy>

using namespace skew;
using namespace skew::gui;
using namespace skew::test;

class RowsTest : public QObject {
    Q_OBJECT

    Catalogue catalogue_;

    Table membersOf(int n) {
        return morphismTable(std::make_shared<std::vector<MorphismClass>>(catalogue_.classes(n)));
    }

    static Fields fields(const char* names) { return parseFields(morphismSchema(), names); }

    /// A field of the reference data as numbers that sort as the field should.
    static QList<int> keyOf(const QString& field) {
        const QStringList kinds{"automorphism", "coset-preserving", "non-preserving"};
        if (kinds.contains(field))
            return {static_cast<int>(kinds.indexOf(field))};
        const QStringList parts = field.split(u'.');
        if (parts.size() == 3)
            return {parts[0].toInt(), parts[1].toInt(), parts[2].front().unicode(), parts[2].mid(1).toInt()};
        return {field.toInt()};
    }

private slots:
    void filtersAndSortsAsTheReferenceDataDoes() {
        using Test = bool (*)(const QStringList&);
        const std::pair<const char*, Test> filters[] = {
            {"", [](const QStringList&) { return true; }},
            {"complexity>=3", [](const QStringList& row) { return row[4].toInt() >= 3; }},
            {"h<20", [](const QStringList& row) { return row[8].toInt() < 20; }},
            {"derived=18.9.b2", [](const QStringList& row) { return row[9] == "18.9.b2"; }}};
        const Table all = membersOf(54);
        Row at(catalogue_);
        for (const auto& [text, passes] : filters) {
            // The reference file's first eleven fields are the first eleven columns.
            for (int field = 0; field < 11; ++field) {
                for (const bool descending : {false, true}) {
                    QList<QStringList> expected = referenceFields(54);
                    expected.removeIf([test = passes](const QStringList& row) { return !test(row); });
                    std::ranges::stable_sort(expected, [&](const QStringList& a, const QStringList& b) {
                        return descending ? keyOf(b[field]) < keyOf(a[field])
                                          : keyOf(a[field]) < keyOf(b[field]);
                    });
                    const Table rows =
                        arrange(all, Expression::condition(morphismSchema(), text),
                                SortKey{morphismSchema()->fields[field], descending}, mostRows, catalogue_)
                            .rows;
                    QVERIFY(!expected.isEmpty());
                    QCOMPARE(rows.size(), expected.size());
                    for (std::int64_t row = 0; row < rows.size(); ++row) {
                        rows.moveTo(at, row);
                        QCOMPARE(labelText(at.label()), expected[row][0]);
                        QCOMPARE(rows.find(at.label()), row);
                    }
                }
            }
        }
    }

    void theModelKeepsQtsRules() {
        Session session;
        RowModel model(session, {{}, morphismSchema()});
        const QAbstractItemModelTester tester(&model, QAbstractItemModelTester::FailureReportingMode::QtTest);
        for (const int n : {1, 2, 4, 54}) {
            model.setColumns(fields("label,h"));
            model.setRows(membersOf(n));
            settle();
            QCOMPARE(model.rowCount(), referenceLines(n).size());
            model.setColumns(fields("all"));
            settle();
        }
        model.setRows(Table(morphismSchema()));
        QCOMPARE(model.rowCount(), 0);
    }

    void rowsThatStreamInKeepTheSelectionAndTheOrder() {
        Session session;
        RowTable table(session, {{}, morphismSchema(), "label,h"}, "rows");
        const QAbstractItemModelTester tester(table.view().model());
        const auto cell = [&](int row, int column) {
            std::ignore = table.model().index(row, column).data(); // which asks for its page
            settle();
            return table.model().index(row, column).data().toString();
        };
        table.updateRows(table.allRows().value_or(Table(table.model().kind().schema)) + membersOf(5), true);
        settle();
        table.view().selectRow(1);
        QCOMPARE(cell(1, 1), "4");
        table.updateRows(table.allRows().value_or(Table(table.model().kind().schema)) + membersOf(6), true);
        table.updateRows(table.allRows().value_or(Table(table.model().kind().schema)) + membersOf(7), true);
        settle();
        QCOMPARE(table.model().rowCount(), 4 + 4 + 6);
        QCOMPARE(cell(13, 0) + ' ' + cell(13, 1), "7.6.a2 5");
        QCOMPARE(table.view().currentIndex().row(), 1);
        table.sortBy(SortKey{fields("h").front(), true});
        table.updateRows(table.allRows().value_or(Table(table.model().kind().schema)) + membersOf(8), true);
        settle();
        QCOMPARE(cell(0, 1), "7");
        QCOMPARE(cell(table.view().currentIndex().row(), 0), "5.2.a1");
    }

    void manyRowsArriveInBatches() {
        Session session;
        RowModel model(session, {{}, morphismSchema()});
        model.setColumns(fields("label"));
        RowView view(model, session.basket());
        // Z_2187 = Z_(3^7) has 531,442 skew morphisms, by the formula of Kovács and Nedela.
        const QSignalSpy filled(&model, &RowModel::filled);
        model.setRows(membersOf(2187));
        QVERIFY(!model.isFilled() && filled.isEmpty());
        view.selectAll();
        QVERIFY(QTest::qWaitFor([&] { return filled.size() == 1; }));
        QCOMPARE(model.rowCount(), 531'442);
        QVERIFY(view.selectedIntervals() == (std::vector<Interval>{{0, 531'441}}));
    }

    void aScreenReaderHearsOfSelectionsWithoutTheirCellsBeingListed() {
        // Qt asks for the flags of each cell that it lists.
        struct CountingModel : RowModel {
            using RowModel::RowModel;
            mutable int cellsVisited = 0;
            Qt::ItemFlags flags(const QModelIndex& index) const override {
                ++cellsVisited;
                return RowModel::flags(index);
            }
        };
        Session session;
        CountingModel model(session, {{}, morphismSchema()});
        model.setColumns(fields("label,h"));
        RowView view(model, session.basket());
        model.setRows(membersOf(243));
        settle();
        QVERIFY(model.rowCount() > 6000);

        static QStringList heard;
        heard.clear();
        const auto usual = QAccessible::installUpdateHandler([](QAccessibleEvent* event) {
            const bool added = event->type() == QAccessible::SelectionAdd;
            if (added || event->type() == QAccessible::SelectionRemove)
                heard << (added ? "+" : "-") +
                             QString::number(event->accessibleInterface()->tableCellInterface()->rowIndex());
        });
        setAccessibilityActive(true);
        const auto restore = qScopeGuard([usual] {
            setAccessibilityActive(false);
            QAccessible::installUpdateHandler(usual);
        });
        view.selectRow(3);
        view.selectRow(5);
        QCOMPARE(heard, QStringList({"+3", "+5", "-3"}));
        view.clearSelection();

        heard.clear();
        model.cellsVisited = 0;
        view.selectAll();
        QVERIFY(view.selectedIntervals() == (std::vector<Interval>{{0, model.rowCount() - 1}}));
        view.clearSelection();
        QCOMPARE(heard, QStringList({"+0", "-0"}));
        QVERIFY2(model.cellsVisited < 100, QByteArray::number(model.cellsVisited));
    }
};

SKEW_TEST(RowsTest)
#include "rows_test.moc"
