// Z3 unfolds a recursive definition without end, so it is never given one. It gets instances at the
// calls that the goal has, which is nearly always what a textbook proof uses too. This file only
// proposes the instances, so a mistake here can lose a proof but cannot make one.
#include "espalier/lk_linear.hpp"
#include "integer_structure.hpp"
#include "theory/definitions.hpp"

namespace espalier::lk {
namespace {

using Exprs = std::vector<Expr>;

constexpr std::size_t mostCalls = 120;
/// For one call on numerals.
constexpr std::size_t mostUnfoldings = 5'000;
constexpr std::size_t mostStepsOfComputing = 5'000'000;
constexpr std::size_t longestArgument = 400;

bool dividesByVariable(Expr part) {
    return isDivision(part) && part[1].kind() != Kind::Numeral;
}

bool hasOnlyNumerals(const Definition& definition, Expr call) {
    for (std::size_t i = 0; i < definition.takesArray.size(); ++i) {
        if (!definition.takesArray[i] && call[i].kind() != Kind::Numeral) {
            return false;
        }
    }
    return true;
}

LawUse unfoldingOf(const Definition& definition, Expr call) {
    return {call, 0, definition.argumentsOf(call)};
}

/// The calls among `parts` that can stand alone. Arguments that are equal sums are written alike.
Exprs callsAmong(const Definitions& theory, const Exprs& parts) {
    Exprs calls;
    for (const Expr part : parts) {
        if (part.looseScopes() > 0 || !theory.defines(part)) {
            continue;
        }
        Exprs arguments;
        for (const Expr argument : part.operands()) {
            arguments.push_back(Linear::of(argument).written());
        }
        const Expr tidy = part.withChildren(arguments);
        calls.push_back(theory.writtenOut(tidy) ? part : tidy);
    }
    return calls;
}

class LawChoice {
public:
    LawChoice(const Definitions& theory, const Exprs& parts, int level)
        : theory_(theory), level_(level),
          divides_(std::any_of(parts.begin(), parts.end(), dividesByVariable)) {
        meet(callsAmong(theory, parts));
        inFacts_ = calls_.size();
    }

    std::vector<LawUse> run() {
        std::size_t next = 0;
        for (int generation = 0; generation < 1 << level_; ++generation) {
            for (const std::size_t end = calls_.size(); next < end; ++next) {
                unfold(calls_[next]);
                if (generation <= 1) {
                    offerLemmas(calls_[next], generation);
                }
            }
        }
        return std::move(found_);
    }

private:
    void meet(const Exprs& calls) {
        for (const Expr call : calls) {
            if (calls_.size() < mostCalls && std::count(calls_.begin(), calls_.end(), call) == 0) {
                calls_.push_back(call);
            }
        }
    }

    /// With `asItIs`, only if all its calls are in the facts.
    void offer(LawUse use, bool asItIs) {
        const Expr instance = substitute(theory_.lawsOf(use.call)[use.index], use.values);
        const Exprs parts = partsOf({instance}, &theory_);
        const Exprs calls = callsAmong(theory_, parts);
        const auto end = calls_.begin() + static_cast<std::ptrdiff_t>(inFacts_);
        const bool isNew = std::any_of(calls.begin(), calls.end(), [&](Expr call) {
            return std::find(calls_.begin(), end, call) == end;
        });
        // Dividing by a variable costs Z3 more than anything else here.
        const bool costly = std::any_of(parts.begin(), parts.end(), dividesByVariable) &&
                            level_ < 2 && (isNew || !divides_);
        if (!costly && !(isNew && asItIs) && offered_.insert(instance).second) {
            found_.push_back(std::move(use));
            meet(calls);
        }
    }

    void unfold(Expr call) {
        const Definition& definition = *theory_.find(call);
        const std::vector<LawUse> all =
            hasOnlyNumerals(definition, call) ? theory_.compute(call).laws : std::vector<LawUse>();
        found_.insert(found_.end(), all.begin(), all.end());
        if (all.empty()) {
            offer(unfoldingOf(definition, call), false);
        }
    }

    void offerLemmas(Expr call, int generation) {
        const std::span<const Expr> laws = theory_.lawsOf(call);
        for (std::size_t index = 1; index < laws.size(); ++index) {
            const Exprs patterns =
                collect(laws[index], [this](Expr part) { return theory_.defines(part); });
            Replacements values;
            if (patterns.empty() || !matches(patterns[0], call, values)) {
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
                offer({call, index, values}, level_ == 0 || generation > 0);
                continue;
            }
            for (std::size_t other = 0; other < inFacts_ && generation == 0; ++other) {
                if (Replacements both = values;
                    calls_[other] != call && matches(*second, calls_[other], both)) {
                    offer({call, index, both}, true);
                }
            }
        }
    }

    const Definitions& theory_;
    int level_;
    bool divides_;
    /// Those of the facts come first.
    Exprs calls_;
    std::size_t inFacts_ = 0;
    std::unordered_set<Expr> offered_;
    std::vector<LawUse> found_;
};

/// Follows a call on numerals to the calls that it leads to. Throws Undecided.
class CallFollower {
public:
    explicit CallFollower(const Definitions& theory)
        : theory_(theory), numbers_({}, theory, Budget::ofSteps(mostStepsOfComputing)) {}

    /// Absent if it depends on a letter.
    Expr valueOf(Expr expr) {
        const auto isFree = [this](Expr part) {
            return opOf(part) == Op::Letter && !theory_.defines(part);
        };
        return contains(expr, isFree) ? Expr() : numbers_.literalOf(expr);
    }

    std::vector<LawUse> unfoldingsFrom(Expr call) {
        for (pending_ = {call}; !pending_.empty();) {
            const Expr next = pending_.back();
            pending_.pop_back();
            if (laws_.size() > mostUnfoldings) {
                return {};
            }
            if (seen_.insert(next).second) {
                follow(next);
            }
        }
        return std::move(laws_);
    }

private:
    void follow(Expr expr) {
        const Op op = opOf(expr);
        if (const Expr same = theory_.writtenOut(expr)) {
            pending_.push_back(same);
        } else if (isQuantifier(expr)) {
            followCases(expr);
        } else if (op == Op::Choice || op == Op::And || op == Op::Or || op == Op::Implies) {
            const Expr test = valueOf(expr[0]);
            pending_.push_back(expr[0]);
            if (test != truthValue(op == Op::Or)) {
                pending_.push_back(expr[1]);
            }
            if (op == Op::Choice && test != truthValue(true)) {
                pending_.push_back(expr[2]);
            }
        } else {
            pending_.insert(pending_.end(), expr.operands().begin(), expr.operands().end());
            if (const Definition* definition = theory_.find(expr)) {
                followCall(*definition, expr);
            }
        }
    }

    void followCall(const Definition& definition, Expr call) {
        Exprs arguments(call.operands().begin(), call.operands().end());
        for (std::size_t i = 0; i < arguments.size(); ++i) {
            arguments[i] = definition.takesArray[i] ? arguments[i] : valueOf(arguments[i]);
            if (!arguments[i] || arguments[i].head().str().size() > longestArgument) {
                throw Undecided("an argument has no short value");
            }
        }
        if (const Expr onNumerals = call.withChildren(arguments); onNumerals != call) {
            pending_.push_back(onNumerals);
        } else {
            laws_.push_back(unfoldingOf(definition, call));
            pending_.push_back(definition.at(call, definition.body));
        }
    }

    void followCases(Expr quantified) {
        const std::optional<Range> range = theory_.rangeOf(quantified);
        const Expr first = range ? valueOf(range->lowest[0]) : Expr();
        const Expr last = range ? valueOf(range->highest[0]) : Expr();
        if (!first || !last || numbers_.valueOf(last) - numbers_.valueOf(first) > mostCalls) {
            return;
        }
        for (Integer n = numbers_.valueOf(first); n <= numbers_.valueOf(last); ++n) {
            pending_.push_back(instantiate(quantified[0], numeral(n.str())));
        }
    }

    const Definitions& theory_;
    IntegerStructure numbers_;
    Exprs pending_;
    std::unordered_set<Expr> seen_;
    std::vector<LawUse> laws_;
};

} // namespace

std::vector<LawUse> Definitions::lawsFor(const Exprs& parts, int level) const {
    return LawChoice(*this, parts, level).run();
}

Replacements Definitions::inductionsOn(Expr goal, Expr claim) const {
    Exprs calls = partsOf({claim}, this);
    std::erase_if(calls, [this](Expr part) { return !defines(part) || part.looseScopes() > 0; });
    const Exprs arrays = arraysOf(claim);
    const Exprs bounds =
        collect(goal[0], [](Expr part) { return isOrder(opOf(part)) && part.looseScopes() == 0; });
    Replacements found;
    for (const Expr variable : collect(Expr::list(calls), [&arrays](Expr part) {
             return part.kind() == Kind::Name && part.sort() == words().term &&
                    std::ranges::count(arrays, part) == 0;
         })) {
        Exprs starts;
        for (const Expr bound : bounds) {
            const std::size_t greater = bound.is(words().less) || bound.is(words().atMost) ? 1 : 0;
            if (const Expr least = bound[1 - greater];
                bound[greater] == variable && !occurs(variable, least)) {
                const bool strict = bound.is(words().less) || bound.is(words().greater);
                starts.push_back(strict ? Linear::of(least).plus(1).written() : least);
            }
        }
        starts.insert(starts.end(), {numeral("0"), numeral("1")});
        for (const Expr start : starts) {
            if (std::ranges::count(found, std::pair(variable, start)) == 0) {
                found.emplace_back(variable, start);
            }
        }
    }
    return found;
}

Computation Definitions::compute(Expr call) const {
    CallFollower follower(*this);
    Computation result;
    try {
        result.value = follower.valueOf(call);
        result.laws = follower.unfoldingsFrom(call);
    } catch (const Undecided&) {
        // What was found before stands.
    }
    return result;
}

} // namespace espalier::lk
