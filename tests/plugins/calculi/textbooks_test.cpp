// The books' calculi. `plugin check` tries each of their rules against its semantics.
#include "tests/plugins/calculi/rule_cases.hpp"

#include "espalier/refusals.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>
#include <random>

namespace espalier::test::textbooks {

using Catch::Contains;

void checkCases(Symbol calculus, const std::vector<RuleCase>& cases) {
    checkRules({}, {{calculus, cases}});
}

nlohmann::json proved(const std::string& calculus, const std::string& goal) {
    return nlohmann::json::parse(
        run({"prove", "--json", "--timeout", "120", "--calculus", calculus, goal}).out);
}

TEST_CASE("each rule of the books' calculi refuses a goal that it is not for") {
    // These fit any goal, and have cases of their own below.
    const std::set<std::string> general{
        "gentzen.weaken-l",   "gentzen.weaken-r",  "gentzen.contract-l",
        "gentzen.contract-r", "forallx.explosion", "forallx.ip",
        "forallx.dne",        "tableaux.start",    "euclidean.serial-45"};
    for (const char* id :
         {"lk-gentzen", "g3c", "g3i", "forallx", "tableaux", "lambek", "modal-s5", "modal-kd45"}) {
        for (const Rule* rule : registry().calculus(id).rules) {
            INFO(rule->id.str());
            if (rule->plugin.str() != "modal" && !general.contains(rule->id.str())) {
                CHECK_THAT(premisesOf("p ⊢ q", rule->id.str(), id), Catch::StartsWith("refused: "));
            }
        }
    }
    checkCases("lk-gentzen", {{"⊢ p", "gentzen.weaken-l", "refused: WL"},
                              {"p ⊢", "gentzen.weaken-r", "refused: WR"},
                              {"⊢ p", "gentzen.contract-l", "refused: CL"},
                              {"p ⊢", "gentzen.contract-r", "refused: CR"}});
    checkCases("forallx", {{"p ⊢ q", "forallx.explosion @1", "refused: X"},
                           {"p ⊢ q", "forallx.ip @1", "refused: IP"},
                           {"p ⊢ q", "forallx.dne @1", "refused: DNE"}});
    checkCases("tableaux", {{"p ⊢", "tableaux.start", "refused: Start"}});
    checkCases("modal-kd45", {{"□p ⊢ q", "euclidean.serial-45 @1", "refused: D45"},
                              {"r, □p ⊢ q", "euclidean.serial-45", "p, □p ⊢"}});
}

TEST_CASE("in an ordered list a rule works only where it says") {
    checkCases("lk-gentzen",
               {{"p ∧ q, r ⊢ s", "gentzen.and-l2", "q, r ⊢ s"},
                {"r, p ∧ q ⊢ s", "gentzen.and-l2", "refused: in the order"},
                {"r, p ∧ q ⊢ s", "gentzen.and-l2 @2", "refused: in the order"},
                {"p, q, r ⊢", "gentzen.exchange-l @2 @3", "p, r, q ⊢"},
                {"p, q, r ⊢", "gentzen.exchange-l @1 @3", "refused: XL"},
                {"p, q ⊢ p", "gentzen.id", "refused: Id"},
                {"p ⇒ q, a, b ⊢ c, d", "gentzen.implies-l @1 Γ=@2 Δ=@4", "a ⊢ c, p | q, b ⊢ d"},
                {"p ⇒ q, a, b ⊢ c, d", "gentzen.implies-l @1 Γ=@3 Δ=@4", "refused: ⇒L"},
                {"P(a) ⊢ ∀x. P(x)", "gentzen.forall-r y=a", "refused: fresh"}});
    checkCases("lambek",
               {{R"(c, a, a \ b, d ⊢ e)", "lambek.under-l @3 Δ=@1", "a ⊢ a | c, b, d ⊢ e"},
                {R"(c, a, a \ b ⊢ e)", "lambek.under-l @3 Δ=@2", "refused: L"},
                {"⊢ a / a", "lambek.over-r", "refused: /R"},
                {"b, a ⊢ a · b", "lambek.product-r Γ=@2", "refused: ·R"}});
    CHECK(start("p, q ⊢ r", "lk-gentzen").goal() != start("q, p ⊢ r", "lk-gentzen").goal());
    Proof proof = start("p, q ⊢ r", "lk-gentzen");
    const Proof::Refused refused =
        proof.attach(Proof::root, replay("q, p ⊢ r", "gentzen.weaken-l", "lk-gentzen"));
    REQUIRE(refused);
    CHECK_THAT(explain(*refused), Contains("different order"));
}

TEST_CASE("the books' side conditions hold") {
    checkCases("g3c", {{"p ∧ q ⊢ p ∧ q", "g3.c-id", "refused: atom"},
                       {"∃x. P(x) ⊢ P(a)", "g3.c-exists-l y=a", "refused: fresh"}});
    checkCases("g3i", {{"p ⇒ q ⊢ r", "g3.i-implies-l", "p ⇒ q ⊢ p | q ⊢ r"},
                       {"P(a) ⊢ ∀x. P(x)", "g3.i-forall-r y=a", "refused: fresh"}});
    checkCases("forallx",
               {{"⊢ F(a)", R"x(forallx.exists-e F="exists x. F(x)" c=a)x", "refused: fresh"},
                {"⊢ ¬p ∨ ¬q", "forallx.dem1", "⊢ ¬(p ∧ q)"},
                {"⊢ ¬p ∧ ¬q", "forallx.dem1", "refused: DeM"}});
    checkCases("tableaux", {{"∃x. P(x), ¬P(a) ⊢", "tableaux.exists y=a", "refused: fresh"},
                            {"¬∀x. P(x), P(a) ⊢", "tableaux.not-forall y=a", "refused: fresh"}});
    checkCases("modal-s5", {{"p, ◇q ⊢ □p", "euclidean.box-5", "◇q ⊢ p"}});
}

std::string randomFormula(std::mt19937& random, int depth, bool modal) {
    const unsigned choice = depth == 0 ? 0 : 1 + random() % (modal ? 6 : 4);
    if (choice == 0) {
        return random() % 2 == 0 ? "p" : "q";
    }
    const std::string first = randomFormula(random, static_cast<int>(random() % depth), modal);
    constexpr std::array signs{"", "∧", "∨", "⇒", "¬", "□", "◇"};
    return choice > 3 ? signs.at(choice) + first
                      : fmt::format("({} {} {})", first, signs.at(choice),
                                    randomFormula(random, depth - 1, modal));
}

TEST_CASE("the classical calculi prove what LK does, and nothing else") {
    std::mt19937 random(14); // NOLINT(cert-msc51-cpp)
    for (int round = 0; round < 12; ++round) {
        std::string goal = randomFormula(random, 3, false);
        goal += " ⊢ " + randomFormula(random, 3, false);
        for (const char* calculus : {"lk-gentzen", "g3c", "forallx", "tableaux"}) {
            INFO(calculus << ": " << goal);
            CHECK(proved(calculus, goal)["status"] == proved("lk", goal)["status"]);
        }
    }
}

TEST_CASE("a modal or intuitionistic goal gets a proof or a Kripke countermodel") {
    std::mt19937 random(15); // NOLINT(cert-msc51-cpp)
    for (const std::string calculus : {"modal-k", "modal-s4", "modal-s5", "modal-kd45", "g3i"}) {
        for (int round = 0; round < 10; ++round) {
            std::string goal = randomFormula(random, 3, calculus != "g3i");
            goal += " ⊢ " + randomFormula(random, 3, calculus != "g3i");
            const nlohmann::json answer = proved(calculus, goal);
            INFO(calculus << ": " << goal);
            CHECK(answer["status"] == (answer["countermodel"].is_null() ? "proved" : "unprovable"));
        }
    }
    CHECK(proved("lj", "⊢ p ∨ ¬p")["countermodel"] ==
          nlohmann::json::parse(
              R"({"worlds": 2, "access": [[0, 0], [0, 1], [1, 1]], "true": {"p": [1]}})"));
}

TEST_CASE("a Kripke model must meet the conditions of its logic") {
    const auto verdict = [](const std::string& calculus, const std::string& goal, int worlds,
                            const std::vector<std::string>& facts) {
        std::string text = fmt::format("espalier 1\ncalculus {}\ngoal {}\n?\ncountermodel {}\n",
                                       calculus, goal, worlds);
        for (const std::string& fact : facts) {
            text += "value \"" + fact + "\" true\n";
        }
        Scratch scratch;
        return run({"check", scratch.write("a.proof", text)}).out;
    };
    CHECK_THAT(verdict("modal-k", "□p ⊢ p", 1, {}), Contains(": refuted"));
    CHECK_THAT(verdict("modal-t", "□p ⊢ p", 1, {}),
               Contains(": invalid") && Contains("sees itself"));
    CHECK_THAT(verdict("modal-kd45", "□p ⊢ ◇p", 1, {}), Contains("sees none"));
    CHECK_THAT(
        verdict("modal-s4", "□p ⊢ □□p", 3,
                {"0 sees 0", "1 sees 1", "2 sees 2", "0 sees 1", "1 sees 2", "p at 0", "p at 1"}),
        Contains("0 must see 2"));
    CHECK_THAT(verdict("modal-s5", "p ⊢ □◇p", 2, {"0 sees 0", "1 sees 1", "0 sees 1", "p at 0"}),
               Contains("1 must see 0"));
    CHECK_THAT(
        verdict("lj", "p ⊢ q ⇒ p", 2, {"0 sees 0", "1 sees 1", "0 sees 1", "p at 0", "q at 1"}),
        Contains("must stay true"));
    CHECK_THAT(verdict("modal-k", "⊢ □p", 1, {"0 sees 1"}), Contains("names no world"));
    CHECK_THAT(verdict("modal-k", "p ⊢ p", 1, {"p at 0"}), Contains(": invalid"));
    CHECK_THAT(verdict("lj", "⊢ ∀x. P(x)", 1, {"0 sees 0"}), Contains(": unverified"));
}

} // namespace espalier::test::textbooks
