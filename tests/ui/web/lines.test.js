// Proofs that are typed as lines.
import assert from "node:assert/strict";
import { test } from "node:test";
import { arrive } from "./student.js";

const book = "&calculus=forallx";

test("a proof is typed with the keyboard, and a wrong line says why", async (t) => {
  const student = await arrive(t);
  await student.openGoal("A ∧ B ⊢ C ⇒ A", book);
  await student.press("Control+j");
  await student.type("C", "AS", "A", "&E 2");
  await student.sees(/Line 3: What is cited does not fit/, "#step");
  await student.press("ArrowUp");
  await student.press("Enter");
  await student.press("Backspace");
  await student.type("1", "C -> A", "->I 2-3");
  await student.reaches("complete");
});

test("a whole proof is pasted into a line on a phone, and a tap edits one", async (t) => {
  const student = await arrive(t, { viewport: { width: 390, height: 700 }, hasTouch: true });
  await student.openGoal("A ∧ B ⊢ B", book);
  await student.button("Type a Line").tap();
  await student.page.getByRole("textbox", { name: "Formula of line 2" }).evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "A & B :PR\nB :&E 1\n");
    field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
  });
  await student.reaches("complete");
  const [word] = await student.painted("PR");
  await student.page.touchscreen.tap(word.x, word.y);
  const reason = student.page.getByRole("textbox", { name: "Rule and citations of line 1" });
  assert.equal(await reason.inputValue(), "PR");
});
