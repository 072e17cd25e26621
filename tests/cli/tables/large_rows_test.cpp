// Listings of groups past the limit of labels.
#include "cli/program.hpp"
#include "support/suite.hpp"

#include <QTest>

using namespace skew::test;

class LargeRowsTest : public QObject {
    Q_OBJECT

private slots:
    void namesFollowLabels() {
        const Outcome outcome =
            runSkew({"list", "7,999999937", "--where", "order=2", "--columns", "label,class,h"});
        QCOMPARE(outcome.out, "label,class,h\n7.2.a1,7.2.a,6\nS999999937.999999936.1,,999999936\n");
        QCOMPARE(outcome.err, "");
    }

    void longWorkIsAnnounced() {
        const Outcome outcome = runSkew({"conjecture", "1e9", "image(1) = 1"});
        QVERIFY(outcome.err.startsWith("skew: warning: this may go through 10^16 morphisms"));
        QVERIFY(outcome.out.startsWith("S1000000000.500000001.1 is the least counterexample"));
        QCOMPARE(outcome.code, 1);
    }

    void longListsAreRefusedBeforeAnyRow() {
        for (const char* columns : {"label,images", "cycles as c"}) {
            const Outcome outcome = runSkew({"list", "243,100001", "--columns", columns});
            QVERIFY(outcome.code == 2 && outcome.err.contains("a list of 100001 numbers is over the limit"));
            QCOMPARE(outcome.out, "");
        }
        QCOMPARE(runSkew({"list", "2,100001", "--columns", "cycles", "--where", "n < 3"}).code, 0);
    }

    void whatNeedsClassesIsRefused() {
        for (const char* command :
             {"list 100001 --classes", "list 100001 --one-of-each-class", "roots S100001.1.1 --classes",
              "verify 100001", "evidence shapes 100001"}) {
            const Outcome outcome = runSkew(QString(command).split(' '));
            QVERIFY2(outcome.code == 2 && outcome.err.contains("limit of 100000\n"), command);
            QCOMPARE(outcome.out, "");
        }
    }
};

SKEW_TEST(LargeRowsTest)
#include "large_rows_test.moc"
