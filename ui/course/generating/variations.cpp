#include "ui/course/generating/variations.hpp"

#include "espalier/forms.hpp"
#include "ui/course/generating/looks.hpp"

#include <algorithm>

namespace espalier::course {
namespace {

bool standsAlone(Expr part) {
    return !part.sort().empty() && part.kind() != Kind::Scope && part.looseScopes() == 0 &&
           !part.hasUnknown();
}

/// Such as `−(−x)`, `x + 0`, `x − x` or a variable that is bound and never used.
bool isOdd(Expr part) {
    const std::span<const Expr> operands = part.operands();
    const auto isZero = [part](Expr each) {
        return each.kind() == Kind::Numeral && each == Expr::numeral(part.sort(), "0");
    };
    const auto bindsNothing = [](Expr each) {
        return each.kind() == Kind::Scope && each[0].looseScopes() == 0;
    };
    return isTrivial(part) || std::ranges::any_of(operands, bindsNothing) ||
           (operands.size() == 1 && part[0].is(part.head())) ||
           (operands.size() == 2 && std::ranges::any_of(operands, isZero));
}

/// With another number for one of its own, in all its places and in hints too.
Expr renumbered(Expr goal, Chance& chance) {
    const std::vector<Expr> numbers =
        collect(goal, [](Expr part) { return part.kind() == Kind::Numeral; });
    if (numbers.empty()) {
        return {};
    }
    const Expr old = chance.oneOf(numbers);
    const Expr other = Expr::numeral(old.sort(), std::to_string(1 + chance.below(9)));
    const std::function<Expr(Expr)> change = [&](Expr part) {
        return part == old ? other : changedBy(part, change);
    };
    return change(goal);
}

} // namespace

/// One change, somewhere in a goal.
class Variations::Change {
public:
    Change(const Variations& book, Chance& chance, Expr goal)
        : book_(book), chance_(chance), goal_(goal) {}

    Expr within(Expr part) {
        const auto place = static_cast<int>(chance_.below(part.size()));
        int before = part.kind() == Kind::List ? part.size() / 3 : 1;
        for (std::size_t i = 0; place >= before && i < part.operands().size(); ++i) {
            before += part[i].size();
            if (place < before) {
                return withOperand(part, i, within(part[i]));
            }
        }
        return part.kind() == Kind::List ? changedList(part) : changed(part);
    }

private:
    Expr changedList(Expr list) {
        std::vector<Expr> items(list.operands().begin(), list.operands().end());
        if (items.empty()) {
            return list;
        }
        const std::size_t place = chance_.below(items.size());
        const auto at = items.begin() + static_cast<std::ptrdiff_t>(place);
        if (items.size() > 1 && chance_.below(4) == 0) {
            items.erase(at);
        } else {
            const Expr added = relettered(chance_.below(2) == 0 ? *at : within(*at));
            items.insert(at + 1, added);
        }
        return list.withChildren(items);
    }

    Expr changed(Expr part) {
        if (part.kind() == Kind::Scope || !book_.parts_.contains(part.sort())) {
            return part;
        }
        if (part.kind() == Kind::Numeral && chance_.below(2) == 0) {
            return Expr::numeral(part.sort(), std::to_string(chance_.below(6)));
        }
        if (part.kind() == Kind::Name && chance_.below(2) == 0) {
            return letterFor(part);
        }
        const std::vector<Expr> own = collect(
            goal_, [part](Expr each) { return each.sort() == part.sort() && standsAlone(each); });
        const Expr found = chance_.oneOf(
            own.empty() || chance_.below(3) == 0 ? book_.parts_.at(part.sort()) : own);
        if (findPart(found, [this](Expr each) { return isForeignCall(each); })) {
            return part;
        }
        const Expr other = chance_.below(4) == 0 ? found : relettered(found);
        const std::size_t way = chance_.below(3);
        const auto isAlike = [](Expr a, Expr b) {
            return a.sort() == b.sort() && (a.kind() == Kind::Scope) == (b.kind() == Kind::Scope);
        };
        if (other.operands().empty() || way == 0) {
            return other;
        }
        if (way == 1 && other.hints().empty() &&
            std::ranges::equal(other.operands(), part.operands(), isAlike)) {
            return other.withChildren(part.operands());
        }
        const std::size_t place = chance_.below(other.operands().size());
        return isAlike(other[place], part) ? withOperand(other, place, part) : other;
    }

    /// Another example's predicate would look out of place.
    [[nodiscard]] bool isForeignCall(Expr part) const {
        return part.kind() == Kind::Call &&
               !findPart(goal_, [part](Expr each) { return each.head() == part.head(); });
    }

    /// Mostly one that the goal has, or else the next in the alphabet. A word says what it names,
    /// so it is never exchanged.
    Expr letterFor(Expr name) {
        const std::vector<Expr> own = collect(goal_, [name](Expr part) {
            return part.kind() == Kind::Name && part.sort() == name.sort() &&
                   isOneLetter(part.head().str());
        });
        if (own.empty() || !isOneLetter(name.head().str())) {
            return name;
        }
        const Expr chosen = chance_.oneOf(own);
        std::string next = chosen.head().str();
        constexpr std::size_t mostLetters = 4;
        if (own.size() >= mostLetters || chance_.below(4) != 0 || next.size() != 1 ||
            std::string_view("abcijmpqrxy").find(next) == std::string_view::npos) {
            return chosen;
        }
        ++next[0];
        return Expr::name(name.sort(), next);
    }

    Expr relettered(Expr part) {
        Replacements letters;
        for (const Expr name : collect(part, [](Expr each) { return each.kind() == Kind::Name; })) {
            letters.emplace_back(name, letterFor(name));
        }
        return substitute(part, letters);
    }

    const Variations& book_;
    Chance& chance_;
    Expr goal_;
};

Variations::Variations(const Calculus& calculus, Expr like, bool predicates)
    : calculus_(calculus), findsResults_(std::ranges::any_of(calculus.rules, &Rule::finds)) {
    std::set<Symbol> hinted;
    for (const std::string& example : calculus.examples) {
        starts_.push_back(calculus.parseGoal(example));
        for (const Expr part : collect(starts_.back(), standsAlone)) {
            if (!part.hints().empty()) {
                hinted.insert(part.head());
            }
        }
    }
    // What needs a hint, as a loop does, is seldom still true once changed, and slow to refute.
    const auto needsHint = [&hinted](Expr whole) {
        return bool(findPart(whole, [&hinted](Expr part) { return hinted.contains(part.head()); }));
    };
    if (like) {
        starts_.push_back(like);
    }
    for (const Expr goal : starts_) {
        longest_ = std::max(longest_, goal.size());
        longestEnd_ = std::max(longestEnd_, goal.operands().back().size());
        for (const Expr part : collect(goal, standsAlone)) {
            if (!needsHint(part)) {
                parts_[part.sort()].push_back(part);
            }
            if (isOdd(part)) {
                mayBeOdd_.insert(part.head());
            }
        }
    }
    if (like) {
        starts_ = {like};
        onlyNumbers_ = needsHint(like);
    }
    const auto leaveOut = [this](const auto& isUnwanted) {
        if (!std::ranges::all_of(starts_, isUnwanted)) {
            std::erase_if(starts_, isUnwanted);
        }
    };
    leaveOut(needsHint);
    leaveOut([predicates](Expr goal) {
        return predicates !=
               bool(findPart(goal, [](Expr part) { return part.kind() == Kind::Call; }));
    });
}

int Variations::repeatsOf(const Candidate& candidate) const {
    const std::size_t given = chosen_.count(candidate.origin);
    return static_cast<int>(given - std::min(given, chosen_.size() / 3));
}

int Variations::addedBrackets(const Candidate& candidate) const {
    const auto bracketsIn = [this](Expr goal) {
        return static_cast<int>(std::ranges::count(calculus_.notation.print(goal), '('));
    };
    return std::max(bracketsIn(candidate.goal) - bracketsIn(starts_[candidate.origin]), 0);
}

bool Variations::looksRight(Expr goal, int steps) const {
    constexpr int leeway = 6;
    const auto isUnlikeExamples = [this](Expr part) {
        return isOdd(part) && !mayBeOdd_.contains(part.head());
    };
    return goal.size() <= std::max(longest_ + leeway, 4 * steps) &&
           goal.operands().back().size() <= std::max(longestEnd_ + leeway, steps + 2) &&
           !findPart(goal, isUnlikeExamples) && calculus_.objectionTo(goal).empty();
}

Candidate Variations::attempt(Chance& chance, int steps) const {
    if (starts_.empty()) {
        return {};
    }
    const std::size_t example = chance.below(starts_.size());
    Candidate from{.goal = starts_[example], .origin = example};
    if (!kept_.empty() && chance.below(2) != 0) {
        const auto distance = [this, steps](const Candidate& each) {
            return std::abs(each.steps - steps) + 2 * (each.blemishes + repeatsOf(each));
        };
        from = std::ranges::min({chance.oneOf(kept_), chance.oneOf(kept_), chance.oneOf(kept_)}, {},
                                distance);
    }
    return {.goal = changed(from.goal, chance, steps), .origin = from.origin};
}

Expr Variations::changed(Expr goal, Chance& chance, int steps) const {
    if (onlyNumbers_) {
        return renumbered(goal, chance);
    }
    // Premises can be taken away again, so a list bears many changes.
    const bool isList = goal[0].kind() == Kind::List && !findsResults_;
    for (std::size_t changes = 1 + chance.below(isList ? 16 : 4); changes > 0; --changes) {
        const std::size_t side = chance.below(goal.operands().size());
        // The larger an operand is, the likelier it is to change.
        const std::size_t rival = chance.below(goal.operands().size());
        const std::size_t place = isList                                   ? 0
                                  : goal[rival].size() > goal[side].size() ? rival
                                                                           : side;
        const Expr other =
            withOperand(goal, place, Change(*this, chance, goal).within(goal[place]));
        goal = looksRight(other, steps) ? other : goal;
    }
    const std::size_t last = goal.operands().size() - 1;
    // Where an oracle is asked, Solve can only guess at a result, and slowly.
    const bool opens = findsResults_ ||
                       (!isList && chance.below(2) == 0 &&
                        std::ranges::none_of(calculus_.rules,
                                             [](const Rule* rule) { return bool(rule->oracle); }));
    return opens && goal[last].kind() != Kind::List
               ? withOperand(goal, last, Expr::unknown(goal[last].sort(), "_U"))
               : goal;
}

} // namespace espalier::course
