#include "ui/workspace/dialogs/readiness.hpp"

#include <fmt/core.h>

namespace espalier::workspace {

void Readiness::follow(AssignmentEditor& editor) {
    DraftSnapshot now = editor.snapshot();
    if (now.text == vetted_.text && now.path == vetted_.path) {
        return;
    }
    vetted_ = std::move(now);
    names_.resize(editor.draft().problems.size());
    for (std::size_t i = 0; i < names_.size(); ++i) {
        names_[i] = editor.nameOf(i);
    }
    verdict_ = editor.verdict();
    findings_.clear();
    vetNext();
}

Message Readiness::report() const {
    if (!verdict_.objection.empty()) {
        return {Tone::Bad, "Not ready", {verdict_.objection}};
    }
    Message whole{Tone::Good, "Ready to hand out", verdict_.warnings};
    for (std::size_t i = 0; i < findings_.size(); ++i) {
        std::vector<std::string> lines = findings_[i].warnings;
        if (!findings_[i].solvable) {
            lines.insert(lines.begin(), findings_[i].message);
            whole.tone = std::max(whole.tone, findings_[i].undecided ? Tone::Open : Tone::Bad);
        }
        for (const std::string& line : lines) {
            whole.lines.push_back(fmt::format("Problem {}: {}", names_[i], line));
        }
    }
    if (whole.tone == Tone::Bad) {
        whole.title = "Not ready";
    } else if (findings_.size() < names_.size()) {
        whole.tone = Tone::Plain;
        whole.title =
            fmt::format("Checking problem {} of {}…", findings_.size() + 1, names_.size());
    } else if (whole.tone == Tone::Open) {
        whole.title = "Some problems could not be checked";
    } else {
        whole.lines.insert(whole.lines.begin(), "Every problem can be solved with its rules.");
    }
    return whole;
}

void Readiness::vetNext() {
    workspace_.jobs.cancel(std::exchange(job_, 0));
    if (!finished()) {
        job_ = workspace_.jobs.vet(vetted_.text, vetted_.path, findings_.size(),
                                   [this](const Vetting& found) {
                                       findings_.push_back(found);
                                       workspace_.touch();
                                       vetNext();
                                   });
    }
}

} // namespace espalier::workspace
