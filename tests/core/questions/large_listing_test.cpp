// Listings, tallies and claims from the closed form: against the recursion where that can answer, and
// otherwise against going through every triple.
#include "support/suite.hpp"

#include "listings/triple_scan.hpp"
#include "questions/strata_tally.hpp"

#include <skew/internal/closed_counts.hpp>
#include <skew/internal/names.hpp>

#include <QRegularExpression>
#include <QTest>

using namespace skew;

class LargeListingTest : public QObject {
    Q_OBJECT

    using Want = Inquiry::Want;
    using Names = std::vector<std::string>;

    /// 3²·5·2237, with 89,440 morphisms of all kinds.
    static constexpr const char* listable = "100665";

    Catalogue catalogue_{{.threads = 2}};

    static Inquiry asking(Want want, const char* range, const std::string& where, const char* what = "") {
        Inquiry inquiry{.want = want};
        inquiry.setRange(range);
        inquiry.filter = Expression::condition(inquiry.subject, where);
        if (want == Want::Claim)
            inquiry.claim = Expression::condition(inquiry.subject, what);
        else if (want == Want::Tally)
            inquiry.columns = parseFields(inquiry.subject, what);
        return inquiry;
    }

    Names namesIn(const Search& search) {
        Names names;
        forEachRow(catalogue_, search, [&](Row& row) {
            names.push_back(ClosedForm(row.cursor().morphism()).name());
            return true;
        });
        return names;
    }

    Names listed(const char* range, const std::string& where, std::optional<std::int64_t> limit = {}) {
        Inquiry inquiry = asking(Want::Rows, range, where);
        inquiry.limit = limit;
        return namesIn(searchOf(catalogue_, inquiry));
    }

    /// The triples that pass, and how many the sieve left.
    std::pair<std::vector<Triple>, std::int64_t> sieved(int n, const Expression& filter) {
        TripleSieve sieve(filter, catalogue_, {});
        std::vector<Triple> passed;
        std::int64_t left = 0;
        Row row(catalogue_);
        for (const int size : divisors(n)) {
            forEachChosen(sieve.choose(n, size), {}, [&](const std::optional<ClosedForm>& phi) {
                if (phi) {
                    ++left;
                    row.moveTo(catalogue_.label(phi->morphism()));
                    if (filter.holds(row))
                        passed.push_back(phi->triple());
                }
                return true;
            });
        }
        return {passed, left};
    }

    static QString textOf(const Table& table) {
        std::string text;
        writeTable(table, [&](std::string_view piece) { text += piece; }, {Format::Csv});
        return QString::fromStdString(text);
    }

private slots:
    void theSieveKeepsWhatTheRecursionFinds_data() {
        QTest::addColumn<bool>("isExact"); // whether it leaves nothing that fails
        for (const char* filter :
             {"order = 6, 9", "order | n and not automorphism", "kind = coset-preserving", "complexity >= 4",
              "kernel_order = 3 or class_size < 3", "commutator_order = n/2", "twist = 5, 7..13",
              "twist = -1", "twist < 7/2", "twist mod 4 = 3", "h = 5", "h = n/2 + 1 or h = 0",
              "h = -1 and proper", "not h > 9", "h ≡ 3 (mod 7)", "proper implies order = 3",
              "name = S54.3.5"})
            QTest::newRow(filter) << true;
        for (const char* filter :
             {"h = 5 or order = 2", "h = twist", "not (h^2 < 50 and order = 6)", "label != S54.3.5",
              "derived = 6.2.a1, 9.6.b", "periodicity = 2 and order = 6"})
            QTest::newRow(filter) << false;
    }

    void theSieveKeepsWhatTheRecursionFinds() {
        QFETCH(bool, isExact);
        const Expression filter = Expression::condition(morphismSchema(), QTest::currentDataTag());
        std::size_t total = 0;
        for (const int n : {1, 2, 18, 32, 42, 54, 80, 100}) {
            std::vector<Triple> expected;
            forEachRow(catalogue_, {morphismSource({n}), filter}, [&](Row& row) {
                expected.push_back(ClosedForm(row.cursor().morphism()).triple());
                return true;
            });
            std::ranges::sort(expected);
            const auto [passed, left] = sieved(n, filter);
            QVERIFY2(passed == expected, qPrintable(QString::number(n)));
            QVERIFY2(!isExact || left == std::ssize(passed), qPrintable(QString::number(n)));
            total += passed.size();
        }
        QVERIFY(total > 0);
    }

    void aWholeGroupComesInOrderAndFiltersOnlyThinIt() {
        const Table all = collect(catalogue_, searchOf(catalogue_, asking(Want::Rows, listable, "")));
        QCOMPARE(all.size(), closedCounts(std::stoi(listable)).total);
        Row row(catalogue_);
        std::vector<ClosedForm> forms;
        for (std::int64_t i = 0; i < all.size(); ++i) {
            all.moveTo(row, i);
            forms.emplace_back(row.anyMember());
        }
        QVERIFY(std::ranges::adjacent_find(forms, std::greater_equal(), &ClosedForm::triple) == forms.end());
        const auto those = [&](const std::function<bool(const ClosedForm&)>& passes) {
            Names names;
            for (const ClosedForm& phi : forms) {
                if (passes(phi))
                    names.push_back(phi.name());
            }
            return names;
        };
        const ClosedForm last = forms.back();
        QCOMPARE(listed(listable, "order = 8, 12"),
                 those([](auto phi) { return phi.order() == 8 || phi.order() == 12; }));
        QCOMPARE(listed(listable, "h <= 20"), those([](auto phi) { return phi.h() <= 20; }));
        QCOMPARE(listed(listable, "label = " + last.name()), Names{last.name()});

        const ClosedForm phi = *std::ranges::find(forms, 3, &ClosedForm::order);
        Inquiry roots{.relation = Inquiry::Relation::Roots, .relative = catalogue_.label(phi.morphism())};
        roots.filter = Expression::condition(morphismSchema(), "order < 50");
        const Names expected = those([&](const ClosedForm& psi) {
            for (int j = 1; j <= psi.order() && psi.order() < 50; ++j) {
                if (psi.power(j) == phi)
                    return true;
            }
            return false;
        });
        QVERIFY(expected.size() > 1);
        QCOMPARE(namesIn(searchOf(catalogue_, roots)), expected);

        Inquiry lifts = asking(Want::Rows, listable, "");
        lifts.relation = Inquiry::Relation::Lifts;
        lifts.relative = catalogue_.label(last.derived().morphism());
        QCOMPARE(namesIn(searchOf(catalogue_, lifts)), those([alpha = last.derived()](const ClosedForm& psi) {
                     return psi.order() == alpha.n() && psi.derived() == alpha;
                 }));
    }

    void rareRowsOfHugeGroupsAreFound() {
        QCOMPARE(listed("1e9", "", 2), (Names{"S1000000000.1.1", "S1000000000.500000001.1"}));
        QCOMPARE(listed("999999937", "order = 2"), Names{"S999999937.999999936.1"});
        QCOMPARE(listed("999999937", "h = 12345"), Names{"S999999937.12345.1"});
        // The square roots of 1, as Z_n has 2^2·2 of them.
        QCOMPARE(listed("1e9", "order <= 2").size(), 8U);
        QCOMPARE(listed("3^18", "complexity = 35", 3).size(), 3U);
        QCOMPARE(listed("3^18", "complexity > 35"), Names());
        QCOMPARE(listed("99999-100001", "order = 1"), (Names{"S99999.1.1", "S100000.1.1", "S100001.1.1"}));
    }

    void strataTallyAsTheRecursionDoes() {
        for (const auto& [by, where] : std::vector<std::pair<const char*, const char*>>{
                 {"complexity, order | n", ""},
                 {"n, order", "proper"},
                 {"kind, n/order as share, class_size", "n mod 3 = 0"},
                 {"commutator_order, kernel_order mod 4", "kernel_index > 2 or order = 2"}}) {
            const Inquiry inquiry = asking(Want::Tally, "1-200", where, by);
            QVERIFY(StrataQuestion::of(inquiry));
            QCOMPARE(
                textOf(answer(catalogue_, inquiry).rows.value()),
                textOf(tally(catalogue_, morphismSource(inquiry.moduli), inquiry.columns, inquiry.filter)));
        }
        try {
            answer(catalogue_, asking(Want::Tally, "1-200", "", "order^20"));
            QFAIL("it did not overflow");
        } catch (const Error& error) {
            QVERIFY2(QString(error.what()).contains("11.10.a1"), error.what());
        }
    }

    void strataTallyAsTheRowsDo() {
        const auto tallied = [&](const char* where) {
            return textOf(
                answer(catalogue_, asking(Want::Tally, listable, where, "complexity, order")).rows.value());
        };
        // Single rows cannot tell the number of classes.
        const QString byStrata = tallied("order < 50");
        QVERIFY(byStrata.contains("\n0,1,1,1,S100665.1.1\n"));
        QCOMPARE(tallied("order < 50 and h > 0"),
                 QString(byStrata).replace(QRegularExpression(",\\d+,S"), ",,S"));
        QCOMPARE(answer(catalogue_, asking(Want::Tally, "1e9", "", "kind")).count,
                 closedCounts(largestClosedModulus).total);
    }

    void claimsTakeStrataWhole() {
        const Counts counts = closedCounts(largestClosedModulus);
        const Trial holds =
            answer(catalogue_, asking(Want::Claim, "6,1e9", "", "proper implies order > 2")).trial;
        QVERIFY(!holds.counterexample);
        QCOMPARE(holds.cases, 4 + counts.total);
        QCOMPARE(holds.premises, 2 + counts.total - counts.automorphisms);
        const Trial fails = answer(catalogue_, asking(Want::Claim, "1e9", "", "complexity < 4")).trial;
        QCOMPARE(cellText(Type::Label, fails.counterexample.value().key),
                 listed("1e9", "complexity >= 4", 1).at(0));
        QVERIFY_THROWS_EXCEPTION(Error, addedRows(INT64_MAX, 1));
    }

    void strataTryClaimsAsTheRowsDo() {
        const auto summaryOf = [](const std::function<Trial()>& trialOf) {
            try {
                return textOf(trialTable(trialOf(), *morphismSchema()));
            } catch (const Error& error) {
                return QString(error.what());
            }
        };
        for (const char* range : {"1-130", listable}) {
            for (const auto& [claim, where] : std::vector<std::pair<const char*, const char*>>{
                     {"complexity < 3", "order < 50"},
                     {"proper implies order | n", "order < 50"},
                     {"kernel_index = 1 implies order < 40", "commutator_order > 5"},
                     {"is_prime(n/4) implies kernel_index < 3", "order < 9"},
                     {"order^20 > 0", "order < 50"},
                     {"order > 0", "order^20 > 0 and order = 2"}}) {
                const Inquiry inquiry = asking(Want::Claim, range, where, claim);
                QVERIFY(StrataQuestion::of(inquiry));
                QCOMPARE(summaryOf([&] { return answer(catalogue_, inquiry).trial; }), summaryOf([&] {
                             return testClaim(catalogue_, morphismSource(inquiry.moduli), inquiry.claim,
                                              inquiry.filter);
                         }));
            }
        }
    }

    void aLateCounterexampleIsFound() {
        // It comes after all morphisms with N < 3^18, and the automorphisms.
        const Inquiry inquiry = asking(Want::Claim, "3^18", "", "complexity < 35");
        const Trial trial = answer(catalogue_, inquiry).trial;
        QCOMPARE(cellText(Type::Label, trial.counterexample.value().key),
                 listed("3^18", "complexity = 35", 1).at(0));
        QCOMPARE(trial.cases - 1, answer(catalogue_, asking(Want::Tally, "3^18",
                                                            "commutator_order < n or automorphism", "kind"))
                                      .count);
        QVERIFY(!workWarning(catalogue_, inquiry));
    }

    void aLeftSideSkipsGroupsUnderAFilter() {
        const Inquiry inquiry = asking(Want::Claim, "6,1e9", "proper", "n < 7 implies image(2) = 2");
        const Counts counts = closedCounts(largestClosedModulus);
        QVERIFY(!workWarning(catalogue_, inquiry));
        QCOMPARE(answer(catalogue_, inquiry).trial.cases, 2 + counts.total - counts.automorphisms);
    }

    void endlessWorkSaysSoAndStops() {
        const auto warns = [&](Inquiry inquiry, std::optional<std::int64_t> limit = {}) {
            inquiry.limit = limit;
            return workWarning(catalogue_, inquiry).has_value();
        };
        QVERIFY(warns(asking(Want::Rows, "1e9", "")));
        QVERIFY(warns(asking(Want::Rows, "1e9", "image(5) = 0"), 1));
        QVERIFY(warns(asking(Want::Tally, "1e9", "", "h mod 3")));
        QVERIFY(
            warns(asking(Want::Claim, "1e9", "", "proper implies complexity > 2 or commutator_order < n/2")));
        QVERIFY(warns(asking(Want::Tally, "p*q up to 1e9", "", "order")));
        const auto counting = [](const char* range, const char* columns) {
            Inquiry inquiry{groupSchema()};
            inquiry.setRange(range);
            inquiry.columns = parseFields(inquiry.subject, columns);
            return inquiry;
        };
        QVERIFY(warns(counting("1e9", "n, count(image(2) = 3) as found")));
        QVERIFY(warns(counting("6", "count(image(2) = 3, 1e9)")));
        QVERIFY(warns(counting("2^e up to 1e9", "count(periodicity = e)")));
        QVERIFY(!warns(counting("2^e up to 1e9", "count(periodicity = e)"), 5));
        QVERIFY(!warns(counting("2^e up to 1e9", "count(complexity = e), count(order = 2 and h > e)")));
        QVERIFY(!warns(asking(Want::Rows, "1e9", "proper"), 10));
        QVERIFY(!warns(asking(Want::Rows, "1e9", "h = 3"), 10));
        QVERIFY(!warns(asking(Want::Rows, "1e9", "order = 10")));
        QVERIFY(!warns(asking(Want::Rows, "1-100000", "")));
        QVERIFY(!warns(asking(Want::Tally, "1e9", "", "order")));
        QVERIFY(!warns(asking(Want::Claim, "1e9", "", "complexity < 4")));

        // The one row that passes is shown while the search goes on.
        std::stop_source stop;
        const auto stopAtRow = [&](const Answer& known) {
            if (known.count == 1)
                stop.request_stop();
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, answer(catalogue_, asking(Want::Rows, "1e9", "image(1) = 1"),
                                                   {stop.get_token()}, stopAtRow));
    }

    void classesAreRefused() {
        for (Inquiry inquiry : {Inquiry{.subject = classSchema()}, Inquiry{.oneOfEachClass = true}}) {
            QVERIFY_THROWS_EXCEPTION(Error, inquiry.setRange("100001"));
            inquiry.moduli = {5, 100001};
            QVERIFY_THROWS_EXCEPTION(Error, searchOf(catalogue_, inquiry));
        }
    }
};

SKEW_TEST(LargeListingTest)
#include "large_listing_test.moc"
