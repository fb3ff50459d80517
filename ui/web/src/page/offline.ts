// The page's side of the service worker.
import { assetAddress } from "./assets.ts";

declare const WORKER_FILES: string;

const patience = 3000;
const pauseAfterStart = 2000;

/** Tells whether what is fetched from then on is kept. It is not on a site without HTTPS. */
export async function keepForOffline(): Promise<boolean> {
  try {
    const workers = navigator.serviceWorker;
    const registered = workers.register("service-worker.js");
    if (workers.controller) registered.catch(() => {});
    else {
      await new Promise((resolve, reject) => {
        workers.addEventListener("controllerchange", resolve);
        registered.catch(reject);
        setTimeout(resolve, patience);
      });
    }
    return workers.controller !== null;
  } catch {
    return false;
  }
}

/** Fetches now what would be fetched on first use, Z3 last. Tells whether it is kept. */
export async function fetchEverything(): Promise<boolean> {
  try {
    await navigator.serviceWorker.register("service-worker.js");
    await navigator.serviceWorker.ready;
    if (!(await keepForOffline())) return false;
    const files = WORKER_FILES.split(" ");
    for (const file of files.sort(
      (a, b) => Number(a.startsWith("z3")) - Number(b.startsWith("z3")),
    )) {
      if (await caches.match(assetAddress(file))) continue;
      const response = await fetch(assetAddress(file));
      if (!response.ok) return false;
      await response.blob();
    }
    return true;
  } catch {
    return false;
  }
}

/** Once the page is up, so that all of it works offline after one visit. */
export function fetchWhenIdle(): void {
  const { connection } = navigator as { connection?: { saveData?: boolean } };
  if (!connection?.saveData) setTimeout(fetchEverything, pauseAfterStart);
}
