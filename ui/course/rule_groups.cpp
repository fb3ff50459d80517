#include "ui/course/rule_groups.hpp"

#include <algorithm>

namespace espalier::course {

std::vector<RuleGroup> groupsOf(const std::vector<const Rule*>& rules) {
    std::vector<RuleGroup> groups;
    for (const Rule* rule : rules) {
        const std::string name = rule->group.empty() ? "Rules" : rule->group;
        const auto group = std::ranges::find(groups, name, &RuleGroup::name);
        (group == groups.end() ? groups.emplace_back(RuleGroup{name}) : *group)
            .rules.push_back(rule);
    }
    return groups;
}

} // namespace espalier::course
