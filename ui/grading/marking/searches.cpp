#include "ui/grading/marking/searches.hpp"

#include "ui/course/vetting.hpp"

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
    // What a goal means depends on its root.
    if (proof.goal() != problem_.goal()) {
        return run(proof, node, deadline);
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
    Outcome outcome = isProgram ? solve(turn) : Outcome();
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
