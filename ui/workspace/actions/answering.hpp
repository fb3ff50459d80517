// Answers in text to the problems of the assignment in force.
#pragma once

#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

/// A file whose own assignment is not to be found was made on another machine, or for a link.
bool mayAnswer(const File& file, const std::filesystem::path& assignment);

/// The open files that hold work on the assignment in force, oldest first. An answer names its
/// problem only by an id, which other assignments use too, so it counts only in these.
std::vector<FileId> filesOfAssignment(const Workspace& workspace);
/// The one in which new work goes, which is made if there is none.
FileId fileForNewWork(Workspace& workspace);

/// Empty if there is none. Of several files that have one, the one opened last counts.
std::string answerTo(const Workspace& workspace, const course::Problem& problem);
/// The file that holds that answer, or else any other work on the assignment.
std::optional<FileId> fileOfAnswer(const Workspace& workspace, const course::Problem& problem);
AnswerStatus statusOfAnswer(Workspace& workspace, const course::Problem& problem);

/// Sets one field or cell of the problem's form.
void editAnswer(Workspace& workspace, const course::Problem& problem, const std::string& key,
                const std::string& value);
/// Undoes or redoes such an edit, and turns to its problem. The text that it replaces is kept in
/// `edit`, so even one that came from another window is not lost.
void swapAnswer(Workspace& workspace, OpenProofs::Retyping& edit);

/// The file of the selected tree or answer.
std::optional<FileId> selectedFile(const Workspace& workspace);

} // namespace espalier::workspace
