#include "ui/workspace/grading/class_pages.hpp"

#include "espalier/text.hpp"
#include "ui/grading/marks/overview.hpp"
#include "ui/grading/sheet/columns.hpp"
#include "ui/grading/sheet/filling.hpp"
#include "ui/grading/students/names.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/dialogs/adding_plugins.hpp"
#include "ui/workspace/dialogs/file_questions.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

using ChosenFiles = std::vector<std::filesystem::path>;

Element chooserButton(Session& session, const ClassMarking& marking, const Guarded& guarded,
                      std::string label, const std::vector<std::string>& extensions,
                      const std::function<void(const ChosenFiles&)>& take) {
    const std::filesystem::path folder =
        marking.download() != nullptr     ? marking.download()->path().parent_path()
        : marking.assignment() != nullptr ? marking.assignmentPath().parent_path()
                                          : usualFolder(session.workspace);
    return button(std::move(label), [&session, guarded, extensions, folder, take] {
        session.frontend().chooseFilesToOpen(
            extensions, folder,
            [guarded, take](const ChosenFiles& paths) { guarded([&] { take(paths); }); });
    });
}

Element stepCard(const std::string& title, bool done, const std::string& words,
                 std::vector<Element> buttons) {
    return card(
        title, done ? Tone::Good : Tone::Muted,
        {heading(title), text(words, done ? Tone::Plain : Tone::Muted), row(std::move(buttons))});
}

Element downloadCard(Session& session, ClassMarking& marking, const Guarded& guarded) {
    const grading::Roster* roster = marking.roster();
    Element whole = stepCard(
        "2. The students' work", roster != nullptr,
        roster != nullptr ? roster->summary()
        : marking.download() != nullptr
            ? "Say below which platform named these files."
            : "The zip from Canvas, Moodle, Blackboard or Brightspace, just as you downloaded it. "
              "Or choose a file for each student.",
        {chooserButton(session, marking, guarded, "Choose the Download…",
                       {"zip", "tar", "gz", "tgz", "proof", "txt", "html"},
                       [&marking](const ChosenFiles& paths) { marking.chooseDownload(paths); })});
    if (marking.download() != nullptr) {
        std::vector<std::string> names{"Let the names decide"};
        for (const grading::Platform platform : grading::allPlatforms) {
            names.emplace_back(platform == grading::Platform::Plain
                                   ? "No platform: a file or a folder for each student"
                                   : grading::platformName(platform));
        }
        whole.add(choice("platform", "Platform", std::move(names),
                         marking.platform() ? static_cast<int>(*marking.platform()) + 1 : 0,
                         [&marking, guarded](std::size_t index) {
                             guarded([&] {
                                 marking.choosePlatform(
                                     index == 0
                                         ? std::nullopt
                                         : std::optional(grading::allPlatforms.at(index - 1)));
                             });
                         }));
    }
    for (const std::string& warning :
         roster != nullptr ? roster->warnings : std::vector<std::string>()) {
        whole.add(text(warning, Tone::Open));
    }
    return whole;
}

Element sheetCard(Session& session, ClassMarking& marking, const Guarded& guarded) {
    const auto describe = [](const grading::Spreadsheet* table) {
        return table == nullptr
                   ? ""
                   : fmt::format("{} has {}. ",
                                 std::filesystem::path(table->file()).filename().string(),
                                 counted(table->rows().size(), "row"));
    };
    const std::vector<std::string> extensions{"csv", "tsv", "txt", "xls"};
    const std::string chosen = describe(marking.sheet()) + describe(marking.groups());
    Element whole = stepCard(
        "3. The platform's sheet, if you want it filled in",
        marking.sheet() != nullptr && marking.column,
        chosen.empty() ? "The gradebook or grading worksheet, downloaded as CSV. It comes back "
                         "with the marks in it."
                       : chosen,
        {chooserButton(session, marking, guarded, "Choose the Sheet…", extensions,
                       [&marking](const ChosenFiles& paths) { marking.chooseSheet(paths.at(0)); }),
         chooserButton(
             session, marking, guarded, "Choose a List of Groups…", extensions,
             [&marking](const ChosenFiles& paths) { marking.chooseGroups(paths.at(0)); })});
    if (const grading::Spreadsheet* sheet = marking.sheet()) {
        std::vector<std::string> titles{"Choose the column for the marks"};
        const std::vector<std::size_t> columns = grading::markColumns(*sheet);
        int chosenIndex = 0;
        for (const std::size_t each : columns) {
            if (each == marking.column) {
                chosenIndex = static_cast<int>(titles.size());
            }
            titles.push_back(sheet->header()[each]);
        }
        whole.add(choice("column", "Column", std::move(titles), chosenIndex,
                         [&marking, columns](std::size_t index) {
                             marking.column =
                                 index == 0 ? std::nullopt : std::optional(columns.at(index - 1));
                         }));
    }
    return whole;
}

std::vector<std::string> allWarnings(ClassMarking& marking) {
    std::vector<std::string> warnings = grading::classWarnings(*marking.book());
    if (marking.sheet() != nullptr && marking.column) {
        try {
            const grading::FilledSheet filled =
                grading::fillSheet(*marking.book(), *marking.sheet(), *marking.column);
            warnings.insert(warnings.end(), filled.warnings.begin(), filled.warnings.end());
        } catch (const InputError& error) {
            warnings.push_back(asSentence(error.cause()));
        }
    }
    std::vector<std::string> unused;
    for (const grading::Adjustment& each : marking.unusedAdjustments()) {
        unused.push_back(each.student + ", " + (each.problem.empty() ? "total" : each.problem));
    }
    if (!unused.empty()) {
        warnings.push_back(
            fmt::format("These earlier adjustments fit no answer here, and are not used: {}.",
                        grading::someOf(unused)));
    }
    return warnings;
}

Element mistakesTable(const grading::Gradebook& book) {
    Element whole = table({"Commonest mistake", "Problem", "Solved"});
    for (std::size_t p = 0; p < book.assignment.problems.size(); ++p) {
        const std::vector<grading::Mistake> mistakes = grading::commonMistakes(book, p);
        const auto solved = std::count_if(book.students.begin(), book.students.end(),
                                          [p](const grading::GradedStudent& graded) {
                                              return graded.card.answers[p].mark.solved;
                                          });
        whole.options.insert(whole.options.end(),
                             {mistakes.empty()
                                  ? "None"
                                  : counted(mistakes[0].count, "student") + " " + mistakes[0].words,
                              book.assignment.problems[p].id,
                              fmt::format("{} of {}", solved, book.students.size())});
    }
    return whole;
}

} // namespace

void saveResult(Session& session, const ClassMarking& marking, const std::string& what,
                const std::string& ending, const std::string& bytes,
                const std::function<void()>& then) {
    const std::filesystem::path& assignment = marking.assignmentPath();
    saveBytes(session, "Save " + what,
              assignment.parent_path() / (assignment.stem() += "-" + ending), bytes, then,
              marking.inputTest());
}

Element filesPage(Session& session, ClassMarking& marking, const Guarded& guarded) {
    static constexpr std::array limits{30.0, 120.0, 600.0};
    const course::Assignment* assignment = marking.assignment();
    return column(
        {stepCard(
             "1. The assignment", assignment != nullptr,
             assignment == nullptr ? "Your own copy of the file that you handed out."
                                   : fmt::format("{} has {}, for a total of {}.",
                                                 marking.assignmentPath().filename().string(),
                                                 counted(assignment->problems.size(), "problem"),
                                                 grading::formatPoints(assignment->points())),
             {chooserButton(session, marking, guarded, "Choose the Assignment…", {"yaml", "yml"},
                            [&session, &marking, guarded](const ChosenFiles& paths) {
                                withPluginsOf(session, paths.at(0), [&marking, guarded, paths] {
                                    guarded([&] { marking.chooseAssignment(paths); });
                                });
                            })}),
         downloadCard(session, marking, guarded), sheetCard(session, marking, guarded),
         choice("limit", "Time limit",
                {"30 seconds for each student", "2 minutes for each student",
                 "10 minutes for each student"},
                static_cast<int>(std::find(limits.begin(), limits.end(), marking.seconds) -
                                 limits.begin()),
                [&marking](std::size_t index) { marking.seconds = limits.at(index); }),
         note("The grading is done on this machine, and no student's work leaves it.")});
}

Element overviewPage(Session& session, ClassMarking& marking, const Guarded& guarded) {
    constexpr std::size_t longestWarning = 2'000;
    const grading::Gradebook& book = *marking.book();
    Element page = column(
        {heading(book.assignment.rules.title.empty() ? "The class" : book.assignment.rules.title),
         text(marking.roster()->summary())});
    for (const std::string& warning : allWarnings(marking)) {
        page.add(card("Warning", Tone::Open, {text(shorten(warning, longestWarning))}));
    }
    page.add(heading("What the class got wrong"));
    page.add(mistakesTable(book));
    const std::vector<grading::Adjustment> adjustments = grading::adjustmentsOf(book);
    page.add(heading("Adjustments"));
    page.add(text(fmt::format(
        "{} They are kept on this machine, and come back when you grade the same work again.",
        adjustments.empty()
            ? "Choose a student to give marks and comments by hand."
            : "The marks include " + counted(adjustments.size(), "adjustment") + " of yours.")));
    Element actions = row({chooserButton(
        session, marking, guarded, "Open Adjustments…", {"csv"},
        [&marking](const ChosenFiles& paths) { marking.importAdjustments(paths.at(0)); })});
    if (!adjustments.empty() || !marking.unusedAdjustments().empty() || !book.outdated.empty()) {
        actions.add(button("Save Adjustments…", [&session, &marking, adjustments] {
            saveResult(session, marking, "Adjustments", "adjustments.csv",
                       grading::csvFile(grading::writeAdjustments(adjustments)), [] {});
        }));
        actions.add(button("Remove All…", [&session, &marking] {
            ask(session,
                {.title = "Remove all adjustments?",
                 .lines = {"Your own marks and comments for this assignment will be lost."},
                 .actions = {{"Remove Them", [&marking] { marking.forgetAdjustments(); }}}},
                true);
        }));
    }
    page.add(std::move(actions));
    return page;
}

} // namespace espalier::workspace
