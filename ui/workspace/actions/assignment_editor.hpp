// An assignment as an instructor writes it in the window.
#pragma once

#include "ui/course/assignment.hpp"
#include "ui/course/ticks.hpp"
#include "ui/workspace/state/stored.hpp"
#include "ui/workspace/steps/prompt.hpp"

namespace espalier::workspace {

class AssignmentEditor {
public:
    using Scope = course::Ticks::Scope;

    /// With an empty path, starts a new one. Throws InputError.
    AssignmentEditor(const Registry& registry, std::filesystem::path path);

    /// Goes on from a recovered draft.
    AssignmentEditor(const Registry& registry, const DraftSnapshot& snapshot);

    course::Draft& draft() { return draft_; }
    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    [[nodiscard]] bool unsaved() const { return draft_ != saved_; }

    void takeAsSaved() { saved_ = draft_; }

    [[nodiscard]] DraftSnapshot snapshot() const;
    /// Whether saving in place would write over what something else has put there.
    [[nodiscard]] bool changedOnDisk() const;

    /// Changes the draft, and is out of date once anything else does.
    [[nodiscard]] course::Ticks ticks() { return ticksOf(draft_); }
    /// An empty label brings back the manifest's.
    void relabel(Scope scope, Symbol id, const std::string& label);

    /// Takes its rules from that file. What the draft has not set yet, such as the calculus and the
    /// late penalty, is copied. Throws InputError.
    void startFrom(const std::filesystem::path& earlier);
    /// The file that the draft extends; empty if that is none, or a shipped rule set.
    [[nodiscard]] std::filesystem::path earlierFile() const;
    /// A name for its file: "week3.yaml" after "week2.yaml", or else one from the title.
    [[nodiscard]] std::string suggestedName() const;
    /// That in which its goals are written; empty for the standard one.
    [[nodiscard]] Symbol notation() const;

    /// Its id, or else its number.
    [[nodiscard]] std::string nameOf(std::size_t problem) const;
    /// Returns its index.
    std::size_t addProblem();
    /// What the problem's exercise declares. It has no keys if there is no such exercise.
    [[nodiscard]] ExerciseInfo exerciseOf(std::size_t problem) const;
    [[nodiscard]] bool hasGoalToProve(std::size_t problem) const;
    /// Keys that the new task lacks are set aside, and come back with a task that has them.
    void setTask(std::size_t problem, const std::string& task);
    /// The calculus in which the problem's goal is read, and how it reads. The first may be null.
    [[nodiscard]] std::pair<const Calculus*, Reading> readGoal(std::size_t problem) const;
    struct Verdict {
        /// Why the file would not open, or cannot be handed out; empty if neither holds.
        std::string objection;
        std::vector<std::string> warnings;
    };
    [[nodiscard]] Verdict verdict() const;
    /// Saves what is ticked as all that is allowed. Saves even what has an objection, so that no
    /// work is lost. Throws InputError.
    void save(const std::filesystem::path& path);

    /// A field whose text is no number that it takes. The draft keeps the last one that was.
    struct Mistyped {
        std::string field;
        std::string text;
        std::string cause;
    };
    std::optional<Mistyped> mistyped;

private:
    /// What the draft extends; nothing if that cannot be read, which `verdict` then reports.
    [[nodiscard]] const course::RuleSet& base() const;
    /// Throws InputError if the rules of `earlier` come from `later`, or are its own.
    void refuseCircle(const std::filesystem::path& earlier,
                      const std::filesystem::path& later) const;

    /// Has no judgement if the goal cannot be read, and no calculus if that is not known either.
    [[nodiscard]] Goal storedGoal(std::size_t problem) const;
    [[nodiscard]] const Calculus* calculusOf(const course::ProblemDraft& problem) const;
    [[nodiscard]] Symbol domainOf(const course::ProblemDraft& problem) const;
    [[nodiscard]] course::Ticks ticksOf(course::Draft& draft) const;

    const Registry& registry_;
    std::filesystem::path path_;
    course::Draft draft_;
    course::Draft saved_;
    std::uint64_t diskHash_ = 0;
    /// Kept, since every key that is typed needs it many times, with the text and the path it is
    /// from.
    mutable std::optional<course::RuleSet> base_;
    mutable std::pair<std::string, std::filesystem::path> baseSource_;
    /// By the name of the problem.
    std::map<std::string, std::vector<course::DraftValue>> setAside_;
};

} // namespace espalier::workspace
