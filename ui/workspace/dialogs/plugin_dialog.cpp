#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/session/session.hpp"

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

    Panel panel() override {
        const Registry& registry = session_.workspace.registry();
        const std::vector<PluginInfo>& plugins = registry.plugins();
        std::vector<std::string> names;
        names.reserve(plugins.size());
        for (const PluginInfo& plugin : plugins) {
            names.push_back(plugin.id.str() + "  " + plugin.version +
                            (plugin.switchedOff      ? "  (off)"
                             : plugin.errors.empty() ? ""
                                                     : "  ✗ not loaded"));
        }
        Element details = column();
        if (chosen_ < plugins.size()) {
            const PluginInfo& plugin = plugins[chosen_];
            details = column({heading(plugin.id.str()),
                              checkBox("on", "Use this plugin", !plugin.switchedOff,
                                       [this, id = plugin.id.str()](bool on) { use(id, on); }),
                              describePlugin(registry, plugin)});
            if (session_.workspace.environment.hasDisk) {
                details.add(
                    text(plugin.usable() ? registry.libraryError(plugin.id) : "", Tone::Bad));
                details.add(note("It is in " + plugin.folder.string()));
                details.add(note("To add a plugin, copy its folder into " +
                                 (platform::userData() / "plugins").string() +
                                 " and press Reload."));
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
            .footer = row(
                {button("Reload", [this] { session_.recovery.reloadPlugins(); }), closeButton()})};
    }

private:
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
