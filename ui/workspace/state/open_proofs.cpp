#include "ui/workspace/state/open_proofs.hpp"

#include "espalier/branch_view.hpp"

#include <algorithm>

namespace espalier::workspace {

OpenProofs::Edit::Edit(OpenProofs& proofs, std::string name, NodeRef at)
    : proofs_(proofs), record_{std::move(name), at} {}

OpenProofs::Edit::~Edit() {
    for (const Change& change : record_.changes) {
        const State now = proofs_.stateOf(change.tree);
        if (now.revision != change.before.revision) {
            // The proof has dropped its own later revisions, so they cannot be redone.
            proofs_.history_.resize(proofs_.done_);
        }
        proofs_.restore(change.tree, now, change.before);
    }
}

Entry& OpenProofs::Edit::change(TreeId tree) {
    if (std::none_of(record_.changes.begin(), record_.changes.end(),
                     [tree](const Change& change) { return change.tree == tree; })) {
        record_.changes.push_back({tree, proofs_.stateOf(tree)});
    }
    return proofs_.trees_.at(tree).entry;
}

TreeId OpenProofs::Edit::add(Entry entry, FileId file, std::optional<int> group) {
    const TreeId tree = proofs_.load(std::move(entry), file);
    proofs_.trees_.at(tree).group = group.value_or(tree);
    change(tree);
    record_.changes.back().before.present = false;
    return tree;
}

void OpenProofs::Edit::remove(TreeId tree) {
    change(tree);
    proofs_.trees_.at(tree).present = false;
}

void OpenProofs::Edit::commit(NodeRef next) {
    for (Change& change : record_.changes) {
        takeOpeningStep(proofs_.trees_.at(change.tree).entry.proof);
        proofs_.trees_.at(change.tree).stamp = ++proofs_.version_;
        change.after = proofs_.stateOf(change.tree);
    }
    record_.next = next;
    proofs_.history_.resize(proofs_.done_++);
    proofs_.history_.push_back(std::exchange(record_, {}));
}

bool OpenProofs::has(TreeId tree) const {
    return tree >= 0 && tree < std::ssize(trees_) && trees_[tree].present;
}

std::vector<TreeId> OpenProofs::trees() const {
    std::vector<TreeId> present;
    for (TreeId tree = 0; tree < std::ssize(trees_); ++tree) {
        if (trees_[tree].present) {
            present.push_back(tree);
        }
    }
    return present;
}

TreeId OpenProofs::load(Entry entry, FileId file) {
    takeOpeningStep(entry.proof);
    trees_.push_back({std::move(entry), file, static_cast<int>(trees_.size()), true, ++version_});
    return static_cast<TreeId>(trees_.size()) - 1;
}

void OpenProofs::nudge(TreeId tree, Point position) {
    trees_.at(tree).entry.position = position;
    ++version_;
}

void OpenProofs::refile(FileId from, FileId to) {
    for (Tree& tree : trees_) {
        tree.file = tree.file == from ? to : tree.file;
    }
    for (Record& step : history_) {
        if (step.answer && step.answer->file == from) {
            step.answer->file = to;
        }
    }
    ++version_;
}

void OpenProofs::close(FileId file) {
    forget([file](const Record& step) { return step.answer && step.answer->file == file; });
    for (TreeId tree = 0; tree < std::ssize(trees_); ++tree) {
        if (trees_[tree].file == file) {
            closeTree(tree);
        }
    }
}

void OpenProofs::closeTree(TreeId tree) {
    trees_.at(tree).present = false;
    for (Record& step : history_) {
        std::erase_if(step.changes, [tree](const Change& change) { return change.tree == tree; });
    }
    forget([](const Record& step) { return step.changes.empty() && !step.answer; });
}

void OpenProofs::forget(const std::function<bool(const Record&)>& isVoid) {
    done_ -= std::ranges::count_if(std::span(history_).first(done_), isVoid);
    std::erase_if(history_, isVoid);
    ++version_;
}

void OpenProofs::appendHistory(std::vector<Record> records, std::size_t done,
                               std::map<TreeId, Tree>&& trees) {
    for (auto& [id, tree] : trees) {
        trees_.at(id) = std::move(tree);
    }
    history_.resize(done_);
    std::move(records.begin(), records.end(), std::back_inserter(history_));
    done_ += done;
    ++version_;
}

const OpenProofs::Record* OpenProofs::nextUndo() const {
    return done_ > 0 ? &history_[done_ - 1] : nullptr;
}

const OpenProofs::Record* OpenProofs::nextRedo() const {
    return done_ < history_.size() ? &history_[done_] : nullptr;
}

OpenProofs::Retyping* OpenProofs::undo() {
    Record& step = history_.at(--done_);
    for (const Change& change : step.changes) {
        restore(change.tree, change.after, change.before);
    }
    return step.answer ? &*step.answer : nullptr;
}

OpenProofs::Retyping* OpenProofs::redo() {
    Record& step = history_.at(done_++);
    for (const Change& change : step.changes) {
        restore(change.tree, change.before, change.after);
    }
    return step.answer ? &*step.answer : nullptr;
}

void OpenProofs::record(Retyping edit) {
    // One character is typed or deleted at a time. More is a paste or a cut, which stands alone.
    const auto directionOf = [](const Retyping& each) {
        constexpr std::ptrdiff_t longestCharacter = 4;
        return std::abs(each.growth) > longestCharacter
                   ? 0
                   : std::clamp<std::ptrdiff_t>(each.growth, -1, 1);
    };
    if (done_ > 0 && done_ == history_.size() && directionOf(edit) != 0) {
        if (const std::optional<Retyping>& last = history_.back().answer;
            last && last->file == edit.file && last->problem == edit.problem &&
            last->field == edit.field && directionOf(*last) == directionOf(edit)) {
            return;
        }
    }
    history_.resize(done_++);
    history_.push_back({.name = "Answer", .answer = std::move(edit)});
}

void OpenProofs::clear() {
    // Numbers are not given out twice, so that none kept elsewhere can come to mean another tree.
    for (Tree& tree : trees_) {
        tree.present = false;
    }
    history_.clear();
    done_ = 0;
    ++version_;
}

OpenProofs::State OpenProofs::stateOf(TreeId tree) const {
    const Tree& now = trees_.at(tree);
    return {now.present,
            now.entry.proof.revision(),
            now.entry.countermodel,
            now.entry.position,
            now.stamp,
            now.entry.names,
            now.entry.lemma};
}

void OpenProofs::restore(TreeId tree, const State& from, const State& to) {
    Tree& now = trees_.at(tree);
    now.present = to.present;
    now.stamp = to.stamp;
    now.entry.proof.travelTo(to.revision);
    now.entry.countermodel = to.countermodel;
    now.entry.names = to.names;
    now.entry.lemma = to.lemma;
    if (from.position != to.position) {
        now.entry.position = to.position;
    }
    ++version_;
}

} // namespace espalier::workspace
