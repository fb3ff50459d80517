#pragma once

#include "espalier/hoare.hpp"
#include "espalier/lk_theory.hpp"
#include "espalier/outline.hpp"
#include "espalier/plugin.hpp"
#include "espalier/z3.hpp"
#include "hoare/formulas.hpp"

namespace espalier::automation::programs {

/// One search's task, and the other plugins' services that it uses.
class Tools {
public:
    /// Throws InputError if the Hoare plugin's library is missing.
    Tools(const Host& host, const Task& task);

    [[nodiscard]] const Host& host() const { return host_; }
    [[nodiscard]] const Task& task() const { return task_; }
    [[nodiscard]] Expr goal() const { return task_.proof.goal(task_.hole); }
    [[nodiscard]] const Notation& notation() const { return task_.proof.calculus().notation; }
    [[nodiscard]] const hoare::Programs& programs() const { return *programs_; }
    [[nodiscard]] const Outliner& outliner() const { return *outliner_; }
    [[nodiscard]] const lk::Theory& theory() const { return theory_; }
    [[nodiscard]] bool isTotal() const { return goal().is(hoare::words().totalTriple); }
    [[nodiscard]] const Formulas& arrays() const { return arrays_; }
    /// With the root's definitions and domain.
    [[nodiscard]] Expr asRoot(Expr judgement) const {
        return withDefinitions(judgement, definitionsOf(task_.proof.goal()));
    }
    /// Whether a state gives it a value quickly, without Z3.
    [[nodiscard]] bool canEvaluate(Expr expr) const;

    [[nodiscard]] bool outOfTime() const { return deadline_.passed(); }
    /// From now on `outOfTime` holds after this share of the task's time that is left.
    void limitTime(double share) {
        deadline_ = task_.deadline.within(task_.deadline.remaining() * share);
    }

    /// Null without the Z3 plugin.
    smt::Session* solver();
    /// Without the Z3 plugin, or the time, the answer is Unknown.
    smt::Reply ask(const smt::Question& question);
    /// Whether Z3 shows that `result` follows from the facts of `question`.
    bool shows(Expr result, smt::Question question);
    [[nodiscard]] Evaluation evaluate(const Countermodel& model) const;
    /// Whether the Hoare plugin's semantics agrees that `model` falsifies the goal.
    [[nodiscard]] bool confirms(const Countermodel& model) const;

private:
    const Host& host_;
    const Task& task_;
    const hoare::Programs* programs_;
    const Outliner* outliner_;
    const lk::Theory& theory_;
    Formulas arrays_;
    Deadline deadline_;
    std::unique_ptr<smt::Session> session_;
};

} // namespace espalier::automation::programs
