#include "ui/workspace/actions/documents.hpp"

#include "espalier/documents.hpp"
#include "espalier/domain.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/readings.hpp"
#include "espalier/text.hpp"
#include "espalier/variant_line.hpp"
#include "ui/course/annotated_answers.hpp"
#include "ui/workspace/actions/answering.hpp"
#include "ui/workspace/actions/coursework.hpp"
#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/actions/navigation.hpp"
#include "ui/workspace/actions/open_lines.hpp"
#include "ui/workspace/actions/own_variant.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

Message choiceOfReadings(Workspace& workspace, std::string_view text, const TypedGoal& typed) {
    Message message{Tone::Open,
                    "This goal has two readings",
                    {"In “" + shorten(text, 100) + "”, " + typed.error.value().cause() + "."}};
    for (const OtherReading& other : typed.others) {
        const Symbol domain = domainOf(other.goal.judgement);
        message.actions.push_back({domain.empty() ? "Add " + shorten(other.text, 60)
                                                  : "Add with the Domain " + domain.str(),
                                   [&workspace, goal = other.goal] {
                                       addGoal(workspace, *goal.calculus, goal.judgement);
                                       workspace.messages.tell(std::nullopt);
                                   }});
    }
    return message;
}

/// Answers in text are shown only under their assignment, so that one is put in force.
void showAnswersIn(Workspace& workspace, FileId id) {
    const std::filesystem::path assignment = workspace.files[id].assignment;
    std::error_code missing;
    if (std::ranges::count(filesOfAssignment(workspace), id) == 0 &&
        std::filesystem::is_regular_file(assignment, missing)) {
        useRules(workspace, assignment);
    }
    if (std::ranges::count(filesOfAssignment(workspace), id) == 0) {
        workspace.messages.tell(
            Message{Tone::Open,
                    workspace.files[id].name + " holds answers to an assignment",
                    {"Open that assignment to see them."}});
    } else if (const course::Problem* problem = workspace.rules.assignment()->problemFor(
                   workspace.files[id].answers.front().problem)) {
        workspace.selectQuestion(*problem);
    }
}

/// Selects what most needs work in it.
void showFile(Workspace& workspace, FileId file) {
    followSeedOf(workspace, file);
    if (!workspace.files[file].answers.empty()) {
        showAnswersIn(workspace, file);
    }
    const std::vector<TreeId> trees = workspace.files.treesOf(file);
    const auto unfinished = std::find_if(trees.begin(), trees.end(), [&workspace](TreeId tree) {
        return workspace.statusOf(tree).tone == Tone::Open ||
               workspace.statusOf(tree).tone == Tone::Bad;
    });
    if (!trees.empty()) {
        selectTree(workspace, unfinished == trees.end() ? trees.front() : *unfinished);
    }
}

std::function<bool()> untilAFileOpens(const Workspace& workspace) {
    return [&workspace, open = workspace.files.files()] { return workspace.files.files() == open; };
}

/// Takes the annotated programs out of `text`, as answers to the assignment in force. False if it
/// has none. Throws InputError.
bool takeAnnotatedText(Workspace& workspace, std::string& text) {
    const course::Assignment* assignment = workspace.rules.assignment();
    course::AnnotatedAnswers found =
        assignment != nullptr ? course::annotatedAnswersIn(workspace.registry(), *assignment, text)
                              : course::AnnotatedAnswers();
    if (found.empty()) {
        return false;
    }
    if (!found.errors.empty()) {
        throw InputError(found.errors.front());
    }
    closeBlankProblems(workspace);
    const FileId file = fileForNewWork(workspace);
    OpenProofs::Edit edit(workspace.proofs, "Open Annotated Programs", workspace.selection());
    TreeId tree = -1;
    for (Entry& entry : found.proofs) {
        tree = edit.add(std::move(entry), file);
    }
    edit.commit({tree});
    workspace.rules.adopt(workspace.proofs);
    selectTree(workspace, tree);
    text = std::move(found.rest);
    return true;
}

bool readAndOpen(Workspace& workspace, const std::filesystem::path& path, Symbol calculus) {
    const std::string name = path.filename().string();
    FileId file = 0;
    try {
        std::string text = withoutVariantLine(readTextFile(path));
        if (!isProofFile(text) && course::isCourseFile(text)) {
            return useRules(workspace, path);
        }
        if (takeAnnotatedText(workspace, text) && !holdsTypedLines(workspace.registry(), text)) {
            return true;
        }
        if (workspace.rules.assignment() != nullptr &&
            holdsTypedLines(workspace.registry(), text)) {
            return takeTypedLines(workspace, text);
        }
        file = workspace.files.open(
            workspace.registry(),
            {text, path, calculus.empty() ? nullptr : &workspace.registry().calculus(calculus)});
    } catch (const InputError& error) {
        return workspace.messages.refuse(name + " cannot be opened", error.what(),
                                         untilAFileOpens(workspace));
    }
    remember(workspace, path);
    workspace.rules.adopt(workspace.proofs);
    std::error_code missing;
    if (const std::filesystem::path assignment = workspace.files[file].assignment;
        workspace.rules.assignment() == nullptr &&
        std::filesystem::is_regular_file(assignment, missing)) {
        useRules(workspace, assignment);
    }
    restateWork(workspace);
    showFile(workspace, file);
    return true;
}

/// Whether another of the files quotes its name, as the end of a path.
bool isIncluded(const std::filesystem::path& path, const std::vector<std::string>& texts,
                std::size_t own) {
    const std::string name = path.filename().string() + "'";
    return std::ranges::any_of(texts, [&](const std::string& text) {
        return &text != &texts[own] && (text.find("'" + name) != std::string::npos ||
                                        text.find("/" + name) != std::string::npos);
    });
}

} // namespace

bool openTogether(Workspace& workspace, const std::vector<std::filesystem::path>& paths,
                  Symbol calculus) {
    std::vector<std::string> texts(paths.size());
    for (std::size_t i = 0; paths.size() > 1 && i < paths.size(); ++i) {
        try {
            texts[i] = readTextFile(paths[i]);
            texts[i].resize(isProofFile(texts[i]) ? 0 : texts[i].size());
        } catch (const InputError&) {
            // Opening it will say why.
            continue;
        }
    }
    std::vector<std::filesystem::path> outermost;
    for (std::size_t i = 0; i < paths.size(); ++i) {
        if (!isIncluded(paths[i], texts, i)) {
            outermost.push_back(paths[i]);
        }
    }
    std::vector<Message> refusals;
    // Files that only include each other are all opened, which names the circle.
    for (const std::filesystem::path& path : outermost.empty() ? paths : outermost) {
        if (!openFile(workspace, path, calculus)) {
            refusals.push_back(workspace.messages.general().value_or(Message()));
        }
    }
    Message all{Tone::Bad, counted(refusals.size(), "file") + " cannot be opened"};
    for (const Message& refusal : refusals) {
        all.lines.insert(all.lines.end(), refusal.lines.begin(), refusal.lines.end());
    }
    if (!refusals.empty()) {
        all = refusals.size() == 1 ? refusals.front() : all;
        // Those that were chosen with it do not count.
        all.holds = untilAFileOpens(workspace);
        workspace.messages.tell(std::move(all));
    }
    return refusals.empty();
}

bool openFile(Workspace& workspace, const std::filesystem::path& path, Symbol calculus) {
    const std::optional<FileId> known = workspace.files.find(path);
    if (!known || workspace.files.changedOnDisk(*known)) {
        return readAndOpen(workspace, path, calculus);
    }
    showFile(workspace, *known);
    if (workspace.files.unsaved(*known)) {
        const auto openOriginal = [&workspace, path, calculus] {
            workspace.messages.tell(std::nullopt);
            readAndOpen(workspace, path, calculus);
        };
        workspace.messages.tell(Message{Tone::Open,
                                        "This is your changed copy of " + path.filename().string(),
                                        {"You can go on with it, or open the original beside it."},
                                        {},
                                        {{"Open the Original", openOriginal}},
                                        [&workspace, file = *known] {
                                            return selectedFile(workspace) == file &&
                                                   workspace.files.unsaved(file);
                                        }});
    }
    return true;
}

void handOver(Workspace& workspace, const std::filesystem::path& path,
              const std::optional<Message>& report, const Delivered& then) {
    Frontend& frontend = workspace.environment.frontend;
    frontend.deliver(path, [&workspace, &frontend, path, report, then](bool arrived) {
        if (!arrived) {
            Message doubt = report.value_or(Message());
            doubt.title = "Look for " + path.filename().string() + " among your downloads";
            doubt.actions.push_back(
                {"No File Arrived…", [&frontend, path] { frontend.offerAnotherWay(path); }});
            workspace.messages.tell(std::move(doubt));
        } else if (report) {
            workspace.messages.tell(report);
        }
        workspace.touch();
        if (then) {
            then(arrived);
        }
    });
}

std::filesystem::path withExtension(std::filesystem::path path,
                                    const std::filesystem::path& extension) {
    const std::string typed = lowered(path.extension().string());
    if (typed != extension.string() && (typed != ".yml" || extension != ".yaml")) {
        path += extension;
    }
    return path;
}

bool saveFiles(Workspace& workspace, const std::vector<FileId>& files,
               const std::filesystem::path& path, const Delivered& then) {
    for (const FileId file : filesOfAssignment(workspace)) {
        workspace.files.setAssignment(file, workspace.rules.path(), workspace.rules.seed());
    }
    try {
        workspace.files.save(files, path);
    } catch (const InputError& error) {
        workspace.messages.tell(
            Message{Tone::Bad,
                    path.filename().string() + " was not saved",
                    {error.what(), "Your work is still here. Try Save As in another folder."}});
        return false;
    }
    if (workspace.messages.general() && workspace.messages.general()->tone == Tone::Bad) {
        workspace.messages.tell(std::nullopt);
    }
    remember(workspace, path);
    handOver(workspace, path, {}, [&workspace, file = files.front(), then](bool arrived) {
        if (arrived) {
            workspace.files.confirm(file);
        }
        if (then) {
            then(arrived);
        }
    });
    return true;
}

void remember(Workspace& workspace, const std::filesystem::path& path) {
    if (!workspace.environment.hasDisk) {
        return;
    }
    const std::string whole = std::filesystem::absolute(path).lexically_normal().string();
    workspace.changeSettings([&whole](Settings& settings) {
        constexpr std::size_t most = 10;
        std::erase(settings.recentFiles, whole);
        settings.recentFiles.insert(settings.recentFiles.begin(), whole);
        settings.recentFiles.resize(std::min(settings.recentFiles.size(), most));
    });
}

std::vector<FileId> unsavedFiles(const Workspace& workspace) {
    std::vector<FileId> files = workspace.files.files();
    std::erase_if(files, [&workspace](FileId file) { return !workspace.files.unsaved(file); });
    return files;
}

bool openGoal(Workspace& workspace, std::string_view text, Symbol calculus) {
    try {
        const Registry& registry = workspace.registry();
        const TypedGoal typed = readTypedGoal(
            registry, text, calculus.empty() ? nullptr : &registry.calculus(calculus), {});
        if (typed.ambiguous) {
            workspace.messages.tell(choiceOfReadings(workspace, text, typed));
            return false;
        }
        if (typed.error) {
            throw typed.errorInFull();
        }
        addGoal(workspace, *typed.goal.calculus, typed.goal.judgement);
        Message doubts{Tone::Open, "This goal may not say what was meant"};
        for (const Warning& warning : typed.warnings) {
            doubts.lines.push_back(warning.message);
        }
        workspace.messages.tell(typed.warnings.empty() ? std::nullopt : std::optional(doubts));
        return true;
    } catch (const InputError& error) {
        return workspace.messages.refuse("The goal cannot be read",
                                         "In “" + shorten(text, 100) + "”, " + error.what());
    }
}

void closeFile(Workspace& workspace, FileId file) {
    workspace.files.close(file);
    keepSelectionValid(workspace);
    workspace.messages.tell(std::nullopt);
}

void watchDisk(Workspace& workspace) {
    Message warning{Tone::Open, "A file is no longer on the disk"};
    const std::vector<FileId> missing = workspace.files.takeMissing();
    warning.holds = [&workspace, missing] {
        return std::ranges::any_of(workspace.files.files(), [&](FileId file) {
            std::error_code absent;
            return std::ranges::count(missing, file) > 0 &&
                   !std::filesystem::exists(workspace.files[file].path, absent);
        });
    };
    for (const FileId file : missing) {
        warning.lines.push_back(
            workspace.files[file].path.string() +
            " was moved or deleted. Its proofs are still open here; save them to keep them.");
    }
    if (!warning.lines.empty()) {
        workspace.messages.tell(std::move(warning));
    }
}

} // namespace espalier::workspace
