// The module of a web worker. A request is a line that names the plugins in use, and then a job.
#include "ui/course/plugin_sources.hpp"
#include "ui/web/native/host.hpp"
#include "ui/workspace/jobs/serve.hpp"

#include <nlohmann/json.hpp>

std::string espalier::web::answer(std::string_view request) {
    static std::string plugins;
    static std::unique_ptr<Registry> registry;
    const std::string_view line = request.substr(0, request.find('\n'));
    if (line != plugins) {
        const auto named = nlohmann::json::parse(line);
        course::PluginSources sources;
        named.at("folders").get_to(sources.folders);
        named.at("switchedOff").get_to(sources.switchedOff);
        registry = sources.load();
        plugins = line;
    }
    // The page stops a job by ending its worker.
    const Deadline never(std::chrono::hours(24));
    return workspace::serve(
        *registry, request.substr(line.size() + 1), never,
        [](const std::string& news) { hostProgress(news.data(), news.size()); });
}
