#include "compare/comparison.hpp"

#include "look/flat_style.hpp"
#include "table/table_kind.hpp"
#include "text/text.hpp"

#include <skew/internal/formulas.hpp>
#include <skew/listings.hpp>

#include <QPalette>

#include <algorithm>

namespace skew::gui {

Comparison::Comparison(const Entry& phi, const Entry& psi, Catalogue& catalogue, const Control& control)
    : equivalence_(findEquivalence(phi.morphism, psi.morphism, control)) {
    Fields fields = morphismSchema()->listedFields();
    std::erase_if(fields, [](const Field& field) {
        return field.name == "label" || field.name == "presentation" ||
               (!isScalar(field.type) && field.type != Type::CycleType);
    });
    invariants_.resize(fields.size());
    Row row(catalogue, control.silent());
    for (const std::size_t side : {0U, 1U}) {
        row.moveTo((side == 0 ? phi : psi).label);
        chains_.at(side) = row.cursor().chain();
        for (std::size_t i = 0; i < fields.size(); ++i) {
            const Cell cell = fields[i].value(row);
            const auto* label = std::get_if<Label>(&cell);
            invariants_[i].name = translated(fields[i].heading);
            invariants_[i].values.at(side) =
                label != nullptr              ? labelLink(*label)
                : fields[i].name == "formula" ? QString::fromStdString(formulaText(
                                                    ClosedForm(row.cursor().morphism()), Dialect::RichText))
                                              : displayText(fields[i], row).toHtmlEscaped();
        }
    }
}

QString Comparison::relation() const {
    if (!equivalence_)
        return tr("They lie in different <a href='term:class'>classes</a>.");
    return tr("They share a <a href='term:class'>class</a>: %1, with %2.")
        .arg("ψ(x)&nbsp;=&nbsp;u⁻¹·φ<sup>e</sup>(ux)",
             QStringLiteral("<b>(u,&nbsp;e)&nbsp;=&nbsp;(%1,&nbsp;%2)</b>")
                 .arg(equivalence_->u)
                 .arg(equivalence_->e));
}

QString Comparison::meeting() const {
    const auto& [first, second] = chains_;
    const auto common = std::ranges::find_first_of(first, second);
    if (common == first.end()) {
        return tr("Their <a href='term:chain'>chains</a> never meet: they end at %1 and %2.")
            .arg(labelLink(first.back()), labelLink(second.back()));
    }
    const auto derivative = [&](const QString& name, const std::vector<Label>& chain) {
        return derivedName(name, static_cast<int>(std::ranges::find(chain, *common) - chain.begin()));
    };
    return tr("Their <a href='term:chain'>chains</a> meet at %1.")
        .arg(derivative("φ", first) + "&nbsp;=&nbsp;" + derivative("ψ", second) + "&nbsp;=&nbsp;" +
             labelLink(*common));
}

QString Comparison::html(const QPalette& palette) const {
    if (chains_[0] == chains_[1])
        return "<p>" + tr("ψ is pinned. Now choose φ: click another row, or go to any label.") + "</p>";
    const QString quiet =
        "<span style='color:" + palette.color(QPalette::PlaceholderText).name() + "'>%1</span>";
    const QString tint =
        blend(palette.color(QPalette::Base), palette.color(QPalette::Highlight), 0.1F).name();
    const auto tableRow = [](const QString& colour, const QString& name, const QString& left,
                             const QString& right) {
        return QStringLiteral("<tr %1><td width=30%>%2</td><td width=35%>%3</td><td width=35%>%4</td></tr>")
            .arg(colour, name, left, right);
    };
    QString rows = tableRow({}, "<b>" + tr("Differences") + "</b>", "<b>φ</b>", "<b>ψ</b>");
    const auto unbroken = [](QString text) {
        return QString(text.replace(u' ', QChar::Nbsp).replace(u'-', u'‑'));
    };
    QStringList shared;
    for (const auto& [name, values] : invariants_) {
        const auto orDash = [](const QString& value) {
            return value.isEmpty() ? QStringLiteral("–") : value;
        };
        if (values[0] != values[1])
            rows += tableRow("bgcolor=" + tint, quiet.arg(name), orDash(values[0]), orDash(values[1]));
        else if (!values[0].isEmpty())
            shared << quiet.arg(unbroken(name)) + "&nbsp;" +
                          (values[0].contains(u'<') ? values[0] : unbroken(values[0]));
    }
    return "<style>a { text-decoration:none } p { margin:8px 0; line-height:115% }</style><p>" + relation() +
           "<br>" + meeting() + "</p><table width=100% cellspacing=0 cellpadding=2>" + rows + "</table>" +
           (shared.isEmpty() ? QString()
                             : QString("<p><b>" + tr("In common") + "</b>&nbsp;&nbsp;&nbsp; " +
                                       shared.join("&nbsp;&nbsp;&nbsp; ") + "</p>"));
}

} // namespace skew::gui
