// The current row of a table, from which columns read their values.
#pragma once

#include <skew/cursor.hpp>

#include <typeinfo>

namespace skew {

/// A row of morphisms is a member of a class. Any other row is a *record*, a struct such as Counts. A Row
/// remembers what it has worked out about the present class, so keep one for each thread and move it.
class Row {
public:
    /// For tables whose cells need no catalogue, such as a tally.
    explicit Row(Control control = {}) : control_(std::move(control)) {}

    /// The catalogue must outlive the row. Reading a column may throw Cancelled on behalf of `control`.
    explicit Row(Catalogue& catalogue, Control control = {});

    /// The row of the cursor's member. It reads through that cursor.
    explicit Row(Cursor& cursor);

    Row(const Row&) = delete;
    Row& operator=(const Row&) = delete;

    [[nodiscard]] bool hasCatalogue() const { return catalogue_ != nullptr; }
    [[nodiscard]] Catalogue& catalogue() const;
    [[nodiscard]] const Control& control() const { return control_; }

    /// Moves to a record, which must live until the next move.
    template <class Record>
    void setRecord(const Record& record) {
        record_ = &record;
        recordType_ = &typeid(Record);
    }

    /// Moves to a record, and keeps a copy of it.
    template <class Record>
    void keepRecord(Record record) {
        auto kept = std::make_shared<const Record>(std::move(record));
        setRecord(*kept);
        kept_ = std::move(kept);
    }

    /// Throws std::bad_cast if the present record has another type.
    template <class Record>
    [[nodiscard]] const Record& record() const {
        if (*recordType_ != typeid(Record))
            throw std::bad_cast();
        return *static_cast<const Record*>(record_);
    }

    /// Moves to a member of a class, which must live until the next move. O(1).
    void moveTo(const MorphismClass& morphismClass, std::int64_t member = 1);

    /// Throws an Error that says what does exist, if the label names nothing.
    void moveTo(const Label& label);

    /// Moves to the class of a morphism. Its label is looked up only if anyMember() is not enough.
    void moveToClassOf(Morphism morphism);

    /// Some member of the class, for what they all share. O(1).
    [[nodiscard]] const Morphism& anyMember() const {
        return class_ != nullptr ? class_->first : loose_.value();
    }

    const MorphismClass& morphismClass();
    Label label() { return {morphismClass().label, member_}; }

    /// For what differs from member to member.
    Cursor& cursor();

    /// A second Row, which an expression such as `derived.order` moves to the row that a label names.
    Row& linked();

private:
    Catalogue* catalogue_ = nullptr;
    Control control_;

    const void* record_ = nullptr;
    const std::type_info* recordType_ = &typeid(void);
    std::shared_ptr<const void> kept_;

    const MorphismClass* class_ = nullptr;
    std::int64_t member_ = 1;
    std::optional<Morphism> loose_;      // given to moveToClassOf(), until its class is looked up
    std::optional<MorphismClass> found_; // the class that was last looked up
    Cursor* cursor_ = nullptr;
    bool cursorIsHere_ = false;
    std::unique_ptr<Cursor> ownCursor_;
    std::unique_ptr<Row> linked_;
};

} // namespace skew
