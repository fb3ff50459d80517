#include "engine/syntax/versions.hpp"

#include "engine/syntax/grammar.hpp"

#include <algorithm>

namespace espalier {
namespace {

/// Looks through expressions, their hints included.
class VersionSurvey {
public:
    explicit VersionSurvey(const Grammar& grammar) : grammar_(grammar) {}

    void visit(Expr expr) {
        if (!expr || (!expr.children().empty() && !seen_.insert(expr.children().data()).second)) {
            return;
        }
        if (const Form* form = grammar_.formOf(expr)) {
            version = std::max(version, form->since);
            hasDomain = hasDomain || !form->domain.empty() || expr.is(Expr::sign());
        }
        hasDomain = hasDomain || expr.kind() == Kind::Numeral;
        hasFunction =
            hasFunction ||
            (expr.kind() == Kind::Call &&
             std::any_of(grammar_.usualFunctions.begin(), grammar_.usualFunctions.end(),
                         [expr](const Function& each) { return each.name == expr.head(); }));
        for (const Expr child : expr.children()) {
            visit(child);
        }
    }

    void visit(const Move& move) {
        for (const Argument& argument : move.arguments) {
            visit(argument.value);
        }
    }

    int version = 1;
    bool hasFunction = false;
    bool hasDomain = false;

private:
    const Grammar& grammar_;
    std::unordered_set<const Expr*> seen_;
};

} // namespace

Expr interpreted(Expr goal) {
    return withUninterpreted(goal, false);
}

Expr fromFirstVersion(const Notation& notation, Expr goal, const Plan& steps) {
    const Notation standard = notation.standard();
    const Grammar& grammar = standard.grammar();
    if (grammar.definitions == nullptr || definitionsOf(goal)) {
        return goal;
    }
    VersionSurvey survey(grammar);
    survey.visit(goal);
    // No file of version 1 has such a goal, so its first line is a slip.
    if (!survey.hasDomain || survey.version > 1) {
        return goal;
    }
    for (const PlannedStep& step : steps) {
        survey.visit(step.move);
    }
    return withUninterpreted(goal, survey.hasFunction);
}

bool isOfLaterVersion(const Notation& notation, Expr goal) {
    VersionSurvey survey(notation.grammar());
    survey.visit(goal);
    return survey.version > 1 || !writtenDefinitions(goal).empty();
}

int versionFor(const Proof& proof) {
    const Notation notation = proof.calculus().notation.standard();
    const Expr goal = interpreted(proof.goal());
    VersionSurvey survey(notation.grammar());
    survey.visit(goal);
    const bool firstVersionHasGoal = survey.version == 1 && !definitionsOf(goal);
    const bool hasDomain = survey.hasDomain;
    for (const NodeId node : proof.nodes()) {
        survey.visit(proof.move(node));
    }
    const bool markedIfRead = hasDomain && survey.hasFunction;
    return firstVersionHasGoal && markedIfRead == isUninterpreted(proof.goal())
               ? survey.version
               : std::max(survey.version, 2);
}

} // namespace espalier
