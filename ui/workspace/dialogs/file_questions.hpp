// What the user is asked before a file is opened, written, closed or emptied.
#pragma once

#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {

/// Called only if all went well.
using Then = std::function<void()>;

std::filesystem::path usualFolder(const Workspace& workspace);
/// With an empty folder, starts in the usual one.
void askToOpen(Session& session, const std::filesystem::path& folder = {});
void askForCourseFile(Session& session,
                      const std::function<void(const std::filesystem::path&)>& chosen);

/// Runs `then`, which gives up the work that the file holds, once the file is known to have
/// arrived.
void whenArrived(Session& session, const std::filesystem::path& path, bool arrived,
                 const Then& then);
void save(Session& session, FileId file, const Then& then = {});
void saveAs(Session& session, const std::vector<FileId>& files, const Then& then = {});
/// Refuses a file on the disk for which `isInput` holds.
/// `then` runs even if a download may not have arrived.
void saveBytes(Session& session, const std::string& title, const std::filesystem::path& suggestion,
               const std::string& bytes, const Then& then,
               const std::function<bool(const std::filesystem::path&)>& isInput = {});
void askForSubmission(Session& session);
/// Offers to save elsewhere or to replace.
void askAboutChangedFile(Session& session, const std::string& name, const Then& saveElsewhere,
                         const Then& replace);

/// Closes the selected proof's file, or for an answer the whole assignment.
void askToClose(Session& session);
void askToCloseAssignment(Session& session);
void askToDelete(Session& session, TreeId tree);
void askToQuit(Session& session);
void settleWaiting(Session& session, std::size_t index);

} // namespace espalier::workspace
