// An App with no toolkit, and the gestures of someone who uses it.
#pragma once

#include "tests/support/support.hpp"
#include "ui/jobs/native/local_runner.hpp"
#include "ui/workspace/actions/coursework.hpp"
#include "ui/workspace/actions/documents.hpp"
#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/actions/navigation.hpp"
#include "ui/workspace/app.hpp"
#include "ui/workspace/jobs/serve.hpp"
#include "ui/workspace/native/disk_store.hpp"
#include "ui/workspace/session/session.hpp"

#include <catch2/catch.hpp>

namespace espalier::test {

using namespace workspace;

/// Every byte is half an em wide.
Fonts& evenFonts();

class FakeFrontend final : public Frontend {
public:
    void chooseFilesToOpen(const std::vector<std::string>& extensions, const Path& folder,
                           std::function<void(const std::vector<Path>&)> chosen) override;
    void chooseFileToSave(const std::string& title, const Path& suggestion,
                          std::function<void(const Path&)> chosen) override;
    bool copy(const std::string& bytes, const std::string& type) override;
    void paste(std::function<void(const std::string&)> pasted) override { pasted(clipboard); }
    void deliver(const Path& /*path*/, const std::function<void(bool)>& done) override {
        done(!downloads);
    }
    void print(const PrintJob& job) override { printed = job; }
    void quit() override { hasQuit = true; }

    /// What a file chooser answers. If it is empty, the user cancels.
    Path answer;
    std::string clipboard;
    bool hasQuit = false;
    /// Files are handed over as a browser does it, with no word of whether they arrive.
    bool downloads = false;
    std::optional<PrintJob> printed;
};

class Student {
public:
    /// Settings and recovery live in `home`, and so may a folder `plugins`.
    explicit Student(const std::filesystem::path& home, Fonts& fonts = evenFonts());
    /// In a tab of a browser.
    Student(const std::filesystem::path& home, Store& browser, const std::string& tab);

    TreeId add(std::string_view goal, Symbol calculus = {});
    bool open(const std::filesystem::path& path);
    /// Types each name and presses Enter.
    void use(std::initializer_list<std::string_view> rules);
    /// Fills the prompt's fields and presses Enter. False if the prompt stays.
    bool answer(const std::vector<std::string>& texts);
    /// Waits for all background work, and for autosave.
    void settle();

    [[nodiscard]] const Proof& proof() const { return workspace.proof(workspace.selection().tree); }
    [[nodiscard]] std::string selectedGoal() const;
    std::string summary();
    /// All the text of a panel, a line for each element.
    std::string words(PanelId id = PanelId::Messages);
    /// The control with that label or key, in the dialog if one is open. It must exist.
    std::pair<PanelId, Element> control(std::string_view name);
    void press(std::string_view name);
    void fill(std::string_view name, const std::string& value);

    Point goalPoint(NodeRef at);
    /// Of the plus button, at a hole.
    Point labelPoint(NodeRef at);
    Point partPoint(NodeRef at, int part);
    void click(Point at);
    void drag(Point from, Point to);

    FakeFrontend frontend;
    DiskStore store;
    jobs::LocalRunner runner{serve};
    App app;
    Workspace& workspace = app.workspace();
    Canvas& canvas = app.canvas();
    StepFlow& flow = app.session().flow;
    /// On the canvas and on buttons.
    int clicks = 0;
};

/// Puts the example plugin `worksheet` into a home, and returns the path of its assignment there.
std::string addWorksheet(Scratch& home);

/// A student with a home of their own.
struct AtHome {
    Scratch home;
    Student student{home.path()};
    App& app = student.app;
    Workspace& workspace = student.workspace;
    Canvas& canvas = student.canvas;
    StepFlow& flow = student.flow;
};

} // namespace espalier::test
