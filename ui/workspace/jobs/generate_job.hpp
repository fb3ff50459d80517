// `espalier generate` as a job.
#pragma once

#include "ui/course/generating/generate.hpp"
#include "ui/jobs/server.hpp"

namespace espalier::workspace {

struct GoalsWanted {
    const Calculus* calculus = nullptr;
    course::Wish wish;
    /// The text of a rule set or an assignment, which may be empty, and the path that anchors it.
    std::string rules;
    std::filesystem::path path;
};

/// Returns the number of the job. If it fails, `done` gets no goal and the cause.
int startGenerating(jobs::JobRunner& runner, std::shared_ptr<const Registry> registry,
                    const GoalsWanted& wanted,
                    const std::function<void(const std::vector<Expr>&, const std::string&)>& done);

bool isGenerating(const jobs::Message& request);
jobs::Message serveGenerating(const jobs::Context& context, const jobs::Message& request);

} // namespace espalier::workspace
