#include "census/claim_pane.hpp"

#include "census/claim_list.hpp"
#include "census/question_bar.hpp"
#include "look/table_look.hpp"
#include "state/session.hpp"
#include "table/filter_box.hpp"
#include "table/table_kind.hpp"
#include "text/text.hpp"
#include "widgets/controls.hpp"
#include "widgets/text_pane.hpp"

namespace skew::gui {
namespace {

QString partText(const std::string& text, int longest) {
    const QString whole = QString::fromStdString(text).simplified();
    return "<code>" + (whole.size() > longest ? QString(whole.left(longest) + u'…') : whole).toHtmlEscaped() +
           "</code>";
}

QString partValue(const Part& part, const Appearance& look) {
    if (part.value == Cell())
        return ClaimPane::tr("no value");
    if (part.type == Type::YesNo)
        return part.value == yesNoCell(true) ? verdictText(ClaimPane::tr("true"), look.successColour())
                                             : verdictText(ClaimPane::tr("false"), look.errorColour());
    const QString text = valueText(part.type, part.value).toHtmlEscaped();
    return part.type == Type::Label || part.type == Type::ClassLabel ? commandLink("go:" + text, text)
                                                                     : QString("<b>" + text + "</b>");
}

QString keyText(const Cell& key) {
    return QString::fromStdString(
        cellText(std::holds_alternative<std::vector<Label>>(key) ? Type::LabelPair : Type::Label, key));
}

QString counterexampleName(const Cell& key) {
    const auto* n = std::get_if<std::int64_t>(&key);
    return n != nullptr ? groupName(static_cast<int>(*n)) : keyText(key);
}

} // namespace

ClaimPane::ClaimPane(Session& session, QuestionBar& bar)
    : session_(session), bar_(bar), claim_(new FilterState(session, bar.subject(), this)), stale_(new QLabel),
      result_(new TextPane(session, tr("Verdict"), 16, [this](const QString& link) { follow(link); })) {
    asker_ = new Asker(session, *this, [this] {
        Inquiry asked = bar_.inquiry();
        std::tie(asked.want, asked.claim) = std::pair(Inquiry::Want::Claim, claim_->filter());
        return asked.claim.empty() ? std::nullopt : std::optional(asked);
    });
    setFocusProxy(newBoxBar(session, *claim_, "claim", tr("Claim")));
    stale_->setObjectName("conjectureStale");
    stale_->setWordWrap(true);
    stale_->setContentsMargins(16, 4, 16, 0);
    result_->setObjectName("trial");
    auto* claims = new ClaimList(session);
    columnOf({splitterOf(columnOf({focusProxy(), stale_, result_}), claims, 75)}, this);

    connect(claims, &ClaimList::chosen, this, [this](const Claim& claim) {
        session_.markStep();
        bar_.chooseSubject(claim.subject);
        if (!claim.range.isEmpty())
            bar_.setRange(claim.range);
        bar_.filter().setText(claim.where);
        claim_->setText(claim.text);
    });
    connect(&session.appearance(), &Appearance::changed, this, &ClaimPane::showTrial);
    connect(asker_, &Asker::changed, this, &ClaimPane::showTrial);
    const auto drafted = [this, claims, box = focusProxy()] {
        claims->setDraft({{},
                          bar_.subjectName(),
                          claim_->draft(),
                          bar_.filter().draft(),
                          lettersOf(*bar_.subject()).empty() ? QString() : bar_.range()});
        suggestFilter(*box, bar_.examples().claim);
        asker_->refresh();
        showTrial();
    };
    connect(claim_, &FilterState::draftChanged, this, drafted);
    connect(&bar, &QuestionBar::changed, this, drafted);
    bar.govern(*claim_, nullptr);
    claim_->keepAs("census.claim");
    drafted();
}

QString ClaimPane::verdict() const {
    const Appearance& look = session_.appearance();
    const auto title = [](const QString& html) {
        return QString("<p style='font-size:x-large'>" + html + "</p>");
    };
    const auto line = [](const QString& html) { return QString("<p>" + html + "</p>"); };
    const QString range = asker_->reachedText();
    const Trial& trial = asker_->answer().trial;
    const QString ending = asker_->status().toHtmlEscaped();
    if (!asker_->inquiry())
        return line(tr("Type a claim, or pick one on the right. It is tried on every case of the range, from "
                       "the least n up, until it fails. F1 in a box explains the language."));
    const Expression& filter = asker_->inquiry().value().filter;
    const QString cases =
        filter.empty() ? QString()
                       : line(tr("Only the cases with %1 were tried.").arg(partText(filter.text(), 200)));
    QString source;
    for (const Claim& example : ClaimList::examples())
        if (example.text == claim_->applied())
            source = line(tr("Source: %1.").arg(example.source.toHtmlEscaped()));
    if (const auto& failure = trial.counterexample) {
        QStringList letters;
        for (const Field& letter : lettersOf(*failure->row.schema()))
            if (const auto part = std::ranges::find(failure->parts, letter.name, &Part::text);
                part != failure->parts.end())
                letters << fieldName(letter) + " = " + valueText(part->type, part->value);
        QString page = title(tr("%1 The least counterexample is %2.")
                                 .arg(verdictText(tr("Fails."), look.errorColour()),
                                      commandLink("open", counterexampleName(failure->key)) +
                                          (letters.empty() ? QString() : " (" + letters.join(", ") + ')'))) +
                       line((asker_->answer().reached > 0 ? tr("There is none for n = %1.").arg(range) + ' '
                                                          : QString()) +
                            commandLink("open", tr("Open it in the Explorer"))) +
                       cases + "<table cellspacing=0 cellpadding=3 style='margin-top:12px'>";
        for (const Part& part : failure->parts)
            page += QStringLiteral(
                        "<tr><td style='padding-left:%1px; padding-right:24px'>%2</td><td>%3</td></tr>")
                        .arg(QString::number(18 * std::min(part.depth, 12)), partText(part.text, 300),
                             partValue(part, look));
        return page + "</table>";
    }
    if (asker_->answer().reached == 0)
        return line(ending);
    if (trial.isVacuous())
        return title(tr("Nothing was tested for n = %1.").arg(range)) +
               line(trial.cases == 0 ? tr("No case passes the filter.")
                                     : tr("The left side of the implication holds in none of the %1 cases.",
                                          nullptr, pluralOf(trial.cases))
                                           .arg(countText(trial.cases))) +
               line(ending);
    return title(tr("%1 for n = %2, in all %3 cases.", nullptr, pluralOf(trial.cases))
                     .arg(verdictText(tr("Holds"), look.successColour()), range, countText(trial.cases))) +
           (trial.premises ? line(tr("The left side of the implication holds in %1 of them.")
                                      .arg(countText(*trial.premises)))
                           : QString()) +
           cases + line(tr("This is evidence, not a proof: it says nothing about any other n.")) + source +
           line(ending);
}

void ClaimPane::showTrial() {
    const FilterState* stale = claim_->isStale()         ? claim_
                               : bar_.filter().isStale() ? &bar_.filter()
                                                         : nullptr;
    if (claim_->filter().empty())
        stale = nullptr;
    result_->setPage(verdict());
    showStale(*result_, stale != nullptr);
    stale_->setVisible(stale != nullptr);
    stale_->setText(stale != nullptr ? stale->staleNote() : QString());
}

void ClaimPane::follow(const QString& link) {
    const Trial trial = asker_->answer().trial;
    if (link != u"open" || !trial.counterexample)
        return session_.openLink(link);
    const Trial::Failure& failure = *trial.counterexample;
    constexpr int mostParts = 24;
    QStringList parts;
    for (const Part& part : failure.parts)
        if (&part != &failure.parts.front() && parts.size() <= mostParts)
            parts << (parts.size() == mostParts
                          ? QStringLiteral("…")
                          : QString("<nobr>" + partText(part.text, 50) + ": " +
                                    partValue(part, session_.appearance()) + "</nobr>"));
    session_.openLink("go:" + keyText(failure.key));
    emit counterexampleOpened(failure.key, tr("%1 is a counterexample to %2.")
                                                   .arg("<b>" + counterexampleName(failure.key) + "</b>",
                                                        partText(claim_->applied().toStdString(), 140)) +
                                               "<br>" + parts.join(" &nbsp;·&nbsp; "));
}

} // namespace skew::gui
