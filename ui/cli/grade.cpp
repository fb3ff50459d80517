#include "espalier/text.hpp"
#include "ui/cli/command.hpp"
#include "ui/grading/html/report.hpp"
#include "ui/grading/marking/jobs.hpp"
#include "ui/grading/marks/adjustments.hpp"
#include "ui/grading/marks/overview.hpp"
#include "ui/grading/output/feedback.hpp"
#include "ui/grading/output/gradescope.hpp"
#include "ui/grading/output/tables.hpp"
#include "ui/grading/sheet/columns.hpp"
#include "ui/grading/sheet/filling.hpp"
#include "ui/jobs/native/local_runner.hpp"
#include "ui/jobs/system/system.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <ostream>

namespace espalier::cli::grade {
namespace {

using namespace grading;
namespace fs = std::filesystem;

/// Larger limits are no limits, and would overflow a clock or a size.
constexpr double largestLimit = 1e6;
constexpr double mostWorkers = 256;

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

std::string formatOf(const Invocation& call) {
    const std::string ending = lowered(fs::path(call.value("--output")).extension().string());
    std::string format = call.value("--to", ending == ".json"                    ? "json"
                                            : isOneOf(ending, {".html", ".htm"}) ? "html"
                                            : call.has("--sheet")                ? "sheet"
                                                                                 : "csv");
    if (!isOneOf(format, {"csv", "json", "html", "sheet", "gradescope"})) {
        throw InputError("--to takes csv, json, html, sheet or gradescope, not “" + format + "”");
    }
    if (!call.has("--sheet") && (format == "sheet" || call.has("--column"))) {
        throw InputError("name the sheet that you downloaded from the platform, with --sheet FILE");
    }
    // Blackboard's own sheet is a text that ends in .xls.
    if (isOneOf(ending, {".xlsx", ".ods", ".numbers", ".pdf", ".docx", ".zip"}) ||
        (format != "sheet" && !call.has("--to") && isOneOf(ending, {".xls", ".tsv"}))) {
        throw InputError(
            fmt::format("Espalier writes no {} file of marks; let the name end in .csv, "
                        "which every spreadsheet opens, or in .html or .json",
                        ending),
            {call.value("--output")});
    }
    return format;
}

std::optional<Platform> platformOf(const Invocation& call) {
    for (const Platform platform : allPlatforms) {
        if (lowered(platformName(platform)) == lowered(call.value("--from"))) {
            return platform;
        }
    }
    if (call.has("--from")) {
        throw InputError("--from takes canvas, moodle, blackboard, brightspace or plain, not “" +
                         call.value("--from") + "”");
    }
    return std::nullopt;
}

Roster rosterOf(const Invocation& call, const Download& download) {
    try {
        return readRoster(download, platformOf(call));
    } catch (const DoubtfulLayout& doubt) {
        throw InputError(doubt.cause() + "; say which with --from canvas or --from plain",
                         doubt.location());
    }
}

bool isFilledSheet(const Invocation& call, const std::string& bytes) {
    try {
        const Spreadsheet sheet = Spreadsheet::open(call.value("--sheet"));
        const Spreadsheet other(bytes, "");
        return sheet.header()[0] == other.header()[0] && sheet.rows().size() == other.rows().size();
    } catch (const InputError&) {
        return false;
    }
}

fs::path fullPath(const std::string& name) {
    std::error_code missing;
    return fs::weakly_canonical(fs::absolute(name, missing), missing);
}

/// Results from an earlier run may stand among the submissions, and be replaced.
void requireRoomFor(const Invocation& call, const std::string& option) {
    if (!call.has(option)) {
        return;
    }
    call.requireOutputIsNoInput(option, {"DOWNLOAD", "--adjust", "--groups", "--sheet"});
    const std::string name = call.value(option);
    const fs::path output = fullPath(name);
    if (option == "--feedback" && call.has("--output") &&
        output == fullPath(call.value("--output"))) {
        throw InputError("the marks and the feedback need a file each; choose another name",
                         {name});
    }
    std::error_code missing;
    const fs::path folder = fullPath(call.value("DOWNLOAD"));
    if (!fs::is_regular_file(output, missing) ||
        std::mismatch(folder.begin(), folder.end(), output.begin(), output.end()).first !=
            folder.end()) {
        return;
    }
    if (const std::string bytes = platform::readBytes(output);
        !bytes.empty() && !isEarlierResult(bytes) && !isFilledSheet(call, bytes)) {
        throw InputError(fmt::format("that file is among the submissions, so {} will not write "
                                     "over it; choose another name",
                                     option),
                         {name});
    }
}

/// Gradescope puts the dates beside the folder of the submission.
void readGradescopesDates(const Invocation& call, Gradebook& book) {
    const fs::path file = (fullPath(call.value("DOWNLOAD")) / "").parent_path().parent_path() /
                          "submission_metadata.json";
    std::error_code missing;
    if ((book.assignment.latePenalty == 0 && !book.assignment.variants) ||
        !fs::exists(file, missing)) {
        return;
    }
    try {
        learnFromGradescope(book, readTextFile(file));
    } catch (const InputError& error) {
        throw InputError(error.cause(), {file.string()});
    }
}

std::size_t columnOf(const Invocation& call, const Spreadsheet& sheet, const std::string& title) {
    const bool named = call.has("--column");
    const std::optional<std::size_t> column =
        named ? columnTitled(sheet, call.value("--column")) : markColumn(sheet, title);
    if (!column) {
        std::vector<std::string> titles;
        for (const std::size_t each : markColumns(sheet)) {
            titles.push_back("“" + sheet.header()[each] + "”");
        }
        if (titles.empty()) {
            sheet.fail("this sheet has no column for marks", sheet.header().line);
        }
        sheet.fail(
            fmt::format(
                "no single column of marks is titled “{}”; name one of these with --column: {}",
                call.value("--column", title), join(titles, ", ")),
            sheet.header().line);
    }
    return *column;
}

/// One line that is rewritten on a terminal; in a log, a line every few seconds.
class ProgressLine {
public:
    ProgressLine(std::ostream& err, std::size_t total) : err_(err), total_(total) {}

    void operator()(std::size_t done) {
        if (onTerminal_ && done == total_) {
            err_ << "\r\033[K";
        } else if (next_.passed() && done < total_) {
            err_ << fmt::format("{}Graded {} of {}{}", onTerminal_ ? "\r" : "", done, total_,
                                onTerminal_ ? "" : "\n")
                 << std::flush;
            next_ = Deadline(interval_);
        }
    }

private:
    std::ostream& err_;
    std::size_t total_;
    bool onTerminal_ = platform::errorsGoToTerminal();
    Deadline::Seconds interval_{onTerminal_ ? 0.1 : 2};
    Deadline next_{interval_};
};

void summarise(const Gradebook& book, std::ostream& err) {
    for (std::size_t p = 0; p < book.assignment.problems.size(); ++p) {
        if (const std::vector<Mistake> mistakes = commonMistakes(book, p);
            !mistakes.empty() && mistakes[0].count > 1) {
            err << fmt::format("In problem {}, {} students {}.\n", book.assignment.problems[p].id,
                               mistakes[0].count, mistakes[0].words);
        }
    }
    for (const GradedStudent& graded : book.students) {
        if (const std::vector<std::string> doubts = book.doubtsOf(graded); !doubts.empty()) {
            err << fmt::format("Review {}: {}{}\n", graded.student.name, doubts.front(),
                               doubts.size() > 1 ? fmt::format(" (and {} more)", doubts.size() - 1)
                                                 : "");
        }
    }
    for (const std::string& warning : classWarnings(book)) {
        err << "warning: " << warning << '\n';
    }
    err << fmt::format("Graded {}; {} to review.\n", counted(book.students.size(), "submission"),
                       countToReview(book));
}

Setup setupOf(const Invocation& call, const std::string& format) {
    Setup setup{.assignmentText = readTextFile(call.value("ASSIGNMENT")),
                .assignmentPath = call.value("ASSIGNMENT"),
                .drawPictures = format == "html" || call.has("--feedback"),
                .keepProofs = call.has("--feedback")};
    setup.seconds = std::min(call.positive("--timeout", setup.seconds), largestLimit);
    return setup;
}

jobs::ProcessLimits limitsOf(const Invocation& call) {
    jobs::ProcessLimits limits;
    limits.megabytes = std::min(call.positive("--memory", limits.megabytes), largestLimit);
    if (call.has("--jobs")) {
        limits.count =
            static_cast<std::size_t>(std::ceil(std::min(call.positive("--jobs", 1), mostWorkers)));
    }
    return limits;
}

/// Reads all the tables before the marking starts, so that a fault in one costs no time. Returns
/// what fills the sheet.
std::function<std::string()> readTables(const Invocation& call, Gradebook& book, bool fillsSheet) {
    if (call.has("--adjust")) {
        const std::vector<InputError> faults =
            applyAdjustments(book, readAdjustments(Spreadsheet::open(call.value("--adjust"))));
        if (!faults.empty()) {
            throw InputError(faults[0].cause(), faults[0].location());
        }
    }
    if (call.has("--groups")) {
        learnGroups(book, Spreadsheet::open(call.value("--groups")));
    }
    if (!call.has("--sheet")) {
        return {};
    }
    Spreadsheet sheet = Spreadsheet::open(call.value("--sheet"));
    learnFromSheet(book, sheet);
    if (!fillsSheet) {
        return {};
    }
    const std::size_t column = columnOf(call, sheet, book.assignment.rules.title);
    return [&call, &book, sheet = std::move(sheet), column] {
        FilledSheet filled = fillSheet(book, sheet, column);
        call.err() << filled.summary << '\n';
        book.warnings.insert(book.warnings.end(), filled.warnings.begin(), filled.warnings.end());
        return std::move(filled.bytes);
    };
}

ExitStatus runGrade(Invocation& call) {
    const std::string format = formatOf(call);
    const Setup setup = setupOf(call, format);
    jobs::LocalRunner runner(serveMarking, limitsOf(call));
    const course::Assignment assignment =
        course::readAssignment(call.registry(), setup.assignmentText, setup.assignmentPath);
    requireRoomFor(call, "--output");
    requireRoomFor(call, "--feedback");

    const Download download(call.value("DOWNLOAD"),
                            {call.value("ASSIGNMENT"), call.value("--output"),
                             call.value("--feedback"), call.value("--sheet"),
                             call.value("--groups"), call.value("--adjust")});
    const Roster roster = format == "gradescope" ? soleStudent(download) : rosterOf(call, download);
    if (format != "gradescope") {
        call.err() << roster.summary() << '\n';
    }
    Gradebook book = emptyGradebook(assignment, roster);
    if (format == "gradescope") {
        readGradescopesDates(call, book);
    }
    const std::function<std::string()> filledSheet = readTables(call, book, format == "sheet");

    ProgressLine progress(call.err(), countJobs(book, call.has("--feedback")));
    std::size_t done = 0;
    // The registry outlives the runner, so nothing need own it.
    const Marking marking(runner, {&call.registry(), [](const Registry*) {}}, setup,
                          assignment.problems.size(),
                          {countJobs(book, call.has("--feedback")),
                           [&](std::size_t job) { return jobOf(book, download, job); },
                           [&](std::size_t job, Scorecard card) {
                               takeResult(book, job, std::move(card));
                               progress(++done);
                           }});
    runner.finish();
    // The feedback comes first: it is of use even if the sheet cannot be filled.
    if (call.has("--feedback")) {
        call.requireOutputIsNoInput("--feedback");
        platform::saveAtomically(call.value("--feedback"), feedbackArchive(book));
        call.err() << fmt::format("Wrote the feedback to {}.\n", call.value("--feedback"));
    }
    call.deliver(format == "sheet"        ? filledSheet()
                 : format == "json"       ? gradesAsJson(book)
                 : format == "html"       ? gradesAsHtml(book)
                 : format == "gradescope" ? gradesForGradescope(book)
                 : call.has("--output")   ? csvFile(gradesAsCsv(book))
                                          : gradesAsCsv(book));
    summarise(book, call.err());
    return Success;
}

} // namespace
} // namespace espalier::cli::grade

namespace espalier::cli {

Command gradeCommand() {
    return {
        "grade",
        "Mark a class's submissions against an assignment",
        {{.names = "ASSIGNMENT", .help = "The instructor's YAML file", .required = true},
         {.names = "DOWNLOAD",
          .help = "The platform's zip, a tar archive, or a folder with a file or a sub-folder for "
                  "each student; "
                  "for gradescope, one student's files",
          .required = true},
         {.names = "--from",
          .help = "How the entries are named; by default the names decide",
          .placeholder = "canvas|moodle|blackboard|brightspace|plain"},
         {.names = "--to",
          .help = "The format; by default that of the output's ending, or csv",
          .placeholder = "csv|json|html|sheet|gradescope"},
         outputOption(),
         {.names = "--sheet",
          .help = "The sheet that you downloaded from the platform, to fill in",
          .placeholder = "FILE"},
         {.names = "--column",
          .help = "The sheet's column for the marks (default: the assignment's title)",
          .placeholder = "TITLE"},
         {.names = "--groups",
          .help = "The platform's list of who is in each group",
          .placeholder = "FILE"},
         {.names = "--adjust",
          .help =
              "A CSV of student, problem, score and comment, whose marks replace the computed ones",
          .placeholder = "FILE"},
         {.names = "--feedback",
          .help = "Also write a zip of each student's own feedback, named for upload",
          .placeholder = "FILE"},
         timeoutOption("Seconds of work allowed for each submission (default 30)"),
         {.names = "--memory",
          .help = "Megabytes allowed for each submission (default 1024)",
          .placeholder = "MB"},
         {.names = "-j,--jobs",
          .help = "Submissions to mark at once (default, and at most: one for each core)",
          .placeholder = "N"}},
        grade::runGrade};
}

} // namespace espalier::cli
