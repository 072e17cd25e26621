// The numbered keys that lead to the window's pages and to the tabs of the Census page.
#pragma once

#include <QKeyCombination>
#include <QOperatingSystemVersion>

namespace skew::gui {

/// Alt and a digit, but Control, Command and the digit on a Mac, where Qt calls those keys META and CTRL.
/// There Option and a digit types a character, such as [ on a German keyboard. Command and a digit belongs to
/// the figures, and macOS has uses for digits with Control, with Shift-Command and with Option-Command.
constexpr QKeyCombination
pageKey(int digit, QOperatingSystemVersion::OSType system = QOperatingSystemVersion::currentType()) {
    const Qt::KeyboardModifiers modifiers =
        system == QOperatingSystemVersion::MacOS ? Qt::MetaModifier | Qt::ControlModifier : Qt::AltModifier;
    return QKeyCombination(modifiers, Qt::Key(Qt::Key_0 + digit));
}

} // namespace skew::gui
