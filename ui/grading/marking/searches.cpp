#include "ui/grading/marking/searches.hpp"

#include "ui/course/annotated_answers.hpp"
#include "ui/course/vetting.hpp"

#include <algorithm>

namespace espalier::grading {
namespace {

int countOperandsOfSort(Expr expr, Symbol sort) {
    int count = 0;
    for (const Expr operand : expr.operands()) {
        if (operand.sort() == sort) {
            count += 1 + countOperandsOfSort(operand, sort);
        }
    }
    return count;
}

} // namespace

int countCommands(const Calculus& calculus, Expr goal) {
    const auto measure = calculus.facts.find("measure");
    return measure == calculus.facts.end() || measure->second.empty()
               ? 0
               : countOperandsOfSort(goal, measure->second.front());
}

Search Searches::at(const Proof& proof, NodeId node, const Deadline& deadline) {
    const Expr goal = proof.goal(node);
    if (goal.hasUnknown()) {
        return {};
    }
    if (written_ != nullptr) {
        return asWritten(proof, node, deadline);
    }
    // What a goal means depends on its root.
    if (proof.goal() != problem_.goal()) {
        return run(proof, node, deadline);
    }
    if (!checkSolution(deadline) && problem_.partial) {
        return {Search::Result::OutOfTime};
    }
    // These come first, or else the clock would choose between them and Solve's.
    if (const auto own = stepsOfSolution_.find(goal); own != stepsOfSolution_.end()) {
        return {Search::Result::Provable, own->second};
    }
    Found& found = node == Proof::root ? atRoot_ : aboveRoot_;
    if (const auto known = found.find(goal); known != found.end()) {
        return known->second;
    }
    Search search = run(proof, node, deadline);
    // A search that one student's limit cut short says nothing of what the next one's would find.
    if (!deadline.passed()) {
        found.emplace(goal, search);
    }
    return search;
}

bool Searches::checkSolution(const Deadline& deadline) {
    if (solutionChecked_ || !problem_.solution) {
        return !solutionInDoubt_;
    }
    course::Finding found = course::vetSolution(registry_, problem_, time_, deadline);
    if (!found.solvable && deadline.passed()) {
        return false;
    }
    solutionChecked_ = true;
    solutionInDoubt_ = found.result == course::Finding::Result::Unknown;
    if (found.result == course::Finding::Result::Proved) {
        const Proof& proof = solution_.emplace(std::move(found.answer.proofs.front().proof));
        std::unordered_map<NodeId, int> steps;
        const std::vector<NodeId> nodes = proof.nodes();
        for (auto node = nodes.rbegin(); node != nodes.rend(); ++node) {
            const int own = ++steps[*node];
            if (const std::optional<NodeId> below = proof.parent(*node)) {
                steps[*below] += own;
            }
            if (proof.step(*node) != nullptr) {
                stepsOfSolution_.emplace(proof.goal(*node), own);
            }
        }
    }
    return !solutionInDoubt_;
}

const Proof* Searches::reference(const Deadline& deadline) {
    if (written_ != nullptr) {
        const Proof* shared = written_->reference(deadline);
        if (shared != nullptr && !renamedReference_) {
            renamedReference_ = renaming_.steps(*shared, renaming_(shared->goal()));
        }
        return shared != nullptr ? &*renamedReference_ : nullptr;
    }
    if (!checkSolution(deadline) || solution_) {
        return solution_ ? &*solution_ : nullptr;
    }
    if (!solveTried_) {
        // With all its time undivided, the clock has no say in which invariants Solve finds.
        const Deadline turn = deadline.within(time_).undivided();
        Proof proof(problem_.calculus(), problem_.goal());
        const Outcome outcome = course::searchAt(registry_, proof, Proof::root, {}, turn);
        if (outcome.status == Outcome::Status::Proved && !turn.passed() &&
            !proof.graft(Proof::root, outcome.plan)) {
            ofSolve_ = std::move(proof);
        }
        solveTried_ = ofSolve_ || !deadline.passed();
    }
    return ofSolve_ ? &*ofSolve_ : nullptr;
}

Outcome Searches::solveAsSolutionDoes(const Proof& proof, NodeId node,
                                      const Deadline& deadline) const {
    const AnnotatedView* view = course::annotatedViewOf(registry_, problem_);
    try {
        const Expr goal = proof.goal(node);
        const Expr hinted =
            view != nullptr && solution_ ? view->withInvariantsOf(goal, *solution_) : goal;
        if (hinted.identical(goal)) {
            return {};
        }
        const Proof alone(proof.calculus(), withDefinitions(hinted, definitionsOf(proof.goal())));
        return course::searchAt(registry_, alone, Proof::root, problem_.policy, deadline);
    } catch (const InputError&) {
        return {};
    }
}

Search Searches::asWritten(const Proof& proof, NodeId node, const Deadline& deadline) {
    const auto isKnown = [&](NodeId each) {
        const auto found = last_.nodes.find(each);
        return found != last_.nodes.end() && found->second.first.identical(proof.goal(each));
    };
    if (last_.from != &proof || !isKnown(Proof::root) || !isKnown(node)) {
        const Expr root = proof.goal().identical(problem_.goal()) ? written_->problem_.goal()
                                                                  : renaming_(proof.goal());
        last_ = {&proof, renaming_.steps(proof, root)};
        const std::vector<NodeId> before = proof.nodes();
        const std::vector<NodeId> after = last_.proof->nodes();
        for (std::size_t i = 0; i < std::min(before.size(), after.size()); ++i) {
            last_.nodes[before[i]] = {proof.goal(before[i]), after[i]};
        }
    }
    // The renamed steps only propose a goal.
    if (!isKnown(node) ||
        last_.proof->goal(last_.nodes[node].second) != renaming_(proof.goal(node))) {
        return run(proof, node, deadline);
    }
    Search search = written_->at(*last_.proof, last_.nodes[node].second, deadline);
    if (search.countermodel) {
        search.countermodel = renaming_(*search.countermodel);
    }
    return search;
}

Search Searches::run(const Proof& proof, NodeId node, const Deadline& deadline) const {
    if (deadline.passed()) {
        return {Search::Result::OutOfTime};
    }
    Proof cutBack = proof;
    cutBack.unapply(node);
    const Deadline turn = deadline.within(time_);
    const auto solve = [&](const Deadline& until) {
        try {
            return course::searchAt(registry_, cutBack, node, problem_.policy, until);
        } catch (const InputError&) {
            return Outcome();
        }
    };
    // Solve shares out its time among its methods, so the clock may choose the proof, or be why it
    // gives up. That is harmless only where it settles a program, whose proof's length is not used.
    const bool isProgram = countCommands(proof.calculus(), proof.goal(node)) > 0;
    Outcome outcome = isProgram ? solveAsSolutionDoes(proof, node, turn) : Outcome();
    if (isProgram && outcome.status == Outcome::Status::Unknown) {
        outcome = solve(turn);
    }
    if (outcome.status == Outcome::Status::Unknown) {
        outcome = solve(turn.undivided());
    }
    if (outcome.status == Outcome::Status::Refuted ||
        outcome.status == Outcome::Status::Unprovable) {
        return {.result = Search::Result::DeadEnd, .countermodel = std::move(outcome.countermodel)};
    }
    // A proof found as the time ran out may not have been shortened to the end.
    if (outcome.status == Outcome::Status::Proved && (isProgram || !turn.passed())) {
        return {Search::Result::Provable, static_cast<int>(outcome.plan.size())};
    }
    return {turn.passed() ? Search::Result::OutOfTime : Search::Result::GaveUp};
}

} // namespace espalier::grading
