// Whether an assignment is fit to hand out, as its problems are vetted one after another.
#pragma once

#include "ui/workspace/actions/assignment_editor.hpp"
#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

class Readiness {
public:
    explicit Readiness(Workspace& workspace) : workspace_(workspace) {}
    Readiness(const Readiness&) = delete;
    Readiness& operator=(const Readiness&) = delete;
    ~Readiness() { workspace_.jobs.cancel(job_); }

    /// Starts again if the draft has changed.
    void follow(AssignmentEditor& editor);

    /// Why it cannot even be opened; empty if it can.
    [[nodiscard]] const std::string& objection() const { return verdict_.objection; }
    [[nodiscard]] bool finished() const {
        return !objection().empty() || findings_.size() == names_.size();
    }
    /// Its tone is Bad if the assignment is known to be unfit.
    [[nodiscard]] Message report() const;

private:
    void vetNext();

    Workspace& workspace_;
    /// What the verdict and the findings are about.
    DraftSnapshot vetted_;
    std::vector<std::string> names_;
    AssignmentEditor::Verdict verdict_;
    std::vector<Vetting> findings_;
    int job_ = 0;
};

} // namespace espalier::workspace
