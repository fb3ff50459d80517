// Keeps all that is open, and brings it back on the next start or under new plugins.
#pragma once

#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

/// On the desktop the user's files hold the work, and a snapshot guards against a crash. In a
/// browser the records hold it.
class Recovery {
public:
    explicit Recovery(Workspace& workspace) : workspace_(workspace) {}
    Recovery(const Recovery&) = delete;
    Recovery& operator=(const Recovery&) = delete;
    virtual ~Recovery() = default;

    /// Adds the work of earlier runs to what is open.
    virtual void recover() = 0;
    /// Stores what has changed, unless the last time took long and is recent.
    void autosave(bool atOnce = false);
    /// Takes in what other tabs have stored. It may close trees, so no dialog may be open.
    virtual void catchUp() {}
    /// Whether the store holds all that there is.
    [[nodiscard]] virtual bool upToDate() = 0;
    /// Reads every manifest again, and every proof under them.
    virtual void reloadPlugins() = 0;
    /// For an orderly end.
    virtual void close() {}
    /// One for each assignment whose answers are kept but are not open.
    [[nodiscard]] virtual std::vector<Action> waysToReopen() { return {}; }

    /// The assignments that are being edited, or that were when their window died.
    std::vector<DraftSnapshot> drafts;

protected:
    /// Stores what has changed.
    virtual void write() = 0;
    /// Whether anything has changed since `write` was last called.
    [[nodiscard]] bool changed() const { return written_ != mark(); }
    void takeAsWritten() { written_ = mark(); }
    void takeAsChanged() { written_.reset(); }
    /// Closes all that is open, and reads every manifest again.
    void startAfresh();

    Workspace& workspace_;

private:
    using Mark = std::tuple<std::uint64_t, std::string, std::size_t, std::string, TreeId>;

    [[nodiscard]] Mark mark() const;

    std::optional<Mark> written_ = mark();
    std::chrono::steady_clock::time_point nextAutosave_;
    std::string reportedTrouble_;
};

} // namespace espalier::workspace
