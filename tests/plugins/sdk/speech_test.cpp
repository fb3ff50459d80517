#include "espalier/speech.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::speech {

TEST_CASE("a goal is spoken in words, with brackets only where they decide something") {
    const auto spoken = [](std::string_view goal) {
        const Notation& notation = registry().calculus("lk").notation;
        return spokenForm(notation, notation.parseJudgement(goal));
    };
    CHECK(spoken("p ∧ q ⊢ q") == "p and q entails q");
    CHECK(spoken("P(f(a)) ⊢ p") == "P of f of a entails p");
    CHECK(spoken("R(a, b) ⊢ p") == "R of bracket a, b close bracket entails p");
    CHECK(spoken("(p ∨ q) ∧ r ⊢ p") == "bracket p or q close bracket and r entails p");
}

TEST_CASE("a sign that two forms share is spoken as its own form says") {
    const Notation& notation = registry().calculus("hoare-total").notation;
    CHECK(spokenForm(notation, notation.parseJudgement("[p] x := a[i] [q]")) ==
          "assertion p, x becomes a at i, assertion q");
}

} // namespace espalier::test::speech
