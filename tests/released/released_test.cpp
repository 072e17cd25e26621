// What the releases printed is still printed. See README.md.
#include "cli/program.hpp"
#include "support/suite.hpp"

#include <skew/listings.hpp>

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

namespace skew::test {

class ReleasedTest : public QObject {
    Q_OBJECT

    /// Of a LaTeX table, only what its cells say is kept.
    static QStringList linesOf(const QByteArray& bytes) {
        static const QRegularExpression layout(
            R"((?s:% Needs .*?\\endfoot\n)|\\endgroup\n|\\rightskip.*?\\relax |\\allowbreak |\$(?=.*\\\\\n))");
        // The first line keeps a byte order mark from being dropped.
        return QString::fromUtf8("\n" + bytes).remove('\r').remove(layout).split('\n').sliced(1);
    }

    static QStringList recorded(const QString& name) {
        return linesOf(readFile(dataPath("../released/" + name)));
    }

    /// The first line that is missing, or that is new where none may be. Empty if there is none.
    static QString difference(const QStringList& found, const QStringList& wanted, bool mayGrow) {
        qsizetype at = 0;
        for (const QString& line : wanted) {
            const qsizetype next = found.indexOf(line, at);
            if (next < 0 || (next > at && !mayGrow))
                return "expected: " + line + "\n   found: " + found.value(at, "the end");
            at = next + 1;
        }
        return at == found.size() || mayGrow ? QString() : "not expected: " + found[at];
    }

private slots:
    void aProgramPrintsTheSame_data() {
        QTest::addColumn<QString>("place");
        QTest::addColumn<QString>("program");
        QTest::newRow("release 1.0") << "" << SKEW_RELEASED_USER;
        QTest::newRow("second release") << "second/" << SKEW_SECOND_USER;
    }

    void aProgramPrintsTheSame() {
        QFETCH(const QString, place);
        QFETCH(const QString, program);
        const QTemporaryDir folder;
        const Outcome run = runProgram(program, {folder.path()});
        QVERIFY2(run.code == 0, run.err);
        const QString fault = difference(linesOf(run.out), recorded(place + "program.txt"), false);
        QVERIFY2(fault.isEmpty(), qUtf8Printable(fault));
    }

    void commandsPrintTheSame_data() { aProgramPrintsTheSame_data(); }

    void commandsPrintTheSame() {
        QFETCH(const QString, place);
        const QTemporaryDir folder;
        QVERIFY(QDir::setCurrent(folder.path()));
        const QStringList lines = recorded(place + "commands.txt");
        QStringList faults;
        int commands = 0;
        for (qsizetype first = 0, last = 0; first < lines.size() - 1; first = last + 1, ++commands) {
            for (last = first; !lines.at(last).startsWith("[exit ");)
                ++last;
            const Outcome run = runSkew(QProcess::splitCommand(lines[first]).sliced(2));
            const QByteArray ending = "[exit " + QByteArray::number(run.code) + ']';
            const QString fault = difference(linesOf(run.out + ending), lines.sliced(first + 1, last - first),
                                             lines[first].startsWith('+'));
            if (!fault.isEmpty())
                faults << lines[first] + '\n' + fault + '\n' + run.err;
        }
        QDir::setCurrent(QDir::tempPath());
        QVERIFY2(faults.isEmpty(), qUtf8Printable(faults.join('\n')));
        QVERIFY(commands > 20);
    }

    void expressionsKeepTheirValues() {
        Catalogue catalogue;
        const QStringList lines = recorded("expressions.txt");
        QVERIFY(lines.size() > 900);
        for (const QString& line : lines.first(lines.size() - 1)) {
            const Expression typed =
                Expression::parse(morphismSchema(), line.section('\t', 0, 0).toStdString());
            for (const Expression& expression :
                 {typed, Expression::parse(morphismSchema(), typed.reading())}) {
                QStringList values;
                forEachRow(catalogue, Search{morphismSource({6, 8, 9})}, [&](Row& row) {
                    values << QString::fromStdString(cellText(expression.type(), expression.value(row)));
                    return true;
                });
                QVERIFY2(values.join(',').replace("true", "T").replace("false", "F") == line.section('\t', 1),
                         expression.text().c_str());
            }
        }
    }
};

SKEW_TEST(ReleasedTest)

} // namespace skew::test

#include "released_test.moc"
