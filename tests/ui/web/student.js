// Uses the page as a student does.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after } from "node:test";
import { built, launchChromium, patience, serveFolder } from "./support.js";

const browser = await launchChromium();
after(() => browser.close());

export class Student {
  constructor(page, site) {
    this.page = page;
    this.site = site;
  }

  async open(fragment = "") {
    await this.page.goto("about:blank");
    await this.page.goto(this.site.address + fragment);
    await this.page.waitForSelector("#step h2");
    return this;
  }

  async openGoal(goal, more = "") {
    await this.open(`#goal=${encodeURIComponent(goal)}${more}`);
    await this.reaches("incomplete");
  }

  async newTab() {
    return new Student(await this.page.context().newPage(), this.site);
  }

  async type(...lines) {
    for (const line of lines) await this.page.keyboard.type(`${line}\n`);
  }

  press(key) {
    return this.page.keyboard.press(key);
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  rule(label) {
    return this.page.locator("#step").getByText(label, { exact: true }).first();
  }

  async menu(title, ...items) {
    await this.page.locator("#menus").getByText(title).click();
    for (const item of items)
      await this.page.locator("#menu").getByText(item, { exact: true }).click();
  }

  reaches(status) {
    return this.page.waitForSelector(`[role=status][data-status=${status}]`);
  }

  sees(text, where = "#messages") {
    return this.page.locator(where).getByText(text).first().waitFor();
  }

  steps() {
    return this.page.getByRole("treeitem").allTextContents();
  }

  proofs() {
    return this.page.locator("#side .list option").allTextContents();
  }

  /** Waits until the list of proofs has just these rows, which are sorted. */
  async lists(...rows) {
    const has = (wanted) =>
      `${[...document.querySelectorAll("#side .list option")].map((row) => row.textContent).sort()}` ===
      wanted;
    await this.page
      .waitForFunction(has, `${rows}`)
      .catch(async () => assert.deepEqual((await this.proofs()).sort(), rows));
  }

  upload(files) {
    return this.page.setInputFiles("input[type=file]", files);
  }

  /** `files` has the texts by name. */
  drop(files) {
    return this.page.evaluate((texts) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of Object.entries(texts))
        dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }, files);
  }

  async download(action) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), action()]);
    const path = await file.path();
    return { name: file.suggestedFilename(), path, bytes: await readFile(path) };
  }

  /** Where the canvas paints `text`, in the page's coordinates, with the size of its letters. */
  async painted(text) {
    await this.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    const box = await this.page.locator("#canvas").boundingBox();
    const all = await this.page.evaluate(() => window.paintedTexts);
    return all
      .filter((each) => each.text.trim() === text)
      .map(({ x, y, size }) => ({ x: box.x + x + size / 4, y: box.y + y - size / 4, size }));
  }
}

function prepare() {
  window.showSaveFilePicker = undefined;
  const { clearRect, fillText } = CanvasRenderingContext2D.prototype;
  Object.assign(CanvasRenderingContext2D.prototype, {
    clearRect(...values) {
      if (this.canvas.id === "canvas") window.paintedTexts = [];
      clearRect.apply(this, values);
    },
    fillText(text, x, y) {
      const size = Number(/([\d.]+)px/.exec(this.font)[1]);
      if (this.canvas.id === "canvas") window.paintedTexts.push({ text, x, y, size });
      fillText.call(this, text, x, y);
    },
  });
}

/** A student with a new browser profile. The test fails on an error or a request to another site. */
export async function arrive(test, { folder = built, script, ...options } = {}) {
  const site = await serveFolder(folder);
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  const faults = [];
  context.setDefaultTimeout(patience);
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on("request", (request) => {
    if (!/^(data:|blob:|http:\/\/(127\.0\.0\.1|localhost):)/.test(request.url()))
      faults.push(request.url());
  });
  await context.addInitScript(prepare);
  if (script) await context.addInitScript(script);
  test.after(async () => {
    await context.close();
    site.close();
    assert.deepEqual(faults, []);
  });
  return new Student(await context.newPage(), site);
}
