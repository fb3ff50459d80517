#include "ui/workspace/dialogs/assignment_pages.hpp"

#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/dialogs/assignment_fields.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

Element gradingControls(AssignmentEditor& editor) {
    course::Draft& draft = editor.draft();
    Options results{{"", "Shows results at once"},
                    {"after_due_date", "Shows results after the due date"},
                    {"after_published", "Shows results when you publish them"},
                    {"hidden", "Never shows results"}};
    return column({checkBox("partial", "An unfinished proof earns partial credit", draft.partial,
                            [&draft](bool on) { draft.partial = on; }),
                   checkBox("model-answer", "Feedback includes model answers", draft.modelAnswer,
                            [&draft](bool on) { draft.modelAnswer = on; }),
                   numberField(editor, "late-penalty", "Late penalty", draft.latePenalty, 100, "%"),
                   optionsFor("visibility", "Gradescope", std::move(results),
                              draft.visibility == "visible" ? "" : draft.visibility,
                              [&draft](const std::string& word) { draft.visibility = word; })});
}

} // namespace

Element assignmentPage(Session& session, AssignmentEditor& editor) {
    course::Draft& draft = editor.draft();
    Options bases{{"", "No other rule set"}};
    for (const course::ShippedRuleSet& shipped : course::shippedRuleSets()) {
        bases.emplace_back(shipped.name, shipped.title);
    }
    constexpr std::array modes{std::optional<course::Mode>(), std::optional(course::Mode::Learning),
                               std::optional(course::Mode::Automation)};
    return column(
        {bound("title", "Title", draft.title), bound("text", "Instructions", draft.text, 4),
         optionsFor("extends", "Starts from", bases, draft.extends,
                    [&draft](const std::string& name) { draft.extends = name; }),
         choice("mode", "Mode", {"The student chooses", "Learning", "Automation"},
                static_cast<int>(std::find(modes.begin(), modes.end(), draft.mode) - modes.begin()),
                [&draft, modes](std::size_t index) { draft.mode = modes.at(index); }),
         calculusOptions(session.workspace.registry(), draft.calculus, "By the form of each goal"),
         notationChoice(session.workspace.registry(), draft.notation,
                        [&draft](Symbol id) { draft.notation = id.str(); }),
         domainOptions(orUsual(session.workspace.registry(), nullptr), draft.domain, {}),
         gradingControls(editor)});
}

Element rulesPage(Session& session, AssignmentEditor& editor, AssignmentEditor::Scope scope,
                  bool relabelling) {
    const course::Ticks ticks = editor.ticks();
    const Policy policy = ticks.policy(scope);
    const auto& ownLabels =
        (scope ? editor.draft().problems.at(*scope).restrictions : editor.draft().restrictions)
            .labels;
    Element page = relabelling ? column() : row();
    bool hasRules = false;
    for (const course::Switch& box : ticks.boxes(scope)) {
        const std::string id = box.id.str();
        const std::string label =
            box.rule != nullptr
                ? policy.label(*box.rule)
                : std::ranges::find(session.workspace.registry().tactics(), box.id, &TacticInfo::id)
                      ->label;
        hasRules = hasRules || box.rule != nullptr;
        if (!relabelling) {
            Element& tick =
                page.add(checkBox(id, label, policy.allows(box.id), [&editor, scope, box](bool on) {
                    editor.ticks().set(scope, box, on);
                }));
            tick.tip = id;
            tick.math = box.rule != nullptr;
        } else if (box.rule != nullptr) {
            const auto own = std::ranges::find_if(
                ownLabels, [&id](const auto& entry) { return entry.first == id; });
            Element& entry =
                page.add(field("label " + id, id, own == ownLabels.end() ? "" : own->second,
                               [&editor, scope, id](const std::string& typed) {
                                   editor.relabel(scope, id, typed);
                               }));
            entry.tip = label;
            entry.math = true;
        }
    }
    return column({std::move(page),
                   note(hasRules ? "" : "Rules appear here once there is a goal to prove.")});
}

} // namespace espalier::workspace
