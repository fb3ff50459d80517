#include "ui/workspace/jobs/plugin_check_job.hpp"

#include "ui/course/plugin_sources.hpp"

namespace espalier::workspace {

int startPluginCheck(jobs::JobRunner& runner, std::shared_ptr<const Registry> registry,
                     const PluginToCheck& plugin,
                     const std::function<void(std::vector<kit::Finding>)>& done) {
    constexpr Deadline::Seconds limit{600};
    jobs::Message request{{{"kind", "check plugin"}, {"manifests", plugin.manifests}},
                          {plugin.id, plugin.folder.string()}};
    const auto read = [done](const jobs::Message& reply) {
        std::vector<kit::Finding> findings;
        for (const jobs::Json& each : reply.fields.at("findings")) {
            findings.push_back({each.at(0), {each.at(1), each.at(2)}, each.at(3)});
        }
        done(std::move(findings));
    };
    return runner.start({std::move(registry), std::move(request), limit, jobs::Lane::Background,
                         read, [done](const jobs::Failure& failure) {
                             done({{kit::Finding::Level::Error,
                                    {},
                                    "the check could not be finished: " + failure.message}});
                         }});
}

bool isPluginCheck(const jobs::Message& request) {
    return request.fields.value("kind", "") == "check plugin";
}

jobs::Message servePluginCheck(const jobs::Context& context, const jobs::Message& request) {
    const course::UnpackedPlugins unpacked(request.fields.at("manifests").get<course::Manifests>());
    const std::vector<std::string> installed = course::sourcesOf(*context.registry).folders;
    std::vector<std::filesystem::path> others(installed.begin(), installed.end());
    others.push_back(unpacked.folder());
    const std::filesystem::path own = request.files.at(1);
    jobs::Json findings = jobs::Json::array();
    kit::checkFolder(
        own.empty() ? unpacked.folder() / request.files.at(0) : own, std::move(others),
        Deadline::Seconds(kit::usualSeconds), [&](const kit::Finding& found) {
            if (context.stop.passed()) {
                throw InputError("it was stopped");
            }
            findings.push_back(jobs::Json::array(
                {found.level, std::filesystem::path(found.location.file).filename().string(),
                 found.location.line, found.message}));
        });
    return {{{"findings", std::move(findings)}}};
}

} // namespace espalier::workspace
