// `espalier plugin check` as a job, on manifests that need not be installed.
#pragma once

#include "ui/course/plugin_files.hpp"
#include "ui/jobs/server.hpp"
#include "ui/kit/checks.hpp"

namespace espalier::workspace {

struct PluginToCheck {
    std::string id;
    /// Its own, and any that are added with it.
    course::Manifests manifests;
    /// If it has a folder of its own, the proofs there are replayed too.
    std::filesystem::path folder;

    friend bool operator==(const PluginToCheck&, const PluginToCheck&) = default;
};

/// Returns the number of the job. A job that fails gives one finding, which says why.
int startPluginCheck(jobs::JobRunner& runner, std::shared_ptr<const Registry> registry,
                     const PluginToCheck& plugin,
                     const std::function<void(std::vector<kit::Finding>)>& done);

bool isPluginCheck(const jobs::Message& request);
jobs::Message servePluginCheck(const jobs::Context& context, const jobs::Message& request);

} // namespace espalier::workspace
