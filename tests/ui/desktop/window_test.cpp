// The real window. Controls are found as a screen reader finds them, and clicked with the mouse.
// What is checked is the accessibility tree, the window's pixels and the files that it writes.
#include "espalier/text.hpp"
#include "tests/ui/desktop/accessibility_tree.hpp"
#include "tests/ui/desktop/screen.hpp"
#include "ui/desktop/theme.hpp"

#include <catch2/catch.hpp>
#include <cmath>
#include <fmt/core.h>

namespace espalier::test {
namespace {

using Catch::Contains;

std::uint32_t rgbOf(Ink ink) {
    return desktop::Theme().colourOf(ink) >> 8U;
}

class Window {
public:
    explicit Window(std::string_view contents)
        : file_(home_.write("exercise.proof", fmt::format("espalier 1\n{}\n", contents))) {
        home_.write("gtk-3.0/settings.ini", "[Settings]\ngtk-font-name=DejaVu Sans 10\n");
        home_.write("espalier/settings.json", R"({"tutorialOffered": true})");
        launch(shellWord(file_));
    }
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    ~Window() { kill(); }

    void launch(const std::string& arguments) {
        process_ = screen_.start(
            fmt::format("env -u WAYLAND_DISPLAY -u GDK_SCALE -u GDK_DPI_SCALE -u NO_AT_BRIDGE "
                        "GTK_THEME=Adwaita "
                        "DBUS_SESSION_BUS_ADDRESS=disabled: AT_SPI_BUS_ADDRESS={0} "
                        "XDG_CONFIG_HOME={1} XDG_STATE_HOME={1} {2} {3}",
                        shellWord(screen_.accessibilityBus()), shellWord(home_.path().string()),
                        shellWord((buildFolder() / "bin/espalier").string()), arguments));
        REQUIRE(eventually(
            [this] { return title().starts_with("exercise.proof") && paper().height() > 200; }));
    }

    void kill() {
        shell("kill -9 " + process_);
        eventually([this] { return title().empty() && paper().width() == 0; });
    }

    std::string title() {
        return std::string(trim(screen_.xdotool("getactivewindow getwindowname").out));
    }
    Rect paper() { return screen_.patchOf(rgbOf(Ink::Paper)); }
    void keys(const std::string& names) { screen_.xdotool("key " + names); }
    void type(const std::string& text) { screen_.xdotool("type -- " + shellWord(text)); }

    /// Waits for it to be there, and to stand still.
    Accessible find(const std::string& role, const std::string& name,
                    const std::function<bool(const Accessible&)>& test = {}) {
        Accessible found;
        std::string seen;
        const bool there = eventually([&] {
            seen.clear();
            for (const Accessible& each : accessibilityTree(screen_.accessibilityBus())) {
                seen += each.name.empty() ? "" : each.role + ": " + each.name + "\n";
                if (each.role == role && each.name.starts_with(name) && (!test || test(each))) {
                    return std::exchange(found, each).box.centre() == each.box.centre();
                }
            }
            return false;
        });
        INFO("there is no " << role << " “" << name << "” among\n" << seen);
        REQUIRE(there);
        return found;
    }

    /// Each click is a little aside from the last, so that no two make a double click.
    void click(Point at) {
        aside_ = -aside_;
        screen_.xdotool(moveTo(at + Point{aside_, 0}) + " click 1");
    }
    void doubleClick(Point at) { screen_.xdotool(moveTo(at) + " click --repeat 2 --delay 80 1"); }
    void press(const std::string& button) {
        click(find("push button", button, [&](const Accessible& each) {
                  return each.name == button;
              }).box.centre());
    }
    /// Waits until the outline's selected row begins so.
    void reaches(const std::string& row) {
        find("table cell", row, [](const Accessible& each) { return each.selected; });
    }
    void answer(const std::string& text) {
        const Accessible field =
            find("text", "", [](const Accessible& each) { return each.focused; });
        // A tool tip of the last button would stay until the pointer moves, and take the next
        // click.
        screen_.xdotool(moveTo(field.box.centre()));
        type(text);
        press("Apply");
    }

    bool shows(Ink ink) {
        return eventually([&] { return screen_.countPixels(rgbOf(ink), paper()) >= 20; });
    }

    /// Saves until `check` says that of the file.
    bool savesAs(const std::string& verdict) {
        return eventually([&] {
            keys("ctrl+s");
            return run({"check", file_}).out.find(": " + verdict) != std::string::npos;
        });
    }

    bool autosaves(const std::string& text) {
        return eventually([&] {
            return shell(fmt::format("grep -qF {} {}/espalier/recovery/*/workspace.json",
                                     shellWord(text), shellWord(home_.path().string())))
                       .status == 0;
        });
    }

    [[nodiscard]] std::string saved() const { return readTextFile(file_); }

private:
    static std::string moveTo(Point at) {
        return fmt::format("mousemove {} {}", std::round(at.x), std::round(at.y));
    }

    Screen& screen_ = Screen::get();
    Scratch home_;
    std::string file_;
    std::string process_;
    double aside_ = 4;
};

TEST_CASE("the walk-through, by mouse") {
    Window window("goal |- p => q => p && q\n?");
    CHECK(window.shows(Ink::Hole));
    const std::vector<std::pair<std::string, std::string>> steps{
        {"implies R", "p entails q implies"},
        {"implies R", "p, q entails p and q, open"},
        {"and R", "p, q entails p, open"},
        {"Id", "p, q entails q, open"},
        {"Id", "p, q entails q, by Id"}};
    for (const auto& [rule, row] : steps) {
        window.press(rule);
        window.reaches(row);
    }
    REQUIRE(window.savesAs("complete"));
    window.keys("ctrl+z");
    CHECK(window.savesAs("incomplete"));
    window.keys("ctrl+shift+z");
    CHECK(window.savesAs("complete"));
}

TEST_CASE(
    "a screen reader finds the goals, rules and statuses, and a proof is made in the outline") {
    Window window("goal p && q |- q && p && r\nlk.and-r\nlk.and-r\n?\nlk.or-l\n?\n?\nz3.valid");
    window.find("table cell", "p and q entails q, open");
    window.find("table cell", "p and q entails q and p, by and R");
    window.find("table cell", "p and q entails p, by or L, wrong step");
    window.find("table cell", "p and q entails r, by Z3, refuted by the solver");
    window.find("label", "✗ Wrong step");
    window.reaches("p and q entails p, by or L");

    window.keys("ctrl+t");
    window.find("tree table", "Steps of the proof",
                [](const Accessible& each) { return each.focused; });
    window.keys("Delete Up");
    window.reaches("p and q entails q, open");
    window.type("andL\nid\n");
    window.find("table cell", "p, q entails q, by Id");
    window.reaches("p and q entails p, open");
}

TEST_CASE("a quantifier's term is given and then changed, by mouse") {
    Window window("goal forall x. P(x) |- P(f(a))\n?");
    window.press("for all L");
    window.answer("a");
    window.reaches("P of a entails");
    window.keys("Down");
    window.press("Edit Values…");
    window.answer("f(a)");
    window.press("Id");
    REQUIRE(window.savesAs("complete"));
    CHECK_THAT(window.saved(), Contains("f(a)\"") || Contains("t=f(a)"));
}

TEST_CASE("a Hoare consequence closed by Z3, by mouse") {
    Window window("goal {x > 0} x := x + 1 {x > 0}\n?");
    window.press("ConsPre");
    window.answer("x + 1 > 0");
    window.press("Z3");
    REQUIRE(window.shows(Ink::Good));
    window.press("Assign");
    REQUIRE(window.savesAs("complete"));
    CHECK_THAT(window.saved(), Contains("z3.valid"));
}

TEST_CASE("a double click on a rule acts once, and Page Down goes to the next proof") {
    Window window("goal |- p => q => p\n?\ngoal r |- s\n?");
    window.doubleClick(window.find("push button", "implies R").box.centre());
    window.reaches("p entails q implies p, open");
    window.keys("Next");
    window.reaches("r entails s, open");
    window.keys("Prior");
    window.reaches("p entails q implies p, open");
}

TEST_CASE("a countermodel, by mouse") {
    Window window("goal x > 0 |- x > 1\n?");
    window.press("Z3");
    CHECK(window.shows(Ink::Bad));
    window.press("Keep as My Answer");
    REQUIRE(window.savesAs("refuted"));
    CHECK_THAT(window.saved(), Contains("value x 1"));
}

TEST_CASE("work comes back after a kill, and closing asks about it") {
    Window window("goal |- p => p\n?");
    window.type("implies-r\nid\n");
    REQUIRE(window.autosaves("lk.id"));
    window.kill();
    CHECK_THAT(window.saved(), !Contains("lk.id"));

    window.launch("");
    CHECK(window.title() == "exercise.proof* - Espalier");
    CHECK(Screen::get().xdotool("search --name exercise").status == 0);
    window.keys("ctrl+q");
    REQUIRE(eventually([&] { return window.title() == "Save your work before quitting?"; }));
    window.keys("Return");
    CHECK(eventually([&] {
        return window.title().empty() && window.saved().find("lk.id") != std::string::npos;
    }));
}

} // namespace
} // namespace espalier::test
