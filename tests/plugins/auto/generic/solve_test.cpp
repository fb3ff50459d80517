#include "espalier/proof_file.hpp"
#include "tests/plugins/auto/generic/harness.hpp"

namespace espalier::test::generic {

TEST_CASE("every manifest's examples and tests come out as it says", "[generic]") {
    int count = 0;
    for (const PluginInfo& plugin : withStrangers().plugins()) {
        INFO(plugin.id.str() << (plugin.errors.empty() ? "" : plugin.errors.front().what()));
        REQUIRE(plugin.usable());
        // Triples have their own tests, which ask Z3.
        if (!plugin.library.empty() || plugin.id == "hoare-total") {
            continue;
        }
        std::vector<ManifestTest> tests = plugin.tests;
        for (const Calculus* calculus : withStrangers().calculi()) {
            for (const std::string& example : calculus->examples) {
                if (calculus->plugin == plugin.id) {
                    tests.push_back({calculus->id, example});
                }
            }
        }
        for (const ManifestTest& test : tests) {
            const Searched searched = searchIn(test.calculus, test.goal);
            INFO(test.calculus.str() << ": " << test.goal << ": " << searched.outcome.message);
            CHECK(searched.status == (test.provable ? "proved" : "unprovable"));
            ++count;
        }
    }
    CHECK(count > 100);
}

TEST_CASE("a goal gets the same proof whatever was searched before it", "[generic]") {
    const char* calculus = GENERATE("lk", "lj", "nd");
    const auto proofOf = [calculus](const char* goal) {
        const Searched searched = searchIn(calculus, goal);
        REQUIRE(searched.status == "proved");
        return writeProofFile(Document{{searched.proof}});
    };
    const char* goal = "∀x. ∃y. R(x, y) ⊢ ∀x. ∃y, z. R(x, y) ∧ R(y, z)";
    const std::string first = proofOf(goal);
    proofOf("∃x. ∀y. R(x, y) ⊢ ∀y. ∃x. R(x, y)");
    CHECK(proofOf(goal) == first);
}

TEST_CASE("each calculus lacks the theorem that sets the next apart", "[generic]") {
    CHECK(searchIn("lj", "⊢ p ∨ ¬p").status == "unprovable");
    CHECK(searchIn("nd", "⊢ p ∨ ¬p").status == "proved");
    CHECK(searchIn("modal-k", "□p ⊢ p").status == "unprovable");
    CHECK(searchIn("modal-t", "□p ⊢ p").status == "proved");
    CHECK(searchIn("modal-t", "□p ⊢ □□p").status == "unprovable");
    CHECK(searchIn("modal-s4", "□p ⊢ □□p").status == "proved");
    CHECK(searchIn("linear", "A ⊢ A ⊗ A").status == "unprovable");
    CHECK(searchIn("relevant", "A ⊢ A ⊗ A").status == "proved");
}

TEST_CASE("the usual constructive exercises are solved without the classical rule", "[generic]") {
    const char* goal = GENERATE(
        "p ∧ q ⇒ r ⊢ p ⇒ q ⇒ r", "⊢ (p ⇒ q ⇒ r) ⇒ (p ⇒ q) ⇒ p ⇒ r", "⊢ ¬(p ∨ q) ⇔ ¬p ∧ ¬q",
        "⊢ p ∨ (q ∧ r) ⇔ (p ∨ q) ∧ (p ∨ r)", "p ⇒ q, r ⇒ s, ¬q ∨ ¬s ⊢ ¬p ∨ ¬r", "⊢ ¬(p ⇔ ¬p)",
        "⊢ ¬¬(¬¬p ⇒ p)", "∀x. (P(x) ⇒ Q(x)), ∀x. (Q(x) ⇒ R(x)) ⊢ ∀x. (P(x) ⇒ R(x))",
        "⊢ (∃x. P(x) ∨ Q(x)) ⇔ (∃x. P(x)) ∨ (∃x. Q(x))", "⊢ ¬(∃x. P(x)) ⇔ (∀x. ¬P(x))",
        "∀x. P(x) ⊢ ∃x. P(x)", "∃x. ∀y. R(x, y) ⊢ ∀y. ∃x. R(x, y)",
        "⊢ ¬∃x. ∀y. (S(x, y) ⇔ ¬S(y, y))", "P(a), ∀x. (P(x) ⇒ P(f(x))) ⊢ P(f(f(f(a))))",
        "∀x. P(x) ⊢ ∃y. P(f(y))", "∀x. ∃y. R(x, y) ⊢ ∀x. ∃y, z. R(x, y) ∧ R(y, z)",
        "∀x. (H(x) ⇒ A(x)) ⊢ ∀x. ((∃y. H(y) ∧ T(x, y)) ⇒ ∃y. A(y) ∧ T(x, y))",
        "∀x, y, z. (R(x, y) ∧ R(y, z) ⇒ R(x, z)), ∀x. ¬R(x, x) ⊢ ∀x, y. (R(x, y) ⇒ ¬R(y, x))",
        "∀x, y. (R(x, y) ⇒ R(y, x)), ∀x, y, z. (R(x, y) ∧ R(y, z) ⇒ R(x, z)), ∀x. ∃y. R(x, y) "
        "⊢ ∀x. R(x, x)");
    INFO(goal);
    CHECK(searchIn("lj", goal).status == "proved");
    const Searched deduced = searchIn("nd", goal);
    CHECK(deduced.status == "proved");
    CHECK_THAT(deduced.rules(), !Catch::Contains("raa"));
}

TEST_CASE("natural deduction solves the usual classical exercises", "[generic]") {
    const char* goal =
        GENERATE("¬q ⇒ ¬p ⊢ p ⇒ q", "¬(p ∧ q) ⊢ ¬p ∨ ¬q", "p ⇒ q ⊢ ¬p ∨ q", "¬(p ⇒ q) ⊢ p ∧ ¬q",
                 "⊢ (p ⇒ q) ∨ (q ⇒ p)", "⊢ ((p ⇔ q) ⇔ r) ⇔ (p ⇔ (q ⇔ r))", "¬∃x. ¬P(x) ⊢ ∀x. P(x)",
                 "∀x. (P(x) ∨ q) ⊢ (∀x. P(x)) ∨ q", "⊢ ∃x. (D(x) ⇒ ∀y. D(y))",
                 "(∀x. P(x)) ⇒ q ⊢ ∃x. (P(x) ⇒ q)", "q ⇒ ∃x. P(x) ⊢ ∃x. (q ⇒ P(x))",
                 "¬∀x. ∃y. R(x, y) ⊢ ∃x. ∀y. ¬R(x, y)", "⊢ ∃x. (P(x) ⇒ P(f(x)))",
                 "⊢ ∃x. ∀y, z. ((P(y) ⇒ Q(z)) ⇒ P(x) ⇒ Q(x))");
    INFO(goal);
    const Searched deduced = searchIn("nd", goal);
    CHECK(deduced.status == "proved");
    CHECK_THAT(deduced.rules(), Catch::Contains("raa"));
}

TEST_CASE("a proof has no step that it does not need", "[generic]") {
    CHECK(searchIn("lj", "a ∨ b, c ∧ d, e ⇒ f, p, p ⇒ q ⊢ q").rules() == "implies-l id id");
    CHECK(searchIn("nd", "a ∨ b, p ∧ q ⊢ q ∧ p").rules() ==
          "and-i and-e2 assumption and-e1 assumption");
    CHECK(searchIn("nd", "¬¬p ⊢ p").rules() == "raa not-e assumption assumption");
    CHECK(searchIn("modal-s4", "□a, b ∨ c, □(p ∧ q) ⊢ □p").rules() == "box-4 box-t and-l id");
    CHECK(searchIn("linear", "!a ⊢ a ⊗ a").rules() == "contract tensor-r bang-l id bang-l id");
}

TEST_CASE("the same goal gets the same proof every time", "[generic]") {
    const char* goal = "⊢ ((p ⇔ q) ⇔ r) ⇔ (p ⇔ (q ⇔ r))";
    const std::string first = searchIn("nd", goal).rules();
    searchIn("nd", "r, q ⊢ (q ⇔ r) ∨ p");
    CHECK(searchIn("nd", goal).rules() == first);
}

TEST_CASE("“unprovable” needs the manifest's word and every rule", "[generic]") {
    const auto doubt = [](Symbol calculus, const char* goal, std::set<Symbol> disabled = {}) {
        const Searched searched = searchIn(calculus, goal, {.policy = {std::move(disabled)}});
        CHECK(searched.status == "unknown");
        return searched.outcome.message;
    };
    CHECK_THAT(doubt("nd", "¬¬p ⊢ p", {"nd.raa"}), Catch::Contains("RAA is switched off"));
    CHECK_THAT(doubt("lj", "⊢ ¬¬(p ∨ ¬p)", {"lj.contract-l"}), Catch::Contains("CL"));
    CHECK_THAT(doubt("linear", "!a ⊢ a ⊗ a", {"linear.contract"}), Catch::Contains("!C"));
    CHECK_THAT(doubt("lj", "⊢ a = a"), Catch::Contains("not known to be complete"));
    CHECK_THAT(doubt("lj", "P(_t) ⊢ Q(a)"), Catch::Contains("unknown"));
    CHECK_THAT(doubt("lj", "P(f(a)) ⊢ ∃x. Q(x)"), Catch::Contains("terms"));
    CHECK(searchIn("lj", "⊢ p ∨ ¬p", {.policy = {{"lj.cut"}}}).status == "unprovable");
}

TEST_CASE("a calculus with a semantics gets the smallest countermodel", "[generic]") {
    const auto modelOf = [](const char* goal) { return searchIn("nd", goal).outcome.countermodel; };
    CHECK(modelOf("p ⇒ q, q ⊢ p") == Countermodel{1, {{"p", "false"}, {"q", "true"}}});
    CHECK(modelOf("∀x. ∃y. R(x, y) ⊢ ∃y. ∀x. R(x, y)").value().domain == 2);
    CHECK(modelOf("P(a) ⊢ (∀x. P(f(x))) ∨ q").value().domain == 2);
    CHECK_FALSE(searchIn("linear", "p ⊢ q").outcome.countermodel);
}

TEST_CASE("the search goes round a rule that is switched off", "[generic]") {
    CHECK(searchIn("lj", "p, q ⊢ p ∨ q", {.policy = {{"lj.or-r1"}}}).rules() == "or-r2 id");
    CHECK(searchIn("nd", "⊥ ⊢ p", {.policy = {{"nd.false-e"}}}).rules() == "raa assumption");
}

TEST_CASE("a user's Hilbert system is searched as far as a homework needs", "[generic]") {
    CHECK(searchIn("hilbert", "⊢ ¬¬p → p").status == "proved");
}

TEST_CASE("an endless search reports on itself, and stops when told to", "[generic]") {
    const Calculus& hilbert = withStrangers().calculus("hilbert");
    const Proof proof(hilbert, hilbert.parseGoal("⊢ p → q"));
    const Policy policy;
    const Deadline deadline(Deadline::Seconds(300));
    const auto cancel = [&deadline](const std::string&) { deadline.cancel(); };
    const Outcome outcome =
        runTactic(withStrangers(), "auto.search", {proof, Proof::root, policy, deadline, cancel});
    CHECK(outcome.message.starts_with("The search was cancelled."));
    CHECK(outcome.status == Outcome::Status::Unknown);
    CHECK(searchIn("hilbert", "⊢ p → q", {.deadline = Deadline(Deadline::Seconds(0.05))}).status ==
          "unknown");
}

TEST_CASE("a slip under “search” is named, and claims nothing", "[generic]") {
    Scratch scratch;
    scratch.write("slip/plugin.yaml", "plugin: slip\napi: 1\nrequires: [lj]\ncalculi:\n"
                                      "  slip: {rules: [lj.id], search: {compleet: true}}\n");
    const Reply reply =
        run({"prove", "--plugin-path", scratch.path().string(), "--calculus", "slip", "p |- q"});
    CHECK_THAT(reply.out, Catch::StartsWith("unknown") && Catch::Contains("plugin.yaml, line 5") &&
                              Catch::Contains("compleet"));
}

} // namespace espalier::test::generic
