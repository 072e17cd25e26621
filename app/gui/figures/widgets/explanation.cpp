#include "figures/widgets/explanation.hpp"

#include "figures/layout/rebuild.hpp"
#include "text/glossary.hpp"
#include "text/text.hpp"

#include <QCoreApplication>

#include <algorithm>
#include <functional>

namespace skew::gui {

namespace {

class Explanation {
    Q_DECLARE_TR_FUNCTIONS(Explanation)

public:
    Explanation(const ReductionStep& step, const Theme& theme)
        : step_(step), theme_(theme), phi_(step.phi), reduction_(phi_.reduction()), m_(phi_.autoOrder()),
          columns_(phi_.n() < 100    ? 9
                   : phi_.n() < 1000 ? 7
                                     : 5) {}

    QString text() {
        if (step_.toBeta) {
            explainBeta();
            explainRebuilding();
            explainPowers();
        } else {
            explainAlpha();
            explainPowers();
            explainRebuilding();
        }
        return html_;
    }

private:
    struct Row {
        QString heading;
        std::function<int(int)> value;
        bool holdsElements = false; ///< of φ's own group
    };

    static QString name(const std::optional<Label>& label) {
        return label ? labelLink(*label) : QStringLiteral("…");
    }
    static QString raised(const QString& base, const QString& exponent) {
        return base + "<sup>" + exponent + "</sup>";
    }

    void heading(const QString& text) { html_ += "<p style='margin:9px 0 0 0'><b>" + text + "</b></p>"; }
    void paragraph(const QString& text) { html_ += "<p style='margin:3px 0 3px 0'>" + text + "</p>"; }

    /// The first of `count` columns, numbered from 0. The last row is the result. Each number is a link to
    /// an element of φ's group: itself if it is one, and otherwise the `element` that its column is about.
    void table(
        const QString& variable, int count, std::vector<Row> rows,
        const std::function<int(int)>& element = [](int x) { return x; }) {
        rows.insert(rows.begin(), {variable, [](int i) { return i; }});
        html_ += QStringLiteral("<table cellspacing='0' cellpadding='2' >");
        for (const Row& row : rows) {
            const QColor fill = &row == &rows.back()    ? theme_.tint(theme_.accent, 0.16)
                                : &row == &rows.front() ? theme_.tint(theme_.ink, 0.07)
                                                        : theme_.paper;
            html_ += QStringLiteral("<tr bgcolor='%1'><td><nobr>%2&nbsp;</nobr></td>")
                         .arg(fill.name(), row.heading);
            for (int i = 0; i < std::min(count, columns_); ++i)
                html_ +=
                    QStringLiteral(
                        "<td align='right' valign='bottom'><a href='element:%1' style='text-decoration:none; "
                        "color:%2'>&nbsp;%3&nbsp;</a></td>")
                        .arg((row.holdsElements ? row.value(i) : element(i)) % phi_.n())
                        .arg(theme_.ink.name())
                        .arg(row.value(i));
            html_ += count > columns_ ? "<td valign='bottom'>…</td></tr>" : "</tr>";
        }
        html_ += "</table>";
    }

    void explainAlpha() {
        heading(tr("From φ = %1 to α = φ′ = %2").arg(name(step_.label), name(step_.alphaLabel)));
        paragraph(tr("φ has order %1, so its %2 α acts on %3. Walk along the orbit of 1 and add up the "
                     "values of π, "
                     "modulo %1: the first a of them add up to α(a).")
                      .arg(phi_.order())
                      .arg(Glossary::link("derived", tr("derived morphism")), groupName(phi_.order())));
        const std::vector<int> orbit = phi_.orbit();
        table("a", phi_.order(),
              {{"φ<sup>a</sup>(1)", [&](int a) { return orbit[a]; }},
               {"π(φ<sup>a</sup>(1))", [&](int a) { return phi_.powerAt(orbit[a]); }},
               {"α(a)", [&](int a) { return reduction_.alpha(a); }}},
              [&](int a) { return orbit[a]; });
    }

    void explainPowers() {
        const int d = phi_.kernelIndex();
        heading(tr("α holds the power function: π(x) = α<sup>x</sup>(1)"));
        if (d == 1) {
            paragraph(tr("α is an identity, so π(x) = 1 for every x: φ is an %1. The chain ends here, and "
                         "the order "
                         "%2 of φ is the %3 m of every morphism before it.")
                          .arg(Glossary::link("kind", tr("automorphism")))
                          .arg(m_)
                          .arg(Glossary::link("auto_order", tr("auto-order"))));
            return;
        }
        paragraph(
            tr("Apply α to 1 again and again. It is back at 1 after %1 steps, so π has period %1 and the %2 "
               "of φ is ⟨%1⟩.")
                .arg(d)
                .arg(Glossary::link("kernel", tr("kernel"))));
        const std::vector<int> powers = reduction_.alpha.orbit();
        table("x", d + 1, {{"π(x) = α<sup>x</sup>(1)", [&](int x) { return powers[x % d]; }}});
    }

    void explainBeta() {
        heading(tr("From φ = %1 to β = %2").arg(name(step_.label), name(step_.betaLabel)));
        const Morphism& beta = *reduction_.beta;
        const QString m = QString::number(m_);
        const QString complexity = Glossary::link("complexity", tr("complexity"));
        const QString autoOrder = Glossary::link("auto_order", tr("auto-order"));
        const Row image{"φ(x)", [&](int x) { return phi_(x); }, true};
        if (phi_.complexity() % 2 == 1) {
            paragraph(
                tr("The %1 of φ is %2, which is odd, and its %3 is m = %4. Then φ<sup>%4</sup> is a skew "
                   "morphism of %5 too, of the smaller order %6. That is β.")
                    .arg(complexity, QString::number(phi_.complexity()), autoOrder, m, groupName(beta.n()),
                         QString::number(beta.order())));
            table("x", beta.n(),
                  {image, {"β(x) = " + raised("φ", m) + "(x)", [&](int x) { return beta(x); }, true}});
            return;
        }
        paragraph(
            tr("The %1 of φ is %2, which is even, and its %3 is m = %4. Then φ preserves the subgroup ⟨%4⟩, "
               "a "
               "copy of %5. β is what φ does there.")
                .arg(complexity, QString::number(phi_.complexity()), autoOrder, m, groupName(beta.n())));
        table("x", beta.n(),
              {{QStringLiteral("φ(%1x)").arg(m), [&](int x) { return phi_(m_ * x); }, true},
               {QStringLiteral("β(x) = φ(%1x)/%1").arg(m), [&](int x) { return beta(x); }}},
              [&](int x) { return m_ * x; });
    }

    void explainRebuilding() {
        const int h = reduction_.h;
        if (!reduction_.beta) {
            heading(tr("h alone rebuilds φ"));
            paragraph(tr("An automorphism needs no β. With h = φ(1) = %1, it is φ(x) = %1x modulo %2.")
                          .arg(h)
                          .arg(phi_.n()));
            return;
        }
        heading(tr("h = %1, α = %2 and β = %3 rebuild φ")
                    .arg(h)
                    .arg(name(step_.alphaLabel), name(step_.betaLabel)));
        const Rebuild steps = rebuild(phi_.n(), reduction_, columns_);
        const Row power{"π(x) = α<sup>x</sup>(1)", [&](int x) { return steps.images[x].exponent; }};
        const auto term = [&](int x) { return steps.images[x].term; };
        const Row total{"φ(x + 1)", [&](int x) { return steps.images[x].total; }, true};
        const int d = phi_.kernelIndex();
        if (phi_.complexity() % 2 == 1) {
            paragraph(tr("By the definition, φ(x + 1) = φ(x) + φ<sup>π(x)</sup>(1) modulo %1. Each π(x) has "
                         "the form "
                         "1 + %2j, so the last term is β<sup>j</sup>(h).")
                          .arg(phi_.n())
                          .arg(m_));
            table("x", d,
                  {power,
                   {QStringLiteral("j = (π(x) − 1)/%1").arg(m_),
                    [&](int x) { return (power.value(x) - 1) / m_; }},
                   {raised("β", "j") + QStringLiteral("(%1)").arg(h), term, true},
                   total});
        } else {
            const int f = (h - 1) / m_;
            paragraph(tr("First the orbit of 1. Write h = 1 + %1f, so f = %2. Then φ<sup>e+1</sup>(1) = "
                         "φ<sup>e</sup>(1) + %1·β<sup>α(e)</sup>(f) modulo %3.")
                          .arg(m_)
                          .arg(f)
                          .arg(phi_.n()));
            table("e", phi_.order(),
                  {{"α(e)", [&](int e) { return steps.orbit[e].exponent; }},
                   {raised("β", "α(e)") + QStringLiteral("(%1)").arg(f),
                    [&](int e) { return steps.orbit[e].term; }},
                   {"φ<sup>e+1</sup>(1)", [&](int e) { return steps.orbit[e].total; }, true}},
                  [&](int e) { return e == 0 ? 1 : steps.orbit[e - 1].total; });
            paragraph(tr("By the definition, φ(x + 1) = φ(x) + φ<sup>π(x)</sup>(1), and the last term is in "
                         "that orbit."));
            table("x", d, {power, {"φ<sup>π(x)</sup>(1)", term, true}, total});
        }
        paragraph(tr("From x = %1 on the terms repeat, so φ(x + %1) = φ(x) + %2 gives all the rest.")
                      .arg(d)
                      .arg(phi_(d)));
    }

    const ReductionStep& step_;
    const Theme& theme_;
    const Morphism& phi_;
    Reduction reduction_;
    int m_;
    int columns_;
    QString html_;
};

} // namespace

QString explain(const ReductionStep& step, const Theme& theme) {
    return Explanation(step, theme).text();
}

} // namespace skew::gui
