#include "ui/workspace/keeping/kept_proofs.hpp"

#include "ui/workspace/actions/answering.hpp"

#include <algorithm>
#include <cassert>
#include <fmt/core.h>
#include <random>

namespace espalier::workspace {
namespace {

const std::string proofPrefix = "proof/";

std::string documentIn(const std::string& key) {
    return key.substr(proofPrefix.size(), key.find('/', proofPrefix.size()) - proofPrefix.size());
}

/// All of a key but its digest.
std::string slotIn(const std::string& key) {
    return key.substr(0, key.rfind('/'));
}

std::string addRecord(const std::string& slot, const KeptProof& proof, Records::Changes& changes) {
    std::string text = writeKeptProof(proof);
    std::string key = fmt::format("{}/{:x}", slot, hashOfText(text));
    changes[key] = std::move(text);
    return key;
}

} // namespace

AssignmentName assignmentInForce(const Workspace& workspace) {
    if (workspace.rules.assignment() == nullptr) {
        return {};
    }
    return {workspace.rules.path().stem().string(), workspace.rules.title()};
}

std::string timeStamp() {
    const auto now = std::chrono::system_clock::now().time_since_epoch();
    return fmt::format("{:015}", now / std::chrono::milliseconds(1));
}

std::string addRecordOf(const FileSnapshot& file, Records::Changes& changes) {
    // Tabs that convert one snapshot at the same time must come to the same key.
    return addRecord(fmt::format("{}0-{:x}/0", proofPrefix, hashOfText(file.name + file.text)),
                     {file}, changes);
}

KeptProofs::TreeState KeptProofs::stateOf(TreeId tree) const {
    const FileId file = workspace_.proofs[tree].file;
    return {tree,
            workspace_.proofs[tree].stamp,
            file,
            workspace_.files.isSaved(tree),
            workspace_.files[file].saves,
            documents_.at(file).assignment.name};
}

KeptProofs::AnswerState KeptProofs::stateOf(FileId file, const TextAnswer& answer) const {
    return {answer, file, workspace_.files[file].hasSaved(answer), workspace_.files[file].saves};
}

std::optional<FileId> KeptProofs::Kept::file() const {
    if (answer) {
        return answer->file;
    }
    return trees.empty() ? std::nullopt : std::optional(trees.front().file);
}

/// An assignment is still the same one if its file is renamed or its title is changed.
bool KeptProofs::shows(const AssignmentName& assignment) const {
    const AssignmentName now = assignmentInForce(workspace_);
    return assignment.name.empty() || assignment.name == now.name ||
           assignment.title == now.title || assignment.name == alsoShown_.name;
}

std::optional<std::size_t> KeptProofs::waitingPlaceOf(const Kept& kept) const {
    const std::vector<WaitingFile>& waiting = workspace_.files.waiting();
    for (std::size_t place = 0; kept.trees.empty() && place < waiting.size(); ++place) {
        if (waiting[place].snapshot.text == kept.waitingText) {
            return place;
        }
    }
    return std::nullopt;
}

bool KeptProofs::isCurrent(const Kept& kept) const {
    if (const std::optional<AnswerState>& state = kept.answer) {
        return std::ranges::count(workspace_.files[state->file].answers, state->answer) > 0 &&
               stateOf(state->file, state->answer) == *state;
    }
    if (kept.trees.empty()) {
        return waitingPlaceOf(kept).has_value();
    }
    return std::all_of(kept.trees.begin(), kept.trees.end(), [this](const TreeState& state) {
        return workspace_.proofs.has(state.tree) && stateOf(state.tree) == state;
    });
}

/// The problems that have only been looked at. Every tab makes such trees for itself.
std::set<TreeId> KeptProofs::untouched() const {
    std::set<TreeId> trees;
    for (const TreeId tree : workspace_.proofs.trees()) {
        if (workspace_.files[workspace_.proofs[tree].file].path.empty() &&
            workspace_.files.isSaved(tree)) {
            trees.insert(tree);
        }
    }
    for (const OpenProofs::Record& edit : workspace_.proofs.history()) {
        for (const OpenProofs::Change& change : edit.changes) {
            trees.erase(change.tree);
        }
    }
    for (const auto& [key, kept] : kept_) {
        for (const TreeState& state : kept.trees) {
            trees.erase(state.tree);
        }
    }
    return trees;
}

void KeptProofs::nameDocuments() {
    const AssignmentName assignment = assignmentInForce(workspace_);
    const std::vector<FileId> ofAssignment = filesOfAssignment(workspace_);
    for (const FileId id : workspace_.files.files()) {
        const File& file = workspace_.files[id];
        Document& document = documents_[id];
        if (document.assignment.name.empty() && std::ranges::count(ofAssignment, id) > 0) {
            document.assignment = assignment;
        }
        if (document.id.empty()) {
            // Answers that two tabs begin apart belong in one file.
            document.id =
                file.path.empty() && file.name == assignment.name + ".proof"
                    ? "answers to " + assignment.name + (file.seed.empty() ? "" : " " + file.seed)
                    : fmt::format("{}-{:06}-{:x}", timeStamp(), id, std::random_device()());
        }
    }
}

void KeptProofs::write(Records::Changes& changes) {
    nameDocuments();
    std::set<TreeId> needless = untouched();
    std::map<TreeId, std::string> oldSlots;
    for (auto at = kept_.begin(); at != kept_.end();) {
        const auto& [key, kept] = *at;
        if (isCurrent(kept)) {
            for (const TreeState& state : kept.trees) {
                needless.insert(state.tree);
            }
            ++at;
            continue;
        }
        if (!kept.trees.empty()) {
            oldSlots[kept.trees.front().tree] = slotIn(key);
        }
        changes[key] = std::nullopt;
        at = kept_.erase(at);
    }
    for (const TreeId tree : workspace_.proofs.trees()) {
        if (needless.contains(tree)) {
            continue;
        }
        const Document& document = documents_.at(workspace_.proofs[tree].file);
        std::string slot = oldSlots[tree];
        if (slot.empty() || documentIn(slot) != document.id) {
            slot = fmt::format("{}{}/{}-{:06}", proofPrefix, document.id, timeStamp(), tree);
        }
        const KeptProof proof{workspace_.files.snapshotOf(tree), document.assignment};
        kept_[addRecord(slot, proof, changes)].trees.push_back(stateOf(tree));
    }
    writeAnswers(changes);
}

void KeptProofs::writeAnswers(Records::Changes& changes) {
    for (const FileId file : workspace_.files.files()) {
        const Document& document = documents_.at(file);
        for (const TextAnswer& answer : workspace_.files[file].answers) {
            const AnswerState state = stateOf(file, answer);
            if (std::ranges::none_of(
                    kept_, [&](const auto& each) { return each.second.answer == state; })) {
                const std::string slot = fmt::format("{}{}/answer-{:x}", proofPrefix, document.id,
                                                     hashOfText(answer.problem));
                const KeptProof record{workspace_.files.snapshotOf(file, answer),
                                       document.assignment};
                kept_[addRecord(slot, record, changes)].answer = state;
            }
        }
    }
}

/// Of several, the one that is open.
std::optional<FileId> KeptProofs::fileOf(const std::string& document) const {
    std::optional<FileId> found;
    for (const auto& [file, each] : documents_) {
        if (each.id == document && (!found || !workspace_.files.treesOf(file).empty())) {
            found = file;
        }
    }
    return found;
}

void KeptProofs::load(const std::string& key, const std::string& text) {
    assert(!kept_.contains(key));
    const std::optional<KeptProof> proof = readKeptProof(text);
    if (!proof) {
        workspace_.messages.refuse("An autosaved proof is damaged",
                                   "It stays in this browser's storage.");
        hidden_[key] = {};
        return;
    }
    // What is open here stays open, even if another tab has found it to answer its assignment.
    const std::optional<FileId> known = fileOf(documentIn(key));
    if (!known && !shows(proof->assignment)) {
        hidden_[key] = proof->assignment;
        return;
    }
    const std::set<TreeId> blanks = untouched();
    const std::optional<FileId> loaded =
        workspace_.files.restore(workspace_.registry(), proof->file);
    if (!loaded) {
        kept_[key].waitingText = proof->file.text;
        return;
    }
    const std::vector<TreeId> trees = workspace_.files.treesOf(*loaded);
    const std::vector<TextAnswer> answers = workspace_.files[*loaded].answers;
    // Two assignments may have one name, and problems with the same ids.
    const bool joins = known && (answers.empty() ||
                                 documents_.at(*known).assignment.title == proof->assignment.title);
    if (joins) {
        workspace_.files.join(*loaded, *known);
    } else {
        documents_[*loaded] = {documentIn(key), proof->assignment};
    }
    if (!answers.empty()) {
        kept_[key].answer = stateOf(joins ? *known : *loaded, answers.front());
        return;
    }
    for (const TreeId tree : trees) {
        kept_[key].trees.push_back(stateOf(tree));
    }
    for (const TreeId blank : blanks) {
        if (workspace_.proof(blank).goal() == workspace_.proof(trees.front()).goal()) {
            workspace_.files.closeTree(blank);
        }
    }
}

void KeptProofs::unload(const std::string& key) {
    const Kept& kept = kept_.at(key);
    if (const std::optional<std::size_t> place = waitingPlaceOf(kept)) {
        workspace_.files.discardWaiting(*place);
    }
    for (const TreeState& state : kept.trees) {
        workspace_.files.closeTree(state.tree);
    }
    if (kept.answer) {
        workspace_.files.closeAnswer(kept.answer->file, kept.answer->answer);
    }
    kept_.erase(key);
}

std::optional<FileId> KeptProofs::open(const std::vector<std::string>& keys) {
    Records& records = workspace_.environment.store.records();
    std::optional<FileId> file;
    bool whole = true;
    for (const std::string& key : keys) {
        const std::optional<std::string> text = records.find(key);
        if (!text || kept_.contains(key)) {
            whole = false;
            continue;
        }
        load(key, *text);
        if (const auto kept = kept_.find(key); kept == kept_.end() || kept->second.trees.empty()) {
            whole = false;
        } else {
            const FileId own = kept->second.trees.front().file;
            whole = whole && own == file.value_or(own);
            file = own;
        }
    }
    return whole ? file : std::nullopt;
}

void KeptProofs::catchUp() {
    nameDocuments();
    const Records::Entries records = workspace_.environment.store.records().read(proofPrefix);
    std::vector<std::string> gone;
    for (const auto& [key, kept] : kept_) {
        if (!records.contains(key) ||
            (kept.file() && !shows(documents_.at(*kept.file()).assignment))) {
            gone.push_back(key);
        }
    }
    for (const std::string& key : gone) {
        unload(key);
    }
    std::erase_if(hidden_, [&](const auto& each) {
        return !records.contains(each.first) || (!each.second.name.empty() && shows(each.second));
    });
    std::erase_if(documents_, [this](const auto& each) { return !shows(each.second.assignment); });
    for (const auto& [key, text] : records) {
        if (!kept_.contains(key) && !hidden_.contains(key)) {
            load(key, text);
        }
    }
    workspace_.rules.adopt(workspace_.proofs);
    // A new version of an assignment may come from another link, and so have another path.
    for (const auto& [file, document] : documents_) {
        if (!document.assignment.name.empty() &&
            document.assignment == assignmentInForce(workspace_)) {
            workspace_.files.setAssignment(file, workspace_.rules.path());
        }
    }
}

void KeptProofs::closeUntouched() {
    for (const TreeId blank : untouched()) {
        workspace_.files.closeTree(blank);
    }
}

void KeptProofs::forget() {
    kept_.clear();
    documents_.clear();
    hidden_.clear();
    alsoShown_ = {};
}

std::string KeptProofs::keyOf(TreeId tree) const {
    for (const auto& [key, kept] : kept_) {
        if (std::any_of(kept.trees.begin(), kept.trees.end(),
                        [tree](const TreeState& state) { return state.tree == tree; })) {
            return key;
        }
    }
    return {};
}

std::optional<TreeId> KeptProofs::heirOf(const std::string& key) const {
    for (const auto& [other, kept] : kept_) {
        if (slotIn(other) == slotIn(key) && !kept.trees.empty()) {
            return kept.trees.front().tree;
        }
    }
    return std::nullopt;
}

std::set<AssignmentName> KeptProofs::putAway() const {
    std::set<AssignmentName> assignments;
    for (const auto& [key, assignment] : hidden_) {
        if (!assignment.name.empty()) {
            assignments.insert(assignment);
        }
    }
    return assignments;
}

} // namespace espalier::workspace
