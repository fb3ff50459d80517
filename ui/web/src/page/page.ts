// Joins the C++ to the screen and to the browser.
import { decode, encode, type Factory, type Files, Native } from "../native.ts";
import { byId } from "./dom.ts";
import { Effects, type Order } from "./effects.ts";
import { fetchWhenIdle } from "./offline.ts";
import { type Printing, print } from "./printing.ts";
import { Screen } from "./screen.ts";
import type { Ask, Reply, Request } from "./state.ts";
import type { Storage } from "./storage.ts";
import { Surface } from "./surface.ts";
import { Warning } from "./warning.ts";

const tickTime = 200;

/** A name that lasts while the tab does, and comes back with a restored session. */
function tabName(): string {
  const fresh = crypto.getRandomValues(new Uint32Array(2)).join("-");
  try {
    sessionStorage.espalierTab ??= fresh;
    return sessionStorage.espalierTab;
  } catch {
    return fresh;
  }
}

export class Page {
  readonly #native = new Native();
  readonly #surface = new Surface(this.#native);
  readonly #screen: Screen;
  readonly #effects: Effects;
  readonly #warning: Warning;
  readonly #requests: Parameters<Ask>[] = [];
  readonly #orders: [Order | Printing, Uint8Array<ArrayBuffer>][] = [];
  /** Showing a reply can cause events. Their requests wait until it is shown. */
  #busy = true;
  #paintIsDue = false;

  /** After `failed`, the C++ is asked nothing more, so that it cannot spoil what is stored. */
  constructor(
    private readonly storage: Storage,
    private readonly records: Record<string, string>,
    private readonly failed: (error: unknown) => void,
  ) {
    this.#warning = new Warning(storage, records.understood);
    this.#effects = new Effects(this.#native, storage, this.#warning, this.#ask);
    this.#screen = new Screen(this.#ask, (canvas, panel, { key, width, height }) => {
      this.#surface.begin(canvas, width, height);
      this.#call({ kind: "paintPicture", panel, key, width, height });
    });
  }

  async start(
    factory: Factory,
    code: WebAssembly.Module,
    course: string,
    files: Files,
  ): Promise<void> {
    const native = this.#native;
    const order = (json: number, jsonSize: number, address: number, size: number) => {
      this.#orders.push([
        JSON.parse(native.text(json, jsonSize)),
        native.bytes(address, size).slice(),
      ]);
    };
    await native.start(factory, code, { ...this.#surface.host, order });
    native.write(files);
    await this.#warning.start();

    byId("notice").hidden = true;
    byId("app").hidden = false;
    const linked = location.hash.length > 1;
    const afresh = new URLSearchParams(location.search).has("afresh");
    this.#busy = false;
    this.#requests.unshift([
      { kind: "start", records: this.records, tab: tabName(), linked, afresh },
      encode(course),
    ]);
    this.#screen.canvas.resize();
    // A page inside a course page does not take the keyboard unasked.
    if (window === top && !document.querySelector("dialog[open]")) this.#screen.goHome();
    this.#listen();
    await this.#effects.followLink();
    fetchWhenIdle();
  }

  #listen(): void {
    this.storage.listen((changes) => this.#ask({ kind: "recordsChanged", changes }));
    setInterval(() => this.#ask({ kind: "tick" }), tickTime);
    document.addEventListener("visibilitychange", () => this.#ask({ kind: "autosave" }));
    addEventListener("beforeunload", (event) => {
      this.#ask({ kind: "autosave" });
      if (this.storage.state !== "working" && this.#effects.hasWork) event.preventDefault();
    });
    addEventListener("pagehide", () => this.#ask({ kind: "autosave" }));
    // A page that was put away has not heard what other tabs have changed.
    addEventListener("pageshow", (event) => void (event.persisted && location.reload()));
    matchMedia("(prefers-color-scheme: dark)").onchange = () => {
      this.#surface.readColours();
      this.#screen.repaintPictures();
      this.#paintSoon();
    };
  }

  #call(request: Request, bytes: Uint8Array = new Uint8Array()): Uint8Array {
    const line = encode(`${JSON.stringify(request)}\n`);
    const whole = new Uint8Array(line.length + bytes.length);
    whole.set(line);
    whole.set(bytes, line.length);
    return this.#native.request(whole);
  }

  readonly #ask: Ask = (...request) => {
    this.#requests.push(request);
    if (this.#busy) return;
    this.#busy = true;
    try {
      for (let next = this.#requests.shift(); next; next = this.#requests.shift())
        this.#answer(...next);
      this.#busy = false;
    } catch (error) {
      this.failed(error);
    }
  };

  #answer(request: Request, bytes?: Uint8Array): void {
    const { root } = this.#screen.canvas;
    if (request.kind === "paint") this.#surface.begin(root, root.clientWidth, root.clientHeight);
    const answer = this.#call(request, bytes);
    if (request.kind === "paint") return;
    const reply: Reply = JSON.parse(decode(answer));
    for (const [order, data] of this.#orders.splice(0)) {
      // The browser's dialog stops all scripts, so it waits until this answer is shown.
      if (order.kind === "print") setTimeout(() => this.#print(order));
      else void this.#effects.obey(order, data);
    }
    this.#screen.show(reply);
    // A canvas that has just been resized would show its old picture stretched for a frame.
    if (request.kind === "resize") this.#requests.push([{ kind: "paint" }]);
    else if (reply.controls || request.kind !== "tick") this.#paintSoon();
  }

  #print(order: Printing): void {
    print(order, (canvas, page) => {
      this.#surface.beginPaper(canvas, order.width, order.height, order.colours);
      this.#call({ kind: "paintPage", page });
    });
    this.#surface.readColours();
  }

  #paintSoon(): void {
    if (this.#paintIsDue) return;
    this.#paintIsDue = true;
    requestAnimationFrame(() => {
      this.#paintIsDue = false;
      this.#ask({ kind: "paint" });
    });
  }
}
