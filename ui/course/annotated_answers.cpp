#include "ui/course/annotated_answers.hpp"

#include "espalier/documents.hpp"
#include "espalier/forms.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "ui/course/restatements.hpp"

#include <algorithm>

namespace espalier::course {
namespace {

using Passage = AnnotatedView::Passage;

void addOtherNotations(const Registry& registry, std::vector<const Calculus*>& readers) {
    const Calculus& own = *readers.front();
    std::vector<const Calculus*> all{&registry.inNotation(own, {})};
    for (const Dialect* dialect : registry.notations()) {
        const Calculus& other = registry.inNotation(own, dialect->id);
        if (!dialect->lenient && other.notation.tables().dialect.id == dialect->id) {
            all.push_back(&other);
        }
    }
    std::erase(all, &own);
    readers.insert(readers.end(), all.begin(), all.end());
}

/// A text gets no more help than the window gives, but for one thing. Where the work is to find an
/// invariant, the assertions between the commands may be left out, unless a tree is asked for.
Proof answerTo(const Registry& registry, const RuleSet& rules, const Problem& problem, Expr goal) {
    const AnnotatedView& view = *annotatedViewOf(registry, problem);
    const Proof bare(problem.calculus(), problem.goal());
    if (goal.identical(problem.goal())) {
        // To copy the problem is no work, unless its rules leave nothing to do.
        Proof built = proofOfHints(view, problem.calculus(), goal, {problem.policy});
        return built.holes().empty() && claimsOf(built, problem.policy).empty() ? built : bare;
    }
    if (onlyRestates(registry, problem, goal)) {
        return {problem.calculus(), goal};
    }
    const bool worksOut = worksOutAssertions(registry, rules, problem.policy) ||
                          (rules.view != treeView && view.leavesInvariants(*problem.start));
    return proofOfHints(view, problem.calculus(), goal, {problem.policy, worksOut});
}

/// Problems may set one goal under different rules.
void addAnswers(const Registry& registry, const RuleSet& rules,
                const std::vector<const Problem*>& problems, const Passage& passage,
                Document& proofs) {
    std::vector<std::string> made;
    for (const Problem* problem : problems) {
        if (problem->goal() != passage.goal) {
            continue;
        }
        Proof proof = answerTo(registry, rules, *problem, passage.goal);
        if (std::string steps = writeSteps(proof); std::ranges::count(made, steps) == 0) {
            made.push_back(std::move(steps));
            proofs.push_back({std::move(proof)});
        }
    }
    if (const Problem& nearest = *problems.at(passage.wanted); made.empty()) {
        proofs.push_back({proofOfHints(*annotatedViewOf(registry, nearest), nearest.calculus(),
                                       passage.goal, {nearest.policy, true})});
    }
}

} // namespace

const AnnotatedView* annotatedViewOf(const Registry& registry, const Problem& problem) {
    return problem.start ? espalier::annotatedViewOf(registry, problem.calculus()) : nullptr;
}

bool worksOutAssertions(const Registry& registry, const RuleSet& rules, const Policy& policy) {
    return rules.mode != Mode::Learning &&
           std::ranges::any_of(registry.tactics(), [&policy](const TacticInfo& tactic) {
               return tactic.isDefault && policy.allows(tactic.id);
           });
}

std::vector<Passage> passagesFor(const Registry& registry,
                                 const std::vector<const Problem*>& problems, Symbol notation,
                                 std::string_view text) {
    const AnnotatedView& view = *annotatedViewOf(registry, *problems.front());
    std::vector<AnnotatedView::Wanted> wanted;
    wanted.reserve(problems.size());
    for (const Problem* problem : problems) {
        wanted.push_back({problem->goal(), {&registry.inNotation(problem->calculus(), notation)}});
    }
    std::vector<Passage> found = view.passagesIn(text, wanted);
    if (std::ranges::all_of(
            found, [&](const Passage& each) { return each.goal == wanted[each.wanted].goal; })) {
        return found;
    }
    for (AnnotatedView::Wanted& each : wanted) {
        addOtherNotations(registry, each.readers);
    }
    return view.passagesIn(text, wanted);
}

Proof proofOfHints(const AnnotatedView& view, const Calculus& calculus, Expr goal,
                   const EditableView::Rules& rules) {
    Plan plan = view.edited(Proof(calculus, goal), 0, {}, rules);
    const Expr stated = plan.at(0).goal;
    return {calculus, stated ? stated : goal, plan};
}

bool leavesOnlyConditions(const Registry& registry, const Proof& proof) {
    const std::vector<NodeId> conditions = conditionsOf(registry, proof);
    return std::ranges::all_of(
        proof.holes(), [&](NodeId hole) { return std::ranges::count(conditions, hole) > 0; });
}

AnnotatedAnswers annotatedAnswersIn(const Registry& registry, const Assignment& assignment,
                                    std::string_view text) {
    std::vector<const Problem*> problems;
    for (std::size_t i = 0; i < assignment.problems.size() && !isProofFile(text); ++i) {
        if (annotatedViewOf(registry, assignment.problems[i]) != nullptr) {
            problems.push_back(&assignment.problems[i]);
        }
    }
    if (problems.empty() || hasKnownFormat(registry, text)) {
        return {};
    }
    AnnotatedAnswers answers{.rest = std::string(text)};
    for (const Passage& passage :
         passagesFor(registry, problems, assignment.rules.notation, text)) {
        std::replace_if(
            answers.rest.data() + passage.begin, answers.rest.data() + passage.end,
            [](char c) { return c != '\n'; }, ' ');
        if (passage.error) {
            answers.errors.push_back(*passage.error);
            continue;
        }
        try {
            addAnswers(registry, assignment.rules, problems, passage, answers.proofs);
        } catch (const InputError& error) {
            answers.errors.emplace_back(error.cause(), locate(text, passage.begin));
        }
    }
    return answers;
}

} // namespace espalier::course
