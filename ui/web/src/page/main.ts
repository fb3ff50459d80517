import factory from "native/page.mjs";
import codeAddress from "native/page.wasm";
import { XzReadableStream } from "xz-decompress";
import { DownloadError, download, hasNoOrigin, loadScript } from "../download.ts";
import { assetAddress } from "./assets.ts";
import { byId, make } from "./dom.ts";
import { Page } from "./page.ts";
import { Storage } from "./storage.ts";
import { loadFonts } from "./surface.ts";
import "../../style/page.css";

/** What must be said when the C++ is not there to say it. index.html has the sentences. */
function stopWith(sentence: "unsupported" | "unreachable" | "failure", cause: unknown = ""): void {
  byId<HTMLDialogElement>("dialog").remove();
  byId("app").hidden = byId("loading").hidden = true;
  byId("notice").hidden = byId(sentence).hidden = false;
  byId("cause").textContent = String(cause);
}

/** In a sandboxed frame WebKit lets 'self' match nothing, so the policy must name the host. */
function allowOnlyOwnHost(): void {
  const own = `'self' ${new URL(location.href).origin}`;
  const policy = make("meta");
  policy.httpEquiv = "Content-Security-Policy";
  policy.content = `default-src ${own} data:; script-src ${own} 'wasm-unsafe-eval'; worker-src ${own} data:`;
  document.head.append(policy);
}

/** Empty if it cannot be had. */
function loadCourse(): Promise<string> {
  const text = hasNoOrigin
    ? loadScript("course.js")
    : fetch("course.json").then((response) => response.text());
  return text.catch(() => "");
}

async function loadCode(): Promise<WebAssembly.Module> {
  const bytes = await download(assetAddress(codeAddress), (packed) => new XzReadableStream(packed));
  return WebAssembly.compile(bytes);
}

async function start(): Promise<void> {
  allowOnlyOwnHost();
  const storage = new Storage();
  const [code, course] = await Promise.all([loadCode(), loadCourse(), loadFonts()]);
  const { records, files } = await storage.open();
  const page = new Page(storage, records, (error) => stopWith("failure", error));
  await page.start(factory, code, course, files);
}

if (typeof WebAssembly === "undefined") stopWith("unsupported");
else {
  start().catch((error) => {
    if (error instanceof DownloadError) stopWith("unreachable");
    else stopWith(error instanceof WebAssembly.CompileError ? "unsupported" : "failure", error);
  });
}
