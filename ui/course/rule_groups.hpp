// A calculus's rules under their headings, as the editor, the rule sheet and the pages list them.
#pragma once

#include "espalier/calculus.hpp"

namespace espalier::course {

struct RuleGroup {
    /// Never empty.
    std::string name;
    std::vector<const Rule*> rules;
};

/// The groups come in the order of their first rules.
std::vector<RuleGroup> groupsOf(const std::vector<const Rule*>& rules);

} // namespace espalier::course
