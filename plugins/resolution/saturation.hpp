// Derives clauses, the smallest first, until it has the empty one or nothing is new.
#pragma once

#include "clauses.hpp"
#include "espalier/deadline.hpp"

#include <queue>
#include <unordered_map>
#include <unordered_set>

namespace espalier::resolution {

class Saturation {
public:
    enum class End : std::uint8_t { Refuted, Saturated, Stopped };

    struct Rules {
        bool resolve = true;
        bool resolveCopy = true;
        bool factor = true;
        /// Resolves only on the last atom of both clauses, in the order in which atoms first
        /// appear. For clauses with no variable that loses no refutation, and finds longer ones
        /// sooner.
        bool ordered = false;
    };

    struct Clause {
        Literals literals;
        /// The indices of the clauses that it came from: none, one for a factor, or two.
        std::vector<std::size_t> parents;
        /// The literal of the first that was resolved on.
        Expr literal;
    };

    /// The given clauses get the first indices.
    Saturation(std::span<const Expr> given, Rules rules);

    /// Goes on until its clauses have `most` symbols in all. Throws LimitError.
    End run(std::size_t most, const Deadline& deadline);

    [[nodiscard]] const std::vector<Clause>& clauses() const { return clauses_; }
    /// Those that have been resolved with each other, and that no later one subsumes.
    [[nodiscard]] const std::vector<std::size_t>& active() const { return active_; }
    /// After `Refuted`.
    [[nodiscard]] std::size_t emptyClause() const { return waiting_.top().second; }

private:
    using Weighed = std::pair<int, std::size_t>;

    void add(Clause clause);
    void deriveFrom(std::size_t given);
    [[nodiscard]] bool makesNeedless(std::size_t general, std::size_t special) const;
    [[nodiscard]] bool mayResolveOn(Expr literal, std::size_t clause) const;

    Rules rules_;
    std::size_t symbols_ = 0;
    std::vector<Clause> clauses_;
    /// For each clause, a bit for each sign and predicate that it has.
    std::vector<std::uint64_t> signatures_;
    std::unordered_set<Expr> seen_;
    std::unordered_map<Expr, std::size_t> ranks_;
    std::vector<std::size_t> active_;
    std::priority_queue<Weighed, std::vector<Weighed>, std::greater<>> waiting_;
};

} // namespace espalier::resolution
