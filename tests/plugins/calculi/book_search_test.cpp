#include "espalier/documents.hpp"
#include "espalier/figure.hpp"
#include "espalier/view.hpp"
#include "tests/plugins/auto/searching.hpp"

#include <fmt/core.h>
#include <random>

namespace espalier::test::book_search {

using Catch::Contains;

Searched solved(std::string_view goal, Symbol calculus, const Policy& policy = {}) {
    return searchWith("auto.search", start(goal, calculus), policy);
}

std::string shown(const Proof& proof, Symbol view) {
    return textOf(inView(registry(), treeOf(proof, {}, {}, Folds::Open), proof, view));
}

std::ptrdiff_t linesOf(std::string_view goal, Symbol calculus) {
    const Searched found = solved(goal, calculus);
    REQUIRE(statusOf(found.proof) == "complete");
    return std::ranges::count(shown(found.proof, "fitch"), '\n');
}

TEST_CASE("Solve uses the derived rules that are on, and does without those that are off") {
    const auto [calculus, goal, rule] = GENERATE(table<const char*, const char*, const char*>(
        {{"forallx", "⊢ ¬r ∨ r", "forallx.lem"},
         {"forallx", "r ∨ s, ¬r ⊢ s", "forallx.ds1"},
         {"forallx", "r ⇒ s, ¬s ⊢ ¬r", "forallx.mt"},
         {"forallx", "¬(r ∨ s) ⊢ ¬s", "forallx.dem3"},
         {"forallx", "¬∃x. P(x) ⊢ ¬P(a)", "forallx.cq2"},
         {"huth-ryan", "r ⇒ s ⊢ s ∨ ¬r", "huth-ryan.lem"},
         {"huth-ryan", "r ⇒ ¬s, s ⊢ ¬r", "huth-ryan.not-not-i"}}));
    INFO(goal);
    CHECK(solved(goal, calculus).uses(rule));
    const Policy without{{rule}};
    CHECK(statusOf(solved(goal, calculus, without).proof, without) == "complete");
}

TEST_CASE("excluded middle stands in for indirect proof where that is off") {
    const Policy policy{{"forallx.ip", "forallx.dne", "huth-ryan.pbc", "huth-ryan.not-not-e"}};
    for (const char* calculus : {"forallx", "huth-ryan"}) {
        CHECK(statusOf(solved("⊢ ((r ⇒ s) ⇒ r) ⇒ r", calculus, policy).proof, policy) ==
              "complete");
    }
}

TEST_CASE("Solve writes few lines") {
    CHECK(linesOf("⊢ ¬r ∨ r", "forallx") == 5);
    CHECK(linesOf("∀x. (P(x) ⇒ Q(x)), ¬Q(a) ⊢ ∃x. ¬P(x)", "forallx") == 5);
    CHECK(linesOf("a = b ⊢ b = a", "huth-ryan") == 3);
    CHECK(linesOf("⊢ r ⇒ r", "hilbert") == 5);
    CHECK(linesOf("r ⇒ s, s ⇒ u ⊢ r ⇒ u", "hilbert") == 7);
}

TEST_CASE("in forall x, a sentence with another bound variable is another line") {
    CHECK(linesOf("∀x. P(x) ⊢ ∀y. P(y)", "forallx") == 3);
}

TEST_CASE("Solve handles identity in each book") {
    const Symbol calculus = GENERATE("nd", "forallx", "huth-ryan", "hilbert", "tableaux",
                                     "signed-tableaux", "lk-gentzen");
    for (const char* goal : {"⊢ ∀x, y, z. (x = y ∧ y = z ⇒ z = x)", "f(a) = a, P(f(f(a))) ⊢ P(a)",
                             "∀x. (P(x) ⇒ x = a), ∃x. (P(x) ∧ Q(x)) ⊢ Q(a)"}) {
        INFO(calculus.str() << ": " << goal);
        CHECK(statusOf(solved(goal, calculus).proof) == "complete");
    }
    CHECK(solved("a = b, P(a) ⊢ P(c)", calculus).outcome.status == Outcome::Status::Refuted);
}

TEST_CASE("a quantifier rule is reached under any number of assumptions") {
    for (const char* goal :
         {"⊢ r ⇒ (s ⇒ (u ⇒ ∀x. (P(x) ⇒ r ∧ s ∧ u ∧ P(x))))",
          "⊢ r ⇒ (s ⇒ ((∃x. P(x)) ⇒ ∃x. (r ∧ s ∧ P(x))))", "⊢ ∃x. (P(x) ⇒ ∀y. P(y))"}) {
        INFO(goal);
        CHECK(statusOf(solved(goal, "hilbert").proof) == "complete");
    }
}

TEST_CASE("following the hints ends in a proof") {
    const Symbol calculus =
        GENERATE("forallx", "huth-ryan", "hilbert", "tableaux", "signed-tableaux");
    for (const char* goal : {"r ⇒ s ⊢ ¬s ⇒ ¬r", "∀x. ¬¬P(x) ⊢ ∀x. P(x)"}) {
        INFO(calculus.str() << ": " << goal);
        Proof proof = start(goal, calculus);
        for (int step = 0; step < 60 && !proof.holes().empty(); ++step) {
            const NodeId hole = proof.holes().front();
            const Outcome hint =
                runTactic(registry(), "auto.hint", {proof, hole, {}, Deadline(ampleTime)});
            REQUIRE_FALSE(proof.apply(hole, hint.plan.at(0).move));
        }
        CHECK(statusOf(proof) == "complete");
    }
}

std::string randomSentence(std::mt19937& random, int depth, const std::string& term) {
    constexpr std::array connectives{"∧", "∨", "⇒", "⇔"};
    const std::size_t choice = depth == 0 ? random() % 3 : random() % 10;
    if (choice < 3) {
        return choice == 0 ? "r" : choice == 1 ? "P(" + term + ")" : term + " = b";
    }
    if (choice < 5) {
        return fmt::format("({}x. {})", choice == 3 ? "∀" : "∃",
                           "(" + randomSentence(random, depth - 1, "x") + ")");
    }
    const std::string first = randomSentence(random, depth - 1, term);
    return choice == 5 ? "¬(" + first + ")"
                       : fmt::format("({} {} {})", first, connectives.at(choice - 6),
                                     randomSentence(random, depth - 1, term));
}

TEST_CASE("the books prove what LK does, and their lines read back as proofs") {
    std::mt19937 random(23); // NOLINT(cert-msc51-cpp)
    for (int round = 0; round < 20; ++round) {
        std::string goal = randomSentence(random, 3, "a");
        goal += " ⊢ " + randomSentence(random, 2, "a");
        const Outcome::Status expected = solved(goal, "lk").outcome.status;
        for (const char* calculus :
             {"forallx", "huth-ryan", "hilbert", "tableaux", "signed-tableaux"}) {
            INFO(calculus << ": " << goal);
            const Searched found = solved(goal, calculus);
            CHECK(found.outcome.status == expected);
            if (expected == Outcome::Status::Proved && found.proof.calculus().views[0] == "fitch") {
                Scratch scratch;
                const std::string lines = shown(found.proof, "fitch");
                INFO(lines);
                CHECK_THAT(
                    run({"check", "--calculus", calculus, scratch.write("a.txt", lines)}).out,
                    Contains(": complete"));
            }
        }
    }
}

void checkReadsBack(const Proof& proof) {
    Scratch scratch;
    const std::string lines = shown(proof, "fitch");
    INFO(lines);
    CHECK_THAT(run({"check", "--calculus", "forallx", scratch.write("a.txt", lines)}).out,
               Contains(": complete"));
}

TEST_CASE("in forall x, no tactic writes a line that renames a bound variable") {
    for (const char* goal :
         {"∃x. P(x) ⊢ ∃y. P(y)", "¬∀x. P(x) ⊢ ¬∀y. P(y)", "∀x. P(x), ∀y. P(y) ⊢ r ∨ ∀y. P(y)",
          "(∀x. P(x)) ⇒ r, ∀y. P(y) ⊢ r", "r ⇔ ∃x. P(x) ⊢ r ⇔ ∃z. P(z)",
          "r ∨ ∀x. ∃y. R(x, y) ⊢ r ∨ ∀y. ∃x. R(y, x)", "⊢ (∃x. P(x)) ∨ ¬∃y. P(y)",
          "(∀x. P(x)) ∧ r ⊢ (∀y. P(y)) ∧ ∀x. P(x)"}) {
        INFO(goal);
        checkReadsBack(solved(goal, "forallx").proof);
    }
    checkReadsBack(searchWith("auto.simple", start("⊢ (∃x. P(x)) ⇒ ∃y. P(y)", "forallx")).proof);

    std::mt19937 random(5); // NOLINT(cert-msc51-cpp)
    for (int round = 0; round < 12; ++round) {
        const std::string sentence = "∃x. " + randomSentence(random, 2, "x");
        std::string renamed = sentence;
        std::ranges::replace(renamed, 'x', 'y');
        const std::string goal = fmt::format("({}) ⇒ s, {} ⊢ s", sentence, renamed);
        INFO(goal);
        checkReadsBack(solved(goal, "forallx").proof);
    }
}

TEST_CASE("in forall x, Solve writes nothing where the rules that are on cannot rename") {
    const Searched found =
        solved("∃x. P(x) ⊢ ∃y. P(y)", "forallx", Policy{{"forallx.exists-e", "forallx.ip"}});
    CHECK(found.outcome.status != Outcome::Status::Refuted);
    if (!found.outcome.plan.empty()) {
        checkReadsBack(found.proof);
    }
}

TEST_CASE("an axiomatic derivation brackets its chains, and a signed tableau shows its signs") {
    CHECK_THAT(shown(solved("⊢ r ⇒ s ⇒ r", "hilbert").proof, "fitch"), Contains("r ⇒ (s ⇒ r)"));
    CHECK(shown(solved("r ⊢ r ∧ r", "signed-tableaux").proof, "tableau") ==
          "1.  T r\n2.  F r ∧ r\n- 3.  F r     ∧F 2\n  ×           1, 3\n"
          "- 4.  F r     ∧F 2\n  ×           1, 4\n");
}

} // namespace espalier::test::book_search
