// A rule set with problems.
#pragma once

#include "espalier/readings.hpp"
#include "ui/course/rule_set.hpp"

namespace espalier::course {

struct Problem {
    std::string id;
    std::string text;
    double points = 1;
    ProblemTask task = ProblemTask::Prove;
    /// Where the student begins: a hole, unless the file gives steps.
    Proof start;
    /// The assignment's rules, then the problem's own.
    Policy policy;
    /// Ways in which the goal may not mean what its writer meant.
    std::vector<Warning> warnings;
    /// An unfinished proof earns a share of the points.
    bool partial = false;
    /// The feedback shows an answer that the search finds.
    bool modelAnswer = false;

    [[nodiscard]] const Calculus& calculus() const { return start.calculus(); }
    [[nodiscard]] Expr goal() const { return start.goal(); }
    /// Whether `proof` has this calculus and this goal, up to order and bound names.
    [[nodiscard]] bool answeredBy(const Proof& proof) const;
};

struct Assignment {
    /// Has the title, the text and the mode.
    RuleSet rules;
    /// At least one.
    std::vector<Problem> problems;
    /// In per cent of the mark.
    double latePenalty = 0;
    /// For Gradescope; may be empty.
    std::string visibility;

    [[nodiscard]] double points() const;
    /// The problem that `proof` answers; null if there is none. Of several with its goal, the
    /// first that allows all its steps.
    [[nodiscard]] const Problem* problemFor(const Proof& proof) const;
};

/// Whether `text` looks like an assignment or a rule set rather than a proof. Judges quickly.
bool isCourseFile(std::string_view text);

/// `path` names the text in messages and anchors a relative `extends`. An editor checks its work
/// with `readAssignment(registry, writeDraft(draft), path)`. Both throw InputError.
Assignment readAssignment(const Registry& registry, std::string_view text,
                          const std::filesystem::path& path = {});
Assignment openAssignment(const Registry& registry, const std::filesystem::path& path);

/// The steps of `proof`, for ProblemDraft::start; empty if it has none.
std::string stepsOf(const Proof& proof);

} // namespace espalier::course
