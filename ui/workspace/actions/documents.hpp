// Opening, saving and closing files, with no question asked. `dialogs/file_questions.hpp` asks
// them.
#pragma once

#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

/// A proof file of any format, an assignment or a rule set.
bool openFile(Workspace& workspace, const std::filesystem::path& path, Symbol calculus = {});
/// Files that were chosen together. One that another includes is not opened by itself, and the
/// message names each that cannot be opened. False if there is such a file.
bool openTogether(Workspace& workspace, const std::vector<std::filesystem::path>& paths,
                  Symbol calculus = {});
/// Adds a goal as a link or a script gives it. With no calculus, the goal's form decides.
bool openGoal(Workspace& workspace, std::string_view text, Symbol calculus = {});
/// Takes whether a file is known to have reached the user.
using Delivered = std::function<void(bool)>;

/// Passes on a file that has been written, and then shows `report`. Where the file may not have
/// arrived, the report says so, and offers another way.
void handOver(Workspace& workspace, const std::filesystem::path& path,
              const std::optional<Message>& report = {}, const Delivered& then = {});
bool saveFiles(Workspace& workspace, const std::vector<FileId>& files,
               const std::filesystem::path& path, const Delivered& then = {});
/// Adds `extension` unless the name has it already. A dot alone, as in "Problem 1.2", starts none.
std::filesystem::path withExtension(std::filesystem::path path,
                                    const std::filesystem::path& extension);
void closeFile(Workspace& workspace, FileId file);
std::vector<FileId> unsavedFiles(const Workspace& workspace);

/// Puts it first among the recent files.
void remember(Workspace& workspace, const std::filesystem::path& path);
/// Warns of each open file that has gone from the disk.
void watchDisk(Workspace& workspace);

} // namespace espalier::workspace
