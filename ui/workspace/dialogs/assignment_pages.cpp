#include "ui/workspace/dialogs/assignment_pages.hpp"

#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/dialogs/assignment_fields.hpp"
#include "ui/workspace/dialogs/file_questions.hpp"
#include "ui/workspace/dialogs/lemma_dialog.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

Element gradingControls(AssignmentEditor& editor) {
    course::Draft& draft = editor.draft();
    Options results{{"", "Shows results unless they give answers away"},
                    {"visible", "Shows results at once"},
                    {"after_due_date", "Shows results after the due date"},
                    {"after_published", "Shows results when you publish them"},
                    {"hidden", "Never shows results"}};
    return column({checkBox("partial", "An unfinished proof earns partial credit", draft.partial,
                            [&draft](bool on) { draft.partial = on; }),
                   checkBox("model-answer", "Feedback includes model answers", draft.modelAnswer,
                            [&draft](bool on) { draft.modelAnswer = on; }),
                   checkBox("variants", "Each student gets their own variant of the problems",
                            draft.variants, [&draft](bool on) { draft.variants = on; }),
                   numberField(editor, "late-penalty", "Late penalty", draft.latePenalty, 100, "%"),
                   optionsFor("visibility", "Gradescope", std::move(results), draft.visibility,
                              [&draft](const std::string& word) { draft.visibility = word; })});
}

void startFrom(Session& session, AssignmentEditor& editor, const std::filesystem::path& path) {
    try {
        editor.startFrom(path);
    } catch (const InputError& error) {
        ask(session, {.title = "The assignment cannot start from " + path.filename().string(),
                      .lines = {error.what()}});
    }
}

/// The values of the instructor's own files are their paths, which no shipped name can be.
Element baseOptions(Session& session, AssignmentEditor& editor,
                    std::vector<OwnAssignment> earlier) {
    constexpr const char* another = "/";
    const std::filesystem::path now = editor.earlierFile();
    if (!now.empty() && std::ranges::count(earlier, now, &OwnAssignment::path) == 0) {
        earlier.push_back(
            ownAssignmentAt(now).value_or(OwnAssignment{now, editor.draft().extends}));
    }
    Options bases{{"", "No other rule set"}};
    for (const OwnAssignment& own : earlier) {
        if (std::error_code unsaved;
            !std::filesystem::equivalent(own.path, editor.path(), unsaved)) {
            bases.emplace_back(own.path.string(), own.label);
        }
    }
    bases.emplace_back(another, "Another file of yours…");
    for (const course::ShippedRuleSet& shipped : course::shippedRuleSets()) {
        bases.emplace_back(shipped.name, "Shipped: " + shipped.title);
    }
    const auto choose = [&session, &editor](const std::string& value) {
        if (value == another) {
            askForCourseFile(session, [&session, &editor, open = session.dialogs](
                                          const auto& path) { startFrom(session, editor, path); });
        } else if (std::filesystem::path(value).is_absolute()) {
            startFrom(session, editor, value);
        } else {
            editor.draft().extends = value;
        }
    };
    return optionsFor("extends", "Starts from", std::move(bases),
                      now.empty() ? editor.draft().extends : now.string(), choose);
}

/// Only views that some calculus of the assignment has.
Element viewOptions(const Registry& registry, AssignmentEditor& editor) {
    course::Draft& draft = editor.draft();
    const std::vector<const Calculus*> inUse = editor.ticks().calculi({});
    Options views{{"", draft.extends.empty() ? "The usual one" : "As in what it starts from"}};
    for (const ViewInfo& view : allViews(registry)) {
        if (inUse.empty() || std::ranges::any_of(inUse, [&view](const Calculus* calculus) {
                return view.isFor(*calculus);
            })) {
            views.emplace_back(view.name.str(), view.label);
        }
    }
    return optionsFor("view", "View", std::move(views), draft.view,
                      [&draft](const std::string& name) { draft.view = name; });
}

} // namespace

Element assignmentPage(Session& session, AssignmentEditor& editor,
                       const std::vector<OwnAssignment>& earlier) {
    course::Draft& draft = editor.draft();
    constexpr std::array modes{std::optional<course::Mode>(), std::optional(course::Mode::Learning),
                               std::optional(course::Mode::Automation)};
    return column(
        {bound("title", "Title", draft.title), bound("text", "Instructions", draft.text, 4),
         baseOptions(session, editor, earlier),
         choice("mode", "Mode", {"The student chooses", "Learning", "Automation"},
                static_cast<int>(std::find(modes.begin(), modes.end(), draft.mode) - modes.begin()),
                [&draft, modes](std::size_t index) { draft.mode = modes.at(index); }),
         calculusOptions(session.workspace.registry(), draft.calculus, "By the form of each goal"),
         notationChoice(session.workspace.registry(), editor.notation(),
                        [&draft](Symbol id) {
                            draft.notation =
                                id.empty() && !draft.extends.empty() ? "standard" : id.str();
                        }),
         viewOptions(session.workspace.registry(), editor),
         domainOptions(orUsual(session.workspace.registry(), nullptr), draft.domain, {}),
         lemmaControls(session, editor), gradingControls(editor)});
}

} // namespace espalier::workspace
