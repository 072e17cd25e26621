// Turns the keys and clicks in a table of morphisms into changes of the selection. A plain click or arrow key
// only moves the cursor, so that looking around never loses what has been collected.
#pragma once

#include "state/basket.hpp"
#include "table/row_model.hpp"

namespace skew::gui {

class Picker {
public:
    Picker(Basket& basket, const RowModel& model) : basket_(basket), model_(model) {}

    /// The user moved the cursor from one row, or −1, to another. Shift selects the rows on the way. A click
    /// with Ctrl ticks its row, and the first such click in a group also the row that the user had chosen
    /// before.
    void moved(int from, int to, Qt::KeyboardModifiers modifiers, bool byClick);

    void toggle(int row);
    void addAll() { basket_.add(Selection::everything({model_.rows()}), basket_.set()); }

    /// The rows are others, or the program has moved the cursor.
    void forget() {
        base_.reset();
        isPlaced_ = false;
    }

private:
    Basket& basket_;
    const RowModel& model_;
    Basket::Shared base_;   // the selection before the present range; null if none is being drawn
    int anchor_ = 0;        // where that range starts
    bool isPlaced_ = false; // whether it was the user who put the cursor where it is
};

} // namespace skew::gui
