#include "table/picker.hpp"

namespace skew::gui {

void Picker::moved(int from, int to, Qt::KeyboardModifiers modifiers, bool byClick) {
    if (modifiers.testFlag(Qt::ShiftModifier)) {
        if (!base_ || anchor_ >= model_.rowCount()) {
            base_ = basket_.set();
            anchor_ = from >= 0 ? from : to;
        }
        return basket_.add({{model_.rows()}, {{std::min(anchor_, to), std::max(anchor_, to)}}}, base_);
    }
    base_.reset();
    const bool wasPlaced = std::exchange(isPlaced_, true);
    if (!byClick || !modifiers.testFlag(Qt::ControlModifier))
        return;
    const int n = model_.rowAt(to).label().classLabel.n;
    const bool isFirstHere = std::ranges::none_of(
        basket_.set()->spans(), [n](const MorphismSet::Span& span) { return span.classLabel.n == n; });
    if (isFirstHere && from >= 0 && from != to && wasPlaced && model_.tickAt(from) == Qt::Unchecked)
        toggle(from);
    toggle(to);
}

void Picker::toggle(int row) {
    base_.reset();
    const Selection one{{model_.rows()}, {{row, row}}};
    if (model_.tickAt(row) == Qt::Checked)
        basket_.remove(one);
    else
        basket_.add(one, basket_.set());
}

} // namespace skew::gui
