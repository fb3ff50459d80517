#include "espalier/expr.hpp"

#include <deque>
#include <mutex>
#include <unordered_map>

namespace espalier {

Symbol::Symbol(std::string_view text) {
    if (text.empty()) {
        return;
    }
    struct Table {
        std::mutex mutex;
        std::deque<Entry> entries;
        std::unordered_map<std::string_view, const Entry*> byText;
    };
    // Never destroyed: a plugin's thread may outlive main().
    static auto* const table = new Table;

    const std::lock_guard lock(table->mutex);
    if (const auto known = table->byText.find(text); known != table->byText.end()) {
        entry_ = known->second;
        return;
    }
    table->entries.push_back({std::string(text), std::hash<std::string_view>{}(text)});
    entry_ = &table->entries.back();
    table->byText.emplace(entry_->text, entry_);
}

const std::string& Symbol::str() const {
    static const std::string none;
    return empty() ? none : entry_->text;
}

} // namespace espalier
