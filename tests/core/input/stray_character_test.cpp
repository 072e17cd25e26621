// One character is put into a valid text. The reader must refuse it, or give the answer that the new text
// means. What it means is worked out here from its digits and brackets alone, without the reader.
#include "core/input/results.hpp"
#include "support/suite.hpp"

#include <skew/notation.hpp>

#include <QRegularExpression>
#include <QTest>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>
#include <set>
#include <utility>

namespace skew::test {
namespace {

enum class Form { Cycles, Images, Pairs, Formula, Label };

std::vector<int> numbersIn(const QString& text) {
    static const QRegularExpression number(R"(-?\d+(\.0+)?([eE]\d+)?)");
    std::vector<int> numbers;
    for (const QRegularExpressionMatch& match : number.globalMatch(text))
        numbers.push_back(static_cast<int>(std::clamp(match.captured().toDouble(), -1e9, 1e9)));
    return numbers;
}

/// A sum of products of powers, without brackets, at x and modulo n.
int valueOfFormula(const QString& formula, int x, int n) {
    static const QRegularExpression part(R"([-+^²x]|\d+(\.0+)?([eE]\d+)?)");
    std::int64_t total = 0;
    std::int64_t term = 1;
    std::optional<std::int64_t> factor; // the last one, which an exponent may follow
    bool isExponent = false;
    for (const QRegularExpressionMatch& match : part.globalMatch(formula + '+')) {
        const QString word = match.captured();
        const std::int64_t value = word == "x" ? x : word == "²" ? 2 : std::llround(word.toDouble());
        if (word == "+" || word == "-") {
            total += factor ? term * *factor : 0;
            term = word == "-" ? -1 : 1;
            factor.reset();
        } else if (word == "^") {
            isExponent = true;
        } else if (std::exchange(isExponent, false) || word == "²") {
            const std::int64_t base = std::exchange(factor.value(), 1);
            for (std::int64_t i = 0; i < value; ++i)
                factor = *factor * base % n;
        } else {
            term *= std::exchange(factor, value).value_or(1);
        }
    }
    return static_cast<int>((total % n + n) % n);
}

/// The text without what docs/input.md lists as markup that can hide digits, and with plain signs.
QString undressed(QString text) {
    static const QRegularExpression comment("[#%][^\n]*");
    return text.remove(QChar(0x200B))
        .remove(QChar(0xAD))
        .remove(comment)
        .replace("−", "-")
        .replace("′", "'")
        .replace("’", "'");
}

} // namespace

class StrayCharacterTest : public QObject {
    Q_OBJECT
private slots:
    void isNeverSkippedInSilence() {
        QString strays = "\t\n\u00A0\u200B\u00AD′’″−×·²⁻₂φ→…";
        for (char c = ' '; c <= '~'; ++c)
            strays += QChar::fromLatin1(c);
        std::mt19937 random(13);
        int refused = 0;
        int same = 0;
        int other = 0;
        for (const int n : {6, 9, 12, 18, 25}) {
            const std::vector<Morphism> all = everyMorphism(catalogue_, n);
            for (int round = 0; round < 2000; ++round) {
                const auto form = static_cast<Form>(round % 5);
                const Morphism& phi = all[1 + random() % (all.size() - 1)];
                if (form == Form::Formula && phi.isProper())
                    continue;
                const QString label = QString::fromStdString(catalogue_.label(phi).text());
                QString text = written(phi, form, random() % 2 == 0);
                const QChar stray = strays[static_cast<int>(random() % strays.size())];
                const auto place = static_cast<int>(random() % (text.size() + 1));
                text.insert(place, stray);

                const QStringList results = resultsOf(catalogue_, text.toStdString(), {.defaultN = n});
                const QByteArray context = (text + "\n→ " + results.join('\n')).toUtf8();
                if (!results.filter(QRegularExpression(R"(^\d+:\d+ )")).empty()) {
                    // No fragment has a verdict, unless the stray is a separator.
                    QVERIFY2(results.size() == 1 || QString(";,\n").contains(stray) ||
                                 results.contains(label),
                             context);
                    ++refused;
                    continue;
                }
                // A separator may make two permutations of one.
                if (results.size() > 1) {
                    QVERIFY2(QString(";,\n").contains(stray), context);
                    continue;
                }
                const QString answer = results[0].section(" [", 0, 0);
                QVERIFY2(answer == meaning(undressed(text), form, n), context);
                if (answer != label) {
                    ++other;
                    continue;
                }
                // Nothing changed: the stray must be markup, or part of the notation.
                static const QString harmless = " \t\n\u00A0\u200B\u00AD$\"`#%,;.*0";
                const bool inContext =
                    (place == 0 && QString("'’′>c").contains(stray)) ||
                    (place > 0 && QString("~'’′").contains(stray) &&
                     (stray == '~' || place + 1 < text.size())) ||
                    (form == Form::Label && stray == '_') ||
                    (stray == '\\' && text.mid(place + 1).contains(QRegularExpression(R"(^[ ,;()\[\]])"))) ||
                    (form == Form::Pairs && QString("|-").contains(stray)) ||
                    (form == Form::Formula && QString("|-·×").contains(stray)) ||
                    (form == Form::Cycles && QString("·×").contains(stray)) || stray.isDigit() ||
                    stray == '-' || stray == u'−';
                QVERIFY2(harmless.contains(stray) || inContext, context);
                ++same;
            }
        }
        QVERIFY(refused > 2500 && same > 250 && other > 25);
    }

private:
    QString written(const Morphism& phi, Form form, bool variant) {
        QStringList pairs;
        for (int x = 0; x < phi.n(); ++x)
            pairs << QString(variant ? "%1↦%2" : "%1 -> %2").arg(x).arg(phi(x));
        switch (form) {
        case Form::Cycles:
            return QString::fromStdString(morphismText(phi, Notation::Cycles))
                .replace(',', variant ? ' ' : ',');
        case Form::Images: {
            QString list = QString::fromStdString(morphismText(phi, Notation::Images));
            return variant ? list : list.mid(1, list.size() - 2).replace(',', ' ');
        }
        case Form::Pairs:
            return pairs.join(", ");
        case Form::Formula:
            return QString("x ↦ %1x").arg(phi(1));
        case Form::Label:
            break;
        }
        return QString::fromStdString(catalogue_.label(phi).text());
    }

    QString meaning(const QString& text, Form form, int n) {
        if (form == Form::Label && text.contains('.')) {
            const auto parts =
                QRegularExpression(R"(('?).*?(\d+\.\d+\.[a-zA-Z]+)_?([\d₂]*)(['″]*))").match(text);
            Morphism phi =
                catalogue_.morphism(parseLabel((parts.captured(2) + parts.captured(3)).toStdString()).label);
            for (qsizetype primes = parts.captured(4).replace("″", "''").size(); primes > 0; --primes)
                phi = phi.derived();
            return QString::fromStdString(catalogue_.label(phi).text());
        }
        std::vector<int> numbers = numbersIn(QString(text).replace("->", ">"));
        std::vector<int> images(n);
        std::iota(images.begin(), images.end(), 0);
        const auto residue = [](int x, std::size_t size) {
            return (x % static_cast<int>(size) + static_cast<int>(size)) % static_cast<int>(size);
        };
        if (form == Form::Cycles) {
            for (const QString& part : text.split(')')) {
                const std::vector<int> cycle = numbersIn(part);
                for (std::size_t i = 0; i < cycle.size(); ++i)
                    images[residue(cycle[i], n)] = residue(cycle[(i + 1) % cycle.size()], n);
            }
        } else if (form == Form::Formula) {
            for (int& x : images)
                x = valueOfFormula(text.section("↦", 1), x, n);
        } else if (form == Form::Images || numbers.size() == 1) {
            // Without a 0 the list starts at the image of 1.
            if (std::ranges::count(numbers, 0) == 0) {
                std::erase(numbers, std::ssize(numbers) == std::ranges::max(numbers) &&
                                            numbers.back() == std::ssize(numbers)
                                        ? numbers.back()
                                        : 0);
                numbers.insert(numbers.begin(), 0);
            }
            images = numbers;
            for (int& x : images)
                x = residue(x, numbers.size());
        } else {
            images.resize(numbers.size() / 2);
            for (std::size_t i = 0; i + 1 < numbers.size(); i += 2)
                images[residue(numbers[i], images.size())] = residue(numbers[i + 1], images.size());
        }
        if (std::set(images.begin(), images.end()).size() != images.size())
            return "no permutation";
        const Verdict verdict = testDefinition(images);
        const auto* phi = std::get_if<Morphism>(&verdict);
        return phi != nullptr ? QString::fromStdString(catalogue_.label(*phi).text()) : "not skew";
    }

    Catalogue catalogue_;
};

SKEW_TEST(StrayCharacterTest)

} // namespace skew::test

#include "stray_character_test.moc"
