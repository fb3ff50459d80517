#include "ui/course/problem_sheet.hpp"

#include "espalier/text.hpp"
#include "espalier/view.hpp"
#include "ui/course/sheet_blocks.hpp"
#include "ui/course/shown_view.hpp"
#include "ui/course/vetting.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <sstream>

namespace espalier::course {
namespace {

void addTyped(SheetSetter& setter, const AnswerForm::Field& field) {
    using Type = AnswerForm::Field::Type;
    std::istringstream lines(field.value);
    for (std::string line; std::getline(lines, line);) {
        setter.addSpans({{line, field.type == Type::Formula}}, Ink::Accent);
    }
    if (field.value.empty()) {
        setter.addRuledLines(field.type == Type::Prose ? 4 : 1);
    }
}

void addForm(SheetSetter& setter, const AnswerForm& form) {
    using Type = AnswerForm::Field::Type;
    const bool hasGrid = std::ranges::count(form.fields, Type::Grid, &AnswerForm::Field::type) > 0;
    for (const AnswerForm::Field& field : form.fields) {
        if (field.type == Type::Grid) {
            setter.addGrid(field);
        } else if (field.type == Type::Choice) {
            for (const std::string& option : field.options) {
                setter.addTick(field.label + " " + option, option == field.value);
            }
        } else if (field.type != Type::Tick) {
            addTyped(setter, field);
        } else if (!hasGrid) {
            // Beside a grid, a tick only changes what the screen shows.
            setter.addTick(field.label, field.value == "true");
        }
    }
}

void addProof(SheetSetter& setter, const Registry& registry, const Assignment& assignment,
              const Problem& problem, const Entry& entry, Deadline::Seconds time) {
    Verdicts verdicts;
    askOracles(entry.proof, problem.policy, verdicts, time, Deadline(std::chrono::hours(24)));
    setter.addFigure(figureOf(registry, entry, problem.policy, verdicts,
                              viewToShow(registry, entry.proof, assignment.rules.view)));
}

void addProblem(SheetSetter& setter, const Registry& registry, const Assignment& assignment,
                const Problem& problem, const std::optional<Finding>& solved,
                Deadline::Seconds time) {
    setter.addHeading("Problem " + problem.id, 12,
                      fmt::format("{} point{}", problem.points, problem.points == 1 ? "" : "s"));
    setter.addProse(problem.text);
    const bool hasAnswer = solved && solved->solvable &&
                           (!solved->answer.answers.empty() || !solved->answer.proofs.empty());
    if (const TextQuestion* question = problem.inText()) {
        setter.addProse(question->prompt());
        if (const Sketch* sketch = question->sketch()) {
            setter.addFigure({.sketch = *sketch});
        }
        addForm(setter, question->form(hasAnswer ? solved->answer.answers.front().text : ""));
    } else {
        const std::string instruction = problem.byProof()->instruction();
        setter.addProse(instruction.empty() ? "Prove:" : instruction);
        setter.addSpans({{problem.statement(), true}}, Ink::Text);
        if (hasAnswer || !problem.start->isHole(Proof::root)) {
            addProof(setter, registry, assignment, problem,
                     hasAnswer ? solved->answer.proofs.front() : Entry{*problem.start}, time);
        }
    }
    if (solved && !hasAnswer) {
        setter.addProse("Espalier has no solution to this problem.", Ink::Muted);
    }
}

} // namespace

std::string writeProblemSheet(const Registry& registry, const Assignment& assignment,
                              const SheetOptions& options, const Deadline& stop) {
    const std::string title = assignment.rules.title.empty() ? "Problems" : assignment.rules.title;
    return writePages(registry, "pdf", title, [&](Fonts& fonts) {
        SheetSetter setter(fonts, options.paper);
        setter.addHeading(title, 17, options.solutions ? "With solutions" : "");
        if (!assignment.seed.empty()) {
            setter.addProse("Variant " + assignment.seed, Ink::Muted);
        } else if (assignment.variants) {
            setter.addProse(
                "Each student gets a variant of these problems, and must answer that one.",
                Ink::Muted);
        }
        setter.addProse(assignment.rules.text);
        for (const Problem& problem : assignment.problems) {
            addProblem(setter, registry, assignment, problem,
                       options.solutions
                           ? std::optional(vetProblem(registry, problem, options.time, stop))
                           : std::nullopt,
                       options.time);
        }
        return setter.pages();
    });
}

} // namespace espalier::course
