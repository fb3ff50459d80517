// Auto, Hint and Solve. Each passes the hole to the search that suits its goal.
#include "advice.hpp"
#include "classical/classical.hpp"
#include "endings.hpp"
#include "espalier/hoare.hpp"
#include "generic/generic.hpp"
#include "generic/stepwise.hpp"
#include "hoare/hoare.hpp"
#include "unknowns.hpp"

namespace espalier::automation {
namespace {

struct Method {
    Procedure simple;
    Procedure hint;
    Procedure solve;
};

Method methodFor(const Task& task) {
    const Expr goal = task.proof.goal(task.hole);
    if (hoare::isTriple(goal)) {
        return {programs::simple, programs::hint, programs::solve};
    }
    if (classical::handles(task.proof.calculus(), goal)) {
        return {classical::simple, classical::hint, classical::solve};
    }
    return {generic::simple, generic::hint, generic::solve};
}

Outcome runSimple(const Host& host, const Task& task) {
    return methodFor(task).simple(host, task);
}

Outcome runSolve(const Host& host, const Task& task) {
    if (!generic::extendsShipped(task.proof.calculus(), task.proof.goal(task.hole))) {
        return methodFor(task).solve(host, task);
    }
    const Deadline half = task.deadline.within(task.deadline.remaining() / 2);
    const Outcome plain =
        methodFor(task).solve(host, {task.proof, task.hole, task.policy, half, task.progress});
    const Outcome mixed =
        plain.status == Outcome::Status::Unknown ? generic::searchStepwise(host, task) : plain;
    return mixed.status == Outcome::Status::Proved ? mixed : plain;
}

Outcome runSearch(const Host& host, const Task& task) {
    const Expr goal = task.proof.goal(task.hole);
    return goal.hasUnknown() && !generic::needsStepwise(task.proof.calculus(), goal)
               ? solveWithUnknowns(host, task, runSolve)
               : runSolve(host, task);
}

Outcome runHint(const Host& host, const Task& task) {
    Outcome hint = generic::extendsShipped(task.proof.calculus(), task.proof.goal(task.hole))
                       ? adviseFrom(task, runSolve(host, task))
                       : methodFor(task).hint(host, task);
    programs::adviseOnCondition(host, task, hint);
    traceDeadEnd(host, task, runSolve, hint);
    return hint;
}

class ProcedureTactic final : public Tactic {
public:
    ProcedureTactic(const Host& host, Procedure procedure) : host_(host), procedure_(procedure) {}

    [[nodiscard]] Outcome run(const Task& task) const override {
        if (!task.proof.goal(task.hole)) {
            return {.message = "This hole has no goal until the wrong step below it is repaired."};
        }
        try {
            return procedure_(host_, task);
        } catch (const GivenUp& end) {
            return {.message = end.what()};
        } catch (const LimitError& error) {
            return gaveUp(error.cause());
        }
    }

private:
    const Host& host_;
    Procedure procedure_;
};

} // namespace
} // namespace espalier::automation

ESPALIER_PLUGIN(host, extensions) {
    namespace automation = espalier::automation;
    using automation::ProcedureTactic;
    extensions["simple"] = std::make_unique<ProcedureTactic>(host, automation::runSimple);
    extensions["hint"] = std::make_unique<ProcedureTactic>(host, automation::runHint);
    extensions["search"] = std::make_unique<ProcedureTactic>(host, automation::runSearch);
}
