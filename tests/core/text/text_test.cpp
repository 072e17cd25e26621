#include "core/input/results.hpp"
#include "support/suite.hpp"
#include "text/reading.hpp"
#include "text/unicode.hpp"

#include <skew/filter.hpp>
#include <skew/range.hpp>
#include <skew/typed_label.hpp>

#include <QTest>

using namespace skew;

class PlainTextTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithQtOnEveryCharacter() {
        for (char32_t c = 1; c <= 0x10FFFF; c += c < 0x10000 ? 1 : 257) {
            if (QChar::isSurrogate(c))
                continue;
            std::string text;
            unicode::append(text, c);
            QVERIFY(c == 0xFEFF || text == QString::fromUcs4(&c, 1).toStdString());
            QVERIFY(unicode::firstCodePoint(text).value == c);
            QCOMPARE(unicode::firstCodePoint(text).size, text.size());
            QCOMPARE(unicode::isSpace(c), QChar::isSpace(c));
        }
    }

    void refusesWhatIsNotUtf8() {
        for (const char* bytes : {"\x80", "\xC0\xA0", "\xE0\x80\xA0", "\xED\xA0\x80", "\xE2\x80", "a\xFF"})
            QVERIFY(!unicode::isUtf8(bytes));
        QCOMPARE(reading::trimmed(" \xA0 "), std::string_view("\xA0"));
    }

    void labelsTakePrimesAndPunctuation() {
        Catalogue catalogue;
        const std::vector<std::pair<std::string, std::vector<std::string>>> cases{
            {"18.9.b2",
             {"18.9.b_2", "$18.9.b_{2}$", "18.9.b₂", "'18.9.b2',", "(18.9.b2).", "１８．９．ｂ２"}},
            {"9.6.b2", {"18.9.b1'", "18.9.b1′", "18.9.b1’.", "'18.9.b1''", "\"18.9.b'\"", "18.9.b1^\\prime"}},
            {"3.2.a1", {"9.6.b1''", "9.6.b1″", "9.6.b1^{\\prime\\prime}"}},
            {"1.1.a1", {"9.6.b1‴′′′"}}};
        for (const auto& [label, texts] : cases) {
            for (const std::string& text : texts)
                QCOMPARE(resolveLabel(text, catalogue).label.text(), label);
        }
        for (const char* text :
             {"18.9.b1\"", "18.9.b1₂", "18.9.b 2", "18.9.b_", "18.9.b1'2", "18.9.b1^{}", "18.9.b99'"})
            QVERIFY_THROWS_EXCEPTION(Error, resolveLabel(text, catalogue));
        QVERIFY_THROWS_EXCEPTION(Error, parseLabel("18.9.b1'"));
    }

    void aClassWithAPrimeIsAClass() {
        Catalogue catalogue;
        for (int n = 1; n <= 64; ++n) {
            for (const Morphism& phi : test::everyMorphism(catalogue, n)) {
                const ParsedLabel derived =
                    resolveLabel(catalogue.classOf(phi).label.text() + '\'', catalogue);
                QVERIFY(derived.isClass &&
                        derived.label.classLabel == catalogue.classOf(phi.derived()).label);
            }
        }
    }

    void everyReaderTakesEverySpace() {
        Catalogue catalogue;
        for (char32_t c = 1; c < 0x10000; ++c) {
            if (!unicode::isSpace(c) && !unicode::isInvisible(c))
                continue;
            const auto spaced = [c](std::string_view pattern) {
                std::string text;
                for (const char letter : pattern)
                    unicode::append(text, letter == ' ' ? c : static_cast<char32_t>(letter));
                return text;
            };
            QCOMPARE(parseLabel(spaced(" 18.9.b2 ")).label.text(), std::string("18.9.b2"));
            QCOMPARE(parseModuli(spaced(" 2 - 3 , 5 ")), (std::vector{2, 3, 5}));
            QCOMPARE(Filter::parse(spaced(" order = 9 kind=proper ")).orders(18), std::vector{9});
            QCOMPARE(test::resultsOf(catalogue, spaced(" (1, 3, 5) "), {.n = 6}), QStringList{"6.3.a1"});
        }
    }
};

SKEW_TEST(PlainTextTest)
#include "text_test.moc"
