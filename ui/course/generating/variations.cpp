#include "ui/course/generating/variations.hpp"

#include <algorithm>

namespace espalier::course {

Variations::Variations(const Calculus& calculus, Expr like) {
    for (const std::string& example : calculus.examples) {
        goals_.push_back(calculus.parseGoal(example));
    }
    if (like) {
        goals_.push_back(like);
    }
    const auto standsAlone = [](Expr part) {
        return !part.sort().empty() && part.kind() != Kind::Scope && part.looseScopes() == 0;
    };
    for (const Expr goal : goals_) {
        for (const Expr part : collect(goal, standsAlone)) {
            parts_[part.sort()].push_back(part);
        }
    }
    if (like) {
        goals_ = {like};
    }
}

/// Puts another part of its sort, or for a list one more or one fewer, somewhere in `part`.
Expr Variations::changed(Expr part, Chance& chance) const {
    std::vector<Expr> children(part.children().begin(), part.children().end());
    const bool here = part.operands().empty() || chance.below(3) == 0;
    if (here && part.kind() == Kind::Numeral) {
        return Expr::numeral(part.sort(), std::to_string(chance.below(10)));
    }
    if (here && part.kind() != Kind::Scope && parts_.contains(part.sort())) {
        const Expr other = chance.oneOf(parts_.at(part.sort()));
        // Some places take only a name.
        return part.kind() != Kind::Name || other.kind() == Kind::Name ? other : part;
    }
    if (part.operands().empty()) {
        return part;
    }
    const std::size_t place = chance.below(part.operands().size());
    if (here && part.kind() == Kind::List && chance.below(3) == 0) {
        children.erase(children.begin() + static_cast<std::ptrdiff_t>(place));
    } else if (here && part.kind() == Kind::List) {
        children.push_back(changed(children[place], chance));
    } else {
        children[place] = changed(children[place], chance);
    }
    return part.withChildren(children);
}

Expr Variations::attempt(Chance& chance) const {
    if (goals_.empty()) {
        return {};
    }
    Expr goal = chance.oneOf(goals_);
    for (std::size_t changes = 1 + chance.below(3); changes > 0; --changes) {
        goal = changed(goal, chance);
    }
    // A change mostly spoils the result or the precondition, so one of those is often left open.
    std::vector<Expr> children(goal.children().begin(), goal.children().end());
    Expr& open = children[chance.below(2) == 0 ? 0 : goal.operands().size() - 1];
    if (open.kind() != Kind::List && open.operands().size() != 1 && chance.below(4) != 0) {
        open = Expr::unknown(open.sort(), "_U");
    }
    return goal.withChildren(children);
}

} // namespace espalier::course
