#include "espalier/text.hpp"
#include "ui/course/plugin_sources.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/dialogs/adding_plugins.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/dialogs/file_questions.hpp"

namespace espalier::workspace {
namespace {

Element describePlugin(const Registry& registry, const PluginInfo& plugin) {
    Element whole = column({text(plugin.summary)});
    for (const InputError& error : plugin.errors) {
        whole.add(text(std::string("✗ ") + error.what(), Tone::Bad));
    }
    std::vector<std::string> calculi;
    for (const Calculus* calculus : registry.calculi()) {
        if (calculus->plugin == plugin.id) {
            calculi.push_back(calculus->name);
        }
    }
    std::vector<std::string> rules;
    for (const Rule* rule : registry.rules()) {
        if (rule->plugin == plugin.id) {
            rules.push_back(rule->label);
        }
    }
    std::vector<std::string> needs(plugin.requirements.size());
    std::transform(plugin.requirements.begin(), plugin.requirements.end(), needs.begin(),
                   [](Symbol id) { return id.str(); });
    const auto add = [&whole](const std::string& title, const std::vector<std::string>& names) {
        whole.add(text(names.empty() ? "" : title + ": " + join(names, ", ")));
    };
    add("Calculi", calculi);
    add("Rules", rules);
    add("It needs", needs);
    return whole;
}

class PluginDialog final : public Dialog {
public:
    explicit PluginDialog(Session& session) : Dialog(session, "plugins") {}

    void lookAtDisk() override { watchPlugins(session_); }

    Panel panel() override {
        const Registry& registry = session_.workspace.registry();
        const std::vector<PluginInfo>& plugins = registry.plugins();
        std::vector<std::string> names;
        names.reserve(plugins.size());
        for (const PluginInfo& plugin : plugins) {
            names.push_back(plugin.id.str() + "  " + plugin.version +
                            (plugin.switchedOff ? "  (off)"
                             : plugin.errors.empty()
                                 ? (course::isShipped(plugin) ? "" : "  (yours)")
                                 : "  ✗ not loaded"));
        }
        Element details = column();
        if (chosen_ < plugins.size()) {
            const PluginInfo& plugin = plugins[chosen_];
            details = column({heading(plugin.id.str()),
                              checkBox("on", "Use this plugin", !plugin.switchedOff,
                                       [this, id = plugin.id.str()](bool on) { use(id, on); }),
                              describePlugin(registry, plugin), actionsFor(plugin)});
            if (session_.workspace.environment.hasDisk) {
                details.add(
                    text(plugin.usable() ? registry.libraryError(plugin.id) : "", Tone::Bad));
                details.add(note("It is in " + plugin.folder.string()));
            }
        }
        details.count = 2;
        return {
            .title = "Plugins",
            .width = 760,
            .height = 470,
            .body = {.kind = Element::Kind::Panes,
                     .children = {column({list("plugins", "Plugins", std::move(names),
                                               static_cast<int>(chosen_), 14,
                                               [this](std::size_t index) { chosen_ = index; })}),
                                  std::move(details)}},
            .footer = row({button("Add…", [this] { add(); }),
                           button("New…", [this] { askForNewPlugin(session_); }),
                           button("Reload", [this] { session_.recovery.reloadPlugins(); }),
                           closeButton()})};
    }

private:
    /// The file that its author changes.
    [[nodiscard]] std::filesystem::path fileOf(const PluginInfo& plugin) const {
        const auto& origins = session_.workspace.settings().pluginOrigins;
        const auto origin = origins.find(plugin.id.str());
        std::error_code gone;
        return origin != origins.end() && std::filesystem::exists(origin->second, gone)
                   ? std::filesystem::path(origin->second)
                   : plugin.folder / "plugin.yaml";
    }

    Element actionsFor(const PluginInfo& plugin) {
        Element actions = row();
        if (!course::isShipped(plugin)) {
            actions.add(button(
                "Check…", [this, file = fileOf(plugin)] { checkManifests(session_, {file}); }));
        }
        if (isAdded(plugin)) {
            const bool isOnlyCopy = fileOf(plugin).parent_path() == plugin.folder;
            const Message question{
                .title = "Remove the plugin " + plugin.id.str() + "?",
                .lines = {isOnlyCopy
                              ? "Its manifest is deleted, and Espalier knows of no other copy."
                              : "The file that you installed it from stays.",
                          "Proofs that need it wait until it is back."},
                .actions = {
                    {"Remove", [this, id = plugin.id.str()] { removePlugin(session_, id); }}}};
            actions.add(button("Remove…", [this, question] { ask(session_, question, true); }));
        }
        return actions;
    }

    void add() {
        session_.frontend().chooseFilesToOpen(
            {"yaml", "yml"}, usualFolder(session_.workspace),
            [&session = session_](const auto& files) { checkManifests(session, files); });
    }

    void use(const std::string& id, bool on) {
        session_.workspace.changeSettings([&id, on](Settings& settings) {
            settings.pluginsOff.erase(id);
            if (!on) {
                settings.pluginsOff.insert(id);
            }
        });
        session_.recovery.reloadPlugins();
    }

    std::size_t chosen_ = 0;
};

} // namespace

void managePlugins(Session& session) {
    session.open(std::make_shared<PluginDialog>(session));
}

} // namespace espalier::workspace
