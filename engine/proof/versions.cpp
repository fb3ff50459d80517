#include "espalier/versions.hpp"

#include "espalier/domain.hpp"
#include "espalier/forms.hpp"

#include <algorithm>
#include <unordered_set>

namespace espalier {
namespace {

/// Looks through expressions, their hints included.
class VersionSurvey {
public:
    VersionSurvey(const Notation& notation, Expr goal) : notation_(notation.standard()) {
        version = !domainOf(goal).empty()             ? versionWithDomains
                  : !writtenDefinitions(goal).empty() ? versionWithDefinitions
                                                      : 1;
        visit(goal);
        // No file of version 1 has a later goal, so there the first line is a slip.
        mayBeUninterpreted_ = version == 1 && hasArithmetic_;
    }

    void visit(const Move& move) {
        for (const Argument& argument : move.arguments) {
            visit(argument.value);
        }
    }

    /// Whether a file of version 1 with all that was visited has an uninterpreted goal.
    [[nodiscard]] bool isUninterpreted() const { return mayBeUninterpreted_ && hasFunction_; }

    int version = 1;

private:
    void visit(Expr expr) {
        if (!expr || (!expr.children().empty() && !seen_.insert(expr.children().data()).second)) {
            return;
        }
        if (const Form* form = notation_.formOf(expr)) {
            version = std::max(version, form->fileVersion);
            hasArithmetic_ = hasArithmetic_ || !form->domain.empty() || expr.is(Expr::sign());
        }
        hasArithmetic_ = hasArithmetic_ || expr.kind() == Kind::Numeral;
        hasFunction_ = hasFunction_ || (expr.kind() == Kind::Call &&
                                        std::ranges::count(notation_.functions(), expr.head(),
                                                           &Function::name) > 0);
        for (const Expr child : expr.children()) {
            visit(child);
        }
    }

    Notation notation_;
    std::unordered_set<const Expr*> seen_;
    bool hasFunction_ = false;
    bool hasArithmetic_ = false;
    bool mayBeUninterpreted_ = false;
};

} // namespace

Expr fromFirstVersion(const Notation& notation, Expr goal, const Plan& steps) {
    VersionSurvey survey(notation, goal);
    for (const PlannedStep& step : steps) {
        survey.visit(step.move);
    }
    return survey.isUninterpreted() ? withUninterpreted(goal, true) : goal;
}

int versionFor(const Notation& notation, Expr goal) {
    return VersionSurvey(notation, goal).version;
}

int versionFor(const Proof& proof) {
    const Symbol sharing = sharingRule;
    VersionSurvey survey(proof.calculus().notation, proof.goal());
    for (const NodeId node : proof.nodes()) {
        if (proof.lemma(node) || proof.move(node).rule == sharing) {
            return versionWithDomains;
        }
        survey.visit(proof.move(node));
    }
    return survey.isUninterpreted() == isUninterpreted(proof.goal())
               ? survey.version
               : std::max(survey.version, versionWithDefinitions);
}

} // namespace espalier
