// The steps of typed lines. A line's goal has the premises and its open assumptions, and no derived
// line, so its steps are made once and shared by all that cite it.
#pragma once

#include "espalier/proof.hpp"

namespace espalier::deduction {

class LineGraph {
public:
    using Vertex = int;

    /// The calculus has rules in the roles `assumption`, `weakening` and `aside`.
    explicit LineGraph(const Calculus& calculus);

    /// `context` is a list.
    [[nodiscard]] Expr sequent(Expr context, Expr formula) const;
    [[nodiscard]] static Expr extended(Expr context, Expr formula);
    [[nodiscard]] Expr goalAt(Vertex vertex) const { return vertices_[vertex].step.goal; }
    [[nodiscard]] bool isUsed(Vertex vertex) const { return vertices_[vertex].used; }

    /// `line` is 0 for a step that is no line of the text.
    Vertex add(Expr goal, Move move, int line, std::vector<Vertex> premises = {});
    Vertex use(Expr goal, std::shared_ptr<const Lemma> lemma, int line);
    /// The leaf that points at an assumption.
    Vertex assumed(Expr context, Expr formula, int line);
    /// The same formula in a context with more assumptions; absent if one would be lost. With no
    /// `line`, a step is made only if one is needed.
    std::optional<Vertex> weakened(Vertex vertex, Expr context, int line = 0);
    /// `rest`, with `unused` beside it. That has at most one assumption more.
    Vertex withAside(Vertex rest, Vertex unused);
    /// `rest` assumes the formula of `line` last. This proves it, and needs the role `lemma`.
    Vertex withLine(Vertex rest, Vertex line, Expr context);

    /// Each vertex is written out where it is first met, and cited from then on.
    [[nodiscard]] Plan planFrom(Vertex root) const;

private:
    struct Node {
        PlannedStep step;
        std::vector<Vertex> premises;
        bool used = false;
    };

    const Rule& assumption_;
    const Rule& weakening_;
    const Rule& aside_;
    const Rule* cut_;
    std::vector<Node> vertices_;
};

} // namespace espalier::deduction
