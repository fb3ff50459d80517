// An assignment as a PDF file. It is a job, since its solutions must be searched for.
#pragma once

#include "ui/course/problem_sheet.hpp"
#include "ui/jobs/server.hpp"

namespace espalier::workspace {

/// `path` anchors a relative `extends`. `done` takes the bytes, or else why there are none.
void startSheet(
    jobs::JobRunner& runner, std::shared_ptr<const Registry> registry,
    const std::string& assignment, const std::filesystem::path& path,
    const course::SheetOptions& options,
    const std::function<void(const std::string& bytes, const std::string& error)>& done);

bool isSheet(const jobs::Message& request);
jobs::Message serveSheet(const jobs::Context& context, const jobs::Message& request);

} // namespace espalier::workspace
