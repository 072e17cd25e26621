// Makes Qt behave as it does while a screen reader runs.
#pragma once

namespace skew::test {

void setAccessibilityActive(bool active);

} // namespace skew::test
