// The given-clause method. Only finitely many clauses have one size, up to the names of their
// variables, so each gets its turn.
#include "saturation.hpp"

#include <algorithm>

namespace espalier::resolution {
namespace {

bool isTautology(const Literals& literals) {
    return std::ranges::any_of(literals, [&literals](Expr literal) {
        return isNegative(literal) && std::ranges::count(literals, atomOf(literal)) > 0;
    });
}

} // namespace

Saturation::Saturation(std::span<const Expr> given, Rules rules) : rules_(rules) {
    for (const Expr clause : given) {
        for (const Expr literal : literalsOf(clause)) {
            ranks_.try_emplace(atomOf(literal), ranks_.size());
        }
        add({literalsOf(clause)});
    }
}

void Saturation::add(Clause clause) {
    const bool isUseful =
        !isTautology(clause.literals) && seen_.insert(clauseOf(clause.literals)).second;
    if (!isUseful && !clause.parents.empty()) {
        return;
    }
    int weight = 0;
    std::uint64_t signature = 0;
    for (const Expr literal : clause.literals) {
        weight += atomOf(literal).size();
        const std::size_t bit = 2 * atomOf(literal).head().hash() + (isNegative(literal) ? 1 : 0);
        signature |= std::uint64_t{1} << (bit % 64);
    }
    if (isUseful) {
        waiting_.emplace(weight, clauses_.size());
    }
    symbols_ += weight;
    signatures_.push_back(signature);
    clauses_.push_back(std::move(clause));
}

/// A clause subsumes its own factors, which are needed all the same.
bool Saturation::makesNeedless(std::size_t general, std::size_t special) const {
    return (signatures_[general] & ~signatures_[special]) == 0 &&
           clauses_[general].literals.size() <= clauses_[special].literals.size() &&
           subsumes(clauses_[general].literals, clauses_[special].literals);
}

bool Saturation::mayResolveOn(Expr literal, std::size_t clause) const {
    return !rules_.ordered || std::ranges::all_of(clauses_[clause].literals, [&](Expr other) {
        return ranks_.at(atomOf(other)) <= ranks_.at(atomOf(literal));
    });
}

void Saturation::deriveFrom(std::size_t given) {
    if (rules_.factor) {
        for (Derivation& way : factorsOf(clauses_[given].literals)) {
            add({std::move(way.result), {given}});
        }
    }
    for (const std::size_t other : active_) {
        if (!(other == given ? rules_.resolveCopy : rules_.resolve)) {
            continue;
        }
        for (Derivation& way : resolventsOf(clauses_[other].literals, clauses_[given].literals)) {
            if (mayResolveOn(way.first, other) && mayResolveOn(way.second, given)) {
                add({std::move(way.result), {other, given}, way.first});
            }
        }
    }
}

Saturation::End Saturation::run(std::size_t most, const Deadline& deadline) {
    while (!waiting_.empty()) {
        const std::size_t given = waiting_.top().second;
        if (clauses_[given].literals.empty()) {
            return End::Refuted;
        }
        if (symbols_ >= most || deadline.passed()) {
            return End::Stopped;
        }
        waiting_.pop();
        if (std::ranges::none_of(active_,
                                 [&](std::size_t old) { return makesNeedless(old, given); })) {
            std::erase_if(active_, [&](std::size_t old) { return makesNeedless(given, old); });
            active_.push_back(given);
            deriveFrom(given);
        }
    }
    return End::Saturated;
}

} // namespace espalier::resolution
