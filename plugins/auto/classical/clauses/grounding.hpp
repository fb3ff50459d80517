// Brings a refutation back to the sequent's own language.
//
// Starting from the empty clause, each clause passes the values of its variables on to the clauses
// that it used. That gives a refutation without variables. A ground Skolem term then stands for the
// witness of one particular formula, which LK can give a fresh name.
#pragma once

#include "classical/clauses/clause.hpp"
#include "classical/tableau.hpp"

namespace espalier::automation::classical {

struct GroundClause {
    const Clause* clause = nullptr;
    /// A ground term for each variable.
    Terms values;
    /// The ground clauses for its `uses`, which all come later in the list.
    std::vector<int> parents;
    int timesUsed = 0;
    /// Set instead of `parents` if it is an instance of that general clause.
    std::optional<int> general;
    /// For a general clause, the variables that have a fresh name as their value.
    std::vector<int> generalised;
};

class Grounding {
public:
    Grounding(Formulas& formulas, TermBank& bank);

    /// The empty clause comes first. A clause that has more than `maxInstances` is derived once for
    /// fresh names, if it can be stated without Skolem functions. Empty past `maxClauses`.
    std::vector<GroundClause> ground(const Clause& empty, std::size_t maxInstances,
                                     std::size_t maxClauses);
    /// The terms that the input clauses among `clauses` put into quantifiers.
    std::vector<TermChoice> instancesIn(const std::vector<GroundClause>& clauses);

    /// `term` is a term or atom of the ground clause's own clause.
    Expr exprOf(const Term* term, const GroundClause& within);
    Signed signedOf(Literal literal, const GroundClause& within);
    /// The formula from which an input clause's route starts.
    Signed startOf(const GroundClause& input);

private:
    const Term* instantiated(const Term* term, const Terms& values);
    Expr exprOf(const Term* ground);
    void followRoute(Signed formula, const GroundClause& input, std::size_t& next,
                     std::vector<TermChoice>& found);

    Formulas& formulas_;
    TermBank& bank_;
    const Term* anyTerm_;
    std::unordered_map<const Term*, Expr> exprs_;
};

} // namespace espalier::automation::classical
