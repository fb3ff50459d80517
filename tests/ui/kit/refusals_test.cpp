// Every rule's schema says what it must refuse: each is used once, and that use is then spoilt in
// each way that the schema rules out.
#include "espalier/matching.hpp"
#include "espalier/working_out.hpp"
#include "tests/support/support.hpp"
#include "ui/kit/instances.hpp"

#include <catch2/catch.hpp>

namespace espalier::kit::refusals {

struct Spoilt {
    std::string how;
    Expr goal;
    Move move;
};

Expr withChild(Expr expr, std::size_t index, Expr child) {
    std::vector<Expr> children(expr.children().begin(), expr.children().end());
    children[index] = child;
    return expr.withChildren(children);
}

class Spoiler {
public:
    Spoiler(const Calculus& calculus, const Rule& rule, RuleUse use)
        : calculus_(calculus), rule_(rule), use_(std::move(use)),
          sampler_(calculus.notation.tables(), true) {}

    std::vector<Spoilt> run() {
        for (const Condition& condition : rule_.conditions) {
            // Its last operand follows from the others, as if the schema named it a second time.
            if (computes(condition) && rule_.parameters.empty()) {
                named_.insert(condition.operands.back().head());
            }
        }
        spoilFormulas();
        spoilSides();
        spoilMove();
        return spoilt_;
    }

private:
    /// Something of the same sort with another head.
    Expr unlike(Expr expr) {
        if (const Expr name = Expr::name(expr.sort(), "other"); calculus_.notation.admits(name)) {
            return name;
        }
        for (int attempt = 0; attempt < 100; ++attempt) {
            if (const Expr other = sampler_.expression(expr.sort(), 2);
                other.head() != expr.head()) {
                return other;
            }
        }
        return {};
    }

    /// `expr` with one part changed that the schema spells out, works out, or names a second time.
    std::vector<Expr> variantsOf(Expr schema, Expr expr) {
        if (schema.kind() == Kind::Scope || schema.kind() == Kind::List ||
            (schema.kind() == Kind::Name && named_.insert(schema.head()).second)) {
            return {};
        }
        std::vector<Expr> variants{unlike(expr)};
        std::erase(variants, Expr());
        for (std::size_t i = 0; expr.is(schema.head()) && i < schema.operands().size(); ++i) {
            for (const Expr part : variantsOf(schema[i], expr[i])) {
                variants.push_back(withChild(expr, i, part));
            }
        }
        return variants;
    }

    void spoilFormulas() {
        const Expr goal = use_.conclusion;
        auto place = use_.move.principals.begin();
        for (const auto& [item, side] : principalsOf(rule_.conclusion)) {
            const int index = *place++ - firstPlace(goal, side);
            for (const Expr formula : variantsOf(item, goal[side][index])) {
                add("another principal formula",
                    withChild(goal, side, withChild(goal[side], index, formula)));
            }
        }
        for (std::size_t side = 0; side < goal.operands().size(); ++side) {
            for (const Expr operand : variantsOf(rule_.conclusion[side], goal[side])) {
                add("another operand", withChild(goal, side, operand));
            }
        }
    }

    void spoilSides() {
        const Expr goal = use_.conclusion;
        const std::vector<const Slot*> slots = calculus_.notation.formOf(goal)->childSlots();
        for (std::size_t side = 0; side < goal.operands().size(); ++side) {
            const bool takesAny = std::ranges::count(rule_.conclusion[side].operands(),
                                                     Kind::Context, &Expr::kind) > 0;
            if (goal[side].kind() != Kind::List || (takesAny && !rule_.oracle)) {
                continue;
            }
            std::vector<Expr> formulas(goal[side].operands().begin(), goal[side].operands().end());
            formulas.push_back(rule_.oracle ? Expr::unknown(slots[side]->sort, "_X")
                                            : Expr::name(slots[side]->sort, "other"));
            Move& move =
                add("one more formula", withChild(goal, side, goal[side].withChildren(formulas)));
            for (int& place : move.principals) {
                place += place >= firstPlace(goal, side + 1) ? 1 : 0;
            }
        }
    }

    void spoilMove() {
        const Expr goal = use_.conclusion;
        if (!use_.move.principals.empty()) {
            add("a place past the end", goal).principals.back() =
                static_cast<int>(formulasOf(goal).size());
        }
        for (std::size_t i = 0; i < use_.move.arguments.size(); ++i) {
            std::vector<Argument>& fewer = add("an argument missing", goal).arguments;
            fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
        }
        for (const Parameter& parameter : rule_.parameters) {
            const auto index = findArgument(use_.move, parameter.name) - use_.move.arguments.data();
            const Expr used = findPart(goal, [&](Expr part) {
                return part.kind() == Kind::Name && part.sort() == parameter.sort;
            });
            if (parameter.fresh && used) {
                add("a name that is not fresh", goal).arguments[index].value = used;
            }
            if (parameter.shape) {
                add("a value of another form", goal).arguments[index].value =
                    unlike(use_.move.arguments[index].value);
            }
        }
    }

    Move& add(std::string how, Expr goal) {
        return spoilt_.emplace_back(Spoilt{std::move(how), goal, use_.move}).move;
    }

    const Calculus& calculus_;
    const Rule& rule_;
    RuleUse use_;
    Sampler sampler_;
    std::set<Symbol> named_;
    std::vector<Spoilt> spoilt_;
};

/// The ways in which the rule was put to the test.
std::set<std::string> requireRefusals(const Calculus& calculus, const Rule& rule) {
    InstanceMaker maker(calculus, rule);
    std::set<std::string> ways;
    for (int attempt = 0, uses = 0; attempt < 2000 && uses < 8; ++attempt) {
        if (const std::optional<RuleUse> use = maker.attempt()) {
            ++uses;
            for (const auto& [how, goal, move] : Spoiler(calculus, rule, *use).run()) {
                INFO(how << " in " << calculus.notation.print(goal));
                CHECK(std::holds_alternative<Refusal>(applyRule(calculus, goal, move, goal)));
                ways.insert(how);
            }
            if (ways.empty() && use->premises.size() == 1 && use->premises[0] != use->conclusion) {
                // It fits every goal, so all that it can refuse is a premise that it does not
                // yield.
                const Proof proof(calculus, use->conclusion,
                                  {{use->move, 1}, {.goal = use->conclusion}});
                CHECK(proof.fault(Proof::root) != nullptr);
                ways.insert("another premise");
            }
        }
    }
    return ways;
}

TEST_CASE("every rule refuses what its schema rules out") {
    std::set<Symbol> tested;
    for (const Calculus* calculus : test::registry().calculi()) {
        for (const Rule* rule : calculus->rules) {
            // A rule that unfolds a definition needs a root that has one; it has tests of its own.
            if (rule->asksAboutRoot() || !tested.insert(rule->id).second) {
                continue;
            }
            INFO(rule->id.str());
            const std::set<std::string> ways = requireRefusals(*calculus, *rule);
            CHECK(!ways.empty());
        }
    }
    CHECK(tested.size() > 250);
}

} // namespace espalier::kit::refusals
