// A rule for a quantifier, used on a run of them such as ∀x. ∀y. ∀z. in one prompt and one edit.
#pragma once

#include "espalier/plugin.hpp"
#include "ui/workspace/steps/prompt.hpp"

namespace espalier::workspace {

/// `prompt` makes the step `move`, which lacks only its values. If the rule puts its one value for
/// a bound variable, this names the variable. At a hole, it also adds a field for each variable
/// that the rule could take next.
void askForEachVariable(Prompt& prompt, const Host& host, const Proof& proof, const Rule& rule,
                        const Move& move, const Policy& policy);

} // namespace espalier::workspace
