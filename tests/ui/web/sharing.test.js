// Links, plugins and published sites.
import assert from "node:assert/strict";
import {
  appendFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from "node:fs";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { arrive } from "./student.js";
import { coursePage, espalier, root, scratchFolder } from "./support.js";

const toy = `${root}tests/manifests/toy`;
const manifest = readFileSync(`${toy}/plugin.yaml`, "utf8");
const sums =
  "title: Sums\nextends: base.yaml\nproblems:\n- {goal: a plus none makes a, calculus: toy}\n";
const base = "disable: [toy.double]\nproblems:\n- {goal: 'secret |- secret'}\n";
const packed = (text) => deflateSync(text).toString("base64url");

async function makeLink(student, item) {
  await student.menu("File", "Make a Link", item);
  const address = await student.page.getByLabel("Address").inputValue();
  await student.press("Escape");
  return new URL(address).hash;
}

test("a link carries a goal with its calculus, or a whole proof", async (t) => {
  const [author, reader] = [await arrive(t), await arrive(t)];
  await author.openGoal("p && q |- p", "&calculus=lj");
  await author.type("and-l", "id");
  await author.reaches("complete");
  await reader.open(await makeLink(author, "To the Goal…"));
  await reader.reaches("incomplete");
  await reader.sees(/LJ/, "#side");
  await reader.open(await makeLink(author, "To the Proof…"));
  await reader.reaches("complete");
  assert.deepEqual(await reader.steps(), await author.steps());
});

test("what a link holds is checked, limited and shown as text", async (t) => {
  const student = await arrive(t);
  const outside = { assignments: [{ name: "a", title: "" }], files: { "../a": "" }, plugins: {} };
  const replacing = { ...outside, files: {}, plugins: { lk: manifest } };
  const refusals = {
    "#goal=<b>bold</b>": "<b>bold</b>",
    "#goal=%E0%A4%A": /damaged/,
    "#other=1": /no goal, proof or assignment/,
    [`#proof=${packed("espalier 1\ngoal p |- p\n").slice(0, -8)}`]: /damaged/,
    [`#proof=${packed(" ".repeat(5 << 20))}`]: /more than a link may/,
    [`#assignment=${packed(JSON.stringify(outside))}`]: /name is not allowed/,
    [`#assignment=${packed(JSON.stringify(replacing))}`]: /would replace/,
  };
  for (const [fragment, message] of Object.entries(refusals)) {
    await student.open(fragment);
    await student.sees(message);
  }
  await student.open(`#proof=${packed("espalier 1\ngoal p |- q\nlk.id @1 @2 (0)\n")}`);
  await student.reaches("invalid");
});

test("a dropped manifest adds its calculus, and an assignment's link brings it", async (t) => {
  const [author, reader] = [await arrive(t), await arrive(t)];
  await author.open();
  await author.drop({ "plugin.yaml": `${manifest}\nlibrary: mine\n` });
  await author.sees(/native library “mine”/);
  await author.drop({ "sums.yaml": sums, "base.yaml": base, "plugin.yaml": manifest });
  await author.reaches("incomplete");
  await author.page.reload();
  await author.menu("Proof", "Hint");
  await author.sees(/Hint/);
  await reader.open(await makeLink(author, "To the Assignment…"));
  await reader.button("Add and Open").click();
  await reader.rule("Nothing added").click();
  await reader.reaches("complete");
});

test("two manifests of one name are added together, and checked", async (t) => {
  const author = await arrive(t);
  await author.open();
  const second = "plugin: second\napi: 2\nrequires: [lk]\ncalculi: {second: {includes: [lk]}}\n";
  await author.page.locator("#files").setInputFiles(
    [manifest, second].map((text) => ({
      name: "plugin.yaml",
      mimeType: "text/yaml",
      buffer: Buffer.from(text),
    })),
  );
  await author.sees(/The plugins were added/);
  await author.menu("File", "Plugins…");
  await author.page.locator("#dialog select").selectOption({ label: "second (yours)" });
  await author.button("Check…").click();
  await author.sees(/second: no mistake was found/, "#dialog");
});

test("a proof is presented a step at a time", async (t) => {
  const lecturer = await arrive(t);
  await lecturer.open(`#proof=${packed("espalier 1\ngoal |- p => p\nlk.implies-r\nlk.id\n")}`);
  await lecturer.reaches("complete");
  await lecturer.menu("View", "Present");
  const slide = () => lecturer.page.locator(".slide").evaluate((canvas) => canvas.toDataURL());
  await lecturer.sees(/1 of 3/, "#dialog");
  await lecturer.page.keyboard.press("End");
  await lecturer.sees(/3 of 3/, "#dialog");
  const last = await slide();
  await lecturer.page.keyboard.press("ArrowLeft");
  await lecturer.sees(/2 of 3/, "#dialog");
  assert.notEqual(await slide(), last);
  await lecturer.button("Close").click();
  await lecturer.page.locator("#dialog").waitFor({ state: "hidden" });
});

test("a published site works offline, and a new version keeps the work", async (t) => {
  const scratch = await scratchFolder();
  const folder = `${scratch}/site`;
  const publish = (text) => {
    writeFileSync(`${scratch}/week 1.yaml`, text);
    const { status, stderr } = espalier(
      "publish",
      `${scratch}/week 1.yaml`,
      "--plugin-path",
      toy,
      "-o",
      folder,
    );
    assert.equal(status, 0, stderr);
  };
  writeFileSync(`${scratch}/base.yaml`, base);
  publish(sums);
  assert.doesNotMatch(readFileSync(`${folder}/course.json`, "utf8"), /secret/);
  const student = await arrive(t, { folder });
  await student.open();
  await student.rule("Nothing added").click();
  await student.menu("Help", "Download Everything for Use Offline");
  await student.sees(/now works offline/);

  publish(`${sums}- {goal: 'x > 2 |- x > 1'}\n`);
  const script = readdirSync(`${folder}/assets`).find((name) => /^page-\w*\.js$/.test(name));
  renameSync(`${folder}/assets/${script}`, `${folder}/assets/page-NEW.js`);
  appendFileSync(`${folder}/assets/page-NEW.js`, "window.isNew = true;");
  for (const file of [`${folder}/index.html`, `${folder}/service-worker.js`]) {
    writeFileSync(file, readFileSync(file, "utf8").replaceAll(script, "page-NEW.js"));
  }
  await student.open("#open=week-1");
  await student.sees(/1 of 2 solved/, "#side");
  await student.sees(/Problem 2 is new/);
  await student.page.evaluate(async (old) => {
    await (await navigator.serviceWorker.ready).update();
    while (await caches.match(old)) await new Promise((done) => setTimeout(done, 50));
  }, `assets/${script}`);

  student.site.close();
  await student.open("#open=week-1");
  assert.equal(await student.page.evaluate(() => window.isNew), true);
  await student.reaches("incomplete");
  await student.type("z3.valid");
  await student.sees(/2 of 2 solved/, "#side");
  const { path } = await student.download(() => student.button("Export Submission…").click());
  const { records } = espalier("check", "--json", "--plugin-path", toy, path);
  assert.deepEqual(
    records.map(({ status }) => status),
    ["complete", "complete"],
  );
});

test("after one visit, exports and countermodels work offline", async (t) => {
  const student = await arrive(t);
  await student.openGoal("x > 1 |- x > 2");
  await student.page.evaluate(async () => {
    const cache = await caches.open(`espalier ${(await navigator.serviceWorker.ready).scope}`);
    while (!(await cache.keys()).some(({ url }) => url.includes("z3-built")))
      await new Promise((done) => setTimeout(done, 100));
  });
  student.site.close();
  await student.open();
  await student.type("z3.valid");
  await student.sees(/this goal is false/);
  await student.press("Control+e");
  const save = student.page.locator("#dialog").getByRole("button", { name: /^Save/ });
  assert.match(`${(await student.download(() => save.click())).bytes}`, /^%PDF/);
});

test("offline, a solver that was not fetched in order to save data says so", async (t) => {
  const script = () =>
    Object.defineProperty(navigator, "connection", { value: { saveData: true } });
  const student = await arrive(t, { script });
  await student.openGoal("x > 2 |- x > 1");
  await student.page.waitForFunction(() => navigator.serviceWorker.controller);
  student.site.close();
  await student.type("z3.valid");
  await student.sees(/download/);
});

test("publish leaves another site's page alone, and refuses a broken assignment", async () => {
  const folder = await scratchFolder();
  writeFileSync(`${folder}/index.html`, "mine");
  assert.match(espalier("publish", "-o", folder).stderr, /did not write this file/);
  writeFileSync(`${folder}/bad.yaml`, "problems:\n- goal: 'p &&'\n");
  mkdirSync(`${folder}/site`);
  assert.equal(espalier("publish", `${folder}/bad.yaml`, "-o", `${folder}/site`).status, 2);
  assert.deepEqual(readdirSync(`${folder}/site`), []);
  assert.equal(readFileSync(`${folder}/index.html`, "utf8"), "mine");
});

test("the page works inside a course page of another site", async (t) => {
  const student = await arrive(t);
  await student.page.goto(await coursePage(`${student.site.address}#goal=x>2|-x+1>1`));
  const frame = student.page.frameLocator("iframe");
  await frame.locator("#step").getByText("Z3", { exact: true }).click();
  await frame.locator("[data-status=complete]").waitFor();
  const { bytes } = await student.download(() =>
    frame.getByRole("button", { name: "Save" }).click(),
  );
  assert.match(bytes.toString(), /z3\.valid/);
});
