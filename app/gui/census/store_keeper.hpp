// Decides where the session's catalogue reads from: the store that the user opened, then the cache.
#pragma once

#include "jobs/job.hpp"

#include <QElapsedTimer>

namespace skew {
class ClassCache;
class Store;
} // namespace skew

namespace skew::gui {

class Session;

class StoreKeeper : public QObject {
    Q_OBJECT
public:
    StoreKeeper(Session& session, QObject* parent);

    /// Checks the file in the background. If it is refused, that is reported and nothing changes.
    void open(const QString& path);
    void close();

    /// Adds these n to a store, which is made if it is missing, and notes that all of `planned` belong in it.
    /// Each n is kept as soon as it is written, so doing this again goes on from where it was stopped.
    void save(const QString& path, const std::vector<int>& moduli, const std::vector<int>& planned);

    /// Empty while no store is open.
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] const std::vector<int>& moduli() const { return moduli_; }

    /// A group is cached if it took at least this long.
    void setSlowness(std::chrono::milliseconds slowness) { slowness_ = slowness; }

    static QString cachePath();

signals:
    void changed();

private:
    void use(const QString& path, const std::shared_ptr<Store>& store, std::vector<int> moduli);
    void watchGroup();

    Session& session_;
    std::shared_ptr<ClassCache> cache_;
    QString path_;
    std::vector<int> moduli_;
    std::chrono::milliseconds slowness_{400};
    QElapsedTimer loadingTime_;
    Job opening_;
    Job caching_;
};

} // namespace skew::gui
