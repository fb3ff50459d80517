// Times the window's own canvas and drawing code on large proofs, painting into memory.
#include "espalier/platform.hpp"
#include "espalier/raster.hpp"
#include "espalier/typed_lines.hpp"
#include "tests/bench/commands/workloads.hpp"
#include "ui/desktop/theme.hpp"
#include "ui/jobs/native/local_runner.hpp"
#include "ui/workspace/actions/documents.hpp"
#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/app.hpp"
#include "ui/workspace/jobs/serve.hpp"
#include "ui/workspace/native/disk_store.hpp"

#include <cmath>
#include <fmt/core.h>

namespace espalier::bench {
namespace {

using namespace workspace;

constexpr int canvasWidth = 1920;
constexpr int canvasHeight = 1080;
constexpr int proofSteps = 10'000;

class NoFrontend final : public Frontend {
public:
    void chooseFilesToOpen(const std::vector<std::string>& /*extensions*/, const Path& /*folder*/,
                           std::function<void(const std::vector<Path>&)> /*chosen*/) override {}
    void chooseFileToSave(const std::string& /*title*/, const Path& /*suggestion*/,
                          std::function<void(const Path&)> /*chosen*/) override {}
    bool copy(const std::string& /*bytes*/, const std::string& /*type*/) override { return false; }
    void paste(std::function<void(const std::string&)> /*pasted*/) override {}
    void print(const PrintJob& /*job*/) override {}
    void quit() override {}
};

/// The time within which 19 of 20 runs end, in milliseconds.
double slowRun(int runs, const std::function<void()>& prepare, const std::function<void()>& work) {
    std::vector<double> times;
    for (int i = 0; i < runs; ++i) {
        prepare();
        const auto began = std::chrono::steady_clock::now();
        work();
        times.push_back(
            std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - began)
                .count());
    }
    std::sort(times.begin(), times.end());
    return times[(times.size() - 1) * 19 / 20];
}

bool report(const std::string& what, double milliseconds, double target) {
    fmt::print("  {:<52}{:7.1f} ms   target {} ms{}\n", what, milliseconds, target,
               milliseconds < target ? "" : "   MISSED");
    return milliseconds < target;
}

/// A window with nothing in it, and a home of its own.
struct EmptyWindow {
    static std::filesystem::path emptied(const std::filesystem::path& folder) {
        std::filesystem::remove_all(folder);
        std::filesystem::create_directories(folder);
        return folder;
    }

    std::filesystem::path home = emptied(SCRATCH_FOLDER);
    paint::BundledFonts fonts;
    NoFrontend frontend;
    DiskStore store{home, home};
    jobs::LocalRunner runner{serve};
    App app{{frontend, store, runner, Registry::searchPath()}, fonts};
};

bool measure(const std::string& shape, const std::string& text) {
    EmptyWindow window;
    App& app = window.app;
    platform::saveAtomically(window.home / "large.proof", text);
    Workspace& workspace = app.workspace();
    Canvas& canvas = app.canvas();
    canvas.resize(canvasWidth, canvasHeight);
    openFile(workspace, window.home / "large.proof");
    const std::vector<NodeId> nodes = workspace.proof(0).nodes();
    NodeRef leaf{0, nodes[nodes.size() / 2]};
    while (!workspace.proof(0).premises(leaf.node).empty()) {
        leaf.node = workspace.proof(0).premises(leaf.node).front();
    }
    unapply(workspace, leaf);
    canvas.refresh();

    const auto paint = [&] {
        paint::Raster surface(window.fonts, [](Ink ink) { return desktop::Theme().colourOf(ink); },
                              {canvasWidth, canvasHeight});
        canvas.paint(surface);
    };
    double slowest = 0;
    for (const double zoom : {1.0, 0.5, 0.26, 0.2, 0.05, 0.0}) {
        canvas.scene().bringIntoView(leaf);
        if (zoom > 0) {
            canvas.zoomAbout({canvasWidth / 2.0, 200}, zoom);
        } else {
            canvas.fit();
        }
        slowest = std::max(slowest, slowRun(
                                        100, [] {},
                                        [&] {
                                            canvas.pan({3, -1});
                                            paint();
                                        }));
    }
    bool met = report(shape + ": redraw while panning, at the worst zoom", slowest, 16);

    canvas.scene().bringIntoView(leaf);
    const auto reopen = [&] {
        unapply(workspace, leaf);
        while (!app.autosave()) {
        }
        canvas.type("id");
    };
    const auto apply = [&] {
        canvas.press(Key::Enter);
        for (const PanelId id : allPanels) {
            app.panel(id);
        }
        app.commands();
        app.outline();
        paint();
        app.tick();
    };
    met = report(shape + ": apply a rule, redraw and autosave", slowRun(40, reopen, apply), 50) &&
          met;
    if (workspace.statusOf(0).assessment.status != Status::Complete) {
        fmt::print("  the rule was not applied\n");
        return false;
    }
    return met;
}

/// Each line cites the two before it, so without sharing its tree would double every two lines.
std::string citingLines(int count) {
    std::string text = "1 | A   PR\n2 | A ∧ A   ∧I 1, 1\n";
    for (int line = 3; line <= count; ++line) {
        text += line % 2 == 1
                    ? fmt::format("{} | A   ∧E {}\n", line, line - 1)
                    : fmt::format("{0} | A ∧ A   ∧I {1}, {2}\n", line, line - 1, line - 3);
    }
    return text;
}

bool measureTyping() {
    constexpr int homework = 200;
    EmptyWindow window;
    App& app = window.app;
    platform::saveAtomically(window.home / "lines.txt", citingLines(homework));
    Workspace& workspace = app.workspace();
    app.canvas().resize(canvasWidth, canvasHeight);
    openFile(workspace, window.home / "lines.txt", "forallx");
    workspace.select({0, nodesOfLines(workspace.proof(0)).at(homework / 2)});

    bool right = true;
    const auto key = [&] {
        right = !right;
        app.send(PanelId::Step, "line formula", Element::Event::Change, right ? "A" : "B");
        for (const PanelId id : allPanels) {
            app.panel(id);
        }
        app.commands();
        app.outline();
        paint::Raster surface(window.fonts, [](Ink ink) { return desktop::Theme().colourOf(ink); },
                              {canvasWidth, canvasHeight});
        app.canvas().paint(surface);
    };
    bool met = report("200 typed lines: a key, checked and redrawn",
                      slowRun(
                          41, [] {}, key),
                      16);
    met = workspace.statusOf(0).assessment.status == Status::Invalid && met;

    const Calculus& calculus = workspace.proof(0).calculus();
    const auto timeFor = [&](int count) {
        const std::string text = citingLines(count);
        return slowRun(
            20, [] {}, [&] { readTypedLines(workspace.registry(), text, &calculus); });
    };
    // Ten times the lines may take half as long again as ten times the time.
    return report("2,000 typed lines: read and checked", timeFor(10 * homework),
                  std::ceil(15 * timeFor(homework))) &&
           met;
}

} // namespace
} // namespace espalier::bench

int main() {
    using namespace espalier::bench;
    const bool wide = measure("Wide", wideProof(proofSteps));
    const bool typing = measureTyping();
    return measure("Tall", tallProof(proofSteps)) && wide && typing ? 0 : 1;
}
