// A MorphismSet against a plain std::set of labels.
#include "support/suite.hpp"

#include <skew/internal/morphism_set.hpp>
#include <skew/listings.hpp>

#include <QTest>

#include <random>
#include <set>

using namespace skew;

class MorphismSetTest : public QObject {
    Q_OBJECT

    Catalogue catalogue_;

    std::vector<Label> labelsOf(const Table& table) {
        std::vector<Label> labels;
        Row row(catalogue_);
        for (std::int64_t index = 0; index < table.size(); ++index) {
            table.moveTo(row, index);
            labels.push_back(row.label());
        }
        return labels;
    }

private slots:
    void agreesWithASetOfLabels() {
        std::mt19937 random(23);
        const Table all = collect(catalogue_, {morphismSource({18, 27})});
        MorphismSet set;
        std::set<Label> expected;
        for (int step = 0; step < 200; ++step) {
            const auto filter = Expression::condition(morphismSchema(), step % 3 == 0 ? "h < 12" : "");
            const SortKey key{*morphismSchema()->find(step % 2 == 0 ? "h" : "complexity")};
            const Arrangement rows = arrange(all, filter, key, 1000, catalogue_);
            const std::vector<Label> shown = labelsOf(rows.rows);
            const auto first = static_cast<std::int64_t>(random() % shown.size());
            const std::int64_t end = std::ssize(shown) - 1;
            const Interval chosen =
                step % 25 < 2 ? Interval{0, end}
                              : Interval{first, std::min(first + static_cast<int>(random() % 30), end)};
            const MorphismSet some = MorphismSet::of({rows, {chosen}});
            const bool adds = random() % 2 == 0;
            set = adds ? set.with(some) : set.without(some);
            for (std::int64_t index = chosen.first; index <= chosen.last; ++index)
                if (adds)
                    expected.insert(shown[index]);
                else
                    expected.erase(shown[index]);

            QVERIFY(labelsOf(set.table(catalogue_, false)) == std::vector(expected.begin(), expected.end()));
            QCOMPARE(set.size(), std::ssize(expected));
            QCOMPARE(set.classCount(), set.table(catalogue_, true).size());
            QVERIFY(MorphismSet::parse(set.text()).spans() == set.spans());
            for (const Label& label : shown)
                QCOMPARE(set.countIn({label.classLabel, label.member, label.member}) == 1,
                         expected.contains(label));
        }
    }

    void aClassStandsForItsMembers() {
        const MorphismSet set =
            MorphismSet::of(Selection::everything({collect(catalogue_, {classSource({6, 9})})}));
        QCOMPARE(set.text(), "6.1.a1 6.2.a1 6.3.a1-2 9.1.a1 9.2.a1 9.3.a1-2 9.6.a1-2 9.6.b1-4");
        QCOMPARE(set.groupCount(), 2);
    }

    void refusesWhatNamesNoMembers() {
        for (const char* text : {"9.6.b3-2", "9.6.b1-a2", "9.6.b1-99", "9.6", "3-4"})
            QVERIFY_THROWS_EXCEPTION(Error, MorphismSet::parse(text));
        QVERIFY_THROWS_EXCEPTION(Error,
                                 std::ignore = MorphismSet::parse("9.6.b1-5").table(catalogue_, false));
    }
};

SKEW_TEST(MorphismSetTest)
#include "morphism_set_test.moc"
