#include "ui/course/ticks.hpp"

#include <algorithm>
#include <cassert>

namespace espalier::course {
namespace {

bool hasCalculus(const Goal& goal) {
    return goal.calculus != nullptr;
}

} // namespace

Ticks::Ticks(const Registry& registry, RuleSet base, std::vector<Goal> goals, Draft& draft)
    : registry_(registry), base_(std::move(base)), goals_(std::move(goals)), draft_(draft) {
    assert(goals_.size() == draft_.problems.size());
}

Restrictions& Ticks::restrictions(Scope scope) const {
    return scope ? draft_.problems.at(*scope).restrictions : draft_.restrictions;
}

RuleSet Ticks::wholeRules() const {
    return restricted(registry_, base_, draft_.restrictions);
}

std::vector<Switch> Ticks::boxes(Scope scope) const {
    if (goals_.empty()) {
        return switchesOf(registry_);
    }
    return switchesOf(registry_, scope ? std::vector{goals_.at(*scope)} : goals_);
}

Policy Ticks::policy(Scope scope) const {
    const RuleSet whole = wholeRules();
    if (scope) {
        return policyFor(registry_, restricted(registry_, whole, restrictions(scope)),
                         goals_.at(*scope));
    }
    // An oracle's box is ticked if any problem would get it.
    const auto isPure = [this](const Goal& goal) { return isPureLogic(registry_, goal); };
    if (goals_.empty() || !std::ranges::all_of(goals_, isPure)) {
        return whole.policy;
    }
    return policyFor(registry_, whole, {});
}

std::vector<Policy> Ticks::policies() const {
    std::vector<Policy> all;
    all.reserve(goals_.size());
    for (std::size_t i = 0; i < goals_.size(); ++i) {
        all.push_back(policy(i));
    }
    return all;
}

std::vector<const Calculus*> Ticks::calculi(Scope scope) const {
    std::vector<const Calculus*> all;
    for (const Goal& goal : scope ? std::vector{goals_.at(*scope)} : goals_) {
        if (hasCalculus(goal) && std::ranges::count(all, goal.calculus->id, &Calculus::id) == 0) {
            all.push_back(goal.calculus);
        }
    }
    return all;
}

void Ticks::restore(Scope scope, const Policy& wanted, const std::vector<Switch>& more) {
    Restrictions& own = restrictions(scope);
    const Policy now = policy(scope);
    std::vector<Switch> all = boxes(scope);
    all.insert(all.end(), more.begin(), more.end());
    std::set<Symbol> seen;
    for (const Switch& box : all) {
        if (seen.insert(box.id).second && now.allows(box.id) != wanted.allows(box.id)) {
            (wanted.allows(box.id) ? own.enable : own.disable).push_back(box.id.str());
        }
    }
}

void Ticks::restoreProblems(const std::vector<Policy>& wanted) {
    for (std::size_t i = 0; i < goals_.size(); ++i) {
        restore(i, wanted[i]);
    }
}

void Ticks::set(Scope scope, const std::vector<Switch>& changed, bool on) {
    Policy wanted = policy(scope);
    Restrictions& own = restrictions(scope);
    for (const Switch& box : changed) {
        if (on) {
            wanted.disabled.erase(box.id);
            std::erase(own.disable, box.id.str());
        } else {
            wanted.disabled.insert(box.id);
            // `enable` has the last word, so a wider entry there gives way to what it stood for.
            std::erase_if(own.enable,
                          [&box](const std::string& entry) { return box.matches(entry); });
        }
    }
    restore(scope, wanted, changed);
}

void Ticks::pin() {
    Restrictions& whole = draft_.restrictions;
    if (whole.only || std::ranges::none_of(goals_, hasCalculus)) {
        return;
    }
    const std::vector<Policy> before = policies();
    const RuleSet rules = wholeRules();
    whole.only.emplace();
    for (const Switch& box : boxes({})) {
        // To list an oracle is to ask for it in pure logic too, so the problems name it instead.
        if (rules.policy.allows(box.id) &&
            (!box.isOracle() || rules.namedOracles.contains(box.id))) {
            whole.only->push_back(box.id.str());
        } else if (!box.isOracle()) {
            std::erase(whole.disable, box.id.str());
        }
    }
    restoreProblems(before);
}

void Ticks::unpin() {
    Restrictions& whole = draft_.restrictions;
    const std::vector<Switch> inUse = boxes({});
    const auto isBox = [&inUse](const std::string& entry) {
        return std::ranges::count(inUse, Symbol(entry), &Switch::id) > 0;
    };
    if (!whole.only || std::ranges::none_of(goals_, hasCalculus) ||
        !std::ranges::all_of(*whole.only, isBox)) {
        return;
    }
    const std::vector<Policy> before = policies();
    Policy wanted = policy({});
    whole.only.reset();
    for (const Switch& box : inUse) {
        if (!box.isOracle() || wanted.allows(box.id) || !policy({}).allows(box.id)) {
            continue;
        }
        for (ProblemDraft& problem : draft_.problems) {
            if (std::erase(problem.restrictions.enable, box.id.str()) > 0) {
                wanted.disabled.erase(box.id);
            }
        }
    }
    restore({}, wanted);
    restoreProblems(before);
}

} // namespace espalier::course
