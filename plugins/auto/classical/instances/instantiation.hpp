// Refutes clauses by their ground instances, as an SMT solver does.
//
// A propositional search satisfies the instances so far. Of its values, those that are needed make
// a model. If that breaks the laws of equality, a clause says so; otherwise the cheapest
// instances that it does not satisfy are added. The budget rises whenever there are none. This does
// well where saturation does badly: on many cases, few objects, and definitions to unfold. It
// decides propositional goals outright.
#pragma once

#include "classical/clauses/refuter.hpp"
#include "classical/clauses/strategy.hpp"
#include "classical/instances/proposer.hpp"
#include "classical/instances/sat.hpp"
#include "espalier/deadline.hpp"
#include "espalier/moves.hpp"

namespace espalier::automation::classical {

class Instantiation final : public Refuter {
public:
    Instantiation(Formulas& formulas, Naming naming, const Costs& costs, const Deadline& deadline);

    const Clause* advance(std::int64_t work) override;
    [[nodiscard]] bool exhausted() const override { return exhausted_; }
    [[nodiscard]] std::size_t clausesMade() const override { return sat_.clauses().size(); }
    [[nodiscard]] std::size_t footprint() const override;

    /// Once it is exhausted: the propositions that must be true to satisfy the clauses.
    [[nodiscard]] std::vector<Expr> truePropositions() const;

private:
    /// A clause that matters in a model that has these facts and terms.
    struct Concern {
        int clause;
        std::vector<Sat::Lit> grounds;
        Terms terms;
    };

    Sat::Lit encode(Literal literal);
    [[nodiscard]] Literal decode(Sat::Lit literal) const;
    void seed(const Term* term, int generation);
    void add(Proposal proposal);
    bool attendTo(const Concern& concern);
    void describeModel();
    void extend();
    const Clause* refutation();

    Deadline deadline_;
    std::deque<Clause> clauses_;
    std::vector<const Clause*> general_;
    Sat sat_;
    GroundModel model_;
    Proposer proposer_;
    Terms atoms_;
    std::unordered_map<const Term*, int> variables_;
    /// The ground terms of the input, which every model mentions.
    Terms seeds_;
    /// The propositional clauses by a hash of their literals, and the instances among them.
    std::unordered_map<std::uint64_t, int> numbers_;
    std::unordered_map<int, Use> instances_;
    std::vector<Concern> concerns_;
    std::vector<char> assumed_;
    int budget_ = 1;
    bool exhausted_ = false;
};

} // namespace espalier::automation::classical
