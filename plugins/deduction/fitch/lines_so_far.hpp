// The lines above the one that is being checked, and which of them it can cite.
#pragma once

#include "fitch/justify.hpp"
#include "fitch/line_graph.hpp"
#include "fitch/reading.hpp"

namespace espalier::deduction {

using Vertex = LineGraph::Vertex;

/// Thrown inside the making of one line.
struct FaultOfLine {
    std::string why;
    LineFault kind = LineFault::Wrong;
};

/// The whole proof, or a subproof. Lines count from 0 here.
struct Scope {
    int first = -1;
    int parent = -1;
    Expr context;
    /// Its last line that is not blank, which may lie in a subproof of its own.
    int last = -1;
    /// The step of its own last line, and once it has ended, of all of it.
    std::optional<Vertex> vertex;
    bool ended = false;
    /// Its lines and subproofs, in order.
    std::vector<Vertex> items;
    /// Its lines that have nothing to prove.
    std::vector<int> idle;
};

class LinesSoFar {
protected:
    LinesSoFar(std::vector<ReadLine> lines, Expr premises)
        : lines_(std::move(lines)), scopes_{{.context = premises}} {}

    /// Throws FaultOfLine.
    [[nodiscard]] std::pair<Cited, Vertex> lookUp(const Citation& citation) const;
    /// As `LineToJustify` has it.
    [[nodiscard]] std::string assumptionWith(Expr name) const;

    std::vector<ReadLine> lines_;
    std::vector<Scope> scopes_;
    /// The line being made.
    int at_ = 0;
    /// For each line so far, its scope and its step.
    std::vector<int> scopeOf_;
    std::vector<Vertex> vertices_;

private:
    void requireReadable(int line) const;
    [[nodiscard]] std::pair<Cited, Vertex> lookUpSubproof(int first, int last) const;
};

} // namespace espalier::deduction
