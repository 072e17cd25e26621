// How the program meets its surroundings: pipes, signals, full disks and limits.
#include "cli/program.hpp"
#include "support/suite.hpp"

#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include <csignal>

using namespace skew::test;

class ProcessTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;
    QString old_;

    bool oldFileIsAloneAndWhole() {
        return readFile(old_) == "old\n" &&
               QDir(folder_->path()).entryList(QDir::Files | QDir::Hidden).size() == 1;
    }

    /// Starts a script that ends in `exec skew …`, and waits until the program is at work.
    bool startsWork(QProcess& process, const QString& script) {
        process.start("bash", {"-c", script, skewPath(), old_});
        return !process.waitForFinished(isUnderWine() ? 3000 : 700) && process.processId() > 0;
    }

    static bool send(const QProcess& process, int signal) {
        return ::kill(static_cast<pid_t>(process.processId()), signal) == 0;
    }

private slots:
    void init() {
        folder_.emplace();
        old_ = folder_->filePath("old.csv");
        writeFile(old_, "old\n");
    }

    void endsQuietlyOnAClosedPipe() {
        const Outcome outcome = runShell(R"(set -o pipefail; "$0" list 1458 | head -n 1)");
        QVERIFY(outcome.out.startsWith("label,"));
        QCOMPARE(outcome.err, "");
        QCOMPARE(outcome.code, 0);
    }

    void readsARangeFromAFile() {
        const QString file = folder_->filePath("range.txt");
        writeFile(file, "2\r\n100\n\n5-6,\n2^3\n");
        const Outcome outcome = runSkew({"count", "@" + file, "--columns", "n"});
        QCOMPARE(outcome.out, "n\n2\n5\n6\n8\n100\n");
        QCOMPARE(outcome.err, "");

        // UTF-16, as Windows PowerShell writes it, with a bare CR between the lines.
        writeFile(file, QByteArray::fromHex("fffe 3200 0d00 3500"));
        QCOMPARE(runSkew({"count", "@" + file, "--columns", "n"}).out, "n\n2\n5\n");

        const Outcome missing = runSkew({"count", "@" + file + ".lost"});
        QCOMPARE(missing.code, 2);
        QVERIFY2(missing.err.contains("cannot read") && missing.err.contains("range.txt.lost"), missing.err);
    }

    void reportsAFailedWrite() {
        const Outcome missing = runSkew({"count", "6", "-o", folder_->filePath("missing/a.csv")});
        QCOMPARE(missing.code, 2);
        QVERIFY(missing.err.contains("missing/a.csv': No such file or directory"));

        // A limit on the size of files fails a write halfway, as a full disk does.
        const Outcome limited = runShell(limitFileSize(64) + R"("$0" list 243 -o "$1")", {old_});
        QCOMPARE(limited.code, 2);
        QVERIFY2(limited.err.contains(isUnderWine() ? "cannot write" : "File too large"), limited.err);
        QVERIFY(oldFileIsAloneAndWhole());

        const Outcome full = runShell(R"("$0" count 6 >/dev/full)");
        QCOMPARE(full.code, 2);
        QVERIFY(full.err.contains("No space left"));
    }

    void takesNamesWithAccents() {
        const QString folder = folder_->filePath("Bachratý 群 𝔖");
        QVERIFY(QDir().mkdir(folder));
        const QString table = folder + "/štúdia φ.csv";
        const QString store = folder + "/sčítanie ü.db";
        QVERIFY(runSkew({"census", "1-6", "--db", store}).out.startsWith(store.toUtf8()));
        for (const char* n : {"5", "6"})
            QCOMPARE(runSkew({"list", n, "--db", store, "-o", table}).code, 0);
        QCOMPARE(readFile(table), runSkew({"list", "6"}).out);
        QVERIFY(runSkew({"check", "--file", table}).out.contains("6.3.a2"));
        QVERIFY(runSkew({"check", "--file", table + "ď"}).err.contains(table.toUtf8() + "ď"));
        QVERIFY(runSkew({"list", "6", "-o", table + "ď/a"}).err.contains(table.toUtf8() + "ď/a"));
        QVERIFY(runSkew({"merge", "--db", store + "ň", store}).out.contains("6 n added"));
        QCOMPARE(runSkew({"count", "6", "--db", store, "-o", store}).code, 2);
        QCOMPARE(QDir(folder).entryList(QDir::Files | QDir::Hidden),
                 QStringList({"sčítanie ü.db", "sčítanie ü.dbň", "štúdia φ.csv"}));
    }

    void leavesLineEndsAlone() {
        const Outcome mistake = runSkew({"count", "x"});
        QVERIFY(mistake.err.endsWith('\n'));
        QVERIFY(!(mistake.err + runSkew({"--help"}).out + runSkew({"show", "6.3.a1"}).out).contains('\r'));
        // In UTF-16 the first letter has the byte that ends a text file on Windows.
        const QByteArray input("\xFF\xFE#\0\x1A\x01\r\0\n\0(\0)\0", 14);
        QVERIFY(runSkew({"check", "-n", "6"}, input).out.startsWith("6.1.a1"));
    }

    void speaksUnicodeOnAWindowsConsole() {
        if (!isUnderWine())
            QSKIP("only Windows treats a console differently from a file");
        // script(1) gives Wine a terminal, of which it makes a console. That terminal keeps Ctrl+Z to
        // itself, so Ctrl+D ends the input.
        const Outcome shown = runShell(R"(script -qec "'$0' show 6.3.a1" /dev/null)");
        QVERIFY2(shown.out.contains("φ") && shown.out.contains("↦"), shown.out);
        const Outcome typed = runShell(R"(
            { until grep -qs Enter "$1.log"; do sleep 0.1; done; sleep 0.5; printf '（1,3,5）\r\004\r'
              until [ -e "$1.done" ]; do sleep 0.1; done; } |
            { timeout 60 script -qefc "'$0' check -n 6 -o '$1'" "$1.log"; touch "$1.done"; })",
                                       {old_});
        QVERIFY2(readFile(old_).contains("\n6.3.a1,skew,"), typed.out);
    }

    void sparesAFileThatAWindowsProgramHolds() {
        if (!isUnderWine())
            QSKIP("only Windows lets a program hold a file");
        const Outcome outcome = runShell(
            R"(cd "$(dirname "$1")/."; WINEPATH=$(dirname "$0") wine cmd /c "skew.exe count 6 -o old.csv <old.csv")",
            {old_});
        QVERIFY2(outcome.err.contains("open in another program"), outcome.err);
        QVERIFY(oldFileIsAloneAndWhole());
    }

    void sharesAStreamWithOtherWriters() {
        if (isUnderWine())
            QSKIP("Windows has no names for open streams");
        const QByteArray table = runSkew({"count", "6"}).out;
        for (const char* name : {"/dev/stderr", "/dev/fd/2", "/dev/./fd/2"}) {
            const Outcome outcome = runShell(
                R"({ echo before >&2; "$0" count 6 -o "$2" && echo after >&2; } 2>"$1")", {old_, name});
            QCOMPARE(outcome.code, 0);
            QCOMPARE(readFile(old_), "before\n" + table + "after\n");
        }
        writeFile(old_, "old\n");
        QCOMPARE(runShell(R"("$0" count 6 -o /dev/stdin <"$1")", {old_}).code, 2);
        QVERIFY(oldFileIsAloneAndWhole());
    }

    void writesIntoOpenStreamsAndPipes() {
        if (isUnderWine()) {
            QCOMPARE(runShell(R"(cd "$(dirname "$1")/."; "$0" count 6 -o NUL)", {old_}).code, 0);
            QVERIFY(oldFileIsAloneAndWhole());
            return;
        }
        const QByteArray table = runSkew({"count", "6"}).out;
        QCOMPARE(runShell(R"("$0" count 6 -o /dev/fd/3 3>>"$1")", {old_}).code, 0);
        QCOMPARE(readFile(old_), "old\n" + table);
        QCOMPARE(runShell(R"(mkfifo "$1"; cat "$1" & "$0" count 6 -o "$1"; wait)", {old_ + ".fifo"}).out,
                 table);
    }

    void stopsOnCtrlC() {
        QStringList scripts{R"(exec "$0" count 'p up to 1e9' -o "$1")"};
#ifndef __SANITIZE_THREAD__ // it holds a signal back until the write returns
        // This one is stuck in a write, since nothing reads its output.
        scripts << R"(mkfifo "$1.fifo"; exec 3<>"$1.fifo"; rm "$1.fifo"; exec "$0" list 729 >&3)";
#endif
        for (const QString& script : scripts) {
            QProcess process;
            QVERIFY(startsWork(process, script) && send(process, SIGINT));
            QVERIFY(process.waitForFinished(10'000));
            QVERIFY(wasEndedBy(process, SIGINT));
            QCOMPARE(process.readAllStandardError(), "");
            QVERIFY(oldFileIsAloneAndWhole());
        }
    }

    void keepsIgnoringCtrlC() {
        if (isUnderWine())
            QSKIP("Wine does not pass an ignored signal on");
        QProcess process;
        QVERIFY(startsWork(process, R"(trap '' INT; exec "$0" count 'p up to 1e9' --threads 1 -o "$1")"));
        QVERIFY(send(process, SIGINT) && !process.waitForFinished(500));
        QVERIFY(send(process, SIGTERM) && process.waitForFinished(10'000));
        QVERIFY(wasEndedBy(process, SIGTERM));
    }

    void leavesNothingBehindWhenKilled() {
        if (!QFile::exists("/proc/self"))
            QSKIP("only Linux and Windows have files that vanish with their process");
        QProcess process;
        QVERIFY(startsWork(process, R"(exec "$0" count 'p up to 1e9' --threads 1 -o "$1")"));
        QVERIFY(send(process, SIGKILL) && process.waitForFinished());
        QVERIFY(QTest::qWaitFor([&] { return oldFileIsAloneAndWhole(); }));
    }

    void reportsALackOfMemory() {
        if (isUnderWine())
            QSKIP("Wine needs unlimited address space");
#if defined(SKEW_SANITIZED)
        QSKIP("sanitizers need unlimited address space");
#elif !defined(__linux__)
        QSKIP("only Linux enforces a limit on the address space");
#endif
        // The limit is a little above what loading takes, which depends on the system's libraries.
        const Outcome outcome = runShell(R"(
            for limit in $(seq 12000 4000 200000); do
                (ulimit -v $limit; "$0" --version) >/dev/null 2>&1 && break
            done
            ulimit -v $((limit + 8000)); "$0" list 55440 --classes -o "$1")",
                                         {old_});
        QCOMPARE(outcome.code, 2);
        QVERIFY2(outcome.err.contains("out of memory"), outcome.err);
        QVERIFY(oldFileIsAloneAndWhole());
    }

    void warnsOfCellsThatSpreadsheetsCut() {
        const Outcome outcome = runSkew({"list", "7001", "--limit", "2", "--columns", "images", "-o", old_});
        QCOMPARE(outcome.code, 0);
        QCOMPARE(outcome.err.count("32,767"), 1);
    }
};

SKEW_TEST(ProcessTest)
#include "process_test.moc"
