#include "tests/plugins/tasks/posed.hpp"

#include <array>
#include <fmt/core.h>
#include <random>

namespace espalier::test::formulas {

TEST_CASE("any equivalent formula is right, and another is shown the smallest difference") {
    const Posed all("task: formula, solution: 'forall x. (F(x) => G(x))'");
    CHECK(all.verdict("!exists y. (F(y) && !G(y))") == "complete");
    CHECK(all.verdict("forall x. (F(x) && G(x))") ==
          "invalid: your formula is false, but the right one is true, in a domain of one object, "
          "0, where no predicate is true of anything");
    CHECK_THAT(all.verdict("exists x. (F(x) => G(x))"),
               Contains("two objects") && Contains("only F(") && !Contains("G("));
    CHECK_THAT(all.verdict("Fx"), Contains("does not need Fx"));

    const Posed either("task: formula, solution: ['p && (q || r)', '(p && q) || r']");
    CHECK(either.verdict("r || q && p") == "complete");
    CHECK(either.verdict("(r || q) && p") == "complete");
    CHECK_THAT(either.verdict("p"), Contains("invalid") && Contains("each other reading"));
}

TEST_CASE("an answer that cannot be read or decided is flagged, and never wrong") {
    const Posed posed("task: formula, solution: 'forall x. exists y. R(x, y)'");
    for (const char* answer : {"p &&", "_A", "p |- p", "forall x. F(x) => G(x)"}) {
        const course::Mark mark = posed.mark(answer);
        CHECK((mark.status == Status::Unreadable && mark.review && mark.score == 0));
    }
    CHECK(posed.question().form("forall x. F(x) => G(x)").fields.at(0).offers.size() == 2);
    // The two differ only in infinite models.
    const course::Mark open =
        course::markAnswer(posed.problem(),
                           "(forall x. exists y. R(x, y)) && !((forall x. !R(x, x)) && "
                           "forall x, y, z. (R(x, y) && R(y, z) => R(x, z)))",
                           Deadline(Deadline::Seconds(0.2)));
    CHECK((open.status == Status::Unverified && open.review));
    CHECK_THAT(Posed("task: formula, solution: Fa", "notation: forallx").verdict("Fx"),
               Contains("unreadable") && Contains("variable x"));
}

TEST_CASE("an answer cannot change what the problem speaks of") {
    const Posed two("task: formula, solution: 'exists x, y. x != y'");
    CHECK(two.mark("0 != 1").status == Status::Invalid);
    CHECK(two.mark("true || 0 < 1").status == Status::Invalid);
    CHECK(Posed("task: formula, solution: 'x > 1'").mark("x >= 2").solved);
}

TEST_CASE("a formula that is out of shape is told which part is") {
    const auto verdict = [](const std::string& keys, const std::string& answer) {
        return Posed("task: formula, " + keys).verdict(answer);
    };
    CHECK_THAT(verdict("goal: 'p => q && r', shape: cnf", "!p || (q && r)"),
               Contains("its part ¬p ∨ (q ∧ r) is no disjunction of literals"));
    CHECK_THAT(verdict("goal: 'p => q', shape: dnf", "!(p && !q)"), Contains("no conjunction"));
    CHECK_THAT(verdict("goal: 'p => q', shape: nnf", "!p || !!q"), Contains("¬¬q negates more"));
    CHECK_THAT(verdict("goal: '!forall x. P(x)', shape: prenex", "exists x. !forall y. P(y)"),
               Contains("∀y. P(y) has a quantifier"));
    CHECK_THAT(verdict("goal: '!p', connectives: [lk.implies]", "p => false"), Contains("part ⊥"));
    CHECK_THAT(
        verdict("goal: 'x > 0 => y > 0', shape: cnf", "(if x > 0 => y > 0 then 1 else 0) = 1"),
        Contains("not in conjunctive"));
}

TEST_CASE("a problem that needs no work, or has no answer, fails vetting") {
    const auto fault = [](const std::string& keys) {
        return Posed("task: formula, " + keys).fault();
    };
    CHECK_THAT(fault("goal: 'p => q'"), Contains("hand it back"));
    CHECK_THAT(fault("goal: 'p || q', shape: cnf"), Contains("hand it back"));
    CHECK(Posed("task: formula, goal: 'p => q'").mark("!!(p => q)").review);
    CHECK_THAT(fault("solution: p, assuming: [q, '!q']"), Contains("contradict"));
    CHECK_THAT(fault("text: Symbolise."), Contains("needs a solution"));
    CHECK_THAT(fault("goal: '!p', connectives: [lk.and, lk.implies]"), Contains("no formula"));
    CHECK_THAT(fault("goal: 'p => q', shape: nnf, solution: 'p || q'"), Contains("full marks"));
    CHECK_THAT(fault("goal: '(a <=> b) <=> ((c <=> d) <=> (e <=> (f <=> (g <=> h))))', shape: cnf"),
               Contains("too long"));
    CHECK_THAT(fault("solution: 'forall x. P(x) => Q(x)'"), Contains("Write the one"));
    CHECK_THROWS_WITH(fault("goal: p, connectives: [nand]"), Contains("no connective “nand”"));
}

TEST_CASE("a private solution stays off the site, and a public one gives a verdict there") {
    const Posed secret("task: formula, solution: 'Secret => q', shape: nnf");
    CHECK_THAT(secret.published(), !Contains("Secret"));
    CHECK(secret.verdictOnSite("!Secret || q") == secret.verdictOnSite("p"));
    CHECK_THAT(secret.verdictOnSite("p"), Contains("unverified"));
    CHECK_THAT(secret.verdictOnSite("p &&"), Contains("unreadable") && Contains("character 5"));
    CHECK_THAT(secret.verdictOnSite("p => q"), Contains("not in negation normal form"));
    const Posed practice("task: formula, solution: 'p => q', public: true");
    CHECK(practice.verdictOnSite("!p || q") == "complete");
    CHECK_THAT(practice.verdictOnSite("p && q"), Contains("invalid"));
}

struct Sample {
    std::string text;
    /// Bit r is its value in valuation r of three letters.
    unsigned column;
};

Sample randomSample(std::mt19937& random, int depth) {
    if (depth == 0) {
        return std::array<Sample, 3>{{{"p", 0xF0}, {"q", 0xCC}, {"r", 0xAA}}}.at(random() % 3);
    }
    const Sample a = randomSample(random, depth - 1);
    const Sample b = randomSample(random, static_cast<int>(random() % depth));
    const std::array<Sample, 5> ways{{{"&&", a.column & b.column},
                                      {"||", a.column | b.column},
                                      {"=>", ~a.column | b.column},
                                      {"<=>", ~(a.column ^ b.column)},
                                      {"&& !", a.column & ~b.column}}};
    const Sample& way = ways.at(random() % ways.size());
    return {fmt::format("({} {} {})", a.text, way.text, b.text), way.column & 0xFFU};
}

TEST_CASE("marks agree with truth tables, and every model answer earns full marks") {
    std::mt19937 random(7);
    const std::array manners{"shape: nnf", "shape: cnf", "shape: dnf", "connectives: [not, or]",
                             "connectives: [implies, 'false']"};
    int equivalent = 0;
    for (std::size_t round = 0; round < 20; ++round) {
        const Sample goal = randomSample(random, 1 + static_cast<int>(round % 2));
        const Posed posed(fmt::format("task: formula, solution: '{}'", goal.text));
        for (int i = 0; i < 15; ++i) {
            const Sample answer = randomSample(random, 1 + i % 2);
            INFO(goal.text << " and " << answer.text);
            equivalent += answer.column == goal.column ? 1 : 0;
            CHECK(posed.mark(answer.text).status ==
                  (answer.column == goal.column ? Status::Complete : Status::Invalid));
        }
        const Posed rewriting(fmt::format("task: formula, goal: '{} <=> s', {}", goal.text,
                                          manners.at(round % manners.size())));
        CHECK(rewriting.vet().message == "by its model answer");
    }
    CHECK(equivalent > 0);
}

} // namespace espalier::test::formulas
