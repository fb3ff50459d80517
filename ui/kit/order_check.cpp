// A list is a multiset unless its form says otherwise. Authors who forget this write two rules that
// differ only in order, or divide a context that a principal formula seems to divide already.
#include "espalier/kernel/judgement_match.hpp"
#include "ui/kit/checks.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::kit {
namespace {

/// Bare contexts on both sides of a formula, as in `Γ, A, Δ`.
bool surroundsFormula(Expr side) {
    const auto items = side.operands();
    const auto isBare = [](Expr item) { return item.kind() == Kind::Context; };
    const auto formula = std::find_if_not(std::find_if(items.begin(), items.end(), isBare),
                                          items.end(), kernel::contextIn);
    return side.kind() == Kind::List && !side.isSequence() &&
           std::any_of(formula, items.end(), isBare);
}

std::string whyOrderCounts(const Rule& rule, const std::vector<const Rule*>& others) {
    if (std::any_of(rule.conclusion.operands().begin(), rule.conclusion.operands().end(),
                    surroundsFormula)) {
        return "writes contexts on both sides of a formula";
    }
    if (rule.premises.size() == 1 && rule.premises[0] == rule.conclusion &&
        !rule.premises[0].identical(rule.conclusion)) {
        return "only changes the order of a list";
    }
    for (const Rule* other : others) {
        const bool sameUpToOrder = !rule.premises.empty() && other->premises == rule.premises &&
                                   !other->premises[0].identical(rule.premises[0]);
        if (sameUpToOrder && other->conclusion != rule.conclusion && rule.premises.size() == 1 &&
            rule.parameters.empty()) {
            return "has the premise of " + other->id.str() + " in another order";
        }
    }
    return {};
}

} // namespace

void checkOrder(const Subject& subject) {
    std::vector<const Rule*> own = subject.registry.rules();
    std::erase_if(own, [&subject](const Rule* rule) { return rule->plugin != subject.plugin.id; });
    for (const Rule* rule : own) {
        if (const std::string why = whyOrderCounts(*rule, own); !why.empty()) {
            subject.report(
                {Finding::Level::Warning, rule->location,
                 fmt::format("{} {}, but order means nothing in this list. For a list whose order "
                             "counts, write ordered: before it in the judgement's form",
                             rule->id.str(), why)});
        }
    }
}

} // namespace espalier::kit
