// Assembles build/web from the compiled modules in build/wasm.
import { createHash } from "node:crypto";
import { copyFile, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { build } from "esbuild";
import { writeFonts } from "./fonts.ts";
import { bundle, gzip, root, scriptHolding, xz } from "./scripts.ts";

const source = `${root}ui/web`;
const site = `${root}build/web`;
const inAssets = (files: string[]) => files.map((file) => `assets/${file}`);

async function writeLicences(): Promise<void> {
  const notices = {
    Espalier: `${root}LICENSE`,
    Z3: `${source}/node_modules/z3-solver/LICENSE.txt`,
  };
  const packages = [
    "fonts-stix",
    "fonts-dejavu-core",
    "libboost-dev",
    "libfmt-dev",
    "libharfbuzz0b",
  ];
  packages.push("libarchive13", "libkainjow-mustache-dev");
  packages.push("libstb-dev", "libutf8proc-dev", "libyaml-cpp-dev", "nlohmann-json3-dev");
  const debian = packages.map((name) => [name, `/usr/share/doc/${name}/copyright`] as const);
  let text = "";
  for (const [name, path] of [...Object.entries(notices), ...debian]) {
    text += `==== ${name} ====\n\n${await readFile(path, "utf8")}\n`;
  }
  await writeFile(`${site}/licences.txt`, text);
}

await rm(site, { recursive: true, force: true });
await writeFonts(`${root}build/wasm/fonts`);
const worker = await bundle(`${source}/src/worker/main.ts`, "worker", `${site}/assets`, gzip);
const page = await bundle(`${source}/src/page/main.ts`, "page", `${site}/assets`, xz, {
  WORKER_SCRIPT: worker.script,
  WORKER_FILES: worker.files.join(" "),
});

const html = (await readFile(`${source}/static/index.html`, "utf8"))
  .replace("page.js", `assets/${page.script}`)
  .replace("page.css", `assets/${page.style}`);
await writeFile(`${site}/index.html`, html);
await copyFile(`${root}packaging/espalier.svg`, `${site}/icon.svg`);
// `espalier publish` replaces these, and so leaves out the templates with their solutions.
const templates = `${root}examples/first-course`;
const files: Record<string, string> = {};
for (const name of (await readdir(templates)).sort())
  files[`@${name}`] = await readFile(`${templates}/${name}`, "utf8");
const course = `${JSON.stringify({ assignments: [], files, plugins: {} })}\n`;
await writeFile(`${site}/course.json`, course);
await writeFile(`${site}/course.js`, scriptHolding(course));
await writeLicences();

await build({
  entryPoints: [`${source}/src/service-worker.ts`],
  outfile: `${site}/service-worker.js`,
  bundle: true,
  // A browser takes a new version only if this file differs.
  banner: { js: `// ${createHash("sha256").update(html).digest("hex")}` },
  define: {
    FIRST_FILES: JSON.stringify(["index.html", "course.json", "icon.svg", ...inAssets(page.files)]),
    LATER_FILES: JSON.stringify(inAssets(worker.files)),
  },
});
console.log("The site is in build/web.");
