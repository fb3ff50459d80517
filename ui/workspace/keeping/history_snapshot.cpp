#include "ui/workspace/keeping/history_snapshot.hpp"

#include "espalier/documents.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/refusals.hpp"
#include "espalier/typed_lines.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

constexpr std::size_t mostEdits = 200;
/// A browser keeps a few megabytes in all.
constexpr std::size_t mostBytes = std::size_t{1} << 20U;

template <class Item> int indexIn(const std::vector<Item>& items, Item item) {
    const auto found = std::find(items.begin(), items.end(), item);
    return found == items.end() ? -1 : static_cast<int>(found - items.begin());
}

/// One tree, taken through its old states in order so that its own journal holds them all.
struct Rebuilt {
    TreeId id = -1;
    Tree tree;
    /// By the index of their text.
    std::map<std::size_t, OpenProofs::State> states;
    StateSnapshot now;
};

/// Throws InputError or std::out_of_range.
std::optional<Rebuilt> rebuild(const HistorySnapshot& history, std::size_t index,
                               const Registry& registry, OpenProofs& proofs) {
    std::optional<Rebuilt> result;
    const auto add = [&](const StateSnapshot& state) {
        if (result && result->states.contains(state.text)) {
            return;
        }
        Entry entry = readDocument(registry, {history.texts.at(state.text)}).at(0);
        if (!result) {
            result = Rebuilt{.tree = {entry}, .now = state};
        } else if (const Proof::Refused refused =
                       takeSteps(result->tree.entry.proof, entry.proof, entry.proof.goal())) {
            throw InputError(explain(*refused));
        }
        result->states[state.text] = {true,
                                      result->tree.entry.proof.revision(),
                                      entry.countermodel,
                                      entry.position,
                                      proofs.newStamp(),
                                      entry.names,
                                      entry.lemma};
    };
    for (std::size_t edit = 0; edit < history.edits.size(); ++edit) {
        for (const ChangeSnapshot& change : history.edits[edit].changes) {
            if (change.tree == index) {
                add(change.before);
                add(change.after);
                result->now = edit < history.done ? change.after : result->now;
            }
        }
    }
    return result;
}

/// Makes it the tree that the snapshot's file holds, or a deleted one. False if that is not open.
bool place(Rebuilt& rebuilt, const TreeSnapshot& where,
           const std::vector<std::optional<FileId>>& files, OpenProofs& proofs, OpenFiles& open) {
    OpenProofs::State& now = rebuilt.states.at(rebuilt.now.text);
    Entry& entry = rebuilt.tree.entry;
    entry.proof.travelTo(now.revision);
    entry.countermodel = now.countermodel;
    entry.names = now.names;
    entry.lemma = now.lemma;
    const std::optional<FileId> file = where.file >= 0 ? files.at(where.file) : open.create();
    if (!file) {
        return false;
    }
    rebuilt.id = where.place >= 0 ? open.treesOf(*file).at(where.place) : proofs.load(entry, *file);
    const Tree& loaded = proofs[rebuilt.id];
    entry.position = loaded.entry.position;
    entry.proof.setComments(loaded.entry.proof.comments());
    now.stamp = loaded.stamp;
    rebuilt.tree = {std::move(entry), *file, loaded.group, where.place >= 0, loaded.stamp};
    return true;
}

} // namespace

const std::string& HistoryWriter::textOf(const OpenProofs& proofs, TreeId tree,
                                         const OpenProofs::State& state) {
    std::string& text = texts_[state.stamp];
    if (text.empty()) {
        Entry entry{proofs[tree].entry.proof, state.countermodel, state.position, state.lemma,
                    state.names};
        entry.proof.travelTo(state.revision);
        entry.proof.setComments({});
        text = writeProofFile({&entry});
    }
    return text;
}

HistorySnapshot HistoryWriter::write(const OpenProofs& proofs, const OpenFiles& open,
                                     const std::vector<FileId>& files) {
    const std::vector<OpenProofs::Record>& records = proofs.history();
    HistorySnapshot history;
    std::vector<TreeId> trees;
    std::map<Stamp, std::size_t> indices;
    std::size_t bytes = 0;
    const auto stateOf = [&](TreeId tree, const OpenProofs::State& state) {
        const auto [known, isNew] = indices.try_emplace(state.stamp, history.texts.size());
        if (isNew) {
            bytes += history.texts.emplace_back(textOf(proofs, tree, state)).size();
        }
        return StateSnapshot{state.present, known->second};
    };
    const auto editOf = [&](const OpenProofs::Record& record) {
        EditSnapshot edit{record.name};
        for (const OpenProofs::Change& change : record.changes) {
            if (indexIn(trees, change.tree) < 0) {
                const Tree& tree = proofs[trees.emplace_back(change.tree)];
                history.trees.push_back({indexIn(files, tree.file),
                                         indexIn(open.treesOf(tree.file), change.tree),
                                         tree.group});
            }
            edit.changes.push_back({static_cast<std::size_t>(indexIn(trees, change.tree)),
                                    stateOf(change.tree, change.before),
                                    stateOf(change.tree, change.after)});
        }
        return edit;
    };
    const auto hasRoom = [&] { return history.edits.size() < mostEdits && bytes < mostBytes; };
    for (std::size_t i = proofs.done(); i-- > 0 && hasRoom();) {
        history.edits.push_back(editOf(records[i]));
    }
    std::reverse(history.edits.begin(), history.edits.end());
    history.done = history.edits.size();
    for (std::size_t i = proofs.done(); i < records.size() && hasRoom(); ++i) {
        history.edits.push_back(editOf(records[i]));
    }
    std::erase_if(texts_, [&indices](const auto& text) { return !indices.contains(text.first); });
    return history;
}

void restoreHistory(const HistorySnapshot& history, const std::vector<std::optional<FileId>>& files,
                    const Registry& registry, OpenProofs& proofs, OpenFiles& open) {
    std::map<std::size_t, Rebuilt> rebuilt;
    std::map<int, int> groups;
    // Deleted trees come last, since until the end they count among those of their file.
    for (const bool deleted : {false, true}) {
        for (std::size_t i = 0; i < history.trees.size(); ++i) {
            try {
                std::optional<Rebuilt> tree = (history.trees[i].place < 0) == deleted
                                                  ? rebuild(history, i, registry, proofs)
                                                  : std::nullopt;
                if (tree && place(*tree, history.trees[i], files, proofs, open)) {
                    tree->tree.group =
                        groups.try_emplace(history.trees[i].group, tree->tree.group).first->second;
                    rebuilt.emplace(i, std::move(*tree));
                }
            } catch (const std::exception&) {
                // The proof itself is safe in its file; only its past is lost.
                continue;
            }
        }
    }
    std::vector<OpenProofs::Record> records;
    std::size_t done = 0;
    for (std::size_t i = 0; i < history.edits.size(); ++i) {
        OpenProofs::Record record{history.edits[i].name};
        for (const ChangeSnapshot& change : history.edits[i].changes) {
            if (const auto tree = rebuilt.find(change.tree); tree != rebuilt.end()) {
                auto& made = record.changes.emplace_back(
                    OpenProofs::Change{tree->second.id, tree->second.states.at(change.before.text),
                                       tree->second.states.at(change.after.text)});
                made.before.present = change.before.present;
                made.after.present = change.after.present;
            }
        }
        if (!record.changes.empty()) {
            // No node keeps its number, so the selection goes to the tree's first hole.
            record.at = record.next = {record.changes.front().tree, -1};
            records.push_back(std::move(record));
            done += i < history.done ? 1 : 0;
        }
    }
    std::map<TreeId, Tree> trees;
    for (auto& [index, tree] : rebuilt) {
        trees.emplace(tree.id, std::move(tree.tree));
    }
    if (!records.empty()) {
        proofs.appendHistory(std::move(records), done, std::move(trees));
    }
}

} // namespace espalier::workspace
