// The undo history as text, so that it outlives the process and the plugins that it was made with.
#pragma once

#include "ui/workspace/state/open_files.hpp"

namespace espalier::workspace {

class HistoryWriter {
public:
    /// The edits nearest to the present, as many as fit a limit. `files` are those of the snapshot.
    HistorySnapshot write(const OpenProofs& proofs, const OpenFiles& open,
                          const std::vector<FileId>& files);

private:
    const std::string& textOf(const OpenProofs& proofs, TreeId tree,
                              const OpenProofs::State& state);

    std::map<Stamp, std::string> texts_;
};

/// `files` has what each file of the snapshot has become, or nothing if it is not as it was. An
/// edit that cannot be read any more is left out.
void restoreHistory(const HistorySnapshot& history, const std::vector<std::optional<FileId>>& files,
                    const Registry& registry, OpenProofs& proofs, OpenFiles& open);

} // namespace espalier::workspace
