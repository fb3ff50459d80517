// What the commands that run a tactic share.
#pragma once

#include "ui/cli/command.hpp"

namespace espalier::cli {

inline constexpr double defaultSearchSeconds = 10;

/// The tactic that --tactic names, or else the first with the flag `role` that the rule set allows.
/// Throws InputError.
Symbol chooseTactic(Invocation& call, const Proof& proof, bool TacticInfo::*role);

/// Runs `tactic` at `hole`, showing its progress if errors go to a terminal.
Outcome runWithProgress(Invocation& call, Symbol tactic, const Proof& proof, NodeId hole,
                        const Deadline& deadline);

/// The values, then the formulas' truth or the program's run, in indented lines.
std::string describeCountermodel(const Host& host, const Proof& proof, const Countermodel& model,
                                 const Evaluation& evaluation);

} // namespace espalier::cli
