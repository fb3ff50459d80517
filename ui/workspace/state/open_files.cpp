#include "ui/workspace/state/open_files.hpp"

#include "espalier/platform.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "espalier/variant_line.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <sstream>

namespace espalier::workspace {
namespace {

/// A comment, so that only the window heeds it: grading trusts nothing that a submission claims.
constexpr std::string_view assignmentComment = "# assignment: ";

std::filesystem::path assignmentOf(std::string_view text, const std::filesystem::path& path) {
    const std::size_t at = text.find("\n" + std::string(assignmentComment));
    if (at == std::string_view::npos) {
        return {};
    }
    text.remove_prefix(at + 1 + assignmentComment.size());
    return (path.parent_path() / trim(text.substr(0, text.find('\n')))).lexically_normal();
}

/// Takes the file's own comments away from its first proof.
std::vector<Comment> takeFileComments(Proof& first) {
    std::vector<Comment> own;
    std::vector<Comment> rest;
    for (const Comment& comment : first.comments()) {
        if (!comment.text.starts_with(assignmentComment)) {
            (comment.keyword == "espalier" ? own : rest).push_back(comment);
        }
    }
    first.setComments(std::move(rest));
    return own;
}

/// For a file that has answers and no proof.
std::vector<Comment> commentsOfAnswers(std::string_view text) {
    std::vector<Comment> comments;
    std::istringstream lines(separateAnswers(text).rest);
    for (std::string line; std::getline(lines, line);) {
        line = trim(line);
        if (!line.empty() && !line.starts_with("espalier") && seedsNamedIn(line).empty() &&
            !line.starts_with(assignmentComment)) {
            comments.push_back({line.starts_with('#') ? line : "# " + line});
        }
    }
    return comments;
}

void putAnswer(std::vector<TextAnswer>& answers, const TextAnswer& answer) {
    const auto old = std::ranges::find(answers, answer.problem, &TextAnswer::problem);
    if (old == answers.end()) {
        answers.push_back(answer);
    } else {
        *old = answer;
    }
}

std::filesystem::path wholePath(const std::filesystem::path& path) {
    return path.empty() ? path : std::filesystem::absolute(path).lexically_normal();
}

} // namespace

std::uint64_t hashOfText(std::string_view text) {
    return std::hash<std::string_view>()(text);
}

bool isWorkOn(const std::filesystem::path& path, const std::filesystem::path& assignment) {
    constexpr std::uintmax_t largestWorthReading = std::uintmax_t{16} << 20U;
    try {
        const std::string text =
            std::filesystem::file_size(path) <= largestWorthReading ? readTextFile(path) : "";
        return isProofFile(text) &&
               std::filesystem::equivalent(assignmentOf(text, path), assignment);
    } catch (const std::exception&) {
        return false;
    }
}

bool File::hasSaved(const TextAnswer& answer) const {
    return std::ranges::find(savedAnswers, answer) != savedAnswers.end();
}

void File::takeAsUnsaved() {
    saved.clear();
    savedAnswers.clear();
}

std::vector<FileId> OpenFiles::files() const {
    std::set<FileId> used;
    for (const TreeId tree : proofs_.trees()) {
        used.insert(proofs_[tree].file);
    }
    for (FileId file = 0; file < std::ssize(files_); ++file) {
        if (!files_[file].answers.empty()) {
            used.insert(file);
        }
    }
    return {used.begin(), used.end()};
}

std::vector<TreeId> OpenFiles::treesOf(FileId file) const {
    std::vector<TreeId> trees = proofs_.trees();
    std::erase_if(trees, [&](TreeId tree) { return proofs_[tree].file != file; });
    return trees;
}

std::optional<FileId> OpenFiles::find(const std::filesystem::path& path) const {
    std::optional<FileId> found;
    for (const FileId file : files()) {
        std::error_code missing;
        if (std::filesystem::equivalent(files_[file].path, path, missing) &&
            (!found || (!unsaved(file) && !changedOnDisk(file)))) {
            found = file;
        }
    }
    return found;
}

std::vector<std::pair<TreeId, Stamp>> OpenFiles::stampsOf(FileId file) const {
    std::vector<std::pair<TreeId, Stamp>> stamps;
    for (const TreeId tree : treesOf(file)) {
        stamps.emplace_back(tree, proofs_[tree].stamp);
    }
    return stamps;
}

bool OpenFiles::unsaved(FileId file) const {
    const auto now = stampsOf(file);
    const File& own = files_.at(file);
    return (!now.empty() && now != own.saved) ||
           std::ranges::any_of(own.answers,
                               [&own](const TextAnswer& answer) { return !own.hasSaved(answer); });
}

bool OpenFiles::isSaved(TreeId tree) const {
    const auto& saved = files_.at(proofs_[tree].file).saved;
    return std::find(saved.begin(), saved.end(), std::pair(tree, proofs_[tree].stamp)) !=
           saved.end();
}

bool OpenFiles::changedOnDisk(FileId file) const {
    std::error_code missing;
    if (!std::filesystem::exists(files_.at(file).path, missing)) {
        return false;
    }
    try {
        return hashOfText(readTextFile(files_[file].path)) != files_[file].diskHash;
    } catch (const InputError&) {
        return true;
    }
}

std::vector<FileId> OpenFiles::takeMissing() {
    std::vector<FileId> gone;
    for (const FileId id : files()) {
        File& file = files_[id];
        std::error_code unknown;
        const bool missing = !file.path.empty() && !std::filesystem::exists(file.path, unknown);
        if (missing && !file.missing) {
            file.takeAsUnsaved();
            gone.push_back(id);
        }
        file.missing = missing;
    }
    return gone;
}

FileId OpenFiles::create(std::string name) {
    // A file that was restored may have the next name already.
    while (name.empty()) {
        name = fmt::format("Untitled {}", ++untitled_);
        for (const FileId file : files()) {
            if (files_[file].name == name) {
                name.clear();
            }
        }
    }
    files_.push_back({std::move(name)});
    return static_cast<FileId>(files_.size()) - 1;
}

FileId OpenFiles::open(const Registry& registry, const Source& source) {
    auto [document, answers] = readWork(registry, source);
    const FileId id = static_cast<FileId>(files_.size());
    files_.push_back({source.path.filename().string()});
    File& file = files_[id];
    file.path = wholePath(source.path);
    file.savesInPlace = isProofFile(source.text);
    file.diskHash = hashOfText(source.text);
    if (file.savesInPlace) {
        file.assignment = assignmentOf(source.text, file.path);
        const std::vector<std::string> seeds = seedsNamedIn(source.text);
        file.seed = seeds.empty() ? "" : seeds.front();
        file.comments = document.empty() ? commentsOfAnswers(source.text)
                                         : takeFileComments(document.front().proof);
    }
    file.answers = file.savedAnswers = std::move(answers);
    ++version_;
    for (Entry& entry : document) {
        takeAsSaved(proofs_.load(std::move(entry), id));
    }
    return id;
}

void OpenFiles::takeAsSaved(TreeId tree) {
    files_.at(proofs_[tree].file).saved.emplace_back(tree, proofs_[tree].stamp);
}

void OpenFiles::setAssignment(FileId file, const std::filesystem::path& assignment,
                              const std::string& seed) {
    File& own = files_.at(file);
    own.assignment = wholePath(assignment);
    own.seed = own.seed.empty() ? seed : own.seed;
}

void OpenFiles::setAnswer(FileId file, const TextAnswer& answer) {
    putAnswer(files_.at(file).answers, answer);
    ++version_;
}

void OpenFiles::closeAnswer(FileId file, const TextAnswer& answer) {
    std::erase(files_.at(file).answers, answer);
    ++version_;
}

void OpenFiles::close(FileId file) {
    proofs_.close(file);
    files_.at(file).answers.clear();
    ++version_;
}

std::string OpenFiles::textOf(const File& file, const std::vector<TreeId>& trees,
                              const std::vector<TextAnswer>& answers) const {
    std::vector<const Entry*> entries(trees.size());
    std::transform(trees.begin(), trees.end(), entries.begin(),
                   [this](TreeId tree) { return &proofs_[tree].entry; });
    std::string comments;
    std::string ofHeader;
    const std::string link =
        file.assignment.lexically_proximate(file.path.parent_path()).generic_string();
    // Only plain names go in: a path need not be text.
    if (!file.assignment.empty() && std::all_of(link.begin(), link.end(), [](unsigned char c) {
            return c >= ' ' && c <= '~';
        })) {
        comments += fmt::format("{}{}\n", assignmentComment, link);
    }
    for (const Comment& comment : file.comments) {
        if (comment.trails && ofHeader.empty()) {
            ofHeader = "  " + comment.text;
        } else {
            comments += comment.text + '\n';
        }
    }
    std::string text = writeWork(entries, answers, file.seed);
    return text.replace(text.find('\n'), 1, ofHeader + '\n' + comments);
}

/// A file that was open at `path` is now held nowhere but here.
void OpenFiles::overwritten(const std::filesystem::path& path) {
    for (File& file : files_) {
        if (file.path == wholePath(path)) {
            file.takeAsUnsaved();
        }
    }
    ++version_;
}

void OpenFiles::save(const std::vector<FileId>& files, const std::filesystem::path& path) {
    File merged{path.filename().string(), wholePath(path), true};
    std::vector<TreeId> trees;
    for (const FileId file : files) {
        const File& part = files_.at(file);
        if (!part.seed.empty() && !merged.seed.empty() && part.seed != merged.seed) {
            throw InputError("one file cannot hold work on two variants, so save each by itself");
        }
        merged.seed = merged.seed.empty() ? part.seed : merged.seed;
        merged.comments.insert(merged.comments.end(), part.comments.begin(), part.comments.end());
        merged.assignment = merged.assignment.empty() ? part.assignment : merged.assignment;
        // The file that was opened last counts, so its answers come first.
        merged.answers.insert(merged.answers.begin(), part.answers.begin(), part.answers.end());
        const std::vector<TreeId> own = treesOf(file);
        trees.insert(trees.end(), own.begin(), own.end());
    }
    std::sort(trees.begin(), trees.end());
    const std::string text = textOf(merged, trees, merged.answers);
    platform::saveAtomically(path, text);

    overwritten(path);
    for (const FileId file : files) {
        proofs_.refile(file, files.front());
        files_[file].answers.clear();
    }
    merged.savedAnswers = merged.answers;
    merged.saved = stampsOf(files.front());
    merged.diskHash = hashOfText(text);
    merged.unconfirmed = true;
    merged.saves = files_[files.front()].saves + 1;
    files_[files.front()] = std::move(merged);
}

void OpenFiles::confirm(FileId file) {
    files_.at(file).unconfirmed = false;
    ++files_[file].saves;
    ++version_;
}

void OpenFiles::saveCopy(const std::vector<TreeId>& trees, const std::vector<TextAnswer>& answers,
                         const std::filesystem::path& path, const std::filesystem::path& assignment,
                         const std::string& seed) {
    platform::saveAtomically(
        path, textOf({.path = wholePath(path), .assignment = wholePath(assignment), .seed = seed},
                     trees, answers));
    overwritten(path);
}

std::vector<FileSnapshot> OpenFiles::snapshot() const {
    std::vector<FileSnapshot> snapshots;
    for (const FileId id : files()) {
        const File& file = files_[id];
        snapshots.push_back({file.path.string(), file.name, file.savesInPlace, unsaved(id),
                             file.diskHash, textOf(file, treesOf(id), file.answers)});
    }
    for (const WaitingFile& file : waiting_) {
        snapshots.push_back(file.snapshot);
    }
    return snapshots;
}

FileSnapshot OpenFiles::snapshotOf(TreeId tree) const {
    const File& file = files_.at(proofs_[tree].file);
    return {file.path.string(), file.name,     file.savesInPlace,
            !isSaved(tree),     file.diskHash, textOf(file, {tree}, {}),
            file.unconfirmed};
}

FileSnapshot OpenFiles::snapshotOf(FileId id, const TextAnswer& answer) const {
    const File& file = files_.at(id);
    return {file.path.string(),     file.name,     file.savesInPlace,
            !file.hasSaved(answer), file.diskHash, textOf(file, {}, {answer}),
            file.unconfirmed};
}

std::optional<FileId> OpenFiles::restore(const Registry& registry, const FileSnapshot& snapshot) {
    try {
        const FileId id = open(registry, {snapshot.text, snapshot.path});
        File& file = files_[id];
        file.name = snapshot.name;
        file.savesInPlace = snapshot.savesInPlace;
        file.diskHash = snapshot.diskHash;
        file.unconfirmed = snapshot.unconfirmed;
        if (snapshot.unsaved || changedOnDisk(id)) {
            file.takeAsUnsaved();
        }
        return id;
    } catch (const InputError& error) {
        waiting_.push_back({snapshot, error.cause()});
        return std::nullopt;
    }
}

void OpenFiles::join(FileId part, FileId whole) {
    File joined = files_.at(part);
    joined.saves = files_.at(whole).saves;
    joined.saved.insert(joined.saved.begin(), files_[whole].saved.begin(),
                        files_[whole].saved.end());
    joined.answers = files_[whole].answers;
    for (const TextAnswer& answer : std::exchange(files_[part].answers, {})) {
        putAnswer(joined.answers, answer);
    }
    std::ranges::copy(files_[whole].savedAnswers, std::back_inserter(joined.savedAnswers));
    if (!files_[whole].answers.empty()) {
        joined.assignment = files_[whole].assignment;
    }
    files_[whole] = std::move(joined);
    proofs_.refile(part, whole);
}

void OpenFiles::closeTree(TreeId tree) {
    std::erase_if(files_.at(proofs_[tree].file).saved,
                  [tree](const auto& each) { return each.first == tree; });
    proofs_.closeTree(tree);
}

void OpenFiles::discardWaiting(std::size_t index) {
    waiting_.erase(waiting_.begin() + static_cast<std::ptrdiff_t>(index));
}

void OpenFiles::clear() {
    proofs_.clear();
    for (File& file : files_) {
        file.answers.clear();
    }
    waiting_.clear();
}

} // namespace espalier::workspace
