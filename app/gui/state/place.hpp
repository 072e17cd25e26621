// A Place is what the Explorer shows: a group, a morphism of it, and perhaps a related object.
#pragma once

#include <skew/label.hpp>

#include <QStringList>

#include <optional>

namespace skew::gui {

/// A related object that is shown without leaving the current morphism: a map, a dessin, or a node of the
/// tree.
struct Topic {
    QString kind;                 ///< by which the panes that can show it know it
    QString name;                 ///< tells it from others of its kind, and titles the window
    std::optional<Label> shown{}; ///< the morphism that the diagram and Details show meanwhile

    bool operator==(const Topic&) const = default;
};

/// The kind of a permutation that was typed and is not skew. No View keeps it.
inline constexpr const char* refusedKind = "refused";

/// A group, the morphism chosen in it if there is one yet, and what is looked at from there.
struct Place {
    int n = 1;
    std::optional<Label> label{};
    std::optional<Topic> topic{};

    bool operator==(const Place&) const = default;
};

/// Reads a label, a name, a class, or an n such as 18, 2*3^2, n = 18 or ℤ₁₈. Throws Error.
Place parsePlace(const QString& text);

/// A Topic as it stands in a View: its kind, its name, and the label that it shows or nothing. No topic has
/// no texts. Reading throws Error.
QStringList topicTexts(const std::optional<Topic>& topic);
std::optional<Topic> parseTopic(const QStringList& texts);

} // namespace skew::gui
