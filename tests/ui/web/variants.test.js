// A variant for each student, on two devices.
import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { arrive } from "./student.js";
import { espalier, scratchFolder } from "./support.js";

const folder = await scratchFolder();
const sheet = `${folder}/own.yaml`;
const site = `${folder}/site`;
writeFileSync(
  sheet,
  `title: Own
variants: true
problems:
  - {goal: "p, q |- p && q"}
  - {task: choice, options: [one, two, three], solution: 2, reasons: [KeptSecret, "-", "-"]}
`,
);
assert.equal(espalier("publish", sheet, "-o", site).status, 0);

async function arriveAs(t, number) {
  const student = await (await arrive(t, { folder: site })).open("#open=own");
  await student.page.getByLabel("Student number").fill(number);
  await student.button("Get My Problems").click();
  await student.reaches("incomplete");
  return student;
}

test("a student's number gives the same problems on any device, and they are graded", async (t) => {
  assert.doesNotMatch(readFileSync(`${site}/course.json`, "utf8"), /KeptSecret|solution/);
  const student = await arriveAs(t, "4711");
  const problems = await student.proofs();
  const [, goal] = /goal: '(.*)'/.exec(espalier("variant", "--seed", "4711", sheet).stdout);
  assert.ok(problems[0].includes(goal), problems[0]);
  assert.deepEqual(await (await arriveAs(t, "04711")).proofs(), problems);

  await student.type("and-r", "id", "id");
  await student.reaches("complete");
  const work = await student.download(() => student.press("Control+Shift+E"));
  copyFileSync(work.path, `${folder}/ada.proof`);
  const graded = espalier("grade", "--to", "json", sheet, `${folder}/ada.proof`);
  const [{ variant, score }] = JSON.parse(graded.stdout).students;
  assert.deepEqual([variant, score], ["4711", 1]);

  await student.open("#open=own");
  await student.sees("Variant 4711", "#side");
  await student.sees("1 of 2", "#side");
});
