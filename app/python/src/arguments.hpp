// Reads the user's texts. The library's notes on a doubtful reading become Python's warnings, so these
// functions need the GIL: call them before run(), not inside it.
#pragma once

#include "engine.hpp"

#include <skew/internal/inquiry.hpp>

namespace skew::python {

using Text = const std::string&;
using MaybeText = const std::optional<std::string>&;
using Texts = const std::vector<std::string>&;

void warn(const std::vector<Message>& notes);

/// None is no n at all. The subject sets the limit.
std::vector<int> moduliIn(MaybeText range, const SharedSchema& subject = classSchema());

/// The inquiry with this range, and so with the letters of a family as columns.
Inquiry overRange(Inquiry inquiry, MaybeText range);

/// A class means its first member.
Label labelIn(const Engine& engine, Text text);

/// The expression, once its labels are checked and its notes are given.
Expression checked(const Engine& engine, Expression expression);

/// Each text is read by itself, so that "order=3" and "2^3" do not become the list in "order=3, 2^3".
Fields fieldsIn(const Engine& engine, const SharedSchema& schema, Texts texts);

} // namespace skew::python
