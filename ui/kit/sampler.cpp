#include "ui/kit/sampler.hpp"
#include "espalier/kernel/matcher.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::kit {

Sampler::Sampler(const NotationTables& grammar, bool arithmetic)
    : grammar_(grammar), arithmetic_(arithmetic) {
    for (const Sort& sort : grammar.sorts) {
        if (sort.names || sort.numerals) {
            simplest_[sort.id] = nullptr;
        }
    }
    const auto writable = [this](const Form& form) {
        return !form.means && std::all_of(form.slots.begin(), form.slots.end(), [this](auto& slot) {
            return slot.isLiteral() || inhabited(slot.sort);
        });
    };
    for (std::size_t round = 0; round < grammar.sorts.size(); ++round) {
        for (const Form& form : grammar.forms) {
            if (!form.isJudgement() && !form.soft && writable(form)) {
                simplest_.emplace(form.sort, &form);
            }
        }
    }
    for (const Form& form : grammar.forms) {
        // A soft form gives way to what users wrote, so it is no fault of theirs if the two clash.
        if (writable(form)) {
            (form.soft && !form.isJudgement() ? softForms_ : forms_).push_back(&form);
        }
    }
}

void Sampler::useEveryForm() {
    arithmetic_ = true;
    forms_.insert(forms_.end(), softForms_.begin(), softForms_.end());
    softForms_.clear();
}

void Sampler::useRelations() {
    std::copy_if(forms_.begin(), forms_.end(), std::back_inserter(relations_), [this](auto* form) {
        const std::vector<const Slot*> slots = form->childSlots();
        return !slots.empty() && !isIndividual(form->sort) &&
               std::all_of(slots.begin(), slots.end(), [this](const Slot* slot) {
                   return slot->type == Slot::Type::Operand && isIndividual(slot->sort);
               });
    });
}

Expr Sampler::variable(Symbol sort) {
    const std::string_view letters = isIndividual(sort) ? "xy" : "pq";
    return Expr::name(sort, fmt::format("{}{}", grammar_.findSort(sort)->primed ? "'" : "",
                                        letters[pick(letters.size())]));
}

Expr Sampler::expression(Symbol sort, int depth) {
    const Sort& known = *grammar_.findSort(sort);
    const Form* simplest = simplest_.at(sort);
    const bool operators = arithmetic_ || !known.numerals;
    if (operators && (depth > 0 || (depth == 0 && simplest != nullptr))) {
        std::vector<const Form*> choices;
        std::copy_if(forms_.begin(), forms_.end(), std::back_inserter(choices),
                     [sort](const Form* form) { return form->sort == sort; });
        if (!choices.empty()) {
            return instance(*choices[pick(choices.size())], depth - 1);
        }
    }
    return simplest == nullptr ? atom(known) : instance(*simplest, -1);
}

Expr Sampler::instance(const Form& form, int depth, std::size_t place, Expr child) {
    std::vector<Expr> operands;
    std::vector<Expr> hints;
    for (const Slot* slot : form.childSlots()) {
        Expr part =
            childFor(*slot, depth, operands.size() + hints.size() == place ? child : Expr());
        if (form.binder() != nullptr && slot == &form.lastOperand()) {
            part = abstract(part, variable(form.binder()->sort));
        }
        (slot->type == Slot::Type::Hint ? hints : operands).push_back(part);
    }
    const Expr plain = Expr::op(form.sort, form.head, operands);
    if (std::ranges::any_of(grammar_.equations,
                            [&form](Expr each) { return each[0].is(form.head); })) {
        return kernel::Matcher::evaluate(plain, Expr::sequence(grammar_.equations));
    }
    return hints.empty() ? plain : Expr::annotated(plain, form.id, hints);
}

Expr Sampler::childFor(const Slot& slot, int depth, Expr given) {
    if (slot.type == Slot::Type::Variable) {
        return variable(slot.sort);
    }
    if (slot.type != Slot::Type::List) {
        return given ? given : expression(slot.sort, depth);
    }
    std::vector<Expr> items(pick(3));
    std::generate(items.begin(), items.end(),
                  [&] { return expression(slot.sort, depth - static_cast<int>(pick(2))); });
    if (given) {
        items.insert(items.begin() + pick(items.size() + 1), given);
    }
    return slot.ordered ? Expr::sequence(items) : Expr::list(items);
}

Expr Sampler::atom(const Sort& sort) {
    if (!relations_.empty()) {
        if (const Form& relation = *relations_[pick(relations_.size())]; relation.sort == sort.id) {
            return instance(relation, -1);
        }
    }
    if (!sort.names || (arithmetic_ && sort.numerals && pick(3) == 0)) {
        return Expr::numeral(sort.id, pick(2) == 0 ? "2" : "7");
    }
    const Sort* arguments = grammar_.findSort(sort.arguments);
    const bool individual = isIndividual(sort.id);
    if (arity_ == 0 || arguments == nullptr || !arguments->names || (individual && pick(12) != 0)) {
        return variable(sort.id);
    }
    std::vector<Expr> operands(individual ? 1 : arity_);
    std::generate(operands.begin(), operands.end(), [&] { return variable(arguments->id); });
    return Expr::call(sort.id, individual ? "f" : arity_ == 1 ? "P" : "R", operands);
}

/// Whether the sort is what other things are said of. It only decides the letters used.
bool Sampler::isIndividual(Symbol sort) const {
    return std::any_of(grammar_.sorts.begin(), grammar_.sorts.end(),
                       [sort](const Sort& other) { return other.arguments == sort; });
}

} // namespace espalier::kit
