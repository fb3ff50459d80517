// Z3 unfolds a recursive definition without end, so it is never given one. It gets instances at the
// calls that the goal has, which is nearly always what a textbook proof uses too.
#include "integer_structure.hpp"
#include "theory/definitions.hpp"
#include "theory/linear.hpp"

#include <unordered_set>

namespace espalier::lk {
namespace {

using Exprs = std::vector<Expr>;

constexpr std::size_t mostCalls = 120;

class Inliner {
public:
    explicit Inliner(const Definitions& theory) : theory_(theory) {}

    Expr operator()(Expr expr, int depth) {
        if (expr.operands().empty() && expr.kind() != Kind::Call) {
            return expr;
        }
        if (const auto known = done_.find(expr); known != done_.end()) {
            return known->second;
        }
        if (expr.kind() == Kind::Scope) {
            // Arguments must be able to stand alone before they go under a body's own quantifiers.
            const Expr name = Expr::name(expr.sort(), "inlined\n" + std::to_string(depth));
            return done_[expr] = abstract((*this)(instantiate(expr, name), depth + 1), name);
        }
        Exprs children(expr.children().begin(), expr.children().end());
        for (std::size_t i = 0; i < expr.operands().size(); ++i) {
            children[i] = (*this)(children[i], depth);
        }
        return done_[expr] = atTop(expr.withChildren(children), depth);
    }

private:
    Expr atTop(Expr call, int depth) {
        const Definition* definition = theory_.find(call);
        if (definition == nullptr) {
            return call;
        }
        if (!definition->recursive) {
            return (*this)(definition->at(call, definition->body), depth);
        }
        for (const Expr rewrite : definition->rewrites) {
            if (Replacements values; matches(rewrite[0], call, values)) {
                return (*this)(substitute(rewrite[1], values), depth);
            }
        }
        return call;
    }

    const Definitions& theory_;
    std::unordered_map<Expr, Expr> done_;
};

bool dividesByVariable(Expr part) {
    return (part.is(words().divide) || part.is(words().modulo)) && part[1].kind() != Kind::Numeral;
}

bool hasOnlyNumerals(const Definition& definition, Expr call) {
    for (std::size_t i = 0; i < definition.takesArray.size(); ++i) {
        if (!definition.takesArray[i] && call[i].kind() != Kind::Numeral) {
            return false;
        }
    }
    return true;
}

/// The calls in `expr` that can stand alone. Arguments that are equal sums are written alike.
Exprs callsIn(const Definitions& theory, Expr expr) {
    Exprs calls = collect(
        expr, [&theory](Expr part) { return part.looseScopes() == 0 && theory.defines(part); });
    for (Expr& call : calls) {
        Exprs arguments;
        for (const Expr argument : call.operands()) {
            arguments.push_back(Linear::of(argument).written());
        }
        call = call.withChildren(arguments);
    }
    return calls;
}

class Instances {
public:
    Instances(const Definitions& theory, const Exprs& facts, int level)
        : theory_(theory), level_(level) {
        for (const Expr fact : facts) {
            meet(fact);
            divides_ = divides_ || contains(fact, dividesByVariable);
        }
        inFacts_ = calls_.size();
    }

    Exprs run() {
        std::size_t next = 0;
        for (int generation = 0; generation < 1 << level_; ++generation) {
            for (const std::size_t end = calls_.size(); next < end; ++next) {
                unfold(calls_[next], generation);
            }
        }
        return std::move(found_);
    }

private:
    void meet(Expr formula) {
        for (const Expr call : callsIn(theory_, formula)) {
            if (calls_.size() < mostCalls && std::count(calls_.begin(), calls_.end(), call) == 0) {
                calls_.push_back(call);
            }
        }
    }

    /// With `asItIs`, only if all its calls are in the facts.
    void offer(Expr instance, bool asItIs) {
        instance = theory_.inlined(instance);
        const Exprs calls = callsIn(theory_, instance);
        const auto end = calls_.begin() + static_cast<std::ptrdiff_t>(inFacts_);
        const bool isNew = std::any_of(calls.begin(), calls.end(), [&](Expr call) {
            return std::find(calls_.begin(), end, call) == end;
        });
        // Dividing by a variable costs Z3 more than anything else here.
        const bool costly =
            contains(instance, dividesByVariable) && level_ < 2 && (isNew || !divides_);
        if (!costly && !(isNew && asItIs) && offered_.insert(instance).second) {
            found_.push_back(instance);
            meet(instance);
        }
    }

    void unfold(Expr call, int generation) {
        const Definition& definition = *theory_.find(call);
        if (const Exprs value = hasOnlyNumerals(definition, call) ? theory_.valueOf(call) : Exprs();
            !value.empty()) {
            found_.insert(found_.end(), value.begin(), value.end());
        } else {
            offer(equation(call, definition.at(call, definition.body)), false);
        }
        for (const Expr lemma : generation > 1 ? Exprs() : definition.lemmas) {
            const Exprs patterns =
                collect(lemma, [this](Expr part) { return theory_.defines(part); });
            Replacements values;
            if (!matches(patterns[0], call, values)) {
                continue;
            }
            const auto isOpen = [&values](Expr part) {
                return part.kind() == Kind::Name &&
                       std::none_of(values.begin(), values.end(),
                                    [part](const auto& each) { return each.first == part; });
            };
            const auto second = std::find_if(patterns.begin(), patterns.end(), [&](Expr pattern) {
                return contains(pattern, isOpen);
            });
            if (second == patterns.end()) {
                offer(substitute(lemma, values), level_ == 0 || generation > 0);
                continue;
            }
            for (std::size_t other = 0; other < inFacts_ && generation == 0; ++other) {
                if (Replacements both = values;
                    calls_[other] != call && matches(*second, calls_[other], both)) {
                    offer(substitute(lemma, both), true);
                }
            }
        }
    }

    const Definitions& theory_;
    int level_;
    bool divides_ = false;
    /// Those of the facts come first.
    Exprs calls_;
    std::size_t inFacts_ = 0;
    std::unordered_set<Expr> offered_;
    Exprs found_;
};

/// Works out all that does not depend on an array. Throws Undecided.
Expr folded(Expr expr, IntegerStructure& numbers) {
    if (expr.looseScopes() == 0 && expr.kind() != Kind::Scope && !contains(expr, [](Expr part) {
            return part.kind() == Kind::Name || part.kind() == Kind::Unknown || isQuantifier(part);
        })) {
        return expr.sort() == words().term ? numeral(numbers.valueOf(expr).str())
                                           : truthValue(numbers.truthOf(expr));
    }
    const Op op = opOf(expr);
    Exprs operands;
    for (const Expr operand : expr.operands()) {
        const Op first = opOf(operands.emplace_back(folded(operand, numbers)));
        if (operands.size() > 1 || (first != Op::True && first != Op::False)) {
            continue;
        }
        if (op == Op::Choice) {
            return folded(expr[first == Op::True ? 1 : 2], numbers);
        }
        if (op == Op::And || op == Op::Or || op == Op::Implies) {
            return (first == Op::True) == (op == Op::Or) ? truthValue(op != Op::And)
                                                         : folded(expr[1], numbers);
        }
    }
    return expr.withChildren(operands);
}

class SmallRanges {
public:
    explicit SmallRanges(int most) : most_(most) {}

    Expr operator()(Expr formula) {
        const Vocabulary& w = words();
        const Op op = opOf(formula);
        if (const std::optional<Range> range =
                isQuantifier(formula) ? rangeOf(formula) : std::nullopt) {
            require(range->lowest, w.atLeast, -1);
            require(range->highest, w.atMost, most_);
            Expr all;
            for (int value = -1; value <= most_; ++value) {
                const Expr one = (*this)(instantiate(formula[0], numeral(std::to_string(value))));
                all =
                    all ? lk::formula(op == Op::Forall ? w.conjunction : w.disjunction, {all, one})
                        : one;
            }
            return all;
        }
        if (op < Op::Not || op > Op::Iff) {
            return formula;
        }
        Exprs operands;
        for (const Expr operand : formula.operands()) {
            operands.push_back((*this)(operand));
        }
        return formula.withChildren(operands);
    }

    Exprs conditions;

private:
    void require(const Exprs& bounds, Symbol relation, int limit) {
        Expr any;
        for (const Expr bound : bounds) {
            const Expr one = formula(relation, {bound, numeral(std::to_string(limit))});
            any = any ? formula(words().disjunction, {any, one}) : one;
        }
        if (std::count(conditions.begin(), conditions.end(), any) == 0) {
            conditions.push_back(any);
        }
    }

    int most_;
};

bool isBounded(Expr expr, int depth) {
    if (isQuantifier(expr)) {
        return rangeOf(expr) &&
               isBounded(instantiate(expr[0], variable("bounded\n" + std::to_string(depth))),
                         depth + 1);
    }
    return std::all_of(expr.operands().begin(), expr.operands().end(),
                       [depth](Expr operand) { return isBounded(operand, depth); });
}

} // namespace

Expr Definitions::inlined(Expr expr) const {
    return contains(expr, [this](Expr part) { return defines(part); }) ? Inliner(*this)(expr, 0)
                                                                       : expr;
}

Exprs Definitions::lemmasFor(const Exprs& facts, int level) const {
    return Instances(*this, facts, level).run();
}

Exprs Definitions::valueOf(Expr call) const {
    constexpr int longestValue = 400;
    IntegerStructure numbers({}, *this, Deadline(Deadline::Seconds(1)));
    Exprs calls{call};
    Exprs equations;
    try {
        for (std::size_t next = 0; next < calls.size(); ++next) {
            const Definition& definition = *find(calls[next]);
            if (next == mostCalls || !hasOnlyNumerals(definition, calls[next])) {
                return {};
            }
            const Expr value = folded(definition.takesArrays()
                                          ? inlined(definition.at(calls[next], definition.body))
                                          : calls[next],
                                      numbers);
            if (value.head().str().size() > longestValue || contains(value, [this](Expr part) {
                    return part.looseScopes() > 0 && defines(part);
                })) {
                return {};
            }
            equations.push_back(equation(calls[next], value));
            for (const Expr inner : callsIn(*this, value)) {
                calls.insert(calls.end(),
                             std::count(calls.begin(), calls.end(), inner) == 0 ? 1 : 0, inner);
            }
        }
    } catch (const Undecided&) {
        return {};
    }
    return equations;
}

Expr Definitions::onSmallRanges(Expr fact, int most) const {
    SmallRanges expand(most);
    Expr whole = expand(fact);
    for (const Expr condition : expand.conditions) {
        whole = formula(words().conjunction, {whole, condition});
    }
    return whole;
}

bool Definitions::hasOnlyBoundedQuantifiers(Expr formula) const {
    return isBounded(inlined(formula), 0);
}

} // namespace espalier::lk
