// The claims that the user has named, which are kept with the settings, and a few from the literature.
#pragma once

#include "widgets/controls.hpp"

#include <QWidget>

class QListWidget;

namespace skew::gui {

class Session;

/// As it was typed.
struct Claim {
    QString name;
    QString subject;
    QString text;
    QString where{};
    QString range{};  ///< only if the claim needs it, as for the letters of a family
    QString source{}; ///< of an example
};

class ClaimList : public QWidget {
    Q_OBJECT
public:
    explicit ClaimList(Session& session);

    static QList<Claim> examples();

    /// What is being typed, and Keep would keep.
    void setDraft(const Claim& claim);

signals:
    void chosen(const skew::gui::Claim& claim);

private:
    void fill();
    void markDraft();
    void keep();
    void remove();

    QListWidget* list_;
    QLineEdit* name_;
    QPushButton* keep_;
    QPushButton* remove_;
    QList<Claim> claims_; // the kept ones, then the examples
    qsizetype kept_ = 0;
    Claim draft_;
};

} // namespace skew::gui
