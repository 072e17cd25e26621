#include "cli/census/stores.hpp"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>

namespace skew::test {

class VerifyTest : public QObject {
    Q_OBJECT
private slots:
    void reportsCases() {
        const Outcome run = runSkew({"verify", "1-50"});
        QCOMPARE(run.code, 0);
        const QString text = QString::fromUtf8(run.out).simplified();
        QVERIFY2(text.contains("holds 3 cases Complexities for n = p² (Proposition 6.1)"), run.out);
        QVERIFY(text.contains("untried 0 cases The example for n = 147"));
        QVERIFY(text.contains("Observed, but not proved holds"));
        QVERIFY(text.contains("0 fail, 1 untried"));
        QVERIFY(runSkew({"verify", "9", "--explain"}).out.contains("are exactly 0, 1 and 3"));
    }

    void failsOnADamagedStore() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("odd.db");
        storeWithoutLastClass(path, 21);
        const Outcome run = runSkew({"verify", "1-30", "--db", path});
        QCOMPARE(run.code, 1);
        QVERIFY2(run.out.contains("FAILS") && run.out.contains("n = 21: there are 12 morphisms, not 24"),
                 run.out);

        const Outcome json = runSkew({"verify", "1-30", "--db", path, "--format", "json"});
        QCOMPARE(json.code, 1);
        QStringList failing;
        for (const auto& row : QJsonDocument::fromJson(json.out).array()) {
            if (row.toObject()["result"] == "fails")
                failing << row.toObject()["check"].toString();
        }
        QCOMPARE(failing, QStringList({"every-order", "prime-order-count", "no-proper", "two-primes-count",
                                       "closed-form"}));
    }

    void evidence() {
        const Outcome run = runSkew({"evidence", "complexity", "25-28"});
        QCOMPARE(run.out, "n,factorisation,shape,max_complexity\n"
                          "25,5^2,p^2*m,3\n26,2*13,2*m,2\n28,2^2*7,2^2*m,2\n");
        QVERIFY(run.err.contains("3 of 4"));
        const Outcome unknown = runSkew({"evidence", "primes", "1-9"});
        QCOMPARE(unknown.code, 2);
        QVERIFY(unknown.err.contains("underived"));
    }
};

SKEW_TEST(VerifyTest)

} // namespace skew::test

#include "verify_test.moc"
