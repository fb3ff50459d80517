// Derivations whose results fill themselves in.
import assert from "node:assert/strict";
import { test } from "node:test";
import { arrive } from "./student.js";
import { espalier } from "./support.js";

const derivations = [
  {
    calculus: "ml-eval",
    goal: "|- let a = 3 in let f = fun y -> y * a in f 4 evalto _V",
    rules: "E-Let E-Int E-Let E-Fun E-App E-Var E-Int E-Times E-Var E-Var B-Times",
    result: /evalto 12$/,
  },
  {
    calculus: "ml-types",
    goal: "|- let id = fun x -> x in fun y -> id y :: id [] : _T",
    rules: "T-Let T-Abs T-Var T-Abs T-Cons T-App T-Var T-Var T-App T-Var T-Nil",
    result: /: \(('\w) -> \(\1 list\)\)$/,
  },
];

for (const { calculus, goal, rules, result } of derivations) {
  test(`a result in ${calculus} is worked out by the names of the rules alone`, async (t) => {
    const student = await arrive(t);
    await student.openGoal(goal, `&calculus=${calculus}`);
    await student.type(...rules.split(" "));
    await student.reaches("complete");
    const { path } = await student.download(() => student.press("Control+s"));
    const [saved] = espalier("check", "--json", path).records;
    assert.equal(saved.status, "complete");
    assert.match(saved.goal, result);
  });
}
