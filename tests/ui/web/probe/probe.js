// Runs `check` and `prove` in a web worker of a real browser.
import { writeFile } from "node:fs/promises";
import { bundle, gzip, root } from "../../../../ui/web/tools/scripts.ts";
import { scratchFolder, serveFolder } from "../support.js";

const folder = await scratchFolder();
const { script } = await bundle(`${root}tests/ui/web/probe/main.js`, "probe", folder, gzip);
await writeFile(`${folder}/index.html`, "<!doctype html><title>Probe</title>");

export async function startProbe(browser) {
  const site = await serveFolder(folder);
  const page = await browser.newPage();
  await page.goto(site.address);
  await page.evaluate((name) => {
    window.worker = new Worker(name, { name: new URL(name, location.href).href });
  }, script);

  const ask = (job) =>
    new Promise((resolve, reject) => {
      let start;
      window.worker.onerror = (event) => reject(new Error(event.message));
      window.worker.onmessage = ({ data }) => {
        if (data.kind === "working") start = performance.now();
        if (data.kind === "failed") reject(new Error(data.detail));
        if (data.kind !== "reply") return;
        const seconds = (performance.now() - start) / 1000;
        resolve({ ...JSON.parse(new TextDecoder().decode(data.reply)), seconds });
      };
      window.worker.postMessage(job);
    });

  return {
    async run(command, options, files = {}) {
      const request = JSON.stringify({ command, options: { ...options, "--json": [] } });
      const { printed, ...rest } = await page.evaluate(ask, { request, files });
      const lines = printed.split("\n").filter((line) => line.startsWith("{"));
      return { records: lines.map((line) => JSON.parse(line)), ...rest };
    },
    close: () => Promise.all([page.close(), site.close()]),
  };
}
