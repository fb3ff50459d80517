#include "espalier/new_names.hpp"

#include "espalier/matching.hpp"
#include "espalier/roles.hpp"

#include <algorithm>

namespace espalier {
namespace {

/// What holds on the way from the hole to one step of the plan.
struct Branch {
    std::vector<Expr> values;
    Replacements renamed;
};

void renameApart(Argument& argument, Branch& branch, std::vector<Expr>& taken) {
    const Expr name = argument.value;
    std::erase_if(branch.renamed, [name](const auto& entry) { return entry.first == name; });
    if (std::ranges::any_of(branch.values, [name](Expr value) { return occurs(name, value); })) {
        argument.value = taken.emplace_back(Expr::name(name.sort(), freshName(name.head(), taken)));
        branch.renamed.emplace_back(name, argument.value);
    }
}

/// Gives each name that the plan brings in a letter that the calculus has for names.
void useDeclaredNames(const Proof& proof, NodeId hole, Plan& plan) {
    const std::string_view letters = viewFact(proof.calculus().viewFacts, "names");
    const Expr conclusion = soleConclusion(proof.goal());
    if (letters.empty() || !conclusion) {
        return;
    }
    const auto isTerm = [conclusion](Expr part) {
        return part.kind() == Kind::Name && part.sort() != conclusion.sort();
    };
    const std::vector<Expr> below = proof.valuesBelow(hole);
    std::vector<Expr> taken = below;
    std::vector<Expr> names;
    for (const PlannedStep& step : plan) {
        for (const Argument& argument : step.move.arguments) {
            if (argument.value) {
                std::ranges::copy(collect(argument.value, isTerm), std::back_inserter(names));
            }
        }
    }
    Replacements renamed;
    for (const Expr name : names) {
        if (std::ranges::count(renamed, name, &std::pair<Expr, Expr>::first) == 0 &&
            std::ranges::none_of(below, [name](Expr value) { return occurs(name, value); })) {
            taken.push_back(Expr::name(name.sort(), newName(proof.calculus(), {}, taken)));
            renamed.emplace_back(name, taken.back());
        }
    }
    for (PlannedStep& step : plan) {
        step.goal = step.goal ? substitute(step.goal, renamed) : Expr();
        for (Argument& argument : step.move.arguments) {
            argument.value = argument.value ? substitute(argument.value, renamed) : Expr();
        }
    }
}

} // namespace

Symbol newName(const Calculus& calculus, Symbol base, std::span<const Expr> taken) {
    const std::string_view letters = viewFact(calculus.viewFacts, "names");
    if (letters.empty()) {
        return freshName(base, taken);
    }
    for (std::size_t i = 0;; ++i) {
        const std::size_t round = i / letters.size();
        const Symbol name = letters[i % letters.size()] + (round == 0 ? "" : std::to_string(round));
        if (freshName(name, taken) == name) {
            return name;
        }
    }
}

Plan withNewNames(const Proof& proof, NodeId hole, Plan plan) {
    const Calculus& calculus = proof.calculus();
    useDeclaredNames(proof, hole, plan);
    if (std::ranges::all_of(calculus.rules,
                            [](const Rule* rule) { return rule->newNames.empty(); })) {
        return plan;
    }
    std::vector<Branch> waiting{{proof.valuesBelow(hole)}};
    std::vector<Expr> taken = waiting[0].values;
    for (const PlannedStep& step : plan) {
        std::ranges::transform(step.move.arguments, std::back_inserter(taken), &Argument::value);
    }
    std::erase(taken, Expr());
    for (auto step = plan.begin(); step != plan.end() && !waiting.empty(); ++step) {
        Branch branch = std::move(waiting.back());
        waiting.pop_back();
        step->goal = step->goal ? substitute(step->goal, branch.renamed) : Expr();
        const Rule* rule = calculus.rule(step->move.rule);
        for (Argument& argument : step->move.arguments) {
            if (rule == nullptr || !argument.value) {
                continue;
            }
            if (std::ranges::count(rule->newNames, argument.name) > 0 &&
                argument.value.kind() == Kind::Name) {
                renameApart(argument, branch, taken);
            } else {
                argument.value = substitute(argument.value, branch.renamed);
            }
            branch.values.push_back(argument.value);
        }
        waiting.resize(waiting.size() + std::max(step->premiseCount, 0), branch);
    }
    return plan;
}

} // namespace espalier
