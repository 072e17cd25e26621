// The selection: the morphisms that the user has ticked, in any tables and any groups.
#pragma once

#include "jobs/job.hpp"

#include <skew/internal/morphism_set.hpp>

namespace skew::gui {

class Session;

class Basket : public QObject {
    Q_OBJECT
public:
    using Shared = std::shared_ptr<const MorphismSet>;

    /// It is part of the session's View, but no step of Back or Forward changes it.
    explicit Basket(Session& session);

    /// Never null, and immutable, so that jobs may share it.
    [[nodiscard]] const Shared& set() const { return set_; }

    /// Makes it `base` and these rows. Many rows take a moment, in the background.
    void add(const Selection& rows, const Shared& base);
    void remove(const Selection& rows);
    void clear() { take({}); }

signals:
    void changed();

private:
    void take(MorphismSet set);

    Session& session_;
    Shared set_ = std::make_shared<MorphismSet>();
    Job adding_;
};

} // namespace skew::gui
