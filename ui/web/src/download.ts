// Fetches the site's large files. Each is a script that holds the file compressed, because a script
// is all that a page in a sandboxed frame may load from a plain host. It also keeps the download
// small on the many hosts that do not compress WebAssembly.

declare function importScripts(address: string): void;

/** A file of the site could not be had. */
export class DownloadError extends Error {}

/** True in a frame that is sandboxed without allow-same-origin, and in its workers. */
export const hasNoOrigin = self.origin === "null";

function failure(cause?: unknown): DownloadError {
  return new DownloadError(navigator.onLine ? "missing" : "offline", { cause });
}

/** The text that the script at `address` passes to `espalierFile`. */
export function loadScript(address: URL | string): Promise<string> {
  return new Promise((resolve, reject) => {
    if (typeof document === "undefined") {
      Object.assign(self, { espalierFile: resolve });
      try {
        importScripts(`${address}`);
      } catch (cause) {
        reject(failure(cause));
      }
      return;
    }
    // Several may be on their way at once.
    const espalierFile = (text: string) =>
      document.currentScript?.dispatchEvent(new CustomEvent("text", { detail: text }));
    Object.assign(self, { espalierFile });
    const script = document.createElement("script");
    script.addEventListener("text", (event) => resolve((event as CustomEvent<string>).detail));
    script.onload = script.onerror = () => {
      script.remove();
      reject(failure());
    };
    script.src = `${address}`;
    document.head.append(script);
  });
}

type Unpack = (packed: ReadableStream) => ReadableStream;
const gunzip: Unpack = (packed) => packed.pipeThrough(new DecompressionStream("gzip"));

/** `address` is that of a script which tools/scripts.ts has packed. */
export async function download(address: URL, unpack = gunzip): Promise<ArrayBuffer> {
  const binary = atob(await loadScript(address));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return new Response(unpack(new Response(bytes).body as ReadableStream)).arrayBuffer();
}
