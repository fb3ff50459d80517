// Bundles the page's scripts with the files that they name.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { basename, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build, type Plugin } from "esbuild";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

export interface Bundle {
  /** Each is a path from the folder that the bundle was written to. */
  script: string;
  style: string;
  files: string[];
}

/** A script that hands `text` to src/download.ts. */
export function scriptHolding(text: string): string {
  return `espalierFile(${JSON.stringify(text)});\n`;
}

type Compress = (bytes: Buffer) => Buffer;

/** Browsers unpack this themselves, and quickly. */
export const gzip: Compress = (bytes) => gzipSync(bytes, { level: 9 });

/** Three tenths smaller than gzip and slower to unpack, so it suits what a first visit waits for. */
export const xz: Compress = (input) =>
  execFileSync("xz", ["--check=crc32", "--lzma2=preset=6e,pb=0"], { input, maxBuffer: Infinity });

/** Writes each WebAssembly file to `folder` as such a script, and adds its name to `files`. */
function packModules(folder: string, files: string[], compress: Compress): Plugin {
  const pack = async ({ path }: { path: string }) => {
    const bytes = compress(await readFile(path));
    const digest = createHash("sha256").update(bytes).digest("hex").slice(0, 12);
    const name = `${basename(path, ".wasm")}-${digest}.wasm.js`;
    await mkdir(folder, { recursive: true });
    await writeFile(`${folder}/${name}`, scriptHolding(bytes.toString("base64")));
    files.push(name);
    return { contents: name, loader: "text" as const };
  };
  return { name: "pack", setup: (builder) => builder.onLoad({ filter: /\.wasm$/ }, pack) };
}

/** Every file that is written has a digest of its content in its name. */
export async function bundle(
  entry: string,
  name: string,
  folder: string,
  compress: Compress,
  constants: Record<string, string> = {},
): Promise<Bundle> {
  const packed: string[] = [];
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: { [name]: entry },
    outdir: folder,
    entryNames: "[name]-[hash]",
    bundle: true,
    // A sandboxed frame is refused modules and fonts, unless the host sends special headers.
    format: "iife",
    loader: { ".woff2": "dataurl" },
    plugins: [packModules(folder, packed, compress)],
    // Emscripten asks for import.meta only to find files, and is handed them all.
    logOverride: { "empty-import-meta": "silent" },
    target: ["es2022", "safari16.4"],
    minify: true,
    metafile: true,
    alias: { native: "./build/wasm" },
    // Z3's script asks for these only in Node.js.
    external: ["fs", "path", "crypto", "worker_threads", "perf_hooks", "os"],
    define: Object.fromEntries(
      Object.entries(constants).map(([key, value]) => [key, JSON.stringify(value)]),
    ),
  });
  const files = Object.keys(metafile.outputs).map((path) => relative(folder, root + path));
  const named = (end: string) =>
    files.find((file) => file.startsWith(`${name}-`) && file.endsWith(end)) ?? "";
  return { script: named(".js"), style: named(".css"), files: [...files, ...packed] };
}
