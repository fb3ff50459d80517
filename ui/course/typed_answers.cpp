#include "ui/course/typed_answers.hpp"

#include "espalier/lemmas.hpp"
#include "espalier/typed_lines.hpp"
#include "ui/course/course_lemmas.hpp"

#include <algorithm>

namespace espalier::course {
namespace {

struct LinesAsAnswer {
    Likeness likeness = Likeness::None;
    const Problem* problem = nullptr;
    TypedLines typed;
};

/// Those that it gives, and where it allows that, the text's own answers to earlier problems.
Lemmas lemmasFor(const Assignment& assignment, const Problem& problem, const Document& earlier) {
    Lemmas lemmas = problem.start.value().lemmas();
    for (const Entry& entry : earlier) {
        if (const Problem* answered = assignment.problemFor(entry.proof);
            assignment.useEarlier && answered != nullptr && answered < &problem) {
            lemmas.push_back(makeLemma(lemmaNameOf(*answered), entry.proof));
        }
    }
    return lemmas;
}

/// A proof that has only a problem's premises is an unfinished answer to it.
std::optional<Proof> asAnswer(const Registry& registry, const Assignment& assignment,
                              const Document& earlier, std::vector<TypedLine> lines) {
    TypedLines typed{.whole = true, .lines = std::move(lines)};
    typed.requireWithinLimits();
    std::optional<LinesAsAnswer> best;
    std::optional<InputError> failure;
    std::map<Symbol, Expr> goals;
    for (const Problem& problem : assignment.problems) {
        const TypedView* view = problem.start ? typedViewOf(registry, problem.calculus()) : nullptr;
        if (view == nullptr) {
            continue;
        }
        const Calculus& typedIn =
            registry.inNotation(problem.calculus(), assignment.rules.notation);
        typed.follow(typedIn, problem.policy);
        const auto [goal, isNew] = goals.try_emplace(typedIn.id);
        try {
            goal->second = isNew ? view->goalOf(typedIn, typed) : goal->second;
        } catch (const InputError& error) {
            failure = error;
        }
        const Likeness likeness =
            goal->second ? likenessOf(goal->second, problem.goal()) : Likeness::None;
        if (goal->second && (!best || likeness > best->likeness)) {
            best = {likeness, &problem, typed};
        }
    }
    if (!best && failure) {
        throw InputError(failure->cause());
    }
    if (!best) {
        return std::nullopt;
    }
    const Problem& problem = *best->problem;
    best->typed.whole = best->likeness != Likeness::Premises;
    return proofOfLines(registry, problem.calculus(), best->typed,
                        best->likeness == Likeness::None ? Expr() : problem.goal(),
                        lemmasFor(assignment, problem, earlier));
}

} // namespace

Likeness likenessOf(Expr typed, Expr set) {
    const auto isGiven = [set](Expr premise) {
        return std::ranges::count(set[0].operands(), premise) > 0;
    };
    const bool samePremises = typed[0] == set[0];
    if (typed[1] == set[1] && std::ranges::all_of(typed[0].operands(), isGiven)) {
        return samePremises ? Likeness::Goal : Likeness::Conclusion;
    }
    return samePremises && !set[0].operands().empty() ? Likeness::Premises : Likeness::None;
}

Document answersInLines(const Registry& registry, const Assignment& assignment,
                        std::string_view text) {
    Document document;
    for (std::vector<TypedLine>& lines : splitTypedLines(text)) {
        std::optional<Proof> proof = asAnswer(registry, assignment, document, std::move(lines));
        if (!proof) {
            return readTypedLines(registry, text, nullptr, assignment.rules.notation);
        }
        document.push_back({std::move(*proof)});
    }
    return document;
}

} // namespace espalier::course
