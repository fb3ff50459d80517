#include "ui/workspace/dialogs/file_questions.hpp"

#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/actions/answering.hpp"
#include "ui/workspace/actions/coursework.hpp"
#include "ui/workspace/actions/documents.hpp"
#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/dialogs/adding_plugins.hpp"
#include "ui/workspace/dialogs/opening.hpp"

#include <fmt/core.h>

namespace espalier::workspace {
namespace {

using Path = std::filesystem::path;

bool isShipped(const Path& path) {
    std::error_code missing;
    const std::string examples =
        std::filesystem::weakly_canonical(platform::installedData() / "examples", missing)
            .generic_string();
    return std::filesystem::weakly_canonical(path, missing)
        .generic_string()
        .starts_with(examples + '/');
}

void saveEach(Session& session, std::vector<FileId> files, const Then& then) {
    if (files.empty()) {
        then();
        return;
    }
    const FileId first = files.front();
    files.erase(files.begin());
    const Then rest = [&session, files, then] { saveEach(session, files, then); };
    const File& file = session.workspace.files[first];
    if (session.workspace.files.unsaved(first)) {
        save(session, first, rest);
    } else {
        whenArrived(session, file.path, !file.unconfirmed, rest);
    }
}

/// Runs `then` once each of `files` is saved, or the user has given up its changes.
void whenSafe(Session& session, const std::vector<FileId>& files, const std::string& question,
              const Then& then) {
    const OpenFiles& open = session.workspace.files;
    std::vector<std::string> names;
    for (const FileId file : files) {
        if (open.unsaved(file)) {
            names.push_back(open[file].name);
        }
    }
    if (names.empty()) {
        saveEach(session, files, then);
        return;
    }
    ask(session,
        {.title = question,
         .lines = {fmt::format("{} {} changes that are not saved.", shorten(join(names, ", "), 400),
                               names.size() == 1 ? "has" : "have")},
         .actions = {{"Save", [&session, files, then] { saveEach(session, files, then); }},
                     {"Discard the Changes", then}}});
}

} // namespace

Path usualFolder(const Workspace& workspace) {
    for (const Path recent : workspace.settings().recentFiles) {
        if (!isShipped(recent)) {
            return recent.parent_path();
        }
    }
    std::error_code gone;
    return std::filesystem::current_path(gone);
}

void askToOpen(Session& session, const Path& folder) {
    Workspace& workspace = session.workspace;
    std::vector<std::string> extensions{"proof", "yaml", "yml"};
    for (const FormatInfo& format : workspace.registry().readers()) {
        extensions.push_back(format.extension);
    }
    session.frontend().chooseFilesToOpen(
        extensions, folder.empty() ? usualFolder(workspace) : folder,
        [&session](const std::vector<Path>& paths) { openFiles(session, paths); });
}

void askForCourseFile(Session& session, const std::function<void(const Path&)>& chosen) {
    session.frontend().chooseFilesToOpen(
        {"yaml", "yml"}, usualFolder(session.workspace),
        [&session, chosen](const std::vector<Path>& paths) {
            withPluginsOf(session, paths.at(0), [chosen, path = paths.at(0)] { chosen(path); });
        });
}

void askAboutChangedFile(Session& session, const std::string& name, const Then& saveElsewhere,
                         const Then& replace) {
    ask(session,
        {.title = name + " has changed on the disk",
         .lines = {"Something else has changed the file since you opened it. If you replace it, "
                   "those changes are lost."},
         .actions = {{"Save Under Another Name…", saveElsewhere}, {"Replace It", replace}}});
}

void whenArrived(Session& session, const Path& path, bool arrived, const Then& then) {
    if (then && arrived) {
        then();
    } else if (then) {
        ask(session,
            {.title = "Has " + path.filename().string() + " arrived?",
             .lines = {"Espalier cannot see whether your browser allowed the download. Look for "
                       "the file before you go on, since it will be the only copy."},
             .actions = {{"I Have the File", then}}},
            true);
    }
}

void save(Session& session, FileId file, const Then& then) {
    Workspace& workspace = session.workspace;
    const Then elsewhere = [&session, file, then] { saveAs(session, {file}, then); };
    const Then inPlace = [&session, file, then] {
        const Path path = session.workspace.files[file].path;
        saveFiles(session.workspace, {file}, path, [&session, path, then](bool arrived) {
            whenArrived(session, path, arrived, then);
        });
    };
    if (!workspace.environment.hasDisk || !workspace.files[file].savesInPlace ||
        isShipped(workspace.files[file].path)) {
        elsewhere();
    } else if (workspace.files.changedOnDisk(file)) {
        askAboutChangedFile(session, workspace.files[file].name, elsewhere, inPlace);
    } else {
        inPlace();
    }
}

void saveAs(Session& session, const std::vector<FileId>& files, const Then& then) {
    Workspace& workspace = session.workspace;
    const File& file = workspace.files[files.front()];
    Path path =
        file.path.empty() || isShipped(file.path) ? usualFolder(workspace) / file.name : file.path;
    if (!file.path.empty() && !file.savesInPlace) {
        // The other program could not read what is saved here, so its file is left as it is.
        path.replace_filename(path.stem() += "-espalier.proof");
    }
    session.frontend().chooseFileToSave(
        "Save As", withExtension(path, ".proof"), [&session, files, then](const Path& chosen) {
            saveFiles(session.workspace, files, chosen, [&session, chosen, then](bool arrived) {
                whenArrived(session, chosen, arrived, then);
            });
        });
}

void saveBytes(Session& session, const std::string& title, const Path& suggestion,
               const std::string& bytes, const Then& then,
               const std::function<bool(const Path&)>& isInput) {
    session.frontend().chooseFileToSave(
        title, suggestion, [&session, bytes, then, isInput](const Path& chosen) {
            try {
                if (isInput && session.workspace.environment.hasDisk && isInput(chosen)) {
                    throw InputError("This was made from that file, so it will not be saved over "
                                     "it. Choose another name.");
                }
                platform::saveAtomically(chosen, bytes);
            } catch (const InputError& error) {
                ask(session, {.title = chosen.filename().string() + " was not saved",
                              .lines = {error.what()}});
                return;
            }
            handOver(session.workspace, chosen, {}, [then](bool /*arrived*/) { then(); });
        });
}

void askForSubmission(Session& session) {
    Workspace& workspace = session.workspace;
    session.frontend().chooseFileToSave(
        "Export Submission",
        usualFolder(workspace) / (workspace.rules.path().stem() += "-submission.proof"),
        [&workspace](const Path& chosen) { exportSubmission(workspace, chosen); });
}

void askToCloseAssignment(Session& session) {
    Workspace& workspace = session.workspace;
    if (!workspace.environment.hasDisk) {
        // A browser puts the answers away, and has them again when the assignment is back.
        useRules(workspace, {});
        return;
    }
    const std::vector<FileId> files = filesOfAssignment(workspace);
    whenSafe(session, files, "Save your answers before closing the assignment?",
             [&workspace, files] {
                 for (const FileId file : files) {
                     closeFile(workspace, file);
                 }
                 useRules(workspace, {});
             });
}

void askToClose(Session& session) {
    Workspace& workspace = session.workspace;
    const TreeId tree = workspace.selection().tree;
    if (workspace.selectedQuestion() != nullptr || workspace.rules.problemOf(tree) != nullptr) {
        askToCloseAssignment(session);
        return;
    }
    const FileId file = workspace.proofs[tree].file;
    whenSafe(session, {file}, "Save before closing?",
             [&workspace, file] { closeFile(workspace, file); });
}

void askToDelete(Session& session, TreeId tree) {
    Workspace& workspace = session.workspace;
    const Proof& proof = workspace.proof(tree);
    ask(session,
        {.title = "Delete this proof?",
         .lines = {fmt::format(
             "The proof of {}, with {}, will be taken out of {}. Undo brings it back.",
             proof.calculus().notation.brief(proof.goal()),
             counted(proof.nodes().size() - proof.holes().size(), "step"),
             workspace.files[workspace.proofs[tree].file].name)},
         .actions = {{"Delete", [&workspace, tree] { removeTree(workspace, tree); }}}},
        true);
}

void askToQuit(Session& session) {
    whenSafe(session, session.workspace.files.files(), "Save your work before quitting?",
             [&session] {
                 session.recovery.close();
                 session.frontend().quit();
             });
}

void settleWaiting(Session& session, std::size_t index) {
    Workspace& workspace = session.workspace;
    const WaitingFile file = workspace.files.waiting().at(index);
    const Then discard = [&workspace, index] { workspace.files.discardWaiting(index); };
    const Then keep = [&session, file, discard] {
        const Path path =
            withExtension(usualFolder(session.workspace) / file.snapshot.name, ".proof");
        saveBytes(session, "Save As", path, file.snapshot.text, [&session, path, discard] {
            whenArrived(session, path, session.workspace.environment.hasDisk, discard);
        });
    };
    ask(session, {.title = "Save " + file.snapshot.name + " to open later?",
                  .lines = {"It cannot be read now: " + file.cause},
                  .actions = {{"Save…", keep}, {"Discard It", discard}}});
}

} // namespace espalier::workspace
