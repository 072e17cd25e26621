// The outcome of a triple as rich text: the answer, and then each premise and condition.
#pragma once

#include <skew/construct.hpp>

#include <QCoreApplication>

namespace skew::gui {

class Appearance;

/// What the Construct panel knows about its triple so far.
struct TripleOutcome {
    std::optional<Message> error{}; ///< α or β names nothing
    std::optional<Construction> construction{};
    QString cycles{}; ///< of the morphism, perhaps cut short; for a large group, its formula
    std::optional<Label> label{};
};

class ConstructText {
    Q_DECLARE_TR_FUNCTIONS(ConstructText)
public:
    static QString html(const TripleOutcome& outcome, const Appearance& look);

private:
    static QString answer(const TripleOutcome& outcome, const Appearance& look);
    static QString table(const QString& heading, const std::vector<Condition>& steps, const Appearance& look);
};

} // namespace skew::gui
