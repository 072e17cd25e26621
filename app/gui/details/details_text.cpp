#include "details/details_text.hpp"

#include "look/flat_style.hpp"
#include "text/glossary.hpp"
#include "text/text.hpp"
#include "widgets/text_pane.hpp"

#include <skew/arithmetic.hpp>
#include <skew/internal/formulas.hpp>

#include <QGuiApplication>
#include <QPalette>

namespace skew::gui {
namespace {

constexpr auto quiet = TextPane::quiet;

QString linkTo(const Relative& relative) {
    return relative.label ? labelLink(*relative.label) : QStringLiteral("…");
}

/// Phrases that each stay on one line, with room between them.
QString spaced(QStringList phrases) {
    for (QString& phrase : phrases) {
        bool inTag = false;
        for (QChar& character : phrase) {
            inTag = character == u'<' || (inTag && character != u'>');
            if (character == u' ' && !inTag)
                character = QChar::Nbsp;
        }
    }
    return phrases.join("&nbsp;&nbsp; ");
}

/// The same for relatives. Only a large group has more than 128 divisors, and so many links are slow to set.
QString spacedRelatives(const QStringList& phrases) {
    constexpr int most = 128;
    return spaced(phrases.mid(0, most)) +
           (phrases.size() > most ? u' ' + DetailsText::tr("… %1 in all").arg(countText(phrases.size()))
                                  : QString());
}

/// "π(0, …, 5) = ".
QString valuesAt(const char* function, int first, int last) {
    QString domain = QString::number(first);
    if (last > first)
        domain += (last == first + 1 ? ", " : ", …, ") + QString::number(last);
    return QStringLiteral("%1(%2) = ").arg(function, domain);
}

} // namespace

DetailsText::DetailsText(const Facts& facts, Session& session, Length length)
    : facts_(facts), phi_(facts.morphism), session_(session), length_(length) {}

QString DetailsText::html() const {
    QString rows;
    const auto row = [&](const QString& name, const QString& value) {
        rows += TextPane::factRow(name, value);
    };
    row(term("formula", tr("Formula")), formula());
    row(term("factors", tr("Factors")), factors());
    row(term("group", tr("Group")), group());
    row(quiet(tr("Invariants")), invariants());
    rows += "<tr><td colspan=2 style='padding:6px 2px'>" + ways() + "</td></tr>";
    if (length_ == Length::Folded)
        return TextPane::factSheet(heading(), rows);
    const int d = phi_.kernelIndex();
    row(term("reduction", tr("Reduction")), reduction());
    row(term("kernel", tr("Kernel")), kernel());
    row(term("chain", tr("Chain")), chain());
    row(term("power_function", tr("Power function").replace(u' ', u'\n')),
        numbers(valuesAt("π", 0, d - 1), d, [this](int x) { return phi_.powerAt(x); }));
    row(term("prefix", tr("Prefix")), numbers(valuesAt("φ", 1, d), d, [this](int x) { return phi_(x + 1); }));
    row(term("orbit", tr("Orbit of 1")),
        numbers({}, phi_.order(), [this](int j) { return facts_.form.image(1, j); }));
    row(term("name", tr("Name")), QString::fromStdString(facts_.form.name()));
    row(term("cycle_type", tr("Cycle type")),
        cycleTypeText(facts_.cycleType) +
            spaced(
                {{},
                 named("fixed_points", tr("fixed points"), facts_.fixedPoints),
                 term("antibalanced", facts_.antibalanced ? tr("antibalanced") : tr("not antibalanced"))}));
    row(term("map", tr("Cayley map")), map());
    row(term("power", tr("Powers")), powers());
    row(term("subgroup", tr("Preserves")), subgroups());
    row(term("modulo", tr("Modulo")), quotients());
    return TextPane::factSheet(heading(), rows);
}

QString DetailsText::ways() const {
    QStringList links{length_ == Length::Folded ? commandLink("unfold", "▸ " + tr("More"))
                                                : commandLink("fold", "▾ " + tr("Less")),
                      commandLink("show.lifts", tr("Lifts")), commandLink("show.roots", tr("Roots"))};
    if (phi_.complexity() > 0)
        links << commandLink("show.step", tr("Step"));
    return spaced(links << commandLink("show.compare", tr("Compare")));
}

QString DetailsText::heading() const {
    const Label& label = facts_.label;
    const QString kind =
        QStringLiteral("<span style='color:%1'>%2</span>&nbsp;%3")
            .arg(session_.appearance().kindColour(phi_.kind()).name(), kindMark(phi_.kind()),
                 term("kind", phi_.complexity() == 0 ? tr("identity") : kindText(phi_.kind())));
    const QString size = facts_.classSize ? countText(*facts_.classSize) : "…";
    const QString place = isLarge(phi_.n())
                              ? tr("in a class of %1").arg(size)
                              : tr("member %1 of %2 in class %3")
                                    .arg(countText(label.member), size, labelLink(label.classLabel));
    QString text = QStringLiteral("<a href='term:label' style='text-decoration:none; color:%1; "
                                  "font-size:%2; font-weight:600'>%3</a>")
                       .arg(QGuiApplication::palette().color(QPalette::Text).name(),
                            isLarge(phi_.n()) ? "large" : "x-large", legible(labelText(label))) +
                   (isLarge(phi_.n()) ? "<br>" : "&nbsp;&nbsp; ") + spaced({kind, quiet(place)});
    if (const auto& current = session_.current(); current && current->label != label)
        text += "<br>" + spaced({quiet(tr("Here φ is this morphism of %1.").arg(groupName(phi_.n()))),
                                 commandLink("go:" + labelText(label), tr("Go there")),
                                 commandLink("back", tr("Back to %1").arg(labelText(current->label)))});
    return text;
}

QString DetailsText::formula() const {
    QString text = QString::fromStdString(formulaText(facts_.form, Dialect::RichText));
    if (text.contains(u'[')) // the general form
        text = text.replace(" where ", "<br>" + quiet(tr("where")) + u' ').replace("(mod ", "(mod&nbsp;") +
               "<br>" +
               quiet("[<i>k</i>]<sub><i>a</i></sub> = 1 + <i>a</i> + … + <i>a</i><sup><i>k</i>−1</sup>");
    return "φ(<i>x</i>) = " + text;
}

QString DetailsText::factors() const {
    QStringList links;
    for (const Relative& factor : facts_.factors)
        links << linkTo(factor);
    return links.size() > 1 ? links.join(" ×&nbsp;")
                            : quiet(links.empty() ? tr("none") : tr("indecomposable"));
}

QString DetailsText::group() const {
    const GroupInvariants& group = facts_.group;
    QStringList parts{QStringLiteral("|<i>G</i>| = %1").arg(group.order),
                      QStringLiteral("|<i>G</i>′| = %1").arg(group.commutatorOrder),
                      QStringLiteral("|Z(<i>G</i>)| = %1").arg(group.centreOrder),
                      named("group", tr("exponent"), group.exponent),
                      quiet(group.nilpotent ? tr("nilpotent") : tr("not nilpotent")),
                      quiet(group.metacyclic ? tr("metacyclic") : tr("not metacyclic"))};
    // Each relation stays on one line.
    QString presentation = QString::fromStdString(presentationText(facts_.form, Dialect::RichText));
    presentation.replace(" = ", "&nbsp;=&nbsp;").replace(u'−', "&#8288;−&#8288;");
    return length_ == Length::Folded ? presentation : QString(presentation + "<br>" + spaced(parts));
}

QString DetailsText::invariants() const {
    const auto invariant = [](const char* key, QString name, const char* symbol, int value) {
        name.replace(u'-', u'‑'); // a hyphen at which no line breaks
        return QStringLiteral("%1 <i>%2</i> = <b>%3</b>").arg(term(key, name), symbol).arg(value);
    };
    return spaced({invariant("order", tr("order"), "r", phi_.order()),
                   invariant("complexity", tr("complexity"), "c", phi_.complexity()),
                   invariant("auto_order", tr("auto-order"), "m", phi_.autoOrder()),
                   invariant("periodicity", tr("periodicity"), "p", facts_.periodicity)});
}

QString DetailsText::reduction() const {
    const int h = phi_(1);
    if (!facts_.beta)
        return spaced(
            {phi_.complexity() == 0 ? QStringLiteral("φ(x) = x") : QStringLiteral("φ(x) = %1x").arg(h),
             quiet(tr("an automorphism needs no β"))});
    const int m = phi_.autoOrder();
    const QString beta =
        phi_.complexity() % 2 == 1 ? QStringLiteral("β = φ<sup>%1</sup>").arg(m) : tr("β = φ on ⟨%1⟩").arg(m);
    return QStringLiteral("Red(φ) = (%1, %2, %3)")
               .arg(h)
               .arg(linkTo(facts_.chain.front()), linkTo(*facts_.beta)) +
           spaced({{}, quiet("h = φ(1), ") + term("derived", "α = φ′") + quiet(", ") + term("beta", beta)});
}

QString DetailsText::kernel() const {
    return spaced({subgroup(phi_.kernelIndex()),
                   QStringLiteral("%1 <i>k</i> = %2")
                       .arg(term("kernel", tr("order", "of the kernel")))
                       .arg(phi_.kernelOrder()),
                   QStringLiteral("%1 <i>d</i> = %2").arg(term("coset", tr("index"))).arg(phi_.kernelIndex()),
                   QStringLiteral("%1 <i>s</i> = %2")
                       .arg(term("multiplier", tr("multiplier")))
                       .arg(phi_.kernelMultiplier())});
}

QString DetailsText::chain() const {
    QString text = QStringLiteral("φ");
    for (const Relative& step : facts_.chain)
        text += " →&nbsp;" + linkTo(step);
    return facts_.chain.empty() ? quiet(tr("An identity is the end of its chain.")) : text;
}

QString DetailsText::map() const {
    if (isLarge(phi_.n()))
        return quiet(tr("Maps are found up to n = %1.").arg(countText(maxModulus)));
    if (const std::optional<Message> reason = whyNoMap(phi_))
        return quiet(tr("None: %1.").arg(mathText(*reason)));
    if (!facts_.map)
        return QStringLiteral("…");
    return commandLink("map:" + labelText(facts_.label), mathText(describe(*facts_.map)));
}

QString DetailsText::powers() const {
    QStringList parts;
    QStringList exponents{"1"};
    for (const Relative& power : facts_.powers) {
        parts << QStringLiteral("φ<sup>%1</sup> = %2").arg(power.divisor).arg(linkTo(power));
        exponents << QString::number(power.divisor);
    }
    exponents << QString::number(phi_.order());
    const bool all = facts_.powers.size() + 2 >= divisors(phi_.order()).size();
    const QString rule = all ? tr("Every power is skew.")
                             : tr("φ<sup>e</sup> is skew exactly when gcd(e, %1) is in {%2}.")
                                   .arg(phi_.order())
                                   .arg(exponents.join(", "));
    return spaced(parts << named("auto_index", tr("auto-index"), facts_.autoIndex) << QString()) +
           quiet(rule);
}

QString DetailsText::subgroups() const {
    QStringList parts;
    for (const Relative& restriction : facts_.restrictions)
        parts << tr("%1 as %2", "a subgroup, and the morphism on it")
                     .arg(subgroup(restriction.divisor), linkTo(restriction));
    return parts.isEmpty() ? quiet(tr("Only {0} and the whole group.")) : spacedRelatives(parts);
}

QString DetailsText::quotients() const {
    QStringList parts;
    for (const Relative& quotient : facts_.quotients)
        parts << QStringLiteral("φ mod %1 = %2").arg(quotient.divisor).arg(linkTo(quotient));
    return parts.isEmpty() ? quiet(tr("Only modulo 1 and n.")) : spacedRelatives(parts);
}

QString DetailsText::numbers(const QString& start, int count, const std::function<int(int)>& value) const {
    const qsizetype longest = length_ == Length::Full ? 6000 : 60; // characters
    QString text = start + QString::number(value(0));
    for (int i = 1; i < count; ++i) {
        if (text.size() > longest)
            return text + ", … " +
                   (length_ == Length::Full
                        ? quiet(count > mostListed ? QString() : tr("Export gives them all."))
                        : commandLink("more", tr("more")));
        text += ", " + QString::number(value(i));
    }
    return text;
}

QString DetailsText::term(const QString& key, const QString& text) {
    return Glossary::link(key, quiet(text));
}

QString DetailsText::named(const QString& key, const QString& text, std::int64_t value) {
    return term(key, text) + u' ' + QString::number(value);
}

QString DetailsText::subgroup(int generator) const {
    QString text = QStringLiteral("⟨%1⟩").arg(generator);
    if (isLarge(phi_.n())) // its diagram is of another group
        return text;
    if (session_.highlightedSubgroup() == generator) {
        const QPalette palette = QGuiApplication::palette();
        text = QStringLiteral("<span style='background-color:%1'>%2</span>")
                   .arg(blend(palette.color(QPalette::Base), palette.color(QPalette::Highlight), 0.3F).name(),
                        text);
    }
    return commandLink("subgroup:" + QString::number(generator), text);
}

} // namespace skew::gui
