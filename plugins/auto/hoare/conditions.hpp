#pragma once

#include "hoare/tools.hpp"

namespace espalier::automation::programs {

/// The tree that the hints of a triple call for, and what is known of its conditions.
class CheckedTree {
public:
    /// Throws LimitError if a goal of the tree would be too large.
    CheckedTree(const Tools& tools, Expr triple);

    /// Works on each condition that is still open, for at most this share of the time left.
    void close(double share);
    /// The same, but stops at the first that is not shown to hold.
    bool closeWhileValid(double share);

    [[nodiscard]] Expr triple() const { return tree_.goal(); }
    [[nodiscard]] bool complete() const;
    /// All the conditions are known to hold, even if the enabled rules cannot show it.
    [[nodiscard]] bool valid() const { return failures() == 0; }
    [[nodiscard]] std::size_t failures() const;
    /// Proved, or the partial tree and what is wrong with it. The advice is on its first false
    /// condition.
    [[nodiscard]] Outcome outcome() const;

private:
    struct Hole {
        NodeId node;
        Verdict verdict;
        Plan proof;

        [[nodiscard]] bool holds() const {
            return !proof.empty() || verdict.answer == Verdict::Answer::Valid;
        }
    };

    void work(Hole& hole, double share);
    [[nodiscard]] Plan proveWithoutOracle(Expr sequent, const Deadline& deadline) const;
    [[nodiscard]] std::vector<std::string> explain(const Hole& hole) const;

    const Tools* tools_;
    Plan plan_;
    Proof tree_;
    std::vector<Hole> holes_;
};

} // namespace espalier::automation::programs
