#include "tests/support/support.hpp"
#include "ui/course/site.hpp"

#include <catch2/catch.hpp>

namespace espalier::course::publishing {

using Catch::Contains;

struct Publisher {
    Publisher() {
        scratch.write("build/index.html", "<p>Espalier</p>");
        scratch.write("build/assets/page-1.js", "");
    }

    Bundle publish(const std::string& name, const std::string& text,
                   const std::vector<std::string>& removed = {}) {
        const std::vector<std::filesystem::path> sources{scratch.write(name, text)};
        return updateSite(site, scratch.path() / "build",
                          {bundleOf(test::registry(), sources), sources, removed});
    }

    [[nodiscard]] std::string read(const char* name) const { return readTextFile(site / name); }

    test::Scratch scratch;
    std::filesystem::path site = scratch.path() / "site";
};

const std::string oneProblem = "\nproblems: [{goal: p |- p}]";

TEST_CASE("a site keeps earlier weeks, and holds no comment") {
    Publisher publisher;
    publisher.scratch.write("base.yaml", "# Secret\ntitle: Secret\ndisable: lk.cut" + oneProblem);
    publisher.publish("week1.yaml", "title: First # Secret\nextends: base.yaml" + oneProblem);
    publisher.publish("week2.yaml", "title: Later" + oneProblem);
    CHECK_THAT(publisher.read("course.json"),
               Contains("First") && Contains("lk.cut") && Contains("Later") && !Contains("Secret"));

    const Bundle renewed = publisher.publish("week1.yaml", "title: Renewed" + oneProblem);
    CHECK(renewed.assignments.at(0).title == "Renewed");
    CHECK(renewed.files.size() == 2);
    CHECK_THROWS_WITH(publisher.publish("other/week2.yaml", "title: Other" + oneProblem),
                      Contains("--remove week2"));
    publisher.publish("other/week2.yaml", "title: Other" + oneProblem, {"week2"});
    CHECK_THAT(publisher.read("course.json"), Contains("Other") && !Contains("Later"));
}

TEST_CASE("publishing replaces its own files and no others") {
    Publisher publisher;
    publisher.publish("week1.yaml", oneProblem);
    publisher.scratch.write("build/index.html", "<p>A newer Espalier</p>");
    publisher.publish("week1.yaml", oneProblem);
    CHECK(publisher.read("index.html") == "<p>A newer Espalier</p>");

    const std::string name = GENERATE("index.html", "course.json", "assets/page-1.js");
    publisher.scratch.write("site/" + name, "{\"mine\": 1}");
    CHECK_THROWS_WITH(publisher.publish("week2.yaml", oneProblem), Contains("did not write"));
    CHECK(publisher.read(name.c_str()) == "{\"mine\": 1}");
    CHECK_THAT(publisher.read("course.json"), !Contains("week2"));
}

TEST_CASE("a site of release 2.0 is added to, unless its page has been edited") {
    Publisher publisher;
    std::filesystem::copy(test::sourceFolder() / "tests" / "formats" / "v2" / "site",
                          publisher.site);
    SECTION("as it was written") {
        CHECK(publisher.publish("week2.yaml", oneProblem).assignments.at(0).title == "Week 1");
        CHECK(publisher.read("index.html") == "<p>Espalier</p>");
        CHECK_THAT(publisher.read("course.json"), !Contains("private"));
    }
    SECTION("edited") {
        publisher.scratch.write("site/index.html", publisher.read("index.html") + "<p>Hello</p>");
        CHECK_THROWS_WITH(publisher.publish("week2.yaml", oneProblem), Contains("index.html"));
    }
}

TEST_CASE("a bundled manifest has no comments, and declares the same") {
    test::Scratch scratch;
    scratch.write("plugins/own/plugin.yaml",
                  "# Secret\nplugin: own\napi: " + std::to_string(apiVersion) +
                      "\nrequires: [lk]\njoins: [lk]\nrules:\n  top:\n    label: Top #2 # Secret\n"
                      "    conclusion: Γ ⊢ ⊤, Δ\n");
    const Registry registry(Registry::searchPath({scratch.path() / "plugins"}));
    const std::string manifest =
        bundleOf(registry, {scratch.write("week.yaml", oneProblem)}).plugins.at("own");
    CHECK_THAT(manifest, !Contains("Secret"));
    scratch.write("again/own/plugin.yaml", manifest);
    const Registry again(Registry::searchPath({scratch.path() / "again"}));
    CHECK(again.calculus("lk").rule("own.top")->label == "Top #2");
}

TEST_CASE("publish refuses a problem that is false, unprovable or has two readings") {
    test::Scratch scratch;
    const std::string problem =
        GENERATE("goal: p |- q", "goal: '|- p || !p', calculus: lj", "goal: '∃x Fx ⊢ ∀x Fx'");
    const test::Reply reply =
        test::run({"publish", "--timeout", "60", "-o", scratch.path() / "site",
                   scratch.write("week.yaml", "problems: [{" + problem + "}]")});
    CHECK(reply.status == 1);
    CHECK_THAT(reply.err, Contains("FAIL"));
    CHECK_FALSE(std::filesystem::exists(scratch.path() / "site"));
}

} // namespace espalier::course::publishing
