// Programs with arrays, functions and variants, and their outlines.
import assert from "node:assert/strict";
import { test } from "node:test";
import { arrive } from "./student.js";
import { root } from "./support.js";

for (const name of ["binary-search", "insertion-sort", "euclid"]) {
  test(`the example ${name} opens as a complete outline`, async (t) => {
    const student = await (await arrive(t)).open();
    await student.upload(`${root}examples/hoare-total/${name}.proof`);
    await student.reaches("complete");
    assert.ok((await student.painted("variant")).length > 0);
  });
}

test("an invariant typed into an outline is checked at once", async (t) => {
  const student = await arrive(t);
  await student.openGoal(
    "{n >= 0} i := 0; while i < n do (a[i] := 1; i := i + 1) {sum(a, 0, n) = n}",
  );
  await student.menu("View", "Proof Outline");
  const state = async (invariant) => {
    const [word] = await student.painted("invariant");
    await student.page.mouse.click(word.x, word.y);
    await student.page.getByRole("textbox", { name: "The invariant" }).fill(invariant);
    await student.press("Enter");
  };
  await state("0 <= i <= n && sum(a, 0, i) = 0");
  await student.sees(/The invariant is not kept/);
  await student.sees(/After the round: .*a\[0\] = 1/);
  await state("0 <= i <= n && sum(a, 0, i) = i");
  await student.reaches("complete");
});

test("Solve infers a quantified invariant and a variant", async (t) => {
  const student = await arrive(t);
  await student.openGoal(
    "[n >= 0] i := n; while i > 0 do (i := i - 1; a[i] := 0) [forall k. (0 <= k < n => a[k] = 0)]",
  );
  await student.press("F3");
  await student.menu("Proof", "Solve");
  await student.reaches("complete");
});

test("a wrong program of several lines is refuted from its outline, with the whole run", async (t) => {
  const student = await (await arrive(t)).open();
  await student.button("New Goal in Hoare logic…").click();
  const field = student.page.getByRole("textbox", { name: "Goal" });
  await field.fill("{n >= 4} // counts in twos\ni := 0; {i <= n}\nwhile i < n do i++; i++ od");
  await field.press("Shift+Enter");
  await field.pressSequentially("{i = n}");
  assert.equal((await field.inputValue()).split("\n").length, 4);
  await field.press("Enter");
  await student.reaches("invalid");
  await student.sees(/no invariant can help/);
  await student.press("F3");
  await student.menu("Proof", "Solve");
  await student.sees(/the run from n = 5 ends/);
  await student.sees(/i := i \+ 1 gives i = 3/);
});
