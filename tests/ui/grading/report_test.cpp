#include "tests/ui/grading/classroom.hpp"

namespace espalier::test {
namespace {

/// Loads report.html as it is, and writes down what the browser made of it.
constexpr std::string_view inspector =
    R"html(<!DOCTYPE html><meta charset="utf-8"><pre id="facts"></pre>
<iframe src="report.html" width="1200" height="800" onload="inspect(this.contentDocument)"></iframe>
<script>
function inspect(page) {
  const all = (selector, within = page) => [...within.querySelectorAll(selector)];
  const trees = all('.tree svg').map(svg => {
    const frame = svg.viewBox.baseVal;
    const boxes = all('text[font-size="20"]', svg).map(text => text.getBBox())
                      .sort((a, b) => Math.round((a.y - b.y) / 20) || a.x - b.x);
    return {
      judgements: boxes.length,
      outside: boxes.filter(box => box.width == 0 || box.x < 0 || box.y < 0 ||
                   box.x + box.width > frame.width || box.y + box.height > frame.height + 1).length,
      overlaps: boxes.filter((box, i) => i > 0 && Math.abs(box.y - boxes[i - 1].y) < 10 &&
                   box.x < boxes[i - 1].x + boxes[i - 1].width).length,
      marked: all('g', svg).map(g => g.getAttribute('class')),
    };
  });
  document.getElementById('facts').textContent = 'FACTS' + JSON.stringify({
    trees,
    titleIsText: page.querySelector('h1').textContent == '\x3cb>Week\x3c/b>',
    foreign: all('script, img, link, i, [src]').length,
    deadLinks: all('a').filter(a => !page.getElementById(a.getAttribute('href').slice(1))).length,
  }) + 'END';
}
</script>)html";

nlohmann::json factsFromChromium(const std::string& report) {
    Scratch scratch;
    scratch.write("report.html", report);
    const std::string page = scratch.write("inspector.html", inspector);
    const Reply reply =
        shell("chromium --headless --no-sandbox --disable-gpu --disable-background-networking "
              "--allow-file-access-from-files --dump-dom --user-data-dir=" +
              shellWord(scratch.path() / "profile") + " " + shellWord("file://" + page));
    INFO(reply.err);
    REQUIRE(reply.status == 0);
    const std::size_t start = reply.out.find("FACTS{");
    REQUIRE(start != std::string::npos);
    return nlohmann::json::parse(reply.out.substr(start + 5, reply.out.find("END") - start - 5));
}

} // namespace

TEST_CASE("Chromium shows every tree of the report whole, with its fault marked", "[posix]") {
    constexpr int pairs = 600;
    const std::string wide = "`<i>` && q |- (q && `<i>`) && (q || r)";
    Classroom room(
        "title: <b>Week</b>\nproblems:\n- goal: p |- p\n- id: '\"><img src=x>'\n  goal: " + wide +
        "\n  disable: lk.or-r");
    std::string tall;
    for (int i = 0; i < pairs; ++i) {
        tall += "lk.contract-l @1\nlk.weaken-l @1\n";
    }
    room.handIn("1 <script>alert(1)/a.proof", proofFile("p |- p", tall + "lk.true-r"));
    room.handIn("2/<img src=x>.proof",
                proofFile(wide, "lk.and-l\nlk.and-r\nlk.and-r\nlk.id\n?\nlk.or-r\nlk.id"));
    room.handIn("2/<i>.proof", "<script>alert(2)</script>");

    auto facts = factsFromChromium(room.grade("html").out);
    REQUIRE(facts["trees"].size() == 2);
    CHECK(facts["trees"][0]["judgements"] == 2 * pairs + 1);
    CHECK(facts["trees"][0]["marked"].dump() == R"(["wrong"])");
    CHECK(facts["trees"][1]["judgements"] == 7);
    CHECK(facts["trees"][1]["marked"].dump() == R"(["hole","disallowed"])");
    for (auto& tree : facts["trees"]) {
        CHECK(tree["outside"] == 0);
        CHECK(tree["overlaps"] == 0);
    }
    CHECK(facts["titleIsText"] == true);
    CHECK(facts["foreign"] == 0);
    CHECK(facts["deadLinks"] == 0);
}

} // namespace espalier::test
