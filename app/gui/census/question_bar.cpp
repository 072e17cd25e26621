#include "census/question_bar.hpp"

#include "state/session.hpp"
#include "table/filter_box.hpp"
#include "text/text.hpp"
#include "widgets/main_window.hpp"

namespace skew::gui {

QuestionBar::QuestionBar(Session& session)
    : session_(session), subject_(new QComboBox), range_(new QLineEdit),
      filter_(new FilterState(session, groupSchema(), this)), button_(new QPushButton(tr("Compute"))) {
    for (const Subject& each : subjects())
        subject_->addItem(translated(each.heading), QString::fromStdString(each.schema->name));
    chooseSubject("groups");
    named(subject_, "censusSubject", tr("Kind of object"));
    named(range_, "censusRange", tr("Range of n"),
          tr("A range such as 1-2000, or several joined by commas; or a family such as 8*p or 2*3^e up to "
             "1e9"));
    range_->setMinimumWidth(80);
    range_->setMaxLength(1 << 20); // a store can hold a long list of single n
    keepMenuKeys(*range_);
    auto* box = named(new FilterBox(session, *filter_), "censusFilter", tr("Filter"));
    suggestFilter(*box, examples().filter);
    filter_->suggestSubjects();
    setFocusProxy(box);
    button_->setObjectName("compute");
    button_->setMinimumWidth(button_->sizeHint().width() + 12);
    rowOf({subject_, new QLabel("n"), {range_, 3}, new QLabel(tr("Filter")), {box, 7}, button_}, {6, 0, 0, 0},
          6, this);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    setRange("1-2000");

    connect(range_, &QLineEdit::textEdited, this, [this] {
        mistake_.clear();
        emit changed();
    });
    connect(range_, &QLineEdit::returnPressed, this, [this] {
        const bool isSame = range_->text() == applied_;
        applyRange();
        if (isSame)
            emit entered();
    });
    connect(filter_, &FilterState::draftChanged, this, &QuestionBar::changed);
    connect(subject_, &QComboBox::currentIndexChanged, this, &QuestionBar::applyRange);
    keepChoice(session.views(), "census.subject", *subject_);
    session.views().add({"census.range", this, [this] { return applied_; },
                         [this](const QJsonValue& text) { setRange(text.toString()); }, ViewKeeper::Use::Step,
                         [](const QJsonValue& text) { Inquiry().setRange(text.toString().toStdString()); }});
    filter_->keepAs("census.filter");
}

Inquiry QuestionBar::inquiry() const {
    Inquiry asked = asked_;
    asked.filter = filter_->filter();
    return asked;
}

QString QuestionBar::subjectName() const {
    return subject_->currentData().toString();
}

void QuestionBar::chooseSubject(const QString& name) {
    subject_->setCurrentIndex(std::max(0, subject_->findData(name)));
}

const QuestionBar::Examples& QuestionBar::examples() const {
    static constexpr Examples ofMorphisms{"complexity = 7", "order", "complexity",
                                          "proper implies order divides n"};
    static constexpr Examples ofGroups{"max_complexity >= 5",
                                       "automorphisms, coset_preserving, non_preserving", "max_complexity",
                                       "is_prime(n) implies total = automorphisms"};
    static constexpr Examples ofSurfaces{"not reflexible", "genus", "reflexible",
                                         "genus = 0 implies reflexible"};
    return subjectName() == u"morphisms" ? ofMorphisms : subjectName() == u"groups" ? ofGroups : ofSurfaces;
}

void QuestionBar::govern(FilterState& state, const char* Examples::*usual) {
    auto follow = [this, &state, usual, before = state.draft()]() mutable {
        const bool isUntouched = usual != nullptr && state.draft() == before;
        before = usual != nullptr ? examples().*usual : "";
        if (isUntouched)
            state.setDraft(before);
        state.setSchema(subject());
    };
    state.suggestSubjects();
    follow();
    connect(this, &QuestionBar::subjectChanged, &state, follow);
}

void QuestionBar::setRange(const QString& text) {
    if (text == applied_ && text == range_->text())
        return;
    range_->setText(text);
    applyRange();
}

/// Throws Error, and changes nothing, if the subject has no such range.
void QuestionBar::take(const QString& range) {
    if (range == applied_ && subjectName() == subject()->name.c_str())
        return;
    Inquiry asked{subjects().at(subject_->currentIndex()).schema};
    asked.setRange(range.toStdString());
    applied_ = range;
    if (std::exchange(asked_, std::move(asked)).subject == subject())
        return;
    emit subjectChanged();
    filter_->setSchema(subject());
    suggestFilter(*focusProxy(), examples().filter);
}

void QuestionBar::applyRange() {
    const QString text = range_->text();
    mistake_.clear();
    try {
        take(text);
        if (const auto note = asked_.family ? std::nullopt : rangeNote(text.toStdString()))
            session_.reportNote(translated(*note));
    } catch (const Error& error) {
        mistake_ = capitalised(describe(error));
        if (subjectName() != subject()->name.c_str()) // the new subject needs some range
            take("1-100");
        range_->setFocus();
        if (const auto where = error.where()) {
            const int start = characterAtByte(text, where->offset);
            range_->setSelection(start, characterAtByte(text, where->offset + where->length) - start);
        }
    }
    emit changed();
}

QString QuestionBar::rangeWarning() const {
    if (!mistake_.isEmpty())
        return verdictText(mistake_.toHtmlEscaped(), session_.appearance().errorColour());
    return range_->text() == applied_
               ? QString()
               : tr("<b>Out of date:</b> these results are for n = %1. Press Enter to compute the new range.")
                     .arg(shortRangeText(asked_));
}

void QuestionBar::setRangeAlone(bool isAlone) {
    subject_->setEnabled(!isAlone);
    focusProxy()->setEnabled(!isAlone);
}

} // namespace skew::gui
