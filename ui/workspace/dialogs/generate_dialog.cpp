#include "ui/workspace/dialogs/generate_dialog.hpp"

#include "espalier/text.hpp"
#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/dialogs/assignment_fields.hpp"
#include "ui/workspace/jobs/generate_job.hpp"
#include "ui/workspace/session/session.hpp"

#include <fmt/core.h>

namespace espalier::workspace {
namespace {

class GenerateDialog final : public Dialog {
public:
    GenerateDialog(Session& session, AssignmentEditor& editor)
        : Dialog(session, "count"), editor_(editor),
          calculus_(editor.draft().calculus.empty() ? "lk" : editor.draft().calculus) {}

    void dismiss() override {
        session_.workspace.jobs.cancel(job_);
        closed = true;
    }

    Panel panel() override {
        Panel whole{
            .title = "Generate Problems",
            .width = 520,
            .body = column({calculusOptions(session_.workspace.registry(), calculus_, {}),
                            bound("count", "How many", count_),
                            bound("steps", "Steps in each proof", steps_),
                            checkBox("quantifiers", "With quantifiers", quantifiers_,
                                     [this](bool on) { quantifiers_ = on; }),
                            job_ != 0        ? note("Looking for problems…")
                            : fault_.empty() ? note("Each can be proved with the rules that are "
                                                    "ticked, and needs all its premises.")
                                             : text(fault_, Tone::Bad)})};
        if (job_ == 0) {
            whole.footer.add(primaryButton("Add Them", [this] { start(); }));
        }
        whole.footer.add(closeButton("Cancel"));
        return whole;
    }

private:
    void start() {
        Workspace& workspace = session_.workspace;
        course::Draft rules = editor_.draft();
        rules.problems.clear();
        GoalsWanted wanted{.rules = course::writeDraft(rules), .path = editor_.path()};
        try {
            const double count = toNumber(trim(count_)).value_or(0);
            if (count < 1 || count > course::mostGenerated) {
                throw InputError(fmt::format("ask for 1 to {} problems", course::mostGenerated));
            }
            // Asking again, or in another assignment, gives other problems.
            wanted.wish = {.count = static_cast<int>(count),
                           .seed = Symbol(course::writeDraft(editor_.draft())).hash(),
                           .quantifiers = quantifiers_};
            course::readSteps(steps_, wanted.wish);
            wanted.calculus = &workspace.registry().calculus(calculus_.empty() ? "lk" : calculus_);
        } catch (const InputError& error) {
            fault_ = asSentence(error.cause());
            return;
        }
        job_ =
            startGenerating(workspace.environment.runner, workspace.jobs.sharedRegistry(), wanted,
                            [this, self = shared_from_this(),
                             wanted](const std::vector<Expr>& goals, const std::string& error) {
                                add(wanted, goals, error);
                            });
    }

    void add(const GoalsWanted& wanted, const std::vector<Expr>& goals, const std::string& error) {
        const Calculus& calculus =
            session_.workspace.registry().inNotation(*wanted.calculus, editor_.notation());
        course::Draft& draft = editor_.draft();
        for (const Expr goal : goals) {
            const bool isBlank =
                !draft.problems.empty() && draft.problems.back() == course::ProblemDraft();
            course::ProblemDraft& problem =
                isBlank ? draft.problems.back() : draft.problems.at(editor_.addProblem());
            problem.goal = printForTyping(calculus.notation, goal);
            problem.calculus = calculus.id == draft.calculus ? "" : calculus.id.str();
        }
        job_ = 0;
        closed = std::ssize(goals) == wanted.wish.count;
        fault_ = !error.empty()
                     ? asSentence(error)
                     : fmt::format("Found and added {} of {}. Try another range of steps.",
                                   goals.size(), counted(wanted.wish.count, "problem"));
        session_.workspace.touch();
    }

    AssignmentEditor& editor_;
    std::string calculus_;
    std::string count_ = "5";
    std::string steps_ = "6-12";
    bool quantifiers_ = false;
    std::string fault_;
    int job_ = 0;
};

} // namespace

void askToGenerate(Session& session, AssignmentEditor& editor) {
    session.open(std::make_shared<GenerateDialog>(session, editor));
}

void makeAnotherLike(Session& session, TreeId tree) {
    Workspace& workspace = session.workspace;
    const Proof& proof = workspace.proof(tree);
    const GoalsWanted wanted{&proof.calculus(),
                             {.seed = workspace.version(), .like = proof.goal()},
                             workspace.rules.text(),
                             workspace.rules.path()};
    const auto done = [&workspace, calculus = wanted.calculus](const std::vector<Expr>& goals,
                                                               const std::string& error) {
        if (goals.empty()) {
            workspace.messages.refuse("No other goal was found",
                                      error.empty() ? "Espalier could not make one with these "
                                                      "signs and a proof of this length."
                                                    : asSentence(error));
        } else {
            addGoal(workspace, *calculus, goals.front());
        }
    };
    const int job = startGenerating(workspace.environment.runner, workspace.jobs.sharedRegistry(),
                                    wanted, done);
    workspace.messages.tell(Message{.title = "Making another goal like this one…",
                                    .actions = {{"Stop", [&workspace, job] {
                                                     workspace.jobs.cancel(job);
                                                     workspace.messages.tell(std::nullopt);
                                                 }}}});
}

} // namespace espalier::workspace
