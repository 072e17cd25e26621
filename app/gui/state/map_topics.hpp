// The Topic that shows a map or a dessin.
#pragma once

#include "state/place.hpp"

#include <skew/dessins.hpp>

namespace skew::gui {

inline constexpr const char* mapKind = "map";
inline constexpr const char* dessinKind = "dessin";

/// The map that a morphism presents, with the names that it gives the vertices.
inline Topic mapTopic(const Label& label) {
    return {mapKind, QString::fromStdString(label.text()), label};
}

/// The label must name a dessin. To go to one that a user typed, call Session::openLink, which checks it.
inline Topic dessinTopic(const DessinLabel& label) {
    return {dessinKind, QString::fromStdString(label.text())};
}

inline std::optional<DessinLabel> dessinOf(const std::optional<Topic>& topic) {
    return topic && topic->kind == dessinKind ? std::optional(parseDessinLabel(topic->name.toStdString()))
                                              : std::nullopt;
}

} // namespace skew::gui
