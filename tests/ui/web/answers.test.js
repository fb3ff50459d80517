// A mixed sheet, from the editor to the feedback.
import assert from "node:assert/strict";
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { arrive } from "./student.js";
import { espalier, root, scratchFolder } from "./support.js";

const folder = await scratchFolder();
const sheet = `${folder}/mixed.yaml`;
const site = `${folder}/site`;
writeFileSync(
  sheet,
  `title: Mixed
notation: forallx
problems:
  - {id: frogs, task: formula, text: "Every frog is green.\\nF(x): x is a frog", solution: ∀x (Fx → Gx)}
  - {id: rows, task: table, goal: ¬A ∨ B}
  - {id: model, task: evaluate, goal: ∀x ∃y Rxy, model: "countermodel 2\\nvalue R(0,1) true"}
  - {id: pick, task: choice, options: [<b>one</b>, two], solution: 2, reasons: [KeptSecret, "-"]}
  - {id: clauses, task: formula, goal: A → B, shape: cnf}
  - {id: why, task: written, text: Explain, solution: KeptSecret}
`,
);
assert.equal(espalier("publish", sheet, "-o", site).status, 0);

function marksOf(file) {
  const { problems } = JSON.parse(espalier("grade", "--to", "json", sheet, file).stdout)
    .students[0];
  return Object.values(problems).map(({ status }) => status);
}

test("a site holds no solution, not even those of the templates", () => {
  assert.match(readFileSync(`${root}build/web/course.json`, "utf8"), /The rules are sound/);
  for (const entry of readdirSync(site, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const bytes = readFileSync(`${entry.parentPath ?? entry.path}/${entry.name}`);
    assert.ok(!bytes.includes("KeptSecret") && !bytes.includes("The rules are sound"), entry.name);
  }
});

test("a mixed sheet is answered by keyboard alone, and graded in the page", async (t) => {
  const student = await (await arrive(t, { folder: site })).open("#open=mixed");
  const { keyboard } = student.page;
  await keyboard.type("∀x (Fx ->");
  await student.sees("Cannot be read yet", "#step");
  await keyboard.type(" Gx)");
  await student.sees("still to be marked", "#step");
  await student.press("Enter");
  await student.press("Tab");
  await keyboard.type("tftt");
  await student.sees("still to be marked", "#step");
  await student.press("PageDown");
  await keyboard.type("t");
  await student.press("Tab");
  await student.press("Tab");
  await student.press("Enter");
  await student.sees("1. <b>one</b>", "#step");
  await student.press("Tab");
  await student.press("Space");
  await student.press("PageDown");
  await keyboard.type("!A || B");
  await student.sees("✓ Right", "#step");
  await student.press("Backspace");
  await student.sees("Cannot be read yet", "#step");
  await student.press("Control+z");
  await student.sees("✓ Right", "#step");
  await student.press("Enter");
  await keyboard.type("goal and answer\nare words");
  const work = await student.download(() => student.press("Control+Shift+E"));
  const handedIn = `${folder}/ada.proof`;
  copyFileSync(work.path, handedIn);
  const [right, wrong] = ["complete", "invalid"];
  assert.deepEqual(marksOf(handedIn), [right, right, wrong, right, right, "unverified"]);

  const instructor = await (await arrive(t)).open();
  await instructor.menu("Course", "Grade…");
  for (const [button, file] of [
    ["Choose the Assignment…", sheet],
    ["Choose the Download…", handedIn],
  ]) {
    const chooser = instructor.page.waitForEvent("filechooser");
    await instructor.button(button).click();
    await (await chooser).setFiles(file);
  }
  await instructor.sees("1 submission", "body");
  await instructor.button("Grade").click();
  await instructor.button("Mark the Answers to Problem why (1 left)").click();
  await instructor.sees("Your solution: KeptSecret", "body");
  await instructor.page.keyboard.type("1");
  await instructor.sees("ada: 5 of 6", "body");
});

test("on a phone, a table is filled by touch and outlasts a reload", async (t) => {
  const phone = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };
  const student = await (await arrive(t, { folder: site, ...phone })).open("#open=mixed");
  await student.button("Next Problem").tap();
  await student.page.getByLabel("Show working columns").tap();
  const cell = () => student.page.getByRole("button", { name: /^¬A ∨ B, row 2/ });
  await cell().tap();
  await cell().tap();
  const { x, width, height } = await cell().boundingBox();
  assert.ok(x + width <= 360 && height >= 38);
  await student.page.reload();
  await student.page.getByRole("button", { name: "¬A ∨ B, row 2, A T, B F: F" }).waitFor();
});
