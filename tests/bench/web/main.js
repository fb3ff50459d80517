// The browser's figures in docs/performance.md.
import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { startProbe } from "../../ui/web/probe/probe.js";
import {
  espalier,
  launchChromium,
  root,
  scratchFolder,
  serveFolder,
} from "../../ui/web/support.js";

const browser = await launchChromium();
const scratch = await scratchFolder();
const site = await serveFolder(`${root}build/web`);

function report(what, figure, unit, met, target) {
  console.log(
    `  ${what.padEnd(50)}${figure.toFixed(2).padStart(8)} ${unit}   target ${target}${met ? "" : "   MISSED"}`,
  );
  if (!met) process.exitCode = 1;
}

function conjunction(first, end) {
  if (end - first === 1) return [`(p${first} => p${first})`, "lk.implies-r @1\nlk.id @1 @2 (0)\n"];
  const middle = (first + end) >> 1;
  const [left, right] = [conjunction(first, middle), conjunction(middle, end)];
  return [`(${left[0]} && ${right[0]})`, `lk.and-r @1 (2)\n${left[1]}${right[1]}`];
}

const shapes = {
  wide: (steps) => `espalier 1\ngoal |- ${conjunction(0, Math.ceil(steps / 3)).join("\n")}`,
  tall: (steps) =>
    `espalier 1\ngoal p |- p\n${"lk.contract-l @1\nlk.weaken-l @1\n".repeat(steps / 2)}lk.id @1 @2 (0)\n`,
};

function requireComplete({ records }) {
  if (records[0].status !== "complete") throw new Error(`the proof is ${records[0].status}`);
}

async function open(goal) {
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  // The download for use offline would compete with what is measured.
  await page.addInitScript(() =>
    Object.defineProperty(navigator, "connection", { value: { saveData: true } }),
  );
  await page.goto(`${site.address}#goal=${encodeURIComponent(goal)}`);
  await page.waitForSelector("[data-status=incomplete]");
  return page;
}

async function firstLoad() {
  const page = await open("p |- p");
  const sizes = [...new Set(site.served)].map((file) => gzipSync(readFileSync(file)).length);
  const megabytes = sizes.reduce((sum, size) => sum + size) / 1e6;
  report("Bytes before the first goal, gzipped", megabytes, "MB", megabytes <= 2, 2);
  await page.close();
}

async function checking(shape) {
  const file = `${scratch}/${shape}.proof`;
  writeFileSync(file, shapes[shape](20_000));
  let [native, web] = [Infinity, Infinity];
  for (let run = 0; run < 5; run++) {
    const began = performance.now();
    requireComplete(espalier("check", "--json", file));
    native = Math.min(native, (performance.now() - began) / 1000);
    const probe = await startProbe(browser);
    const result = await probe.run(
      "check",
      { FILE: [file] },
      { [file]: readFileSync(file, "utf8") },
    );
    requireComplete(result);
    web = Math.min(web, result.seconds);
    await probe.close();
  }
  const what = `Check 20,000 steps, ${shape}: ${web.toFixed(2)} s against ${native.toFixed(2)} s`;
  report(what, web / native, "times", web <= 3 * native, 3);
}

async function framesPerSecond() {
  const canvas = document.getElementById("canvas");
  const frames = 120;
  const began = await new Promise(requestAnimationFrame);
  let now = began;
  for (let frame = 0; frame < frames; frame++) {
    const way = frame % 40 < 20 ? 5 : -5;
    canvas.dispatchEvent(new WheelEvent("wheel", { deltaX: way, deltaY: -way }));
    now = await new Promise(requestAnimationFrame);
  }
  return (1000 * frames) / (now - began);
}

async function panning(shape) {
  const page = await open("p |- q");
  const buffer = Buffer.from(shapes[shape](10_000));
  await page.setInputFiles("input[type=file]", { name: "a.proof", mimeType: "text/plain", buffer });
  await page.waitForSelector("[data-status=complete]");
  await page.keyboard.press("Control+1");
  let slowest = Infinity;
  for (let zoom = 0; zoom < 6; zoom++) {
    slowest = Math.min(slowest, await page.evaluate(framesPerSecond));
    if (zoom === 4) await page.keyboard.press("Control+0");
    else for (let i = 0; i < 3; i++) await page.keyboard.press("Control+-");
  }
  // The screen gives 60 at most, so two frames in 120 may be late.
  report(
    `Pan 10,000 steps, ${shape}, at the slowest of six zooms`,
    slowest,
    "frames/s",
    slowest >= 59,
    60,
  );
  await page.close();
}

async function freezing(name, goal, typed) {
  const page = await open(goal);
  await page.keyboard.press("F3");
  // Keys sent with no pause hold the timer back, so the name is typed before it starts.
  await page.keyboard.type(typed);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.evaluate(() => {
    let last = performance.now();
    window.longest = 0;
    setInterval(() => {
      window.longest = Math.max(window.longest, performance.now() - last);
      last = performance.now();
    }, 4);
  });
  await page.keyboard.press("Enter");
  await page.waitForSelector("[data-status=complete]");
  await page.waitForTimeout(200);
  const longest = await page.evaluate(() => window.longest);
  report(`Longest freeze during ${name}`, longest, "ms", longest <= 100, 100);
  await page.close();
}

await firstLoad();
for (const shape of Object.keys(shapes)) await checking(shape);
for (const shape of Object.keys(shapes)) await panning(shape);
await freezing("Z3", "x > 2 |- x * x > 1", "z3.valid");
const squares =
  "{n >= 0} i := 0; s := 0; while i < n do (s := s + 2 * i + 1; i := i + 1) {s = n * n}";
await freezing("Solve", squares, "solve");
await browser.close();
