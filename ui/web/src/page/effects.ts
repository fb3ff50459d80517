// Carries out what the C++ asks of the browser, and tells it what comes back.
import type { Files, Native } from "../native.ts";
import { Clipboard } from "./clipboard.ts";
import { filesFolder, UserFiles } from "./files.ts";
import { Jobs } from "./jobs.ts";
import { type Link, LinkError, readLink, writeLink } from "./links.ts";
import { fetchEverything, keepForOffline } from "./offline.ts";
import type { Ask } from "./state.ts";
import type { Changes, Storage } from "./storage.ts";
import type { Warning } from "./warning.ts";

export type Order =
  | { kind: "changeRecords"; changes: Changes }
  | { kind: "paste" | "fetchEverything" }
  | { kind: "startJob"; id: number; seconds: number; urgent: boolean }
  | { kind: "cancelJob"; id: number }
  | { kind: "chooseFiles"; asked?: boolean }
  | { kind: "chooseName"; name: string }
  | { kind: "deliver"; id: number; name: string }
  | { kind: "copy"; image: boolean }
  | { kind: "makeLink"; link: Link };

export class Effects {
  /** Whether this tab has stored a proof or a draft, or has tried to. */
  hasWork = false;

  readonly #files: UserFiles;
  readonly #clipboard: Clipboard;
  readonly #jobs: Jobs;

  constructor(
    private readonly native: Native,
    private readonly storage: Storage,
    private readonly warning: Warning,
    private readonly ask: Ask,
  ) {
    this.#files = new UserFiles(native, ask);
    this.#clipboard = new Clipboard(ask);
    this.#jobs = new Jobs(
      {
        files: () => this.#yamlIn(filesFolder, "/links", "/site", "/user"),
        fetching: (id) => ask({ kind: "jobFetching", id }),
        progress: (id, line) => ask({ kind: "jobProgress", id, line }),
        reply: (id, reply) => ask({ kind: "jobReply", id }, reply),
        failed: (id, failure, detail) => ask({ kind: "jobFailed", id, failure, detail }),
      },
      keepForOffline(),
    );
    addEventListener("hashchange", () => void this.followLink());
  }

  async followLink(): Promise<void> {
    const fragment = location.hash.slice(1);
    if (!fragment) return;
    // A reload must not open it a second time.
    history.replaceState(null, "", location.href.replace(/#.*/s, ""));
    try {
      const { kind, ...content } = await readLink(fragment);
      this.ask({ kind: "followLink", link: kind, ...content });
    } catch (error) {
      this.ask({ kind: "followLink", link: error instanceof LinkError ? error.fault : "damaged" });
    }
  }

  async obey(order: Order, bytes: Uint8Array<ArrayBuffer>): Promise<void> {
    switch (order.kind) {
      case "changeRecords":
        this.storage.change(order.changes);
        this.hasWork ||= Object.keys(order.changes).some((key) => /^(proof|draft)\//.test(key));
        return this.hasWork ? this.warning.askToKeep() : undefined;
      case "startJob":
        return this.#jobs.start({ ...order, request: bytes });
      case "cancelJob":
        return this.#jobs.cancel(order.id);
      case "chooseFiles":
        return this.#files.choose(order.asked ?? false);
      case "chooseName":
        return this.#files.chooseName(order.name);
      case "deliver":
        return this.ask({
          kind: "delivered",
          id: order.id,
          arrived: await this.#files.deliver(order.name, bytes),
          framed: window !== top,
        });
      case "copy":
        return this.#clipboard.copy(bytes, order.image);
      case "paste":
        return this.#clipboard.paste();
      case "makeLink": {
        const page = new URL(location.pathname, location.href).href;
        const address = await writeLink(order.link).then(
          (fragment) => `${page}#${fragment}`,
          () => "",
        );
        return this.ask({ kind: "linkMade", address });
      }
      case "fetchEverything":
        return this.ask({ kind: "fetchedEverything", kept: await fetchEverything() });
    }
  }

  /** Manifests, rule sets and assignments. The proofs are in each job. */
  #yamlIn(...folders: string[]): Files {
    return Object.assign({}, ...folders.map((folder) => this.native.read(folder, /\.ya?ml$/)));
  }
}
