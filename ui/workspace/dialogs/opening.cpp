#include "ui/workspace/dialogs/opening.hpp"

#include "ui/course/draft.hpp"
#include "ui/workspace/actions/documents.hpp"
#include "ui/workspace/dialogs/adding_plugins.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

struct SortedFiles {
    std::vector<std::filesystem::path> manifestFiles;
    Manifests manifests;
    std::map<std::string, std::string> origins;
    /// Assignments and rule sets, but for those that another of them extends.
    std::vector<std::filesystem::path> rules;
    std::vector<std::filesystem::path> others;
};

/// A file that cannot be read is left for whatever opens it to report.
SortedFiles sortedByKind(const std::vector<std::filesystem::path>& paths) {
    SortedFiles sorted;
    std::set<std::filesystem::path> extended;
    for (const std::filesystem::path& path : paths) {
        std::vector<std::filesystem::path>* kind = &sorted.others;
        try {
            if (course::isYaml(path)) {
                const std::string content = readTextFile(path);
                kind = &sorted.manifestFiles;
                if (const std::string id = course::pluginNamedIn(content, {}); !id.empty()) {
                    sorted.manifests[id] = content;
                    sorted.origins[id] =
                        std::filesystem::absolute(path).lexically_normal().string();
                } else if (path.filename() != "plugin.yaml") {
                    kind = &sorted.others;
                    extended.insert(
                        std::filesystem::path(course::readDraft(content).extends).filename());
                    kind = &sorted.rules;
                }
            }
        } catch (const InputError&) {
            kind->push_back(path);
            continue;
        }
        kind->push_back(path);
    }
    // Files that only extend each other are left, so that opening one names the circle.
    std::vector<std::filesystem::path> outermost = sorted.rules;
    std::erase_if(outermost, [&](const auto& path) { return extended.contains(path.filename()); });
    sorted.rules = outermost.empty() ? sorted.rules : outermost;
    return sorted;
}

void openWork(Workspace& workspace, const SortedFiles& files, Symbol calculus) {
    std::vector<std::filesystem::path> paths = files.others;
    std::optional<Message> refusal;
    if (!files.rules.empty()) {
        paths.insert(paths.begin(), files.rules.front());
    }
    if (files.rules.size() > 1) {
        refusal = Message{Tone::Open,
                          "Only " + files.rules.front().filename().string() + " was opened",
                          {"One assignment or rule set can be open at a time."}};
    }
    if (openTogether(workspace, paths, calculus) && refusal) {
        workspace.messages.tell(std::move(refusal));
    }
}

} // namespace

void openFiles(Session& session, const std::vector<std::filesystem::path>& paths, Symbol calculus) {
    Workspace& workspace = session.workspace;
    const SortedFiles files = sortedByKind(paths);
    if (!files.manifestFiles.empty()) {
        // On the desktop, whoever opens manifests alone is their author, and wants the checks.
        const bool alone = files.manifestFiles.size() == paths.size();
        if ((alone && workspace.environment.hasDisk) ||
            files.manifests.size() != files.manifestFiles.size() ||
            !whatTheyReplace(files.manifests).empty()) {
            checkManifests(session, files.manifestFiles);
            return;
        }
        try {
            addPlugins(session, files.manifests,
                       workspace.environment.hasDisk ? files.origins : decltype(files.origins)());
        } catch (const InputError& error) {
            workspace.messages.refuse("The plugin was not added", error.what());
            return;
        }
        announcePlugins(session, files.manifests);
    }
    const auto open = [&workspace, files, calculus] { openWork(workspace, files, calculus); };
    if (files.rules.empty()) {
        open();
    } else {
        withPluginsOf(session, files.rules.front(), open);
    }
}

} // namespace espalier::workspace
