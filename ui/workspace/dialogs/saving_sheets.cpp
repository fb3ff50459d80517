#include "ui/workspace/dialogs/saving_sheets.hpp"

#include "ui/workspace/dialogs/file_questions.hpp"
#include "ui/workspace/jobs/sheet_job.hpp"

namespace espalier::workspace {

void saveSheet(Session& session, const std::string& assignment, const std::filesystem::path& path,
               bool solutions) {
    Workspace& workspace = session.workspace;
    const std::string& paper = workspace.settings().paper;
    const std::string name = (path.empty() ? "assignment" : path.stem().string()) +
                             (solutions ? "-solutions.pdf" : ".pdf");
    const auto done = [&session, name](const std::string& bytes, const std::string& error) {
        if (error.empty()) {
            saveBytes(session, "Save the Sheet", usualFolder(session.workspace) / name, bytes,
                      [] {});
        } else {
            ask(session, {.title = "No sheet was made", .lines = {error}});
        }
    };
    startSheet(workspace.environment.runner, workspace.jobs.sharedRegistry(), assignment, path,
               {paper.empty() ? "a4" : paper, solutions}, done);
}

} // namespace espalier::workspace
