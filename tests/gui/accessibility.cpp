#include "accessibility.hpp"

#include <private/qguiapplication_p.h>
#include <qpa/qplatformaccessibility.h>
#include <qpa/qplatformintegration.h>

namespace skew::test {

void setAccessibilityActive(bool active) {
    // QAccessible::setActive() only tells the observers, and leaves QAccessible::isActive() as it was.
    QGuiApplicationPrivate::platformIntegration()->accessibility()->setActive(active);
}

} // namespace skew::test
