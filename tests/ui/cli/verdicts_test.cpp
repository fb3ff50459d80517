// Every output shows the kernel's verdict, under the right rules, and harms no input.
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::verdicts {

using Catch::Contains;

std::size_t count(const std::string& text, const std::string& part) {
    std::size_t found = 0;
    for (std::size_t at = 0; (at = text.find(part, at)) != std::string::npos; ++at) {
        ++found;
    }
    return found;
}

TEST_CASE("each refuted leaf is refuted in JSON, in text and in the report") {
    Scratch scratch;
    const std::string goal = "x > 0 |- x > 1 && x > 2 && x > -1 && p";
    const std::string file = scratch.write(
        "a.proof", "espalier 1\ngoal " + goal +
                       "\nlk.and-r\nlk.and-r\nlk.and-r\nz3.valid\nz3.valid\nz3.valid\n?\n");
    const std::string json = run({"export", "--to", "json", file}).out;
    const std::string report =
        run({"grade", "--to", "html", scratch.write("week.yaml", "problems:\n  - goal: " + goal),
             file})
            .out;
    for (const auto& [status, times] : {std::pair{"refuted", 2U}, {"oracle", 1U}, {"hole", 1U}}) {
        CHECK(count(json, std::string(R"("status": ")") + status) == times);
        CHECK(count(report, std::string(R"(<g class=")") + status) == times);
    }
    CHECK(count(run({"export", "--to", "text", file}).out, "REFUTED") == 2);
}

TEST_CASE("an assignment given as a rule set brings each problem's own rules") {
    Scratch scratch;
    const std::string week = scratch.write(
        "week.yaml",
        "disable: [lk.and-r]\nproblems:\n  - {goal: 'p && q |- q', disable: [z3, auto.hint]}\n"
        "  - {goal: 'p |- p && p', enable: [lk.and-r]}\n  - {goal: 'p |- q => p', calculus: nd, "
        "disable: [nd.implies-i]}\n");
    const std::string both = scratch.write(
        "a.proof",
        "espalier 1\ngoal p && q |- q\nz3.valid\ngoal p |- p && p\nlk.and-r\nlk.id\nlk.id\n");
    CHECK_THAT(run({"check", "--ruleset", week, both}).out,
               Contains(": disallowed") && Contains(": complete"));
    CHECK(count(run({"export", "--to", "dot", "--ruleset", week, both}).out, "not allowed") == 1);
    CHECK_THAT(run({"prove", "--ruleset", week, "p |- p && p"}).out, Contains("proved"));
    CHECK_THAT(run({"prove", "--timeout", "1", "--ruleset", week, "p |- q => p"}).out,
               !Contains("proved in"));
    CHECK_THAT(run({"prove", "--ruleset", week, "r |- r"}).err, Contains("is no problem of"));
    CHECK_THAT(run({"hint", "--ruleset", week,
                    scratch.write("b.proof", "espalier 1\ngoal p && q |- q\n?\n")})
                   .err,
               Contains("does not allow"));
}

TEST_CASE("no command writes over what it reads, except a proof as a proof") {
    Scratch scratch;
    const std::string base = scratch.write("base.yaml", "disable: [z3]\n");
    const std::string week =
        scratch.write("week.yaml", "extends: base.yaml\nproblems:\n  - goal: p |- p\n");
    const std::string work = scratch.write("class/one.proof", "espalier 1\ngoal p |- p\n?\n");
    const std::string problem =
        scratch.write("a.p", "fof(a, conjecture, [p] --> [p]).\nfof(b, axiom-local, q).\n");
    const std::string folder = (scratch.path() / "class").string();
    for (std::vector<std::string> call : std::vector<std::vector<std::string>>{
             {"grade", week, folder, week},
             {"grade", week, folder, work},
             {"grade", week, work, work},
             {"vet", week, base},
             {"export", "--to", "svg", work, folder + "/../class/one.proof"},
             {"prove", "--file", problem, problem},
             {"export", "--to", "proof", "--ruleset", base, work, base},
             {"prove", "--ruleset", week, "p |- p", week}}) {
        const std::string before = readTextFile(call.back());
        call.insert(call.end() - 1, "-o");
        INFO(call[0] << " " << call.back());
        CHECK_THAT(run(call).err, Contains("will not write over"));
        CHECK(readTextFile(call.back()) == before);
    }
    CHECK(run({"prove", "--file", problem}).status == 0);
    CHECK(run({"prove", "--file", work, "-o", work}).status == 0);
    for (int time = 0; time < 2; ++time) {
        CHECK(run({"grade", week, folder, "-o", folder + "/marks.csv"}).status == 0);
    }
}

TEST_CASE("two different names never look the same") {
    Scratch scratch;
    for (const std::string name :
         {"x\u034F", "x\uFE0F", "x\u3164", "`x\u200B`", "`x\u00A0`", "`x<U+003C>U+0078>`"}) {
        const std::string file =
            scratch.write("a.proof", "espalier 1\ngoal P(x) |- forall " + name +
                                         ". P(x)\nlk.forall-r y=z\nlk.id\n");
        CHECK_THAT(run({"check", file}).out, Contains(": complete") && Contains("∀`x<U+"));
        const std::string saved = run({"export", "--to", "proof", file}).out;
        CHECK(run({"export", "--to", "proof", scratch.write("b.proof", saved)}).out == saved);
    }
    const std::string cyrillic = scratch.write(
        "c.proof", "espalier 1\ngoal P(x) |- forall х. P(x)\nlk.forall-r y=z\nlk.id\n");
    CHECK_THAT(run({"check", cyrillic}).out, Contains("Cyrillic letter х (U+0445)"));
    for (const char* format : {"text", "json", "dot", "latex"}) {
        CHECK_THAT(run({"export", "--to", format, cyrillic}).out, Contains("look alike"));
    }
    CHECK_THAT(run({"parse", "A |- Α"}).err, Contains("Greek"));
    CHECK(run({"parse", "x₁ = x1 |- α = a"}).err.empty());
}

TEST_CASE("the deepest legal goal needs no large stack of the system", "[posix]") {
    Scratch scratch;
    std::string goal = std::string(1900, '(') + "x > 0";
    for (int i = 0; i < 1900; ++i) {
        goal += " && p)";
    }
    const std::string file =
        shellWord(scratch.write("a.proof", "espalier 1\ngoal |- " + goal + "\nz3.valid\n"));
    const Reply reply =
        shell("ulimit -s 512; " + shellWord((buildFolder() / "bin/espalier").string()) + " check " +
              file);
    CHECK(reply.status == 1);
    CHECK_THAT(reply.out, Contains("refutes"));
}

TEST_CASE("a countermodel is headed by the numbers that its goal speaks of") {
    for (const char* goal : {"|- x > 0", "{true} y := x {y > 0}"}) {
        CHECK_THAT(run({"prove", "--domain", "naturals", goal}).out,
                   Contains("over the natural numbers") && !Contains("integers"));
        CHECK_THAT(run({"prove", "--domain", "integers", goal}).out, Contains("over the integers"));
    }
}

} // namespace espalier::test::verdicts
