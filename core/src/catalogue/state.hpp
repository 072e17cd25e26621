// Behind a Catalogue: the generator, and the labelled classes and member orders made from its results.
#pragma once

#include "catalogue/members.hpp"
#include "generator/generator.hpp"

#include <skew/catalogue.hpp>

namespace skew {

class Atlas;

struct Catalogue::State {
    using Classes = std::vector<MorphismClass>;

    explicit State(CatalogueOptions options);

    Counts counts(int n, int threadLimit, const Control& control);
    Classes classes(int n, int threadLimit, const Control& control);
    std::shared_ptr<const Classes> classesOfOrder(int n, int order, const Control& control);
    MorphismClass classOf(const Morphism& morphism, const Control& control);
    std::shared_ptr<const Members> members(const MorphismClass& morphismClass, const Control& control);

    bool isStored(int n) { return stored(n) != nullptr; }

    int threads;
    BoundedCache<2, Atlas> atlases; ///< by n and order, for maps/ to fill

private:
    /// The source's classes of Z_n, or null.
    std::shared_ptr<const Classes> stored(int n);

    /// Labels the classes of all shapes of some orders of one group.
    Classes labelled(const std::vector<Shape>& shapes, int threadLimit, const Control& control);

    std::shared_ptr<const Classes> remember(int n, int order, Classes classes);

    std::shared_ptr<ClassSource> source_;
    Generator generator_;
    BoundedCache<2, Classes> classes_; // by n and order; order 0 is all that the source holds for n
    BoundedCache<3, Members> members_;
};

/// For the parts of the library that work on a catalogue's classes.
struct CatalogueAccess {
    static auto& state(Catalogue& catalogue) { return *catalogue.state_; }

    static MembersOf membersOf(Catalogue& catalogue, const Control& control) {
        return
            [&catalogue, control](const MorphismClass& c) { return catalogue.state_->members(c, control); };
    }
};

/// Throws an Error that gives the size of the class.
[[noreturn]] void failForMember(const MorphismClass& morphismClass, std::int64_t member);

inline void requireMember(const MorphismClass& morphismClass, std::int64_t member) {
    if (member < 1 || member > morphismClass.size)
        failForMember(morphismClass, member);
}

} // namespace skew
