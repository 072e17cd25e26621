#include "census/store_keeper.hpp"

#include "state/session.hpp"
#include "text/text.hpp"

#include <skew/internal/class_cache.hpp>
#include <skew/internal/stores.hpp>
#include <skew/limits.hpp>

#include <QDir>
#include <QFileInfo>
#include <QStandardPaths>

#include <algorithm>

namespace skew::gui {
namespace {

class StoreThenCache : public ClassSource {
public:
    StoreThenCache(std::shared_ptr<Store> store, std::shared_ptr<ClassCache> cache)
        : store_(std::move(store)), cache_(std::move(cache)) {}

    std::optional<std::vector<MorphismClass>> load(int n) override {
        auto classes = store_ ? store_->load(n) : std::nullopt;
        return classes ? std::move(classes) : cache_->load(n);
    }

private:
    std::shared_ptr<Store> store_;
    std::shared_ptr<ClassCache> cache_;
};

} // namespace

StoreKeeper::StoreKeeper(Session& session, QObject* parent)
    : QObject(parent), session_(session),
      cache_(std::make_shared<ClassCache>(QFileInfo(cachePath()).filesystemFilePath())) {
    session.watch(opening_);
    connect(&session, &Session::groupChanged, this, &StoreKeeper::watchGroup);
    close();
}

QString StoreKeeper::cachePath() {
    // A file for each release, so that a correction is never hidden by what an older one computed.
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) +
           QString::fromStdString("/skew-explorer/classes-" + std::string(version()) + ".db");
}

void StoreKeeper::open(const QString& path) {
    opening_.start(
        tr("Opening %1").arg(QFileInfo(path).fileName()),
        [file = QFileInfo(path).filesystemFilePath()](const Control& control) {
            const auto store = std::make_shared<Store>(file, Store::Access::Read, std::chrono::seconds(10));
            store->check(control);
            return std::pair(store, store->moduli());
        },
        [this, path](std::pair<std::shared_ptr<Store>, std::vector<int>> opened) {
            use(path, opened.first, std::move(opened.second));
        });
}

void StoreKeeper::save(const QString& path, const std::vector<int>& moduli, const std::vector<int>& planned) {
    auto* job = new Job(this);
    session_.watch(*job);
    const QString name = QDir::toNativeSeparators(path);
    connect(job, &Job::stopped, job, &QObject::deleteLater);
    connect(job, &Job::cancelled, this, [this, name] {
        session_.reportNote(tr("Stopped. Save to %1 again to add the rest.").arg(name));
    });
    job->start(
        tr("Saving %1").arg(QFileInfo(path).fileName()),
        [catalogue = session_.catalogue(), file = QFileInfo(path).filesystemFilePath(), moduli,
         planned](const Control& control) {
            Store store(file, Store::Access::Write, std::chrono::seconds(10));
            fillStore(store, *catalogue, moduli, planned, control);
            return store.moduli();
        },
        [this, name](const std::vector<int>& held) {
            session_.reportNote(tr("The store %1 holds n = %2.").arg(name, shortRangeText(held)));
        });
}

void StoreKeeper::close() {
    opening_.abandon();
    use({}, nullptr, {});
}

void StoreKeeper::use(const QString& path, const std::shared_ptr<Store>& store, std::vector<int> moduli) {
    path_ = path;
    moduli_ = std::move(moduli);
    loadingTime_.invalidate();
    session_.setCatalogue(std::make_shared<Catalogue>(
        CatalogueOptions{.source = std::make_shared<StoreThenCache>(store, cache_)}));
    if (session_.group())
        session_.reload();
    emit changed();
}

void StoreKeeper::watchGroup() {
    if (session_.isLoading())
        return loadingTime_.start();
    const std::shared_ptr<const Group> group = session_.group();
    const bool wasSlow = loadingTime_.isValid() && loadingTime_.elapsed() >= slowness_.count();
    loadingTime_.invalidate();
    if (group && wasSlow && !isLarge(group->n) && !std::ranges::binary_search(moduli_, group->n))
        caching_.start(
            {}, [cache = cache_, group](const Control&) { cache->keep(group->classes); }, [] {});
}

} // namespace skew::gui
