#include "ui/course/free_marks.hpp"

#include "espalier/assessment.hpp"
#include "espalier/lemmas.hpp"
#include "espalier/models.hpp"

#include <fmt/core.h>

namespace espalier::course {
namespace {

/// The one with which the editor of countermodels opens.
bool blankModelRefutes(const Host& host, const Problem& problem, const Deadline& deadline) {
    const auto* semantics = host.find<Semantics>(problem.calculus().semantics);
    if (semantics == nullptr || !problem.byProof()->takesCountermodel()) {
        return false;
    }
    try {
        const Countermodel blank =
            modelFormat(host, problem.calculus()).complete(*semantics, problem.goal(), nullptr);
        return evaluate(host, *problem.start, Proof::root, blank, deadline).result ==
               Evaluation::Result::Falsifies;
    } catch (const InputError&) {
        // No countermodel can be given for this goal.
        return false;
    }
}

} // namespace

std::vector<std::string> freeMarksOf(const Host& host, const Problem& problem,
                                     const Deadline& deadline) {
    std::vector<std::string> notes;
    if (problem.points == 0) {
        return notes;
    }
    const Proof& start = *problem.start;
    if (start.holes().empty() && start.unknowns().empty()) {
        notes.emplace_back("the start is a whole proof, so handing it back earns full marks");
    }
    for (const auto& lemma : start.lemmas()) {
        if (lemma->proof.calculus().id == problem.calculus().id &&
            isInstance(*lemma, problem.goal())) {
            notes.push_back(
                fmt::format("the goal is an instance of the lemma {}, which students are given",
                            lemma->name.str()));
        }
    }
    if (blankModelRefutes(host, problem, deadline)) {
        notes.emplace_back("the blank countermodel that students start from earns full marks");
    }
    return notes;
}

} // namespace espalier::course
