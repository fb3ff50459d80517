#include "ui/workspace/keeping/recovery.hpp"

#include "ui/workspace/actions/coursework.hpp"

namespace espalier::workspace {

Recovery::Mark Recovery::mark() const {
    return {workspace_.proofs.version() + workspace_.files.version(), workspace_.rules.posedText(),
            workspace_.files.waiting().size(), drafts.empty() ? "" : drafts.back().text,
            workspace_.selection().tree};
}

void Recovery::autosave(bool atOnce) {
    Store& store = workspace_.environment.store;
    const bool busy = store.busy();
    if (std::exchange(reportedTrouble_, store.trouble()) != store.trouble() &&
        !reportedTrouble_.empty()) {
        workspace_.messages.tell(
            Message{Tone::Bad,
                    "Autosave is not working",
                    {reportedTrouble_, "Save your work yourself, and often."}});
    }
    const auto began = std::chrono::steady_clock::now();
    if (!changed() || (!atOnce && (busy || began < nextAutosave_))) {
        return;
    }
    takeAsWritten();
    write();
    // However large the proofs, this takes at most a tenth of the window's time.
    constexpr int pause = 10;
    nextAutosave_ = began + (std::chrono::steady_clock::now() - began) * pause;
}

void Recovery::startAfresh() {
    workspace_.files.clear();
    putInForce(workspace_, {});
    workspace_.select({});
    workspace_.lastEdited = {};
    workspace_.loadPlugins();
}

} // namespace espalier::workspace
