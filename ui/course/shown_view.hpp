// The view in which work on an assignment, and its rules, are shown.
#pragma once

#include "espalier/view.hpp"

namespace espalier::course {

/// `named`, which is a rule set's `view`, if the proof's calculus has it. Otherwise its default.
Symbol viewToShow(const Host& host, const Proof& proof, Symbol named);

/// The same for the rules of a calculus.
NamedView viewOfRules(const Host& host, const Calculus& calculus, Symbol named);

} // namespace espalier::course
