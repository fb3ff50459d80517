// A plugin's author opens a manifest here, sees what the checks find at each change, and installs
// it.
#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "ui/kit/templates.hpp"
#include "ui/workspace/actions/documents.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/dialogs/adding_plugins.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/dialogs/file_questions.hpp"
#include "ui/workspace/jobs/plugin_check_job.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

struct OpenManifest {
    std::filesystem::path file;
    std::string text;
    /// Empty if the file cannot be read that far.
    std::string id;
    /// Absent while the check runs.
    std::optional<std::vector<kit::Finding>> findings;
    int job = 0;

    [[nodiscard]] std::size_t count(kit::Finding::Level level) const {
        return findings ? std::ranges::count(*findings, level, &kit::Finding::level) : 0;
    }
};

OpenManifest readManifestFile(const std::filesystem::path& file) {
    OpenManifest read{file};
    try {
        read.text = readTextFile(file);
        read.id = course::pluginNamedIn(read.text, file.filename().string());
        if (read.id.empty()) {
            throw InputError("a manifest needs a line such as “plugin: mine”");
        }
    } catch (const InputError& error) {
        read.findings = {{kit::Finding::Level::Error, error.location(), error.cause()}};
    }
    return read;
}

Element findingLine(const kit::Finding& found) {
    using Level = kit::Finding::Level;
    const Location& at = found.location;
    const std::string file =
        at.file.empty() || course::isYaml(at.file) ? "" : fmt::format("{}: ", at.file);
    const std::string line = at.line > 0 ? fmt::format("Line {}: ", at.line) : "";
    return found.level == Level::Ok
               ? text("✓ " + found.message, Tone::Muted)
               : text(fmt::format("{} {}{}{}", found.level == Level::Error ? "✗" : "⚠", file, line,
                                  found.message),
                      found.level == Level::Error ? Tone::Bad : Tone::Open);
}

class ManifestDialog final : public Dialog {
public:
    ManifestDialog(Session& session, const std::vector<std::filesystem::path>& files)
        : Dialog(session, "Close") {
        for (const std::filesystem::path& file : files) {
            open_.push_back({std::filesystem::absolute(file).lexically_normal()});
        }
        check();
    }
    ManifestDialog(const ManifestDialog&) = delete;
    ManifestDialog& operator=(const ManifestDialog&) = delete;
    ~ManifestDialog() override {
        for (const OpenManifest& each : open_) {
            session_.workspace.jobs.cancel(each.job);
        }
    }

    void lookAtDisk() override {
        watchPlugins(session_);
        if (std::ranges::any_of(open_, [](const OpenManifest& each) {
                return readManifestFile(each.file).text != each.text;
            })) {
            check();
        }
    }

    Panel panel() override {
        Panel whole{.title = open_.size() == 1 ? "Plugin" : "Plugins", .width = 760, .height = 480};
        for (const OpenManifest& each : open_) {
            whole.body.add(findingsCard(each));
        }
        const bool hasDisk = session_.workspace.environment.hasDisk;
        whole.body.add(note(hasDisk
                                ? "Change the file in any editor. Each time that you save it, it "
                                  "is checked again here, and reloaded if it is installed."
                                : ""));
        if (const Manifests wanted = notInUse(); !wanted.empty()) {
            whole.footer.add(primaryButton(open_.size() == 1 ? "Install" : "Install All",
                                           [this] { askToInstall(); }));
        }
        whole.footer.add(closeButton());
        return whole;
    }

private:
    [[nodiscard]] Manifests notInUse() const {
        Manifests wanted;
        for (const OpenManifest& each : open_) {
            if (!each.id.empty() && !isInUse(session_.workspace.registry(), each.id, each.text)) {
                wanted[each.id] = each.text;
            }
        }
        return wanted;
    }

    void check() {
        Workspace& workspace = session_.workspace;
        Manifests all;
        for (OpenManifest& each : open_) {
            workspace.jobs.cancel(each.job);
            each = readManifestFile(std::filesystem::path(each.file));
            if (!each.id.empty() && !all.emplace(each.id, each.text).second) {
                each.findings = {
                    {kit::Finding::Level::Error,
                     {},
                     "another of these files is also the plugin " + std::exchange(each.id, {})}};
            }
        }
        for (OpenManifest& each : open_) {
            if (each.findings) {
                continue;
            }
            // To check a library is to run it, which opening a file must not do.
            if (Yaml::parse(each.text, each.id)["library"] &&
                !isInUse(workspace.registry(), each.id, each.text)) {
                each.findings = {
                    {kit::Finding::Level::Warning,
                     {},
                     "it has a native library, so it is checked only once it is in use"}};
                continue;
            }
            const std::filesystem::path folder = each.file.parent_path();
            const bool hasFolder = workspace.environment.hasDisk && folder.filename() == each.id &&
                                   each.file.filename() == "plugin.yaml";
            each.job =
                startPluginCheck(workspace.environment.runner, workspace.jobs.sharedRegistry(),
                                 {each.id, all, hasFolder ? folder : std::filesystem::path()},
                                 [&each, &workspace](std::vector<kit::Finding> found) {
                                     each.findings = std::move(found);
                                     workspace.touch();
                                 });
        }
        workspace.touch();
    }

    [[nodiscard]] Element findingsCard(const OpenManifest& shown) const {
        const std::size_t errors = shown.count(kit::Finding::Level::Error);
        const std::size_t warnings = shown.count(kit::Finding::Level::Warning);
        const Tone tone = !shown.findings ? Tone::Plain
                          : errors > 0    ? Tone::Bad
                          : warnings > 0  ? Tone::Open
                                          : Tone::Good;
        const std::string name = shown.id.empty() ? shown.file.filename().string() : shown.id;
        const std::string title = !shown.findings ? "Checking " + name + "…"
                                  : tone == Tone::Good
                                      ? name + ": no mistake was found"
                                      : fmt::format("{}: {}, {}", name, counted(errors, "error"),
                                                    counted(warnings, "warning"));
        const bool inUse =
            !shown.id.empty() && isInUse(session_.workspace.registry(), shown.id, shown.text);
        Element whole =
            card(title, tone,
                 {heading(title, tone),
                  note(session_.workspace.environment.hasDisk ? shown.file.string() : ""),
                  text(inUse ? "This version is installed." : "This version is not installed.")});
        std::vector<kit::Finding> findings = shown.findings.value_or(std::vector<kit::Finding>());
        std::ranges::stable_sort(findings, std::greater(), &kit::Finding::level);
        for (const kit::Finding& found : findings) {
            whole.add(findingLine(found));
        }
        return whole;
    }

    void askToInstall() {
        const Manifests wanted = notInUse();
        std::vector<std::string> doubts = whatTheyReplace(wanted);
        for (const OpenManifest& each : open_) {
            if (wanted.contains(each.id) && each.count(kit::Finding::Level::Error) > 0) {
                doubts.push_back(fmt::format("The check has found errors in {}.", each.id));
            } else if (wanted.contains(each.id) && !each.findings) {
                doubts.push_back(fmt::format("The check of {} has not finished.", each.id));
            }
        }
        if (doubts.empty()) {
            install(wanted);
        } else {
            ask(session_,
                {.title = "Install it all the same?",
                 .lines = doubts,
                 .actions = {{"Install Anyway", [this, wanted] { install(wanted); }}}},
                true);
        }
    }

    void install(const Manifests& wanted) {
        std::map<std::string, std::string> origins;
        for (const OpenManifest& each : open_) {
            if (session_.workspace.environment.hasDisk && wanted.contains(each.id)) {
                origins[each.id] = each.file.string();
            }
        }
        try {
            addPlugins(session_, wanted, origins);
        } catch (const InputError& error) {
            ask(session_, {.title = "Nothing was installed", .lines = {error.what()}});
            return;
        }
        announcePlugins(session_, wanted);
        closed = true;
    }

    std::vector<OpenManifest> open_;
};

class NewPluginDialog final : public Dialog {
public:
    explicit NewPluginDialog(Session& session) : Dialog(session, "name") {}

    Panel panel() override {
        const bool hasDisk = session_.workspace.environment.hasDisk;
        Element name = field("name", "Name", name_, [this](const std::string& typed) {
                           name_ = typed;
                           objection_.clear();
                       }).on(Element::Event::Submit, [this](const std::string&) { create(); });
        name.tip = "Such as my-logic";
        Element place = row({text("It goes into " + (parent_ / trim(name_)).string()),
                             button("Change…", [this] { chooseParent(); })});
        return {.title = "New Plugin",
                .width = 560,
                .height = 220,
                .body = column({text("You get a small calculus that works, in a file to change as "
                                     "you like."),
                                std::move(name), hasDisk ? std::move(place) : row(),
                                text(objection_, Tone::Bad)}),
                .footer =
                    row({primaryButton("Create", [this] { create(); }), closeButton("Cancel")})};
    }

private:
    void chooseParent() {
        session_.frontend().chooseFolder(
            "Where the Plugin's Folder Goes", parent_,
            [this, self = shared_from_this()](const std::filesystem::path& chosen) {
                parent_ = chosen;
            });
    }

    void create() {
        const std::filesystem::path folder = parent_ / trim(name_);
        try {
            kit::startPlugin(session_.workspace.registry(), folder, false);
        } catch (const InputError& error) {
            objection_ = trim(name_).empty() ? "First give it a name." : error.what();
            return;
        }
        closed = true;
        handOver(session_.workspace, folder / "plugin.yaml");
        checkManifests(session_, {folder / "plugin.yaml"});
    }

    std::string name_;
    std::filesystem::path parent_ = usualFolder(session_.workspace);
    std::string objection_;
};

} // namespace

void checkManifests(Session& session, const std::vector<std::filesystem::path>& files) {
    session.open(std::make_shared<ManifestDialog>(session, files));
}

void askForNewPlugin(Session& session) {
    session.open(std::make_shared<NewPluginDialog>(session));
}

} // namespace espalier::workspace
