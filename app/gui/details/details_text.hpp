// The page of Details, as rich text.
#pragma once

#include "state/session.hpp"

#include <skew/internal/facts.hpp>

#include <QCoreApplication>

namespace skew::gui {

/// Beside those that Session::openLink follows, its links are "subgroup:T", "back" and "more".
class DetailsText {
    Q_DECLARE_TR_FUNCTIONS(DetailsText)
public:
    /// Long lists of numbers take one line, unless `expanded`.
    DetailsText(const Facts& facts, Session& session, bool expanded);

    [[nodiscard]] QString html() const;

private:
    [[nodiscard]] QString heading() const;
    [[nodiscard]] QString invariants() const;
    [[nodiscard]] QString reduction() const;
    [[nodiscard]] QString kernel() const;
    [[nodiscard]] QString chain() const;
    [[nodiscard]] QString map() const;
    [[nodiscard]] QString powers() const;
    [[nodiscard]] QString subgroups() const;
    [[nodiscard]] QString quotients() const;

    [[nodiscard]] QString numbers(const QString& start, std::span<const int> values) const;
    [[nodiscard]] QString term(const QString& key, const QString& text) const;
    [[nodiscard]] QString named(const QString& key, const QString& text, int value) const;
    [[nodiscard]] QString quiet(const QString& text) const;
    [[nodiscard]] QString subgroup(int generator) const;

    const Facts& facts_;
    const Morphism& phi_;
    Session& session_;
    bool expanded_;
    QString quietColour_;
};

} // namespace skew::gui
