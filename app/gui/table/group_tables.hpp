// The two tables of Z_n: its morphisms, and its classes.
#pragma once

#include "state/asker.hpp"
#include "table/row_table.hpp"

namespace skew::gui {

/// Follows the session's group, and keeps its current row on the session's current morphism.
class GroupTable : public RowTable {
    Q_OBJECT
protected:
    using Classes = std::shared_ptr<const std::vector<MorphismClass>>;

    GroupTable(Session& session, const TableKind& kind, const QString& title, FilterState& filter);

    [[nodiscard]] ExportSource exportSource() const override;

    [[nodiscard]] std::optional<Inquiry> inquiry() const override;

    virtual void reload();
    void rowsChanged(bool refiltered) override;
    void rowChosen(int row) override;

    [[nodiscard]] virtual Table rowsOf(const Classes& classes) const = 0;

    /// The key of the row that stands for a morphism.
    [[nodiscard]] virtual Cell rowFor(const Label& label) const { return label; }

    /// What the notice says, unless it must say that the current morphism is hidden.
    [[nodiscard]] virtual QString remark() const = 0;

private:
    QTimer waiting_;
};

class MorphismTable : public GroupTable {
    Q_OBJECT
public:
    MorphismTable(Session& session, FilterState& filter);

    /// Narrows the table to one class, until the current morphism leaves it.
    void openClass(const std::optional<ClassLabel>& label);

signals:
    /// After each new set of rows: whether they are so many that their classes say more.
    void measured(bool isLong);

private:
    [[nodiscard]] Table rowsOf(const Classes& classes) const override;
    [[nodiscard]] QString remark() const override;
    [[nodiscard]] ExportSource exportSource() const override;
    [[nodiscard]] bool showsPart() const override { return opened_.has_value(); }
    [[nodiscard]] std::optional<Inquiry> inquiry() const override;
    void reload() override;
    void showFirstRows();
    static TableKind kindFor(int n);
    void rowOpened(int row) override { rowChosen(row); }

    std::optional<ClassLabel> opened_;
    Asker* firstRows_; // of a large group, which is too long to hold
};

class ClassTable : public GroupTable {
    Q_OBJECT
public:
    ClassTable(Session& session, FilterState& filter);

signals:
    void classOpened(const skew::ClassLabel& label);

private:
    [[nodiscard]] Table rowsOf(const Classes& classes) const override;
    [[nodiscard]] Cell rowFor(const Label& label) const override { return label.classLabel; }
    [[nodiscard]] QString remark() const override;
    void rowOpened(int row) override;
};

} // namespace skew::gui
