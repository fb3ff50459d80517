// The workspace's background work, as the page gives it.
#pragma once

#include "ui/jobs/runner.hpp"

namespace espalier::web {

class WorkerRunner final : public jobs::JobRunner {
    void launch(int number, jobs::Job& job) override;
    void abandon(int job) override;
};

/// src/worker/messages.ts lists the names.
jobs::Failure failureNamed(const std::string& name, const std::string& detail);

} // namespace espalier::web
