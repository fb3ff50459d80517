#include "ui/workspace/actions/answering.hpp"

#include <algorithm>
#include <cassert>

namespace espalier::workspace {
namespace {

const TextAnswer* answerIn(const File& file, const std::string& problem) {
    const auto found = std::ranges::find(file.answers, problem, &TextAnswer::problem);
    return found == file.answers.end() ? nullptr : &*found;
}

} // namespace

bool mayAnswer(const File& file, const std::filesystem::path& assignment) {
    std::error_code missing;
    return !std::filesystem::exists(file.assignment, missing) ||
           std::filesystem::equivalent(file.assignment, assignment, missing);
}

std::vector<FileId> filesOfAssignment(const Workspace& workspace) {
    std::vector<FileId> files = workspace.files.files();
    std::erase_if(files, [&workspace](FileId id) {
        const File& file = workspace.files[id];
        if (!file.seed.empty() && !workspace.rules.seed().empty() &&
            file.seed != workspace.rules.seed()) {
            return true;
        }
        if (!file.answers.empty()) {
            return workspace.rules.assignment() == nullptr ||
                   !mayAnswer(file, workspace.rules.path());
        }
        return std::ranges::none_of(workspace.files.treesOf(id), [&workspace](TreeId tree) {
            return workspace.rules.problemOf(tree) != nullptr;
        });
    });
    return files;
}

FileId fileForNewWork(Workspace& workspace) {
    const std::vector<FileId> files = filesOfAssignment(workspace);
    const FileId file =
        files.empty() ? workspace.files.create(workspace.rules.path().stem().string() + ".proof")
                      : files.back();
    if (!workspace.rules.seed().empty()) {
        workspace.files.setAssignment(file, workspace.rules.path(), workspace.rules.seed());
    }
    return file;
}

std::optional<FileId> fileOfAnswer(const Workspace& workspace, const course::Problem& problem) {
    const std::vector<FileId> files = filesOfAssignment(workspace);
    const auto holder = std::find_if(files.rbegin(), files.rend(), [&](FileId file) {
        return answerIn(workspace.files[file], problem.id) != nullptr;
    });
    if (files.empty()) {
        return std::nullopt;
    }
    return holder != files.rend() ? *holder : files.back();
}

std::string answerTo(const Workspace& workspace, const course::Problem& problem) {
    const std::optional<FileId> file = fileOfAnswer(workspace, problem);
    const TextAnswer* answer = file ? answerIn(workspace.files[*file], problem.id) : nullptr;
    return answer != nullptr ? answer->text : "";
}

AnswerStatus statusOfAnswer(Workspace& workspace, const course::Problem& problem) {
    return workspace.answerStatuses.of(workspace.rules, problem, answerTo(workspace, problem));
}

void editAnswer(Workspace& workspace, const course::Problem& problem, const std::string& key,
                const std::string& value) {
    assert(problem.inText() != nullptr);
    const std::string old = answerTo(workspace, problem);
    const std::string text = problem.inText()->edit(old, key, value);
    const std::optional<FileId> known = fileOfAnswer(workspace, problem);
    const FileId file = known ? *known : fileForNewWork(workspace);
    workspace.files.setAssignment(file, workspace.rules.path(), workspace.rules.seed());
    workspace.files.setAnswer(file, {problem.id, text});
    workspace.answerStatuses.of(workspace.rules, problem, text);
    if (text != old) {
        workspace.proofs.record({file, problem.id, old, key, std::ssize(text) - std::ssize(old)});
    }
}

void swapAnswer(Workspace& workspace, OpenProofs::Retyping& edit) {
    const TextAnswer* now = answerIn(workspace.files[edit.file], edit.problem);
    workspace.files.setAnswer(
        edit.file, {edit.problem, std::exchange(edit.other, now != nullptr ? now->text : "")});
    const course::Assignment* assignment = workspace.rules.assignment();
    const course::Problem* problem =
        assignment != nullptr ? assignment->problemFor(edit.problem) : nullptr;
    if (problem != nullptr && problem->inText() != nullptr &&
        fileOfAnswer(workspace, *problem) == edit.file) {
        workspace.selectQuestion(*problem);
    }
}

std::optional<FileId> selectedFile(const Workspace& workspace) {
    if (const course::Problem* problem = workspace.selectedQuestion()) {
        return fileOfAnswer(workspace, *problem);
    }
    const NodeRef at = workspace.selection();
    return at ? std::optional(workspace.proofs[at.tree].file) : std::nullopt;
}

} // namespace espalier::workspace
