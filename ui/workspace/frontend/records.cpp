#include "ui/workspace/frontend/records.hpp"

namespace espalier::workspace {

Records::Entries Records::read(const std::string& prefix) {
    const Entries& all = entries();
    Entries found;
    for (auto at = all.lower_bound(prefix); at != all.end() && at->first.starts_with(prefix);
         ++at) {
        found.insert(found.end(), *at);
    }
    return found;
}

std::optional<std::string> Records::find(const std::string& key) {
    const Entries& all = entries();
    const auto found = all.find(key);
    return found == all.end() ? std::nullopt : std::optional(found->second);
}

void Records::apply(const Changes& changes, Entries& entries) {
    for (const auto& [key, text] : changes) {
        if (text) {
            entries[key] = *text;
        } else {
            entries.erase(key);
        }
    }
}

} // namespace espalier::workspace
