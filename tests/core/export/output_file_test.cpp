#include "support/suite.hpp"

#include <skew/error.hpp>
#include <skew/output_file.hpp>

#include <QTemporaryDir>
#include <QTest>

class OutputFileTest : public QObject {
    Q_OBJECT

    using Path = std::filesystem::path;

    std::optional<QTemporaryDir> folder_;

    Path at(const char* name) { return Path(folder_->path().toStdString()) / name; }
    QByteArray contents(const char* name) { return skew::test::readFile(folder_->filePath(name)); }
    QStringList entries() { return QDir(folder_->path()).entryList(QDir::Files | QDir::Hidden); }

    static void save(const Path& path, std::string_view bytes) {
        skew::OutputFile file(path);
        file.write(bytes);
        file.commit();
    }

private slots:
    void init() { folder_.emplace(); }

    void replacesOnlyOnCommit() {
        save(at("a"), "old");
        {
            skew::OutputFile abandoned(at("a"));
            abandoned.write("half");
            QCOMPARE(contents("a"), "old");
        }
        QCOMPARE(contents("a"), "old");
        QCOMPARE(entries(), QStringList{"a"});
        save(at("a"), "new");
        QCOMPARE(contents("a"), "new");
        QCOMPARE(entries(), QStringList{"a"});
    }

    void aLargeFileIsSyncedWhileItIsWritten() {
        constexpr int blocks = 20;
        constexpr int blockSize = 1 << 20;
        QByteArray expected;
        for (const bool commits : {false, true}) {
            QCOMPARE(entries(), QStringList{});
            skew::OutputFile file(at("a"));
            for (int i = 0; i < blocks; ++i) {
                const std::string block(blockSize, static_cast<char>('a' + i));
                file.write(block);
                expected += commits ? block.c_str() : "";
            }
            if (commits)
                file.commit();
        }
        QVERIFY(contents("a") == expected);
    }

    void keepsPermissionsAndLinks() {
        using std::filesystem::perms;
        std::filesystem::create_symlink("target", at("link"));
        save(at("link"), "first");
        const perms mode = perms::owner_read | perms::owner_write | perms::group_read;
        std::filesystem::permissions(at("target"), mode);
        save(at("link"), "second");
        QVERIFY(std::filesystem::is_symlink(at("link")));
        QCOMPARE(contents("target"), "second");
        QCOMPARE(std::filesystem::status(at("target")).permissions(), mode);
    }

    void failsBeforeAnyWork() {
        std::filesystem::create_symlink("loop", at("loop"));
        for (const Path& path : {at("missing/a"), at(""), at("new/"), at("loop"), Path()})
            QVERIFY_THROWS_EXCEPTION(skew::Error, skew::OutputFile{path});
        QCOMPARE(entries(), QStringList{});
    }
};

SKEW_TEST(OutputFileTest)
#include "output_file_test.moc"
