#include "core/mistake.hpp"
#include "support/suite.hpp"

#include <skew/export.hpp>
#include <skew/notation.hpp>
#include <skew/query.hpp>

#include <QTest>

using namespace skew;

class ColumnsTest : public QObject {
    Q_OBJECT

    Catalogue catalogue_;

private slots:
    void describesAKnownMorphism() {
        Cursor cursor(catalogue_);
        cursor.moveTo(catalogue_.findClass({6, 3, 0}));
        const auto text = [&](Column column) { return cellText(cellValue(column, cursor)); };
        QCOMPARE(text(Column::Cycles), "(1,3,5)");
        QCOMPARE(text(Column::CycleType), "1^3 3^1");
        QCOMPARE(text(Column::Images), "[0,3,2,5,4,1]");
        QCOMPARE(text(Column::Orbit), "[1,3,5]");
        QCOMPARE(text(Column::Chain), "[6.3.a1,3.2.a1,2.1.a1]");
        QCOMPARE(text(Column::KernelIndex), "2");
        QCOMPARE(text(Column::Class), "6.3.a");
    }

    void keepsThePromisesOfTheTable() {
        Cursor first(catalogue_);
        forEachRow(catalogue_, {{1, 2, 4, 18, 32}}, [&](Cursor& cursor) {
            first.moveTo(cursor.morphismClass());
            [&] {
                for (const ColumnInfo& info : allColumns()) {
                    QCOMPARE(&columnInfo(info.column), &info);
                    const Cell cell = cellValue(info.column, cursor);
                    QVERIFY(!info.sharedByClass || cell == cellValue(info.column, first));
                    QCOMPARE(cellPreview(info.column, cursor, 1000), cellText(cell));
                    const QString preview = QString::fromStdString(cellPreview(info.column, cursor, 10));
                    QVERIFY(QString::fromStdString(cellText(cell)).startsWith(preview.section(u'…', 0, 0)));
                    QVERIFY(info.type != ColumnType::IntegerList || preview.size() <= 14);
                }
            }();
            return !QTest::currentTestFailed();
        });
    }

    void boundsTheLongestCell() {
        Cursor cursor(catalogue_);
        for (const MorphismClass& morphismClass : catalogue_.classes(1029)) {
            cursor.moveTo(morphismClass, morphismClass.size);
            for (const Column column : parseColumns("all"))
                QVERIFY(cellText(cellValue(column, cursor)).size() <=
                        longestCell({&column, 1}, morphismClass));
            QCOMPARE(longestCell(std::array{Column::Images}, morphismClass),
                     cellText(cellValue(Column::Images, cursor)).size());
        }
    }

    void readsListsOfNames() {
        QCOMPARE(parseColumns(" N , label,n"), (std::vector{Column::N, Column::Label}));
        QCOMPARE(parseColumns("label,class,h", true), (std::vector{Column::Class, Column::H}));
        QCOMPARE(parseColumns("default,cycles").size(), 14U);
        const auto parse = [](std::string_view text) { parseColumns(text); };
        QVERIFY(test::mistakeIn("n, oder", parse)
                    .startsWith("[oder] unknown column 'oder'; the columns are label,"));
    }

    void writesEachNotation() {
        const Morphism negation = Morphism::multiplication(5, 4);
        QCOMPARE(morphismText(negation, Notation::Cycles), "(1,4)(2,3)");
        QCOMPARE(morphismText(negation, Notation::Images), "[0,4,3,2,1]");
        QCOMPARE(morphismText(negation, Notation::Gap), "PermList([4,3,2,1,5])");
        QCOMPARE(morphismText(negation, Notation::Magma), "Sym(5)!(1,4)(2,3)");
        QCOMPARE(morphismText(negation, Notation::Sage), "SymmetricGroup(5)(\"(1,4)(2,3)\")");
        QCOMPARE(morphismText(negation, Notation::Latex), "$(1,4)(2,3)$");
        QCOMPARE(morphismText(Morphism::identity(1), Notation::Cycles), "()");
        QCOMPARE(morphismText(Morphism::identity(3), Notation::Magma), "Id(Sym(3))");
    }
};

SKEW_TEST(ColumnsTest)
#include "columns_test.moc"
