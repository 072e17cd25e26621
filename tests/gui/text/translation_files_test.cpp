// What a translator must leave as it is. `translations/update --check` sees that nothing is missing.
#include "shell/language.hpp"
#include "support/suite.hpp"

#include <QRegularExpression>
#include <QTest>
#include <QXmlStreamReader>

namespace skew::test {

class TranslationFilesTest : public QObject {
    Q_OBJECT

    /// Each finished translation, or plural form of one, after its source.
    static QList<std::pair<QString, QString>> textsOf(const QString& code) {
        QXmlStreamReader xml(readFile(dataPath("../../translations/skew_" + code + ".ts")));
        QList<std::pair<QString, QString>> texts;
        QString source;
        bool plural = false;
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (xml.name() == u"message")
                plural = xml.attributes().hasAttribute("numerus");
            else if (xml.name() == u"source")
                source = xml.readElementText();
            else if (xml.attributes().value("type") == u"unfinished")
                xml.skipCurrentElement();
            else if (xml.name() == (plural ? u"numerusform" : u"translation"))
                texts.emplace_back(source, xml.readElementText());
        }
        if (xml.hasError())
            throw std::runtime_error(xml.errorString().toStdString());
        return texts;
    }

    static QStringList sortedMatches(const QRegularExpression& pattern, const QString& text) {
        QStringList parts;
        for (const QRegularExpressionMatch& match : pattern.globalMatch(text))
            parts << match.captured();
        parts.sort();
        return parts;
    }

private slots:
    void translationsKeep_data() {
        QTest::addColumn<QString>("pattern");
        QTest::newRow("placeholders") << R"(%L?[1-9n])";
        QTest::newRow("tags and link targets") << R"(</?[a-z][^<>]*>)";
        QTest::newRow("a mnemonic") << R"(&(?!\w+;))";
        QTest::newRow("file patterns") << R"(\*\.[\w%]+|;;)";
        QTest::newRow("filter terms") << R"(\b[a-z_]{4,}(=|>=|&gt;=)\d+)";
        QTest::newRow("labels") << R"(\d+\.\d+\.[a-z]+\d*)";
        QTest::newRow("shortcuts") << R"(^Ctrl\+\S+$)";
        QTest::newRow("groups and powers") << R"(Z_[\w%(]|\^[\w%(]|ℤ[₀-₉]*|⟨[^⟩]*⟩)";
    }

    void translationsKeep() {
        QFETCH(const QString, pattern);
        const QRegularExpression kept(pattern);
        qsizetype seen = 0;
        for (const auto& [code, name] : gui::translatedLanguages()) {
            for (const auto& [source, translation] : textsOf(code)) {
                const QStringList parts = sortedMatches(kept, source);
                QVERIFY2(!translation.isEmpty() && sortedMatches(kept, translation) == parts,
                         qUtf8Printable(code + ": " + source + " → " + translation));
                seen += parts.size();
            }
        }
        QVERIFY(seen > 0);
    }
};

SKEW_TEST(TranslationFilesTest)

} // namespace skew::test

#include "translation_files_test.moc"
