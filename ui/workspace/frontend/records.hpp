// Named texts that outlast the program, and that every window or tab sees.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>

namespace espalier::workspace {

/// Windows cannot overwrite each other's work as long as each fact has a record of its own, and a
/// window writes only those that it has changed. Nothing here throws.
class Records {
public:
    using Entries = std::map<std::string, std::string>;
    /// A key with no text is removed.
    using Changes = std::map<std::string, std::optional<std::string>>;

    Records() = default;
    Records(const Records&) = delete;
    Records& operator=(const Records&) = delete;
    virtual ~Records() = default;

    /// Those whose keys begin with `prefix`.
    Entries read(const std::string& prefix);
    std::optional<std::string> find(const std::string& key);
    /// Stores all of the changes or none. This window sees them at once either way, and what could
    /// not be stored is tried again with its next change.
    virtual void change(const Changes& changes) = 0;
    /// Differs whenever another window has changed a record.
    virtual std::uint64_t version() = 0;

protected:
    virtual const Entries& entries() = 0;
    static void apply(const Changes& changes, Entries& entries);
};

} // namespace espalier::workspace
