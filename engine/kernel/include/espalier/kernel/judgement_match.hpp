// A judgement schema laid over a goal: its principal formulas, its contexts, and what follows.
#pragma once

#include "espalier/kernel/matcher.hpp"

namespace espalier::kernel {

/// The context in a list's item, as in `Γ` or `□Γ`; absent if the item is a principal formula.
Expr contextIn(Expr item);

/// A formula that a judgement schema spells out in one of its lists.
struct Principal {
    Expr schema;
    std::size_t side;
};

std::vector<Principal> principalsOf(Expr schema);
/// The place of the first formula of the list that is operand `side`.
int firstPlace(Expr goal, std::size_t side);
/// Null if the move has none of that name.
const Argument* findArgument(const Move& move, Symbol name);

class JudgementMatch {
public:
    /// A match takes three calls: this, the matcher's `finish`, and `matchContexts`.
    bool matchPrincipals(Expr schema, Expr goal, const Move& move);
    bool matchContexts(Expr schema, Expr goal, const Move& move);
    /// Lets the lists inside operators have the contexts of the judgement's lists too.
    bool shareContexts();
    /// Absent if a variable has no value.
    [[nodiscard]] Expr buildJudgement(Expr schema) const;

    Matcher& matcher() { return matcher_; }
    [[nodiscard]] const Matcher& matcher() const { return matcher_; }

private:
    /// Where a principal formula stood among the formulas of its side's only context.
    struct Gap {
        Expr schema;
        int place;
    };

    struct Context {
        Symbol name;
        std::vector<Expr> formulas;
        std::vector<Gap> gaps;
        bool ordered = false;

        [[nodiscard]] Expr list() const {
            return ordered ? Expr::sequence(formulas) : Expr::list(formulas);
        }
    };

    bool matchList(Expr schema, Expr list, int first, const Move& move, std::vector<Gap> gaps);
    bool matchSequence(Expr schema, Expr list, int first, const Move& move,
                       const std::vector<Gap>& gaps);
    bool addContext(Context context);
    [[nodiscard]] Expr unwrap(Expr item, Expr formula) const;
    [[nodiscard]] const Context* findContext(Symbol name) const;
    [[nodiscard]] Expr buildList(Expr schema) const;
    [[nodiscard]] Expr buildInPlace(Expr schema, const Context& context) const;

    Matcher matcher_;
    /// For each operand of the judgement.
    std::vector<std::vector<Gap>> gaps_;
    std::vector<Context> contexts_;
};

/// Binds the values that the move gives; false if one lacks the shape that the rule asks for.
bool bindArguments(const Rule& rule, const Move& move, Matcher& matcher);

} // namespace espalier::kernel
