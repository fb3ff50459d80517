#include "fitch/line_graph.hpp"

#include "espalier/matching.hpp"
#include "espalier/roles.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <unordered_map>

namespace espalier::deduction {
namespace {

/// The places in `whole` of what `part` lacks; absent if `part` has something more.
std::optional<std::vector<int>> placesBeyond(Expr part, Expr whole) {
    const std::span<const Expr> few = part.operands();
    const std::span<const Expr> many = whole.operands();
    const auto common = std::ranges::mismatch(few, many).in1 - few.begin();
    std::unordered_map<Expr, int> wanted;
    for (const Expr formula : few.subspan(common)) {
        ++wanted[formula];
    }
    std::vector<int> places;
    for (auto place = static_cast<int>(common); place < std::ssize(many); ++place) {
        if (--wanted[many[place]] < 0) {
            places.push_back(place);
        }
    }
    return few.size() + places.size() == many.size() ? std::optional(std::move(places))
                                                     : std::nullopt;
}

} // namespace

LineGraph::LineGraph(const Calculus& calculus)
    : assumption_(*ruleInRole(calculus, RuleRole::Assumption)),
      weakening_(*ruleInRole(calculus, RuleRole::Weakening)),
      aside_(*ruleInRole(calculus, RuleRole::Aside)), cut_(ruleInRole(calculus, RuleRole::Lemma)) {}

Expr LineGraph::sequent(Expr context, Expr formula) const {
    const Expr schema = assumption_.conclusion;
    return schema.withChildren(
        std::array{context, schema[1].kind() == Kind::List ? Expr::list({&formula, 1}) : formula});
}

Expr LineGraph::extended(Expr context, Expr formula) {
    std::vector<Expr> formulas(context.operands().begin(), context.operands().end());
    formulas.push_back(formula);
    return Expr::list(formulas);
}

LineGraph::Vertex LineGraph::add(Expr goal, Move move, int line, std::vector<Vertex> premises) {
    for (const Vertex premise : premises) {
        vertices_[premise].used = true;
    }
    const auto count = static_cast<int>(premises.size());
    vertices_.push_back({{std::move(move), count, goal, false, line}, std::move(premises)});
    return static_cast<Vertex>(vertices_.size()) - 1;
}

LineGraph::Vertex LineGraph::use(Expr goal, std::shared_ptr<const Lemma> lemma, int line) {
    const Vertex vertex = add(goal, {lemma->id}, line);
    vertices_[vertex].step.lemma = std::move(lemma);
    return vertex;
}

LineGraph::Vertex LineGraph::assumed(Expr context, Expr formula, int line) {
    const Expr goal = sequent(context, formula);
    return add(goal, {assumption_.id, {placeOf(goal, 0, formula)}}, line);
}

std::optional<LineGraph::Vertex> LineGraph::weakened(Vertex vertex, Expr context, int line) {
    const Expr own = goalAt(vertex);
    if (line == 0 && own[0] == context) {
        return vertex;
    }
    std::optional<std::vector<int>> dropped = placesBeyond(own[0], context);
    if (!dropped) {
        return std::nullopt;
    }
    return add(sequent(context, soleConclusion(own)),
               {weakening_.id, {}, {{weakening_.splits.at(0), {}, std::move(*dropped)}}}, line,
               {vertex});
}

LineGraph::Vertex LineGraph::withAside(Vertex rest, Vertex unused) {
    const Expr context = goalAt(rest)[0];
    const Expr own = goalAt(unused);
    const Expr formula = soleConclusion(own);
    // A plain line has no assumption of its own, so it is given its own formula.
    const Expr assumption = own[0] == context ? formula : own[0].operands().back();
    Move move{aside_.id};
    for (const Parameter& parameter : aside_.parameters) {
        const bool isLine = soleConclusion(aside_.premises[0]).head() == parameter.name;
        move.arguments.push_back({parameter.name, isLine ? formula : assumption});
    }
    return add(goalAt(rest), std::move(move), 0,
               {weakened(unused, extended(context, assumption)).value(), rest});
}

LineGraph::Vertex LineGraph::withLine(Vertex rest, Vertex line, Expr context) {
    assert(cut_ != nullptr);
    return add(sequent(context, soleConclusion(goalAt(rest))),
               {cut_->id, {}, {{cut_->parameters[0].name, soleConclusion(goalAt(line))}}}, 0,
               {weakened(line, context).value(), rest});
}

Plan LineGraph::planFrom(Vertex root) const {
    Plan plan;
    std::vector<int> written(vertices_.size(), -1);
    for (std::vector<Vertex> waiting{root}; !waiting.empty();) {
        const Vertex vertex = waiting.back();
        const Node& node = vertices_[vertex];
        waiting.pop_back();
        if (written[vertex] >= 0) {
            plan.push_back({.goal = node.step.goal, .cites = written[vertex]});
            continue;
        }
        written[vertex] = static_cast<int>(plan.size());
        plan.push_back(node.step);
        waiting.insert(waiting.end(), node.premises.rbegin(), node.premises.rend());
    }
    return plan;
}

} // namespace espalier::deduction
