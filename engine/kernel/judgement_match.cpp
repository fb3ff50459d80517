#include "espalier/kernel/judgement_match.hpp"

#include <algorithm>
#include <cassert>

namespace espalier::kernel {

Expr contextIn(Expr item) {
    if (item.kind() == Kind::Context) {
        return item;
    }
    for (const Expr operand : item.operands()) {
        if (const Expr found = operand.kind() == Kind::List ? Expr() : contextIn(operand)) {
            return found;
        }
    }
    return {};
}

std::vector<Principal> principalsOf(Expr schema) {
    std::vector<Principal> principals;
    for (std::size_t side = 0; side < schema.operands().size(); ++side) {
        for (const Expr item : schema[side].operands()) {
            if (schema[side].kind() == Kind::List && !contextIn(item)) {
                principals.push_back({item, side});
            }
        }
    }
    return principals;
}

int firstPlace(Expr goal, std::size_t side) {
    std::size_t place = 0;
    for (const Expr operand : goal.operands().first(side)) {
        place += operand.kind() == Kind::List ? operand.operands().size() : 0;
    }
    return static_cast<int>(place);
}

const Argument* findArgument(const Move& move, Symbol name) {
    const auto found = std::ranges::find(move.arguments, name, &Argument::name);
    return found == move.arguments.end() ? nullptr : &*found;
}

bool JudgementMatch::matchPrincipals(Expr schema, Expr goal, const Move& move) {
    if (!goal.is(schema.head()) || goal.operands().size() != schema.operands().size()) {
        return false;
    }
    gaps_.resize(schema.operands().size());
    if (const Argument* choices = findArgument(move, innerPlaces())) {
        matcher_.choose(choices->places);
    }
    auto place = move.principals.begin();
    for (const auto& [item, side] : principalsOf(schema)) {
        if (place == move.principals.end() || *place < firstPlace(goal, side) ||
            *place >= firstPlace(goal, side + 1) ||
            std::find(move.principals.begin(), place, *place) != place) {
            return false;
        }
        gaps_[side].push_back({item, *place++ - firstPlace(goal, side)});
        if (!matcher_.match(item, goal[side][gaps_[side].back().place])) {
            return false;
        }
    }
    for (std::size_t side = 0; side < gaps_.size(); ++side) {
        if (schema[side].kind() != Kind::List && !matcher_.match(schema[side], goal[side])) {
            return false;
        }
    }
    return place == move.principals.end();
}

bool JudgementMatch::matchContexts(Expr schema, Expr goal, const Move& move) {
    assert(gaps_.size() == schema.operands().size() && contexts_.empty());
    for (std::size_t side = 0; side < gaps_.size(); ++side) {
        const int first = firstPlace(goal, side);
        if (schema[side].isSequence()
                ? !matchSequence(schema[side], goal[side], first, move, gaps_[side])
                : schema[side].kind() == Kind::List &&
                      !matchList(schema[side], goal[side], first, move, std::move(gaps_[side]))) {
            return false;
        }
    }
    return true;
}

bool JudgementMatch::shareContexts() {
    return std::all_of(contexts_.begin(), contexts_.end(), [this](const Context& context) {
        const Expr inner = matcher_[context.name];
        matcher_.bind(context.name, context.list());
        return !inner || inner == context.list();
    });
}

/// The items take the formulas from left to right. A context ends where the move says, or else at
/// the next principal formula, or at the first formula that does not have its form.
bool JudgementMatch::matchSequence(Expr schema, Expr list, int first, const Move& move,
                                   const std::vector<Gap>& gaps) {
    auto gap = gaps.begin();
    int next = 0;
    for (const Expr item : schema.operands()) {
        if (!contextIn(item)) {
            if (gap++->place != next++) {
                return false;
            }
            continue;
        }
        Context context{contextIn(item).head(), {}, {}, true};
        const Argument* given = findArgument(move, context.name);
        const int end = gap == gaps.end() ? static_cast<int>(list.operands().size()) : gap->place;
        for (;
             next < end && (given == nullptr || std::count(given->places.begin(),
                                                           given->places.end(), first + next) > 0);
             ++next) {
            const Expr inner = unwrap(item, list[next]);
            if (!inner) {
                break;
            }
            context.formulas.push_back(inner);
        }
        if ((given != nullptr && given->places.size() != context.formulas.size()) ||
            !addContext(std::move(context))) {
            return false;
        }
    }
    return next == std::ssize(list.operands());
}

/// What stands for the context in `formula`, if that has the item's form.
Expr JudgementMatch::unwrap(Expr item, Expr formula) const {
    if (item.kind() == Kind::Context) {
        return formula;
    }
    Matcher trial = matcher_;
    return trial.match(item, formula) && trial.finish() ? trial[contextIn(item).head()] : Expr();
}

/// Each formula goes to exactly one context: the one that the move names for it, else the first
/// wrapped one that it fits, else a bare one.
bool JudgementMatch::matchList(Expr schema, Expr list, int first, const Move& move,
                               std::vector<Gap> gaps) {
    std::vector<Expr> left(list.operands().begin(), list.operands().end());
    for (const Gap& gap : gaps) {
        left[gap.place] = {};
    }
    std::vector<std::pair<Expr, const Argument*>> items;
    for (const Expr item : schema.operands()) {
        if (const Expr context = contextIn(item)) {
            items.emplace_back(item, findArgument(move, context.head()));
        }
    }
    const auto turn = [](const auto& entry) {
        return entry.second != nullptr ? 0 : entry.first.kind() != Kind::Context ? 1 : 2;
    };
    std::ranges::stable_sort(items, {}, turn);

    for (const auto& [item, given] : items) {
        Context context{contextIn(item).head()};
        const auto take = [&, wrapper = item](Expr& formula) {
            const Expr inner = formula ? unwrap(wrapper, formula) : Expr();
            if (inner) {
                context.formulas.push_back(inner);
                formula = {};
            }
            return static_cast<bool>(inner);
        };
        if (given == nullptr) {
            context.formulas.reserve(left.size());
            std::for_each(left.begin(), left.end(), take);
        } else if (!std::all_of(given->places.begin(), given->places.end(), [&](int place) {
                       return place >= first && place - first < std::ssize(left) &&
                              take(left[place - first]);
                   })) {
            return false;
        }
        if (items.size() == 1) {
            context.gaps.swap(gaps);
        }
        if (!addContext(std::move(context))) {
            return false;
        }
    }
    return std::all_of(left.begin(), left.end(), std::logical_not<>());
}

bool JudgementMatch::addContext(Context context) {
    if (const Context* known = findContext(context.name)) {
        return known->list() == context.list();
    }
    contexts_.push_back(std::move(context));
    return true;
}

const JudgementMatch::Context* JudgementMatch::findContext(Symbol name) const {
    const auto found = std::ranges::find(contexts_, name, &Context::name);
    return found == contexts_.end() ? nullptr : &*found;
}

Expr JudgementMatch::buildJudgement(Expr schema) const {
    std::vector<Expr> operands;
    for (const Expr part : schema.operands()) {
        if (!operands.emplace_back(part.kind() == Kind::List ? buildList(part)
                                                             : matcher_.build(part))) {
            return {};
        }
    }
    return schema.withChildren(operands);
}

Expr JudgementMatch::buildList(Expr schema) const {
    const auto items = schema.operands();
    const bool oneContext = std::count_if(items.begin(), items.end(), contextIn) == 1;
    std::vector<Expr> formulas;
    for (const Expr item : items) {
        const Expr variable = contextIn(item);
        const Context* context = variable ? findContext(variable.head()) : nullptr;
        if (context == nullptr) {
            // A context that was matched inside an operator comes as a list.
            const Expr built = matcher_.build(item);
            const std::span<const Expr> parts =
                built && built.kind() == Kind::List ? built.operands() : std::span(&built, 1);
            formulas.insert(formulas.end(), parts.begin(), parts.end());
        } else if (item.kind() != Kind::Context) {
            for (const Expr formula : context->formulas) {
                Matcher each = matcher_;
                each.bind(context->name, formula);
                formulas.push_back(each.build(item));
            }
        } else if (oneContext && !context->gaps.empty() && !schema.isSequence()) {
            return buildInPlace(schema, *context);
        } else {
            formulas.insert(formulas.end(), context->formulas.begin(), context->formulas.end());
        }
    }
    return std::ranges::any_of(formulas, std::logical_not<>()) ? Expr()
                                                               : schema.withChildren(formulas);
}

/// A principal formula that stays keeps its place. New ones stand where the first that goes stood,
/// or with the last. Proof files count on this order.
Expr JudgementMatch::buildInPlace(Expr schema, const Context& context) const {
    const auto items = schema.operands();
    const auto stays = [items](const Gap& gap) {
        return std::find(items.begin(), items.end(), gap.schema) != items.end();
    };
    const Gap& anchor = *std::find_if_not(context.gaps.begin(), context.gaps.end() - 1, stays);
    const auto placeOf = [&](Expr item) {
        const auto own = std::ranges::find(context.gaps, item, &Gap::schema);
        return (own == context.gaps.end() ? anchor : *own).place;
    };
    std::vector<Expr> formulas = context.formulas;
    std::vector<Gap> gaps = context.gaps;
    std::ranges::sort(gaps, {}, &Gap::place);
    int shift = 0;
    for (const Gap& gap : gaps) {
        for (const Expr item : items) {
            if (item.kind() != Kind::Context && placeOf(item) == gap.place) {
                formulas.insert(formulas.begin() + (gap.place + shift++), matcher_.build(item));
            }
        }
        --shift;
    }
    return std::ranges::any_of(formulas, std::logical_not<>()) ? Expr() : Expr::list(formulas);
}

bool bindArguments(const Rule& rule, const Move& move, Matcher& matcher) {
    return std::ranges::all_of(rule.parameters, [&](const Parameter& parameter) {
        const Argument* argument = findArgument(move, parameter.name);
        return argument == nullptr || !argument->value ||
               (matcher.match(Expr::name(parameter.sort, parameter.name), argument->value) &&
                (!parameter.shape || matcher.match(parameter.shape, argument->value)));
    });
}

} // namespace espalier::kernel
