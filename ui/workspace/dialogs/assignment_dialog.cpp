#include "espalier/text.hpp"
#include "ui/course/solutions.hpp"
#include "ui/workspace/actions/coursework.hpp"
#include "ui/workspace/actions/documents.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/dialogs/assignment_pages.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/dialogs/file_questions.hpp"
#include "ui/workspace/dialogs/generate_dialog.hpp"
#include "ui/workspace/dialogs/own_solution.hpp"
#include "ui/workspace/dialogs/readiness.hpp"
#include "ui/workspace/dialogs/rules_page.hpp"
#include "ui/workspace/dialogs/saving_sheets.hpp"
#include "ui/workspace/dialogs/template_choice.hpp"

namespace espalier::workspace {
namespace {

/// The file's, since the text in force has its variants turned off. But if the file no longer has
/// the same problems, only the text in force has the one that was solved.
std::string textThatWasSolved(const RulesInForce& rules) {
    try {
        const std::string text = readTextFile(rules.path());
        const bool isSame =
            course::readDraft(text).problems == course::readDraft(rules.text()).problems;
        return isSame ? text : rules.text();
    } catch (const InputError&) {
        return rules.text();
    }
}

class AssignmentDialog final : public Dialog {
public:
    AssignmentDialog(Session& session, AssignmentEditor editor, AssignmentEditor::Scope scope = {})
        : Dialog(session, scope ? "problems" : "title"), editor_(std::move(editor)), scope_(scope) {
    }

    void update() override { readiness_.follow(editor_); }

    [[nodiscard]] std::optional<DraftSnapshot> draft() const override {
        return editor_.unsaved() && !closed ? std::optional(editor_.snapshot()) : std::nullopt;
    }

    void dismiss() override {
        const Then close = [self = shared_from_this()] { self->closed = true; };
        if (!editor_.unsaved()) {
            close();
            return;
        }
        ask(session_, {.title = "Save the assignment before closing?",
                       .lines = {"It has changes that are not saved."},
                       .actions = {{"Save", [this, close] { save(close); }},
                                   {"Discard the Changes", close}}});
    }

    Panel panel() override {
        if (std::exchange(shownScope_, scope_) != scope_) {
            editor_.mistyped.reset();
        }
        Element form =
            column({scope_ ? problemPage(session_, editor_, *scope_, [this] { tryIt(scope_); })
                           : assignmentPage(session_, editor_, earlier_)});
        if (!scope_ && editor_.path().empty()) {
            form.children.insert(form.children.begin(), templates_.element(session_, editor_));
        }
        form.count = 8;
        const bool hasRules = !scope_ || editor_.hasGoalToProve(*scope_);
        Element rules =
            hasRules ? rules_.element(scope_) : problemPreview(session_, editor_, *scope_);
        rules.count = 8;
        Element problems = outline();
        problems.count = 5;
        Element actions = row({primaryButton("Save", [this] { save({}); }),
                               button("Save As…", [this] { saveElsewhere({}); }),
                               button("Save and Try It", [this] { tryIt({}); }),
                               button("Save as PDF…", [this] { askForSheet(); }),
                               button("Publish…", [this] { publish(); }), closeButton()});
        return {.title = "Assignment: " +
                         (editor_.path().empty() ? "new" : editor_.path().filename().string()) +
                         (editor_.unsaved() ? "*" : ""),
                .width = 1200,
                .height = 724,
                .body = {.kind = Element::Kind::Panes,
                         .children = {std::move(problems), std::move(form), std::move(rules)}},
                // The figure stays in sight here, however far the rules are scrolled.
                .footer = column({hasRules ? rules_.preview() : column(), std::move(actions)})};
    }

private:
    std::vector<course::ProblemDraft>& problems() { return editor_.draft().problems; }

    [[nodiscard]] std::filesystem::path folder() const {
        const std::filesystem::path known =
            editor_.path().empty() ? editor_.earlierFile() : editor_.path();
        return known.empty() ? usualFolder(session_.workspace) : known.parent_path();
    }

    Element outline() {
        std::vector<std::string> items{"The whole assignment"};
        for (std::size_t i = 0; i < problems().size(); ++i) {
            const course::ProblemDraft& problem = problems()[i];
            std::string about = problem.goal;
            if (about.empty() && problem.task != course::usualTask) {
                about = problem.text.empty() ? editor_.exerciseOf(i).label
                                             : problem.text.substr(0, problem.text.find('\n'));
            }
            items.push_back(shorten(editor_.nameOf(i) + ":  " + about, 40));
        }
        Element actions = row({button("Add Problem", [this] {
            scope_ = editor_.addProblem();
            session_.focus = {Focus::Target::Control, PanelId::Dialog, "goal"};
        })});
        actions.add(button("Generate…", [this] { askToGenerate(session_, editor_); }));
        if (scope_) {
            actions.add(button("Remove…", [this] { remove(); }));
        }
        if (scope_ > 0U) {
            actions.add(button("Move Up", [this] {
                std::swap(problems()[*scope_], problems()[*scope_ - 1]);
                --*scope_;
            }));
        }
        return column({list("problems", "Problems", std::move(items),
                            scope_ ? static_cast<int>(*scope_) + 1 : 0, 7,
                            [this](std::size_t index) {
                                scope_ = index == 0 ? AssignmentEditor::Scope() : index - 1;
                            }),
                       std::move(actions),
                       messageCard(session_.workspace.registry(), session_.fonts,
                                   readiness_.report(), "readiness")});
    }

    void remove() {
        const Then erase = [this] {
            problems().erase(problems().begin() +
                             static_cast<std::ptrdiff_t>(*std::exchange(scope_, std::nullopt)));
        };
        if (const course::ProblemDraft& problem = problems()[*scope_];
            problem.goal.empty() && problem.text.empty() && problem.keys.empty()) {
            erase();
        } else {
            ask(session_,
                {.title = "Remove problem " + editor_.nameOf(*scope_) + "?",
                 .lines = {"All that you have typed for it will be lost."},
                 .actions = {{"Remove", erase}}},
                true);
        }
    }

    void write(const std::filesystem::path& path, const Then& then) {
        if (editor_.mistyped) {
            ask(session_,
                {.title = "The assignment was not saved", .lines = {editor_.mistyped->cause}});
            return;
        }
        try {
            editor_.save(path);
        } catch (const InputError& error) {
            ask(session_, {.title = "The assignment was not saved", .lines = {error.what()}});
            return;
        }
        remember(session_.workspace, path);
        handOver(session_.workspace, path, {},
                 [&session = session_, self = shared_from_this(), path, then](bool arrived) {
                     whenArrived(session, path, arrived, then);
                 });
    }

    void saveElsewhere(const Then& then) {
        session_.frontend().chooseFileToSave(
            "Save Assignment",
            editor_.path().empty() ? folder() / editor_.suggestedName() : editor_.path(),
            [this, self = shared_from_this(), then](const std::filesystem::path& chosen) {
                write(chosen, then);
            });
    }

    void save(const Then& then) {
        const Then inPlace = [this, then] { write(std::filesystem::path(editor_.path()), then); };
        if (editor_.path().empty() || !session_.workspace.environment.hasDisk) {
            saveElsewhere(then);
        } else if (editor_.changedOnDisk()) {
            askAboutChangedFile(
                session_, editor_.path().filename().string(), [this, then] { saveElsewhere(then); },
                inPlace);
        } else {
            inPlace();
        }
    }

    void publish() {
        const Then next = [this] {
            closed = true;
            publishAssignments(session_, editor_.path());
        };
        if (editor_.unsaved() || editor_.path().empty()) {
            save(next);
        } else {
            next();
        }
    }

    void askForSheet() {
        const auto make = [&session = session_, text = editor_.snapshot().text,
                           path = editor_.path()](bool solutions) {
            return [&session, text, path, solutions] { saveSheet(session, text, path, solutions); };
        };
        ask(session_,
            {.title = "Save the assignment as a PDF sheet",
             .actions = {{"Without Solutions", make(false)}, {"With Solutions", make(true)}}});
    }

    /// With a problem, it is to make that one's solution.
    void tryIt(AssignmentEditor::Scope problem) {
        if (!readiness_.objection().empty()) {
            ask(session_,
                {.title = "The assignment cannot be tried yet", .lines = {readiness_.objection()}});
            return;
        }
        save([this, problem] {
            closed = true;
            if (problem) {
                solveAsStudent(session_, editor_.path(), *problem);
            } else {
                useRules(session_.workspace, editor_.path());
            }
        });
    }

    AssignmentEditor editor_;
    AssignmentEditor::Scope scope_;
    AssignmentEditor::Scope shownScope_;
    std::vector<OwnAssignment> earlier_ = ownAssignments(session_.workspace, folder());
    TemplateChoice templates_;
    RulesPage rules_{session_, editor_};
    Readiness readiness_{session_.workspace};
};

} // namespace

void editAssignment(Session& session, const std::filesystem::path& path) {
    try {
        session.open(std::make_shared<AssignmentDialog>(
            session, AssignmentEditor(session.workspace.registry(), path)));
    } catch (const InputError& error) {
        session.workspace.messages.refuse(path.filename().string() + " cannot be edited",
                                          error.what());
    }
}

void editSolution(Session& session, const std::filesystem::path& path, std::size_t problem,
                  const std::string& solution) {
    const std::string text = textThatWasSolved(session.workspace.rules);
    AssignmentEditor editor(session.workspace.registry(),
                            DraftSnapshot{path.string(), text, hashOfText(text)});
    editor.ticks().unpin();
    editor.takeAsSaved();
    if (!solution.empty()) {
        std::vector<course::DraftValue>& keys = editor.draft().problems.at(problem).keys;
        std::erase_if(keys, [](const auto& value) { return value.key == course::solutionKey; });
        keys.push_back({course::solutionKey, Yaml::Type::Text, solution});
    }
    session.open(std::make_shared<AssignmentDialog>(session, std::move(editor), problem));
}

void resumeDrafts(Session& session) {
    for (const DraftSnapshot& draft : std::exchange(session.recovery.drafts, {})) {
        try {
            session.open(std::make_shared<AssignmentDialog>(
                session, AssignmentEditor(session.workspace.registry(), draft)));
        } catch (const InputError& error) {
            ask(session,
                {.title = "An autosaved assignment cannot be opened",
                 .lines = {error.what()},
                 .actions = {{"Save Its Text…", [&session, draft] {
                                  saveBytes(session, "Save As",
                                            usualFolder(session.workspace) / "recovered.yaml",
                                            draft.text, [] {});
                              }}}});
        }
    }
}

} // namespace espalier::workspace
