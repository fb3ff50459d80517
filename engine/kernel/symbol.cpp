#include "espalier/expr.hpp"

#include <mutex>
#include <unordered_map>

namespace espalier {

Symbol::Symbol(std::string_view text) {
    if (text.empty()) {
        return;
    }
    // Never destroyed: a plugin's thread may outlive main().
    static auto* const entries = new std::unordered_map<std::string_view, const Entry*>;
    static auto* const mutex = new std::mutex;

    const std::lock_guard lock(*mutex);
    if (const auto known = entries->find(text); known != entries->end()) {
        entry_ = known->second;
        return;
    }
    entry_ = new Entry{std::string(text), std::hash<std::string_view>{}(text)};
    entries->emplace(entry_->text, entry_);
}

const std::string& Symbol::str() const {
    static const std::string none;
    return empty() ? none : entry_->text;
}

} // namespace espalier
