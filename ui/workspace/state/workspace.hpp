// All that is open in one window. The headers in `actions` have what the user can do to it.
#pragma once

#include "espalier/view.hpp"
#include "ui/workspace/frontend/frontend.hpp"
#include "ui/workspace/state/answer_statuses.hpp"
#include "ui/workspace/state/open_files.hpp"
#include "ui/workspace/state/rules_in_force.hpp"
#include "ui/workspace/state/statuses.hpp"

namespace espalier::workspace {

class Workspace {
public:
    explicit Workspace(Environment surroundings);
    Workspace(const Workspace&) = delete;
    Workspace& operator=(const Workspace&) = delete;
    ~Workspace() = default;

    [[nodiscard]] const Registry& registry() const { return *registries_.back(); }
    /// Reads every manifest again. What is open must then be read again too; see `reloadPlugins`.
    void loadPlugins();

    [[nodiscard]] const Settings& settings() const { return settings_; }
    /// The change is saved.
    void changeSettings(const std::function<void(Settings&)>& change);
    /// The rule set's mode if it fixes one, and otherwise the user's.
    [[nodiscard]] bool automation() const;

    /// The rule set's notation if it names one, and otherwise the user's.
    [[nodiscard]] Symbol notation() const;
    /// Shows every tree and label in that notation.
    void followNotation();

    [[nodiscard]] const Proof& proof(TreeId tree) const { return proofs[tree].entry.proof; }
    /// The problem's id, or else the file's name.
    [[nodiscard]] std::string nameOf(TreeId tree) const;
    /// The view last chosen for its calculus, or else the calculus's own, unless one is best for
    /// this proof.
    [[nodiscard]] Symbol viewOf(TreeId tree) const;
    /// That view itself; null for the tree.
    [[nodiscard]] const View* shownIn(TreeId tree) const;
    /// Null unless it can be edited.
    [[nodiscard]] const EditableView* editorOf(TreeId tree) const;
    const TreeStatus& statusOf(TreeId tree);
    [[nodiscard]] NodeStatus statusOf(NodeRef at) const;
    /// Whether the node is still part of a tree that is open.
    [[nodiscard]] bool has(NodeRef at) const;

    [[nodiscard]] NodeRef selection() const { return selection_; }
    void select(NodeRef at);
    /// For a message that holds only at this selection, in this mode and under these rules.
    [[nodiscard]] std::function<bool()> whileHere() const;
    /// The problem whose form is shown in place of a tree. May be null.
    [[nodiscard]] const course::Problem* selectedQuestion() const;
    void selectQuestion(const course::Problem& problem);

    /// Changes whenever anything here does.
    [[nodiscard]] std::uint64_t version() const {
        return proofs.version() + files.version() + statuses.epoch() + answerStatuses.epoch() +
               messages.version() + touches_;
    }
    /// For a change that nothing here can see, such as one in a dialog.
    void touch() { ++touches_; }

    Environment environment;

private:
    Settings settings_;
    /// The last is in use. Old trees and messages may still point into the others.
    std::vector<std::shared_ptr<const Registry>> registries_;
    NodeRef selection_;
    /// The id of a problem. Empty while a node is selected.
    std::string question_;
    std::uint64_t touches_ = 0;
    struct BestView {
        Stamp stamp = 0;
        /// The most that the proof has had.
        std::ptrdiff_t nodes = 0;
        std::optional<Symbol> name;
    };
    mutable std::map<TreeId, BestView> bestViews_;

public:
    Jobs jobs;
    OpenProofs proofs;
    OpenFiles files{proofs};
    RulesInForce rules;
    Statuses statuses{jobs};
    AnswerStatuses answerStatuses{jobs};
    Messages messages;
    /// Where the last edit, undo or redo took place.
    NodeRef lastEdited;
};

} // namespace espalier::workspace
