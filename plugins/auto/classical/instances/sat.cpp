#include "classical/instances/sat.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <set>
#include <utility>

namespace espalier::automation::classical {
namespace {

constexpr double activityGrowth = 1.05;
constexpr double activityCeiling = 1e100;
constexpr int conflictsPerRestart = 100;

/// 1, 1, 2, 1, 1, 2, 4, …, counting from 1.
int luby(unsigned index) {
    while (!std::has_single_bit(index + 1)) {
        index -= std::bit_floor(index) - 1;
    }
    return static_cast<int>((index + 1) / 2);
}

} // namespace

int Sat::addVariable() {
    const int variable = static_cast<int>(variables_.size());
    variables_.emplace_back();
    true_.resize(true_.size() + 2);
    watches_.resize(true_.size());
    queue_.emplace(0, -variable);
    return variable;
}

int Sat::store(Entry entry) {
    footprint_ += 3 * sizeof(Entry) + sizeof(int) * (entry.literals.size() + entry.parents.size());
    clauses_.push_back(std::move(entry));
    return static_cast<int>(clauses_.size() - 1);
}

void Sat::watch(int clause) {
    const std::vector<Lit>& literals = clauses_[clause].literals;
    assert(literals.size() >= 2);
    watches_[literals[0]].push_back({clause, literals[1]});
    watches_[literals[1]].push_back({clause, literals[0]});
}

/// At level 0, derives what is left of a clause.
int Sat::withoutFalseLiterals(int clause) {
    Entry rest{.parents = {clause}};
    for (const Lit literal : clauses_[clause].literals) {
        if (isFalse(literal)) {
            rest.parents.push_back(variables_[literal / 2].reason);
        } else {
            rest.literals.push_back(literal);
        }
    }
    return rest.parents.size() == 1 ? clause : store(std::move(rest));
}

int Sat::add(std::vector<Lit> literals) {
    backtrack(0);
    std::sort(literals.begin(), literals.end());
    literals.erase(std::unique(literals.begin(), literals.end()), literals.end());
    const auto open = std::partition(literals.begin(), literals.end(),
                                     [this](Lit literal) { return !isFalse(literal); }) -
                      literals.begin();
    const int clause = store({std::move(literals)});
    if (open == 0) {
        refutation_ = refutation_ ? *refutation_ : withoutFalseLiterals(clause);
    } else if (open > 1) {
        watch(clause);
    } else if (const Lit unit = clauses_[clause].literals[0]; !isTrue(unit)) {
        assign(unit, clause);
    }
    return clause;
}

void Sat::assign(Lit literal, int reason) {
    Variable& variable = variables_[literal / 2];
    variable.reason = level() == 0 ? withoutFalseLiterals(reason) : reason;
    variable.level = level();
    variable.position = static_cast<int>(trail_.size());
    variable.lastValue = literal % 2 == 0;
    true_[literal] = 1;
    trail_.push_back(literal);
}

void Sat::backtrack(int target) {
    if (level() <= target) {
        return;
    }
    for (; trail_.size() > decisions_[target]; trail_.pop_back()) {
        true_[trail_.back()] = 0;
        const int variable = trail_.back() / 2;
        if (!std::exchange(variables_[variable].queued, true)) {
            queue_.emplace(variables_[variable].activity, -variable);
        }
    }
    decisions_.resize(target);
    propagated_ = trail_.size();
}

/// Returns a false clause, or none.
int Sat::visitWatches(Lit falsified) {
    std::vector<Watch>& watches = watches_[falsified];
    work_ += 4 + static_cast<std::int64_t>(watches.size());
    int conflict = none;
    auto kept = watches.begin();
    for (const Watch each : watches) {
        if (conflict != none || isTrue(each.other)) {
            *kept++ = each;
            continue;
        }
        if (clauses_[each.clause].forgotten) {
            continue;
        }
        std::vector<Lit>& literals = clauses_[each.clause].literals;
        if (literals[0] == falsified) {
            std::swap(literals[0], literals[1]);
        }
        const Lit first = literals[0];
        const auto next = isTrue(first)
                              ? literals.end()
                              : std::find_if(literals.begin() + 2, literals.end(),
                                             [this](Lit other) { return !isFalse(other); });
        if (next != literals.end()) {
            std::swap(literals[1], *next);
            watches_[literals[1]].push_back({each.clause, first});
            continue;
        }
        *kept++ = {each.clause, first};
        if (isFalse(first)) {
            conflict = each.clause;
        } else if (!isTrue(first)) {
            assign(first, each.clause);
        }
    }
    watches.erase(kept, watches.end());
    return conflict;
}

int Sat::propagate() {
    int conflict = none;
    while (conflict == none && propagated_ < trail_.size()) {
        conflict = visitWatches(trail_[propagated_++] ^ 1);
    }
    return conflict;
}

void Sat::bump(int variable) {
    variables_[variable].activity += increment_;
    variables_[variable].queued = false;
}

/// Resolves until one literal of the last level is left, which it puts first.
Sat::Entry Sat::analyse(int conflict) {
    assert(level() > 0);
    Entry result{{0}, {conflict}};
    std::vector<int> marked;
    int pending = 0;
    const auto mark = [&](int clause) {
        for (const Lit literal : clauses_[clause].literals) {
            Variable& variable = variables_[literal / 2];
            ++work_;
            if (std::exchange(variable.marked, true)) {
                continue;
            }
            marked.push_back(literal / 2);
            if (variable.level == level()) {
                ++pending;
            } else if (variable.level > 0) {
                result.literals.push_back(literal);
            }
        }
    };
    std::vector<int> resolved;
    mark(conflict);
    for (auto each = trail_.rbegin(); pending > 0; ++each) {
        if (variables_[*each / 2].marked && --pending > 0) {
            resolved.push_back(*each / 2);
            mark(variables_[*each / 2].reason);
        }
        result.literals[0] = *each ^ 1;
    }
    const auto isImplied = [&](Lit literal) {
        const int reason = variables_[literal / 2].reason;
        if (reason == none ||
            !std::all_of(clauses_[reason].literals.begin(), clauses_[reason].literals.end(),
                         [this](Lit other) { return variables_[other / 2].marked; })) {
            return false;
        }
        resolved.push_back(literal / 2);
        return true;
    };
    result.literals.erase(
        std::remove_if(result.literals.begin() + 1, result.literals.end(), isImplied),
        result.literals.end());
    for (const int variable : marked) {
        variables_[variable].marked = false;
        if (variables_[variable].level == 0) {
            resolved.push_back(variable);
        } else {
            bump(variable);
        }
    }
    std::sort(resolved.begin(), resolved.end(),
              [this](int a, int b) { return variables_[a].position > variables_[b].position; });
    for (const int variable : resolved) {
        result.parents.push_back(variables_[variable].reason);
    }
    work_ += 8 * static_cast<std::int64_t>(marked.size());
    return result;
}

void Sat::learn(int conflict) {
    Entry entry = analyse(conflict);
    std::vector<Lit>& literals = entry.literals;
    std::sort(literals.begin(), literals.end(),
              [this](Lit a, Lit b) { return position(a) > position(b); });
    std::set<int> levels;
    for (const Lit literal : literals) {
        levels.insert(variables_[literal / 2].level);
    }
    entry.glue = static_cast<int>(levels.size());
    const Lit asserted = literals[0];
    const bool unit = literals.size() == 1;
    backtrack(unit ? 0 : variables_[literals[1] / 2].level);
    const int clause = store(std::move(entry));
    if (!unit) {
        watch(clause);
        learnt_.push_back(clause);
    }
    assign(asserted, clause);

    increment_ *= activityGrowth;
    if (increment_ > activityCeiling || queue_.size() > 8 * variables_.size()) {
        queue_ = {};
        for (std::size_t i = 0; i < variables_.size(); ++i) {
            queue_.emplace(variables_[i].activity /= increment_, -static_cast<int>(i));
            variables_[i].queued = true;
        }
        increment_ = 1;
    }
}

void Sat::forgetHalf() {
    std::sort(learnt_.begin(), learnt_.end(), [this](int a, int b) {
        return std::pair(clauses_[a].glue, b) < std::pair(clauses_[b].glue, a);
    });
    for (; learnt_.size() > learntLimit_ / 2; learnt_.pop_back()) {
        clauses_[learnt_.back()].forgotten = true;
    }
    learntLimit_ += learntLimit_ / 10;
}

/// False if every variable has a value.
bool Sat::decide() {
    while (!queue_.empty()) {
        const auto [activity, negated] = queue_.top();
        queue_.pop();
        work_ += 8;
        Variable& variable = variables_[-negated];
        if (activity < variable.activity) {
            continue;
        }
        variable.queued = false;
        const Lit literal = -2 * negated + (variable.lastValue ? 0 : 1);
        if (!isTrue(literal) && !isFalse(literal)) {
            decisions_.push_back(trail_.size());
            assign(literal, none);
            return true;
        }
    }
    return false;
}

Sat::Result Sat::solve(std::int64_t end) {
    while (!refutation_) {
        if (work_ >= end) {
            return Result::Paused;
        }
        if (const int conflict = propagate(); conflict != none && level() == 0) {
            refutation_ = withoutFalseLiterals(conflict);
        } else if (conflict != none) {
            learn(conflict);
            --conflictsUntilRestart_;
        } else if (conflictsUntilRestart_ <= 0) {
            conflictsUntilRestart_ = conflictsPerRestart * luby(++restarts_);
            backtrack(0);
            if (learnt_.size() > learntLimit_) {
                forgetHalf();
            }
        } else if (!decide()) {
            return Result::Satisfied;
        }
    }
    return Result::Refuted;
}

} // namespace espalier::automation::classical
