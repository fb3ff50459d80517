// The given-clause loop.
//
// Clauses wait in queues by age and by weight. The one whose turn it is gets simplified by the
// active clauses, simplifies them in return, and joins them; all that it yields with them then
// waits in its turn. Taking the oldest now and then makes this fair, so it finds the empty clause
// if the clauses are unsatisfiable and the time allows.
#pragma once

#include "classical/clauses/infer.hpp"
#include "classical/clauses/refuter.hpp"
#include "classical/clauses/rewrite.hpp"
#include "classical/clauses/subsume.hpp"
#include "espalier/deadline.hpp"
#include "espalier/moves.hpp"

#include <queue>
#include <unordered_set>

namespace espalier::automation::classical {

class Saturation final : public Refuter {
public:
    Saturation(Formulas& formulas, const Strategy& strategy, const Deadline& deadline);

    const Clause* advance(std::int64_t work) override;
    [[nodiscard]] bool exhausted() const override { return oldest_ == waiting_.size(); }
    [[nodiscard]] std::size_t clausesMade() const override { return waiting_.size(); }
    [[nodiscard]] std::size_t footprint() const override;

private:
    /// The weight and the place in `waiting_`, least first.
    using Queue = std::priority_queue<std::pair<int, std::size_t>,
                                      std::vector<std::pair<int, std::size_t>>, std::greater<>>;

    void enqueue(const PlannedInference& planned);
    std::optional<PlannedInference> takeNext();
    const Clause* prepare(PlannedInference planned);
    void activate(const Clause& clause);
    void retire(int id, bool tryAgain);

    Strategy strategy_;
    Deadline deadline_;
    std::deque<Clause> clauses_;
    Ordering ordering_;
    Inferences inferences_;
    UnitSimplifier units_;
    Subsumption subsumption_;
    std::vector<const Clause*> active_;

    std::deque<PlannedInference> waiting_;
    std::vector<bool> taken_;
    std::size_t oldest_ = 0;
    Queue lightest_;
    Queue lightestFromGoal_;
    /// Recipes that need not wait: the empty clause, and active clauses that have become simpler.
    std::vector<PlannedInference> urgent_;
    std::unordered_set<std::uint64_t> seen_;
    int turn_ = 0;
    Clause draft_;
};

} // namespace espalier::automation::classical
