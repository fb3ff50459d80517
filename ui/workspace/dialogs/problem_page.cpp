// The form for one problem in the assignment editor.
#include "espalier/domain.hpp"
#include "espalier/forms.hpp"
#include "espalier/text.hpp"
#include "ui/course/solutions.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/cards/question_card.hpp"
#include "ui/workspace/dialogs/assignment_fields.hpp"
#include "ui/workspace/dialogs/assignment_pages.hpp"

#include <algorithm>
#include <sstream>
#include <utility>

namespace espalier::workspace {
namespace {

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

bool isList(const ExerciseKey& key) {
    return key.type == ExerciseKey::Type::List || key.type == ExerciseKey::Type::Formulas;
}

bool takesFormulas(const ExerciseKey& key) {
    return key.type == ExerciseKey::Type::Formula || key.type == ExerciseKey::Type::Formulas;
}

/// A list has an item for each line of the text. A key with no text is left out.
void setKey(course::ProblemDraft& problem, const ExerciseKey& key, const std::string& typed) {
    if (key.name == "goal") {
        problem.goal = typed;
        return;
    }
    course::DraftValue value{key.name, Yaml::Type::Text, typed};
    if (isList(key)) {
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
        if (!isList(key) || !part.key.empty() || !part.parts.empty() ||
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
    element.math = takesFormulas(key);
    element.tip = key.tip.empty() && isList(key) ? "One on each line" : key.tip;
    if (key.type == Type::Prose || isList(key)) {
        element.kind = Element::Kind::TextArea;
        element.count = std::clamp(locate(*value, value->size()).line + 1, 2, 6);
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

Element textControl(course::ProblemDraft& problem, int lines) {
    return column({bound("text", "Text", problem.text, lines),
                   note("It may have formulas such as $p -> q$, a list with a dash on each line, "
                        "and a key with lines such as F(x): x is a frog.")});
}

} // namespace

Element problemPreview(Session& session, AssignmentEditor& editor, std::size_t index) {
    course::Draft alone = editor.draft();
    alone.problems = {alone.problems.at(index)};
    Element page = column({heading("As students see it")});
    try {
        const course::Assignment assignment = course::readAssignment(
            session.workspace.registry(), course::writeDraft(alone), editor.path());
        const course::Problem& problem = assignment.problems.front();
        if (problem.inText() != nullptr) {
            page.add(questionCard(session.fonts, problem));
            page.add(formSummary(problem.inText()->form({})));
        }
    } catch (const InputError& error) {
        page.add(note(asSentence(error.cause())));
    }
    return page;
}

Element problemPage(Session& session, AssignmentEditor& editor, std::size_t index,
                    const std::function<void()>& solve) {
    const Registry& registry = session.workspace.registry();
    course::ProblemDraft& problem = editor.draft().problems.at(index);
    const ExerciseInfo exercise = editor.exerciseOf(index);
    Element keys = column();
    const bool hasGoal = editor.hasGoalToProve(index);
    for (const ExerciseKey& key : exercise.keys) {
        const bool isGoal = key.type == ExerciseKey::Type::Goal;
        const bool isSolution = hasGoal && key.name == course::solutionKey;
        Element& control = keys.add(isGoal ? goalControls(registry, editor, index, key.label)
                                           : keyControl(problem, key));
        if (control.kind == Element::Kind::TextArea) {
            // The window can show no prompt inside a field of several lines.
            keys.add(note(std::exchange(control.tip, {})));
        }
        if (isSolution) {
            keys.add(row({button("Save and Solve It as a Student", solve)}));
        }
    }
    const bool hasFormulas = std::ranges::any_of(exercise.keys, takesFormulas);
    const Calculus* calculus = orUsual(registry, editor.readGoal(index).first);
    const auto first = std::ranges::find(keys.children, true, &Element::math);
    if (first != keys.children.end() && calculus != nullptr) {
        const Symbol sort = calculus->notation.tables().sorts.front().id;
        keys.children.insert(first + (first->kind == Element::Kind::TextArea ? 2 : 1),
                             symbolButtons(symbolKeys(*calculus, sort)));
    }
    Element page = column({taskOptions(registry, editor, index)});
    if (!hasGoal) {
        page.add(textControl(problem, 5));
    }
    page.add(std::move(keys));
    page.add(strayKeys(problem, exercise));
    page.add(bound("name", "Name", problem.id));
    page.add(numberField(editor, "points", "Points", problem.points, course::mostPoints));
    if (hasGoal || hasFormulas) {
        page.add(calculusOptions(registry, problem.calculus, "That of the assignment"));
        page.add(domainOptions(calculus, problem.domain, "That of the assignment"));
    }
    if (hasGoal) {
        page.add(textControl(problem, 2));
        page.add(startControl(session, editor, index));
    }
    return page;
}

} // namespace espalier::workspace
