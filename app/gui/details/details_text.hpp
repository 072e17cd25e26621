// The page of Details, as rich text.
#pragma once

#include "state/session.hpp"

#include <skew/internal/facts.hpp>

#include <QCoreApplication>

namespace skew::gui {

/// Beside those that Session::openLink follows, its links are "subgroup:T", "back", one for each Length,
/// and the object names of the window's actions, such as "show.lifts".
class DetailsText {
    Q_DECLARE_TR_FUNCTIONS(DetailsText)
public:
    /// The main lines; all lines; or those, with long lists of numbers in full.
    enum class Length { Folded, Unfolded, Full };

    DetailsText(const Facts& facts, Session& session, Length length);

    [[nodiscard]] QString html() const;

private:
    [[nodiscard]] QString heading() const;
    [[nodiscard]] QString ways() const;
    [[nodiscard]] QString formula() const;
    [[nodiscard]] QString factors() const;
    [[nodiscard]] QString group() const;
    [[nodiscard]] QString invariants() const;
    [[nodiscard]] QString reduction() const;
    [[nodiscard]] QString kernel() const;
    [[nodiscard]] QString chain() const;
    [[nodiscard]] QString map() const;
    [[nodiscard]] QString powers() const;
    [[nodiscard]] QString subgroups() const;
    [[nodiscard]] QString quotients() const;

    [[nodiscard]] QString numbers(const QString& start, int count,
                                  const std::function<int(int)>& value) const;
    static QString term(const QString& key, const QString& text);
    static QString named(const QString& key, const QString& text, std::int64_t value);
    [[nodiscard]] QString subgroup(int generator) const;

    const Facts& facts_;
    const Morphism& phi_;
    Session& session_;
    Length length_;
};

} // namespace skew::gui
