#include "classical/valuation.hpp"

#include "classical/instances/instantiation.hpp"

#include <unordered_set>

namespace espalier::automation::classical {

std::optional<Countermodel> falsifyingValuation(const Host& host, const Task& task,
                                                const Deadline& deadline) {
    constexpr std::int64_t workPerLook = 100'000;
    constexpr std::size_t maxBytes = std::size_t{1} << 30U;
    const Expr goal = task.proof.goal(task.hole);
    // Whether the goal is false does not depend on the rule set, so all rules are used.
    Formulas formulas(task, {});
    Instantiation search(formulas, {.sharesNames = true}, {}, deadline);
    while (!search.exhausted()) {
        if (search.advance(workPerLook) != nullptr || deadline.passed() ||
            search.footprint() > maxBytes) {
            return std::nullopt;
        }
    }
    const std::vector<Expr> listed = search.truePropositions();
    const std::unordered_set<Expr> truths(listed.begin(), listed.end());
    Countermodel model;
    if (!lk::speaksOfIntegers(host, task.proof.goal())) {
        model.domain = 1;
    }
    for (const Expr atom : collect(goal, [](Expr part) { return part.kind() == Kind::Name; })) {
        model.values.emplace_back(task.proof.calculus().notation.print(atom, Style::Ascii),
                                  truths.contains(atom) ? "true" : "false");
    }
    return model;
}

} // namespace espalier::automation::classical
