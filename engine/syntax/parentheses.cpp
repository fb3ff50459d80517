#include "engine/syntax/parentheses.hpp"

#include <algorithm>

namespace espalier {
namespace {

/// Starts with a word or binder, and has a body whose end nothing marks.
bool runsOn(const Form& form) {
    return !form.opensLeft() && form.opensRight() && form.slots.size() > 2 && form.read &&
           (form.binder() != nullptr || !opensBracket(form.slots.front()));
}

bool isNumeric(const Grammar& grammar, const Form& form) {
    return grammar.findSort(form.sort)->numerals;
}

/// Whether a connective gets parentheses under `parent` even where the levels need none.
bool isClarifiedUnder(const Grammar& grammar, const Form& parent, const Form& connective) {
    return (&connective == &parent ? !parent.chains : parent.clarify) ||
           (!grammar.dialect.mixes && !isNumeric(grammar, connective));
}

/// Where every connective is in brackets, a relation between names needs none, as in `¬a = b`.
bool isBareRelation(const Grammar& grammar, const Form& form, Expr operand) {
    return !grammar.dialect.mixes && !form.isConnective() &&
           std::ranges::all_of(operand.operands(), [](Expr part) {
               return part.kind() == Kind::Name || part.kind() == Kind::Bound;
           });
}

/// Whether the literal after operand `i` would be taken for one of the operand's own.
bool endsEarly(const Form& parent, std::size_t i, const Form& operand) {
    return i + 1 < parent.slots.size() && &parent.slots[i + 1] != parent.lastOpener() &&
           operand.opensLeft() && !operand.juxtaposes() &&
           parent.slots[i + 1].isSpelt(operand.slots[1].spellings[0]);
}

} // namespace

bool isOneOf(const Slot& slot, std::initializer_list<std::string_view> signs) {
    return slot.isLiteral() &&
           std::find(signs.begin(), signs.end(), slot.spellings[0].str()) != signs.end();
}

bool opensBracket(const Slot& slot) {
    return isOneOf(slot, {"(", "[", "{", "⟨", "⟦"});
}

bool isNegative(Expr expr) {
    return expr.kind() == Kind::Numeral && expr.head().str().starts_with('-');
}

const Form* signForm(const Grammar& grammar, Expr numeral) {
    return grammar.formOf(Expr::op(numeral.sort(), Expr::sign(), {}));
}

bool needsParentheses(const Grammar& grammar, const Form& parent, std::size_t i, Expr operand) {
    const bool first = i == 0;
    const bool last = i + 1 == parent.slots.size();
    operand = operand.kind() == Kind::Application ? operand[0] : operand;
    const Form* form = isNegative(operand) ? signForm(grammar, operand) : grammar.formOf(operand);
    if (form == nullptr || (!form->opensLeft() && !form->opensRight()) || form->startsWithList()) {
        return false;
    }
    if (parent.use == Form::Use::Wraps) {
        return (first || last) && (form->level < parent.level ||
                                   (first && !form->opensLeft() && form->slots.size() > 2));
    }
    // The branches of a conditional term are clear as they are.
    if (runsOn(parent) && parent.binder() == nullptr && form->opensLeft() &&
        form->sort == parent.sort && isNumeric(grammar, *form)) {
        return form->level <= parent.level;
    }
    if ((parent.added || (!last && isOneOf(parent.slots[i + 1], {"in"}))) && !first && !last) {
        return endsEarly(parent, i, *form) && !parent.slots[i + 1].isSpelt(";");
    }
    if (parent.juxtaposes() && last && !form->opensLeft() && form->opensRight()) {
        return true;
    }
    if (parent.isJudgement() || (!first && !last)) {
        return endsEarly(parent, i, *form) ||
               (form->sort == parent.sort && !opensBracket(parent.slots[i - 1]) &&
                (form->isConnective() || runsOn(*form)));
    }
    if (form->head == Expr::sign() && last && parent.sort == form->sort) {
        return true;
    }
    if (!parent.opensLeft()) {
        const bool clearer = runsOn(parent) ? form->isConnective() && form->sort == parent.sort
                                            : form->opensLeft() && form->opensRight() &&
                                                  (!parent.soft || form->sort == parent.sort) &&
                                                  !isBareRelation(grammar, *form, operand);
        return clearer || form->level < parent.level ||
               (form->level == parent.level && form->opensLeft());
    }
    if ((runsOn(*form) && !grammar.dialect.levels.contains(form->id)) ||
        (form->isConnective() && isClarifiedUnder(grammar, parent, *form))) {
        return true;
    }
    if (!parent.opensRight() && form->opensLeft() && !form->opensRight()) {
        return form->level < parent.level;
    }
    if (runsOn(*form)) {
        return form->level <= parent.level;
    }
    const Form::Groups side = first ? Form::Groups::Left : Form::Groups::Right;
    return form->level < parent.level ||
           (form->level == parent.level &&
            (parent.groups != side || form->groups != side || !form->opensLeft()));
}

} // namespace espalier
