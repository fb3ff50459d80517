// Closes the sequents that a Hoare tree leaves, and says which of them fail.
#include "hoare/conditions.hpp"
#include "espalier/text.hpp"
#include "induction.hpp"
#include "steps.hpp"

#include <cassert>
#include <fmt/core.h>

namespace espalier::automation::programs {

CheckedTree::CheckedTree(const Tools& tools, Expr triple)
    : tools_(&tools), plan_(tools.outliner().build(tools.task().proof.calculus(), triple,
                                                   tools.task().policy, true)),
      tree_(tools.task().proof.calculus(), tools.asRoot(triple), plan_) {
    for (const NodeId node : tree_.nodes()) {
        if (tree_.isHole(node)) {
            holes_.push_back({node});
        } else if (const Refusal* fault = tree_.fault(node)) {
            // The holes above it have no goals.
            throw LimitError(fault->text.empty() ? "a rule does not fit the program" : fault->text);
        }
    }
}

void CheckedTree::work(Hole& hole, double share) {
    const Task& task = tools_->task();
    const Symbol oracleRule = tools_->outliner().ruleForConditions();
    auto& [node, verdict, proof] = hole;
    const Expr sequent = tree_.goal(node);
    if (!proof.empty() || verdict.answer == Verdict::Answer::Refuted ||
        !sequent.is(lk::words().sequent)) {
        return;
    }
    task.progress(
        fmt::format("Checking condition {} of {}", &hole - holes_.data() + 1, holes_.size()));
    if (sequent[0] == sequent[1] && isEnabled(task, "lk.id")) {
        proof = {{{"lk.id"}}};
        return;
    }
    const Deadline deadline = task.deadline.within(task.deadline.remaining() * share);
    if (const auto* oracle = tools_->host().find<Oracle>(oracleRule);
        oracle != nullptr && verdict.answer == Verdict::Answer::None) {
        verdict = oracle->decide(sequent, task.proof.goal(), deadline);
    }
    if (isEnabled(task, oracleRule) && verdict.answer == Verdict::Answer::None) {
        proof = proveByInduction(tools_->host(), task, sequent, share);
    } else if (!isEnabled(task, oracleRule) && verdict.answer != Verdict::Answer::Refuted) {
        proof = proveWithoutOracle(sequent, deadline);
    } else if (verdict.answer == Verdict::Answer::Valid) {
        proof = {{{oracleRule}}};
    }
}

void CheckedTree::close(double share) {
    for (Hole& hole : holes_) {
        work(hole, share);
    }
}

bool CheckedTree::closeWhileValid(double share) {
    return std::all_of(holes_.begin(), holes_.end(), [&](Hole& hole) {
        work(hole, share);
        return hole.holds();
    });
}

Plan CheckedTree::proveWithoutOracle(Expr sequent, const Deadline& deadline) const {
    const Task& task = tools_->task();
    const Proof alone(task.proof.calculus(), tools_->asRoot(sequent));
    Outcome outcome = tools_->host()
                          .find<Tactic>("auto.search")
                          ->run({alone, Proof::root, task.policy, deadline});
    return outcome.status == Outcome::Status::Proved ? std::move(outcome.plan) : Plan();
}

bool CheckedTree::complete() const {
    return std::none_of(holes_.begin(), holes_.end(),
                        [](const Hole& hole) { return hole.proof.empty(); });
}

std::size_t CheckedTree::failures() const {
    return std::count_if(holes_.begin(), holes_.end(),
                         [](const Hole& hole) { return !hole.holds(); });
}

std::vector<std::string> CheckedTree::explain(const Hole& hole) const {
    const Expr goal = tree_.goal(hole.node);
    const std::string text = tools_->notation().brief(goal);
    const Verdict& verdict = hole.verdict;
    if (hoare::isTriple(goal)) {
        const Symbol own = hoare::ruleFor(goal);
        const Symbol missing =
            isEnabled(tools_->task(), own) ? hoare::ruleNamed(goal, "cons") : own;
        return {
            missing.empty() || isEnabled(tools_->task(), missing)
                ? "The program has a command that is not one of Hoare logic's own."
                : fmt::format("The proof needs the rule {}, which is not enabled.", missing.str())};
    }
    if (verdict.answer == Verdict::Answer::Valid) {
        return {fmt::format("{} is valid, but the enabled rules did not prove it.", text)};
    }
    if (verdict.answer == Verdict::Answer::None) {
        return {fmt::format("{} is still open{}{}.", text,
                            verdict.note.empty() ? "" : ", as Z3 gave no answer: ", verdict.note)};
    }
    std::vector<std::string> lines = tools_->outliner().explain(
        tree_, hole.node, verdict.countermodel ? &*verdict.countermodel : nullptr);
    assert(!lines.empty() && "each sequent of the tree is one of its conditions");
    if (!verdict.note.empty()) {
        lines.push_back(fmt::format("Z3 adds: {}.", verdict.note));
    }
    return lines;
}

Outcome CheckedTree::outcome() const {
    Outcome outcome{.status = complete() ? Outcome::Status::Proved : Outcome::Status::Unknown};
    std::vector<std::string> paragraphs;
    auto hole = holes_.begin();
    for (const PlannedStep& step : plan_) {
        if (!step.move.rule.empty()) {
            outcome.plan.push_back(step);
            continue;
        }
        assert(hole != holes_.end());
        outcome.plan.insert(outcome.plan.end(), hole->proof.begin(), hole->proof.end());
        if (hole->proof.empty()) {
            outcome.plan.emplace_back();
            const std::vector<std::string> lines = explain(*hole);
            if (const std::string paragraph = join(lines, " ");
                std::count(paragraphs.begin(), paragraphs.end(), paragraph) == 0) {
                paragraphs.push_back(paragraph);
            }
            if (outcome.advice.empty() && hole->verdict.answer == Verdict::Answer::Refuted) {
                outcome.advice = {lines[0], join({lines.begin() + 1, lines.end()}, " ")};
            }
        }
        ++hole;
    }
    outcome.message = join(paragraphs, "\n");
    return outcome;
}

} // namespace espalier::automation::programs
