// How the page shares out its room, and what its panels do under the mouse.
import assert from "node:assert/strict";
import { test } from "node:test";
import { arrive } from "./student.js";

const boxOf = (student, selector) => student.page.locator(selector).first().boundingBox();

test("the proof has most of a small window, with every rule in sight", async (t) => {
  const student = await arrive(t, { viewport: { width: 1024, height: 640 } });
  await student.openGoal("|- p => q => r => p");
  await student.button("Understood").click();
  const stage = await boxOf(student, "#stage");
  assert.ok(stage.width * stage.height > (1024 * 640) / 2);
  const scrolls = (body) => body.scrollHeight > body.clientHeight;
  assert.equal(await student.page.locator("#step > .body").evaluate(scrolls), false);

  await student.rule("⇒R").dblclick();
  assert.equal((await student.steps()).length, 2);

  const edge = await boxOf(student, "#column-edge");
  await student.page.mouse.move(edge.x, 300);
  await student.page.mouse.down();
  await student.page.mouse.move(400, 300);
  await student.page.mouse.up();
  await student.open();
  assert.equal((await boxOf(student, "#column")).width, 400);
});

test("Enter finishes a split whose boxes were ticked, and their formulas slant", async (t) => {
  const student = await arrive(t);
  await student.openGoal("a, b |- b ⊗ a", "&calculus=linear");
  await student.type("tensor-r");
  await student.page.locator("#step .checkBox .italic").getByText("b").click();
  await student.press("Enter");
  await student.type("id", "id");
  await student.reaches("complete");
});

test("a problem opens with the file that it includes, and a refusal names no folder", async (t) => {
  const student = await arrive(t);
  await student.open();
  const problem = { "SET1.p": "include('Axioms/SET0.ax').\nfof(c, conjecture, q).\n" };
  await student.drop(problem);
  await student.sees("SET1.p cannot be opened");
  assert.doesNotMatch(await student.page.locator("#messages").textContent(), /\/files/);
  await student.drop({ "SET0.ax": "fof(a, axiom, q).\n", ...problem });
  await student.lists("○  q ⊢ q");
  assert.doesNotMatch(await student.page.locator("#messages").textContent(), /cannot be opened/);
});

test("on a phone, the tutorial and a refusal are on the screen, also after a reload", async (t) => {
  const viewport = { width: 390, height: 660 };
  const student = await arrive(t, { viewport, hasTouch: true, isMobile: true });
  const isOnScreen = async (text) => {
    await student.sees(text);
    const box = await student.page.locator("#messages").getByText(text).first().boundingBox();
    assert.ok(box.y > 0 && box.y + box.height < (await boxOf(student, "#dock")).y);
  };
  await student.open();
  await student.button("Start the Tutorial").tap();
  await isOnScreen(/Growing a proof/);
  await student.page.reload();
  await isOnScreen(/Growing a proof/);
  await student.rule("=R").tap();
  await isOnScreen(/does not apply here/);
});
