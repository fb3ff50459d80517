#pragma once

#include "espalier/forms.hpp"

#include <random>
#include <unordered_map>

namespace espalier::kit {

/// Makes small expressions from a grammar alone. It makes the same ones on every machine.
class Sampler {
public:
    /// With `arithmetic` off, a sort that has numerals gets neither those nor operators.
    Sampler(const NotationTables& grammar, bool arithmetic);

    /// The most arguments that a name is given from now on.
    void setArity(std::size_t arity) { arity_ = arity; }
    /// From now on, writes an operator on individuals, such as a comparison, in place of an atom.
    void useRelations();
    /// From now on, writes numerals and their operators, and the soft forms, too.
    void useEveryForm();
    /// A number below `count`.
    std::size_t pick(std::size_t count) { return random_() % count; }

    /// Whether some expression of the sort can be written at all.
    [[nodiscard]] bool inhabited(Symbol sort) const { return simplest_.contains(sort); }
    /// The forms that can be written and that are not abbreviations.
    [[nodiscard]] const std::vector<const Form*>& forms() const { return forms_; }

    Expr variable(Symbol sort);
    /// With at most `depth` operators above one another, where the sort allows so few.
    Expr expression(Symbol sort, int depth);
    /// An expression of `form`. Its child number `place` is `child`, if that is given.
    Expr instance(const Form& form, int depth, std::size_t place = 0, Expr child = {});

private:
    Expr atom(const Sort& sort);
    Expr childFor(const Slot& slot, int depth, Expr given);
    [[nodiscard]] bool isIndividual(Symbol sort) const;

    const NotationTables& grammar_;
    bool arithmetic_;
    std::size_t arity_ = 1;
    std::vector<const Form*> forms_;
    std::vector<const Form*> softForms_;
    std::vector<const Form*> relations_;
    /// For each inhabited sort, a form that leads to atoms; null if it has atoms itself.
    std::unordered_map<Symbol, const Form*> simplest_;
    std::mt19937 random_;
};

} // namespace espalier::kit
