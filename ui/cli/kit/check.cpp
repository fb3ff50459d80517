#include "espalier/exercise.hpp"
#include "espalier/json.hpp"
#include "espalier/text.hpp"
#include "ui/cli/kit/checks.hpp"
#include "ui/cli/kit/commands.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>
#include <ostream>

namespace espalier::kit {
namespace {

constexpr double defaultSeconds = 10;

void checkExercises(const Subject& subject) {
    for (const Declaration& entry : subject.registry.declared("exercises")) {
        if (entry.plugin == subject.plugin.id &&
            subject.registry.find<Exercise>(exerciseFor(subject.registry, entry.id.str()).id) ==
                nullptr) {
            subject.report({Finding::Level::Error, entry.keys.location(),
                            "what the library supplies as " + entry.name + " is not an Exercise"});
        }
    }
}

class Report {
public:
    Report(std::ostream& out, bool json) : out_(out), json_(json) {}

    void add(const Finding& finding) {
        constexpr std::array names{"ok", "warning", "error"};
        const auto level = static_cast<std::size_t>(finding.level);
        ++counts_.at(level);
        if (json_) {
            out_ << JsonObject()
                        .text("level", names.at(level))
                        .text("file", finding.location.file)
                        .number("line", finding.location.line)
                        .text("message", finding.message)
                        .str();
        } else if (finding.level == Finding::Level::Ok) {
            out_ << finding.message;
        } else {
            const Location& at = finding.location;
            out_ << fmt::format("{}{}: {}: {}", at.file,
                                at.line > 0 ? fmt::format(":{}", at.line) : "", names.at(level),
                                finding.message);
        }
        out_ << '\n' << std::flush;
    }

    cli::ExitStatus close(Symbol plugin) {
        const auto [ok, warnings, errors] = counts_;
        if (!json_) {
            out_ << fmt::format("{}: {}, {}\n", plugin.str(), counted(errors, "error"),
                                counted(warnings, "warning"));
        }
        return errors == 0 ? cli::Success : cli::OtherVerdict;
    }

private:
    std::ostream& out_;
    bool json_;
    std::array<std::size_t, 3> counts_{};
};

const PluginInfo& pluginIn(const Registry& registry, const std::filesystem::path& folder) {
    const std::vector<PluginInfo>& plugins = registry.plugins();
    const auto found = std::find_if(plugins.begin(), plugins.end(), [&](const PluginInfo& plugin) {
        std::error_code ignored;
        return std::filesystem::equivalent(plugin.folder, folder, ignored);
    });
    if (found == plugins.end()) {
        throw InputError("no plugin was found in this folder", {folder.string()});
    }
    return *found;
}

void runChecks(const Subject& subject) {
    const PluginInfo& plugin = subject.plugin;
    const Location manifest{(plugin.folder / "plugin.yaml").string()};
    for (const InputError& error : plugin.errors) {
        subject.report({Finding::Level::Error,
                        error.location().file.empty() ? manifest : error.location(),
                        error.cause()});
    }
    if (!plugin.errors.empty()) {
        return;
    }
    const std::vector<const Rule*>& rules = subject.registry.rules();
    const auto own = std::count_if(rules.begin(), rules.end(),
                                   [&](const Rule* rule) { return rule->plugin == plugin.id; });
    subject.report({.message = "manifest: loads, with " + counted(own, "rule")});
    if (!plugin.library.empty()) {
        if (const std::string error = subject.registry.libraryError(plugin.id); !error.empty()) {
            subject.report({Finding::Level::Error, manifest, error});
            return;
        }
        subject.report({.message = "library: loads, and supplies what the manifest lists"});
    }
    for (const auto check : {checkNotation, checkSubstitutions, checkOrder, checkViews,
                             checkExercises, checkSoundness, checkGoals, checkProofFiles}) {
        try {
            check(subject);
        } catch (const std::exception& error) {
            subject.report({Finding::Level::Error, manifest, error.what()});
        }
    }
}

cli::ExitStatus checkPlugin(cli::Invocation& call) {
    std::filesystem::path folder = call.value("FOLDER");
    if (folder.filename() == "plugin.yaml") {
        folder = folder.has_parent_path() ? folder.parent_path() : ".";
    }
    std::error_code ignored;
    if (!std::filesystem::exists(folder / "plugin.yaml", ignored)) {
        throw InputError("this is no plugin's folder, since there is no plugin.yaml in it",
                         {folder.string()});
    }
    const Deadline::Seconds timeout(call.positive("--timeout", defaultSeconds));
    const std::vector<std::string> extra = call.values("--plugin-path");
    std::vector<std::filesystem::path> path = Registry::searchPath({extra.begin(), extra.end()});
    path.push_back(folder);
    const Registry registry(path);
    const PluginInfo& plugin = pluginIn(registry, folder);

    Report report(call.out(), call.has("--json"));
    runChecks({registry, plugin, timeout, [&report](const Finding& found) { report.add(found); }});
    return report.close(plugin.id);
}

} // namespace

cli::Command checkCommand() {
    return {"plugin check",
            "Look for mistakes in a plugin, and for unsound rules",
            {{"FOLDER", "The folder that holds plugin.yaml", cli::Option::Takes::One, true},
             cli::timeoutOption("Seconds for each example and test; 10 by default"),
             cli::jsonOption()},
            checkPlugin};
}

} // namespace espalier::kit
