#include "ui/workspace/dialogs/assignment_pages.hpp"

#include "espalier/domain.hpp"
#include "espalier/text.hpp"
#include "ui/course/decimals.hpp"
#include "ui/workspace/cards/cards.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <sstream>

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

/// A field for a number from 0 to `most`, which may be followed by `unit`.
Element numberField(AssignmentEditor& editor, const std::string& key, const std::string& label,
                    double& value, double most, const std::string& unit = {}) {
    const bool isMistyped = editor.mistyped && editor.mistyped->field == key;
    const auto change = [&editor, &value, key, label, most, unit](const std::string& typed) {
        const std::string_view digits = trim(typed);
        const std::optional<double> number = course::readDecimal(
            digits.substr(0, digits.size() - (digits.ends_with(unit) ? unit.size() : 0)));
        editor.mistyped.reset();
        if (number && *number >= 0 && *number <= most) {
            value = *number;
        } else {
            editor.mistyped = {
                key, typed,
                fmt::format("“{}” takes a number from 0 to {:.0f}, such as 2.5.", label, most)};
        }
    };
    return column(
        {field(key, label, isMistyped ? editor.mistyped->text : fmt::format("{}{}", value, unit),
               change),
         text(isMistyped ? editor.mistyped->cause : "", Tone::Bad)});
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

/// The one whose signs and domains are on offer where `own` is null. It may be null too.
const Calculus* orUsual(const Registry& registry, const Calculus* own) {
    const std::vector<const Calculus*> usual = prominentCalculi(registry);
    return own != nullptr || usual.empty() ? own : usual.front();
}

Element domainOptions(const Calculus* calculus, std::string& value, const std::string& whenUnset) {
    if (calculus == nullptr) {
        return row();
    }
    Element element =
        domainChoice(calculus->notation, value, [&value](Symbol id) { value = id.str(); });
    if (!element.options.empty() && !whenUnset.empty()) {
        element.options.front() = whenUnset;
    }
    return element;
}

Element goalControls(const Registry& registry, AssignmentEditor& editor, std::size_t index,
                     const std::string& label) {
    course::ProblemDraft& problem = editor.draft().problems.at(index);
    const auto [calculus, reading] = editor.readGoal(index);
    const Calculus* signs = orUsual(registry, calculus);
    Element goal = bound("goal", label, problem.goal);
    goal.math = true;
    const auto take = [&problem, &draft = editor.draft()](const OtherReading& other) {
        const std::string domain = domainOf(other.goal.judgement).str();
        problem.goal = other.text;
        problem.domain = domain == draft.domain ? "" : domain;
    };
    return column({std::move(goal), signs != nullptr ? symbolButtons(symbolKeys(*signs)) : row(),
                   readingCard(calculus != nullptr ? calculus->notation : Notation(), reading),
                   otherReadings(reading, take)});
}

/// A list has an item for each line of the text. A key with no text is left out.
void setKey(course::ProblemDraft& problem, const ExerciseKey& key, const std::string& typed) {
    if (key.name == "goal") {
        problem.goal = typed;
        return;
    }
    course::DraftValue value{key.name, Yaml::Type::Text, typed};
    if (key.type == ExerciseKey::Type::List) {
        value = {key.name, Yaml::Type::List};
        std::istringstream lines(typed);
        for (std::string line; std::getline(lines, line);) {
            if (!trim(line).empty()) {
                value.parts.push_back({{}, Yaml::Type::Text, line});
            }
        }
    }
    const auto old = std::ranges::find(problem.keys, key.name, &course::DraftValue::key);
    if (trim(typed).empty()) {
        problem.keys.erase(old, old == problem.keys.end() ? old : old + 1);
    } else if (old == problem.keys.end()) {
        problem.keys.push_back(std::move(value));
    } else {
        *old = std::move(value);
    }
}

/// None if the file gives the key more structure than its control could keep.
std::optional<std::string> textOfKey(const course::ProblemDraft& problem, const ExerciseKey& key) {
    const auto value = std::ranges::find(problem.keys, key.name, &course::DraftValue::key);
    if (value == problem.keys.end()) {
        return key.name == "goal" ? problem.goal : "";
    }
    if (value->parts.empty()) {
        return value->text;
    }
    std::vector<std::string> lines;
    for (const course::DraftValue& part : value->parts) {
        if (key.type != ExerciseKey::Type::List || !part.key.empty() || !part.parts.empty() ||
            part.text.find('\n') != std::string::npos) {
            return std::nullopt;
        }
        lines.push_back(part.text);
    }
    return join(lines, "\n");
}

Element keyControl(course::ProblemDraft& problem, const ExerciseKey& key) {
    using Type = ExerciseKey::Type;
    const std::string name = "key " + key.name;
    const auto set = [&problem, key](const std::string& typed) { setKey(problem, key, typed); };
    const std::optional<std::string> value = textOfKey(problem, key);
    if (!value) {
        return note("“" + key.label + "” is kept as it is, and can be changed in the file.");
    }
    if (key.type == Type::Tick) {
        const std::string word = lowered(*value);
        return checkBox(name, key.label, word == "true" || word == "yes" || word == "on",
                        [set](bool on) { set(on ? "true" : "false"); });
    }
    if (key.type == Type::Choice) {
        Options options{{"", "Not set"}};
        for (const std::string& option : key.options) {
            options.emplace_back(option, option);
        }
        return optionsFor(name, key.label, options, *value, set);
    }
    Element element = field(name, key.label, *value, set);
    element.math = key.type == Type::Formula;
    if (key.type == Type::Prose || key.type == Type::List) {
        element.kind = Element::Kind::TextArea;
        element.count = 3;
        element.tip = key.type == Type::List ? "One on each line" : "";
    }
    return element;
}

/// A key that the task does not have can only be removed.
Element strayKeys(course::ProblemDraft& problem, const ExerciseInfo& exercise) {
    Element buttons = row();
    for (const course::DraftValue& value : problem.keys) {
        if (std::ranges::count(exercise.keys, value.key, &ExerciseKey::name) == 0) {
            buttons.add(button("Remove the Key “" + shorten(value.key, 30) + "”",
                               [&problem, key = value.key] { setKey(problem, {key}, ""); }));
        }
    }
    return buttons;
}

Element taskOptions(const Registry& registry, AssignmentEditor& editor, std::size_t index) {
    Options tasks;
    for (const ExerciseInfo& exercise : exercisesOf(registry)) {
        tasks.emplace_back(exercise.task, exercise.label);
    }
    return optionsFor("task", "Task", tasks, editor.exerciseOf(index).task,
                      [&editor, index](const std::string& task) { editor.setTask(index, task); });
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

Element problemPage(Session& session, AssignmentEditor& editor, std::size_t index) {
    const Registry& registry = session.workspace.registry();
    course::ProblemDraft& problem = editor.draft().problems.at(index);
    const ExerciseInfo exercise = editor.exerciseOf(index);
    Element keys = column();
    const bool hasGoal = editor.hasGoalToProve(index);
    for (const ExerciseKey& key : exercise.keys) {
        const bool isGoal = key.type == ExerciseKey::Type::Goal;
        keys.add(isGoal ? goalControls(registry, editor, index, key.label)
                        : keyControl(problem, key));
    }
    Element page =
        column({taskOptions(registry, editor, index), std::move(keys), strayKeys(problem, exercise),
                bound("name", "Name", problem.id),
                numberField(editor, "points", "Points", problem.points, course::mostPoints),
                calculusOptions(registry, problem.calculus, "That of the assignment")});
    if (hasGoal) {
        page.add(domainOptions(orUsual(registry, editor.readGoal(index).first), problem.domain,
                               "That of the assignment"));
    }
    page.add(bound("text", "Text", problem.text, 2));
    if (hasGoal) {
        page.add(startControl(session, editor, index));
    }
    return page;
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
