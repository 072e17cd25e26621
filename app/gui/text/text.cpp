#include "text/text.hpp"

#include "text/in_english.hpp"

#include <skew/internal/inquiry.hpp>
#include <skew/range.hpp>
#include <skew/typeset.hpp>

#include <QColor>
#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>

#include <new>

namespace skew::gui {
namespace {

QString goLink(const QString& target, const QString& text) {
    return commandLink("go:" + target, legible(text));
}

} // namespace

QString translated(const Message& message) {
    return QString::fromStdString(message.text(
        [](const char* pattern) { return QCoreApplication::translate("core", pattern).toStdString(); }));
}

QString describe(const std::exception& failure) {
    if (const auto* error = dynamic_cast<const Error*>(&failure))
        return translated(error->message());
    if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr)
        return QCoreApplication::translate("Text", "There is not enough memory for this.");
    return QString::fromUtf8(failure.what());
}

QString capitalised(QString message) {
    static const QRegularExpression word(QStringLiteral(R"(^(a|\p{Latin}{2,})\s)"));
    if (word.match(message).hasMatch())
        message[0] = message[0].toUpper();
    return message;
}

QString labelText(const Label& label) {
    return QString::fromStdString(label.text());
}

QString labelText(const ClassLabel& label) {
    return QString::fromStdString(label.text());
}

QString groupName(int n) {
    return QString::fromStdString("ℤ" + subscript(n));
}

QString shortRangeText(std::span<const int> moduli) {
    QStringList parts = QString::fromStdString(rangeText(moduli)).replace(u'-', u'–').split(u',');
    if (parts.size() > 6)
        parts = parts.first(4) << QStringLiteral("…") << parts.last();
    return parts.join(", ");
}

QString shortRangeText(const Inquiry& inquiry, int bound) {
    if (!inquiry.family)
        return shortRangeText(inquiry.moduli);
    return QCoreApplication::translate("Text", "%1 up to %2", "a family of n, such as 8*p, and its bound")
        .arg(QString::fromStdString(inquiry.family->product()),
             countText(bound > 0 ? bound : inquiry.family->bound()));
}

QString legible(QString text) {
    static const QRegularExpression letters(QStringLiteral(R"((?<=\d\.)[a-z]*l[a-z]*)"));
    for (const QRegularExpressionMatch& match : letters.globalMatch(text))
        text.replace(match.capturedStart(), match.capturedLength(), match.captured().replace(u'l', u'ℓ'));
    return text;
}

QString derivedName(const QString& base, int steps) {
    return steps >= 0 && steps <= 3
               ? QString(base + QStringList{"", "′", "″", "‴"}.at(steps))
               : QString(powerText(base + (steps < 0 ? "⁽⁻" : "⁽"), std::abs(steps)) + u'⁾');
}

QString powerText(const QString& base, int exponent) {
    return base + QString::fromStdString(superscript(exponent));
}

QString cosetText(int element, int generator) {
    return (element == 0 ? QString() : QStringLiteral("%1 + ").arg(element)) +
           QStringLiteral("⟨%1⟩").arg(generator);
}

QString mathText(const Message& message) {
    return QString::fromStdString(typeset(translated(message).toStdString(), Markup::RichText));
}

QString verdictText(const QString& html, const QColor& colour) {
    return QStringLiteral("<b style='color:%1'>%2</b>").arg(colour.name(), html);
}

QString countText(std::int64_t count) {
    QLocale locale = InEnglish::isActive() ? QLocale(QLocale::English) : QLocale();
    locale.setNumberOptions(QLocale::DefaultNumberOptions); // the C locale omits the separators
    return locale.toString(static_cast<qlonglong>(count));
}

int pluralOf(std::int64_t count) {
    constexpr int million = 1'000'000;
    return static_cast<int>(count < million ? count : million + count % million);
}

QString cycleTypeText(std::span<const CycleCount> cycleType) {
    QStringList parts;
    for (const auto& [length, count] : cycleType)
        parts << powerText(QString::number(length), count);
    return parts.join(u' ');
}

int characterAtByte(const QString& text, std::size_t offset) {
    return static_cast<int>(QString::fromUtf8(text.toUtf8().left(static_cast<qsizetype>(offset))).size());
}

QString kindText(Kind kind) {
    if (kind == Kind::Automorphism)
        return QCoreApplication::translate("Text", "automorphism");
    if (kind == Kind::CosetPreserving)
        return QCoreApplication::translate("Text", "coset-preserving");
    return QCoreApplication::translate("Text", "non-preserving");
}

QString kindMark(Kind kind) {
    return QChar(u"○◐●"[static_cast<int>(kind)]);
}

QString labelLink(const Label& label) {
    return goLink(labelText(label), labelText(label));
}

QString labelLink(const ClassLabel& label) {
    return goLink(labelText(label), labelText(label));
}

QString commandLink(const QString& target, const QString& text) {
    return QStringLiteral("<a href=\"%1\" style=\"text-decoration:none\">%2</a>").arg(target, text);
}

QString groupLink(int n) {
    return goLink(QString::number(n), groupName(n));
}

} // namespace skew::gui
