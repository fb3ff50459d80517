// The browser and the desktop must each accept what the other does.
import assert from "node:assert/strict";
import { globSync, readFileSync, writeFileSync } from "node:fs";
import { after, test } from "node:test";
import { startProbe } from "./probe/probe.js";
import { espalier, launchChromium, root, scratchFolder } from "./support.js";

const browser = await launchChromium();
const probe = await startProbe(browser);
const scratch = await scratchFolder();
after(() => browser.close());

const verdicts = ({ records }) => records.map(({ status, steps, goal }) => [goal, status, steps]);
const checkInBrowser = (file) =>
  probe.run("check", { FILE: ["/in/a.proof"] }, { "/in/a.proof": readFileSync(file, "utf8") });

test("every example has the desktop's verdict", async () => {
  const files = globSync(`${root}examples/**/*.proof`).filter((f) => !f.includes("/plugins/"));
  assert.ok(files.length > 30);
  for (const file of files) {
    const expected = verdicts(espalier("check", "--json", file));
    assert.deepEqual(verdicts(await checkInBrowser(file)), expected, file);
  }
});

const triples = {
  "{x = a && y = b} t := x; x := y; y := t {x = b && y = a}": "complete",
  "{true} if x < 0 then y := 0 - x else y := x {y >= 0}": "complete",
  "{n >= 0} i := 0; while i < n do i := i + 1 {i = n}": "complete",
  "{n >= 0} i := 0; s := 0; while i < n do (s := s + 2 * i + 1; i := i + 1) {s = n * n}":
    "complete",
  "{x >= 0 && y > 0} q := 0; r := x; while r >= y do (r := r - y; q := q + 1) {x = q * y + r && r < y}":
    "complete",
  "{n >= 0} i := 0; while i < n do i := i + 2 {i = n}": "refuted",
};

for (const [goal, status] of Object.entries(triples)) {
  test(`what Solve finds on either side holds on the other: ${goal}`, async () => {
    const file = `${scratch}/found.proof`;
    espalier("prove", goal, "--timeout", "60", "-o", file);
    assert.equal((await checkInBrowser(file)).records[0].status, status);
    const options = { GOAL: [goal], "--timeout": ["60"], "--output": ["/tmp/found.proof"] };
    writeFileSync(file, (await probe.run("prove", options)).saved);
    assert.equal(espalier("check", "--json", file).records[0].status, status);
  });
}

test("Z3 is interrupted when its time is up, and answers the next question", async () => {
  const leaf = (goal) => `espalier 1\ngoal ${goal}\nz3.valid\n`;
  const files = {
    "/in/hard.proof": leaf("x > 0, y > 0, z > 0 |- !(x * x * x + y * y * y = z * z * z)"),
    "/in/easy.proof": leaf("x > 2 |- x * x > 1"),
  };
  const { records } = await probe.run(
    "check",
    { FILE: Object.keys(files), "--timeout": ["3"] },
    files,
  );
  assert.deepEqual(
    records.map(({ status }) => status),
    ["unverified", "complete"],
  );
  assert.match(records[0].message, /time ran out/);
});
