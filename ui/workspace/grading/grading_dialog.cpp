// Course ▸ Grade: first the files, then the progress, and then the marks.
#include "ui/workspace/grading/grading_dialog.hpp"
#include "espalier/text.hpp"
#include "ui/grading/html/report.hpp"
#include "ui/grading/marks/overview.hpp"
#include "ui/grading/output/feedback.hpp"
#include "ui/grading/output/tables.hpp"
#include "ui/grading/sheet/filling.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/grading/answer_page.hpp"
#include "ui/workspace/grading/class_pages.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

class GradingDialog final : public Dialog {
public:
    explicit GradingDialog(Session& session)
        : Dialog(session, session.workspace.rules.assignment() != nullptr
                              ? "Choose the Download…"
                              : "Choose the Assignment…"),
          marking_(session.workspace) {}

    void update() override {
        marking_.refreshAdjustments();
        const bool had = std::exchange(hadMarks_, marking_.book() != nullptr);
        if (hadMarks_ && !had) {
            listStudents(false);
            session_.focus = {Focus::Target::Control, PanelId::Dialog, "students"};
        }
    }

    Panel panel() override {
        Panel whole{.title = "Grade", .width = 1040, .height = 620};
        if (marking_.book() != nullptr) {
            showMarks(whole);
        } else if (marking_.running()) {
            const std::size_t all = marking_.roster()->students.size();
            const std::size_t done = std::min(all, marking_.progress());
            whole.body =
                column({heading(fmt::format("Marked {} of {}", done, counted(all, "submission"))),
                        {.kind = Element::Kind::Progress,
                         .label = "Marking",
                         .value = std::to_string(100 * done / all)}});
            whole.footer.add(button("Stop", [this] { marking_.stop(); }));
        } else {
            whole.body = filesPage(session_, marking_, guard());
            whole.footer = row(
                {primaryButton("Grade", [this] { guard()([this] { start(); }); }), closeButton()});
        }
        whole.body.key = marking_.book() != nullptr ? "marks"
                         : marking_.running()       ? "progress"
                                                    : "files";
        return whole;
    }

private:
    Guarded guard() {
        // The panel that holds this may outlive the dialog, and a file chooser may too.
        return [this, alive = weak_from_this()](const std::function<void()>& change) {
            if (alive.expired()) {
                return;
            }
            report_.clear();
            try {
                change();
            } catch (const InputError& error) {
                const std::string file =
                    std::filesystem::path(error.location().file).filename().string();
                ask(session_,
                    {.title = file.empty() ? "Grading cannot go on yet"
                                           : file + " cannot be used as it is",
                     .lines = {asSentence(
                         InputError(error.cause(), {"", error.location().line}).what())}});
            }
            session_.workspace.touch();
        };
    }

    void start() {
        if (marking_.assignment() == nullptr || marking_.roster() == nullptr) {
            throw InputError("first choose the assignment and the students' work");
        }
        if (marking_.roster()->students.empty()) {
            throw InputError("the download holds no student's work");
        }
        if (marking_.sheet() != nullptr && !marking_.column) {
            throw InputError("first choose the sheet's column for the marks");
        }
        marking_.start();
    }

    [[nodiscard]] bool inDoubt(std::size_t student) {
        return !marking_.book()->doubtsOf(marking_.book()->students[student]).empty();
    }

    /// Only on request, so that a student does not vanish as their mark is typed.
    void listStudents(bool onlyDoubtful) {
        onlyDoubtful_ = onlyDoubtful;
        listed_.clear();
        for (std::size_t s = 0; s < marking_.book()->students.size(); ++s) {
            if (!onlyDoubtful || inDoubt(s) || (page_ && page_->student == s)) {
                listed_.push_back(s);
            }
        }
    }

    void show(std::size_t student, std::size_t problem) {
        page_ = std::make_unique<AnswerPage>(session_, marking_, student, problem);
        report_.clear();
    }

    /// Those that are flagged. Where the doubt is on a file or on the handing in, the first that is
    /// not solved, or else the first.
    std::vector<std::size_t> problemsToReview(std::size_t student) {
        const grading::GradedStudent& graded = marking_.book()->students[student];
        std::vector<std::size_t> flagged;
        std::optional<std::size_t> unsolved;
        for (std::size_t p = 0; p < graded.adjusted.size(); ++p) {
            if (graded.awaitsReview(p)) {
                flagged.push_back(p);
            }
            if (!unsolved && graded.mayEarnMore(p)) {
                unsolved = p;
            }
        }
        if (flagged.empty() && inDoubt(student)) {
            flagged.push_back(unsolved.value_or(0));
        }
        return flagged;
    }

    /// From that student on. False if no answer to the problem is waiting there.
    bool showNextAnswerTo(std::size_t problem, std::size_t first) {
        const std::vector<grading::GradedStudent>& students = marking_.book()->students;
        for (std::size_t student = first; student < students.size(); ++student) {
            if (students[student].awaitsReview(problem)) {
                review(student, problem);
                return true;
            }
        }
        return false;
    }

    void review(std::size_t student, std::size_t problem) {
        show(student, problem);
        listStudents(onlyDoubtful_);
        session_.focus = {Focus::Target::Control, PanelId::Dialog, "mark"};
    }

    [[nodiscard]] bool isMarkedByHand(std::size_t problem) const {
        const TextQuestion* question = marking_.assignment()->problems[problem].inText();
        return question != nullptr && question->isMarkedByHand();
    }

    /// A button for each problem whose answers are waiting for a person.
    Element handMarking() {
        const grading::Gradebook& book = *marking_.book();
        Element all = row();
        for (std::size_t p = 0; p < book.assignment.problems.size(); ++p) {
            const auto waiting = std::ranges::count_if(
                book.students, [p](const auto& graded) { return graded.awaitsReview(p); });
            if (isMarkedByHand(p) && waiting > 0) {
                const std::string& id = book.assignment.problems[p].id;
                all.add(button(
                    fmt::format("Mark the Answers to Problem {} ({} left)", shorten(id, 30),
                                waiting),
                    [this, p] { showNextAnswerTo(p, 0); }, "mark all " + id));
            }
        }
        return all;
    }

    void showNextToReview() {
        // Marks are fairer when all answers to one problem are read together.
        if (page_ && isMarkedByHand(page_->problem) &&
            showNextAnswerTo(page_->problem, page_->student + 1)) {
            return;
        }
        const std::size_t count = marking_.book()->students.size();
        for (std::size_t i = 0; i <= count; ++i) {
            const std::size_t student = ((page_ ? page_->student : 0) + i) % count;
            for (const std::size_t problem : problemsToReview(student)) {
                if (i > 0 || !page_ || problem > page_->problem) {
                    if (!isMarkedByHand(problem) || !showNextAnswerTo(problem, 0)) {
                        review(student, problem);
                    }
                    return;
                }
            }
        }
        report_ = "Nothing is left to review.";
    }

    Element studentList() {
        const grading::Gradebook& book = *marking_.book();
        std::vector<std::string> items{"The whole class"};
        int chosen = 0;
        for (const std::size_t s : listed_) {
            if (page_ && page_->student == s) {
                chosen = static_cast<int>(items.size());
            }
            items.push_back(fmt::format("{}: {}{}", shorten(book.students[s].student.name, 28),
                                        grading::totalInWords(book, book.students[s]),
                                        inDoubt(s) ? "  (review)" : ""));
        }
        return column(
            {list("students", "Students", std::move(items), chosen, 21,
                  [this](std::size_t index) {
                      if (index == 0) {
                          page_.reset();
                          return;
                      }
                      const std::vector<std::size_t> flagged =
                          problemsToReview(listed_.at(index - 1));
                      show(listed_[index - 1], !flagged.empty() ? flagged[0]
                                               : page_          ? page_->problem
                                                                : 0);
                  }),
             checkBox("doubtful",
                      fmt::format("Only those to review ({})", grading::countToReview(book)),
                      onlyDoubtful_, [this](bool on) { listStudents(on); })});
    }

    Element saveButton(const std::string& what, const std::string& ending,
                       std::function<std::string()> bytes) {
        return button("Save " + what + "…", [this, what, ending, bytes = std::move(bytes)] {
            guard()([&] {
                saveResult(
                    session_, marking_, what, ending, bytes(), [this, self = shared_from_this()] {
                        const std::size_t left = marking_.book() != nullptr
                                                     ? grading::countToReview(*marking_.book())
                                                     : 0;
                        report_ = left == 0 ? "Saved."
                                            : fmt::format("Saved, with {} still to review.", left);
                    });
            });
        });
    }

    void showMarks(Panel& whole) {
        const grading::Gradebook& book = *marking_.book();
        Element students = studentList();
        students.count = 2;
        Element shown =
            page_ ? page_->element([this](std::size_t problem) { show(page_->student, problem); },
                                   [this] { showNextToReview(); })
                  : overviewPage(session_, marking_, guard());
        if (!page_) {
            shown.children.insert(shown.children.begin() + 1, handMarking());
        }
        shown.count = 5;
        shown.key = page_ ? "answer" : "overview";
        whole.body = {.kind = Element::Kind::Panes,
                      .children = {std::move(students), std::move(shown)}};
        const grading::Spreadsheet* sheet = marking_.sheet();
        whole.footer = row(
            {primaryButton("Next to Review", [this] { showNextToReview(); }),
             // No row of a sheet can be found for an anonymous download.
             sheet != nullptr && !book.students.at(0).student.anonymous
                 ? saveButton("Sheet",
                              "marks" + std::filesystem::path(sheet->file()).extension().string(),
                              [this, &book, sheet] {
                                  return grading::fillSheet(book, *sheet, *marking_.column).bytes;
                              })
                 : saveButton("Marks", "marks.csv",
                              [&book] { return grading::csvFile(grading::gradesAsCsv(book)); }),
             saveButton("Feedback", "feedback.zip",
                        [&book] { return grading::feedbackArchive(book); }),
             saveButton("Report", "report.html", [&book] { return grading::gradesAsHtml(book); }),
             button("Back",
                    [this] {
                        page_.reset();
                        report_.clear();
                        marking_.stop();
                    }),
             closeButton()});
        if (!report_.empty()) {
            whole.footer.add(text(report_));
        }
    }

    ClassMarking marking_;
    bool hadMarks_ = false;
    bool onlyDoubtful_ = false;
    /// Indices of the book's students.
    std::vector<std::size_t> listed_;
    /// Null while the whole class is shown.
    std::unique_ptr<AnswerPage> page_;
    std::string report_;
};

} // namespace

void gradeClass(Session& session) {
    session.open(std::make_shared<GradingDialog>(session));
}

} // namespace espalier::workspace
