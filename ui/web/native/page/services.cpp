#include "ui/web/native/page/services.hpp"

#include "ui/course/plugin_sources.hpp"
#include "ui/web/native/page/orders.hpp"

namespace espalier::web {
namespace {

std::string sentenceFor(const std::string& failure, const std::string& detail) {
    static const std::map<std::string, std::string> sentences{
        {"offline", "This part of Espalier is downloaded when it is first used, and the site "
                    "cannot be reached now. Try again when you are online."},
        {"missing", "A part of Espalier could not be downloaded. Check your connection, and "
                    "reload the page; your work is kept."},
        {"memory", "The browser ran out of memory for this work."},
        {"late", "The time ran out."}};
    const auto found = sentences.find(failure);
    return found != sentences.end() ? found->second : "The work ended with an error: " + detail;
}

} // namespace

void BrowserStore::setState(const std::string& state) {
    trouble_ = state == "full"  ? "This browser's storage is full, so your latest changes will be "
                                  "lost when you close the page."
               : state == "off" ? "This browser's storage is off, so your work will be lost when "
                                  "you close the page."
                                : "";
}

void BrowserStore::writeSettings(const std::string& text) {
    settings = text;
    order("share", {{"key", "settings"}}, text);
}

std::vector<std::string>
BrowserStore::recover(const std::function<bool(const std::string&)>& take) {
    std::vector<std::string> refused;
    for (std::size_t i = 0; i < snapshots.size(); ++i) {
        if (take(snapshots[i])) {
            order("taken", {{"index", i}});
        } else if (refused.empty()) {
            refused.emplace_back("It stays in this browser's storage.");
        }
    }
    snapshots.clear();
    return refused;
}

void BrowserStore::writeSnapshot(std::string text) {
    order("keep", Json::object(), text);
}

int WorkerRunner::start(workspace::Job job) {
    // The workspace keeps every registry, so its address tells a worker when to read them anew.
    const course::PluginSources sources = course::sourcesOf(*job.registry);
    const Json plugins{{"registry", reinterpret_cast<std::uintptr_t>(job.registry.get())},
                       {"folders", sources.folders},
                       {"switchedOff", sources.switchedOff}};
    order("startJob", {{"id", ++started_}, {"seconds", job.limit.count()}, {"urgent", job.urgent}},
          textOf(plugins) + '\n' + std::exchange(job.request, {}));
    jobs_.emplace(started_, std::move(job));
    return started_;
}

void WorkerRunner::cancel(int job) {
    jobs_.erase(job);
    order("cancelJob", {{"id", job}});
}

void WorkerRunner::progress(int job, const std::string& line) {
    if (const auto found = jobs_.find(job); found != jobs_.end()) {
        found->second.onProgress(line);
    }
}

void WorkerRunner::reply(int job, const std::string& bytes) {
    if (const auto found = jobs_.extract(job)) {
        found.mapped().onReply(bytes);
    }
}

void WorkerRunner::fail(int job, const std::string& failure, const std::string& detail) {
    if (const auto found = jobs_.extract(job)) {
        found.mapped().onFailure(sentenceFor(failure, detail));
    }
}

} // namespace espalier::web
