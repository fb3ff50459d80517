// A plain file server on this machine, a browser, and the desktop's command.
import { spawnSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { mkdtemp, readFile, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { root } from "../../../ui/web/tools/scripts.ts";

export { root };
export const built = `${root}build/web`;
/** How long a test waits for anything, in milliseconds. */
export const patience = Number(process.env.ESPALIER_PATIENCE ?? 120_000);
export const require = createRequire(`${root}ui/web/`);

export async function scratchFolder() {
  const folder = await mkdtemp(join(tmpdir(), "espalier-web-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function findProgram(name) {
  const found = process.env.PATH.split(":").find((folder) => existsSync(join(folder, name)));
  if (!found) throw new Error(`${name} is not installed`);
  return join(found, name);
}

const chromiumOptions = () => ({
  executablePath: findProgram("chromium"),
  args: ["--disable-gpu", "--disable-quic"],
});

export function launchChromium() {
  return require("playwright-core").chromium.launch(chromiumOptions());
}

/** A browser whose profile outlasts it, in `folder`. */
export function launchProfile(folder) {
  return require("playwright-core").chromium.launchPersistentContext(folder, chromiumOptions());
}

// Like many hosts, it knows no type for WebAssembly.
const types = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** Serves `folder` as a sub-folder of a site. `served` lists the files that were asked for. */
export async function serveFolder(folder) {
  const prefix = "/logic course/";
  const served = [];
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, "http://localhost").pathname);
    const file = join(folder, path.slice(prefix.length) || "index.html");
    const inside = path.startsWith(prefix) && file.startsWith(folder);
    const bytes = inside ? await readFile(file).catch(() => undefined) : undefined;
    if (bytes) served.push(file);
    const type = types[extname(file)] ?? "application/octet-stream";
    response.writeHead(bytes ? 200 : 404, { "content-type": type }).end(bytes);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  return {
    address: encodeURI(`http://127.0.0.1:${server.address().port}${prefix}`),
    served,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** The address of a page on another site, which shows `address` in a frame as course platforms do. */
export async function coursePage(address, sandbox) {
  const folder = await scratchFolder();
  const limits = sandbox === undefined ? "" : `sandbox="${sandbox}"`;
  const frame = `<iframe src="${address}" ${limits} style="width: 98vw; height: 95vh"></iframe>`;
  await writeFile(`${folder}/index.html`, `<!doctype html><title>Course</title>${frame}`);
  return (await serveFolder(folder)).address.replace("127.0.0.1", "localhost");
}

export function espalier(...words) {
  const program = process.env.ESPALIER ?? `${root}build/bin/espalier`;
  const result = spawnSync(program, words, { encoding: "utf8", maxBuffer: 1 << 28 });
  if (result.error) throw result.error;
  const lines = result.stdout.split("\n").filter((line) => line.startsWith("{"));
  return { ...result, records: words.includes("--json") ? lines.map((l) => JSON.parse(l)) : [] };
}
