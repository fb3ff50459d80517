#include "ui/workspace/dialogs/assignment_pages.hpp"

#include "espalier/text.hpp"
#include "ui/workspace/cards/cards.hpp"

#include <fmt/core.h>

namespace espalier::workspace {
namespace {

/// Each value with its label.
using Options = std::vector<std::pair<std::string, std::string>>;

Element bound(const std::string& key, std::string label, std::string& value, int lines = 1) {
    Element element =
        field(key, std::move(label), value, [&value](const std::string& typed) { value = typed; });
    element.kind = lines > 1 ? Element::Kind::TextArea : Element::Kind::Field;
    element.count = lines;
    return element;
}

/// A value from the file that is not among the options is kept.
Element optionsFor(const std::string& key, std::string label, Options options,
                   const std::string& value, Element::Handler set) {
    const auto chosen =
        std::find_if(options.begin(), options.end(),
                     [&value](const auto& option) { return option.first == value; }) -
        options.begin();
    if (chosen == std::ssize(options)) {
        options.emplace_back(value, value);
    }
    std::vector<std::string> labels(options.size());
    std::transform(options.begin(), options.end(), labels.begin(),
                   [](const auto& option) { return option.second; });
    return choice(
        key, std::move(label), std::move(labels), static_cast<int>(chosen),
        [options, set = std::move(set)](std::size_t index) { set(options[index].first); });
}

Element calculusOptions(const Registry& registry, std::string& value,
                        const std::string& whenUnset) {
    Options options{{"", whenUnset}};
    for (const Calculus* calculus : registry.calculi()) {
        options.emplace_back(calculus->id.str(), calculus->name);
    }
    return optionsFor("calculus", "Calculus", options, value,
                      [&value](const std::string& id) { value = id; });
}

Element startControl(Session& session, AssignmentEditor& editor, std::size_t index) {
    std::string& start = editor.draft().problems[index].start;
    if (!start.empty()) {
        return row({note("Students start from steps that you have given."),
                    button("Remove Those Steps", [&start] { start.clear(); })});
    }
    return row({button("Give Students the First Steps…", [&session, &editor, &start, index] {
        const auto [calculus, reading] = editor.readGoal(index);
        for (const TreeId tree : session.workspace.proofs.trees()) {
            const Proof& proof = session.workspace.proof(tree);
            if (start.empty() && calculus != nullptr && proof.calculus().id == calculus->id &&
                proof.goal().identical(reading.value)) {
                start = course::stepsOf(proof);
            }
        }
        if (start.empty()) {
            ask(session,
                {.title = "First make those steps in the main window",
                 .lines = {
                     "Save and close this editor, add the same goal there, and apply the steps "
                     "that students should start from. This button then copies them."}});
        }
    })});
}

Element gradingControls(course::Draft& draft) {
    Options results{{"", "Shows results at once"},
                    {"after_due_date", "Shows results after the due date"},
                    {"after_published", "Shows results when you publish them"},
                    {"hidden", "Never shows results"}};
    return column(
        {checkBox("partial", "An unfinished proof earns partial credit", draft.partial,
                  [&draft](bool on) { draft.partial = on; }),
         checkBox("model-answer", "Feedback includes model answers", draft.modelAnswer,
                  [&draft](bool on) { draft.modelAnswer = on; }),
         field("late-penalty", "Late penalty", fmt::format("{}%", draft.latePenalty),
               [&draft](const std::string& typed) {
                   draft.latePenalty = std::clamp(
                       toNumber(typed.substr(0, typed.find('%'))).value_or(draft.latePenalty), 0.0,
                       100.0);
               }),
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
         gradingControls(draft)});
}

Element problemPage(Session& session, AssignmentEditor& editor, std::size_t index) {
    constexpr double mostPoints = 1'000'000;
    const Registry& registry = session.workspace.registry();
    course::ProblemDraft& problem = editor.draft().problems.at(index);
    const auto [calculus, reading] = editor.readGoal(index);
    const std::vector<const Calculus*> usual = prominentCalculi(registry);
    const Calculus* signs = calculus != nullptr ? calculus
                            : usual.empty()     ? nullptr
                                                : usual.front();

    Element goal = bound("goal", "Goal", problem.goal);
    goal.math = true;
    Element points = field("points", "Points", fmt::format("{}", problem.points),
                           [&problem](const std::string& typed) {
                               problem.points = std::clamp(toNumber(typed).value_or(problem.points),
                                                           0.0, +mostPoints);
                           });

    return column(
        {std::move(goal), signs != nullptr ? symbolButtons(symbolKeys(*signs)) : row(),
         readingCard(calculus != nullptr ? calculus->notation : Notation(), reading),
         otherReadings(reading,
                       [&problem](const OtherReading& other) { problem.goal = other.text; }),
         bound("name", "Name", problem.id), std::move(points),
         choice("task", "Task", {"Prove", "Prove, or give a countermodel"},
                problem.task == course::ProblemTask::Prove ? 0 : 1,
                [&problem](std::size_t task) {
                    problem.task =
                        task == 0 ? course::ProblemTask::Prove : course::ProblemTask::Decide;
                }),
         calculusOptions(registry, problem.calculus, "That of the assignment"),
         bound("text", "Text", problem.text, 2), startControl(session, editor, index)});
}

Element rulesPage(Session& session, AssignmentEditor& editor, AssignmentEditor::Scope scope,
                  bool relabelling) {
    const std::vector<const Rule*>& rules = session.workspace.registry().rules();
    Element page = relabelling ? column() : row();
    for (const AssignmentEditor::Switch& each : editor.switches(scope)) {
        const Symbol id = each.id;
        const bool isRule = std::any_of(rules.begin(), rules.end(),
                                        [id](const Rule* rule) { return rule->id == id; });
        if (!relabelling) {
            Element& box =
                page.add(checkBox(id.str(), each.label, each.on, [&editor, scope, id](bool on) {
                    editor.setSwitch(scope, id, on);
                }));
            box.tip = id.str();
            box.math = isRule;
        } else if (isRule) {
            Element& entry = page.add(field("label " + id.str(), id.str(), each.ownLabel,
                                            [&editor, scope, id](const std::string& label) {
                                                editor.relabel(scope, id, label);
                                            }));
            entry.tip = each.label;
            entry.math = true;
        }
    }
    return page;
}

} // namespace espalier::workspace
