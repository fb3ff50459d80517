// These tests install the program and build plugins against it, as their author would.
#include "espalier/platform.hpp"
#include "tests/ui/workspace/student.hpp"

#include <catch2/catch.hpp>
#include <cstdlib>
#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace espalier::kit {
namespace {

using Catch::Contains;
using test::shellWord;
namespace fs = std::filesystem;

void mustRun(const std::string& line) {
    const test::Reply reply = test::shell(line);
    INFO(line << "\n" << reply.out << reply.err);
    REQUIRE(reply.status == 0);
}

const fs::path& prefix() {
    static const test::Scratch scratch;
    static const fs::path installed = [] {
        fs::path path = scratch.path() / "the prefix";
        mustRun(fmt::format("{} --install {} --component cli --prefix {}", shellWord(CMAKE_PROGRAM),
                            shellWord(test::buildFolder()), shellWord(path)));
        return path;
    }();
    return installed;
}

void build(const fs::path& folder, const fs::path& sdk) {
    mustRun(fmt::format("{0} -G Ninja -S {1} -B {1}/build -DCMAKE_PREFIX_PATH={2} "
                        "-DCMAKE_CXX_COMPILER={3} && {0} --build {1}/build",
                        shellWord(CMAKE_PROGRAM), shellWord(folder), shellWord(sdk),
                        shellWord(COMPILER)));
}

test::Reply installed(const std::string& arguments) {
    return test::shell(shellWord(prefix() / "bin" / "espalier") + " " + arguments);
}

TEST_CASE("The total-correctness example builds against the installed SDK and works", "[posix]") {
    test::Scratch scratch;
    const fs::path folder = scratch.path() / "total-hoare";
    fs::copy(prefix() / "share/espalier/examples/plugins/total-hoare", folder,
             fs::copy_options::recursive);
    build(folder, prefix());
    CHECK_THAT(installed("plugin check " + shellWord(folder)).out,
               Contains("library: loads") && Contains("1 of 1 check") && Contains("0 errors"));

    const std::string path = " --plugin-path " + shellWord(folder) + " ";
    const auto check = [&](const std::string& goal, const std::string& steps) {
        const std::string file = scratch.write(
            "try.proof",
            fmt::format("espalier 1\ncalculus total-hoare\ngoal {}\n{}\n", goal, steps));
        return installed("check --json" + path + shellWord(file)).out;
    };
    const std::string endless = "{x > 0} while x > 0 do skip {x > 0 && !(x > 0)}";
    CHECK_THAT(check(endless, "hoare.while (1)\n?"), Contains("\"invalid\""));
    CHECK_THAT(check(endless, R"(total-hoare.while V="x" n="x" (2))"
                              "\n?\n?"),
               Contains("\"invalid\""));
    CHECK_THAT(check(endless, R"(total-hoare.while V="n + 1" n="n" (2))"
                              "\n?\n?"),
               Contains("\"invalid\"") && Contains("n is already free in n + 1"));
    CHECK_THAT(installed("prove --json --calculus total-hoare --tactic total-hoare.variant" + path +
                         "'{p} while i <= n do skip {p && !(i <= n)}'")
                   .out,
               Contains("(((n - i) + 1) < n')"));
    CHECK_THAT(
        installed("prove --json --timeout 2 --calculus total-hoare" + path + shellWord(endless))
            .out,
        Contains("\"status\"") && !Contains("\"proved\""));
}

TEST_CASE("The example with a repeat loop builds against the installed SDK and works", "[posix]") {
    const test::Scratch scratch;
    const fs::path folder = scratch.path() / "repeat-until";
    fs::copy(prefix() / "share/espalier/examples/plugins/repeat-until", folder,
             fs::copy_options::recursive);
    build(folder, prefix());
    CHECK_THAT(installed("plugin check " + shellWord(folder)).out,
               Contains("library: loads") && Contains("1 of 1 check") && Contains("0 errors"));
    const std::string prove =
        "prove --json --calculus repeat-until --tactic repeat-until.fit --plugin-path " +
        shellWord(folder);
    CHECK_THAT(installed(prove + " '{p} repeat skip until b {q}'").out,
               Contains("skip {((b => q) && (!b => p))}") ||
                   Contains("skip {((b => q) && ((!b) => p))}"));
    CHECK_THAT(installed(prove + " '{p} skip {q}'").out, Contains("no triple about a repeat loop"));
}

/// A home whose folder `plugins` has the example `worksheet`, built against the installed SDK.
const fs::path& homeWithWorksheet() {
    static const test::Scratch home;
    if (const fs::path folder = home.path() / "plugins/worksheet"; !fs::exists(folder)) {
        fs::create_directories(folder);
        fs::copy(prefix() / "share/espalier/examples/plugins/worksheet", folder,
                 fs::copy_options::recursive);
        build(folder, prefix());
    }
    return home.path();
}

TEST_CASE("A view from outside works in the exports, the report and the window", "[posix]") {
    const fs::path folder = homeWithWorksheet() / "plugins/worksheet";
    CHECK_THAT(installed("plugin check " + shellWord(folder)).out, Contains("0 errors"));
    test::Scratch scratch;
    const std::string path = " --plugin-path " + shellWord(folder) + " ";
    const std::string proof =
        scratch.write("class/ann.proof", "espalier 2\ngoal p |- p && q\nlk.and-r\n  lk.id\n  ?\n");
    const auto exported = [&](const std::string& format) {
        return installed("export --view numbered --to " + format + path + shellWord(proof)).out;
    };
    CHECK_THAT(exported("text"),
               Contains("(2) p ⊢ q       ?\n(3) p ⊢ p ∧ q   ∧R from (1) and (2)"));
    CHECK_THAT(exported("latex"), Contains("R from (1) and (2)") && !Contains("InfC"));
    CHECK_THAT(exported("dot"), Contains("from (1) and (2)"));
    CHECK(exported("pdf").starts_with("%PDF"));

    const fs::path report = scratch.path() / "report.html";
    installed("grade -o " + shellWord(report) + path +
              shellWord(scratch.write("a.yaml", "problems:\n- goal: p |- p && q\n")) + " " +
              shellWord(scratch.path() / "class"));
    CHECK_THAT(platform::readBytes(report), Contains("from (1) and (2)"));

    test::Student student(homeWithWorksheet());
    REQUIRE(student.open(proof));
    const workspace::TreeId tree = student.workspace.selection().tree;
    const NodeId hole = student.proof().holes().at(0);
    const auto heightOf = [&](NodeId node) { return student.goalPoint({tree, node}).y; };
    CHECK(student.workspace.viewOf(tree) == "numbered");
    CHECK(heightOf(student.proof().premises(Proof::root).at(0)) < heightOf(hole));
    student.click(student.goalPoint({tree, Proof::root}));
    CHECK(student.selectedGoal() == "p ⊢ p ∧ q");
    CHECK_THAT(student.app.outline().at(0).text, Contains("step 3"));
    student.app.run("view tree");
    student.canvas.refresh();
    CHECK(heightOf(student.proof().premises(Proof::root).at(0)) == heightOf(hole));
}

TEST_CASE("An exercise from outside works in vet, the window and grade", "[posix]") {
    const fs::path folder = homeWithWorksheet() / "plugins/worksheet";
    const std::string sheet =
        " --plugin-path " + shellWord(folder) + " " + shellWord(folder / "sheet.yaml") + " ";
    CHECK_THAT(installed("vet" + sheet).out, Contains("kinds  answerable by its model answer"));

    test::Scratch scratch;
    test::Student student(homeWithWorksheet());
    REQUIRE(student.open(folder / "sheet.yaml"));
    student.fill("Group, row 1", "1");
    student.fill("Group, row 2", "2");
    student.fill("Group, row 3", "2");
    student.settle();
    CHECK_THAT(student.words(workspace::PanelId::Step),
               Contains("Not right yet") && Contains("2 of 3 items"));
    student.frontend.answer = scratch.write("class/one.proof", "");
    student.app.run("export-submission");

    const std::string right = "answer kinds\nvalid\ncontingent\nunsatisfiable\n";
    scratch.write("class/two.proof", "espalier 3\n" + right + "goal p |- p\nnot a step\n");
    scratch.write("class/unsure.proof", "espalier 3\n" + right + "answer kinds\n<b>\n");
    const std::string files = sheet + shellWord(scratch.path() / "class");
    const auto students =
        nlohmann::json::parse(installed("grade --to json" + files).out)["students"];
    CHECK(students[0]["problems"]["kinds"]["score"] == 2);
    CHECK(students[1]["problems"]["kinds"]["score"] == 3);
    CHECK(students[2]["problems"]["kinds"]["score"] == 0);
    CHECK(students[2]["problems"]["kinds"]["review"] == true);
    CHECK_THAT(installed("grade --to html" + files).out,
               Contains("2 of 3 items") && Contains("&lt;b&gt;"));
}

TEST_CASE("Every shipped plugin builds against the installed SDK alone, and works", "[posix]") {
    const test::Scratch scratch;
    const fs::path plugins = scratch.path() / "plugins";
    fs::copy(test::sourceFolder() / "plugins", plugins, fs::copy_options::recursive);
    fs::copy_file(test::sourceFolder() / "tests/ui/kit/outside.cmake", plugins / "CMakeLists.txt",
                  fs::copy_options::overwrite_existing);
    for (const char* service : {"lk", "hoare", "z3"}) {
        fs::remove_all(plugins / service / "include");
    }
    build(plugins, prefix());
    const std::string path = " --plugin-path " + shellWord(plugins);
    CHECK_THAT(installed("plugins --json" + path).out,
               Contains((plugins / "auto").string()) && !Contains(R"("error": ")"));
    CHECK_THAT(installed("prove '{x > 0} y := x + 1 {y > 1}'" + path).out, Contains("proved"));
}

TEST_CASE("A new native plugin builds against the build tree and passes its check", "[posix]") {
    const test::Scratch scratch;
    const fs::path folder = scratch.path() / "mine";
    REQUIRE(test::run({"plugin", "new", "--native", folder}).status == 0);
    CHECK_THAT(test::run({"plugin", "check", folder}).out,
               Contains("error:") && Contains("espalier-mine"));
    build(folder, test::buildFolder());
    const test::Reply reply = test::run({"plugin", "check", folder});
    CHECK_THAT(reply.out, Contains("library: loads") && Contains("0 errors, 0 warnings"));
}

TEST_CASE("A faulty library ends in a clear message, and the other plugins go on") {
    const auto [fault, said] = GENERATE(table<std::string, std::string>({
        {"missing", "espalier-faulty"},
        {"garbage", "espalier-faulty"},
        {"future", "999"},
        {"throws", "no licence"},
        {"throws-anything", "faulty"},
        {"empty", "wary"},
        {"throws-later", "no answer today"},
    }));
    INFO(fault);
    test::setVariable("FAULT", fault);
    test::Scratch scratch;
    scratch.write("faulty/plugin.yaml", R"(plugin: faulty
api: 1
requires: [lk]
joins: [lk]
library: espalier-faulty
conditions: [wary]
rules: {id: {label: Wary, conclusion: "A ⊢ A", where: [wary A]}}
)");
    if (fault != "missing") {
        scratch.write("faulty" / fs::path(FAULTY_LIBRARY).filename(),
                      fault == "garbage" ? "no library" : platform::readBytes(FAULTY_LIBRARY));
    }
    const std::string folder = (scratch.path() / "faulty").string();
    const std::string uses = scratch.write("uses.proof", "espalier 1\ngoal p |- p\nfaulty.id\n");
    const std::string other = scratch.write("other.proof", "espalier 1\ngoal p |- p\nlk.id\n");

    const test::Reply checked = test::run({"check", "--json", "--plugin-path", folder, uses});
    CHECK(checked.status != 0);
    CHECK_THAT(checked.out, Contains(said) && !Contains("\"complete\""));
    CHECK_THAT(test::run({"export", "--to", "proof", "--plugin-path", folder, uses}).out,
               Contains("faulty.id"));
    CHECK(test::run({"check", "--plugin-path", folder, other}).status == 0);
    CHECK_THAT(test::run({"plugin", "check", folder}).out,
               Contains(said) && !Contains("0 errors, 0 warnings"));
}

} // namespace
} // namespace espalier::kit
