#include "ui/web/native/page/frontend.hpp"

#include "espalier/platform.hpp"
#include "ui/web/native/page/files.hpp"
#include "ui/web/native/page/hand_in.hpp"
#include "ui/web/native/page/links.hpp"
#include "ui/web/native/page/orders.hpp"
#include "ui/workspace/actions/coursework.hpp"
#include "ui/workspace/dialogs/adding_plugins.hpp"

namespace espalier::web {
namespace {

using workspace::Command;

void insertAfter(std::vector<Command>& commands, const std::string& id,
                 const std::vector<Command>& more) {
    const auto place = std::find_if(commands.begin(), commands.end(),
                                    [&id](const Command& each) { return each.id == id; });
    commands.insert(place == commands.end() ? place : place + 1, more.begin(), more.end());
}

/// A page is never given these keys.
void avoidBrowserKeys(Command& command) {
    for (std::string& key : command.keys) {
        if (key == "Ctrl+N" || key == "Ctrl+T" || key == "Ctrl+W") {
            key = std::string("Alt+") + key.back();
        }
    }
}

} // namespace

void BrowserFrontend::chooseFilesToOpen(const std::vector<std::string>& /*extensions*/,
                                        const Path& /*folder*/,
                                        std::function<void(const std::vector<Path>&)> chosen) {
    // Tablets grey out every file of a type that they do not know, so none is filtered out.
    onFilesChosen = std::move(chosen);
    order("chooseFiles", {{"asked", true}});
}

void BrowserFrontend::chooseFileToSave(const std::string& /*title*/, const Path& suggestion,
                                       std::function<void(const Path&)> chosen) {
    onNameChosen = std::move(chosen);
    order("chooseName", {{"name", suggestion.filename().string()}});
}

void BrowserFrontend::deliver(const Path& path, const std::function<void(bool)>& done) {
    deliveries_[++deliveriesBegun_] = {path, done};
    order("deliver", {{"id", deliveriesBegun_}, {"name", path.filename().string()}},
          platform::readBytes(path));
}

void BrowserFrontend::delivered(int id, bool arrived, bool framed) {
    const Delivery delivery = deliveries_.at(id);
    deliveries_.erase(id);
    delivery.done(arrived);
    if (framed && !arrived) {
        offerAnotherWay(delivery.path);
    }
}

void BrowserFrontend::offerAnotherWay(const Path& path) {
    showWaysToHandIn(*session, path);
}

bool BrowserFrontend::copy(const std::string& bytes, const std::string& type) {
    order("copy", {{"image", type == "image"}}, bytes);
    return true;
}

void BrowserFrontend::paste(std::function<void(const std::string&)> pasted) {
    onPasted = std::move(pasted);
    order("paste");
}

void BrowserFrontend::print(const workspace::PrintJob& job) {
    printing = job;
    Json colours;
    for (int ink = 0; ink <= static_cast<int>(Ink::Failing); ++ink) {
        colours.push_back(colourOf(static_cast<Ink>(ink)));
    }
    order("print", {{"title", job.title},
                    {"width", job.width},
                    {"height", job.height},
                    {"pages", job.pages},
                    {"colours", colours}});
}

void BrowserFrontend::amend(std::vector<Command>& commands) {
    std::vector<Command> plugins{
        {"add-plugin", "File", "Add Plugin…", {}, [] { order("chooseFiles"); }}};
    for (const PluginInfo& plugin : session->workspace.registry().plugins()) {
        if (const std::string id = plugin.id.str(); workspace::isAdded(plugin)) {
            plugins.push_back({"remove-plugin " + id, "File/Remove Plugin", id, {}, [this, id] {
                                   removePlugin(*session, id);
                               }});
        }
    }
    std::vector<Command> published;
    published.reserve(site.assignments.size());
    for (const course::Bundle::Item& item : site.assignments) {
        published.push_back({"assignment " + item.name,
                             "Course/Assignments on This Site",
                             item.title,
                             {},
                             [this, item] { useRules(session->workspace, pathOf(item)); }});
    }
    for (Command& command : commands) {
        avoidBrowserKeys(command);
        if (command.id == "open") {
            // What is chosen is then taken as if it were dropped, manifests too.
            command.run = [] { order("chooseFiles"); };
        }
    }
    insertAfter(commands, "export", linkCommands(*session, site));
    insertAfter(commands, "plugins", plugins);
    insertAfter(commands, "open-assignment", published);
    insertAfter(commands, "keys",
                {{"offline", "Help", "Download Everything for Use Offline", {}, [this] {
                      session->workspace.messages.tell(workspace::Message{
                          workspace::Tone::Plain, "Downloading the exports, the search and Z3…"});
                      order("fetchEverything");
                  }}});
    std::erase_if(commands, [](const Command& each) {
        return each.id == "reload-plugins" || each.id == "save-as";
    });
}

} // namespace espalier::web
