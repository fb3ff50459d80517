// Work is kept, whatever happens to the page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { arrive, Student } from "./student.js";
import { built, launchProfile, patience, root, scratchFolder, serveFolder } from "./support.js";

const week = { "week.yaml": "title: Week\nproblems:\n- goal: p |- p\n- goal: q |- q\n" };

test("a reload keeps the last edit and its history", async (t) => {
  const student = await arrive(t);
  await student.openGoal("|- p => p");
  await student.type("implies-r", "id");
  await student.press("Control+z");
  await student.page.reload();
  await student.reaches("incomplete");
  assert.equal((await student.proofs()).length, 1);
  await student.press("Control+Shift+z");
  await student.reaches("complete");
});

test("a restored session of two tabs has each proof once, and each tab its own place", async (t) => {
  const [profile, site] = [await scratchFolder(), await serveFolder(built)];
  t.after(() => site.close());
  const session = async (action) => {
    const context = await launchProfile(profile);
    context.setDefaultTimeout(patience);
    const tabs = [
      new Student(await context.newPage(), site),
      new Student(await context.newPage(), site),
    ];
    await action(tabs).finally(() => context.close());
  };
  const both = ["✓  a ⊢ a", "✓  b ⊢ b"];
  let names;
  await session(async (tabs) => {
    await tabs[0].openGoal("a |- a");
    await tabs[1].openGoal("b |- b");
    for (const tab of tabs) await tab.type("id");
    for (const tab of tabs) await tab.lists(...both);
    names = await Promise.all(
      tabs.map(({ page }) => page.evaluate(() => sessionStorage.espalierTab)),
    );
  });
  for (let restart = 0; restart < 2; restart++) {
    await session(async (tabs) => {
      // A browser restores its tabs all at once, each with its session storage.
      const restore = async (tab, i) => {
        await tab.page.addInitScript(
          `if (origin !== "null") sessionStorage.espalierTab = "${names[i]}"`,
        );
        await tab.open();
        await tab.lists(...both);
        assert.match((await tab.steps())[0], i === 0 ? /^a entails/ : /^b entails/);
      };
      await Promise.all(tabs.map(restore));
    });
  }
});

test("an assignment has the same progress in every tab, and after it was closed", async (t) => {
  const first = await (await arrive(t)).open();
  await first.drop(week);
  await first.rule("Id").click();
  await first.sees(/1 of 2 solved/, "#side");
  const second = await (await first.newTab()).open();
  await second.drop(week);
  await second.sees(/1 of 2 solved/, "#side");
  await second.rule("Id").click();
  await first.sees(/2 of 2 solved/, "#side");
  await second.page.close();

  await first.menu("Course", "Close Assignment");
  await first.lists();
  await first.open();
  await first.menu("File", "Reopen", "Week");
  await first.sees(/2 of 2 solved/, "#side");
});

test("a file that was changed here can be opened as it was", async (t) => {
  const student = await (await arrive(t)).open();
  const file = { "a.proof": "espalier 1\ngoal p |- p\n?\n" };
  await student.drop(file);
  await student.rule("Id").click();
  await student.reaches("complete");
  await student.open();
  await student.drop(file);
  await student.button("Open the Original").click();
  await student.reaches("incomplete");
  assert.equal((await student.proofs()).length, 2);
});

test("what is typed into a prompt is undone a word at a time, and outlasts a change of mode", async (t) => {
  const student = await arrive(t);
  await student.openGoal("forall x. P(x) |- P(a)");
  await student.type("forall-l");
  await student.page.keyboard.type("f(b, c)");
  const field = student.page.locator("#step input[type=text]");
  await student.press("Control+z");
  assert.equal(await field.inputValue(), "f(b, ");
  await student.press("Control+y");
  await student.press("F3");
  await student.button("a").click();
  await student.press("Control+z");
  assert.equal(await field.inputValue(), "f(b, c)");
});

test("all that release 2.0 kept opens whole, and once", async (t) => {
  const student = await arrive(t);
  await student.page.goto(`${student.site.address}icon.svg`);
  const fill = async (sample) => {
    const stores = JSON.parse(sample, (_, value) =>
      value.bytes ? new TextEncoder().encode(value.bytes) : value,
    );
    const request = indexedDB.open(`espalier ${new URL(".", location.href).pathname}`, 1);
    request.onupgradeneeded = () => {
      for (const [name, entries] of Object.entries(stores)) {
        const store = request.result.createObjectStore(name);
        for (const [key, value] of Object.entries(entries)) store.put(value, key);
      }
    };
    await new Promise((done) => request.addEventListener("success", done));
  };
  await student.page.evaluate(fill, readFileSync(`${root}tests/formats/v2/browser.json`, "utf8"));
  for (let visit = 0; visit < 2; visit++) {
    await student.open();
    assert.equal(await student.page.getByLabel("Title").inputValue(), "A draft");
  }
  await student.press("Escape");
  await student.page.getByRole("button", { name: /^Discard/ }).click();
  await student.sees(/1 of 3 solved/, "#side");
  await student.sees(/Cut/, "#side");
  assert.deepEqual((await student.proofs()).slice(3), ["✓  a ∧ b ⊢ b"]);
  await student.button("Redo").click();
  await student.sees(/2 of 3 solved/, "#side");
});

test("the page asks the browser to keep the work, and warns unless it will", async (t) => {
  const refused = await arrive(t);
  await refused.openGoal("p |- p");
  await refused.sees(/may erase it/, "#warning");
  await refused.button("Understood").click();
  await refused.open();
  assert.equal(await refused.page.locator("#warning").isVisible(), false);

  const script = () => {
    if (window.StorageManager) StorageManager.prototype.persist = async () => true;
  };
  const promised = await (await arrive(t, { script })).open();
  await promised.sees(/may erase it/, "#warning");
  await promised.drop(week);
  await promised.rule("Id").click();
  await promised.page.locator("#warning").waitFor({ state: "hidden" });
});

test("the page says that storage is off, and still works", async (t) => {
  const script = () => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("denied", "SecurityError");
    };
  };
  const student = await arrive(t, { script });
  await student.openGoal("p |- p");
  await student.sees(/storage is off/, "#app");
  await student.type("id");
  await student.reaches("complete");
});

test("the page says that storage is full, until there is room again", async (t) => {
  const student = await arrive(t);
  const devtools = await student.page.context().newCDPSession(student.page);
  const origin = new URL(student.site.address).origin;
  await devtools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  await student.openGoal("p |- p");
  await student.sees(/storage is full/, "#app");
  await devtools.send("Storage.overrideQuotaForOrigin", { origin });
  await student.type("id");
  await student.page.getByText(/storage is full/).waitFor({ state: "hidden" });
});

test("a browser without WebAssembly gets a sentence", async (t) => {
  const { page, site } = await arrive(t, { script: () => delete window.WebAssembly });
  await page.goto(site.address);
  await page.getByText("Espalier needs WebAssembly").waitFor();
});

test("a write that is cut short has removed no proof without its new version", async (t) => {
  const recordRequests = () => {
    window.requests = new Map();
    for (const name of ["put", "delete"]) {
      const request = IDBObjectStore.prototype[name];
      IDBObjectStore.prototype[name] = function (...values) {
        const before = window.requests.get(this.transaction) ?? "";
        window.requests.set(this.transaction, `${before}${name} `);
        return request.apply(this, values);
      };
    }
  };
  const student = await arrive(t, { script: recordRequests });
  await student.openGoal("p, q |- p && q");
  await student.type("and-r", "id", "id");
  await student.reaches("complete");
  await student.page.waitForFunction(() => /put delete/.test([...window.requests.values()]));
  const transactions = await student.page.evaluate(() => [...window.requests.values()]);
  for (const each of transactions) assert.doesNotMatch(each, /delete put/);
});
