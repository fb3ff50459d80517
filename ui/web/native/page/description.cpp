#include "ui/web/native/page/description.hpp"

#include "ui/web/native/page/files.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::web {
namespace {

using workspace::Element;

constexpr std::array kindNames{"column",   "row",      "panes",  "card",     "heading", "text",
                               "formula",  "picture",  "table",  "progress", "button",  "field",
                               "textArea", "checkBox", "number", "choice",   "list"};
static_assert(kindNames.size() == static_cast<std::size_t>(Element::Kind::List) + 1);
constexpr std::array toneNames{"plain", "muted", "good", "open", "bad"};
constexpr std::array cursorNames{"default", "pointer", "grabbing"};
constexpr std::array targetNames{"home", "outline", "control"};

template <class Names, class Enum> const char* nameIn(const Names& names, Enum value) {
    return names.at(static_cast<std::size_t>(value));
}

/// The page's own folders mean nothing to the user, who knows a file by its name.
std::string withoutFolders(std::string words) {
    for (const char* folder : {filesFolder, linksFolder, sitePluginsFolder}) {
        const std::string prefix = std::string(folder) + "/";
        for (std::size_t at = words.find(prefix); at != std::string::npos;
             at = words.find(prefix, at + 1)) {
            if (at == 0 || std::isalnum(static_cast<unsigned char>(words[at - 1])) == 0) {
                words.erase(at, prefix.size());
            }
        }
    }
    return words;
}

Json describe(const std::vector<Piece>& pieces, Typesetter& typesetter) {
    Json runs = Json::array();
    for (const Run& run : typesetter.set(pieces).runs) {
        runs.push_back({{"text", run.text.empty() ? " " : run.text.str()},
                        {"face", static_cast<int>(run.face)},
                        {"scale", run.scale},
                        {"rise", run.rise},
                        {"unknown", run.ink == Ink::Unknown}});
    }
    return runs;
}

Json describe(const Element& element, Typesetter& typesetter) {
    Json json = Json::object();
    json["kind"] = nameIn(kindNames, element.kind);
    json["key"] = element.key;
    json["label"] = element.isText() ? withoutFolders(element.label) : element.label;
    json["runs"] = describe(element.kind == Element::Kind::Formula && element.pieces.empty()
                                ? piecesOf(element.label)
                                : element.pieces,
                            typesetter);
    Json& optionRuns = json["optionRuns"] = Json::object();
    for (const auto& [index, pieces] : element.optionPieces) {
        optionRuns[std::to_string(index)] = describe(pieces, typesetter);
    }
    json["value"] = element.value;
    json["spoken"] = element.spoken;
    json["tip"] = element.tip;
    json["tone"] = nameIn(toneNames, element.tone);
    json["small"] = element.small;
    json["primary"] = element.primary;
    json["math"] = element.math;
    json["unlabelled"] = element.unlabelled;
    json["readOnly"] = element.readOnly;
    json["inserts"] = element.inserts;
    json["options"] = element.options;
    json["count"] = element.count;
    json["width"] = element.picture ? element.picture->width() : 0;
    json["height"] = element.picture ? element.picture->height() : 0;
    Json& events = json["events"] = Json::array();
    for (const auto& [event, handler] : element.handlers) {
        events.push_back(static_cast<int>(event));
    }
    Json& children = json["children"] = Json::array();
    for (const Element& child : element.children) {
        children.push_back(describe(child, typesetter));
    }
    return json;
}

Json describe(const workspace::Panel& panel, Typesetter& typesetter) {
    return {{"serial", panel.serial},
            {"title", panel.title},
            {"width", panel.width},
            {"height", panel.height},
            {"isSlide", static_cast<bool>(panel.slide)},
            {"body", describe(panel.body, typesetter)},
            {"footer", describe(panel.footer, typesetter)}};
}

Json describe(const workspace::Command& command) {
    return {{"id", command.id},
            {"menu", command.menu},
            {"label", command.label},
            {"keys", command.keys},
            {"unavailable", command.unavailable},
            {"checked", command.checked ? Json(*command.checked) : Json()},
            {"startsGroup", command.startsGroup},
            {"yieldsToFields", command.yieldsToFields},
            {"toolPlace", command.toolPlace},
            {"toolLabel", command.toolLabel},
            {"icon", command.icon},
            {"inContextMenu", command.inContextMenu}};
}

Json describe(const workspace::OutlineRow& row) {
    return {{"node", row.node},
            {"level", row.level},
            {"text", row.text},
            {"status", statusName(row.status)},
            {"selected", row.selected}};
}

Json describe(const workspace::ScrollRange& range) {
    return {{"position", range.position}, {"page", range.page}, {"length", range.length}};
}

template <class Items> Json describeEach(const Items& items) {
    Json all = Json::array();
    for (const auto& item : items) {
        all.push_back(describe(item));
    }
    return all;
}

} // namespace

Json describeControls(workspace::App& app) {
    Json json{{"title", app.title()},
              {"announcement", withoutFolders(app.announcement())},
              {"commands", describeEach(app.commands())},
              {"outline", describeEach(app.outline())},
              {"choosing", app.choosing()},
              {"prompting", app.session().flow.prompt() != nullptr ||
                                app.session().lines.isShown() ||
                                app.workspace().selectedQuestion() != nullptr}};
    for (const workspace::PanelId id : workspace::allPanels) {
        json["panels"].push_back(describe(app.panel(id), app.session().typesetter));
    }
    if (const workspace::NodeRef at = app.workspace().selection()) {
        const workspace::TreeStatus& status = app.workspace().statusOf(at.tree);
        json["status"] = {{"name", statusName(status.assessment.status)},
                          {"words", status.summary()},
                          {"tone", nameIn(toneNames, status.tone)}};
    }
    return json;
}

Json describeView(workspace::App& app) {
    const auto [across, down] = app.canvas().scrollRanges();
    Json json{{"statusLine", app.statusLine()},
              {"cursor", nameIn(cursorNames, app.canvas().cursor())},
              {"across", describe(across)},
              {"down", describe(down)}};
    if (const std::optional<workspace::Focus> focus = app.takeFocus()) {
        json["focus"] = {{"target", nameIn(targetNames, focus->target)},
                         {"panel", static_cast<int>(focus->panel)},
                         {"key", focus->key}};
    }
    return json;
}

} // namespace espalier::web
