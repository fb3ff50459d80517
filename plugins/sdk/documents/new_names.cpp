#include "espalier/new_names.hpp"

#include "espalier/matching.hpp"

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

} // namespace

Plan withNewNames(const Proof& proof, NodeId hole, Plan plan) {
    const Calculus& calculus = proof.calculus();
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
