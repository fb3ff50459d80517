import { test } from "node:test";
import { arrive } from "./student.js";

test("a tableau is worked by its lines, with no Start step", async (t) => {
  const student = await arrive(t);
  await student.openGoal("r, a && b, s && t |- b", "&calculus=tableaux");
  await student.type("and");
  await student.sees("Click the formula", "#step");
  await student.press("3");
  await student.sees("Choose a rule", "#step");
  const [line] = (await student.painted("∧")).sort((one, other) => one.y - other.y);
  await student.page.mouse.click(line.x, line.y);
  await student.sees("Choose a rule for", "#step");
  await student.type("and", "close");
  await student.reaches("complete");
});

test("Solve has the books' searches", async (t) => {
  const student = await arrive(t);
  await student.openGoal("|- p || !p", "&calculus=hilbert");
  await student.press("F3");
  await student.menu("Proof", "Solve");
  await student.reaches("complete");
});
