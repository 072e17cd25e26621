// The chains of all classes of Z_n as one tree. Derivation takes a class to a class, so chains that
// meet stay together. Each ends at an identity, and those hang from the identity of Z_1, which is not drawn.
// This header is not installed.
#pragma once

#include <skew/catalogue.hpp>

#include <vector>

namespace skew {

struct ChainNode {
    MorphismClass type;
    int parent = -1;             ///< the class of the derived morphisms; none for the root
    std::vector<int> children{}; ///< the start of the longest chain first
    int weight = 0;              ///< how many classes of Z_n have it in their chain
};

class ChainMap {
public:
    /// From all classes of one Z_n. It asks the catalogue for classes, so it is work for a job.
    ChainMap(const std::vector<MorphismClass>& classes, Catalogue& catalogue, const Control& control = {});

    [[nodiscard]] int n() const { return n_; }

    /// In label order, which puts the root first and every node after its parent.
    [[nodiscard]] const std::vector<ChainNode>& nodes() const { return nodes_; }

    /// Whether it is a class of Z_n. Nothing derives to those from within Z_n, so they are the leaves.
    [[nodiscard]] bool isOwn(int node) const { return nodes_[node].type.label.n == n_; }

    /// The other nodes, the heaviest first, and each after its parent.
    [[nodiscard]] const std::vector<int>& byWeight() const { return byWeight_; }

    [[nodiscard]] std::optional<int> find(const ClassLabel& label) const;

private:
    void list(int node);

    int n_;
    std::vector<ChainNode> nodes_;
    std::vector<int> byWeight_;
};

} // namespace skew
