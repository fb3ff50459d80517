// A step from the lines that a student has. It is an ordinary tree: the calculus's rule for lemmas,
// with the chosen rule on its left, whose premises are closed by assumptions.
#pragma once

#include "ui/workspace/steps/prompt.hpp"

namespace espalier::workspace {

/// Why no forward step can be taken at the node; empty if one can.
std::string objectionToForward(const Proof& proof, NodeId node, const Policy& policy);

/// Whether the rule can give a new line, and is not one of those that a forward step is made of.
bool worksForward(const Rule& rule);

/// Asks for the new line, and offers those that `rule` gives.
Prompt forwardPrompt(const Proof& proof, NodeRef at, const Rule& rule, const Policy& policy);

/// Whether it goes from a line about a new name, and not from a box, as ∀I does.
bool generalises(const Rule& rule);

} // namespace espalier::workspace
