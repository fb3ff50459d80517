// Says, above the work, where this browser may not keep it.
import { byId, setText } from "./dom.ts";
import type { Storage } from "./storage.ts";

const sentences = {
  off: "This browser's storage is off here, so your work will be lost when you close or reload the page. Save it first.",
  full: "This browser's storage is full, so your latest changes will be lost when you close the page. Save them first.",
  embedded:
    "Inside another site's page, the browser keeps your work apart from Espalier's own tab, and may erase it when you quit. Save a copy before you leave.",
  week: "This browser erases your work if you do not come back within seven days. Save a copy before you leave.",
  unpromised:
    "Your work is kept only in this browser, which may erase it. Save a copy before you leave.",
};

/** Safari, and every browser on an iPhone or an iPad. */
const isWebKit =
  /AppleWebKit/.test(navigator.userAgent) && !/Chrom(e|ium)\//.test(navigator.userAgent);

function isInsideAnotherSite(): boolean {
  try {
    return top?.location.origin !== location.origin;
  } catch {
    return true;
  }
}

export class Warning {
  /** Whether the browser has promised to keep the site's data. */
  #promised = false;
  #asked = false;

  /** `understood` is the risk that the user has dismissed before. */
  constructor(
    private readonly storage: Storage,
    private understood: string | undefined,
  ) {
    storage.onState = () => this.#show();
    byId("understood").onclick = () => {
      this.understood = this.#risk();
      storage.change({ understood: this.understood ?? null });
      this.#show();
      byId("canvas").focus({ preventScroll: true });
    };
  }

  async start(): Promise<void> {
    this.#promised = (await navigator.storage?.persisted?.().catch(() => false)) ?? false;
    this.#show();
  }

  /** For when there is work to keep, since some browsers put the question to the user. */
  async askToKeep(): Promise<void> {
    if (this.#asked || this.#promised) return;
    this.#asked = true;
    this.#promised = (await navigator.storage?.persist?.().catch(() => false)) ?? false;
    this.#show();
  }

  #risk(): keyof typeof sentences | undefined {
    if (this.storage.state !== "working") return this.storage.state;
    if (isInsideAnotherSite()) return "embedded";
    if (this.#promised) return undefined;
    return isWebKit ? "week" : "unpromised";
  }

  #show(): void {
    const risk = this.#risk();
    const lost = this.storage.state !== "working";
    const text = risk && (lost || risk !== this.understood) ? sentences[risk] : "";
    setText(byId("trouble"), text);
    byId("warning").hidden = text === "";
    byId("warning").classList.toggle("grave", lost);
    byId("understood").hidden = lost;
  }
}
