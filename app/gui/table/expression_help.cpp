// The reference of the language of expressions, which F1 opens in a box.
#include "state/filter_state.hpp"
#include "table/filter_box.hpp"
#include "table/table_kind.hpp"
#include "text/text.hpp"
#include "widgets/controls.hpp"
#include "widgets/text_pane.hpp"

#include <QCoreApplication>

namespace skew::gui {
namespace {

struct ExpressionHelp {
    Q_DECLARE_TR_FUNCTIONS(ExpressionHelp)
};

QString codeText(std::string_view text) {
    return "<code>" + QString::fromUtf8(text.data(), std::ssize(text)).toHtmlEscaped() + "</code>";
}

QString typingLink(const char* scheme, std::string_view text) {
    const QByteArray target = QByteArray(text.data(), std::ssize(text)).toHex();
    return commandLink(scheme + QString::fromLatin1(target), codeText(text));
}

QString referenceText(const FilterState& state) {
    const auto row = [](const QString& left, const QString& right) {
        return QString("<tr><td width=36%>" + left + "</td><td>" + right + "</td></tr>");
    };
    QString page = "<p>" + ExpressionHelp::tr("Click an example to try it, or a name to type it.") +
                   "</p><table width=100% cellspacing=0 cellpadding=4>";
    for (const auto& [forms, meaning, example] : expressionForms()) {
        const bool fits =
            !example.empty() && state.accepts(QString::fromUtf8(example.data(), std::ssize(example)));
        page += row(codeText(forms),
                    mathText(meaning) + (fits ? "<br>" + typingLink("try:", example) : QString()));
    }
    page +=
        "</table><h3>" + ExpressionHelp::tr("Names") + "</h3><table width=100% cellspacing=0 cellpadding=4>";
    for (const Field& field : state.schema()->fields)
        if (isScalar(field.type))
            page += row(typingLink("type:", field.name), mathText(field.description));
    for (const RowFunction& function : state.schema()->functions)
        page +=
            row(typingLink("type:", function.name + '(') + codeText("x)"), mathText(function.description));
    return page + "</table>";
}

} // namespace

void explainLanguage(FilterBox& box) {
    for (QDialog* earlier : box.window()->findChildren<QDialog*>("expressionHelp"))
        earlier->close();
    auto* text =
        new TextPane(box.session(), ExpressionHelp::tr("Expressions"), 14, [&box](const QString& link) {
            const QString words = QString::fromUtf8(QByteArray::fromHex(link.section(u':', 1).toLatin1()));
            link.startsWith(u"try:") ? box.state().setText(words) : box.insert(words);
        });
    text->setPage(referenceText(box.state()));
    QDialog* dialog = named(dialogOf(&box, text->accessibleName(), {text}), "expressionHelp");
    resizeWithinScreen(*dialog, {box.fontMetrics().averageCharWidth() * 92, box.fontMetrics().height() * 36});
    dialog->show();
}

} // namespace skew::gui
