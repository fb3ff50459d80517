#include "tests/plugins/auto/generic/deciders.hpp"

#include "espalier/notation.hpp"

#include <algorithm>

namespace espalier::test::generic {
namespace {

/// A kind of world, with a bit for each modal subformula.
struct World {
    bool satisfies = false;
    /// The boxes that are true and the diamonds that are false, which bind every world in sight.
    unsigned binds = 0;
    /// Those whose body is as they would have it.
    unsigned obeys = 0;
};

bool isModal(Expr formula) {
    return formula.head().str().starts_with("modal.");
}

bool holds(Expr formula, const std::vector<Expr>& basics, unsigned values) {
    const auto basic = std::find(basics.begin(), basics.end(), formula);
    if (basic != basics.end()) {
        return (values >> (basic - basics.begin()) & 1U) != 0;
    }
    const std::string& sign = formula.head().str();
    if (formula.operands().empty()) {
        return sign == "lk.true";
    }
    const bool a = holds(formula[0], basics, values);
    if (sign == "lk.not") {
        return !a;
    }
    const bool b = holds(formula[1], basics, values);
    return sign == "lk.and"   ? a && b
           : sign == "lk.or"  ? a || b
           : sign == "lk.iff" ? a == b
                              : !a || b;
}

std::vector<Expr> plus(std::vector<Expr> resources, std::initializer_list<Expr> more) {
    resources.insert(resources.end(), more);
    return resources;
}

template <class Test> bool someSplit(const std::vector<Expr>& resources, const Test& test) {
    for (unsigned choice = 0; choice < 1U << resources.size(); ++choice) {
        std::vector<Expr> picked;
        std::vector<Expr> rest;
        for (std::size_t i = 0; i < resources.size(); ++i) {
            ((choice >> i & 1U) != 0 ? picked : rest).push_back(resources[i]);
        }
        if (test(picked, rest)) {
            return true;
        }
    }
    return false;
}

bool followsByLeftRule(Expr used, const std::vector<Expr>& others, Expr goal) {
    const std::string& sign = used.head().str();
    const auto with = [&](Expr part) { return isLinearTheorem(plus(others, {part}), goal); };
    const auto spends = [&](const std::vector<Expr>& picked, const std::vector<Expr>& rest) {
        return isLinearTheorem(picked, used[0]) && isLinearTheorem(plus(rest, {used[1]}), goal);
    };
    return (others.empty() && used == goal) || sign == "linear.zero" ||
           (sign == "linear.one" && isLinearTheorem(others, goal)) ||
           (sign == "linear.tensor" && isLinearTheorem(plus(others, {used[0], used[1]}), goal)) ||
           (sign == "linear.with" && (with(used[0]) || with(used[1]))) ||
           (sign == "linear.plus" && with(used[0]) && with(used[1])) ||
           (sign == "linear.lolli" && someSplit(others, spends));
}

} // namespace

/// Starts from every kind of world, and strikes out those that lack a world they need to see.
bool isValid(Expr formula, Frames frames) {
    const std::vector<Expr> basics =
        collect(formula, [](Expr part) { return part.kind() == Kind::Name || isModal(part); });
    std::vector<World> worlds;
    unsigned modals = 0;
    for (unsigned values = 0; values < 1U << basics.size(); ++values) {
        World world{holds(formula, basics, values)};
        for (std::size_t i = 0; i < basics.size(); ++i) {
            if (isModal(basics[i])) {
                const bool isBox = basics[i].is("modal.box");
                modals |= 1U << i;
                world.binds |= holds(basics[i], basics, values) == isBox ? 1U << i : 0;
                world.obeys |= holds(basics[i][0], basics, values) == isBox ? 1U << i : 0;
            }
        }
        if (!frames.reflexive || (world.binds & ~world.obeys) == 0) {
            worlds.push_back(world);
        }
    }
    for (std::vector<World> before; before.size() != worlds.size();) {
        before = worlds;
        std::erase_if(worlds, [&](const World& from) {
            unsigned unmet = modals & ~from.binds;
            bool seesAny = false;
            for (const World& to : before) {
                if ((from.binds & ~(to.obeys & (frames.transitive ? to.binds : modals))) == 0) {
                    unmet &= to.obeys;
                    seesAny = true;
                }
            }
            return unmet != 0 || (frames.serial && !seesAny);
        });
    }
    return std::all_of(worlds.begin(), worlds.end(), [](const World& w) { return w.satisfies; });
}

bool isLinearTheorem(const std::vector<Expr>& resources, Expr goal) {
    const std::string& sign = goal.head().str();
    const auto makes = [&](Expr part) { return isLinearTheorem(resources, part); };
    const auto makesBoth = [goal](const std::vector<Expr>& picked, const std::vector<Expr>& rest) {
        return isLinearTheorem(picked, goal[0]) && isLinearTheorem(rest, goal[1]);
    };
    if (sign == "linear.top" || (sign == "linear.one" && resources.empty()) ||
        (sign == "linear.lolli" && isLinearTheorem(plus(resources, {goal[0]}), goal[1])) ||
        (sign == "linear.with" && makes(goal[0]) && makes(goal[1])) ||
        (sign == "linear.plus" && (makes(goal[0]) || makes(goal[1]))) ||
        (sign == "linear.tensor" && someSplit(resources, makesBoth))) {
        return true;
    }
    for (std::size_t i = 0; i < resources.size(); ++i) {
        std::vector<Expr> others = resources;
        others.erase(others.begin() + static_cast<int>(i));
        if (followsByLeftRule(resources[i], others, goal)) {
            return true;
        }
    }
    return false;
}

} // namespace espalier::test::generic
