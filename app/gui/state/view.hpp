// A View is what the user has asked and chosen, as one value: never a result. Back and Forward, a restart and
// a workspace file all capture a View and restore it later. docs/formats.md lists its keys.
#pragma once

#include <QJsonObject>
#include <QPointer>

#include <functional>
#include <vector>

namespace skew::gui {

using View = QJsonObject;

class ViewKeeper : public QObject {
    Q_OBJECT
public:
    /// What a View is for. Each holds the parts of the one before, and more.
    enum class Use { Step, Restart, Workspace };

    /// One key of a View. "explorer.filter" belongs to the page "explorer"; a Step leaves out other pages.
    struct Part {
        QString key;
        QPointer<QObject> owner;
        std::function<QJsonValue()> get;
        std::function<void(const QJsonValue&)> set;
        Use use = Use::Step;

        /// Throws if `set` could not take the value. Its JSON type is checked anyway.
        std::function<void(const QJsonValue&)> check{};
    };

    /// Parts are restored in the order in which they are added. One that comes late, as the pages that are
    /// built when first shown do, gets its value now.
    void add(Part part);

    [[nodiscard]] View capture(Use use);

    /// Skips values that their parts cannot take. A workspace resets the parts that it leaves out.
    void restore(const View& view, Use use);

    [[nodiscard]] bool isRestoring() const { return restoring_; }

    /// Throws an exception that names the first key which restore() would skip.
    void check(const View& view);

signals:
    /// The pages that are not built yet must add their parts now.
    void allPartsNeeded();

private:
    struct Kept {
        Part part;
        QJsonValue initial;
    };

    static void checkValue(const Kept& kept, const QJsonValue& value);
    void takeWaiting(const Kept& kept);

    std::vector<Kept> parts_;
    View waiting_;
    bool restoring_ = false;
};

/// A check for Part: the value must be one of these words.
std::function<void(const QJsonValue&)> oneOf(const QStringList& words);

} // namespace skew::gui
