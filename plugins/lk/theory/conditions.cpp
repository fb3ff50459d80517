#include "theory/conditions.hpp"

#include "espalier/lk_naturals.hpp"

#include <fmt/core.h>

namespace espalier::lk {
namespace {

/// Adds an equation for `left` in each case of `right`, under the tests that lead to it.
void addCases(Expr left, Expr right, Expr tests, std::vector<Expr>& cases) {
    const Vocabulary& w = words();
    if (!right.is(w.choice)) {
        cases.push_back(tests ? formula(w.implication, {tests, equation(left, right)})
                              : equation(left, right));
        return;
    }
    for (const std::size_t branch : {1, 2}) {
        const Expr test = branch == 1 ? right[0] : formula(w.negation, {right[0]});
        addCases(left, right[branch], tests ? formula(w.conjunction, {tests, test}) : test, cases);
    }
}

class TheoryCondition : public SideCondition {
public:
    TheoryCondition(const Host& plugins, const TheoryStore& theories)
        : host_(plugins), theories_(theories) {}

protected:
    /// What is true by definition of the calls, updated cells and conditional terms in `formula`.
    [[nodiscard]] std::vector<Expr> unfoldings(Expr root, Expr formula) const {
        const Vocabulary& w = words();
        const auto mayUnfold = [&w](Expr part) {
            return part.looseScopes() == 0 && (part.kind() == Kind::Call || part.is(w.choice) ||
                                               (part.is(w.select) && part[0].is(w.store)));
        };
        const std::vector<Expr> parts = collect(formula, mayUnfold);
        std::vector<Expr> cases;
        if (parts.empty() || !speaksOfIntegers(host_, root)) {
            return cases;
        }
        for (const Expr part : parts) {
            if (part.is(w.choice)) {
                addCases(part, part, {}, cases);
            } else if (part.is(w.select)) {
                const Expr update = part[0];
                addCases(part,
                         update[1] == part[1]
                             ? update[2]
                             : term(w.choice, {equation(part[1], update[1]), update[2],
                                               term(w.select, {update[0], part[1]})}),
                         {}, cases);
            } else if (const Definition* definition = theories_.of(root).find(part)) {
                // A usual definition must not be read with a function that the goal has given
                // another meaning.
                const bool readsAlike = !contains(definition->written, [&](Expr inner) {
                    return definitionsOf(root) &&
                           theories_.of(root).find(inner) != theories_.of({}).find(inner);
                }) || definition != theories_.of({}).find(part);
                addCases(part,
                         definition->at(part, readsAlike ? definition->written : definition->body),
                         {}, cases);
            }
        }
        return cases;
    }

    [[nodiscard]] const Host& host() const { return host_; }
    [[nodiscard]] const Theory& theoryOf(Expr root) const { return theories_.of(root); }

private:
    const Host& host_;
    const TheoryStore& theories_;
};

/// Operands: the root and a formula.
class Unfoldable final : public TheoryCondition {
public:
    using TheoryCondition::TheoryCondition;

    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& notation) const override {
        if (operands.size() != 2) {
            return "the condition “unfoldable” takes the root and a formula";
        }
        return !unfoldings(operands[0], operands[1]).empty()
                   ? ""
                   : fmt::format("{} has nothing to unfold: no defined function or updated array, "
                                 "outside the reach of a quantifier's variable",
                                 notation.brief(operands[1]));
    }
};

/// Operands: the root, a formula, and what is to be assumed.
class Unfolds final : public TheoryCondition {
public:
    using TheoryCondition::TheoryCondition;

    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& notation) const override {
        if (operands.size() != 3) {
            return "the condition “unfolds” takes the root and two formulas";
        }
        const std::vector<Expr> cases = unfoldings(operands[0], operands[1]);
        if (std::count(cases.begin(), cases.end(), operands[2]) > 0) {
            return {};
        }
        return fmt::format("{} is not a case of the definition of anything in {}{}",
                           notation.brief(operands[2]), notation.brief(operands[1]),
                           cases.empty() ? "" : "; one that is, is " + notation.brief(cases[0]));
    }

    [[nodiscard]] std::vector<Expr> suggest(std::span<const Expr> operands) const override {
        return operands.size() == 3 && operands[0] && operands[1]
                   ? unfoldings(operands[0], operands[1])
                   : std::vector<Expr>();
    }
};

/// Operand: the root.
class SpeaksOfNumbers final : public TheoryCondition {
public:
    using TheoryCondition::TheoryCondition;

    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& /*notation*/) const override {
        return speaksOfIntegers(host(), operands[0])
                   ? ""
                   : "the goal of this proof speaks of any domain, and induction holds only of "
                     "the integers and the naturals";
    }
};

std::string objectionToDomain(Expr goal) {
    std::vector<Expr> all = writtenDefinitions(goal);
    if (domainOf(goal) == words().any && !all.empty()) {
        return "a definition speaks of the integers, so it cannot be used in the domain “any”";
    }
    // Text is never read so, since substitution would take −0 for 0.
    if (domainOf(goal) == words().any &&
        contains(goal, [](Expr part) { return hasSign(part) && !part.is(words().plainNegate); })) {
        return "the minus sign of this goal is that of the integers, so it cannot have the domain "
               "“any”";
    }
    all.push_back(goal);
    return speaksOfNaturals(goal) && contains(Expr::list(all), hasSign)
               ? "the natural numbers have no negative ones, so a minus sign needs a term before it"
               : "";
}

/// Operand: a goal.
class Meaningful final : public TheoryCondition {
public:
    using TheoryCondition::TheoryCondition;

    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& notation) const override {
        if (std::string why = objectionToDomain(operands[0]);
            !why.empty() || domainOf(operands[0]) == words().any) {
            return why;
        }
        try {
            const Theory& theory = theoryOf(operands[0]);
            return operands[0].is(words().sequent) ? theory.objectionTo(operands[0], notation) : "";
        } catch (const DefinitionError&) {
            throw;
        } catch (const InputError& error) {
            return error.cause();
        }
    }
};

} // namespace

void addConditions(const Host& host, const TheoryStore& theories, Extensions& extensions) {
    extensions["unfoldable"] = std::make_unique<Unfoldable>(host, theories);
    extensions["unfolds"] = std::make_unique<Unfolds>(host, theories);
    extensions["numbers"] = std::make_unique<SpeaksOfNumbers>(host, theories);
    extensions["meaningful"] = std::make_unique<Meaningful>(host, theories);
}

} // namespace espalier::lk
