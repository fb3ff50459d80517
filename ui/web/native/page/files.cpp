#include "ui/web/native/page/files.hpp"

#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/actions/coursework.hpp"

namespace espalier::web {
namespace {

namespace fs = std::filesystem;
using workspace::Message;
using workspace::Tone;

} // namespace

void putFile(const fs::path& path, std::string_view bytes) {
    fs::create_directories(path.parent_path());
    platform::saveAtomically(path, bytes);
}

fs::path pathOf(const course::Bundle::Item& assignment, const fs::path& folder) {
    return folder / (assignment.name + ".yaml");
}

void offerCourse(workspace::Workspace& workspace, const course::Bundle& site) {
    if (site.assignments.empty() || workspace.rules.assignment() != nullptr ||
        workspace.rules.awaitsSeed()) {
        return;
    }
    if (site.assignments.size() == 1 && workspace.proofs.trees().empty()) {
        useRules(workspace, pathOf(site.assignments.front()));
        return;
    }
    Message offer{Tone::Plain,
                  "This site has " + counted(site.assignments.size(), "assignment"),
                  {"The Course menu also lists what the site has."}};
    for (const course::Bundle::Item& item : site.assignments) {
        offer.actions.push_back(
            {shorten(item.title, 60), [&workspace, item] { useRules(workspace, pathOf(item)); }});
    }
    workspace.messages.tell(std::move(offer));
}

void catchUpWithCourse(workspace::Workspace& workspace, const course::Bundle& site) {
    for (const course::Bundle::Item& item : site.assignments) {
        if (const fs::path path = pathOf(item);
            workspace.rules.path() == path && workspace.rules.text() != readTextFile(path)) {
            useRules(workspace, path);
        }
    }
}

} // namespace espalier::web
