#include "espalier/yaml.hpp"
#include "ui/course/draft.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::yaml {

using Catch::Contains;

TEST_CASE("YAML that would lose text is refused at its place") {
    const auto [text, place, cause] = GENERATE(table<const char*, const char*, const char*>({
        {"title: a\ntext: \"No cut\ndisable: [lk.cut]\n", "line 2",
         "not closed before the key on line 3"},
        {"text: 'No cut\n", "line 1", "never closed"},
        {"problems:\n  - text: \"a\n    disable: [z3]\n  - text: 5\"\n", "line 2", "not closed"},
        {"labels:\n  lk.not-l: ! L\n", "line 2", "tag"},
        {"labels:\n  lk.and-l: &E left\n", "line 2", "anchor"},
        {"labels:\n  lk.and-r: &R\n", "line 2", "anchor"},
        {"title: a\n---\n---\ndisable: [z3]\n", "line 4", "second YAML document"},
        {"labels: {lk.not-l: \"\\neg L\"}\n", "line 1", "single quotes"},
        {"text: \"Use \\forall here\"\n", "line 1", "single quotes"},
        {"text: \"p \\/ q\"\n", "line 1", "single quotes"},
        {"title: a\n\x04\ndisable: [z3]\n", "line 2", "U+0004"},
    }));
    INFO(text);
    CHECK_THROWS_WITH(course::readDraft(text), Contains(place) && Contains(cause));
    CHECK_THROWS_WITH(Yaml::parse(text, ""), Contains(place) && Contains(cause));
}

TEST_CASE("ordinary YAML is read whole") {
    const Yaml yaml = Yaml::parse("a: &base {x: 1, y: TRUE}\nb:\n  <<: *base\n  x: 2\n"
                                  "c: \"one\n  note: two\\tthree\\n\"\nlabel: Cut #2 # why\n---\n",
                                  "");
    CHECK(yaml["b"]["x"].integer() == 2);
    CHECK(yaml["b"]["y"].flagOr(false));
    CHECK(yaml["c"].text() == "one note: two\tthree\n");
    CHECK(yaml["label"].text() == "Cut #2");
    CHECK_THROWS_WITH(Yaml::parse("label: ~", ""), Contains("quotes"));

    const course::Draft draft =
        course::readDraft("title: Homework #3\ntext: &E comes first\nonly: []\nproblems:\n"
                          "  - &first {goal: 'p |- p', text: Is it so, or not?, points: 2} #hard\n"
                          "  - <<: *first\n    id: b\n"
                          "  - {goal: q |- q, text: Prove it, <<: *first}\n");
    CHECK(draft.title == "Homework #3");
    CHECK(draft.text == "&E comes first");
    CHECK(draft.restrictions.only == std::vector<std::string>());
    CHECK(draft.problems.at(1).points == 2);
    CHECK(draft.problems.at(1).text == "Is it so, or not?");
    CHECK(draft.problems.at(2).text == "Prove it");
    CHECK(draft.problems.at(2).points == 2);
    CHECK(course::readDraft(course::writeDraft(draft)) == draft);
}

} // namespace espalier::test::yaml
