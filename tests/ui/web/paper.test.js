// Names and printing.
import assert from "node:assert/strict";
import { test } from "node:test";
import { arrive } from "./student.js";
import { root } from "./support.js";

test("a homework proof gets names, and prints as one sheet of the chosen paper", async (t) => {
  const student = await (await arrive(t)).open();
  const { page } = student;
  await student.upload(`${root}examples/hoare/multiplication.proof`);
  await student.reaches("complete");
  await student.menu("View", "Tree of Goals");
  await student.button("Fit").click();
  const before = (await student.painted("m")).length;
  // The legend's is painted first.
  const [, name] = await student.painted("body");
  await page.mouse.move(name.x, name.y);
  assert.equal((await student.painted("m")).length, before + 1, "pointing shows the loop's body");

  await page.evaluate(() => {
    window.print = () => {};
  });
  await student.menu("File", "Print…");
  await page.getByRole("combobox", { name: "Paper" }).selectOption({ label: "Letter" });
  await page.getByRole("combobox", { name: "Orientation" }).selectOption({ label: "Landscape" });
  await page.getByRole("button", { name: "Print…" }).click();
  await page.locator(".printed canvas").waitFor({ state: "attached" });
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  assert.deepEqual(pdf.match(/\/MediaBox \[[^\]]*\]/g), ["/MediaBox [0 0 792 612]"]);
});
