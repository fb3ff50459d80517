#include "ui/web/native/page/description.hpp"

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

Json describe(const Element& element) {
    Json json = Json::object();
    json["kind"] = nameIn(kindNames, element.kind);
    json["key"] = element.key;
    json["label"] = element.label;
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
        children.push_back(describe(child));
    }
    return json;
}

Json describe(const workspace::Panel& panel) {
    return {{"serial", panel.serial},       {"title", panel.title},
            {"width", panel.width},         {"height", panel.height},
            {"body", describe(panel.body)}, {"footer", describe(panel.footer)}};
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
            {"icon", command.icon}};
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
              {"announcement", app.announcement()},
              {"commands", describeEach(app.commands())},
              {"outline", describeEach(app.outline())},
              {"choosing", app.choosing()},
              {"prompting", app.session().flow.prompt() != nullptr}};
    for (const workspace::PanelId id : workspace::allPanels) {
        json["panels"].push_back(describe(app.panel(id)));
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
