#include "construct/construct_text.hpp"

#include "look/appearance.hpp"
#include "text/text.hpp"

namespace skew::gui {

QString ConstructText::html(const TripleOutcome& outcome, const Appearance& look) {
    if (outcome.error)
        return "<p>" + mathText(*outcome.error) + "</p>";
    if (!outcome.construction) {
        return tr("<p>Type the label of α, such as 9.6.b2, or fill in the triple of the current morphism.</p>"
                  "<p>Each condition of the paper's construction is then tested here.</p>");
    }
    const Construction& result = *outcome.construction;
    return "<p>" + answer(outcome, look) + "</p>" + table(tr("Conditions"), result.conditions, look) +
           table(tr("Premises"), result.premises, look) + "<p>" + mathText(result.explanation) + ' ' +
           tr("The numbering is that of Bachratý and Hagara, arXiv:2506.11626.") + "</p>";
}

QString ConstructText::answer(const TripleOutcome& outcome, const Appearance& look) {
    const Construction& result = *outcome.construction;
    if (result.morphism) {
        const QString name =
            outcome.label ? tr("φ is %1.").arg(labelLink(*outcome.label)) : tr("Its label is not known yet.");
        return verdictText(tr("A skew morphism."), look.successColour()) + ' ' + name + "<br>" +
               outcome.cycles;
    }
    for (const Condition& condition : result.conditions) {
        if (condition.failure && !condition.x)
            return verdictText(tr("No skew morphism has this triple."), look.errorColour());
        if (condition.failure) {
            return verdictText(tr("No: %1 fails at x = %2.")
                                   .arg(QString::fromStdString(std::string(condition.name)))
                                   .arg(*condition.x),
                               look.errorColour());
        }
    }
    return verdictText(tr("No: a premise fails."), look.errorColour());
}

QString ConstructText::table(const QString& heading, const std::vector<Condition>& steps,
                             const Appearance& look) {
    if (steps.empty())
        return {};
    QString rows;
    for (const Condition& step : steps) {
        QString text = mathText(step.statement);
        if (step.failure) {
            const QString reason = mathText(*step.failure);
            text += QStringLiteral("<br><span style='color:%1'>%2</span>")
                        .arg(look.errorColour().name(),
                             step.x ? tr("x = %1: %2").arg(*step.x).arg(reason) : reason);
        }
        const QString mark = step.failure ? verdictText(QStringLiteral("✗"), look.errorColour())
                                          : verdictText(QStringLiteral("✓"), look.successColour());
        const QString name = QString::fromStdString(std::string(step.name));
        rows += QStringLiteral("<tr><td style='white-space:pre'>%1 <b>%2</b></td><td>%3</td></tr>")
                    .arg(mark, name.isEmpty() ? name : name + ' ', text);
    }
    return QStringLiteral(
               "<p style='margin-bottom:2px'><b>%1</b></p><table cellspacing='0' cellpadding='1'>%2</table>")
        .arg(heading, rows);
}

} // namespace skew::gui
