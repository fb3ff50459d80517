#include "induction.hpp"

#include "espalier/lk_theory.hpp"
#include "steps.hpp"

namespace espalier::automation {

Plan proveByInduction(const Host& host, const Task& task, Expr goal, double share) {
    const Expr root = task.proof.goal();
    const Expr fresh = lk::variable(freshName("k", std::array{goal, root}));
    const auto movesOf = [&](Symbol id) {
        return isEnabled(task, id) ? candidateMoves(*task.proof.calculus().rule(id), goal, root)
                                   : std::vector<Move>();
    };
    const auto* oracle = isEnabled(task, "z3.valid") ? host.find<Oracle>("z3.valid") : nullptr;
    const auto isValid = [&](Expr premise) {
        const Deadline deadline = task.deadline.within(task.deadline.remaining() * share);
        return oracle != nullptr &&
               oracle->decide(premise, root, deadline).answer == Verdict::Answer::Valid;
    };
    for (Move move : movesOf("functions.induction")) {
        for (const auto& [variable, start] :
             lk::theoryOf(host, root).inductionsOn(goal, formulasOf(goal).at(move.principals[0]))) {
            move.arguments = {{"n", variable}, {"t", start}, {"k", fresh}};
            // The step is the hardest premise, and the other two soon show a wrong start.
            if (const auto step = tryMove(task, goal, move); step && isValid(step->premises()[2]) &&
                                                             isValid(step->premises()[0]) &&
                                                             isValid(step->premises()[1])) {
                return {planned(*step), {{"z3.valid"}}, {{"z3.valid"}}, {{"z3.valid"}}};
            }
        }
    }
    for (const Symbol rule : {"lk.forall-r", "lk.implies-r"}) {
        for (Move move : movesOf(rule)) {
            move.arguments.resize(rule == "lk.forall-r" ? 1 : 0, {"y", fresh});
            const std::optional<Step> step = tryMove(task, goal, move);
            Plan plan = step ? proveByInduction(host, task, step->premises()[0], share) : Plan();
            if (!plan.empty()) {
                plan.insert(plan.begin(), planned(*step));
            }
            return plan;
        }
    }
    return {};
}

} // namespace espalier::automation
