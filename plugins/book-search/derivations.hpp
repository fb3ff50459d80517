// Derivations from axioms that may still rest on assumptions, and the deduction theorem for them.
#pragma once

#include "searches.hpp"

#include <deque>
#include <unordered_map>

namespace espalier::books {

/// With no rule, it is an assumption that is yet to be discharged.
struct AxiomaticLine {
    Expr formula;
    Move move;
    std::vector<const AxiomaticLine*> cited;
    /// The assumptions that it rests on, besides the goal's own.
    std::vector<Expr> open;
};

/// It knows no rule by name: it says which formula it needs, and asks the kernel which rule that is
/// on gives it. Where none does, it throws GaveUp.
class AxiomaticLines {
public:
    using Line = const AxiomaticLine*;

    explicit AxiomaticLines(const Task& task);

    /// A hypothesis of the goal, an axiom, or a line that rests on no assumption; else null.
    Line find(Expr formula);
    /// The same, or what up to `depth` rounds of modus ponens on axioms give.
    Line findDirectly(Expr formula, int depth);
    Line assume(Expr formula);
    Line modusPonens(Line major, Line condition);
    /// By an axiom that has the premises as its conditions, in any order.
    Line infer(Expr conclusion, std::vector<Line> premises);
    /// By a quantifier rule. The premise must rest on no assumption.
    Line quantify(Expr conclusion, Line premise, Expr name);
    /// The implication from `assumption` to the line, which no longer rests on it.
    Line discharge(Expr assumption, Line line);

    /// Writes each line once. It must rest on no assumption.
    Plan planOf(Line line);

private:
    /// The step that gives `formula` from exactly those lines, with one of `values` if it asks.
    std::optional<Move> moveFor(Expr formula, const std::vector<Line>& cited,
                                const std::vector<Expr>& values);
    Line keep(Expr formula, Move move, const std::vector<Line>& cited);
    Line dischargeAnew(Expr assumption, Line line);
    void write(Line line, Plan& plan, std::unordered_map<Line, int>& written);

    const Task& task_;
    std::vector<Expr> hypotheses_;
    std::vector<const Rule*> rules_;
    Allowance allowance_;
    std::deque<AxiomaticLine> lines_;
    /// Null for a formula that is known to be no axiom.
    std::unordered_map<Expr, Line> closed_;
    std::unordered_map<Expr, std::vector<Line>> open_;
    std::unordered_map<Line, std::unordered_map<Expr, Line>> discharged_;
};

Expr implication(Expr condition, Expr result);

} // namespace espalier::books
