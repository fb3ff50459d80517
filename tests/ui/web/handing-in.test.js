// Work reaches the user as a file, or by another way, and is not given up before it has.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { test } from "node:test";
import { arrive, Student } from "./student.js";
import { coursePage, espalier, scratchFolder } from "./support.js";

async function proveAndClose(student) {
  await student.openGoal("p |- p");
  await student.type("id");
  await student.press("Alt+w");
  await student.page.locator("#dialog").getByRole("button", { name: "Save" }).click();
}

test("a proof stays when the browser refuses its download", async (t) => {
  const student = await arrive(t, { acceptDownloads: false });
  await proveAndClose(student);
  await student.sees(/arrived\?/, "#dialog");
  await student.press("Enter");
  await student.button("No File Arrived…").click();
  assert.match(await student.page.locator("#dialog textarea").inputValue(), /lk\.id/);
  await student.open();
  await student.lists("✓  p ⊢ p");
});

/** Stands in for the dialog, which no test can click, and gives a real file of the browser's. */
function pickingAs(outcome) {
  return `window.showSaveFilePicker = async (options) => {
    window.offered = options;
    if ("${outcome}" === "cancelled") throw new DOMException("", "AbortError");
    const folder = await navigator.storage.getDirectory();
    window.picked = await folder.getFileHandle("mine.proof", { create: true });
    if ("${outcome}" === "unwritable") picked.createWritable = () => Promise.reject(new Error());
    return picked;
  }`;
}

test("the browser's own save dialog closes a proof once the file is written", async (t) => {
  const student = await arrive(t, { script: pickingAs("written") });
  await proveAndClose(student);
  await student.lists();
  const { text, offered } = await student.page.evaluate(async () => ({
    text: await (await window.picked.getFile()).text(),
    offered: window.offered,
  }));
  assert.match(text, /lk\.id/);
  assert.deepEqual(Object.values(offered.types[0].accept), [[".proof"]]);
});

for (const outcome of ["cancelled", "unwritable"]) {
  test(`a proof stays when the save dialog's file is ${outcome}`, async (t) => {
    const student = await arrive(t, { script: pickingAs(outcome), acceptDownloads: false });
    await proveAndClose(student);
    await student.page.waitForFunction(() => window.offered);
    if (outcome === "unwritable") await student.sees(/arrived\?/, "#dialog");
    await student.open();
    await student.lists("✓  p ⊢ p");
  });
}

for (const sandbox of ["allow-scripts", "allow-scripts allow-same-origin"]) {
  test(`an assignment can be handed in from a frame with ${sandbox}`, async (t) => {
    const scratch = await scratchFolder();
    writeFileSync(
      `${scratch}/week.yaml`,
      "enable: [z3.valid]\nproblems:\n- goal: x > 2 |- x > 1\n",
    );
    const published = espalier("publish", `${scratch}/week.yaml`, "-o", `${scratch}/site`);
    assert.equal(published.status, 0, published.stderr);
    const outside = await arrive(t, { folder: `${scratch}/site` });
    await outside.page.goto(await coursePage(`${outside.site.address}#open=week`, sandbox));
    const student = new Student(outside.page.frameLocator("iframe"), outside.site);
    await student.sees(/Save/, "#warning");
    await student.rule("Z3").click();
    await student.sees(/1 of 1 solved/, "#side");
    await student.button("Export Submission…").click();

    const text = await student.page.locator("#dialog textarea").inputValue();
    writeFileSync(`${scratch}/pasted.proof`, text);
    const { records } = espalier("check", "--json", `${scratch}/pasted.proof`);
    assert.equal(records[0].status, "complete");
    await student.button("Make a Link…").click();
    await outside.open(new URL(await student.page.getByLabel("Address").inputValue()).hash);
    await outside.reaches("complete");
  });
}
