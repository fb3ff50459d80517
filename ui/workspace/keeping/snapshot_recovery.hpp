// The desktop's autosave: one snapshot of the whole window, for the next one if this one dies.
#pragma once

#include "ui/workspace/keeping/history_snapshot.hpp"
#include "ui/workspace/keeping/recovery.hpp"

namespace espalier::workspace {

class SnapshotRecovery final : public Recovery {
public:
    SnapshotRecovery(Workspace& workspace, Snapshots& snapshots)
        : Recovery(workspace), snapshots_(snapshots) {}

    void recover() override;
    bool upToDate() override;
    void reloadPlugins() override;
    /// Nothing will be recovered but drafts, and work that is waiting for a plugin.
    void close() override;

private:
    void write() override;
    [[nodiscard]] Snapshot snapshot();
    void restore(const Snapshot& snapshot);

    Snapshots& snapshots_;
    HistoryWriter history_;
    /// Rules that cannot be read with the plugins now loaded, kept for the next reload.
    Snapshot waitingRules_;
};

} // namespace espalier::workspace
