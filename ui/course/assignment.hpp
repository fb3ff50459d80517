// A rule set with problems.
#pragma once

#include "espalier/exercise.hpp"
#include "ui/course/rule_set.hpp"

namespace espalier::course {

class Variants;

struct Problem {
    std::string id;
    std::string text;
    double points = 1;
    std::string task;
    /// Never null.
    std::shared_ptr<const Question> question;
    /// Where the student begins: a hole, unless the file gives steps, with the assignment's lemmas.
    /// Absent if the answer is text.
    std::optional<Proof> start;
    /// The assignment's rules, then the problem's own.
    Policy policy;
    /// If a goal has two readings, the cause and both. It keeps the one that it had in release 2.0.
    std::string ambiguity;
    /// What its writer may not have meant.
    std::vector<std::string> warnings;
    /// An unfinished proof earns a share of the points.
    bool partial = false;
    /// The feedback shows an answer that the search finds.
    bool modelAnswer = false;
    /// The instructor's own answer, unchecked; null if there is none or it cannot be read.
    std::shared_ptr<const Entry> solution;
    /// Why it cannot be read or answers another goal, with its place.
    std::string solutionFault;
    /// If set, a proof may use only lemmas that have one of these goals.
    std::optional<std::vector<Expr>> lemmaGoals;

    /// One of these two is null.
    [[nodiscard]] const ProofQuestion* byProof() const;
    [[nodiscard]] const TextQuestion* inText() const;
    /// Its goal, or else what it asks, in a line.
    [[nodiscard]] std::string statement() const;

    /// These two need a `start`.
    [[nodiscard]] const Calculus& calculus() const { return start.value().calculus(); }
    [[nodiscard]] Expr goal() const { return start.value().goal(); }
    /// Whether `proof` has this calculus and this goal, up to order and bound names. It may still
    /// give the goal another meaning, by its domain or by leaving functions uninterpreted.
    [[nodiscard]] bool answeredBy(const Proof& proof) const;
    /// Whether `stated` is its goal, with or without values for the results that it leaves unknown.
    [[nodiscard]] bool asks(Expr stated) const;
    /// Where `entry` answers it under another meaning, the same work on the goal as it was set.
    [[nodiscard]] std::optional<Entry> restated(const Entry& entry) const;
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
    /// What its writer may not have meant, apart from any one problem.
    std::vector<std::string> warnings;
    /// The answer to a problem is offered as a lemma in those after it.
    bool useEarlier = false;
    /// Null unless each student gets a variant of it.
    std::shared_ptr<const Variants> variants;
    /// If it is itself a variant, its seed.
    std::string seed;

    [[nodiscard]] double points() const;
    /// The problem that `proof` answers; null if there is none. Of several with its goal, the
    /// first that allows all its steps.
    [[nodiscard]] const Problem* problemFor(const Proof& proof) const;
    /// The problem of that id, if it is answered in text.
    [[nodiscard]] const Problem* problemFor(const std::string& id) const;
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
