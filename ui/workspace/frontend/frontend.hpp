// What the workspace needs of the window or the web page that it runs in.
#pragma once

#include "espalier/plugin.hpp"
#include "espalier/registry.hpp"
#include "espalier/surface.hpp"
#include "ui/workspace/frontend/command.hpp"
#include "ui/workspace/frontend/records.hpp"

namespace espalier::jobs {
class JobRunner;
}

namespace espalier::workspace {

struct PrintJob {
    std::string title;
    /// Of each page, in points.
    double width = 0;
    double height = 0;
    std::size_t pages = 0;
    /// It owns all that it needs, since a browser calls it later. Pages count from 0.
    std::function<void(Surface&, std::size_t page)> paint;
};

/// Files, printing and the clipboard. An answer may come at once or later, and never comes after a
/// cancel.
class Frontend {
public:
    using Path = std::filesystem::path;

    Frontend() = default;
    Frontend(const Frontend&) = delete;
    Frontend& operator=(const Frontend&) = delete;
    virtual ~Frontend() = default;

    /// `extensions` are without their dots.
    virtual void chooseFilesToOpen(const std::vector<std::string>& extensions, const Path& folder,
                                   std::function<void(const std::vector<Path>&)> chosen) = 0;
    virtual void chooseFileToSave(const std::string& title, const Path& suggestion,
                                  std::function<void(const Path&)> chosen) = 0;
    /// Only where there is a disk.
    virtual void chooseFolder(const std::string& /*title*/, const Path& /*suggestion*/,
                              const std::function<void(const Path&)>& /*chosen*/) {}
    /// Passes on a file that has been written for the user, and says whether it is known to have
    /// arrived. A browser does not tell a page what became of a download.
    virtual void deliver(const Path& /*path*/, const std::function<void(bool)>& done) {
        done(true);
    }
    /// For a file that may not have arrived.
    virtual void offerAnotherWay(const Path& /*path*/) {}
    /// `type` is "text", or "image" for a PNG file. False if there is no clipboard.
    virtual bool copy(const std::string& bytes, const std::string& type) = 0;
    virtual void paste(std::function<void(const std::string&)> pasted) = 0;
    /// Through the system's own dialog.
    virtual void print(const PrintJob& job) = 0;
    virtual void quit() = 0;
    /// May add commands of its own, and change keys that its platform keeps for itself.
    virtual void amend(std::vector<Command>& /*commands*/) {}
};

/// A copy of all that a window holds, in case it dies. Nothing here throws.
class Snapshots {
public:
    Snapshots() = default;
    Snapshots(const Snapshots&) = delete;
    Snapshots& operator=(const Snapshots&) = delete;
    virtual ~Snapshots() = default;

    /// Offers `take` each snapshot that no running window owns. One that it takes is removed once
    /// this window has written its own. One that it refuses is set aside, and the result says
    /// where.
    virtual std::vector<std::string>
    recover(const std::function<bool(const std::string&)>& take) = 0;
    /// Replaces this window's snapshot, perhaps in the background.
    virtual void write(std::string text) = 0;
    virtual void discard() = 0;
};

/// What is kept from one run to the next. Nothing here throws.
class Store {
public:
    Store() = default;
    Store(const Store&) = delete;
    Store& operator=(const Store&) = delete;
    virtual ~Store() = default;

    virtual Records& records() = 0;
    /// Null in a browser, where the records hold the work.
    virtual Snapshots* snapshots() { return nullptr; }

    /// Empty if there are none.
    virtual std::string readSettings() = 0;
    virtual void writeSettings(const std::string& text) = 0;

    /// Finishes what the background has done, and says whether a write is still under way.
    virtual bool busy() { return false; }
    /// Why the last write failed; empty if it did not.
    [[nodiscard]] virtual std::string trouble() const { return {}; }
};

struct Environment {
    Frontend& frontend;
    Store& store;
    jobs::JobRunner& runner;
    std::vector<std::filesystem::path> pluginFolders;
    /// False in a browser, where a path names only a copy. There is then no list of recent files,
    /// no watching of the disk and no Quit, and every save asks for a file.
    bool hasDisk = true;
    /// In a browser, a name that a tab keeps when it is reloaded.
    std::string tab;
};

} // namespace espalier::workspace
