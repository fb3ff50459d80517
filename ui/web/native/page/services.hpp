// The workspace's storage and background work, as the page gives them.
#pragma once

#include "ui/jobs/runner.hpp"
#include "ui/workspace/frontend/frontend.hpp"

namespace espalier::web {

class BrowserStore final : public workspace::Store {
public:
    /// What the page has read from the browser's storage.
    std::string settings;
    std::vector<std::string> snapshots;

    /// "working", "full" or "off".
    void setState(const std::string& state);

    std::string readSettings() override { return settings; }
    void writeSettings(const std::string& text) override;
    std::vector<std::string> recover(const std::function<bool(const std::string&)>& take) override;
    void writeSnapshot(std::string text) override;
    /// A page is never quit.
    void discardSnapshot() override {}
    bool busy() override { return false; }
    [[nodiscard]] std::string trouble() const override { return trouble_; }

private:
    std::string trouble_;
};

class WorkerRunner final : public jobs::JobRunner {
    void launch(int number, jobs::Job& job) override;
    void abandon(int job) override;
};

/// src/worker/messages.ts lists the names.
jobs::Failure failureNamed(const std::string& name, const std::string& detail);

} // namespace espalier::web
