#include "espalier/proof.hpp"

#include "engine/proof/unknowns.hpp"
#include "espalier/matching.hpp"
#include "espalier/revision.hpp"

#include <algorithm>
#include <unordered_set>

namespace espalier {
namespace {

Expr acceptedGoal(const Calculus& calculus, Expr goal) {
    if (std::string objection = calculus.objectionTo(goal); !objection.empty()) {
        throw InputError(std::move(objection));
    }
    return goal;
}

/// Edits work out all their changes, throwing if one is refused, before they make any.
template <class Edit> Proof::Refused refusalOf(const Edit& edit) {
    try {
        edit();
        return std::nullopt;
    } catch (const RefusalError& error) {
        return error.refusal;
    } catch (const InputError& error) {
        return Refusal{error.cause()};
    }
}

void requireRightAndAllowed(const Calculus& calculus, const NodeContent& node,
                            const Policy& policy) {
    const Move* move = node.move();
    const Rule* rule = move != nullptr ? calculus.rule(move->rule) : nullptr;
    if (rule != nullptr && !policy.allows(rule->id)) {
        throw RefusalError({.cause = Refusal::Cause::Disallowed,
                            .calculus = &calculus,
                            .goal = node.goal,
                            .move = *move,
                            .label = policy.label(*rule)});
    }
    if (node.wrong) {
        Refusal fault = node.wrong->fault;
        fault.label = rule != nullptr ? policy.label(*rule) : "";
        throw RefusalError(std::move(fault));
    }
}

} // namespace

struct Proof::State {
    const Calculus* calculus;
    ProofGraph graph;
    std::vector<Comment> comments;
    Lemmas lemmas;

    [[nodiscard]] Expr goalAfter(const Refill& changes, NodeId node) const {
        const auto changed = changes.find(node);
        return changed == changes.end() ? graph[node].goal : changed->second.goal;
    }

    void commit(Refill&& changes) {
        if (!changes.empty() && !graph.typed().empty()) {
            graph.setTyped({});
        }
        for (auto& [node, content] : changes) {
            graph.replaceContent(node, std::move(content));
        }
    }

    void requireOpen(NodeId node, bool orWrong) const {
        if (!graph[node].goal) {
            throw RefusalError({.cause = Refusal::Cause::GoalNotKnown});
        }
        if (graph[node].wrong ? !orWrong : graph[node].move() != nullptr) {
            throw RefusalError({.cause = Refusal::Cause::AlreadyHasStep});
        }
    }

    void grow(NodeId hole, const Replacements& filling, const Plan& plan, const Policy& policy) {
        Refill changes = refill(*calculus, graph, filling);
        std::vector<ReplayedNode> nodes = replayPlan(
            *calculus, goalAfter(changes, hole), plan, goalAfter(changes, root),
            [&] { return espalier::valuesBelow(graph, changes, hole); }, lemmas);
        for (const ReplayedNode& node : nodes) {
            requireRightAndAllowed(*calculus, node.content, policy);
        }
        commit(std::move(changes));
        graph.replaceSubtree(hole, std::move(nodes));
    }
};

Proof::Proof(const Calculus& calculus, Expr goal, const Plan& plan, Lemmas lemmas)
    : state_(new State{&calculus,
                       ProofGraph(replayPlan(
                           calculus, acceptedGoal(calculus, goal), plan, goal,
                           [goal] { return std::vector{goal}; }, lemmas)),
                       {},
                       std::move(lemmas)}) {}

Proof::Proof(const Proof& other) : Tree(other), state_(std::make_unique<State>(*other.state_)) {}
Proof::Proof(Proof&& other) noexcept = default;
Proof::~Proof() = default;

Proof& Proof::operator=(Proof other) noexcept {
    state_.swap(other.state_);
    return *this;
}

void Proof::showAs(const Calculus& calculus) {
    if (calculus.id == state_->calculus->id && calculus.rules == state_->calculus->rules) {
        state_->calculus = &calculus;
    }
}

const Calculus& Proof::calculus() const {
    return *state_->calculus;
}

Expr Proof::goal(NodeId node) const {
    return state_->graph[node].goal;
}

bool Proof::isHole(NodeId node) const {
    return state_->graph[node].move() == nullptr;
}

const Step* Proof::step(NodeId node) const {
    const std::optional<Step>& made = state_->graph[node].step;
    return made ? &*made : nullptr;
}

const Move& Proof::move(NodeId node) const {
    static const Move empty;
    const Move* made = state_->graph[node].move();
    return made != nullptr ? *made : empty;
}

const Refusal* Proof::fault(NodeId node) const {
    return state_->graph[node].wrong ? &state_->graph[node].wrong->fault : nullptr;
}

int Proof::line(NodeId node) const {
    return state_->graph[node].line;
}

bool Proof::folded(NodeId node) const {
    return state_->graph[node].folded;
}

std::vector<NodeId> Proof::premises(NodeId node) const {
    return state_->graph.premises(node);
}

std::optional<NodeId> Proof::cited(NodeId node) const {
    const NodeContent& content = state_->graph[node];
    return content.citation && !content.wrong ? state_->graph.cited(node) : std::nullopt;
}

const std::shared_ptr<const Lemma>& Proof::lemma(NodeId node) const {
    static const std::shared_ptr<const Lemma> none;
    return state_->graph[node].citation ? state_->graph[node].citation->lemma : none;
}

std::optional<NodeId> Proof::parent(NodeId node) const {
    return state_->graph.parent(node);
}

std::vector<NodeId> Proof::nodes(NodeId from) const {
    return state_->graph.subtree(from);
}

std::vector<NodeId> Proof::nodesWithLemmas() const {
    return state_->graph.reachable();
}

std::vector<NodeId> Proof::holes(NodeId from) const {
    std::vector<NodeId> found = nodes(from);
    std::erase_if(found, [this](NodeId node) { return !isHole(node); });
    return found;
}

std::vector<Expr> Proof::unknowns() const {
    std::vector<Expr> found;
    std::unordered_set<Expr> seen;
    const std::function<void(Expr)> search = [&](Expr expr) {
        if (expr && expr.hasUnknown()) {
            if (expr.kind() == Kind::Unknown && seen.insert(expr).second) {
                found.push_back(expr);
            }
            std::for_each(expr.children().begin(), expr.children().end(), std::cref(search));
        }
    };
    // Any other goal has its unknowns from these.
    search(goal());
    for (const NodeId node : nodes()) {
        for (const Argument& argument : move(node).arguments) {
            search(argument.value);
        }
    }
    return found;
}

std::vector<Expr> Proof::valuesBelow(NodeId node) const {
    return espalier::valuesBelow(state_->graph, {}, node);
}

Plan Proof::plan(NodeId from) const {
    const ProofGraph& graph = state_->graph;
    Plan steps;
    std::unordered_map<NodeId, int> indices;
    for (std::vector<NodeId> waiting{from}; !waiting.empty();) {
        NodeId node = waiting.back();
        waiting.pop_back();
        if (graph.mayCite()) {
            const Expr stated = goal(node);
            node = lemma(node) ? node : graph.cited(node).value_or(node);
            const auto [index, isNew] = indices.try_emplace(node, static_cast<int>(steps.size()));
            if (!isNew) {
                steps.push_back({.move = {sharingRule}, .goal = stated, .cites = index->second});
                continue;
            }
        }
        const std::vector<NodeId> above = premises(node);
        steps.push_back({move(node), static_cast<int>(above.size()), goal(node), folded(node), 0,
                         -1, lemma(node)});
        waiting.insert(waiting.end(), above.rbegin(), above.rend());
    }
    return steps;
}

Proof::Refused Proof::apply(NodeId node, const Move& move, const Policy& policy) {
    return refusalOf([&] {
        state_->requireOpen(node, true);
        Move made = move;
        const Replacements filling = fillingFor(calculus(), goal(node), made, goal());
        const Rule* rule = calculus().rule(move.rule);
        if (move.rule.empty()) {
            throw RefusalError(std::get<Refusal>(applyRule(calculus(), goal(node), move, goal())));
        }
        const int premiseCount = rule == nullptr ? 0 : static_cast<int>(rule->premises.size());
        Plan single(premiseCount + 1);
        single[0] = {withValues(std::move(made), filling), premiseCount};
        if (isHole(node)) {
            state_->grow(node, filling, single, policy);
            return;
        }
        Proof before = *this;
        state_->grow(node, filling, single, policy);
        before.state_->commit(refill(calculus(), before.state_->graph, filling));
        if (step(node) != nullptr) {
            state_->graph.replaceSubtree(
                node, replayPlan(
                          calculus(), goal(node),
                          carriedOver(before, node, *step(node), Revision::Replace).plan, goal(),
                          [&] { return valuesBelow(node); }, lemmas()));
        }
        keepWhatIsCited();
    });
}

Proof::Refused Proof::graft(NodeId hole, const Plan& plan, const Policy& policy) {
    return refusalOf([&] {
        state_->requireOpen(hole, false);
        Replacements filling;
        if (plan.empty() || !plan[0].goal || !unify(goal(hole), plan[0].goal, filling)) {
            filling.clear();
        }
        state_->grow(hole, filling, plan, policy);
    });
}

Proof::Refused Proof::attach(NodeId hole, const Proof& tree, const Policy& policy) {
    return refusalOf([&] {
        state_->requireOpen(hole, false);
        Replacements filling;
        if (!unify(goal(hole), tree.goal(), filling) || filling.empty()) {
            state_->grow(hole, {}, tree.plan(), policy);
            return;
        }
        Proof filled = tree;
        filled.state_->commit(refill(tree.calculus(), tree.state_->graph, filling));
        state_->grow(hole, filling, filled.plan(), policy);
    });
}

Proof::Refused Proof::fill(const Replacements& values) {
    return refusalOf([&] { state_->commit(refill(calculus(), state_->graph, values)); });
}

Proof::Refused Proof::replace(NodeId node, const Plan& plan) {
    return refusalOf([&] {
        const bool restates = node == root && !plan.empty() && plan[0].goal;
        const Expr stated = restates ? acceptedGoal(calculus(), plan[0].goal) : goal(node);
        state_->graph.replaceSubtree(
            node,
            replayPlan(
                calculus(), stated, plan, restates ? stated : goal(),
                [&] { return restates ? std::vector{stated} : valuesBelow(node); }, lemmas()));
        keepWhatIsCited();
    });
}

const std::vector<Comment>& Proof::comments() const {
    return state_->comments;
}

void Proof::setComments(std::vector<Comment> comments) {
    state_->comments = std::move(comments);
}

const Lemmas& Proof::lemmas() const {
    return state_->lemmas;
}

void Proof::setLemmas(Lemmas lemmas) {
    state_->lemmas = std::move(lemmas);
}

const std::string& Proof::typed() const {
    return state_->graph.typed();
}

void Proof::setTyped(std::string text) {
    state_->graph.setTyped(std::move(text));
}

void Proof::unapply(NodeId node) {
    state_->graph.replaceSubtree(node, {{{goal(node)}}});
    keepWhatIsCited();
}

void Proof::keepWhatIsCited() {
    if (!state_->graph.mayCite()) {
        return;
    }
    std::unordered_set<NodeId> earlier;
    for (const NodeId node : nodes()) {
        const std::optional<NodeId> shared = lemma(node) ? std::nullopt : state_->graph.cited(node);
        if (shared && !earlier.contains(*shared)) {
            state_->graph.replaceSubtree(root,
                                         replayPlan(calculus(), goal(), plan(), goal(),
                                                    [this] { return valuesBelow(root); }, {}));
            return;
        }
        earlier.insert(node);
    }
}

Proof Proof::detach(NodeId node) {
    Proof detached(calculus(), withDefinitions(goal(node), definitionsOf(goal())), plan(node),
                   lemmas());
    unapply(node);
    return detached;
}

void Proof::setFolded(NodeId node, bool folded) {
    NodeContent content = state_->graph[node];
    content.folded = folded && !isHole(node);
    state_->graph.replaceContent(node, std::move(content));
}

std::size_t Proof::revision() const {
    return state_->graph.revision();
}

void Proof::travelTo(std::size_t revision) {
    state_->graph.travelTo(revision);
}

} // namespace espalier
