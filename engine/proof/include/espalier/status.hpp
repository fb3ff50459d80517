// The kernel's statuses, for a Proof under a Policy.
#pragma once

#include "espalier/proof.hpp"

namespace espalier {

/// As JSON and the command line spell them.
std::string_view statusName(NodeStatus status);
std::string_view statusName(Status status);

struct ProofStatus : kernel::TreeStatus {
    int steps = 0;
    int holes = 0;
    /// The number of steps up to and with the culprit.
    int culpritStep = 0;
    /// The plugins whose oracles the verdict rests on.
    std::vector<Symbol> oracles;
};

/// The oracle leaves of `proof` that `policy` allows.
std::vector<Claim> claimsOf(const Proof& proof, const Policy& policy);

/// Both judge by the answers already in `verdicts`, so they never wait.
/// A use of a lemma has the status of the lemma's steps, and a hole in those leaves it unverified.
NodeStatus nodeStatus(const Proof& proof, NodeId node, const Policy& policy,
                      const Verdicts& verdicts);
ProofStatus proofStatus(const Proof& proof, const Policy& policy, const Verdicts& verdicts);

} // namespace espalier
