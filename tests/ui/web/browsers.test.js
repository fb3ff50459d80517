// The main ways of keeping work, in Firefox and WebKit.
import assert from "node:assert/strict";
import { test } from "node:test";
import { built, coursePage, scratchFolder, serveFolder } from "./support.js";
import { Browser, drivers } from "./webdriver.js";

const listed = () =>
  [...document.querySelectorAll("#side .list option")].map((row) => row.textContent);

async function twoTabs(browser, site) {
  await browser.open(`${site.address}#goal=a|-a`);
  await browser.sees("#status", /Incomplete/);
  await browser.sees("#trouble", /erase/);
  const first = await browser.currentTab();
  await browser.newTab();
  const second = await browser.currentTab();
  await browser.open(`${site.address}#goal=b|-b`);
  await browser.sees("#side", /a ⊢ a/);
  await browser.click("#step", "Id");
  await browser.sees("#status", /Complete/);
  await browser.switchTo(first);
  await browser.sees("#side", /✓ {2}b ⊢ b/);
  await browser.click("#step", "Id");
  await browser.sees("#status", /Complete/);
  await browser.switchTo(second);
  await browser.sees("#side", /✓ {2}a ⊢ a/);
  await browser.open(site.address);
  await browser.sees("#status", /Complete/);
  assert.deepEqual((await browser.evaluate(listed)).sort(), ["✓  a ⊢ a", "✓  b ⊢ b"]);
}

async function refusedDownload(browser, site) {
  await browser.open(`${site.address}#goal=c|-c`);
  await browser.click("#step", "Id");
  await browser.evaluate(() => {
    HTMLAnchorElement.prototype.click = () => {};
    dispatchEvent(new KeyboardEvent("keydown", { key: "w", altKey: true }));
  });
  await browser.click("#dialog", "Save");
  await browser.sees("#dialog", /arrived\?/);
  await browser.open(site.address);
  await browser.sees("#side", /✓ {2}c ⊢ c/);
}

async function sandboxedFrame(browser, site, sandbox) {
  await browser.open(await coursePage(`${site.address}#goal=x>2|-x>1`, sandbox));
  await browser.enterFrame();
  await browser.sees("#trouble", /Save/);
  await browser.click("#step", "Z3");
  await browser.sees("#status", /Complete/);
  await browser.click("#tools", "Save");
  await browser.sees("#dialog textarea", /goal x > 2.*z3\.valid/s);
}

for (const name of Object.keys(drivers)) {
  test(name, async (t) => {
    const browser = await Browser.start(t, name, await scratchFolder());
    // Each part has a site, and so a database, of its own.
    const part = (title, action, ...more) =>
      t.test(title, async (own) => {
        const site = await serveFolder(built);
        own.after(() => site.close());
        await action(browser, site, ...more);
      });
    await part("two tabs share their proofs, and a reload has each once", twoTabs);
    await part("a refused download closes nothing", refusedDownload);
    for (const sandbox of ["allow-scripts", "allow-scripts allow-same-origin"]) {
      await part(`work can be handed in from a frame with ${sandbox}`, sandboxedFrame, sandbox);
    }
  });
}
