#include "figures/widgets/explanation.hpp"

#include "text/glossary.hpp"
#include "text/text.hpp"

#include <skew/internal/closed_form.hpp>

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
          columns_(phi_.n() < 100         ? 9
                   : phi_.n() < 1000      ? 7
                   : phi_.n() < 1'000'000 ? 5
                                          : 3) {}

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
    /// j ↦ φ^j(x), at no cost however long the orbit is.
    static std::function<int(int)> orbitOf(const Morphism& phi, int x) {
        return [form = ClosedForm(phi), x](int j) { return form.image(x, j); };
    }

    /// i ↦ start + factor·(term(0) + … + term(i)) modulo n.
    [[nodiscard]] std::function<int(int)> sumsOf(const std::function<int(int)>& term, int start = 0,
                                                 int factor = 1) const {
        return [=, n = phi_.n()](int last) {
            std::int64_t total = start;
            for (int i = 0; i <= last; ++i)
                total += std::int64_t{factor} * term(i);
            return static_cast<int>(total % n);
        };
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
        const auto orbit = orbitOf(phi_, 1);
        table("a", phi_.order(),
              {{"φ<sup>a</sup>(1)", orbit},
               {"π(φ<sup>a</sup>(1))", [&](int a) { return phi_.powerAt(orbit(a)); }},
               {"α(a)", [&](int a) { return reduction_.alpha(a); }}},
              orbit);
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
        table("x", d + 1, {{"π(x) = α<sup>x</sup>(1)", orbitOf(reduction_.alpha, 1)}});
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

    /// As in the proofs of Theorems 4.3 and 4.4. The sums are really added up, not looked up in φ.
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
        const Row power{"π(x) = α<sup>x</sup>(1)", orbitOf(reduction_.alpha, 1)};
        const int d = phi_.kernelIndex();
        if (phi_.complexity() % 2 == 1) {
            paragraph(tr("By the definition, φ(x + 1) = φ(x) + φ<sup>π(x)</sup>(1) modulo %1. Each π(x) has "
                         "the form "
                         "1 + %2j, so the last term is β<sup>j</sup>(h).")
                          .arg(phi_.n())
                          .arg(m_));
            const auto j = [&](int x) { return (power.value(x) - 1) / m_; };
            const auto term = [&, turn = orbitOf(*reduction_.beta, h)](int x) { return turn(j(x)); };
            table("x", d,
                  {power,
                   {QStringLiteral("j = (π(x) − 1)/%1").arg(m_), j},
                   {raised("β", "j") + QStringLiteral("(%1)").arg(h), term, true},
                   {"φ(x + 1)", sumsOf(term), true}});
        } else {
            const int f = (h - 1) / m_;
            paragraph(tr("First the orbit of 1. Write h = 1 + %1f, so f = %2. Then φ<sup>e+1</sup>(1) = "
                         "φ<sup>e</sup>(1) + %1·β<sup>α(e)</sup>(f) modulo %3.")
                          .arg(m_)
                          .arg(f)
                          .arg(phi_.n()));
            const auto step = [&, turn = orbitOf(*reduction_.beta, f)](int e) {
                return turn(reduction_.alpha(e));
            };
            const auto orbit = orbitOf(phi_, 1);
            table("e", phi_.order(),
                  {{"α(e)", reduction_.alpha},
                   {raised("β", "α(e)") + QStringLiteral("(%1)").arg(f), step},
                   {"φ<sup>e+1</sup>(1)", sumsOf(step, 1, m_), true}},
                  orbit);
            paragraph(tr("By the definition, φ(x + 1) = φ(x) + φ<sup>π(x)</sup>(1), and the last term is in "
                         "that orbit."));
            const auto term = [&](int x) { return orbit(power.value(x)); };
            table("x", d, {power, {"φ<sup>π(x)</sup>(1)", term, true}, {"φ(x + 1)", sumsOf(term), true}});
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
