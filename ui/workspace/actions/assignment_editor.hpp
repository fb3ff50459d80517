// An assignment as an instructor writes it in the window.
#pragma once

#include "ui/course/assignment.hpp"
#include "ui/workspace/state/stored.hpp"
#include "ui/workspace/steps/prompt.hpp"

namespace espalier::workspace {

class AssignmentEditor {
public:
    /// A problem's index, or none for the assignment as a whole.
    using Scope = std::optional<std::size_t>;

    /// A box to tick.
    struct Switch {
        Symbol id;
        std::string label;
        bool on = true;
        /// The label that the scope itself gives it, if any.
        std::string ownLabel;
    };

    /// With an empty path, starts a new one. Throws InputError.
    AssignmentEditor(const Registry& registry, std::filesystem::path path);

    /// Goes on from a recovered draft.
    AssignmentEditor(const Registry& registry, const DraftSnapshot& snapshot);

    course::Draft& draft() { return draft_; }
    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    [[nodiscard]] bool unsaved() const { return draft_ != saved_; }

    [[nodiscard]] DraftSnapshot snapshot() const;
    /// Whether saving in place would write over what something else has put there.
    [[nodiscard]] bool changedOnDisk() const;

    /// The rules of the calculi in use, then the tactics.
    [[nodiscard]] std::vector<Switch> switches(Scope scope) const;
    void setSwitch(Scope scope, Symbol id, bool on);
    /// An empty label brings back the manifest's.
    void relabel(Scope scope, Symbol id, const std::string& label);

    /// Returns its index.
    std::size_t addProblem();
    /// The calculus in which the problem's goal is read, and how it reads. The first may be null.
    [[nodiscard]] std::pair<const Calculus*, Reading> readGoal(std::size_t problem) const;
    /// Why the file would not open; empty if it would.
    [[nodiscard]] std::string objection() const;
    /// Saves even what has an objection, so that no work is lost. Throws InputError.
    void save(const std::filesystem::path& path);

private:
    /// Throws InputError.
    [[nodiscard]] Symbol notation() const;

    course::Restrictions& restrictionsOf(Scope scope);
    /// What is in force before the scope's own restrictions.
    [[nodiscard]] Policy basePolicy(Scope scope) const;

    const Registry& registry_;
    std::filesystem::path path_;
    course::Draft draft_;
    course::Draft saved_;
    std::uint64_t diskHash_ = 0;
};

} // namespace espalier::workspace
