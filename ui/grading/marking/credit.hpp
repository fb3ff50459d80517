// What an unfinished proof earns. docs/grading.md gives the rule.
#pragma once

#include "ui/grading/marking/scorecard.hpp"
#include "ui/grading/marking/searches.hpp"

#include <unordered_set>

namespace espalier::grading {

struct Credit {
    /// The shares of the points that the work is known to earn at least and at most. They differ
    /// only where a search or an oracle gave no answer.
    double least = 0;
    double most = 0;
    /// Why they may differ.
    Undecided doubt = Undecided::CreditUnknown;
};

/// `proof` answers the problem of `searches`, and does not solve it.
Credit creditFor(const Proof& proof, const Verdicts& verdicts, Searches& searches,
                 const Deadline& deadline);

/// Sets the score and explains it, or leaves the mark open if the credit is in doubt.
void giveCredit(Answer& answer, const Credit& credit, double points);

/// The nodes above which every step is right and allowed, and no hole is left.
std::unordered_set<NodeId> finishedNodes(const Proof& proof, const Policy& policy,
                                         const Verdicts& verdicts);

} // namespace espalier::grading
