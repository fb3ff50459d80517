// A proof is grown from a goal of unknowns: each rule gives the formulas that it works on their
// shape, and each axiom makes two of them equal. Side conditions and terms are passed over, so that
// `A[t/x]` is taken for A. Whether the goal can really be proved is for Solve to say.
#include "ui/course/generating/derivations.hpp"

#include "espalier/forms.hpp"
#include "espalier/matching.hpp"
#include "espalier/roles.hpp"
#include "ui/course/generating/looks.hpp"
#include "ui/course/rule_kinds.hpp"

#include <algorithm>

namespace espalier::course {
namespace {

std::vector<Expr> itemsAt(Expr side) {
    return side.kind() == Kind::List ? std::vector(side.operands().begin(), side.operands().end())
                                     : std::vector{side};
}

std::vector<Symbol> connectivesIn(const std::vector<Expr>& wholes) {
    std::vector<Symbol> found;
    for (const Expr whole : wholes) {
        findPart(whole, [&found](Expr part) {
            if (part.kind() == Kind::Operator && !part.sort().empty() && !part.operands().empty()) {
                found.push_back(part.head());
            }
            return false;
        });
    }
    return found;
}

std::string_view pluginPartOf(Symbol id) {
    return std::string_view(id.str()).substr(0, id.str().find('.'));
}

bool canBeFollowed(const Rule& rule, Symbol sort, const std::function<bool(Expr)>& mayUse) {
    const auto isForeign = [&](Expr part) {
        const bool isBuilt = part.kind() == Kind::Operator && !part.sort().empty();
        return part.kind() == Kind::Application ||
               (isBuilt &&
                (!mayUse(part) || std::ranges::any_of(part.operands(), [sort](Expr each) {
                    return each.kind() != Kind::Scope && each.sort() != sort;
                })));
    };
    return !rule.oracle && viewFact(rule.facts, "use") != "never" && !joinsLines(rule) &&
           !isOfKind(rule, "cut") && !isOfKind(rule, "structural") &&
           std::ranges::none_of(rule.conditions, [](auto& each) { return bool(each.load); }) &&
           std::ranges::none_of(schemasOf(rule),
                                [&](Expr each) { return bool(findPart(each, isForeign)); });
}

} // namespace

class RandomDerivations::Growth {
public:
    Growth(const RandomDerivations& book, Chance& chance,
           const std::function<bool(Expr)>& looksRight)
        : book_(book), chance_(chance), looksRight_(looksRight) {}

    Expr run(int steps) {
        const std::span<const Expr> sides = book_.schema_.operands();
        std::vector<Expr> filled;
        for (const Expr& side : sides) {
            std::vector<Expr> items(sides.size() == 1        ? 2
                                    : &side == &sides.back() ? 1
                                                             : chance_.oneOf<std::size_t>(
                                                                   {0, 1, 1, 2, 2, 2, 2, 3, 3, 4}));
            std::ranges::generate(items, [this] { return unknown(); });
            filled.push_back(side.kind() == Kind::List ? side.withChildren(items) : unknown());
        }
        root_ = book_.schema_.withChildren(filled);
        return grow(root_, steps) ? substitute(root_, filling_) : Expr();
    }

private:
    /// The values of one use of a rule: a formula for each name, and a run of them for each
    /// context.
    using Values = std::map<Symbol, std::vector<Expr>>;

    Expr unknown() { return Expr::unknown(book_.sort_, "_" + std::to_string(++unknowns_)); }

    /// Of a few ways to end a branch, it takes the one that leaves the fewest letters unused.
    bool close(Expr goal) {
        constexpr int tries = 6;
        const Replacements before = filling_;
        std::optional<std::pair<int, Replacements>> best;
        for (int i = 0; i < tries; ++i) {
            Values values;
            if (fit(*chance_.oneOf(book_.axioms_), goal, values)) {
                const Expr whole = substitute(root_, filling_);
                const int unused = countLoneLetters(whole);
                if ((!best || unused < best->first) && looksRight_(whole)) {
                    best = {unused, filling_};
                }
            }
            filling_ = before;
        }
        filling_ = best ? best->second : before;
        return best.has_value();
    }

    bool grow(Expr goal, int steps) {
        constexpr int mostTries = 8;
        for (int tries = 0; steps > 1 && tries < mostTries; ++tries) {
            const Rule& rule = *chance_.oneOf(book_.chosen_);
            const Replacements before = filling_;
            Values values;
            if (!fit(rule, goal, values) || !looksRight_(substitute(root_, filling_))) {
                filling_ = before;
                continue;
            }
            auto left = static_cast<int>(rule.premises.size());
            --steps;
            return std::ranges::all_of(rule.premises, [&](Expr premise) {
                const int share =
                    --left == 0 ? steps
                                : 1 + static_cast<int>(chance_.below(std::max(steps - left, 1)));
                steps -= share;
                return grow(build(premise, values).front(), share);
            });
        }
        return close(goal);
    }

    bool fit(const Rule& rule, Expr goal, Values& values) {
        if (!goal.is(rule.conclusion.head())) {
            return false;
        }
        for (const Parameter& parameter : rule.parameters) {
            if (parameter.shape) {
                values[parameter.name] = build(parameter.shape, values);
            }
        }
        for (std::size_t side = 0; side < goal.operands().size(); ++side) {
            const std::vector<Expr> slots = itemsAt(rule.conclusion[side]);
            std::vector<std::vector<Expr>> shares(slots.size());
            if (!shareOut(slots, goal[side], shares, rule.premises.empty() && book_.weakens_)) {
                return false;
            }
            for (std::size_t i = 0; i < slots.size(); ++i) {
                if (!take(slots[i], shares[i], values)) {
                    return false;
                }
            }
        }
        return true;
    }

    /// One formula for each principal, and the others to the contexts.
    bool shareOut(const std::vector<Expr>& slots, Expr side, std::vector<std::vector<Expr>>& shares,
                  bool mayDrop) {
        std::vector<Expr> formulas = itemsAt(side);
        std::vector<std::size_t> owners;
        std::vector<std::size_t> contexts;
        for (std::size_t i = 0; i < slots.size(); ++i) {
            (contextIn(slots[i]) ? contexts : owners).push_back(i);
        }
        while (owners.size() < formulas.size() && !contexts.empty()) {
            owners.push_back(chance_.oneOf(contexts));
        }
        if (owners.size() > formulas.size() || (owners.size() < formulas.size() && !mayDrop)) {
            return false;
        }
        std::ranges::sort(owners);
        const bool inOrder = side.isSequence() && !book_.exchanges_;
        for (const std::size_t owner : owners) {
            const auto next = formulas.begin() + static_cast<std::ptrdiff_t>(
                                                     inOrder ? 0 : chance_.below(formulas.size()));
            shares[owner].push_back(*next);
            formulas.erase(next);
        }
        return true;
    }

    bool take(Expr slot, const std::vector<Expr>& formulas, Values& values) {
        const Expr context = contextIn(slot);
        if (context == slot) {
            values[slot.head()] = formulas;
            return true;
        }
        if (context) {
            std::vector<Expr>& insides = values[context.head()];
            insides.resize(formulas.size());
            std::ranges::generate(insides, [this] { return unknown(); });
        }
        return std::ranges::equal(build(slot, values), formulas,
                                  [this](Expr a, Expr b) { return unify(a, b, filling_); });
    }

    /// One expression, or for a context one for each of its formulas.
    std::vector<Expr> build(Expr schema, Values& values) {
        if (schema.kind() == Kind::Substitution) {
            return build(schema[0], values);
        }
        if (schema.kind() == Kind::Name && !values.contains(schema.head())) {
            values[schema.head()] = {unknown()};
        }
        if (schema.kind() == Kind::Name || schema.kind() == Kind::Context) {
            return values[schema.head()];
        }
        if (const Expr context = schema.sort().empty() ? Expr() : contextIn(schema)) {
            std::vector<Expr> wrapped;
            for (const Expr inside : std::vector(values[context.head()])) {
                Values one{{context.head(), {inside}}};
                wrapped.push_back(buildOperands(schema, one));
            }
            return wrapped;
        }
        return {buildOperands(schema, values)};
    }

    Expr buildOperands(Expr schema, Values& values) {
        std::vector<Expr> children;
        for (const Expr child : schema.children()) {
            std::ranges::copy(build(child, values), std::back_inserter(children));
        }
        return schema.children().empty() ? schema : schema.withChildren(children);
    }

    const RandomDerivations& book_;
    Chance& chance_;
    const std::function<bool(Expr)>& looksRight_;
    Expr root_;
    Replacements filling_;
    int unknowns_ = 0;
};

RandomDerivations::RandomDerivations(const Calculus& calculus, const Policy& policy,
                                     const std::function<bool(Expr)>& mayUse) {
    if (calculus.rules.empty()) {
        return;
    }
    schema_ = calculus.goals.empty() ? calculus.rules.front()->conclusion : calculus.goals.front();
    std::set<Symbol> sorts;
    for (const Slot* slot : calculus.notation.formOf(schema_)->childSlots()) {
        sorts.insert(slot->sort);
    }
    if (sorts.size() != 1 || !calculus.notation.tables().findSort(*sorts.begin())->names) {
        return;
    }
    // Where no example has a letter, goals are about values, and a general one is no exercise.
    if (!calculus.examples.empty() &&
        std::ranges::none_of(calculus.examples, [&calculus](const std::string& example) {
            return bool(findPart(calculus.parseGoal(example), [](Expr part) {
                return part.kind() == Kind::Name || part.kind() == Kind::Call;
            }));
        })) {
        return;
    }
    sort_ = *sorts.begin();
    for (const Rule* rule : calculus.rules) {
        if (!policy.allows(rule->id)) {
            continue;
        }
        if (canBeFollowed(*rule, sort_, mayUse)) {
            (rule->premises.empty() ? axioms_ : rules_).push_back(rule);
        } else if (isOfKind(*rule, "structural")) {
            weakens_ = weakens_ || rule->premises[0].size() < rule->conclusion.size();
            exchanges_ = exchanges_ || rule->premises[0].size() == rule->conclusion.size();
        }
    }
    // An axiom that only closes a goal with a constant would spoil every goal that it is tried on.
    std::erase_if(axioms_, [](const Rule* rule) {
        return bool(findPart(rule->conclusion, [](Expr part) {
            return part.kind() == Kind::Operator && part.operands().empty();
        }));
    });
    for (const auto* rules : {&axioms_, &rules_}) {
        for (const Rule* rule : *rules) {
            for (const Symbol id : connectivesIn(schemasOf(*rule))) {
                operators_.emplace(id, calculus.examples.empty());
            }
        }
    }
    for (const std::string& example : calculus.examples) {
        for (const Symbol id : connectivesIn({calculus.parseGoal(example)})) {
            if (operators_.contains(id)) {
                operators_[id] = true;
            }
        }
    }
    chosen_ = rules_;
}

bool RandomDerivations::isTypical(Expr goal) const {
    const auto isOwn = [this](Symbol id) {
        return pluginPartOf(id) != pluginPartOf(schema_.head());
    };
    return std::ranges::none_of(operators_, isOwn, [](const auto& each) { return each.first; }) ||
           std::ranges::any_of(connectivesIn({goal}), isOwn);
}

void RandomDerivations::chooseOperators(Chance& chance) {
    std::set<Symbol> left;
    for (const auto& [id, isUsual] : operators_) {
        if (chance.below(12) >= (isUsual ? 9U : 1U)) {
            left.insert(id);
        }
    }
    chosen_.clear();
    std::ranges::copy_if(rules_, std::back_inserter(chosen_), [&left](const Rule* rule) {
        return std::ranges::none_of(connectivesIn(schemasOf(*rule)),
                                    [&left](Symbol id) { return left.contains(id); });
    });
    if (chosen_.empty()) {
        chosen_ = rules_;
    }
}

Expr RandomDerivations::attempt(Chance& chance, int steps,
                                const std::function<bool(Expr)>& looksRight) const {
    return Growth(*this, chance, looksRight).run(steps);
}

} // namespace espalier::course
