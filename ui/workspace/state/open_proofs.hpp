// The trees that are open, and one history of all edits to them.
#pragma once

#include "espalier/proof.hpp"

#include <deque>

namespace espalier::workspace {

using TreeId = int;
using FileId = int;
/// Names one state of one tree. Undoing brings the old stamp back with the old state.
using Stamp = std::uint64_t;

/// A node of a tree, or nowhere.
struct NodeRef {
    TreeId tree = -1;
    NodeId node = Proof::root;

    explicit operator bool() const { return tree >= 0; }
    friend bool operator==(NodeRef, NodeRef) = default;
};

struct Tree {
    Entry entry;
    FileId file = 0;
    /// A tree and the parts detached from it have one group, and are shown together.
    int group = 0;
    /// A deleted tree is kept for undo.
    bool present = true;
    Stamp stamp = 0;
};

class OpenProofs {
public:
    struct State {
        bool present = false;
        std::size_t revision = 0;
        std::optional<Countermodel> countermodel;
        std::optional<Point> position;
        Stamp stamp = 0;
        std::vector<PartName> names;
        Symbol lemma;
    };

    struct Change {
        TreeId tree;
        State before;
        State after;
    };

    /// An edit of an answer in text, which its file holds.
    struct Retyping {
        FileId file = 0;
        std::string problem;
        /// The text that undoing or redoing this puts in the place of the present one.
        std::string other;
        /// The field that was typed in, and by how many bytes the answer grew at the first key.
        std::string field;
        std::ptrdiff_t growth = 0;
    };

    /// One step of the history.
    struct Record {
        std::string name;
        /// Where the edit was made, and what was selected after it.
        NodeRef at;
        NodeRef next;
        std::vector<Change> changes;
        std::optional<Retyping> answer;
    };

    /// Changes that are undone together. Unless it is committed, it leaves no trace.
    class Edit {
    public:
        Edit(OpenProofs& proofs, std::string name, NodeRef at);
        Edit(const Edit&) = delete;
        Edit& operator=(const Edit&) = delete;
        ~Edit();

        Entry& change(TreeId tree);
        TreeId add(Entry entry, FileId file, std::optional<int> group = {});
        void remove(TreeId tree);
        void commit(NodeRef next);

    private:
        OpenProofs& proofs_;
        Record record_;
    };

    const Tree& operator[](TreeId tree) const { return trees_.at(tree); }
    [[nodiscard]] bool has(TreeId tree) const;
    /// Those present, oldest first.
    [[nodiscard]] std::vector<TreeId> trees() const;
    /// Grows with every change.
    [[nodiscard]] std::uint64_t version() const { return version_; }

    /// These are no edits. In particular, undoing never closes what was opened or recovered.
    TreeId load(Entry entry, FileId file);
    void nudge(TreeId tree, Point position);
    void showAs(TreeId tree, const Calculus& calculus) {
        trees_.at(tree).entry.proof.showAs(calculus);
    }
    void setLemmas(TreeId tree, Lemmas lemmas) {
        trees_.at(tree).entry.proof.setLemmas(std::move(lemmas));
    }
    void refile(FileId from, FileId to);
    /// These take trees out of the workspace and out of its history.
    void close(FileId file);
    void closeTree(TreeId tree);

    /// Null where there is nothing to undo or redo.
    [[nodiscard]] const Record* nextUndo() const;
    [[nodiscard]] const Record* nextRedo() const;
    /// These give the edit of an answer, if the step is one. The caller swaps its text.
    Retyping* undo();
    Retyping* redo();
    /// Adds a step, unless it only goes on with the typing of the last.
    void record(Retyping edit);
    void clear();

    [[nodiscard]] const std::vector<Record>& history() const { return history_; }
    /// How many records of the history are not undone.
    [[nodiscard]] std::size_t done() const { return done_; }
    /// Puts back a recovered history. `trees` must be as they were after `done` of its records.
    void appendHistory(std::vector<Record> records, std::size_t done,
                       std::map<TreeId, Tree>&& trees);
    Stamp newStamp() { return ++version_; }

private:
    [[nodiscard]] State stateOf(TreeId tree) const;
    void forget(const std::function<bool(const Record&)>& isVoid);
    void restore(TreeId tree, const State& from, const State& to);

    std::deque<Tree> trees_;
    std::vector<Record> history_;
    std::size_t done_ = 0;
    std::uint64_t version_ = 0;
};

} // namespace espalier::workspace
