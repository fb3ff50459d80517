// This tab's copy of the records in the browser's database, which src/page/storage.ts keeps.
// A record whose key is a path holds a file: a plugin's manifest, a rule set or an assignment.
#pragma once

#include "ui/web/native/page/orders.hpp"
#include "ui/workspace/frontend/frontend.hpp"

namespace espalier::web {

class BrowserStore final : public workspace::Store, public workspace::Records {
public:
    /// `afresh` leaves the stored work unseen, and so untouched.
    BrowserStore(const Json& stored, bool afresh);

    Records& records() override { return *this; }
    std::string readSettings() override { return find("settings").value_or(""); }
    void writeSettings(const std::string& text) override { change({{"settings", text}}); }
    void change(const Changes& changes) override;
    std::uint64_t version() override { return version_; }

    /// Takes in what another tab has changed. True if that has added or removed a plugin.
    bool hear(const Json& changes);
    /// Keeps the rule sets and assignments among the page's files.
    void keepCourseFiles();
    /// Stores all changes since the last call, in one transaction.
    void commit();

private:
    const Entries& entries() override { return entries_; }

    Entries entries_;
    Json uncommitted_ = Json::object();
    std::uint64_t version_ = 0;
};

} // namespace espalier::web
