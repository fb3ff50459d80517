// The side condition `rewrites s t A B`: B is A with some occurrences of s and t exchanged.
// `replaces s t A B` is the same, but all in one direction, whichever that is. `substitutes s t A
// B` only puts t for s, and may do so nowhere.
//
// The two sides of an equation in a goal have no loose indices, so an occurrence under a quantifier
// never involves its variable, and comparing parts is enough to rule out capture.
#include "espalier/forms.hpp"
#include "espalier/plugin.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::equality {
namespace {

constexpr std::size_t maxSingleSuggestions = 12;

using Difference = std::optional<std::pair<Expr, Expr>>;

Expr withSign(Expr term) {
    return Expr::op(term.sort(), Expr::sign(), {term});
}

/// The first pair of corresponding parts that the equation does not account for.
Difference unexplained(Expr s, Expr t, Expr before, Expr after, bool bothWays) {
    if (before == after || (before == s && after == t) || (bothWays && before == t && after == s)) {
        return {};
    }
    // Putting 5 for x in -x gives the numeral -5, which has no part to compare.
    if (before.is(Expr::sign()) && after.kind() == Kind::Numeral) {
        return unexplained(s, t, before[0], withSign(after), bothWays);
    }
    if (after.is(Expr::sign()) && before.kind() == Kind::Numeral) {
        return unexplained(s, t, withSign(before), after[0], bothWays);
    }
    const std::size_t arity = before.operands().size();
    if (arity == 0 || arity != after.operands().size() || before.kind() != after.kind() ||
        before.sort() != after.sort() ||
        (before.kind() != Kind::Scope && before.head() != after.head())) {
        return std::pair(before, after);
    }
    for (std::size_t i = 0; i < arity; ++i) {
        if (const Difference found = unexplained(s, t, before[i], after[i], bothWays)) {
            // A part that mentions a bound variable cannot be shown on its own.
            const bool loose = found->first.looseScopes() + found->second.looseScopes() > 0;
            return loose ? std::pair(before, after) : found;
        }
    }
    return {};
}

/// A command that assigns to a name in `s` or `t`, and in whose reach the two formulas differ. The
/// equation need not hold there.
Expr commandInTheWay(Expr s, Expr t, Expr before, Expr after, const Notation& notation) {
    const auto isAffected = [s, t](Expr name) {
        return name.kind() == Kind::Name && (occurs(name, s) || occurs(name, t));
    };
    const auto interferes = [&](Expr part) {
        const Form* form = part.kind() == Kind::Operator
                               ? notation.formOf(Expr::op(part.sort(), part.head(), {}))
                               : nullptr;
        return form != nullptr && form->assigns &&
               std::ranges::any_of(*form->assigns, [&](std::size_t i) {
                   return static_cast<bool>(findPart(part[i], isAffected));
               });
    };
    const Expr command = before == after ? Expr() : findPart(before, interferes);
    for (std::size_t i = 0; command && i < before.operands().size(); ++i) {
        const Expr inner = before[i].kind() == Kind::Scope ? before[i][0] : before[i];
        if (inner.sort() != before.sort() || command.sort() == before.sort() ||
            before.head() != after.head() || i >= after.operands().size()) {
            return command;
        }
        if (const Expr found = commandInTheWay(
                s, t, inner, after[i].kind() == Kind::Scope ? after[i][0] : after[i], notation)) {
            return found;
        }
    }
    return {};
}

/// Puts `to` for the occurrence of `from` with the number `chosen`, or for all of them.
struct Rewriter {
    Expr from;
    Expr to;
    std::optional<std::size_t> chosen;
    std::size_t seen = 0;

    Expr operator()(Expr expr) {
        if (expr == from) {
            const std::size_t number = seen++;
            return !chosen || *chosen == number ? to : expr;
        }
        if (expr.size() <= from.size()) {
            return expr;
        }
        std::vector<Expr> children;
        for (const Expr child : expr.children()) {
            children.push_back((*this)(child));
        }
        return expr.withChildren(children);
    }
};

class Rewrites final : public SideCondition {
public:
    enum class Directions : std::uint8_t { Mixed, OneAtATime, LeftToRight };

    explicit Rewrites(Directions directions) : directions_(directions) {}

    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& notation) const override {
        if (operands.size() != 4) {
            return "the condition `rewrites` takes two terms and two formulas";
        }
        const Expr s = operands[0];
        const Expr t = operands[1];
        const Expr before = operands[2];
        const Expr after = operands[3];
        if (directions_ == Directions::LeftToRight && !unexplained(s, t, before, after, false)) {
            return {};
        }
        const Difference difference = unexplained(s, t, before, after, true);
        if (!difference && directions_ == Directions::LeftToRight) {
            return "this rule only puts the right side of the equation for its left side";
        }
        if (!difference && before != after) {
            if (const Expr command = commandInTheWay(s, t, before, after, notation)) {
                return fmt::format("the equation need not hold after {}", notation.brief(command));
            }
            return directions_ == Directions::OneAtATime &&
                           unexplained(s, t, before, after, false) &&
                           unexplained(t, s, before, after, false)
                       ? fmt::format("one step puts {0} for {1} or {1} for {0}, but this does both",
                                     notation.brief(s), notation.brief(t))
                       : "";
        }
        if (!occurs(s, before) && !occurs(t, before)) {
            return fmt::format("neither {} nor {} occurs in {}", notation.brief(s),
                               notation.brief(t), notation.brief(before));
        }
        if (!difference) {
            return fmt::format("the step would leave {} as it is", notation.brief(before));
        }
        return fmt::format("the equation lets you exchange {} and {}, but this puts {} for {}",
                           notation.brief(s), notation.brief(t), notation.brief(difference->second),
                           notation.brief(difference->first));
    }

    /// Left to right and then back: all occurrences at once, then each on its own.
    [[nodiscard]] std::vector<Expr> suggest(std::span<const Expr> operands) const override {
        if (operands.size() != 4 || !operands[0] || !operands[1] || !operands[2]) {
            return {};
        }
        const Expr before = operands[2];
        std::vector<Expr> found;
        const auto offer = [&](Expr after) {
            if (after != before && std::find(found.begin(), found.end(), after) == found.end()) {
                found.push_back(after);
            }
        };
        for (const int direction : {0, 1}) {
            if (direction == 1 && directions_ == Directions::LeftToRight) {
                break;
            }
            Rewriter all{operands[direction], operands[1 - direction]};
            offer(all(before));
            for (std::size_t i = 0; i < std::min(all.seen, maxSingleSuggestions); ++i) {
                offer(Rewriter{all.from, all.to, i}(before));
            }
        }
        return found;
    }

private:
    Directions directions_;
};

} // namespace
} // namespace espalier::equality

ESPALIER_PLUGIN(host, extensions) {
    using espalier::equality::Rewrites;
    extensions["rewrites"] = std::make_unique<Rewrites>(Rewrites::Directions::Mixed);
    extensions["replaces"] = std::make_unique<Rewrites>(Rewrites::Directions::OneAtATime);
    extensions["substitutes"] = std::make_unique<Rewrites>(Rewrites::Directions::LeftToRight);
}
