#include "espalier/domain.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::domains {

TEST_CASE("a goal's domain counts in its identity, and is not printed") {
    const Goal plain = registry().parseGoal(GENERATE("a < b |- p", "|- f(1) = 1 where f(k) = k"));
    const Notation& notation = plain.calculus->notation;
    const Expr any = withDomain(plain.judgement, "any");
    CHECK(domainOf(plain.judgement).empty());
    CHECK(domainOf(any) == Symbol("any"));
    CHECK(any != plain.judgement);
    CHECK(any != withDomain(any, "integers"));
    CHECK(withDomain(any, {}).identical(plain.judgement));
    CHECK(writtenDefinitions(any) == writtenDefinitions(plain.judgement));
    CHECK(notation.print(any) == notation.print(plain.judgement));
    CHECK(plain.calculus->objectionTo(any).empty());
}

} // namespace espalier::test::domains
