// Walks over the members of classes, for tables of millions of rows.
#pragma once

#include <skew/catalogue.hpp>

namespace skew {

/// A position at one member of one class. Members are made when asked for and never all stored.
/// The first question about a class past its member 1 takes time linear in the size of the class.
/// After that, moving through its members in order costs O(log size) for h(), derived() and beta(),
/// and O(d) for morphism(). Use one cursor for each thread; the catalogue must outlive it.
class Cursor {
public:
    /// Any later call may throw Cancelled on behalf of `control`. Its progress is not used.
    explicit Cursor(Catalogue& catalogue, const Control& control = {});
    ~Cursor();
    Cursor(const Cursor&) = delete;
    Cursor& operator=(const Cursor&) = delete;

    /// Goes to a member, numbered from 1, in O(1). Throws Error if the class has no such member.
    /// It must come before the questions below.
    void moveTo(const MorphismClass& morphismClass, std::int64_t member = 1);

    [[nodiscard]] Catalogue& catalogue() const;
    [[nodiscard]] const Control& control() const;

    [[nodiscard]] const MorphismClass& morphismClass() const;
    [[nodiscard]] Label label() const;

    /// The member itself, valid until the next move.
    const Morphism& morphism();

    /// Those of morphism(), without making it. They are valid until the next move.
    std::span<const int> prefix();
    std::span<const int> powerFunction();

    /// φ(1).
    int h();

    /// φ^e(x) for e ≥ 0, and π(x), for x in 0..n−1, without making the member.
    int image(int x, int e = 1);
    int power(int x);

    /// The label of φ′.
    Label derived();

    /// The label of the β in Red(φ); none for an automorphism.
    std::optional<Label> beta();

    /// The class of derived(), which all members share. Never counts members.
    ClassLabel derivedClass();

    /// The class of beta(), which all members share. Never counts members.
    std::optional<ClassLabel> betaClass();

    /// The labels of φ, φ′, …, down to the identity of Z_m.
    std::vector<Label> chain();

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace skew
