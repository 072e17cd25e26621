// How the library's messages, names and numbers read in the window.
#pragma once

#include <skew/error.hpp>
#include <skew/label.hpp>
#include <skew/morphism.hpp>

#include <QString>

#include <exception>
#include <span>

class QColor;

namespace skew {
struct Inquiry;
}

namespace skew::gui {

/// A message of the library in the window's language, as plain text. Its context is "core".
QString translated(const Message& message);

/// What went wrong, as plain text: an Error's message, lack of memory, or anything else.
QString describe(const std::exception& failure);

/// The library's messages start in lower case, to follow a program's name. This makes one stand alone,
/// unless it starts with a symbol or a file name.
QString capitalised(QString message);

QString labelText(const Label& label);
QString labelText(const ClassLabel& label);

/// Writes the l in any labels as ℓ, which is not taken for a 1. It is for the screen alone.
QString legible(QString text);

/// "φ", "φ′", "φ″", "φ‴", "φ⁽⁴⁾", and "φ⁽⁻¹⁾" for a lift.
QString derivedName(const QString& base, int steps);

/// "ℤ₁₈".
QString groupName(int n);

/// As "1–2000", with the middle left out if that would be long.
QString shortRangeText(std::span<const int> moduli);

/// The same, or a family as "8*p up to 2000", with another bound if one is given.
QString shortRangeText(const Inquiry& inquiry, int bound = 0);

/// "φ²".
QString powerText(const QString& base, int exponent);

/// "1 + ⟨6⟩", or the subgroup "⟨6⟩" for the element 0.
QString cosetText(int element, int generator);

/// A translated message as rich text, with its exponents raised and its indices lowered.
QString mathText(const Message& message);

/// Rich text in bold and in a colour.
QString verdictText(const QString& html, const QColor& colour);

/// With the digit grouping of the window's language: "191,910". Never for exported data.
QString countText(std::int64_t count);

/// A number that takes the same plural form as `count`, for tr(), which accepts only an int.
int pluralOf(std::int64_t count);

/// "1³ 3¹".
QString cycleTypeText(std::span<const CycleCount> cycleType);

/// The index in `text` of the character at an offset into its UTF-8, as the library gives places.
int characterAtByte(const QString& text, std::size_t offset);

/// The kind in the window's language.
QString kindText(Kind kind);

/// "○", "◐" or "●": the shape that goes with a kind's colour.
QString kindMark(Kind kind);

/// Rich-text links, which Session::openLink follows.
QString labelLink(const Label& label);
QString labelLink(const ClassLabel& label);
QString groupLink(int n);

/// A link in the same style that the widget which shows it follows itself. `text` is rich text.
QString commandLink(const QString& target, const QString& text);

} // namespace skew::gui
