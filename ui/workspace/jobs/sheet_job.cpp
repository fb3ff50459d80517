#include "ui/workspace/jobs/sheet_job.hpp"

namespace espalier::workspace {

void startSheet(jobs::JobRunner& runner, std::shared_ptr<const Registry> registry,
                const std::string& assignment, const std::filesystem::path& path,
                const course::SheetOptions& options,
                const std::function<void(const std::string&, const std::string&)>& done) {
    constexpr Deadline::Seconds limit{600};
    jobs::Message request{{{"kind", "sheet"}, {"solutions", options.solutions}},
                          {assignment, path.string(), options.paper.str()}};
    runner.start({std::move(registry), std::move(request), limit, jobs::Lane::Urgent,
                  [done](const jobs::Message& reply) { done(reply.files.at(0), {}); },
                  [done](const jobs::Failure& failure) { done({}, failure.message); }});
}

bool isSheet(const jobs::Message& request) {
    return request.fields.value("kind", "") == "sheet";
}

jobs::Message serveSheet(const jobs::Context& context, const jobs::Message& request) {
    const std::vector<std::string>& texts = request.files;
    const course::Assignment assignment =
        course::readAssignment(*context.registry, texts.at(0), texts.at(1));
    const course::SheetOptions options{texts.at(2), request.fields.at("solutions").get<bool>()};
    return {
        .files = {course::writeProblemSheet(*context.registry, assignment, options, context.stop)}};
}

} // namespace espalier::workspace
