// The subject, the range and the filter, which all tabs of the Census page answer in their own way.
#pragma once

#include "state/filter_state.hpp"
#include "widgets/controls.hpp"

#include <skew/internal/inquiry.hpp>
#include <skew/internal/large.hpp>

#include <QWidget>

namespace skew::gui {

class QuestionBar : public QWidget {
    Q_OBJECT
public:
    /// For one subject: a text for each box, to start with or to show as an example.
    struct Examples {
        const char *filter, *plot, *by, *claim;
    };

    explicit QuestionBar(Session& session);

    /// For the rows of the subject that are in the range and pass the filter.
    [[nodiscard]] Inquiry inquiry() const;

    /// The table that is asked about, with the letters of the range if that is a family.
    [[nodiscard]] const SharedSchema& subject() const { return asked_.subject; }
    [[nodiscard]] const QString& range() const { return applied_; }
    [[nodiscard]] bool goesPastLabels() const {
        return asked_.hasUnlistedModuli || isLarge(asked_.moduli.back());
    }

    [[nodiscard]] QString subjectName() const;
    void chooseSubject(const QString& name);
    [[nodiscard]] FilterState& filter() const { return *filter_; }
    [[nodiscard]] QPushButton& button() const { return *button_; }

    /// Keeps another box in the names of the subject. Its text follows `usual` until the user changes it.
    void govern(FilterState& state, const char* Examples::*usual);
    [[nodiscard]] const Examples& examples() const;

    /// A text that is no range stays in the box, and leaves the range as it was.
    void setRange(const QString& text);
    void applyRange();

    /// Rich text, if the box says something else than the range in force.
    [[nodiscard]] QString rangeWarning() const;

    /// The theorems and open questions ask for a range alone.
    void setRangeAlone(bool isAlone);

signals:
    /// The subject or its letters changed. It comes before the boxes are read in the new names.
    void subjectChanged();
    /// The inquiry, or only what is typed.
    void changed();
    /// Enter was pressed on the range.
    void entered();

private:
    void take(const QString& range);

    Session& session_;
    QComboBox* subject_;
    QLineEdit* range_;
    FilterState* filter_;
    QPushButton* button_;
    Inquiry asked_{groupSchema()}; // the subject and the range in force
    QString applied_;              // the text of that range
    QString mistake_;
};

} // namespace skew::gui
