// An expression that the user types, such as the filter that all tables of the first page obey.
#pragma once

#include "jobs/job.hpp"

#include <skew/expression.hpp>

namespace skew::gui {

class Session;

/// What is wrong with a filter's text, and where, in the characters of that text.
struct FilterMistake {
    QString message;
    int start = 0;
    int length = 0;
};

class FilterState : public QObject {
    Q_OBJECT
public:
    enum class Reads { Condition, Columns };

    FilterState(Session& session, SharedSchema schema, QObject* parent, Reads reads = Reads::Condition);

    [[nodiscard]] const SharedSchema& schema() const { return schema_; }
    [[nodiscard]] Reads reads() const { return reads_; }

    /// Reads the draft with the names of another table. If it has a mistake there, the filter becomes empty,
    /// without filterChanged().
    void setSchema(SharedSchema schema);

    /// For a box whose table the user chooses: a mistake then names any other table that the text would fit.
    void suggestSubjects() { suggestsSubjects_ = true; }

    /// The *draft* is the text in the box. It has no effect until setText() puts it *in force*.
    [[nodiscard]] const QString& draft() const { return draft_; }
    void setDraft(const QString& draft);

    /// A text with a mistake leaves the last good one in force.
    [[nodiscard]] const QString& text() const { return text_; }
    void setText(const QString& text);
    [[nodiscard]] bool accepts(const QString& text, const SharedSchema& other = nullptr) const;

    /// Makes the draft a part of the window's View.
    void keepAs(const QString& key);

    /// Adds a term in place of any on the same column.
    void addTerm(const QString& term);

    /// What is in force: its text, and the condition or the columns that it gives.
    [[nodiscard]] const QString& applied() const { return applied_; }
    [[nodiscard]] const Expression& filter() const { return meaning_.condition; }
    [[nodiscard]] const Fields& columns() const { return meaning_.columns; }

    /// How the draft was read, with the brackets put in, and what else it may have meant. Both are empty
    /// unless the draft is in force.
    [[nodiscard]] QString reading() const { return isStale() ? QString() : meaning_.reading; }
    [[nodiscard]] QStringList notes() const { return isStale() ? QStringList() : meaning_.notes; }

    /// What is wrong with the draft, once it has been entered.
    [[nodiscard]] std::optional<FilterMistake> mistake() const {
        return draft_ == text_ ? mistake_ : std::nullopt;
    }

    /// Whether the draft differs from the text in force. Results on show are then faded as out of date.
    [[nodiscard]] bool isStale() const { return draft_.simplified() != applied_; }

    /// Rich text that names the text which the results on show belong to.
    [[nodiscard]] QString staleNote() const;

signals:
    /// draft(), text() or mistake() changed.
    void draftChanged();
    void filterChanged();
    /// The table in front says here how many of its rows pass.
    void passedChanged(const QString& passed);

private:
    struct Meaning {
        Expression condition{};
        Fields columns{};
        QString reading{};
        QStringList notes{};
    };

    /// With a catalogue, it checks the labels too.
    static Meaning read(const SharedSchema& schema, Reads reads, const QString& text,
                        Catalogue* catalogue = nullptr, const Control& control = {});
    void checkLabels();

    Session& session_;
    SharedSchema schema_;
    Reads reads_;
    bool suggestsSubjects_ = false;
    QString draft_;
    QString text_;
    QString applied_;
    Meaning meaning_;
    std::optional<FilterMistake> mistake_;
    Job checking_;
};

} // namespace skew::gui
