#include "espalier/documents.hpp"
#include "espalier/domain.hpp"
#include "espalier/proof_file.hpp"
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
    // A definition speaks of the integers.
    CHECK(plain.calculus->objectionTo(any).empty() == writtenDefinitions(any).empty());
}

TEST_CASE("a file keeps a goal's domain, and is of version 3 only then") {
    const std::string text = "espalier 3\ncalculus lk\ngoal a < b |- p\ndomain any  # orders\n?\n";
    const Document document = readDocument(registry(), {text});
    CHECK(domainOf(document.at(0).proof.goal()) == Symbol("any"));
    CHECK(writeProofFile(document) == text);
    CHECK(writeProofFile(readDocument(registry(), {"espalier 3\ngoal a < b |- p\n"}))
              .starts_with("espalier 1\n"));
    CHECK_THROWS_WITH(readDocument(registry(), {"espalier 3\ngoal p\ndomain reals\n"}),
                      Catch::Contains("line 3") && Catch::Contains("any, integers"));
}

TEST_CASE("the mark of an old file is one mark, however often it is typed") {
    CHECK(registry().parseGoal("|- p where uninterpreted; uninterpreted").judgement ==
          withUninterpreted(registry().parseGoal("|- p").judgement, true));
}

} // namespace espalier::test::domains
