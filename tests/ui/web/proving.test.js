// Proofs made by keyboard, mouse and touch, and by the solvers.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { arrive } from "./student.js";
import { espalier, require, root } from "./support.js";

const phone = { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true };

test("a proof by keyboard is saved as a file that the desktop accepts", async (t) => {
  const student = await arrive(t);
  await student.openGoal("|- p => q => p && q");
  assert.deepEqual(
    student.site.served.filter((file) => /assets\/(worker|z3)/.test(file)),
    [],
  );
  await student.type("implies-r", "implies-r", "and-r", "id", "id");
  await student.reaches("complete");
  assert.equal((await student.steps()).length, 5);
  const { name, path } = await student.download(() => student.press("Control+s"));
  const [{ status, steps }] = espalier("check", "--json", path).records;
  assert.deepEqual([name.endsWith(".proof"), status, steps], [true, "complete", 5]);
});

test("a goal that Enter refuses stays in its field, and typing goes on", async (t) => {
  const student = await arrive(t);
  await student.open();
  await student.button("New Goal in LK…").click();
  await student.type("p |- q ||", " p");
  await student.reaches("incomplete");
  assert.match((await student.steps())[0], /p.*q.*p/);
});

test("a prompt takes the keyboard, and gives it back", async (t) => {
  const student = await arrive(t);
  await student.openGoal("P(c) |- exists x. P(x)");
  await student.type("exists-r", "c", "id");
  await student.reaches("complete");
});

test("the keyboard reaches the menus and the steps, and can leave the canvas", async (t) => {
  const student = await arrive(t);
  const focus = () => student.page.evaluate(() => document.activeElement.id);
  await student.openGoal("p, q |- p && q");
  await student.type("and-r");
  await student.press("Tab");
  assert.equal(await focus(), "canvas");
  await student.press("Alt+t");
  assert.equal(await focus(), "outline");
  await student.press("Home");
  await student.sees(/Step by/, "#step");
  await student.press("Alt+t");
  await student.press("Escape");
  await student.press("Tab");
  assert.notEqual(await focus(), "canvas");
  await student.page.locator("#menus").getByText("File").focus();
  for (const key of ["ArrowDown", "ArrowRight", "Enter"]) await student.press(key);
  assert.equal((await student.steps()).length, 1);
});

test("the mouse applies rules, detaches a tree and drags it back", async (t) => {
  const student = await arrive(t);
  const { mouse } = student.page;
  await student.openGoal("|- p => p");
  await student.rule("⇒R").click();
  await student.rule("Id").click();
  await student.reaches("complete");
  const [label] = await student.painted("Id");
  await mouse.click(label.x, label.y, { button: "right" });
  await student.page.locator("#menu").getByText("Detach").click();
  await student.page.locator("#side .list select").selectOption({ index: 0 });
  await student.reaches("incomplete");
  await student.menu("View", "Fit the Proof");
  const [[id], [right]] = [await student.painted("Id"), await student.painted("⇒R")];
  const turnstiles = await student.painted("⊢");
  const nearest = (to, among) =>
    among.toSorted(
      (a, b) => Math.hypot(a.x - to.x, a.y - to.y) - Math.hypot(b.x - to.x, b.y - to.y),
    )[0];
  const from = nearest(id, turnstiles);
  const hole = nearest(
    right,
    turnstiles.filter((each) => each !== from && each.y < right.y),
  );
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(hole.x, hole.y, { steps: 8 });
  await mouse.up();
  await student.reaches("complete");
  assert.equal((await student.steps()).length, 2);
});

test("on a phone, fingers prove, pan and pinch", async (t) => {
  const student = await arrive(t, phone);
  const devtools = await student.page.context().newCDPSession(student.page);
  const swipe = async (...moments) => {
    for (const [i, points] of moments.entries()) {
      const touchPoints = points.map(([x, y], id) => ({ x, y, id }));
      await devtools.send("Input.dispatchTouchEvent", {
        type: i ? "touchMove" : "touchStart",
        touchPoints,
      });
    }
    await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  await student.openGoal("q |- p => p");
  const [arrow] = await student.painted("⇒");
  await student.page.touchscreen.tap(arrow.x, arrow.y);
  await student.sees(/Choose a rule for/, "#step");
  await student.rule("⇒R").tap();
  await student.rule("Id").tap();
  await student.reaches("complete");
  const [before] = await student.painted("⇒");
  await swipe([[40, 160]], [[60, 160]], [[90, 160]]);
  const [panned] = await student.painted("⇒");
  assert.ok(Math.abs(panned.x - before.x - 50) < 2);
  await swipe(
    [
      [150, 250],
      [250, 250],
    ],
    [
      [140, 250],
      [260, 250],
    ],
    [
      [125, 250],
      [275, 250],
    ],
  );
  const [pinched] = await student.painted("⇒");
  assert.ok(Math.abs(pinched.size / before.size - 1.5) < 0.05);
  assert.equal(await student.page.evaluate(() => document.documentElement.scrollWidth), 390);
});

test("Z3 closes a true goal and refutes a false one", async (t) => {
  const student = await arrive(t);
  await student.openGoal("x > 2 |- x * x > 1");
  await student.type("z3.valid");
  await student.reaches("complete");
  await student.openGoal("x > 0 |- x > 1");
  await student.type("z3.valid");
  await student.sees(/false/);
  assert.notEqual(await student.page.getAttribute("#status", "data-status"), "complete");
});

test("Stop ends a search, and Solve then finds an invariant", async (t) => {
  const student = await arrive(t);
  await student.openGoal("x > 0, y > 0, z > 0 |- !(x * x * x + y * y * y = z * z * z)");
  await student.press("F3");
  await student.type("z3.valid");
  await student.button("Stop").click();
  await student.button("Stop").waitFor({ state: "detached" });
  await student.openGoal("{n >= 0} i := 0; while i < n do i := i + 1 {i = n}");
  await student.menu("Proof", "Solve");
  await student.reaches("complete");
});

test("each export is the desktop's", async (t) => {
  const student = await arrive(t);
  const file = `${root}examples/lk/drinker.proof`;
  await student.open();
  await student.upload(file);
  await student.reaches("complete");
  const formats = { latex: /LaTeX/, svg: /SVG/, pdf: /PDF/, png: /PNG/ };
  for (const [format, label] of Object.entries(formats)) {
    await student.press("Control+e");
    await student.page.locator("#dialog option").filter({ hasText: label }).first().click();
    const { bytes, path } = await student.download(() => student.button("Save…").click());
    if (await student.page.locator("#dialog").isVisible()) await student.press("Escape");
    espalier("export", "--to", format, "--paper", "a4", "-o", `${path}.expected`, file);
    const expected = readFileSync(`${path}.expected`);
    // Rounding may differ in a picture; its kind and its size may not.
    const compared = format === "latex" ? undefined : 24;
    assert.deepEqual(bytes.subarray(0, compared), expected.subarray(0, compared), format);
    assert.ok(Math.abs(bytes.length / expected.length - 1) < 0.05, format);
  }
});

test("a goal that is nested to the limit is proved", async (t) => {
  const student = await arrive(t);
  const deep = `${"!".repeat(1990)}p`;
  await student.openGoal(`${deep} |- ${deep}`);
  await student.type("id");
  await student.reaches("complete");
  await student.openGoal(`x = ${"(1 + ".repeat(700)}1${")".repeat(700)} |- x > 0`);
  await student.type("z3.valid");
  await student.reaches("complete");
});

test("a book's notation, Fitch lines with a forward step, and a Kripke model", async (t) => {
  const student = await arrive(t);
  await student.openGoal("forall x. F(x) |- F(a) || p", "&calculus=forallx");
  await student.menu("View", "Notation", "forall x");
  await student.button("Forward Step…").click();
  await student.type("forall-e", "Fa", "or-i1", "reiterate");
  await student.reaches("complete");
  assert.equal((await student.painted("PR")).length, 1);

  await student.openGoal("<>p |- []p", "&calculus=modal-k");
  await student.type("hint");
  await student.sees(/with 2 worlds/);
  await student.button("Keep as My Answer").click();
  await student.reaches("refuted");
});

const looks = { light: {}, dark: { colorScheme: "dark" }, phone };
for (const [name, look] of Object.entries(looks)) {
  test(`axe finds nothing wrong: ${name}`, async (t) => {
    const student = await arrive(t, look);
    const audit = async (scene) => {
      await student.page.evaluate(require("axe-core").source);
      const { violations } = await student.page.evaluate(() => window.axe.run());
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
        scene,
      );
    };
    await student.open();
    await audit("start");
    await student.upload(`${root}examples/course/week1.yaml`);
    await student.reaches("incomplete");
    await student.type("or-l");
    await audit("refusal");
    await student.press("Escape");
    await student.type("and-l");
    await student.page.locator("#menus").getByText("File").click();
    await audit("menu");
    await student.press("Escape");
    for (const item of [
      ["File", "New Goal…"],
      ["File", "Export…"],
      ["Course", "Edit Assignment…"],
      ["Proof", "Countermodel…"],
      ["Help", "Rule Sheet"],
    ]) {
      await student.menu(...item);
      await audit(item[1]);
      await student.press("Escape");
    }
  });
}
