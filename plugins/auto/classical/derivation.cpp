#include "classical/derivation.hpp"

#include "steps.hpp"

#include <algorithm>
#include <cassert>

namespace espalier::automation::classical {
namespace {

/// Writes a derivation out through the kernel, giving placeholders their names branch by branch.
class PlanWriter {
public:
    explicit PlanWriter(const Derivations& derivations)
        : derivations_(derivations), formulas_(derivations.formulas()) {}

    std::optional<Plan> write(Tree root, const Deadline& deadline) {
        const auto names = std::make_shared<Names>();
        names->taken = {formulas_.goal()};
        todo_.push_back({root, formulas_.goal(), names});
        while (!todo_.empty()) {
            const Pending next = std::move(todo_.back());
            todo_.pop_back();
            if (deadline.passed() || !writeStep(next)) {
                return std::nullopt;
            }
        }
        return std::move(plan_);
    }

private:
    struct Names {
        Replacements given;
        std::vector<Expr> taken;
        std::unordered_map<Expr, Expr> named;

        Expr operator()(Expr expr) {
            if (given.empty()) {
                return expr;
            }
            Expr& result = named[expr];
            if (!result) {
                result = substitute(expr, given);
            }
            return result;
        }
    };

    struct Pending {
        Tree tree;
        Expr goal;
        std::shared_ptr<Names> names;
    };

    static void bind(std::shared_ptr<Names>& names, Expr placeholder, Symbol base) {
        names = std::make_shared<Names>(Names{names->given, names->taken});
        const Expr name = lk::variable(freshName(base, names->taken));
        std::erase_if(names->given, [&](const auto& entry) { return entry.first == placeholder; });
        names->given.emplace_back(placeholder, name);
        names->taken.push_back(name);
    }

    Expr argument(const Inference& inference, const Rule& rule, std::shared_ptr<Names>& names) {
        if (rule.parameters.front().fresh) {
            bind(names, inference.value, formulas_.expr(inference.principals.front())[0].label());
        }
        for (const Expr unnamed : formulas_.placeholdersIn((*names)(inference.value))) {
            bind(names, unnamed, "a");
        }
        return (*names)(inference.value);
    }

    std::optional<std::vector<Expr>> apply(Expr goal, const Move& move) {
        const std::optional<Step> step = tryMove(formulas_.task(), goal, move);
        if (!step) {
            return std::nullopt;
        }
        plan_.push_back(planned(*step));
        return step->premises();
    }

    bool writeStep(const Pending& pending) {
        const Derivations::Node& node = derivations_[pending.tree];
        const Inference& inference = node.inference;
        Expr goal = pending.goal;
        std::shared_ptr<Names> names = pending.names;
        const auto place = [&](Signed formula) {
            return placeOf(goal, onLeft(formula) ? 0 : 1, (*names)(formulas_.expr(formula)));
        };
        if (node.copies) {
            const Signed used = inference.principals.back();
            const std::span<const Expr> side = goal[onLeft(used) ? 0 : 1].operands();
            if (std::count(side.begin(), side.end(), (*names)(formulas_.expr(used))) == 1) {
                const auto copied = apply(goal, {ruleIds().contract(used), {place(used)}});
                if (!copied) {
                    return false;
                }
                goal = copied->front();
            }
        }
        Move move{inference.rule};
        for (const Signed principal : inference.principals) {
            move.principals.push_back(place(principal));
        }
        if (const Rule* rule = formulas_.calculus().rule(move.rule);
            rule != nullptr && inference.value) {
            move.arguments = {{rule->parameters.front().name, argument(inference, *rule, names)}};
        }
        const auto premises = apply(goal, move);
        for (std::size_t i = premises ? premises->size() : 0; i-- > 0;) {
            todo_.push_back({node.premises[i], (*premises)[i], names});
        }
        return premises.has_value();
    }

    const Derivations& derivations_;
    Formulas& formulas_;
    std::vector<Pending> todo_;
    Plan plan_;
};

} // namespace

Inference identity(Signed formula) {
    const Signed left = onLeft(formula) ? formula : opposite(formula);
    return {ruleIds().identity, {left, opposite(left)}};
}

Inference decomposition(Formulas& formulas, Signed formula) {
    const Expansion& expansion = formulas.expand(formula);
    return {expansion.rule, {formula}, {}, expansion.premises};
}

Inference instantiation(Formulas& formulas, Signed formula, Expr term) {
    return {formulas.expand(formula).rule, {formula}, term, {{formulas.instance(formula, term)}}};
}

Inference rewriting(Formulas& formulas, Signed equation, Signed before, Signed after) {
    return {onLeft(before) ? ruleIds().rewriteLeft : ruleIds().rewriteRight,
            {equation, before},
            formulas.expr(after),
            {{after}}};
}

std::optional<Inference> closingAlone(Formulas& formulas, Signed formula) {
    if (formulas.expand(formula).shape == Shape::Closing) {
        return decomposition(formulas, formula);
    }
    const Expr whole = formulas.expr(formula);
    if (!onLeft(formula) && whole.is(lk::words().equal) && whole[0] == whole[1] &&
        formulas.allows(ruleIds().reflexivity)) {
        return Inference{ruleIds().reflexivity, {formula}};
    }
    return std::nullopt;
}

bool Derivations::needs(Tree tree, Signed formula) const {
    return std::binary_search(nodes_[tree].needs.begin(), nodes_[tree].needs.end(), formula);
}

Tree Derivations::step(Inference inference, std::vector<Tree> premises) {
    assert(premises.size() == inference.added.size());
    Node node;
    for (std::size_t i = 0; i < premises.size(); ++i) {
        const Node& premise = nodes_[premises[i]];
        const std::vector<Signed>& added = inference.added[i];
        const std::size_t before = node.needs.size();
        for (const Signed needed : premise.needs) {
            if (std::find(added.begin(), added.end(), needed) == added.end()) {
                node.needs.push_back(needed);
            }
        }
        if (node.needs.size() - before == premise.needs.size()) {
            return premises[i];
        }
        std::inplace_merge(node.needs.begin(), node.needs.begin() + before, node.needs.end());
        node.size += premise.size;
    }
    node.needs.erase(std::unique(node.needs.begin(), node.needs.end()), node.needs.end());
    for (const Signed principal : inference.principals) {
        const auto at = std::lower_bound(node.needs.begin(), node.needs.end(), principal);
        const bool neededAbove = at != node.needs.end() && *at == principal;
        node.copies = neededAbove && !premises.empty();
        if (!neededAbove) {
            node.needs.insert(at, principal);
        }
    }
    node.size = std::min(node.size + (node.copies ? 1 : 0), maxProofSteps + 1);
    node.inference = std::move(inference);
    node.premises = std::move(premises);
    footprint_ += 2 * sizeof(Node) + node.needs.capacity() * sizeof(Signed);
    nodes_.push_back(std::move(node));
    return static_cast<Tree>(nodes_.size() - 1);
}

Tree Derivations::cut(Signed formula, Tree with, Tree withOpposite) {
    if (onLeft(formula)) {
        formula = opposite(formula);
        std::swap(with, withOpposite);
    }
    return step({ruleIds().cut, {}, formulas_.expr(formula), {{formula}, {opposite(formula)}}},
                {with, withOpposite});
}

std::optional<Plan> Derivations::write(Tree tree, const Deadline& deadline) const {
    if (nodes_[tree].size > maxProofSteps) {
        return std::nullopt;
    }
    return PlanWriter(*this).write(tree, deadline);
}

} // namespace espalier::automation::classical
