// Espalier's own file format; docs/proof-files.md defines it.
#pragma once

#include "espalier/versions.hpp"

namespace espalier {

class Registry;

/// The latest. A file is written in the earliest version that says the same.
inline constexpr int proofFileVersion = 3;

/// Reads a goal in the calculus of that name, or if the name is empty in the default one.
using GoalReader =
    std::function<std::pair<const Calculus*, Expr>(Symbol calculus, std::string_view text)>;

bool isProofFile(std::string_view text);
/// Typed proofs need `registry`, for the view that makes their steps. Throws InputError with a
/// line.
Document readProofFile(std::string_view text, const GoalReader& readGoal,
                       const Registry* registry = nullptr);

/// The lines that stand below the goal.
std::string writeSteps(const Proof& proof);
std::string writeProofFile(const std::vector<const Entry*>& entries, int leastVersion = 1);
std::string writeProofFile(const Document& document);

} // namespace espalier
