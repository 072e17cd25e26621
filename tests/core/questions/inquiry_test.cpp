// The runner: an answer that was stopped and taken up again is the same as one that was not, and a tally is
// what counting the rows one by one gives.
#include "support/suite.hpp"

#include <skew/dessins.hpp>
#include <skew/internal/inquiry.hpp>
#include <skew/maps.hpp>

#include <QTest>

#include <map>
#include <set>

using namespace skew;

class InquiryTest : public QObject {
    Q_OBJECT

    using Want = Inquiry::Want;

    Catalogue catalogue_{{.threads = 3}};

    static Inquiry inquiryOf(const SharedSchema& subject, const char* range, Want want, const char* what = "",
                             const char* where = "") {
        Inquiry inquiry{.subject = subject,
                        .moduli = parseModuli(range),
                        .filter = Expression::condition(subject, where),
                        .want = want};
        if (want == Want::Claim)
            inquiry.claim = Expression::condition(subject, what);
        else if (*what != '\0')
            inquiry.columns = parseFields(subject, what);
        return inquiry;
    }

    QString textOf(const Answer& known) {
        std::string text = std::to_string(known.count) + ' ' + std::to_string(known.reached) + '\n';
        const Sink sink = [&](std::string_view piece) { text += piece; };
        const Table rows = known.rows.value_or(trialTable(known.trial, *morphismSchema()));
        Row row(catalogue_);
        Selection::everything({rows}).write(rows.schema()->defaultFields(), sink, {}, row);
        for (const Message& finding : known.findings)
            text += finding.text();
        for (const CheckResult& check : known.checks)
            text += cellText(check.examples);
        return QString::fromStdString(text);
    }

private slots:
    void aStoppedAnswerGoesOn() {
        std::vector<Inquiry> all{inquiryOf(morphismSchema(), "1-12", Want::Rows, "", "h < 4"),
                                 inquiryOf(groupSchema(), "1-12", Want::Rows),
                                 inquiryOf(dessinSchema(), "1-8", Want::Rows),
                                 inquiryOf(morphismSchema(), "1-20", Want::Tally, "h mod 3, n/order"),
                                 inquiryOf(mapSchema(), "1-20", Want::Tally, "genus"),
                                 inquiryOf(dessinSchema(), "1-8", Want::Tally, "reflexible"),
                                 inquiryOf(morphismSchema(), "1-20", Want::Claim, "proper implies h > 1"),
                                 inquiryOf(morphismSchema(), "1-20", Want::Claim, "complexity < 4"),
                                 inquiryOf(morphismSchema(), "1-110", Want::Theorems)};
        all.push_back(all.front());
        all.back().limit = 17;
        for (const Question question :
             {Question::LowComplexity, Question::Shapes, Question::SkewBounded, Question::Underived}) {
            all.push_back(inquiryOf(morphismSchema(), "1-140", Want::Evidence));
            all.back().evidence = question;
        }
        for (const Inquiry& inquiry : all) {
            Answer known;
            int stops = 0;
            while (!known.isFinal) {
                const auto stop = [&, before = known.reached](const Answer& interim) {
                    if (interim.reached == before)
                        return;
                    known = interim;
                    ++stops;
                    throw Cancelled();
                };
                try {
                    known = answer(catalogue_, inquiry, {}, stop, known);
                } catch (const Cancelled&) {
                    continue;
                }
            }
            QVERIFY2(stops > 0, inquiry.command().c_str());
            QCOMPARE(textOf(known), textOf(answer(catalogue_, inquiry)));
        }
    }

    /// Z_729 has classes that are cut into several pieces.
    void aTallyCountsRowsAndClasses() {
        for (const char* by : {"h mod 2", "order/n, beta", "cycle_type, kind, derived.class", "-h/3"}) {
            const Inquiry inquiry = inquiryOf(morphismSchema(), "9,18,729", Want::Tally, by, "h != 2");
            std::map<std::vector<Cell>, std::pair<std::int64_t, std::set<ClassLabel>>> expected;
            forEachRow(catalogue_, searchOf(catalogue_, inquiry), [&](Row& row) {
                std::vector<Cell> values;
                for (const Field& column : inquiry.columns)
                    values.push_back(column.value(row));
                ++expected[values].first;
                expected[values].second.insert(row.label().classLabel);
                return true;
            });
            const Table rows = answer(catalogue_, inquiry).rows.value();
            QCOMPARE(rows.size(), std::ssize(expected));
            Row row;
            Cell before;
            for (std::int64_t i = 0; i < rows.size(); ++i) {
                rows.moveTo(row, i);
                const auto& record = row.record<std::vector<Cell>>();
                const auto& [count, classes] = expected.at({record.begin(), record.end() - 3});
                QVERIFY(record.end()[-3] == Cell(count) && record.end()[-2] == Cell(std::ssize(classes)));
                QVERIFY(!sortsBefore(inquiry.columns.front().type, record.front(), before));
                before = record.front();
            }
        }
    }

    void saysItself() {
        Inquiry inquiry = inquiryOf(classSchema(), "40", Want::Rows, "class, n/8 as p", "order = 4");
        inquiry.limit = 9;
        QCOMPARE(inquiry.command(),
                 R"(skew list 40 --classes --columns "class,n/8 as p" --where "order = 4" --limit 9)");
        QCOMPARE(inquiry.words(), "classes with n = 40 where order = 4 (limited to 9 rows)");
        QCOMPARE(inquiryOf(groupSchema(), "1-9", Want::Claim, "-n != 0").command(),
                 "skew conjecture 1-9 '(-n != 0)' --of groups");
        QCOMPARE(shellWord("it's $HOME"), R"('it'\''s $HOME')");
    }
};

SKEW_TEST(InquiryTest)
#include "inquiry_test.moc"
