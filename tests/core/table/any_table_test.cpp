// Tables, tallies, claims, roots and invariants, each against a plain loop over the rows or the definition.
#include "core/every_morphism.hpp"
#include "support/suite.hpp"

#include <skew/listings.hpp>
#include <skew/questions.hpp>

#include <QTest>

#include <numeric>

using namespace skew;

class AnyTableTest : public QObject {
    Q_OBJECT

    using Cells = std::vector<Cell>;

    Catalogue catalogue_;

    static Expression where(std::string_view text) { return Expression::condition(morphismSchema(), text); }

    std::vector<Cells> cellsOf(const Table& table, const Fields& fields) {
        std::vector<Cells> rows(table.size());
        Row row(catalogue_);
        for (std::int64_t i = 0; i < table.size(); ++i) {
            table.moveTo(row, i);
            for (const Field& field : fields)
                rows[i].push_back(field.value(row));
        }
        return rows;
    }

private slots:
    void sortsAndFiltersByAnyColumn() {
        const Table all = collect(catalogue_, {morphismSource({18, 27, 32})});
        for (const Field& field :
             parseFields(morphismSchema(), "all, h/order, h>9, beta.h, derived.derived, -h*2^40")) {
            if (!isScalar(field.type))
                continue;
            const Fields shown{field, morphismSchema()->key(), *morphismSchema()->find("h")};
            for (const bool descending : {false, true}) {
                std::vector<Cells> expected = cellsOf(all, shown);
                std::erase_if(expected, [](const Cells& row) { return row[2] == Cell(5); });
                std::ranges::stable_sort(expected, [&](const Cells& a, const Cells& b) {
                    return descending ? sortsBefore(field.type, b[0], a[0])
                                      : sortsBefore(field.type, a[0], b[0]);
                });
                const Table sorted =
                    arrange(all, where("h != 5"), SortKey{field, descending}, 1000, catalogue_).rows;
                QVERIFY2(cellsOf(sorted, shown) == expected, field.name.c_str());
                QCOMPARE(sorted.find(expected[40][1]), 40);
            }
        }
        QVERIFY(sortsBefore(Type::Fraction, "7/2", 4) && sortsBefore(Type::Fraction, "-7/2", "-10/3"));
        QVERIFY(sortsBefore(Type::Product, "2^3", "2^10"));
        QVERIFY(!arrange(all, where("h != 5"), {}, 10, catalogue_).unapplied.empty());
    }

    void sortsAcrossThreadsAsOneLoopDoes() {
        Catalogue several({.threads = 3});
        const Table all = collect(several, {morphismSource({729})});
        QVERIFY(all.size() > 1 << 15); // more than one thread's share
        for (const Field& field : parseFields(morphismSchema(), "h, derived")) {
            const Fields shown{field, morphismSchema()->key()};
            std::vector<Cells> expected = cellsOf(all, shown);
            std::ranges::stable_sort(expected, [&](const Cells& a, const Cells& b) {
                return sortsBefore(field.type, b[0], a[0]);
            });
            const Table sorted = arrange(all, {}, SortKey{field, true}, all.size(), several).rows;
            QVERIFY2(cellsOf(sorted, shown) == expected, field.name.c_str());
        }
    }

    void writesOnThreadsWhatOneLoopWrites() {
        const Search search{morphismSource(parseModuli("1-100,243")), where("h mod 7 != 3")};
        const Fields fields = parseFields(morphismSchema(), "label,order,derived,beta,images");
        for (const Format format : {Format::Csv, Format::Json, Format::Gap}) {
            std::string expected;
            RowWriter plain([&](auto part) { expected += part; }, *morphismSchema(), fields, {format});
            forEachRow(catalogue_, search, [&](Row& row) {
                plain.write(row);
                return true;
            });
            plain.finish();
            QVERIFY(expected.size() > 1'000'000); // many pieces

            Catalogue several({.threads = 3});
            std::string text;
            RowWriter writer([&](auto part) { text += part; }, *morphismSchema(), fields, {format});
            writeRows(several, search, writer);
            writer.finish();
            QVERIFY(text == expected);
        }
    }

    void keepsTheRowsOfItsOwnCondition() {
        const Table all = collect(catalogue_, {morphismSource({9})});
        Row row(catalogue_);
        for (const Field& field :
             parseFields(morphismSchema(), "all, h/order, -h, h>4, beta.order, beta.proper")) {
            const std::vector<Cells> values = cellsOf(all, {field});
            for (const Cells& value : values) {
                const auto text = conditionFor(field, value[0]);
                QCOMPARE(text.has_value(), isScalar(field.type));
                QVERIFY2(!text || arrange(all, where(*text), {}, 99, catalogue_).rows.size() ==
                                      std::ranges::count(values, value),
                         text.value_or("").c_str());
            }
        }
    }

    void writesEachTypeInEachFormat() {
        const auto written = [&](Format format) {
            std::string text;
            Row row(catalogue_);
            const std::array labels{parseLabel("9.6.a1").label};
            Selection::everything({morphismTable(catalogue_, labels)})
                .write(
                    parseFields(morphismSchema(), "n/order,proper,beta.antibalanced"),
                    [&](auto part) { text += part; }, {format}, row);
            return QString::fromStdString(text);
        };
        QCOMPARE(written(Format::Csv), "n/order,proper,beta.antibalanced\n'3/2,false,\n");
        QVERIFY(written(Format::Json)
                    .contains(R"({"n/order": "3/2", "proper": false, "beta.antibalanced": null})"));
        QVERIFY(written(Format::Gap)
                    .contains(R"(("n/order") := 3/2, proper := false, ("beta.antibalanced") := fail))"));
    }

    void talliesAsALoopDoes() {
        const Source source = morphismSource(parseModuli("1-60,243"));
        const Expression filter = where("h mod 5 != 0");
        const Fields by = parseFields(morphismSchema(), "kind, h mod 3");
        std::map<Cells, std::vector<Label>> expected;
        forEachRow(catalogue_, Search{source, filter}, [&](Row& row) {
            expected[{by[0].value(row), by[1].value(row)}].push_back(row.label());
            return true;
        });
        std::vector<Cells> rows;
        for (auto [values, labels] : expected) {
            const auto count = std::ssize(labels);
            const auto classes = std::ranges::unique(labels, {}, &Label::classLabel).begin() - labels.begin();
            rows.push_back({values[0], values[1], count, classes, labels.front()});
        }
        for (const int threads : {1, 3}) {
            Catalogue fresh({.threads = threads});
            const Table table = tally(fresh, source, by, filter);
            QVERIFY(cellsOf(table, table.schema()->fields) == rows);
        }
    }

    void findsTheLeastCounterexample() {
        const Source source = morphismSource(parseModuli("1-100000"));
        const char* claim = "order > 50 implies h + image(2) != 200";
        Catalogue fresh({.threads = 3});
        const Trial trial = testClaim(fresh, source, where(claim), where("h != 7"));

        Trial expected{.premises = 0};
        Label least;
        forEachRow(catalogue_, Search{source}, [&](Row& row) {
            const Morphism& phi = row.cursor().morphism();
            least = row.label();
            expected.cases += phi(1) != 7 ? 1 : 0;
            *expected.premises += phi(1) != 7 && phi.order() > 50 ? 1 : 0;
            return phi(1) == 7 || phi.order() <= 50 || phi(1) + phi(2) != 200;
        });
        QVERIFY(trial.counterexample && trial.counterexample->key == Cell(least));
        QCOMPARE(trial.cases, expected.cases);
        QCOMPARE(trial.premises, expected.premises);
        QCOMPARE(trial.heldUpTo, least.classLabel.n - 1);
        QCOMPARE(trial.counterexample->parts.back().text, "image(2)");
    }

    void aQuestionCanBeCancelled() {
        std::stop_source stop;
        const auto interim = [&](const Trial& trial) { trial.heldUpTo > 20 && stop.request_stop(); };
        QVERIFY_THROWS_EXCEPTION(Cancelled, testClaim(catalogue_, morphismSource(parseModuli("1-100000")),
                                                      where("h < n"), {}, {stop.get_token()}, interim));
    }

    void findsRootsAsTakingPowersDoes() {
        for (const int n : {1, 16, 18, 27, 36}) {
            std::map<std::vector<int>, std::vector<Cells>> roots;
            const std::vector<Morphism> all = test::everyMorphismOf(catalogue_, n);
            for (const Morphism& psi : all) {
                std::vector<int> power = psi.images();
                for (int e = 1; e <= psi.order(); ++e, std::ranges::transform(power, power.begin(), psi))
                    roots[power].push_back({catalogue_.label(psi)});
            }
            for (const Morphism& phi : all) {
                const Label label = catalogue_.label(phi);
                const Table found =
                    collect(catalogue_, {morphismSource({n}), rootCondition(catalogue_, label)});
                QVERIFY2(cellsOf(found, {morphismSchema()->key()}) == roots[phi.images()],
                         label.text().c_str());
                QSet<QString> classes;
                for (const Cells& root : roots[phi.images()])
                    classes << QString::fromStdString(std::get<Label>(root[0]).classLabel.text());
                QCOMPARE(
                    collect(catalogue_, {classSource({n}), rootCondition(catalogue_, label, true)}).size(),
                    classes.size());
            }
        }
    }

    void theMultiplierScalesTheKernel() {
        const Trial trial = testClaim(
            catalogue_, morphismSource(parseModuli("2-40")),
            where(
                "0 < multiplier < kernel_order and image(2*kernel_index) = 2*kernel_index*multiplier mod n"));
        QVERIFY(!trial.counterexample && trial.cases > 900);
    }
};

SKEW_TEST(AnyTableTest)
#include "any_table_test.moc"
