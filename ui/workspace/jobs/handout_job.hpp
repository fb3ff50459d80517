// A rule sheet as a file. It is a job, since only a browser's worker has the writers.
#pragma once

#include "espalier/rule_sheet.hpp"
#include "ui/jobs/server.hpp"

namespace espalier::workspace {

/// Returns the number of the job. `done` takes the bytes of a PDF file, or else why there are none.
int startHandout(
    jobs::JobRunner& runner, std::shared_ptr<const Registry> registry, const RuleSheet& sheet,
    const std::string& paper,
    const std::function<void(const std::string& bytes, const std::string& error)>& done);

bool isHandout(const jobs::Message& request);
jobs::Message serveHandout(const jobs::Context& context, const jobs::Message& request);

} // namespace espalier::workspace
