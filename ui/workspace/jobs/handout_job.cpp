#include "ui/workspace/jobs/handout_job.hpp"

#include "espalier/forms.hpp"
#include "ui/course/shown_view.hpp"
#include "ui/workspace/jobs/encoding.hpp"

namespace espalier::workspace {

int startHandout(jobs::JobRunner& runner, std::shared_ptr<const Registry> registry,
                 const RuleSheet& sheet, const std::string& paper,
                 const std::function<void(const std::string&, const std::string&)>& done) {
    constexpr Deadline::Seconds limit{60};
    jobs::Message request{{{"kind", "handout"}, {"policy", encode(sheet.policy)}},
                          {sheet.calculus->id.str(),
                           sheet.calculus->notation.tables().dialect.id.str(), sheet.title, paper,
                           sheet.view.name.str()}};
    return runner.start({std::move(registry), std::move(request), limit, jobs::Lane::Urgent,
                         [done](const jobs::Message& reply) { done(reply.files.at(0), {}); },
                         [done](const jobs::Failure& failure) { done({}, failure.message); }});
}

bool isHandout(const jobs::Message& request) {
    return request.fields.value("kind", "") == "handout";
}

jobs::Message serveHandout(const jobs::Context& context, const jobs::Message& request) {
    const Registry& registry = *context.registry;
    const std::vector<std::string>& texts = request.files;
    const Calculus& calculus = registry.inNotation(registry.calculus(texts.at(0)), texts.at(1));
    const RuleSheet sheet{&calculus, decodePolicy(request.fields.at("policy")), texts.at(2),
                          course::viewOfRules(registry, calculus, texts.at(4))};
    return {.files = {writeHandout(registry, "pdf", {&sheet, 1}, texts.at(3))}};
}

} // namespace espalier::workspace
