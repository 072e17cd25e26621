#include "state/filter_state.hpp"

#include "state/session.hpp"
#include "text/text.hpp"

#include <skew/questions.hpp>

namespace skew::gui {
namespace {

FilterMistake mistakeIn(const QString& text, const Error& error) {
    const TextSpan span = error.where().value_or(TextSpan{0, static_cast<std::size_t>(text.toUtf8().size())});
    const int start = characterAtByte(text, span.offset);
    return {describe(error), start, characterAtByte(text, span.offset + span.length) - start};
}

} // namespace

FilterState::FilterState(Session& session, SharedSchema schema, QObject* parent, Reads reads)
    : QObject(parent), session_(session), schema_(std::move(schema)), reads_(reads) {
    session.watch(checking_);
}

FilterState::Meaning FilterState::read(const SharedSchema& schema, Reads reads, const QString& text,
                                       Catalogue* catalogue, const Control& control) {
    if (text.trimmed().isEmpty())
        return {};
    const std::string typed = text.toStdString();
    Meaning meaning;
    if (reads == Reads::Columns) {
        meaning.columns = parseFields(schema, typed, catalogue, control);
        QStringList readings;
        for (const Field& column : meaning.columns)
            readings << QString::fromStdString(fieldReading(column));
        meaning.reading = readings.join(", ");
    } else {
        meaning.condition = Expression::condition(schema, typed);
        if (catalogue != nullptr)
            meaning.condition.checkLabels(*catalogue, control);
        meaning.reading = QString::fromStdString(meaning.condition.reading());
    }
    for (const Message& note :
         reads == Reads::Columns ? fieldNotes(schema, typed) : meaning.condition.notes())
        meaning.notes << capitalised(translated(note));
    return meaning;
}

void FilterState::setSchema(SharedSchema schema) {
    schema_ = std::move(schema);
    checking_.abandon();
    meaning_ = {};
    mistake_.reset();
    text_.clear();
    applied_.clear();
    setText(QString(draft_));
    emit draftChanged();
}

void FilterState::setDraft(const QString& draft) {
    if (std::exchange(draft_, draft) != draft)
        emit draftChanged();
}

void FilterState::setText(const QString& text) {
    if (std::exchange(text_, text) == text)
        return setDraft(text);
    draft_ = text;
    checking_.abandon();
    mistake_.reset();
    try {
        meaning_ = read(schema_, reads_, text);
        checkLabels();
    } catch (const Error& error) {
        mistake_ = mistakeIn(text, error);
        const std::vector<Subject> others = suggestsSubjects_ ? subjects() : std::vector<Subject>();
        if (const auto fits =
                std::ranges::find_if(others, [&](const Subject& each) { return accepts(text, each.schema); });
            fits != others.end())
            mistake_->message +=
                ".\n" + tr("It would do for %1, which the bar above offers.").arg(translated(fits->heading));
    }
    if (!mistake_ && std::exchange(applied_, text_.simplified()) != text_.simplified())
        emit filterChanged();
    emit draftChanged();
}

bool FilterState::accepts(const QString& text, const SharedSchema& other) const {
    try {
        read(other ? other : schema_, reads_, text);
        return true;
    } catch (const Error&) {
        return false;
    }
}

void FilterState::keepAs(const QString& key) {
    session_.views().add(
        {key, this, [this] { return draft_; }, [this](const QJsonValue& text) { setText(text.toString()); }});
}

void FilterState::addTerm(const QString& term) {
    setText(QString::fromStdString(withCondition(schema_, text_.toStdString(), term.toStdString())));
}

QString FilterState::staleNote() const {
    constexpr int longest = 80;
    const QString text = applied_.size() > longest ? QString(applied_.left(longest) + u'…') : applied_;
    return text.isEmpty()
               ? tr("<b>Out of date:</b> what is typed has not been applied.")
               : tr("<b>Out of date:</b> this is the result for <code>%1</code>.").arg(text.toHtmlEscaped());
}

void FilterState::checkLabels() {
    checking_.start(
        tr("Checking the filter"),
        [catalogue = session_.catalogue(), schema = schema_, reads = reads_,
         text = text_](const Control& control) {
            try {
                read(schema, reads, text, catalogue.get(), control);
            } catch (const Error& error) {
                return std::optional(mistakeIn(text, error));
            }
            return std::optional<FilterMistake>();
        },
        [this](std::optional<FilterMistake> mistake) {
            mistake_ = std::move(mistake);
            if (mistake_)
                emit draftChanged();
        });
}

} // namespace skew::gui
