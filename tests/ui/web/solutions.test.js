// An instructor's own solution, from the editor to the marks.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { arrive } from "./student.js";
import { espalier, scratchFolder } from "./support.js";

const folder = await scratchFolder();
const loop = (hint) => `{n >= 0} while n > 0 ${hint} do n := n - 1 {n = 0}`;

test("an instructor keeps what they have solved as the solution", async (t) => {
  const student = await (await arrive(t)).open();
  await student.menu("Course", "New Assignment…");
  await student.page.getByRole("option", { name: /^1/ }).click();
  await student.page.getByLabel("Goal", { exact: true }).last().fill("p && q |- q");
  await student.download(() => student.button("Save and Solve It as a Student").click());
  await student.button("I Have the File").click();
  await student.reaches("incomplete");
  await student.rule("∧L").click();
  await student.rule("Id").click();
  await student.button("Keep as the Solution").click();
  const editor = student.page.getByRole("dialog");
  const saved = await student.download(() =>
    editor.getByRole("button", { name: "Save", exact: true }).click(),
  );
  assert.match(espalier("vet", saved.path).stdout, /proved by its solution, in 2 steps/);
});

test("a site has no private solution, and takes an annotated program", async (t) => {
  const problems = [
    { goal: "p && q |- q", solution: "lk.and-l\nlk.id", public: true },
    { goal: loop(""), solution: loop("invariant n + 417 >= 417") },
  ];
  writeFileSync(`${folder}/week.yaml`, JSON.stringify({ extends: "hoare-z3", problems }));
  assert.equal(espalier("publish", `${folder}/week.yaml`, "-o", `${folder}/site`).status, 0);
  assert.doesNotMatch(readFileSync(`${folder}/site/course.json`, "utf8"), /\+ 417/);
  const student = await (await arrive(t, { folder: `${folder}/site` })).open("#open=week");
  await student.button("Show the Solution").waitFor();
  await student.drop({ "mine.txt": `My answer\n${loop("invariant n >= 0")}\n` });
  await student.reaches("complete");
});
