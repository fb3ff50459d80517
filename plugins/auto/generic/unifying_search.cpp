// Search for calculi whose rules ask for values that no subformula supplies, as modus ponens does
// in a Hilbert system, or whose premises are judgements of other forms.
//
// It runs the rules as a logic program. A value that a rule asks for starts as a variable, and the
// axioms fix it by unification. Trees are tried in order of size, so the first found is a smallest.
// The cost is exponential in that size.
#include "generic/clause.hpp"
#include "generic/places.hpp"
#include "generic/strategy.hpp"
#include "generic/terms.hpp"
#include "steps.hpp"

#include <fmt/core.h>

namespace espalier::automation::generic {
namespace {

class UnifyingSearch final : public Strategy {
public:
    UnifyingSearch(const Rulebook& book, Expr goal, Meter& meter)
        : book_(book), root_(goal), meter_(meter) {
        for (const Rule* rule : book.enabled) {
            if (std::optional<Clause> clause = clauseOf(*rule)) {
                clauses_.push_back(std::move(*clause));
            } else {
                doubt_ = fmt::format("the search cannot follow the rule {}", rule->id.str());
            }
        }
        std::stable_sort(clauses_.begin(), clauses_.end(), [](const Clause& a, const Clause& b) {
            return a.rule->premises.size() < b.rule->premises.size();
        });
        for (const Expr part : collect(
                 goal, [](Expr e) { return e.looseScopes() == 0 && e.kind() != Kind::Scope; })) {
            Expr& filler = fillers_[part.sort()];
            filler = filler && filler.size() <= part.size() ? filler : part;
        }
    }

    Routine<Finding> run() override {
        Node root{root_.head()};
        for (std::size_t side = 0; side < root_.operands().size(); ++side) {
            for (const Expr formula : formulasAt(root_, side)) {
                root.formulas.emplace_back(side, terms_.add(formula));
            }
        }
        tree_ = &root;
        const Agenda agenda{&root, nullptr, 1};
        for (std::size_t size = 1;; size += 1 + size / 16) {
            ranShort_ = false;
            const bool found = co_await prove(&agenda, size);
            if (found || !ranShort_) {
                co_return findingOf();
            }
        }
    }

private:
    using Formulas = std::vector<std::pair<std::size_t, Terms::Id>>;

    struct Node {
        Symbol form;
        Formulas formulas;
        const Clause* clause = nullptr;
        std::vector<std::size_t> principals;
        Terms::Variables variables;
        std::vector<Node> premises;
        /// Its formulas are made from these when its turn comes. Null at the root.
        Node* below = nullptr;
        const Clause::Premise* source = nullptr;
    };

    /// The goals still to prove.
    struct Agenda {
        Node* node = nullptr;
        const Agenda* rest = nullptr;
        std::size_t length = 0;
    };

    [[nodiscard]] Finding findingOf() const { return {nullptr, plan_, doubt_}; }

    /// Proves the whole agenda in at most `steps` steps.
    Routine<bool> prove(const Agenda* agenda, std::size_t steps) {
        if (agenda == nullptr) {
            co_return writePlan();
        }
        Node& node = *agenda->node;
        if (node.below != nullptr && !fill(node)) {
            co_return false;
        }
        const std::size_t names = taken_.size();
        for (const Clause& clause : clauses_) {
            const std::size_t open = agenda->length - 1 + clause.order.size();
            if (!clause.rule->conclusion.is(node.form) || (open >= steps && ranShort_)) {
                continue;
            }
            node.clause = &clause;
            node.principals.assign(clause.principals.size(), 0);
            do {
                const Terms::Mark mark = terms_.mark();
                const bool applies = apply(node);
                meter_.spend(2 + terms_.takeWork() / 4);
                ranShort_ |= applies && open >= steps;
                if (applies && open < steps) {
                    std::vector<Agenda> links(clause.order.size());
                    const Agenda* next = agenda->rest;
                    for (std::size_t i = links.size(); i-- > 0; next = &links[i]) {
                        links[i] = {&node.premises[clause.order[i]], next, open - i};
                    }
                    const bool found = co_await prove(next, steps - 1);
                    if (found) {
                        co_return true;
                    }
                }
                terms_.undo(mark);
                taken_.resize(names);
            } while (nextChoice(node));
        }
        co_return false;
    }

    static bool nextChoice(Node& node) {
        for (std::size_t& choice : node.principals) {
            if (++choice < node.formulas.size()) {
                return true;
            }
            choice = 0;
        }
        return false;
    }

    /// Whether the node's clause fits its choice of principal formulas. If so, sets up its
    /// premises.
    bool apply(Node& node) {
        const Clause& clause = *node.clause;
        const auto isPrincipal = [&node](std::size_t index) {
            return std::count(node.principals.begin(), node.principals.end(), index);
        };
        for (std::size_t i = 0; i < node.principals.size(); ++i) {
            if (node.formulas.empty() || isPrincipal(node.principals[i]) > 1 ||
                node.formulas[node.principals[i]].first != clause.principals[i].side) {
                return false;
            }
        }
        for (std::size_t i = 0; i < node.formulas.size(); ++i) {
            if (clause.contexts[node.formulas[i].first].empty() && isPrincipal(i) == 0) {
                return false;
            }
        }
        node.variables.clear();
        for (std::size_t i = 0; i < node.principals.size(); ++i) {
            const Terms::Id pattern = terms_.add(clause.principals[i].formula, &node.variables);
            if (!terms_.unify(pattern, node.formulas[node.principals[i]].second)) {
                return false;
            }
        }
        for (std::size_t i = 0; i < clause.shapes.size(); ++i) {
            const Parameter& parameter = clause.rule->parameters[i];
            const Terms::Id value =
                terms_.add(Expr::name(parameter.sort, parameter.name), &node.variables);
            if (clause.shapes[i] &&
                !terms_.unify(value, terms_.add(clause.shapes[i], &node.variables))) {
                return false;
            }
            if (parameter.fresh && !terms_.unify(value, terms_.add(freshFor(parameter, node)))) {
                return false;
            }
        }
        node.premises.resize(clause.premises.size());
        for (std::size_t i = 0; i < node.premises.size(); ++i) {
            node.premises[i].below = &node;
            node.premises[i].source = &clause.premises[i];
        }
        return true;
    }

    /// Named after the variable that the node's formula binds.
    Expr freshFor(const Parameter& parameter, const Node& node) {
        Symbol base = parameter.name;
        for (const auto& [name, term] : node.variables) {
            const Expr scope = terms_.scopeAt(term);
            base = scope ? scope.label() : base;
        }
        meter_.spend(taken_.size());
        return taken_.emplace_back(Expr::name(parameter.sort, freshName(base, taken_)));
    }

    /// False if the premise needs a substitution whose parts are not known yet.
    bool fill(Node& premise) {
        const Node& node = *premise.below;
        const Expr schema = premise.source->schema;
        Terms::Variables variables = node.variables;
        for (const auto& [result, scopeName, valueName] : premise.source->openings) {
            const Expr scope = terms_.scopeAt(terms_.add(scopeName, &variables));
            const Terms::Id value = terms_.add(valueName, &variables);
            if (!scope || !terms_.isKnown(value)) {
                doubt_ = fmt::format("the search cannot choose values to suit {}",
                                     node.clause->rule->id.str());
                return false;
            }
            meter_.spend(20 + scope.size());
            meter_.hold(scope.size());
            variables.emplace_back(result.head(),
                                   terms_.add(instantiate(scope, terms_.value(value, {}))));
        }
        premise.form = schema.head();
        premise.formulas.clear();
        for (std::size_t side = 0; side < schema.operands().size(); ++side) {
            for (const Expr formula : formulasAt(schema, side)) {
                if (formula.kind() != Kind::Context) {
                    premise.formulas.emplace_back(side, terms_.add(formula, &variables));
                    continue;
                }
                for (std::size_t i = 0; i < node.formulas.size(); ++i) {
                    if (node.clause->contexts[node.formulas[i].first] == formula.head() &&
                        std::count(node.principals.begin(), node.principals.end(), i) == 0) {
                        premise.formulas.emplace_back(side, node.formulas[i].second);
                    }
                }
            }
        }
        return true;
    }

    /// The kernel has the last word, on side conditions above all.
    bool writePlan() {
        std::vector<std::pair<const Node*, Expr>> jobs{{tree_, root_}};
        Plan plan;
        while (!jobs.empty()) {
            const auto [node, goal] = jobs.back();
            jobs.pop_back();
            meter_.spend(100);
            const Rule& rule = *node->clause->rule;
            std::vector<Part> principals;
            for (const std::size_t index : node->principals) {
                const auto& [side, term] = node->formulas[index];
                principals.push_back({side, terms_.value(term, fillers_)});
            }
            Move move{rule.id, principalPlaces(rule, goal, principals)};
            for (const Parameter& parameter : rule.parameters) {
                for (const auto& [name, term] : node->variables) {
                    if (name == parameter.name) {
                        move.arguments.push_back({name, terms_.value(term, fillers_)});
                    }
                }
            }
            const std::optional<Step> step = tryMove(book_.task, goal, move);
            if (!step) {
                doubt_ = fmt::format("the search cannot choose values to suit {}", rule.id.str());
                return false;
            }
            plan.push_back(planned(*step));
            for (std::size_t i = node->premises.size(); i-- > 0;) {
                jobs.emplace_back(&node->premises[i], step->premises()[i]);
            }
        }
        plan_ = std::move(plan);
        return true;
    }

    const Rulebook& book_;
    Expr root_;
    Meter& meter_;
    std::vector<Clause> clauses_;
    std::map<Symbol, Expr> fillers_;
    Terms terms_;
    /// The goal, and the fresh names of the steps so far.
    std::vector<Expr> taken_{root_};
    const Node* tree_ = nullptr;
    bool ranShort_ = false;
    Plan plan_;
    std::string doubt_;
};

} // namespace

std::unique_ptr<Strategy> unifyingSearch(const Rulebook& book, Expr goal, Meter& meter) {
    return std::make_unique<UnifyingSearch>(book, goal, meter);
}

} // namespace espalier::automation::generic
