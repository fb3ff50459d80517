// Working under a rule set or on an assignment.
#pragma once

#include "ui/course/marks.hpp"
#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

struct ProblemProgress {
    /// Null in a row of the side list for a tree that is no problem's answer.
    const course::Problem* problem = nullptr;
    /// The tree that would count; -1 if there is none, as where the answer is text.
    TreeId best = -1;
    course::Mark mark;
};

void putInForce(Workspace& workspace, RulesInForce rules);
/// Where a tree gives its problem's goal another meaning, moves its steps to the goal as it was
/// set.
void restateWork(Workspace& workspace);
/// With an empty path, everything is allowed again.
bool useRules(Workspace& workspace, const std::filesystem::path& path);

std::vector<ProblemProgress> progressOf(Workspace& workspace);
/// The problems, then the other trees.
std::vector<ProblemProgress> listedWork(Workspace& workspace);
bool isSelected(const Workspace& workspace, const ProblemProgress& row);
/// Selects the row's form or its tree, first making one for a problem that has none.
void workOn(Workspace& workspace, const ProblemProgress& row);
/// Goes to the first problem that is still to be done.
void workOnWhatIsOpen(Workspace& workspace);
void selectNextTree(Workspace& workspace, bool forwards);

/// Writes the best answer to each problem, and says what is unfinished.
bool exportSubmission(Workspace& workspace, const std::filesystem::path& path);

} // namespace espalier::workspace
