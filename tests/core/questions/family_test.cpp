// Families of n against trial division, and counts inside claims against counting one morphism at a time.
#include "core/mistake.hpp"
#include "support/suite.hpp"

#include <skew/arithmetic.hpp>
#include <skew/dessins.hpp>
#include <skew/internal/example_claims.hpp>
#include <skew/internal/inquiry.hpp>
#include <skew/internal/ranges.hpp>
#include <skew/maps.hpp>

#include <QTest>

#include <cmath>
#include <map>

using namespace skew;

class FamilyTest : public QObject {
    Q_OBJECT

    Catalogue catalogue_{{.threads = 3}};

    static Inquiry claimOver(const SharedSchema& subject, std::string_view range, std::string_view claim,
                             std::string_view where = "") {
        Inquiry inquiry{.subject = subject, .want = Inquiry::Want::Claim};
        inquiry.setRange(range);
        inquiry.claim = Expression::condition(inquiry.subject, claim);
        inquiry.filter = Expression::condition(inquiry.subject, where);
        return inquiry;
    }

    QString csvOf(std::string_view range, std::string_view columns,
                  const SharedSchema& subject = groupSchema()) {
        Inquiry inquiry{subject};
        inquiry.setRange(range);
        inquiry.columns = parseFields(inquiry.subject, columns);
        std::string text;
        writeListing(catalogue_, inquiry, [&](std::string_view piece) { text += piece; }, {});
        return QString::fromStdString(text.substr(text.find('\n') + 1)).trimmed().replace('\n', ' ');
    }

    static QString summaryOf(const Trial& trial) {
        return QString("%1 %2 %3 %4")
            .arg(trial.cases)
            .arg(trial.premises.value_or(-1))
            .arg(trial.heldUpTo)
            .arg(trial.counterexample ? cellText(trial.counterexample->key).c_str() : "");
    }

private slots:
    void hasTheMembersThatItsLettersGive() {
        constexpr int bound = 3000;
        struct Case {
            const char* text;
            int numbers;
            std::function<double(double p, double q, double r, int e, int f)> value;
        };
        const std::vector<Case> cases{
            {"8*p", 2, [](double p, double, double, int, int) { return 8 * p; }},
            {"p^2q", 1, [](double p, double q, double, int, int) { return p * p * q; }},
            {"r q p", 1, [](double p, double q, double r, int, int) { return p * q * r; }},
            {"p^e*q^f", 1,
             [](double p, double q, double, int e, int f) { return std::pow(p, e) * std::pow(q, f); }},
            {"n = 6^{e}·q²", 6, [](double, double q, double, int e, int) { return std::pow(6, e) * q * q; }},
            {"2^e*4^f", 2, [](double, double, double, int e, int f) { return std::pow(2, e + 2 * f); }},
            {"3p^e*q^e", 3, [](double p, double q, double, int e, int) { return 3 * std::pow(p * q, e); }},
        };
        for (const auto& [text, numbers, value] : cases) {
            const RangeFamily family = RangeFamily::read(text + std::string(" up to 3e3"), bound).value();
            const std::string letters = family.letters();
            std::map<int, std::map<char, int>> expected; // the first choice is the least
            std::map<char, int> chosen;
            const auto valueNow = [&] {
                const auto of = [&](char letter) { return chosen.contains(letter) ? chosen[letter] : 1; };
                return value(of('p'), of('q'), of('r'), of('e'), of('f'));
            };
            const std::function<void(std::size_t)> choose = [&](std::size_t i) {
                if (i == letters.size())
                    return void(expected.try_emplace(static_cast<int>(std::lround(valueNow())), chosen));
                const bool isPrime = letters[i] >= 'p';
                for (int x = 1; chosen[letters[i]] = x, valueNow() < bound + 0.5; ++x) {
                    const auto isTaken = [&](char letter) { return chosen[letter] == x; };
                    if (!isPrime || (totient(x) == x - 1 && numbers % x != 0 &&
                                     std::ranges::none_of(letters.substr(0, i), isTaken)))
                        choose(i + 1);
                }
                chosen.erase(letters[i]);
            };
            choose(0);
            std::vector<int> members;
            for (const auto& [n, values] : expected) {
                members.push_back(n);
                for (const auto& [letter, least] : values)
                    QCOMPARE(family.valueOf(letter, n).value_or(0), least);
            }
            QVERIFY(members.size() > 5);
            QVERIFY2(parseModuli(family.text()) == members, text);
            const int before = members[members.size() / 2];
            QCOMPARE(family.membersAfter(before, 1).front(), members[members.size() / 2 + 1]);
            QVERIFY(!family.valueOf(letters[0], 1));
        }
        QCOMPARE(parseModuli("p").back(), 1999);
        QCOMPARE(parseModuli("2e3"), std::vector{2000});
        QCOMPARE(RangeFamily::read("p up to 1e9", 1'000'000'000)->membersAfter(999'999'900, 9),
                 (std::vector{999'999'929, 999'999'937}));
    }

    void refusesWhatIsNoFamily() {
        const std::vector<std::pair<const char*, const char*>> cases{
            {"8*x", "[x] 'x' is not expected"},
            {"2^k", "[k]"},
            {"2^p", "[p]"},
            {"4e", "[e]"},
            {"0*p", "[0*p]"},
            {"1^e", "[1^e]"},
            {"p^0", "[p^0]"},
            {"p*p", "[p] the prime p stands twice"},
            {"4*p, 8*p", "[,]"},
            {"p+1", "[+1]"},
            {"p up to", "[] a number is missing"},
            {"p up to 1e6", "[1e6] n = 1e6 is over the limit of 100000"},
            {"4096*p", "[4096*p] no n up to 2000"},
            {"p^99999999999999999999", "[p^99999999999999999999] no n"},
            {"8 up to 20", "[8 up to 20] 'up to' follows a product with letters"},
        };
        for (const auto& [text, start] : cases)
            QVERIFY2(test::mistakeIn(text, parseModuli).startsWith(start),
                     qPrintable(test::mistakeIn(text, parseModuli)));
        QVERIFY(test::mistakeIn("8*x", parseModuli).contains("p, q, r for primes and e, f for exponents"));
        const auto mistakeOf = [](const char* claim) {
            return test::mistakeIn(claim,
                                   [](const std::string& text) { claimOver(groupSchema(), "8*p", text); });
        };
        QVERIFY(mistakeOf("factorisation = \"2^2*p\"").contains("a family"));
        QVERIFY(mistakeOf("total = n(n-1)").contains("n*("));
        QVERIFY(mistakeOf("total = p(p-1)").contains("p*("));
        QVERIFY(mistakeOf("count(order) = 1").contains("is not a condition"));
        QVERIFY(mistakeOf("count(order = 2, 3, 4) = 1").contains("needs brackets"));
        QVERIFY(mistakeOf("count(total = 1) = 1").startsWith("[total] unknown column"));
        QCOMPARE(claimOver(groupSchema(), "8*p", "count(order=2,4) = 1").claim.notes().size(), 1U);
    }

    void lettersAreColumnsOfEveryTable() {
        QCOMPARE(csvOf("2*p up to 6", "p, order", morphismSchema()), "3,1 3,2 3,3 3,3");
        QCOMPARE(csvOf("p^e up to 4", "n, p, e", classSchema()), "2,2,1 3,3,1 3,3,1 4,2,2 4,2,2");
        QCOMPARE(csvOf("2*p up to 6", "n, p", mapSchema()).split(' ').first(), "6,3");
        QCOMPARE(csvOf("2^e up to 8", "n = [1..2e+1]"), "true true false");
        QCOMPARE(csvOf("3^e up to 27", "max_complexity = 2e-1"), "true true true");
        QCOMPARE(csvOf("3^e up to 27", "n = 2e+1"), "true false false");
        Inquiry graphs{dessinCountSchema()};
        graphs.setFirstRange("2^e up to 8");
        graphs.setRange("3*p up to 15");
        QCOMPARE(graphs.command(), R"(skew dessins "2^e up to 8" "3*p up to 15" --counts)");
        graphs.filter = Expression::condition(graphs.subject, "m = 2^e and n = 3*p and e > 1");
        QCOMPARE(answer(catalogue_, graphs).count, 4);

        Inquiry inquiry = claimOver(groupSchema(), "pq", "total < 9");
        QCOMPARE(inquiry.command(), R"(skew conjecture "p*q up to 2000" "total < 9" --of groups)");
        QCOMPARE(inquiry.words(), "groups with n = p*q up to 2000");
        const std::vector<Part> parts = answer(catalogue_, inquiry).trial.counterexample->parts;
        QCOMPARE(parts.back().text + cellText(parts.back().value), "q7"); // Z_14 has 12
        inquiry.setRange("1-5");
        QVERIFY(inquiry.subject->find("p") == nullptr && !inquiry.family);
    }

    void aLongFamilyGoesOnPastItsListedMembers() {
        const Inquiry inquiry = claimOver(groupSchema(), "p up to 1e9", "p > 999980 implies total < 10^6");
        QVERIFY(inquiry.hasUnlistedModuli && inquiry.moduli.back() < 900'000);
        const Answer whole = answer(catalogue_, inquiry);
        QCOMPARE(summaryOf(whole.trial), "78499 2 999983 1000003"); // there are 78498 primes below 10^6
        const Answer soFar{.reached = inquiry.moduli.size(),
                           .trial = {.cases = 78497, .premises = 0, .heldUpTo = 999'979},
                           .lastStep = 999'979};
        QCOMPARE(summaryOf(answer(catalogue_, inquiry, {}, {}, soFar).trial), summaryOf(whole.trial));
    }

    void aLongIntervalIsTakenInParts() {
        const Inquiry inquiry = claimOver(groupSchema(), "1-200000", "total < 10^12", "n mod 5000 = 1");
        QCOMPARE(summaryOf(answer(catalogue_, inquiry).trial), "40 -1 200000 ");
        QCOMPARE(collect(catalogue_, searchOf(catalogue_, inquiry)).size(), 40);
    }

    void countsAsOneByOne() {
        for (const char* condition : {"proper and order = 4", "commutator_order = 3", "derived.order = 2",
                                      "h > n/2", "derived.order = 2 or image(2) = 2"}) {
            QStringList expected;
            const Expression test = Expression::condition(morphismSchema(), condition);
            for (int n = 1; n <= 40; ++n) {
                int passed = 0;
                forEachRow(catalogue_, {morphismSource({n})}, [&](Row& row) {
                    passed += test.holds(row) ? 1 : 0;
                    return true;
                });
                expected << QString::number(passed);
            }
            QCOMPARE(csvOf("1-40", std::string("count(") + condition + ')'), expected.join(' '));
            QCOMPARE(csvOf("2-41", std::string("count(") + condition + ", n-1)"), expected.join(' '));
        }
        for (const char* claim : {"sum(i = 1..n, count(order = i)) = total", "count(true, 2n) = total(2n)",
                                  "count(order = p, 6) = if(p = 3, 2, 0)",
                                  "count(any_prime(s | order, s = p)) = count(p | order)"}) {
            QCOMPARE(summaryOf(answer(catalogue_, claimOver(groupSchema(), "2^e*p up to 60", claim)).trial),
                     "18 -1 58 ");
        }
        QCOMPARE(csvOf("9,18", "total(n/2), count(proper, n/2), classes(0), factorisation(n+6)"),
                 ",,,3*5 10,4,,2^3*3");
        QCOMPARE(Expression::parse(groupSchema(), "count(proper h=1, n/2) + total(2n)").reading(),
                 "count(proper and (h = 1), n/2) + total(2*n)");
        QCOMPARE(csvOf("16*3*5*7*11*13*17", "count(proper and order = 4)"),
                 "256"); // 2^(i+2) for i = 6 odd primes
        QVERIFY_THROWS_EXCEPTION(Error, csvOf("2", "total(2^40)"));
    }

    void skippingGroupsChangesNoVerdict() {
        for (const auto& [subject, rest] :
             {std::pair(groupSchema(), "total < 100"), std::pair(morphismSchema(), "h < 40"),
              std::pair(morphismSchema(), "h < n")}) {
            for (const char* where :
                 {"", "n > 20 and n != 92", subject->hasClasses ? "proper" : "total > 9"}) {
                const Inquiry inquiry =
                    claimOver(subject, "1-140", std::string("is_prime(n/4) implies ") + rest, where);
                const Source plain = findSubject(subject->name).source(inquiry.moduli);
                QCOMPARE(summaryOf(answer(catalogue_, inquiry).trial),
                         summaryOf(testClaim(catalogue_, plain, inquiry.claim, inquiry.filter)));
            }
        }
    }

    /// Each is tried on the start of its range. A small change to its left side must break it.
    void theExamplesHoldAndTheirMutantsFail() {
        for (const ExampleClaim& example : exampleClaims()) {
            const auto trialOf = [&](const QString& claim) {
                const SharedSchema subject = findSubject(example.subject).schema;
                return answer(catalogue_,
                              [&] {
                                  Inquiry inquiry = claimOver(subject, example.range, claim.toStdString());
                                  inquiry.moduli.resize(std::min<std::size_t>(inquiry.moduli.size(), 250));
                                  inquiry.hasUnlistedModuli = false;
                                  return inquiry;
                              }())
                    .trial;
            };
            const QString claim = QString::fromUtf8(example.claim);
            const Trial trial = trialOf(claim);
            QVERIFY2(!trial.isVacuous() && trial.counterexample.has_value() != example.holds,
                     qPrintable(claim));
            QString mutant = claim;
            mutant.replace("total =", "total + 1 =")
                .replace("count(", "1 + count(")
                .replace("order divides", "2*order divides");
            QVERIFY2(trialOf(mutant).counterexample, qPrintable(mutant));
        }
    }
};

SKEW_TEST(FamilyTest)
#include "family_test.moc"
