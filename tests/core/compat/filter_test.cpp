#include "core/mistake.hpp"
#include "support/suite.hpp"

#include <skew/query.hpp>
#include <skew/range.hpp>

#include <QTest>

using namespace skew;

class FilterTest : public QObject {
    Q_OBJECT

    /// A row of the reference table, by column name.
    using Row = QMap<QString, QString>;

    Catalogue catalogue_;
    QList<Row> reference_;

    QStringList labels(const Query& query) {
        QStringList found;
        forEachRow(catalogue_, query, [&](Cursor& cursor) {
            found << QString::fromStdString(cursor.label().text());
            return true;
        });
        return found;
    }

    QStringList referenceLabels(const std::function<bool(const Row&)>& keep) {
        QStringList found;
        for (const Row& row : reference_) {
            if (keep(row))
                found << row["label"];
        }
        return found;
    }

private slots:
    void initTestCase() {
        const QStringList lines =
            QString(test::readFile(test::dataPath("morphisms-1-54.csv"))).split('\n', Qt::SkipEmptyParts);
        const QStringList names = lines.front().split(',');
        for (const QString& line : lines.mid(1)) {
            const QStringList cells = line.split(',');
            Row& row = reference_.emplace_back();
            for (int i = 0; names[i] != "power_function"; ++i)
                row[names[i]] = cells[i];
        }
    }

    void keepsTheRowsOfTheReference() {
        const auto at = [](const Row& row, const char* name) { return row[name].toInt(); };
        const std::vector<std::pair<std::string, std::function<bool(const Row&)>>> cases{
            {"", [](const Row&) { return true; }},
            {"order=6,12 complexity>=3",
             [&](const Row& r) {
                 return (r["order"] == "6" || r["order"] == "12") && at(r, "complexity") >= 3;
             }},
            {" ORDER = 2 - 4, 3^2  h != 3..5 ",
             [&](const Row& r) {
                 return QList{2, 3, 4, 9}.contains(at(r, "order")) && (at(r, "h") < 3 || at(r, "h") > 5);
             }},
            {"n>17 n<=27 kernel_order<4",
             [&](const Row& r) { return at(r, "n") > 17 && at(r, "n") <= 27 && at(r, "kernel_order") < 4; }},
            {"complexity=0", [](const Row& r) { return r["complexity"] == "0"; }},
            {"kind=proper", [](const Row& r) { return r["kind"] != "automorphism"; }},
            {"kind!=proper", [](const Row& r) { return r["kind"] == "automorphism"; }},
            {"kind=automorphism,non-preserving",
             [](const Row& r) { return r["kind"] != "coset-preserving"; }},
            {"derived=6.3.a", [](const Row& r) { return r["derived"].startsWith("6.3.a"); }},
            {"derived=6.3.A2,1.1.a",
             [](const Row& r) { return r["derived"] == "6.3.a2" || r["order"] == "1"; }},
            {"derived!=6.3.a2", [](const Row& r) { return r["derived"] != "6.3.a2"; }},
            {"beta=9.3.a2", [](const Row& r) { return r["beta"] == "9.3.a2"; }},
            {"beta!=9.3.a", [](const Row& r) { return !r["beta"].startsWith("9.3.a"); }},
            {"class=18.9.b label!=18.9.b2",
             [](const Row& r) { return r["label"].startsWith("18.9.b") && r["label"] != "18.9.b2"; }},
        };
        for (const auto& [text, keep] : cases) {
            const QStringList expected = referenceLabels(keep);
            QVERIFY2(!expected.isEmpty(), text.c_str());
            QVERIFY2(labels({parseModuli("1-54"), Filter::parse(text)}) == expected, text.c_str());
        }
    }

    void everyMorphismIsALiftOfItsDerivedMorphism() {
        QSet<QString> derived;
        for (const Row& row : reference_)
            derived << row["derived"];
        for (const QString& alpha : derived) {
            QCOMPARE(labels({parseModuli("1-54"), liftsOf(parseLabel(alpha.toStdString()).label)}),
                     referenceLabels([&](const Row& row) { return row["derived"] == alpha; }));
        }
    }

    void stopsAtTheLimit() {
        QCOMPARE(labels({parseModuli("1-10^5"), {}, false, 3}), (QStringList{"1.1.a1", "2.1.a1", "3.1.a1"}));
        QCOMPARE(labels({parseModuli("18"), {}, false, 0}), QStringList{});
        QCOMPARE(labels({parseModuli("1-54"), Filter::parse("complexity=3"), false, 2}),
                 referenceLabels([](const Row& row) { return row["complexity"] == "3"; }).mid(0, 2));
    }

    void reportsEachCompletedModulus() {
        for (const char* text : {"", "order=3", "n=4"}) {
            std::vector<int> completed;
            forEachRow(
                catalogue_, {parseModuli("3-9"), Filter::parse(text)}, [](Cursor&) { return true; }, {},
                [&](int n) { completed.push_back(n); });
            QCOMPARE(completed, parseModuli("3-9"));
        }
    }

    void namesTheMistake_data() {
        QTest::addColumn<QString>("answer");
        QTest::newRow("n=3 oder=6") << "[oder] unknown column 'oder'";
        QTest::newRow("cycles=3") << "[cycles] the column cycles cannot be filtered";
        QTest::newRow("n=3 6") << "[6] '6' is not a condition";
        QTest::newRow("order 6")
            << "[order] 'order' is not a condition; order takes = or != with a range, or <";
        QTest::newRow("order=>6") << "[order] 'order' is not a condition";
        QTest::newRow("order= n=3") << "[order=] a value is missing";
        QTest::newRow("n=3 order=6,x") << "[x] 'x' is not expected here";
        QTest::newRow("order=6, n=3") << "[n] 'n' is not expected here; a comma joins values";
        QTest::newRow("order<2..4") << "[..]";
        QTest::newRow("order=9-3") << "[9-3] the range from 9 to 3 is reversed";
        QTest::newRow("h>99999999999999999999") << "[99999999999999999999] the number";
        QTest::newRow("kind>proper") << "[>] kind takes = or != with one of automorphism";
        QTest::newRow("kind=proper,odd") << "[odd] 'odd' is not expected here";
        QTest::newRow("class=6.3.a1") << "[6.3.a1] '6.3.a1' is not expected here";
        QTest::newRow("n=9 beta=9.6.b5") << "[9.6.b5] ";
    }

    void namesTheMistake() {
        QFETCH(QString, answer);
        const auto parse = [&](std::string_view text) { Filter::parse(text).checkLabels(catalogue_); };
        QCOMPARE(test::mistakeIn(QTest::currentDataTag(), parse).left(answer.size()), answer);
    }

    void completesNamesAndKinds() {
        using Words = std::vector<std::string>;
        QCOMPARE(completeFilter("n=3 ke", 6).candidates, (Words{"kernel_order=", "kernel_index="}));
        QCOMPARE(completeFilter("n=3 ke", 6).replace.offset, 4U);
        QCOMPARE(completeFilter("kind=proper,coset-p n=3", 19).candidates, Words{"coset-preserving"});
        QCOMPARE(completeFilter("kind = ", 7).candidates.size(), 4U);
        QCOMPARE(completeFilter("derived=6.3.b", 13).candidates, Words{});
        QCOMPARE(completeFilter("", 0).candidates.front(), "label=");
    }

    void writesTheTermForACell() {
        Cursor cursor(catalogue_);
        for (const MorphismClass& morphismClass : catalogue_.classes(18)) {
            cursor.moveTo(morphismClass, morphismClass.size);
            for (const ColumnInfo& info : allColumns()) {
                const auto term = filterTerm(info.column, cellValue(info.column, cursor));
                QCOMPARE(term.has_value(), info.isScalar());
                QVERIFY(!term || Filter::parse(*term).matches(cursor));
            }
        }
        QCOMPARE(withFilterTerm("Order >= 3 kind=proper order<9", "order=6"), "kind=proper order=6");
    }
};

SKEW_TEST(FilterTest)
#include "filter_test.moc"
