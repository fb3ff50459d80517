#include "tests/support/support.hpp"
#include "ui/cli/command.hpp"

#include <catch2/catch.hpp>
#include <regex>

namespace espalier::test {
namespace {

using Catch::Contains;

std::string program() {
    return shellWord(buildFolder() / "bin" / "espalier");
}

std::string manifests() {
    return (sourceFolder() / "tests" / "manifests").string();
}

std::string save(Scratch& scratch, const std::string& name, const std::string& goalAndSteps) {
    return scratch.write(name, "espalier 1\ngoal " + goalAndSteps + "\n");
}

} // namespace

TEST_CASE("--version and --help succeed, and the help covers every command") {
    CHECK_THAT(run({"--version"}).out, Catch::StartsWith("Espalier 3."));
    CHECK_THAT(run({"--version"}).out, Catch::Matches("[^\n]*\nZ3 [0-9.]+\n"));
    const Reply help = run({"--help"});
    CHECK(help.status == 0);
    for (const cli::Command& command : cli::allCommands()) {
        if (command.name.find(' ') == std::string::npos) {
            CHECK_THAT(help.out, Contains("  " + command.name + " "));
            CHECK_THAT(run({command.name, "--help"}).out, Contains(command.summary));
        }
    }
}

TEST_CASE("docs/commands.md has every command and option") {
    const std::string page = readTextFile(sourceFolder() / "docs" / "commands.md");
    for (const cli::Command& command : cli::allCommands()) {
        CHECK_THAT(page, Contains("`" + command.name));
        for (const cli::Option& option : command.options) {
            CHECK_THAT(page, Contains(option.names.substr(option.names.rfind(',') + 1)));
        }
    }
}

TEST_CASE("a wrong call ends with status 2 and says what is wrong") {
    const auto [arguments, cause] = GENERATE(table<std::vector<std::string>, std::string>({
        {{"chekc", "a.proof"}, "did you mean check?"},
        {{"check"}, "FILE"},
        {{"check", "--jsno", "a.proof"}, "--jsno"},
        {{"check", "--timeout", "soon", "a.proof"}, "a positive number"},
        {{"check", "absent.proof"}, "absent.proof: cannot be opened"},
        {{"export", "a.proof"}, "--to"},
        {{"parse", "p", "q"}, "q"},
        {{"parse", "p &&"}, "line 1, column 5"},
        {{"parse", "--calculus", "hoar", "p"}, "did you mean hoare?"},
        {{"rules", "--ruleset", "cutfree"}, "cut-free"},
        {{"plugins", "--plugin-path", "/nonexistent"}, "names no folder"},
    }));
    const Reply reply = run(arguments);
    CHECK(reply.status == 2);
    CHECK_THAT(reply.err, Contains(cause));
}

TEST_CASE("with no display it says so, and names the commands that need none", "[posix]") {
    const Reply reply = shell("env -u DISPLAY -u WAYLAND_DISPLAY " + program() + " work.proof");
    CHECK(reply.status == 2);
    CHECK_THAT(reply.err, Contains("no display") && Contains("parse, check"));
}

TEST_CASE("parse prints the goal as read, and warns apart from it") {
    CHECK(run({"parse", "p&q->p"}).out == "⊢ p ∧ q ⇒ p\n");
    CHECK(run({"parse", "--explicit", "-x<0"}).out == "|- ((-x) < 0)\n");
    CHECK(run({"--json", "parse", "{p} skip {p}"}).out ==
          "{\"goal\": \"|- {p} skip {p}\", \"calculus\": \"hoare\"}\n");
    const Reply trap = run({"parse", "forall x. P(x) => Q(x)"});
    CHECK(trap.out.empty());
    CHECK_THAT(trap.err, Contains("column 16") && Contains("⊢ ∀x. (P(x) ⇒ Q(x))"));
    CHECK(run({"parse", "--notation", "proof-tree-builder", "forall x. P(x) => Q(x)"}).out ==
          "⊢ (∀x. P(x)) ⇒ Q(x)\n");
    CHECK(run({"parse", "--domain", "any", "forall x. x < x |- p"}).out == "∀x. x < x ⊢ p\n");
    const auto idle = run({"parse", "forall x. p"});
    CHECK(idle.out == "⊢ ∀x. p\n");
    CHECK_THAT(idle.err, Contains("warning") && Contains("does not occur"));
}

TEST_CASE("check gives each status its exit status") {
    const auto [work, status, exit] = GENERATE(table<std::string, std::string, int>({
        {"p |- p\nlk.id", "complete", 0},
        {"|- p\n?\ncountermodel 1", "refuted", 0},
        {"p |- p\n?", "incomplete", 1},
        {"p |- q\nlk.id", "invalid", 1},
        {"p |- p\nlk.cut A=p\nlk.id\nlk.id", "disallowed", 1},
        {"p |- &", "unreadable", 2},
    }));
    Scratch scratch;
    const Reply reply = run({"check", "--json", "--ruleset", "cut-free", save(scratch, "a", work)});
    CHECK_THAT(reply.out, Contains("\"status\": \"" + status + "\""));
    CHECK(reply.status == exit);
}

TEST_CASE("check goes on past an unreadable file, and ends with the worst status") {
    Scratch scratch;
    const std::string bad = scratch.write("z.proof", "%PDF-1.4");
    const std::string good = save(scratch, "a.txt", "x > 1 |- x > 0\nz3.valid");
    const Reply reply = run({"check", bad, good});
    CHECK(reply.out ==
          bad + ": unreadable\n" + good + ": complete with z3, 1 step: x > 1 ⊢ x > 0\n");
    CHECK_THAT(reply.err, Contains("a PDF document"));
    CHECK(reply.status == 2);
    CHECK(run({"check", "--json", good}).out ==
          "{\"file\": \"" + std::regex_replace(good, std::regex(R"(\\)"), R"(\\)") +
              R"j(", "goal": "(x > 1) |- (x > 0)", "calculus": "lk", "status": "complete", )j"
              R"j("steps": 1, "holes": 0, "oracles": ["z3"], "message": "", "warnings": []})j"
              "\n");
}

TEST_CASE("export writes JSON, text and the proof file") {
    Scratch scratch;
    const std::string file = save(scratch, "a.proof", "p |- p && q\nlk.and-r\nlk.id\n?");
    CHECK(
        run({"export", "--to", "json", file}).out ==
        R"j({"nodes": [{"rule": "lk.and-r", "judgement": "p |- (p && q)", "premises": [1, 2], "status": "step"}, )j"
        R"j({"rule": "lk.id", "judgement": "p |- p", "premises": [], "status": "step"}, )j"
        R"j({"rule": null, "judgement": "p |- q", "premises": [], "status": "hole"}], "calculus": "lk"})j"
        "\n");
    CHECK(run({"export", "--to", "text", file}).out ==
          "p ⊢ p ∧ q    [∧R]\n- p ⊢ p    [Id]\n- p ⊢ q    [open]\n");
    CHECK_THAT(run({"export", "--to", "word", file}).err, Contains("proof, text, json"));
    CHECK(run({"export", "--to", "proof", "-o", file, file}).out.empty());
    CHECK_THAT(readTextFile(file), Contains("lk.and-r @2 (2)\n  lk.id @1 @2 (0)\n  ?\n"));
}

TEST_CASE("parentheses that matter are in every output") {
    Scratch scratch;
    const std::string file =
        save(scratch, "a.proof", "{a - (b - c) = (a + b) * c} (while p do skip); x := 1 {q}");
    const auto exported = [&file](const std::string& format) {
        return run({"export", "--to", format, file}).out;
    };
    for (const std::string& output :
         {exported("text"), exported("dot"), run({"check", file}).out}) {
        CHECK_THAT(output, Contains("a − (b − c) = (a + b) * c") && Contains("(while p do skip);"));
    }
    CHECK_THAT(exported("proof"), Contains("{a - (b - c) = (a + b) * c} (while p do skip); x"));
    CHECK_THAT(exported("json"),
               Contains("((a - (b - c)) = ((a + b) * c))} ((while p do skip) ; (x := 1))"));
    std::string brackets = exported("latex");
    brackets.erase(0, brackets.find("\\begin{document}"));
    CHECK(std::count(brackets.begin(), brackets.end(), '(') == 3);
}

TEST_CASE("output that cannot be written is an error", "[posix]") {
    const Reply reply = shell(program() + " rules >&-");
    CHECK(reply.status == 2);
    CHECK_THAT(reply.err, Contains("could not be written"));
}

TEST_CASE("rules and plugins list what is installed and enabled") {
    CHECK_THAT(run({"rules", "--calculus", "hoare"}).out,
               Contains("hoare.while") && Contains("lk.cut") && Contains("z3.valid") &&
                   !Contains("lj."));
    CHECK_THAT(run({"rules", "--json", "--ruleset", "cut-free"}).out,
               Contains(R"({"id": "lk.and-r")") && !Contains("lk.cut"));
    CHECK_THAT(run({"plugins"}).out, Contains("(hoare)") && !Contains("BROKEN"));
    CHECK_THAT(run({"plugins", "--ruleset", "no-automation"}).out, Contains("disabled by"));
}

TEST_CASE("a plugin folder on the path is all that a new calculus needs", "[posix]") {
    Scratch scratch;
    const std::string file = save(scratch, "sum.proof", "n plus none makes n\ntoy.base");
    CHECK(run({"check", "--calculus", "toy", file}).status == 2);
    CHECK(run({"check", "--calculus", "toy", "--plugin-path", manifests(), file}).status == 0);
    CHECK_THAT(shell("ESPALIER_PLUGIN_PATH=" + shellWord(manifests()) + " " + program() +
                     " export --to text --calculus toy " + shellWord(file))
                   .out,
               Contains("n ⊞ ○ ⇝ n    [Nothing added]"));
}

TEST_CASE("a broken plugin is reported, and the command goes on") {
    Scratch scratch;
    scratch.write("bad/plugin.yaml", "plugin: bad\napi: 1\nrulez: {}");
    const Reply reply = run({"parse", "--plugin-path", scratch.path(), "p"});
    CHECK(reply.status == 0);
    CHECK_THAT(reply.err, Contains("plugin bad is not loaded") && Contains("line 3"));
    CHECK_THAT(run({"plugins", "--plugin-path", scratch.path()}).out, Contains("BROKEN"));
}

} // namespace espalier::test
