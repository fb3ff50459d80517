// A browser's autosave. Besides the proofs, these records are kept:
//
//   tab/TIME/NAME     the rules in force, the selection and the undo history of one tab
//   assignment/NAME   an assignment as the user last saw it
//   draft/DIGEST      an assignment that is being edited
//   snapshot/...      all of one tab, as release 2.0 kept it; converted at the start
#pragma once

#include "ui/workspace/keeping/history_snapshot.hpp"
#include "ui/workspace/keeping/kept_proofs.hpp"
#include "ui/workspace/keeping/recovery.hpp"

namespace espalier::workspace {

class RecordRecovery final : public Recovery {
public:
    explicit RecordRecovery(Workspace& workspace)
        : Recovery(workspace), records_(workspace.environment.store.records()), proofs_(workspace) {
    }

    void recover() override;
    void catchUp() override;
    bool upToDate() override { return !changed(); }
    void reloadPlugins() override;
    std::vector<Action> waysToReopen() override;

private:
    void write() override;
    void writeDrafts(Records::Changes& changes);
    [[nodiscard]] KeptTab thisTab();
    void convertSnapshots();
    void resume(const KeptTab& tab);
    void openTheRest(const KeptTab& tab);
    void select(const std::string& key, const std::string& problem);
    void compareWithLastSeen();

    Records& records_;
    KeptProofs proofs_;
    HistoryWriter history_;
    std::string tabKey_;
    std::set<std::string> draftKeys_;
    /// Rules that cannot be read with the plugins now loaded, kept for the next reload.
    KeptRules waitingRules_;
    /// As they were at the last `catchUp`.
    std::optional<std::uint64_t> recordsSeen_;
    KeptRules rulesSeen_;
    AssignmentName assignmentSeen_;
};

} // namespace espalier::workspace
