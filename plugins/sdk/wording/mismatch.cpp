#include "espalier/refusals.hpp"

#include "espalier/matching.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <numeric>
#include <unordered_map>

namespace espalier {
namespace {

bool fitsAlone(Expr schema, Expr expr) {
    Matcher matcher;
    return (expr.kind() != Kind::Unknown || schema.kind() == Kind::Name) &&
           mayMatch(matcher, schema, expr);
}

bool anyFits(Expr schema, Expr list) {
    return list.kind() == Kind::List &&
           std::any_of(list.operands().begin(), list.operands().end(),
                       [schema](Expr formula) { return fitsAlone(schema, formula); });
}

/// " on the left" or " on the right", for a judgement with two sides.
std::string onSide(Expr goal, std::size_t side) {
    return goal.operands().size() != 2 ? "" : side == 0 ? " on the left" : " on the right";
}

class Explainer {
public:
    Explainer(const Rule& rule, Expr goal, const Move& move, const Notation& notation)
        : rule_(rule), schema_(rule.conclusion), goal_(goal), move_(move), notation_(notation),
          principals_(principalsOf(schema_)) {}

    [[nodiscard]] std::string run() const {
        if (goal_.is(schema_.head())) {
            for (const auto reason :
                 {&Explainer::badShape, &Explainer::missingPrincipal, &Explainer::outOfOrder,
                  &Explainer::nearMiss, &Explainer::badChoice, &Explainer::badOperand,
                  &Explainer::leftOver, &Explainer::badSplit}) {
                if (std::string why = (this->*reason)(); !why.empty()) {
                    return why;
                }
            }
        }
        return fmt::format("applies to a goal of the form {}, but this one is {}", shown(schema_),
                           notation_.brief(goal_));
    }

private:
    [[nodiscard]] std::string shown(Expr schema) const { return notation_.print(schema); }

    [[nodiscard]] std::string wanted(Expr schema) const {
        if (schema.kind() == Kind::Name) {
            return withArticle(schema.sort().str());
        }
        return schema.operands().empty()
                   ? shown(schema)
                   : fmt::format("{} of the form {}", withArticle(schema.sort().str()),
                                 shown(schema));
    }

    [[nodiscard]] std::string badShape() const {
        for (const Parameter& parameter : rule_.parameters) {
            const Argument* given = findArgument(move_, parameter.name);
            if (parameter.shape && given != nullptr && given->value &&
                !fitsAlone(parameter.shape, given->value)) {
                return fmt::format("needs {} for {}, but is given {}", wanted(parameter.shape),
                                   parameter.name.str(), notation_.brief(given->value));
            }
        }
        return {};
    }

    [[nodiscard]] std::string missingPrincipal() const {
        for (const auto& [item, side] : principals_) {
            if (anyFits(item, goal_[side])) {
                continue;
            }
            const std::string there = goal_[side].operands().empty()
                                          ? "there is nothing there"
                                          : "there is only " + notation_.brief(goal_[side]);
            const bool opposite = item.kind() != Kind::Name && goal_.operands().size() == 2 &&
                                  anyFits(item, goal_[1 - side]);
            return fmt::format("needs {}{}, but {}{}", wanted(item), onSide(goal_, side), there,
                               opposite ? "; the one that you see is" + onSide(goal_, 1 - side)
                                        : "");
        }
        return {};
    }

    [[nodiscard]] std::string outOfOrder() const {
        const auto withoutOrder = [](Expr judgement) {
            std::vector<Expr> sides(judgement.operands().begin(), judgement.operands().end());
            for (Expr& side : sides) {
                side = side.isSequence() ? Expr::list(side.operands()) : side;
            }
            return Expr::op({}, judgement.head(), sides);
        };
        if (withoutOrder(goal_) == goal_ ||
            !matchesSchema(withoutOrder(schema_), withoutOrder(goal_))) {
            return {};
        }
        return matchesSchema(schema_, goal_) && rule_.splits.empty() && move_.principals.empty()
                   ? ""
                   : fmt::format("needs the formulas in the order {}, but the goal is {}",
                                 shown(schema_), notation_.brief(goal_));
    }

    /// No formulas were named and none will do: what goes wrong with the likeliest.
    [[nodiscard]] std::string nearMiss() const {
        if (!move_.principals.empty() || principals_.empty()) {
            return {};
        }
        Rule unconditional = rule_;
        unconditional.conditions.clear();
        for (const Move& move : candidateMoves(unconditional, goal_, goal_)) {
            if (auto fit = fitRule(rule_, goal_, move, Unknowns::Fixed)) {
                fit->match.matcher().bind(kernel::rootVariable(), goal_);
                const auto failure = checkConditionsSoFar(rule_, goal_, move, fit->match.matcher());
                return failure ? explainFailure(*failure, rule_, goal_, move, notation_) : "";
            }
        }
        const bool twice = principals_.size() == 2 &&
                           principals_[0].schema == principals_[1].schema &&
                           principals_[0].side != principals_[1].side;
        const std::string crowded = leftOver();
        return twice && crowded.empty() ? "needs the same formula on both sides, but " +
                                              notation_.brief(goal_) + " has none"
                                        : crowded;
    }

    [[nodiscard]] std::string badChoice() const {
        if (move_.principals.empty()) {
            return {};
        }
        if (move_.principals.size() != principals_.size()) {
            return fmt::format("works on {}, but is pointed at {}",
                               counted(principals_.size(), "formula"), move_.principals.size());
        }
        Matcher values;
        kernel::bindArguments(rule_, move_, values);
        for (std::size_t i = 0; i < principals_.size(); ++i) {
            const auto& [item, side] = principals_[i];
            const int place = move_.principals[i];
            if (place < firstPlace(goal_, side) || place >= firstPlace(goal_, side + 1)) {
                return fmt::format("needs {}{}, but is pointed at no formula there", wanted(item),
                                   onSide(goal_, side));
            }
            if (std::string why = advance(values, item, formulasOf(goal_)[place]); !why.empty()) {
                return why;
            }
        }
        return {};
    }

    /// Matches one more part, or says how it fails given the parts before it.
    std::string advance(Matcher& values, Expr schema, Expr expr) const {
        Matcher before = values;
        const bool matches = mayMatch(values, schema, expr);
        if (Matcher finished = values; matches && finishSoFar(finished)) {
            return {};
        }
        const Expr expected = finishSoFar(before) ? before.build(schema) : Expr();
        if (!expected || before.leaks(expected) ||
            schema.operands().size() + expected.operands().size() == 0) {
            return fmt::format("needs {}, but the goal has {}",
                               expected && !before.leaks(expected) ? notation_.brief(expected)
                                                                   : wanted(schema),
                               notation_.brief(expr));
        }
        return fmt::format("needs {}, which here is {}, but the goal has {} in its place",
                           shown(schema), notation_.brief(expected), notation_.brief(expr));
    }

    /// Blames the operand that selects the rule, such as a triple's command, before the others.
    [[nodiscard]] std::string badOperand() const {
        const auto operands = schema_.operands();
        const auto rank = [&](std::size_t i) {
            const auto alike = std::count_if(operands.begin(), operands.end(), [&](Expr other) {
                return other.sort() == operands[i].sort();
            });
            return alike == 1 ? 0 : operands[i].kind() == Kind::Name ? 1 : 2;
        };
        std::vector<std::size_t> order(operands.size());
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(),
                         [&](auto a, auto b) { return rank(a) < rank(b); });
        Matcher values;
        kernel::bindArguments(rule_, move_, values);
        for (const std::size_t i : order) {
            if (operands[i].kind() != Kind::List) {
                if (std::string why = advance(values, operands[i], goal_[i]); !why.empty()) {
                    return why;
                }
            }
        }
        return {};
    }

    /// A side with no context to take whatever else stands there.
    [[nodiscard]] std::string leftOver() const {
        for (std::size_t side = 0; side < schema_.operands().size(); ++side) {
            const auto items = schema_[side].operands();
            if (schema_[side].kind() != Kind::List ||
                std::any_of(items.begin(), items.end(),
                            [](Expr item) { return item.kind() == Kind::Context; })) {
                continue;
            }
            const auto formulas = goal_[side].operands();
            const auto unwrapped =
                std::count_if(formulas.begin(), formulas.end(), [&](Expr formula) {
                    return std::none_of(items.begin(), items.end(), [formula](Expr item) {
                        return contextIn(item) && fitsAlone(item, formula);
                    });
                });
            if (unwrapped > std::count_if(items.begin(), items.end(), std::not_fn(contextIn))) {
                return fmt::format("allows {}{}, but the goal has {}",
                                   items.empty() ? "nothing" : "only " + shown(schema_[side]),
                                   onSide(goal_, side), notation_.brief(goal_[side]));
            }
        }
        return {};
    }

    [[nodiscard]] std::string badSplit() const {
        Move unsplit = move_;
        std::erase_if(unsplit.arguments, [](const Argument& argument) { return !argument.value; });
        return !rule_.splits.empty() && fitRule(rule_, goal_, unsplit, Unknowns::Fixed)
                   ? "must send each formula of its context to one premise, but is told to send "
                     "one twice, or one that is not in the context"
                   : "";
    }

    const Rule& rule_;
    Expr schema_;
    Expr goal_;
    const Move& move_;
    const Notation& notation_;
    std::vector<kernel::Principal> principals_;
};

/// A formula that list `a` has more often than list `b`.
Expr surplusOf(Expr a, Expr b) {
    std::unordered_map<Expr, int> available;
    for (const Expr formula : b.operands()) {
        ++available[formula];
    }
    for (const Expr formula : a.operands()) {
        if (--available[formula] < 0) {
            return formula;
        }
    }
    return {};
}

} // namespace

std::string explainMismatch(const Rule& rule, Expr goal, const Move& move,
                            const Notation& notation) {
    return Explainer(rule, goal, move, notation).run();
}

std::string explainDifference(Expr a, std::string_view first, Expr b, std::string_view second,
                              const Notation& notation) {
    const bool alike = a.is(b.head()) && a.operands().size() == b.operands().size();
    for (std::size_t side = 0; alike && side < a.operands().size(); ++side) {
        if (a[side] == b[side]) {
            continue;
        }
        if (a[side].kind() != Kind::List || b[side].kind() != Kind::List) {
            return fmt::format("{} has {} where {} has {}", first, notation.brief(a[side]), second,
                               notation.brief(b[side]));
        }
        if (Expr::list(a[side].operands()) == Expr::list(b[side].operands())) {
            return fmt::format("{} and {} have their formulas{} in a different order", first,
                               second, onSide(a, side));
        }
        const Expr extra = surplusOf(a[side], b[side]);
        return fmt::format("{} has {}{} that {} lacks", extra ? first : second,
                           notation.brief(extra ? extra : surplusOf(b[side], a[side])),
                           onSide(a, side), extra ? second : first);
    }
    return fmt::format("{} is {} and {} is {}", first, notation.brief(a), second,
                       notation.brief(b));
}

} // namespace espalier
